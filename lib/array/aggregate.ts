import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { quantile } from "../core/aggregates/quantile.js";
import { Total } from "../core/aggregates/total.js";
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  UsableItem,
  Summable,
  Value,
} from "../core/types/accessors.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/checks.js";
import type { ComparisonParam } from "../core/types/comparisons.js";
import { refuseComparator, toOrdering } from "../core/arguments/comparison.js";
import { forEachItem, forEachBatch } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Sum } from "../core/types/results.js";
import { bestIn } from "../core/aggregates/fast/extreme-loop.js";

function totalOf(method: string, source: Items<unknown>, accessor: unknown, extra?: unknown): unknown {
  const get = toGetter(method, accessor, extra);
  const total = new Total(method, method.startsWith("sum") ? "sum" : "average");
  forEachBatch(method, source, (items, start) => total.addAll(items, start, get, accessor));
  return total.result();
}

function medianOf(method: string, source: Items<unknown>, accessor: unknown, extra?: unknown): unknown {
  const get = toGetter(method, accessor, extra);
  const middle = quantile(method, 0.5);
  forEachItem(method, source, (item, index) => middle.add(get(item, index), index));
  return middle.result();
}

function extremeOf<T>(
  method: string,
  end: End,
  source: Items<T>,
  accessor: unknown,
  rest: unknown[] = [],
): T | undefined {
  refuseExtraArguments(method, rest, 1);
  refuseComparator(method, accessor);
  const get = toGetter(method, accessor);
  const extreme = new Extreme(method, end, rest[0] === undefined ? undefined : toOrdering(method, rest[0]));
  let best: T | undefined;
  forEachBatch(method, source, (items, start) => {
    const found = bestIn(items, start, get, accessor, extreme, end);
    if (found.length > 0) best = found[0];
  });
  return best;
}

/**
 * The sum, compensated for rounding. Numeric text and booleans count; missing values and blank text are skipped.
 *
 * @example
 * sum([0.1, "0.2", null, 0.3]); // => 0.6
 */
export function sum<T>(items: Items<UsableItem<T, Summable>>): Sum<T>;
export function sum<T>(items: Items<UsableItem<T, Summable>>, ...extra: unknown[]): unknown {
  refuseExtraArguments("sum", extra);
  return totalOf("sum", items, itself);
}

/**
 * The sum of each item's value, as `sum` makes it.
 *
 * @example
 * sumBy([{ n: 2 }, { n: null }, { n: 3 }], "n"); // => 5
 */
export function sumBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Summable>,
): Sum<Value<T, A>>;
export function sumBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return totalOf("sumBy", items, accessor, extra);
}

/**
 * The mean of the values that are neither missing nor blank, or `undefined` if there are none.
 *
 * @example
 * average([2, null, 4]); // => 3
 */
export function average<T>(items: Items<UsableItem<T, Summable>>): number | undefined;
export function average(items: Items<unknown>, ...extra: unknown[]): unknown {
  refuseExtraArguments("average", extra);
  return totalOf("average", items, itself);
}

/**
 * The mean of each item's value, as `average` makes it.
 *
 * @example
 * averageBy([{ n: "2" }, { n: "" }, { n: "4" }], "n"); // => 3
 */
export function averageBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Summable>,
): number | undefined;
export function averageBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return totalOf("averageBy", items, accessor, extra);
}

/**
 * The middle one of the numbers that `average` takes, or the mean of the middle two; `undefined` if there are none.
 *
 * @example
 * median([1, "9", null, 2]); // => 2
 */
export function median<T>(items: Items<UsableItem<T, Summable>>): number | undefined;
export function median(items: Items<unknown>, ...extra: unknown[]): unknown {
  refuseExtraArguments("median", extra);
  return medianOf("median", items, itself);
}

/**
 * The median of each item's value, as `median` makes it.
 *
 * @example
 * medianBy([{ n: 1 }, { n: null }, { n: 4 }], "n"); // => 2.5
 */
export function medianBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Summable>,
): number | undefined;
export function medianBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return medianOf("medianBy", items, accessor, extra);
}

/**
 * The lowest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
 *
 * @example
 * min(["10", "9", null]); // => "9"
 */
export function min<T>(items: Items<T>): NonNullable<T> | undefined;
export function min<T>(items: Items<T>, ...extra: unknown[]): T | undefined {
  refuseExtraArguments("min", extra);
  return extremeOf("min", LOWEST, items, itself);
}

/**
 * The highest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
 *
 * @example
 * max(["10", "9", null]); // => "10"
 */
export function max<T>(items: Items<T>): NonNullable<T> | undefined;
export function max<T>(items: Items<T>, ...extra: unknown[]): T | undefined {
  refuseExtraArguments("max", extra);
  return extremeOf("max", HIGHEST, items, itself);
}

/**
 * The first item with the lowest value, or `undefined`. Missing values and blank text are skipped.
 *
 * @example
 * minBy([{ v: "v10" }, { v: "v9" }], "v", "nat"); // => { v: "v9" }
 */
export function minBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  comparison?: ComparisonParam<Value<T, A>>,
): T | undefined;
export function minBy<T>(items: Items<T>, accessor: unknown, ...rest: unknown[]): T | undefined {
  return extremeOf("minBy", LOWEST, items, accessor, rest);
}

/**
 * The first item with the highest value, or `undefined`. Missing values and blank text are skipped.
 *
 * @example
 * maxBy(["fig", "pear", "kiwi"], "length"); // => "pear"
 */
export function maxBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  comparison?: ComparisonParam<Value<T, A>>,
): T | undefined;
export function maxBy<T>(items: Items<T>, accessor: unknown, ...rest: unknown[]): T | undefined {
  return extremeOf("maxBy", HIGHEST, items, accessor, rest);
}
