// Running a query to one answer.
import { itself, refuseExtra, toOptionalGetter } from "../core/arguments/accessor.js";
import { checkFunction } from "../core/arguments/checks.js";
import { type End, Extreme } from "../core/aggregates/extreme.js";
import type { Test } from "../core/arguments/predicate.js";
import { Total } from "../core/aggregates/total.js";
import { DONE, during, type Open, until } from "./cursor.js";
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

export function totalOf(method: string, open: Open, accessor: unknown, extra: unknown): Total {
  const get = toOptionalGetter(method, accessor, extra);
  const total = new Total(method);
  during(open, (next) => {
    for (let index = 0, item = next(); item !== DONE; item = next()) total.add(get(item, index), index++);
  });
  return total;
}

export function extremeOf(
  method: string,
  end: End,
  open: Open,
  accessor: unknown,
  comparison?: unknown,
): Extreme<unknown> {
  const extreme = new Extreme(method, end, accessor, comparison);
  until(open, (item, index) => extreme.offer(item, index));
  return extreme;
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
