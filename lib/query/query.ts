// The function `query`, with `query.range` and `query.repeat`: the ways to start a synchronous query.
import { checkInteger } from "../core/arguments/validate.js";
import type { ForUnion } from "../core/types/generics.js";
import type { Source } from "../core/types/joins.js";
import { errorMessage } from "../core/basics/errors.js";
import { type Cursor, DONE } from "./cursor.js";
import type { Query } from "./interface/index.js";
import { FINITE_RUNNER, MAYBE_ENDLESS_RUNNER } from "./lazy-query.js";
import { checkCount, type Pipeline } from "./runner.js";

function toQuery<T>(pipeline: Pipeline): Query<T> {
  return pipeline.runner.createQuery(pipeline) as Query<T>;
}

/** Returns a query of `count` items, each computed from its index. `count` may be `Infinity`. */
function generate<T>(count: number, itemAt: (index: number) => T): Query<T> {
  function open(): Cursor {
    let index = 0;
    function next(): unknown {
      if (index >= count) return DONE;
      const item = itemAt(index);
      index++;
      return item;
    }
    return { next, close: () => undefined };
  }
  return toQuery({ open, runner: count < Infinity ? FINITE_RUNNER : MAYBE_ENDLESS_RUNNER });
}

/**
 * Creates a lazy query. It reads nothing until a result is asked for, and then no more than it needs.
 *
 * @param source - An iterable, or a function that returns one. The function is called each time the query runs, so a
 * generator function can be queried more than once.
 * @example
 * query([1, 2, 3, 4]).where((n) => n % 2 === 0).sum(); // => 6
 */
export function query<T>(source: Source<T>): Query<T>;
export function query<L extends readonly unknown[]>(source: L, ...none: ForUnion<L, []>): Query<L[number]>;
export function query<T>(source: Source<T>): Query<T> {
  return toQuery(FINITE_RUNNER.addSource("query", source));
}

/**
 * Creates a query of the integers from `first` to `last`, both included. Without `last`, it is endless.
 *
 * @example
 * query.range(1, 3).toArray(); // => [1, 2, 3]
 */
query.range = function range(first = 0, last = Infinity): Query<number> {
  checkInteger("range", first);
  if (last !== Infinity) checkInteger("range", last);
  if (!Number.isSafeInteger(first)) {
    throw new RangeError(errorMessage("range", "an integer that can be counted from", first));
  }
  return generate(last - first + 1, (index) => first + index);
};

/**
 * Creates a query that repeats one value `count` times. Without `count`, it is endless.
 *
 * @example
 * query.repeat("ab", 2).toArray(); // => ["ab", "ab"]
 */
query.repeat = function repeat<T>(value: T, count = Infinity): Query<T> {
  return generate(checkCount("repeat", count), () => value);
};
