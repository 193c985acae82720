// The sinks that combine all the items of a pass into one result.
import type { Extreme } from "../core/aggregates/extreme.js";
import { RecordGroups } from "../core/aggregates/groups.js";
import type { AverageState, SumState } from "../core/aggregates/total.js";
import type { Getter } from "../core/arguments/path.js";
import type { Test } from "../core/arguments/predicate.js";
import type { Callback } from "../core/basics/kinds.js";
import { DONE, type Sink } from "./cursor.js";

/**
 * Return it from the callback of a query's `forEach` to stop there.
 *
 * @example
 * const seen: number[] = [];
 * query.range(1).forEach((n) => (n > 2 ? LAST : seen.push(n)));
 * seen; // => [1, 2]
 */
export const LAST: unique symbol = Symbol.for("transform.LAST");

/** Returns a sink that adds its items to `sink`, and passes the result through `transform`. */
export function mapResult<R, T>(sink: Sink<R>, transform: (result: R) => T): Sink<T> {
  return { add: sink.add.bind(sink), result: () => transform(sink.result()), items: sink.items };
}

/** Collects the items in an array. */
export function collect(): Sink<unknown[]> {
  const items: unknown[] = [];
  return {
    add(item) {
      items.push(item);
    },
    result: () => items,
    items,
  };
}

/** Calls a function with each item, until it returns `LAST`. */
export function callUntilLast(fn: Callback): Sink {
  return { add: (item) => fn(item) === LAST, result: () => undefined };
}

/** Counts the items that pass a test. */
export function count(test: Test): Sink {
  let matches = 0;
  return {
    add(item, index) {
      if (test(item, index)) matches++;
    },
    result: () => matches,
  };
}

/** Adds each item's value to a sum or an average. */
export function total(state: SumState | AverageState, get: Getter): Sink {
  return {
    add(item, index) {
      state.add(get(item, index), index);
    },
    result: () => state.result(),
  };
}

/** Finds the lowest or the highest value, whichever `extreme` looks for. */
export function extremeValue(extreme: Extreme, get: Getter): Sink {
  return {
    add(item, index) {
      extreme.add(get(item, index), index);
    },
    result: () => extreme.result(),
  };
}

/** Finds the first item that has the lowest or the highest value, whichever `extreme` looks for. */
export function extremeItem(extreme: Extreme, get: Getter): Sink {
  let best: unknown;
  return {
    add(item, index) {
      const isNewBest = extreme.add(get(item, index), index);
      if (isNewBest) best = item;
    },
    result: () => best,
  };
}

/** Builds a record that holds the last item of each key. */
export function dictionary(method: string, getKey: Getter): Sink {
  const groups = new RecordGroups(method, "last");
  return {
    add: (item, index) => groups.add(getKey(item, index), item, index),
    result: () => groups.result(),
  };
}

/**
 * Folds the items into one value, as `Array.prototype.reduce` does.
 * With no item and no initial value, the result is `DONE`.
 *
 * @param initial - An array of the initial value, or an empty array if there is none. The value may be `undefined`.
 */
export function fold(fn: Callback, initial: unknown[]): Sink {
  let result = initial.length > 0 ? initial[0] : DONE;
  return {
    add(item) {
      result = result === DONE ? item : fn(result, item);
    },
    result: () => result,
  };
}
