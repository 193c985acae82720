// Sort keys: values reduced to the few types that have an order, and that order.
import { complaint, mismatch } from "../basics/errors.js";
import { isArray, isBlank, isDate, isMissing, isObject } from "../basics/kinds.js";
import { type Numeric, primitiveOf, toNumber } from "./numbers.js";
import { foldCase, textOf } from "./text.js";

/** `undefined` stands for every missing value. */
export type SortKey = undefined | Numeric | Date | string | readonly SortKey[];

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
  if (isMissing(value)) return undefined;
  if (isDate(value)) return value;
  if (isArray(value)) {
    if (depth > DEEPEST)
      throw new RangeError(complaint(method, `at most ${DEEPEST} nested arrays`, value, { at }));
    return Array.from(value, (member) => keyByType(method, member, nocase, at, depth + 1));
  }
  const primitive = primitiveOf(value);
  if (typeof primitive === "string") return nocase ? foldCase(primitive) : primitive;
  if (!isObject(primitive) && isMissing(primitive)) return undefined;
  const number = isObject(primitive) ? undefined : toNumber(primitive);
  if (number !== undefined) return number;
  throw mismatch(method, "a number, Date, string or array", value, { at });
}

export function keyAsNumber(method: string, value: unknown, at?: number): Numeric | undefined {
  if (isMissing(value) || isBlank(value)) return undefined;
  const number = toNumber(value);
  if (number === undefined) throw mismatch(method, "a number or numeric text", value, { at });
  return isMissing(number) ? undefined : number;
}

export function keyAsText(method: string, value: unknown, at?: number): string | undefined {
  if (isMissing(value)) return undefined;
  const text = textOf(value);
  if (text === undefined) throw mismatch(method, "a value that can be written as text", value, { at });
  return text;
}

function rankOf(key: SortKey): number {
  if (typeof key === "string") return 2;
  if (typeof key !== "object") return 0;
  return isArray(key) ? 3 : 1;
}

/** The plain comparator. Every fast path must agree with it. */
export function compareKeys(a: SortKey, b: SortKey, order: KeyOrder): number {
  if (a === undefined) return b === undefined ? 0 : order.missing;
  if (b === undefined) return -order.missing;
  const { direction, collate } = order;
  const rank = rankOf(a);
  const byRank = rank - rankOf(b);
  if (byRank !== 0) return byRank * direction;
  if (rank === 3) return compareMembers(a as SortKey[], b as SortKey[], order);
  if (rank === 2 && collate) return collate(a as string, b as string) * direction;
  return a < b ? -direction : a > b ? direction : 0;
}

function compareMembers(a: readonly SortKey[], b: readonly SortKey[], order: KeyOrder): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const outcome = compareKeys(a[index], b[index], order);
    if (outcome !== 0) return outcome;
  }
  return (a.length - b.length) * order.direction;
}
