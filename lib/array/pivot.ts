// Pivot tables: a row for each group, and a column for each value of one more accessor.
import { forEachItem } from "../core/arguments/items.js";
import type { AnyAccessor, CheckedAccessorFor, Keyable, Value } from "../core/types/accessors.js";
import type { Items } from "../core/types/items.js";
import type {
  CheckedCellSummary,
  CheckedPivotOptions,
  PivotOptions,
} from "../summaries/pivot-check-types.js";
import { planPivotBy } from "../summaries/pivot-plan.js";
import { PivotTable } from "../summaries/pivot-table.js";
import type { PivotRow } from "../summaries/pivot-types.js";
import type { CheckedKeys, GroupKeys, InferOrderedIn, KeyNames, SummaryParam } from "../summaries/types.js";

/**
 * Makes a pivot table, with a row for each group and a column for each value that `column` reads. Each cell holds
 * the summary of its items. Every row has every column.
 *
 * A cell with no items holds what the summary returns for none, such as `0` for a count or a sum.
 *
 * @param keys - A key or path, a list of those, or an object from names to accessors, as `summarizeBy` takes them.
 * @param column - The accessor whose values name the columns. Missing values go in the column `"null"`.
 * @param summary - One summary, such as `"count"` or `{ sum: "price" }`. It cannot have the option `pivot`.
 * @param options - `columns` lists the columns to have, and an item with another value then counts in no cell.
 * `fill` is the value of every cell that has no items, or none that pass the summary's `where`.
 * @returns A plain row for each group, in first-seen order. It has the keys and the columns.
 * @throws A `TypeError` if a column has the name of a key, and a `RangeError` for more than 5,000,000 cells.
 * @example
 * pivotBy([{ day: 1, status: "paid" }, { day: 2, status: "open" }], "day", "status", "count"); // => [{ day: 1, paid: 1, open: 0 }, { day: 2, paid: 0, open: 1 }]
 * pivotBy([{ day: 1, status: "paid", n: 5 }], "day", "status", { sum: "n" }, { columns: ["open", "paid"], fill: null }); // => [{ day: 1, open: null, paid: 5 }]
 * @see {@link summarizeBy} for a row for each combination of values that occurs.
 */
export function pivotBy<
  T,
  const K extends GroupKeys<T>,
  const A extends AnyAccessor<T>,
  const S extends SummaryParam<T, O>,
  const P extends PivotOptions | undefined = undefined,
  const O = (item: T) => unknown,
>(
  items: Items<T>,
  keys: CheckedKeys<T, K>,
  column: CheckedAccessorFor<T, A, Keyable>,
  summary: CheckedCellSummary<T, S> & InferOrderedIn<O>,
  options?: CheckedPivotOptions<P, Value<T, A>, KeyNames<K>>,
): PivotRow<T, K, A, S, P>[];
export function pivotBy(items: Items<unknown>, ...args: unknown[]): unknown {
  const table = new PivotTable(planPivotBy(args));
  forEachItem("pivotBy", items, (row, at) => table.add(row, at));
  return table.result();
}
