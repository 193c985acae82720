// The definition of sorting. The library runs the code in fast/, which is faster at every size, and the tests check
// that it returns what the functions here return.
//
// A sort has two steps. First it reads the key of every item into a column, one column for each criterion, so that
// an accessor runs only once for each item. Then it sorts the row numbers, which are the indexes of the items, by
// comparing the keys in those columns.
import { ColumnKinds, compareKeys, type KeyOrder, type SortKey } from "../values/order.js";
import type { Criterion } from "./criteria.js";

/** The keys of all the rows for one criterion, and the order to put them in. */
export interface Column {
  /** The key of each row, by row number. */
  readonly keys: readonly SortKey[];
  readonly order: KeyOrder;
}

/**
 * Reads the key of every item for one criterion.
 *
 * @throws TypeError if a value has no order, or cannot be ordered together with an earlier value.
 */
export function plainReadColumn(items: readonly unknown[], { method, get, ordering }: Criterion): Column {
  const { extract, keyOf } = ordering;
  const kinds = new ColumnKinds();
  const keys: SortKey[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const read = get(items[index], index);
    const value = extract ? extract(read) : read;
    const key = keyOf(value, index);
    kinds.admit(method, key, value, index);
    keys.push(key);
  }
  return { keys, order: ordering };
}

/**
 * Compares two rows. The first column in which their keys differ decides.
 *
 * @returns A negative number if row `first` comes first, a positive number if it comes last, and 0 for a tie.
 */
export function compareRows(columns: readonly Column[], first: number, second: number): number {
  for (const { keys, order } of columns) {
    const outcome = compareKeys(keys[first], keys[second], order);
    if (outcome !== 0) return outcome;
  }
  return 0;
}

/** Returns the row numbers below `count` in sorted order. The built-in sort is stable, so ties keep their order. */
export function plainSortRows(columns: readonly Column[], count: number): number[] {
  const rows = Array.from({ length: count }, (_, row) => row);
  return rows.sort((first, second) => compareRows(columns, first, second));
}

/** Returns the items in sorted order, as a new plain array. The sort is stable. */
export function plainSort<T>(items: readonly T[], criteria: readonly Criterion[]): T[] {
  const count = items.length;
  const columns = criteria.map((criterion) => plainReadColumn(items, criterion));
  return plainSortRows(columns, count).map((row) => items[row]);
}

/** Returns the first `limit` items in sorted order. This is the definition of `TopItems` in fast/top.ts. */
export function plainTop<T>(items: readonly T[], criteria: readonly Criterion[], limit: number): T[] {
  return plainSort(items, criteria).slice(0, limit);
}
