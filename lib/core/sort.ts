// The one sort. It reads each key once, into a column, and then orders the row numbers.
import { type Getter, toGetter } from "./accessor.js";
import { type Ordering, refuseComparator, toOrdering } from "./comparison.js";
import { type Column, isInOrder } from "./fast/columns.js";
import { sortRows } from "./fast/sort-rows.js";
import type { SortKey } from "./sort-key.js";

/** One key of a sort. */
export interface Criterion {
  readonly get: Getter;
  readonly ordering: Ordering;
}

export function toCriterion(
  method: string,
  accessor: unknown,
  comparison?: unknown,
  hint?: (option: unknown) => string,
): Criterion {
  refuseComparator(method, accessor);
  return { get: toGetter(method, accessor), ordering: toOrdering(method, comparison, hint) };
}

export function readColumns(items: readonly unknown[], criteria: readonly Criterion[]): Column[] {
  const count = items.length;
  return criteria.map(({ get, ordering }) => {
    const { extract, keyOf } = ordering;
    const keys = new Array<SortKey>(count);
    for (let index = 0; index < count; index++) {
      const value = get(items[index], index);
      keys[index] = keyOf(extract ? extract(value) : value, index);
    }
    return { keys, order: ordering };
  });
}

export function itemsAt<T>(items: readonly T[], rows: ArrayLike<number>): T[] {
  const picked = new Array<T>(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = items[rows[index]];
  return picked;
}

/** A stable sort into a new plain array. */
export function sortItems<T>(items: readonly T[], criteria: readonly Criterion[]): T[] {
  const columns = readColumns(items, criteria);
  return isInOrder(columns) ? [...items] : itemsAt(items, sortRows(columns));
}
