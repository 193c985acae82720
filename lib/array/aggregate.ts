// Methods that make one value of all the items: sums, averages, medians, minimums and maximums.
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { offerAll } from "../core/aggregates/fast/extreme-loop.js";
import { addAll } from "../core/aggregates/fast/total-loop.js";
import { MEDIAN, Quantile } from "../core/aggregates/quantile.js";
import { AverageState, SumState, type Total } from "../core/aggregates/total.js";
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  UsableItem,
  Summable,
  Value,
} from "../core/types/accessors.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import type { ComparisonParam } from "../core/types/comparisons.js";
import { refuseComparator, toOrdering } from "../core/arguments/comparison.js";
import { forEachItem, forEachBatch } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Sum } from "../core/types/results.js";

/** Adds each item's value to a sum or an average, and returns the result. */
function totalOf(
  method: string,
  total: Total,
  source: Items<unknown>,
  accessor: unknown,
  extra?: unknown,
): unknown {
  const get = toGetter(method, accessor, extra);
  forEachBatch(method, source, (items, start) => addAll(total, items, start, get, accessor));
  return total.result();
}

function medianOf(method: string, source: Items<unknown>, accessor: unknown, extra?: unknown): unknown {
  const get = toGetter(method, accessor, extra);
  const middle = new Quantile(method, MEDIAN);
  forEachItem(method, source, (item, index) => middle.add(get(item, index), index));
  return middle.result();
}

/** The first item whose value is at this end of the order. `rest` holds the arguments after the accessor. */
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
  const [comparison] = rest;
  const extreme = new Extreme(
    method,
    end,
    comparison === undefined ? undefined : toOrdering(method, comparison),
  );
  let best: { item: T } | undefined;
  forEachBatch(method, source, (items, start) => {
    best = offerAll(extreme, end, items, start, get, accessor) ?? best;
  });
  return best?.item;
}

/**
 * Adds up the items, with compensation for rounding. Numeric text, decimals and booleans count as numbers.
 * Missing values and blank strings are skipped.
 *
 * @returns A number, or a bigint if the items are bigints. The sum of nothing is `0`.
 * @throws A `TypeError` for an item that is not numeric.
 * @example
 * sum([0.1, "0.2", null, 0.3]); // => 0.6
 */
export function sum<T>(items: Items<UsableItem<T, Summable>>): Sum<T>;
export function sum<T>(items: Items<UsableItem<T, Summable>>, ...extra: unknown[]): unknown {
  refuseExtraArguments("sum", extra);
  return totalOf("sum", new SumState("sum"), items, itself);
}

/**
 * Adds up each item's value, by the rules of `sum`.
 *
 * @param accessor - A field name, a path or a function that gives each item's value.
 * @returns A number, or a bigint if the values are bigints. The sum of nothing is `0`.
 * @example
 * sumBy([{ n: 2 }, { n: null }, { n: 3 }], "n"); // => 5
 */
export function sumBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Summable>,
): Sum<Value<T, A>>;
export function sumBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return totalOf("sumBy", new SumState("sumBy"), items, accessor, extra);
}

/**
 * Returns the mean of the items. It takes the items that `sum` takes, and skips those that `sum` skips.
 *
 * @returns A number, or `undefined` if there is nothing to average.
 * @example
 * average([2, null, 4]); // => 3
 */
export function average<T>(items: Items<UsableItem<T, Summable>>): number | undefined;
export function average(items: Items<unknown>, ...extra: unknown[]): unknown {
  refuseExtraArguments("average", extra);
  return totalOf("average", new AverageState("average"), items, itself);
}

/**
 * Returns the mean of each item's value, by the rules of `average`.
 *
 * @param accessor - A field name, a path or a function that gives each item's value.
 * @returns A number, or `undefined` if there is nothing to average.
 * @example
 * averageBy([{ n: "2" }, { n: "" }, { n: "4" }], "n"); // => 3
 */
export function averageBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Summable>,
): number | undefined;
export function averageBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return totalOf("averageBy", new AverageState("averageBy"), items, accessor, extra);
}

/**
 * Returns the middle one of the numbers, or the mean of the middle two. It takes the items that `average` takes.
 *
 * @returns A number, or `undefined` if there are no numbers.
 * @example
 * median([1, "9", null, 2]); // => 2
 */
export function median<T>(items: Items<UsableItem<T, Summable>>): number | undefined;
export function median(items: Items<unknown>, ...extra: unknown[]): unknown {
  refuseExtraArguments("median", extra);
  return medianOf("median", items, itself);
}

/**
 * Returns the median of each item's value, by the rules of `median`.
 *
 * @param accessor - A field name, a path or a function that gives each item's value.
 * @returns A number, or `undefined` if there are no numbers.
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
 * Finds the lowest item. Numeric text counts as a number. Missing values and blank strings are skipped.
 *
 * @returns The item as it is, or `undefined` if there is none.
 * @throws A `TypeError` if the items are of different kinds, such as numbers and other text.
 * @example
 * min(["10", "9", null]); // => "9"
 */
export function min<T>(items: Items<T>): NonNullable<T> | undefined;
export function min<T>(items: Items<T>, ...extra: unknown[]): T | undefined {
  refuseExtraArguments("min", extra);
  return extremeOf("min", LOWEST, items, itself);
}

/**
 * Finds the highest item. Numeric text counts as a number. Missing values and blank strings are skipped.
 *
 * @returns The item as it is, or `undefined` if there is none.
 * @throws A `TypeError` if the items are of different kinds, such as numbers and other text.
 * @example
 * max(["10", "9", null]); // => "10"
 */
export function max<T>(items: Items<T>): NonNullable<T> | undefined;
export function max<T>(items: Items<T>, ...extra: unknown[]): T | undefined {
  refuseExtraArguments("max", extra);
  return extremeOf("max", HIGHEST, items, itself);
}

/**
 * Finds the first item with the lowest value. Missing values and blank strings are skipped.
 *
 * @param accessor - A field name, a path or a function that gives each item's value.
 * @param comparison - How to compare the values, such as `"nat"` or `"num"`.
 * @returns The item, or `undefined` if no item has a value.
 * @throws A `TypeError` if the values are of different kinds, and no comparison says how to compare them.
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
 * Finds the first item with the highest value. Missing values and blank strings are skipped.
 *
 * @param accessor - A field name, a path or a function that gives each item's value.
 * @param comparison - How to compare the values, such as `"nat"` or `"num"`.
 * @returns The item, or `undefined` if no item has a value.
 * @throws A `TypeError` if the values are of different kinds, and no comparison says how to compare them.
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
