// Sinks that make one answer of all the items.
import type { Extreme } from "../core/aggregates/extreme.js";
import { RecordGroups } from "../core/aggregates/groups.js";
import { AverageState, SumState } from "../core/aggregates/total.js";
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

export function collect(): Sink<unknown[]> {
  const items: unknown[] = [];
  return { add: (item) => void items.push(item), result: () => items, items };
}

export function untilLast(fn: Callback): Sink {
  return { add: (item) => fn(item) === LAST, result: () => undefined };
}

export function count(test: Test): Sink {
  let matches = 0;
  return {
    add(item, index) {
      if (test(item, index)) matches++;
    },
    result: () => matches,
  };
}

export function totalOf(method: "sum" | "average", get: Getter): Sink {
  const total = method === "sum" ? new SumState(method) : new AverageState(method);
  return { add: (item, index) => total.add(get(item, index), index), result: () => total.result() };
}

/** The best value; or, with `givesItem`, the first item that has it. */
export function extremeOf(extreme: Extreme, get: Getter, givesItem: boolean): Sink {
  let best: unknown;
  return {
    add(item, index) {
      if (extreme.add(get(item, index), index)) best = item;
    },
    result: () => (givesItem ? best : extreme.result()),
  };
}

export function dictionary(method: string, get: Getter): Sink {
  const filing = new RecordGroups(method, "last");
  return { add: (item, index) => filing.add(get(item, index), item, index), result: () => filing.result() };
}

export function folded(fn: Callback, initial: unknown[]): Sink {
  let result = initial.length > 0 ? initial[0] : DONE;
  return {
    add(item) {
      result = result === DONE ? item : fn(result, item);
    },
    result: () => result,
  };
}
