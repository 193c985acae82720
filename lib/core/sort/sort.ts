// The one sort. It reads each key once, into a column, and then orders the row numbers.
import { toGetter } from "../arguments/accessor.js";
import { type Ordering, refuseComparator, toOrdering } from "../arguments/comparison.js";
import type { Getter } from "../arguments/path.js";
import { allocateArray } from "../basics/allocate.js";
import { ColumnKinds, type SortKey } from "../values/order.js";
import { type Column, isInOrder } from "./fast/columns.js";
import { sortRows } from "./fast/sort-rows.js";

/** One key of a sort. */
export interface Criterion {
  readonly method: string;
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
  return { method, get: toGetter(method, accessor), ordering: toOrdering(method, comparison, hint) };
}

function readColumns(items: readonly unknown[], criteria: readonly Criterion[]): Column[] {
  const count = items.length;
  return criteria.map(({ method, get, ordering }) => {
    const { extract, keyOf } = ordering;
    const keys = allocateArray<SortKey>(count);
    // Primitive keys can be in any company, so none is kept until a key is an object.
    let company: ColumnKinds | undefined;
    for (let index = 0; index < count; index++) {
      const read = get(items[index], index);
      const value = extract ? extract(read) : read;
      const key = keyOf(value, index);
      if (company === undefined && typeof key === "object") {
        (company = new ColumnKinds()).admit(
          method,
          keys.find((earlier) => earlier !== undefined),
          value,
          index,
        );
      }
      company?.admit(method, key, value, index);
      keys[index] = key;
    }
    return { keys, order: ordering };
  });
}

/** A stable sort into a new plain array. */
export function sortItems<T>(items: readonly T[], criteria: readonly Criterion[]): T[] {
  const columns = readColumns(items, criteria);
  if (isInOrder(columns)) return [...items];
  const rows = sortRows(columns);
  // The keys are done with, and writing over them saves allocating the result.
  const sorted = columns[0].keys as T[];
  for (let index = 0; index < sorted.length; index++) sorted[index] = items[rows[index]];
  return sorted;
}
