// The library's order. Each value is first converted to a sort key, which is one of a few simple types.
// `compareKeys` then defines the order of those keys, for sorts, minimums, maximums and ranks alike.
import { errorMessage, mismatch } from "../basics/errors.js";
import { type AnyRecord, isArray, isBlank, isNullish, isObject } from "../basics/kinds.js";
import { compareExact, comparePrimitives, type Exact, parseExact } from "./amount.js";
import { isEqualityOnly, isMissing, isMissingMeaning, meaningOf, primitiveOf } from "./meaning.js";
import { toNumber } from "./numbers.js";
import { foldCase, textOf } from "./text.js";
import { compareTimes, INSTANT, type SortColumn, Time } from "./time.js";

/** The form in which a value is compared. Every missing value has the key `undefined`. */
export type SortKey = undefined | Exact | Time | string | readonly SortKey[];

/** The settings with which sort keys are compared. */
export interface KeyOrder {
  /** 1 for ascending order, -1 for descending. */
  readonly direction: number;
  /** 1 to put missing keys last, -1 to put them first. The direction does not affect them. */
  readonly missing: number;
  /** A comparator for strings, such as a collator's. Without one, strings are compared with `<`. */
  readonly collate: ((a: string, b: string) => number) | undefined;
}

/** The default order: ascending, with missing keys last. */
export const ASCENDING: KeyOrder = { direction: 1, missing: 1, collate: undefined };

/** An array that is nested deeper than this is assumed to contain itself. */
export const MAX_ARRAY_DEPTH = 500;

/**
 * Returns the sort key of a value when no comparison is given, so that the value's own type decides.
 *
 * @param nocase - Whether to fold the case of strings.
 * @param at - The index of the item, for error messages.
 * @param depth - The number of arrays that enclose the value. Only the recursion passes it.
 * @throws A `TypeError` if the value has no order, and a `RangeError` if arrays are nested too deeply.
 */
export function keyByType(method: string, value: unknown, nocase = false, at?: number, depth = 0): SortKey {
  if (isArray(value)) {
    if (depth > MAX_ARRAY_DEPTH) {
      throw new RangeError(errorMessage(method, `at most ${MAX_ARRAY_DEPTH} nested arrays`, value, { at }));
    }
    return Array.from(value, (member) => keyByType(method, member, nocase, at, depth + 1));
  }
  const key = isObject(value) ? keyOfObject(value, nocase) : keyOfPrimitive(value, nocase);
  if (key === NO_ORDER) throw mismatch(method, "a number, Date, string or array", value, { at });
  return key;
}

/** Stands in for the key of a value that has no order. It is not `undefined`, which is the key of a missing value. */
const NO_ORDER = null;

function keyOfPrimitive(value: unknown, nocase: boolean): SortKey | typeof NO_ORDER {
  if (typeof value === "string") return nocase ? foldCase(value) : value;
  if (isMissing(value)) return undefined;
  return toNumber(value) ?? NO_ORDER;
}

function keyOfObject(value: AnyRecord, nocase: boolean): SortKey | typeof NO_ORDER {
  const meaning = meaningOf(value);
  if (isEqualityOnly(meaning)) return NO_ORDER;
  if (meaning !== undefined) return isMissingMeaning(meaning) ? undefined : meaning;
  const primitive = primitiveOf(value);
  if (isObject(primitive)) return NO_ORDER;
  // A class whose `valueOf` returns numeric text is taken to be a decimal.
  const amount = typeof primitive === "string" ? parseExact(primitive) : undefined;
  return amount ?? keyOfPrimitive(primitive, nocase);
}

/**
 * Returns the sort key of a value under the comparison `"num"`. A blank string counts as missing.
 *
 * @throws A `TypeError` if the value cannot be read as a number.
 */
export function keyAsNumber(method: string, value: unknown, at?: number): Exact | undefined {
  const amount = toNumber(value);
  if (amount !== undefined) return Number.isNaN(amount) ? undefined : amount;
  if (isNullish(value) || isBlank(value)) return undefined;
  throw mismatch(method, "a number or numeric text", value, { at });
}

/**
 * Returns the sort key of a value under a comparison of strings, such as `"str"` or `"locale"`.
 *
 * @throws A `TypeError` if the value has no text.
 */
export function keyAsText(method: string, value: unknown, at?: number): string | undefined {
  if (isMissing(value)) return undefined;
  const text = textOf(value);
  if (text === undefined) throw mismatch(method, "a value that can be written as text", value, { at });
  return text;
}

/**
 * Tracks the kinds of key in one column, which is a set of keys that are compared with each other.
 * Two rules depend on the whole column, and not only on the two keys being compared:
 * - A calendar value may share a column only with values of its own class.
 * - Day.js, Moment and Luxon values sort among the numbers, unless the column also has a `Date` or a similar instant.
 */
export class ColumnKinds implements SortColumn {
  hasDates = false;
  /** The scale of the first key that is not missing. Every key that is not a calendar value counts as `INSTANT`. */
  #scale: string | undefined;
  /** When keys are arrays, the members at each index form a column of their own. */
  #memberColumns: ColumnKinds[] | undefined;

  /**
   * Adds a key to the column. Call it for each key before that key is compared.
   *
   * @param value - The value that the key was made from. It and its index, `at`, are for the error message.
   * @throws A `TypeError` if the column would mix a calendar value with anything else.
   */
  admit(method: string, key: SortKey, value: unknown, at: number): void {
    if (key === undefined) return;
    const scale = key instanceof Time ? key.scale : INSTANT;
    this.#scale ??= scale;
    if (scale !== this.#scale) {
      const expected = this.#scale === INSTANT ? "no calendar value among other kinds" : `a ${this.#scale}`;
      throw mismatch(method, expected, value, { at });
    }
    if (key instanceof Time) {
      key.sortColumn = this;
      if (!key.isNumeric) this.hasDates = true;
    } else if (isArray(key)) {
      key.forEach((member, index) => this.#memberColumn(index).admit(method, member, value, at));
    }
  }

  #memberColumn(index: number): ColumnKinds {
    this.#memberColumns ??= [];
    this.#memberColumns[index] ??= new ColumnKinds();
    return this.#memberColumns[index];
  }
}

// Keys of different types sort in this order.
const NUMBER_RANK = 0;
const TIME_RANK = 1;
const STRING_RANK = 2;
const ARRAY_RANK = 3;

/** Returns the position of a key's type in the order of types: numbers, times, strings and then arrays. */
function typeRankOf(key: SortKey): number {
  if (typeof key === "string") return STRING_RANK;
  if (key instanceof Time) return key.isNumeric && !key.sortColumn?.hasDates ? NUMBER_RANK : TIME_RANK;
  return isArray(key) ? ARRAY_RANK : NUMBER_RANK;
}

/** Returns the amount of a key whose rank is `NUMBER_RANK`. */
function amountOfKey(key: SortKey): Exact {
  return key instanceof Time ? key.milliseconds : (key as Exact);
}

/**
 * The comparator for sort keys. It is the definition of the order, and every tuned sort must agree with it.
 *
 * @returns A negative number if `a` comes first, a positive number if `b` does, and zero if they tie.
 */
export function compareKeys(a: SortKey, b: SortKey, order: KeyOrder): number {
  if (a === undefined) return b === undefined ? 0 : order.missing;
  if (b === undefined) return -order.missing;
  const { direction, collate } = order;
  if (a instanceof Time && b instanceof Time) return compareTimes(a, b) * direction;
  const rank = typeRankOf(a);
  const byRank = rank - typeRankOf(b);
  if (byRank !== 0) return byRank * direction;
  if (rank === NUMBER_RANK) return compareExact(amountOfKey(a), amountOfKey(b)) * direction;
  if (rank === ARRAY_RANK) return compareArrayKeys(a as SortKey[], b as SortKey[], order);
  return (collate ?? comparePrimitives)(a as string, b as string) * direction;
}

/** Lexicographic order: the first members that differ decide, and otherwise the shorter array is the lesser. */
function compareArrayKeys(a: readonly SortKey[], b: readonly SortKey[], order: KeyOrder): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const outcome = compareKeys(a[index], b[index], order);
    if (outcome !== 0) return outcome;
  }
  return (a.length - b.length) * order.direction;
}
