// The operators `gt`, `gte`, `lt` and `lte` of a check. Unlike `cmp`, they read both sides as a person means them:
// "9" is less than "10", and "2026-03-05" is the whole of that day.
import { RANGE_KEYS } from "../core/arguments/check-shape.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { isBlank } from "../core/basics/kinds.js";
import type { Zone } from "../core/calendar/zone.js";
import { isPresent } from "../core/values/meaning.js";
import { compareByAmounts, compareOperands, isNumberOperand } from "../core/values/operands.js";
import { type Basis, holds, type Relation, toBoundTest } from "../core/values/relation.js";
import { isDateless, readSide, type Side, timeOf, toComparatorAsTimes } from "./sides.js";

/** One bound of a range, such as `["gte", 10]`. */
export type Bound = readonly [key: string, value: unknown];

/** What a range needs to know besides its bounds. */
export interface RangeContext {
  /** The name of the public method, for error messages. */
  readonly method: string;
  /** The key or path of the field that is checked. It is `undefined` if a function computes the value. */
  readonly field: PropertyKey | undefined;
  readonly basis: Basis;
  readonly nocase: boolean;
  /** The zone of dates, and of times without an offset. */
  readonly zone: Zone;
  /** Whether a row's value such as 2026 is an error if the bound is a time. Otherwise that row just fails the check. */
  readonly refusesYearValues: boolean;
}

/** Returns the words that say which field an error is about, such as ` of "price"`. */
function ofField(field: PropertyKey | undefined): string {
  return field === undefined ? "" : ` of ${describe(field)}`;
}

function isYearNumber(side: Side): boolean {
  return isNumberOperand(side.operand) && timeOf(side) === undefined;
}

/** Throws if one side is a number that was surely meant as a year. The other side is known to be a time. */
function refuseYearNumber(side: Side, bound: Side, context: RangeContext): void {
  const { method, field, refusesYearValues } = context;
  const expected = "a time, and not a number that looks like a year,";
  if (isYearNumber(bound)) {
    const year = String(bound.value);
    const hint = `Beside an instant or a full date, the text "${year}" is that year. For milliseconds, give a Date.`;
    throw mismatch(method, `${expected} as the bound${ofField(field)}`, bound.value, { hint });
  }
  if (refusesYearValues && isYearNumber(side)) {
    const hint =
      "If the values are years, give the bound as a year too. If they are milliseconds, give it as a number.";
    throw mismatch(method, `${expected} as the value${ofField(field)}`, side.value, { hint });
  }
}

/** Whether `text` is written as an id like `id`. Hexadecimal text such as "65e1…" can happen to be numeric too. */
function spellsIdLike(id: Side, text: Side): boolean {
  if (id.operand.kind !== "id" || text.operand.kind !== "string") return false;
  return text.operand.value.length === id.operand.value.length;
}

/** Returns the test of one bound, for a check that has neither `numeric` nor `string`. */
function toSideTest(relation: Relation, given: unknown, context: RangeContext): (side: Side) => boolean {
  const { method, nocase, zone } = context;
  const passesUnderCmp = toBoundTest(method, relation, given, undefined, nocase);
  const bound = readSide(given);
  const compareAsTimes = toComparatorAsTimes(bound, zone);

  return (side) => {
    if (side.amount !== undefined && bound.amount !== undefined) {
      return holds(compareByAmounts(side.operand, side.amount, bound.operand, bound.amount), relation);
    }
    if (isDateless(side) || isDateless(bound)) {
      return holds(compareOperands(side.operand, bound.operand, nocase), relation);
    }
    if (side.time || bound.time) {
      const outcome = compareAsTimes(side);
      if (Number.isNaN(outcome)) refuseYearNumber(side, bound, context);
      return holds(outcome, relation);
    }
    const hasNumber = side.amount !== undefined || bound.amount !== undefined;
    if (hasNumber && !spellsIdLike(side, bound) && !spellsIdLike(bound, side)) return false;
    return passesUnderCmp(side.value);
  };
}

function refuseEmptyBound([key, value]: Bound, { method, field }: RangeContext): void {
  if (isPresent(value)) return;
  const hint = "To leave out a bound that is missing or blank, as in a form, use checkForm.";
  throw mismatch(method, `a value for "${key}"${ofField(field)}`, value, { hint });
}

/**
 * Returns a test for whether a value is within all the bounds. A missing or blank value is not.
 *
 * @throws TypeError if a bound is missing or blank, or if nothing could be compared with it.
 */
export function toRangeTest(bounds: readonly Bound[], context: RangeContext): (value: unknown) => boolean {
  const { method, basis, nocase } = context;
  for (const bound of bounds) refuseEmptyBound(bound, context);

  if (basis !== undefined) {
    const tests = bounds.map(([key, bound]) => toBoundTest(method, RANGE_KEYS[key], bound, basis, nocase));
    return (value) => !isBlank(value) && tests.every((passes) => passes(value));
  }

  const tests = bounds.map(([key, bound]) => toSideTest(RANGE_KEYS[key], bound, context));
  return (value) => {
    if (isBlank(value)) return false;
    const side = readSide(value);
    return tests.every((passes) => passes(side));
  };
}
