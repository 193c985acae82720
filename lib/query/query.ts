import { checkInteger } from "../core/arguments/checks.js";
import type { ForUnion } from "../core/types/generics.js";
import type { Source } from "../core/types/joins.js";
import { errorMessage } from "../core/basics/errors.js";
import { DONE, type Open } from "./cursor.js";
import type { Query } from "./interface/index.js";
import { BOUNDED, UNBOUNDED } from "./lazy-query.js";
import { checkCount, type Runner } from "./runner.js";

function toQuery<T>(open: Open, runner: Runner): Query<T> {
  return runner.query({ open, runner }) as Query<T>;
}

function generated<T>(count: number, itemAt: (index: number) => T): Query<T> {
  const open: Open = () => {
    let index = 0;
    return { next: () => (index < count ? itemAt(index++) : DONE), close: () => undefined };
  };
  return toQuery(open, count < Infinity ? BOUNDED : UNBOUNDED);
}

/**
 * A lazy query. Nothing is read until a result is asked for, and then no more than is needed.
 * Given a function, it calls it for each pass, so a generator can be queried more than once.
 *
 * @example
 * query([1, 2, 3, 4]).where((n) => n % 2 === 0).sum(); // => 6
 */
export function query<T>(source: Source<T>): Query<T>;
export function query<L extends readonly unknown[]>(source: L, ...none: ForUnion<L, []>): Query<L[number]>;
export function query<T>(source: Source<T>): Query<T> {
  return toQuery(...BOUNDED.admit("query", source));
}

/**
 * The integers from `first` to `last`, both included; endless without `last`.
 *
 * @example
 * query.range(1, 3).toArray(); // => [1, 2, 3]
 */
query.range = function range(first = 0, last = Infinity): Query<number> {
  checkInteger("range", first);
  if (last !== Infinity) checkInteger("range", last);
  if (!Number.isSafeInteger(first))
    throw new RangeError(errorMessage("range", "an integer that can be counted from", first));
  return generated(last - first + 1, (index) => first + index);
};

/**
 * One value, `count` times; endless without `count`.
 *
 * @example
 * query.repeat("ab", 2).toArray(); // => ["ab", "ab"]
 */
query.repeat = function repeat<T>(value: T, count = Infinity): Query<T> {
  return generated(checkCount("repeat", count), () => value);
};
