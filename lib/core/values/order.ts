// Sort keys: values reduced to the few types that have an order, and that order.
import { errorMessage, mismatch } from "../basics/errors.js";
import { isArray, isBlank, isNullish, isObject } from "../basics/kinds.js";
import { compareExact, comparePrimitives, type Exact, parseExact } from "./amount.js";
import { isBytes, isMissing, isMissingMeaning, meaningOf, primitiveOf } from "./meaning.js";
import { toNumber } from "./numbers.js";
import { foldCase, textOf } from "./text.js";
import { compareTimes, INSTANT, Time } from "./time.js";

/** `undefined` stands for every missing value. */
export type SortKey = undefined | Exact | Time | string | readonly SortKey[];

/** How keys are ordered, once they are made. */
export interface KeyOrder {
  /** 1 to ascend, -1 to descend. */
  readonly direction: number;
  /** 1 to put missing keys last, -1 to put them first. */
  readonly missing: number;
  /** Orders text in place of `<`. */
  readonly collate: ((a: string, b: string) => number) | undefined;
}

export const ASCENDING: KeyOrder = { direction: 1, missing: 1, collate: undefined };

/** Deeper than this, an array is taken to contain itself. */
const DEEPEST = 500;

export function keyByType(method: string, value: unknown, nocase: boolean, at?: number, depth = 0): SortKey {
  if (isArray(value)) {
    if (depth > DEEPEST)
      throw new RangeError(errorMessage(method, `at most ${DEEPEST} nested arrays`, value, { at }));
    return Array.from(value, (member) => keyByType(method, member, nocase, at, depth + 1));
  }
  let plain = value;
  if (isObject(value)) {
    const meaning = meaningOf(value);
    if (meaning !== undefined && !isBytes(meaning)) return isMissingMeaning(meaning) ? undefined : meaning;
    plain = primitiveOf(value);
    const amount = typeof plain === "string" ? parseExact(plain) : undefined;
    if (amount !== undefined) return amount;
  }
  if (typeof plain === "string") return nocase ? foldCase(plain) : plain;
  if (isNullish(plain) || plain !== plain) return undefined;
  const number = isObject(plain) ? undefined : toNumber(plain);
  if (number !== undefined) return number;
  throw mismatch(method, "a number, Date, string or array", value, { at });
}

export function keyAsNumber(method: string, value: unknown, at?: number): Exact | undefined {
  const number = toNumber(value);
  if (number !== undefined) return number === number ? number : undefined;
  if (isNullish(value) || isBlank(value)) return undefined;
  throw mismatch(method, "a number or numeric text", value, { at });
}

export function keyAsText(method: string, value: unknown, at?: number): string | undefined {
  if (isMissing(value)) return undefined;
  const text = textOf(value);
  if (text === undefined) throw mismatch(method, "a value that can be written as text", value, { at });
  return text;
}

/**
 * The keys that are ordered together. Two rules depend on it: calendar values keep to their own class, and
 * Day.js and its like are numbers unless there is a `Date` or another instant for them to sort with.
 */
export class ColumnKinds {
  hasDates = false;
  #scale: string | undefined;
  #members: ColumnKinds[] | undefined;

  admit(method: string, key: SortKey, value: unknown, at: number): void {
    if (key === undefined) return;
    const scale = key instanceof Time ? key.scale : INSTANT;
    if (scale !== (this.#scale ??= scale)) {
      const expected = this.#scale === INSTANT ? "no calendar value among other kinds" : `a ${this.#scale}`;
      throw mismatch(method, expected, value, { at });
    }
    if (key instanceof Time) {
      key.company = this;
      this.hasDates ||= !key.isNumeric;
    } else if (isArray(key)) {
      const members = (this.#members ??= []);
      key.forEach((member, index) => (members[index] ??= new ColumnKinds()).admit(method, member, value, at));
    }
  }
}

const NUMBER = 0;
const TIME = 1;
const TEXT = 2;
const LIST = 3;

/** Kinds rank in this order. */
export function typeRankOf(key: SortKey): number {
  if (typeof key === "string") return TEXT;
  if (key instanceof Time) return key.isNumeric && !key.company?.hasDates ? NUMBER : TIME;
  return isArray(key) ? LIST : NUMBER;
}

function asNumber(key: SortKey): Exact {
  return key instanceof Time ? key.milliseconds : (key as Exact);
}

/** The plain comparator. Every fast path must agree with it. */
export function compareKeys(a: SortKey, b: SortKey, order: KeyOrder): number {
  if (a === undefined) return b === undefined ? 0 : order.missing;
  if (b === undefined) return -order.missing;
  const { direction, collate } = order;
  if (a instanceof Time && b instanceof Time) return compareTimes(a, b) * direction;
  const rank = typeRankOf(a);
  const byRank = rank - typeRankOf(b);
  if (byRank !== 0) return byRank * direction;
  if (rank === NUMBER) return compareExact(asNumber(a), asNumber(b)) * direction;
  if (rank === LIST) return compareMembers(a as SortKey[], b as SortKey[], order);
  return (collate ?? comparePrimitives)(a as string, b as string) * direction;
}

function compareMembers(a: readonly SortKey[], b: readonly SortKey[], order: KeyOrder): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const outcome = compareKeys(a[index], b[index], order);
    if (outcome !== 0) return outcome;
  }
  return (a.length - b.length) * order.direction;
}
