import { itself, toGetter } from "../core/arguments/accessor.js";
import { type Items, refuseAccessor, toItems } from "../core/arguments/checks.js";
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { Total } from "../core/aggregates/total.js";
import type { Accessor, Checked, Value } from "../core/arguments/accessor-types.js";
import type { Comparison } from "../core/arguments/comparison-types.js";
import type { Sum } from "../core/arguments/result-types.js";

function totalOf(method: string, source: Items<unknown>, accessor: unknown, extra?: unknown): Total {
  const get = toGetter(method, accessor, extra);
  const items = toItems(method, source);
  const total = new Total(method);
  for (let index = 0, count = items.length; index < count; index++)
    total.add(get(items[index], index), index);
  return total;
}

function extremeOf<T>(
  method: string,
  end: End,
  source: Items<T>,
  accessor: unknown,
  comparison?: unknown,
): T | undefined {
  const extreme = new Extreme<T>(method, end, accessor, comparison);
  const items = toItems(method, source);
  for (let index = 0, count = items.length; index < count; index++) extreme.offer(items[index], index);
  return extreme.item;
}

/**
 * The sum, compensated for rounding. Numeric text and booleans count; missing values and blank text are skipped.
 *
 * @example
 * sum([0.1, "0.2", null, 0.3]); // => 0.6
 */
export function sum<T>(items: Items<T>): Sum<T>;
export function sum<T>(items: Items<T>, extra?: unknown): unknown {
  refuseAccessor("sum", extra);
  return totalOf("sum", items, itself).sum();
}

/**
 * The sum of each item's value, as `sum` makes it.
 *
 * @example
 * sumBy([{ n: 2 }, { n: null }, { n: 3 }], "n"); // => 5
 */
export function sumBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
): Sum<Value<T, A>>;
export function sumBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return totalOf("sumBy", items, accessor, extra).sum();
}

/**
 * The mean of the values that are neither missing nor blank, or `undefined` if there are none.
 *
 * @example
 * average([2, null, 4]); // => 3
 */
export function average(items: Items<unknown>): number | undefined;
export function average(items: Items<unknown>, extra?: unknown): number | undefined {
  refuseAccessor("average", extra);
  return totalOf("average", items, itself).average();
}

/**
 * The mean of each item's value, as `average` makes it.
 *
 * @example
 * averageBy([{ n: "2" }, { n: "" }, { n: "4" }], "n"); // => 3
 */
export function averageBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
): number | undefined;
export function averageBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): number | undefined {
  return totalOf("averageBy", items, accessor, extra).average();
}

/**
 * The lowest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
 *
 * @example
 * min(["10", "9", null]); // => "9"
 */
export function min<T>(items: Items<T>): NonNullable<T> | undefined;
export function min<T>(items: Items<T>, extra?: unknown): T | undefined {
  refuseAccessor("min", extra);
  return extremeOf("min", LOWEST, items, itself);
}

/**
 * The highest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
 *
 * @example
 * max(["10", "9", null]); // => "10"
 */
export function max<T>(items: Items<T>): NonNullable<T> | undefined;
export function max<T>(items: Items<T>, extra?: unknown): T | undefined {
  refuseAccessor("max", extra);
  return extremeOf("max", HIGHEST, items, itself);
}

/**
 * The first item with the lowest value, or `undefined`. Missing values and blank text are skipped.
 *
 * @example
 * minBy([{ v: "v10" }, { v: "v9" }], "v", "nat"); // => { v: "v9" }
 */
export function minBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  comparison?: Comparison<Value<T, A>>,
): T | undefined {
  return extremeOf("minBy", LOWEST, items, accessor, comparison);
}

/**
 * The first item with the highest value, or `undefined`. Missing values and blank text are skipped.
 *
 * @example
 * maxBy(["fig", "pear", "kiwi"], "length"); // => "pear"
 */
export function maxBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  comparison?: Comparison<Value<T, A>>,
): T | undefined {
  return extremeOf("maxBy", HIGHEST, items, accessor, comparison);
}
