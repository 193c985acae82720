// The tuned version of `plainSort`. It allocates less, and does not sort items that are already in order.
import { allocateArray } from "../../basics/allocate.js";
import { ColumnKinds, type SortKey } from "../../values/order.js";
import type { Criterion } from "../criteria.js";
import type { Column } from "../plain-sort.js";
import { isInOrder } from "./compare.js";
import { sortRows } from "./sort-rows.js";

/**
 * The tuned version of `plainReadColumn`. Primitive keys can always be ordered together, so it starts to track the
 * kinds of the keys only when it meets a key that is an object.
 */
function readColumn(items: readonly unknown[], count: number, criterion: Criterion): Column {
  const { method, get, ordering } = criterion;
  const { extract, keyOf } = ordering;
  const keys = allocateArray<SortKey>(count);
  let kinds: ColumnKinds | undefined;
  for (let index = 0; index < count; index++) {
    const read = get(items[index], index);
    const value = extract ? extract(read) : read;
    const key = keyOf(value, index);
    if (kinds === undefined && typeof key === "object") {
      kinds = new ColumnKinds();
      // All the earlier keys are primitives, so any one that is not missing can stand for them all.
      const earlierKey = keys.find((earlier) => earlier !== undefined);
      kinds.admit(method, earlierKey, value, index);
    }
    kinds?.admit(method, key, value, index);
    keys[index] = key;
  }
  return { keys, order: ordering };
}

/** Returns what `plainSort` returns. There must be at least one criterion. */
export function tunedSort<T>(items: readonly T[], criteria: readonly Criterion[]): T[] {
  const count = items.length;
  const columns = criteria.map((criterion) => readColumn(items, count, criterion));
  if (isInOrder(columns)) return [...items];
  const rows = sortRows(columns);
  // The keys are no longer needed. Writing the items over them saves allocating another array.
  const sorted = columns[0].keys as T[];
  for (let place = 0; place < count; place++) sorted[place] = items[rows[place]];
  return sorted;
}
