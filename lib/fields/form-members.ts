// The operator `in` of `checkForm`, which passes a value if `is` would for one of the members.
//
// So that a long list does not cost a comparison for each member, the members are kept in hash tables, by their text,
// their amount and their period. A table only finds candidates. The candidate's own test for `is` then decides, so a
// key may be too wide, but never too narrow.
import { GRAINS, positionOf } from "../core/calendar/compare-times.js";
import type { TimeReading } from "../core/calendar/read-time.js";
import type { Zone } from "../core/calendar/zone.js";
import { nearestNumber } from "../core/values/amount.js";
import { parseBoolean } from "../core/values/booleans.js";
import { amountOfOperand, isNumberOperand, toCheckText } from "../core/values/operands.js";
import { type EqualityTest, toEqualityTest } from "./form-equality.js";
import type { RangeContext } from "./range.js";
import { isDateless, readSide, type Side, timeOf } from "./sides.js";

/** The tests of members, by a key. The key `undefined` means "has no key", and holds nothing. */
class Candidates {
  readonly #tests = new Map<unknown, EqualityTest[]>();

  get isEmpty(): boolean {
    return this.#tests.size === 0;
  }

  add(key: unknown, test: EqualityTest): void {
    if (key === undefined) return;
    const tests = this.#tests.get(key);
    if (tests) tests.push(test);
    else this.#tests.set(key, [test]);
  }

  /** Whether one of the members under the key equals the side. */
  match(key: unknown, side: Side): boolean {
    return this.#tests.get(key)?.some((equals) => equals(side)) ?? false;
  }
}

/** Returns the number nearest to a side's amount. A boolean counts as 0 or 1, and an instant as its milliseconds. */
function amountKeyOf({ operand, amount }: Side): number | undefined {
  const exact = amount ?? amountOfOperand(operand);
  return exact === undefined ? undefined : nearestNumber(exact);
}

/** Returns the names of the periods that hold a time, from that of its own grain up to its year. */
function periodsAround(time: TimeReading, zone: Zone): string[] {
  const grains = GRAINS.slice(GRAINS.indexOf(time.grain));
  return grains.map((grain) => `${grain} ${positionOf(time, grain, zone)}`);
}

/** Whether no key shows what a side equals. That is so for a time of day, and for an object that stands for text. */
function hasNoKeys(side: Side): boolean {
  return isDateless(side) || (side.operand.kind === "string" && typeof side.value !== "string");
}

class MemberIndex {
  readonly #context: RangeContext;
  readonly #all: EqualityTest[] = [];
  /** The rare members that have no keys, and are tried for every value. */
  readonly #unindexed: EqualityTest[] = [];
  readonly #byText = new Candidates();
  readonly #byAmount = new Candidates();
  /** Text, by the number or boolean that it spells. It is kept apart because it equals other text only as text. */
  readonly #textByAmount = new Candidates();
  /** Times, by the period that they are. A value finds those that hold it here. */
  readonly #byOwnPeriod = new Candidates();
  /** Times, by each longer period that holds them. A value finds those that lie within it here. */
  readonly #byLongerPeriod = new Candidates();
  /** Whether a member is a time. Text of four digits, which may as well be an id, does not count. */
  #hasTimes = false;

  constructor(context: RangeContext) {
    this.#context = context;
  }

  add(member: Side): void {
    const test = toEqualityTest(member, this.#context);
    const { kind } = member.operand;
    this.#all.push(test);
    if (this.#context.basis === "numeric" || isNumberOperand(member.operand)) {
      this.#byAmount.add(amountKeyOf(member), test);
    } else if (hasNoKeys(member) || kind === "boolean" || kind === "equalityOnly") {
      this.#unindexed.push(test);
    } else if (kind === "time") {
      this.#byAmount.add(amountKeyOf(member), test);
      this.#addByPeriods(member, test);
    } else {
      this.#addText(member, test);
      this.#addByPeriods(member, test);
    }
  }

  has(side: Side): boolean {
    if (hasNoKeys(side)) return this.#all.some((equals) => equals(side));
    return (
      this.#hasAmount(side) ||
      this.#hasPeriod(side) ||
      this.#hasText(side) ||
      this.#unindexed.some((equals) => equals(side))
    );
  }

  #addText(member: Side, test: EqualityTest): void {
    const text = member.operand.value as string;
    const boolean = parseBoolean(text);
    this.#byText.add(toCheckText(text, this.#context.nocase), test);
    this.#textByAmount.add(boolean === undefined ? amountKeyOf(member) : Number(boolean), test);
  }

  #addByPeriods(member: Side, test: EqualityTest): void {
    const time = timeOf(member);
    if (time === undefined) return;
    const [ownPeriod, ...longerPeriods] = periodsAround(time, this.#context.zone);
    this.#byOwnPeriod.add(ownPeriod, test);
    for (const period of longerPeriods) this.#byLongerPeriod.add(period, test);
    if (member.time) this.#hasTimes = true;
  }

  #hasAmount(side: Side): boolean {
    if (typeof side.value === "string") {
      return !this.#byAmount.isEmpty && this.#byAmount.match(amountKeyOf(side), side);
    }
    const key = amountKeyOf(side);
    return this.#byAmount.match(key, side) || this.#textByAmount.match(key, side);
  }

  #hasPeriod(side: Side): boolean {
    const mayMeetAsTimes = side.time ? !this.#byOwnPeriod.isEmpty : this.#hasTimes;
    const time = mayMeetAsTimes ? timeOf(side) : undefined;
    if (time === undefined) return false;
    const periods = periodsAround(time, this.#context.zone);
    const [ownPeriod] = periods;
    return (
      periods.some((period) => this.#byOwnPeriod.match(period, side)) ||
      this.#byLongerPeriod.match(ownPeriod, side)
    );
  }

  #hasText(side: Side): boolean {
    if (this.#byText.isEmpty) return false;
    const value = side.operand.kind === "id" ? side.operand.value : side.value;
    return this.#byText.match(toCheckText(value, this.#context.nocase), side);
  }
}

/** Returns a test for whether a value equals one of the members, as `is` of `checkForm` judges it. */
export function toFormInTest(
  members: readonly unknown[],
  context: RangeContext,
): (value: unknown) => boolean {
  const index = new MemberIndex(context);
  for (const member of members) index.add(readSide(member));
  return (value) => index.has(readSide(value));
}
