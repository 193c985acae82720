// The methods that turn one row into several. Their rules are in core/rows/, where queries find them too.
import { forEachItem } from "../core/arguments/items.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import type { Expander } from "../core/rows/expansion.js";
import { toUnnester } from "../core/rows/unnest.js";
import { toUnpivoter } from "../core/rows/unpivot.js";
import type { Items } from "../core/types/items.js";
import type { CheckedListField, Unnested } from "../core/types/unnest.js";
import type { AnyColumns, CheckedColumns, Unpivoted } from "../core/types/unpivot.js";

/** Returns the copies that all the items turn into, in order. */
function expandAll(items: Items<unknown>, { method, expansionOf }: Expander): AnyRecord[] {
  const copies: AnyRecord[] = [];
  forEachItem(method, items, (item, at) => {
    const { members, keepsEmpty, copyWith } = expansionOf(item, at);
    const countBefore = copies.length;
    for (const member of members) copies.push(copyWith(member));
    if (keepsEmpty && copies.length === countBefore) copies.push(copyWith(undefined));
  });
  return copies;
}

/**
 * Turns columns into rows, so that a wide table becomes a long one. Other libraries call this melt, fold or pivot longer.
 *
 * Each row gives one copy for each column. The copy has none of the columns. In their place, it has the column's name
 * in the field `name`, and the column's value in the field `value`. A missing value gives a copy too.
 *
 * @param columns - An array of field names, or `{ except: names }` for all the other fields of each row. The names are
 *   not paths. A name that is listed twice counts once, and a number such as `2026` comes out as the string `"2026"`.
 * @param options - `name` and `value` rename the two new fields.
 * @returns A new array of plain copies, row by row and then column by column.
 * @throws TypeError if an item is not an object, or if a new field has the name of a field that stays.
 * @see `pivotBy` to turn rows into columns, and {@link unnest} to turn a list in a field into rows.
 * @example
 * unpivot([{ shop: "A", jan: 3, feb: 5 }], ["jan", "feb"]); // => [{ shop: "A", name: "jan", value: 3 }, { shop: "A", name: "feb", value: 5 }]
 * unpivot([{ shop: "A", jan: 3 }], { except: ["shop"] }, { name: "month", value: "sold" }); // => [{ shop: "A", month: "jan", sold: 3 }]
 */
export function unpivot<
  T extends object,
  const C extends AnyColumns,
  const N extends PropertyKey = "name",
  const V extends PropertyKey = "value",
>(
  items: Items<T>,
  columns: CheckedColumns<T, C, N, V>,
  options?: { readonly name?: N | undefined; readonly value?: V | undefined },
): Unpivoted<T, C, N, V>[];
export function unpivot(items: Items<unknown>, ...args: unknown[]): unknown[] {
  return expandAll(items, toUnpivoter(args));
}

/**
 * Turns a list in a field into rows. Other libraries call this explode, unwind or unroll.
 *
 * Each row gives one copy for each member of its list, with that member in the place of the list. A row gives no copy
 * if its list is empty, or if the field is missing or blank.
 *
 * @param key - The name of the field, which is not a path. The field holds an array, or another iterable such as a `Set`.
 * @param options - With `keepEmpty: true`, a row that has no members gives one copy, with `undefined` in the field.
 * @returns A new array of plain copies, in the order of the rows and then of their members.
 * @throws TypeError if an item is not an object, or if the field holds any other value. Text and bytes are not lists.
 * @see {@link unpivot} to turn columns into rows.
 * @example
 * unnest([{ id: 1, tags: ["a", "b"] }, { id: 2, tags: [] }], "tags"); // => [{ id: 1, tags: "a" }, { id: 1, tags: "b" }]
 * unnest([{ id: 2, tags: [] }], "tags", { keepEmpty: true }); // => [{ id: 2, tags: undefined }]
 */
export function unnest<T extends object, const K extends PropertyKey, const Keep extends boolean = false>(
  items: Items<T>,
  key: CheckedListField<T, K>,
  options?: { readonly keepEmpty?: Keep | undefined },
): Unnested<T, K, Keep>[];
export function unnest(items: Items<unknown>, ...args: unknown[]): unknown[] {
  return expandAll(items, toUnnester(args));
}
