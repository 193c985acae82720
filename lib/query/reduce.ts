// Running a query to one answer.
import { type End, Extreme } from "../core/aggregates/extreme.js";
import { Total } from "../core/aggregates/total.js";
import { itself, refuseExtra, toGetter, toOptionalGetter } from "../core/arguments/accessor.js";
import { checkFunction } from "../core/arguments/checks.js";
import { refuseComparator, toOrdering } from "../core/arguments/comparison.js";
import type { Test } from "../core/arguments/predicate.js";
import { DONE, type Open, until } from "./cursor.js";
import { orThrow } from "./find.js";

/**
 * Return it from the callback of a query's `forEach` to stop there.
 *
 * @example
 * const seen: number[] = [];
 * query.range(1).forEach((n) => (n > 2 ? LAST : seen.push(n)));
 * seen; // => [1, 2]
 */
export const LAST: unique symbol = Symbol.for("transform.LAST");

export function forEach(open: Open, callback: unknown): void {
  const fn = checkFunction("forEach", callback);
  until(open, (item) => fn(item) === LAST);
}

export function count(open: Open, test: Test): number {
  let matches = 0;
  until(open, (item, index) => {
    if (test(item, index)) matches++;
  });
  return matches;
}

export function totalOf(method: "sum" | "average", open: Open, accessor: unknown, extra: unknown): unknown {
  const get = toOptionalGetter(method, accessor, extra);
  const total = new Total(method, method);
  until(open, (item, index) => total.add(get(item, index), index));
  return total.result();
}

export function extremeOf(
  method: string,
  end: End,
  open: Open,
  accessor: unknown,
  comparison?: unknown,
): { item: unknown; value: unknown } {
  refuseComparator(method, accessor);
  const get = toGetter(method, accessor);
  const extreme = new Extreme(
    method,
    end,
    comparison === undefined ? undefined : toOrdering(method, comparison),
  );
  let best: unknown;
  until(open, (item, index) => {
    if (extreme.add(get(item, index), index)) best = item;
  });
  return { item: best, value: extreme.result() };
}

export function extremeValue(
  method: string,
  end: End,
  open: Open,
  accessor: unknown = itself,
  extra?: unknown,
): unknown {
  refuseExtra(method, extra);
  return extremeOf(method, end, open, accessor).value;
}

export function aggregate(open: Open, callback: unknown, initial: unknown[]): unknown {
  const fn = checkFunction("aggregate", callback);
  let result = initial.length > 0 ? initial[0] : DONE;
  until(open, (item) => {
    result = result === DONE ? item : fn(result, item);
  });
  return orThrow("aggregate", result, "an item or an initial value");
}
