// The first few rows of a sort, without sorting the rest.
import { type Column, compareRows } from "./columns.js";
import { sortRows } from "./sort-rows.js";

/** Beyond this many, keeping the best rows by insertion can cost more than the full sort. */
export const TOP_UP_TO = 64;

/** The row numbers in order: at least the first `limit` of them. */
export function topRows(columns: readonly Column[], limit: number): ArrayLike<number> {
  if (limit > TOP_UP_TO) return sortRows(columns);
  const best: number[] = [];
  const count = columns[0].keys.length;
  for (let row = 0; row < count && limit > 0; row++) {
    if (best.length === limit && compareRows(columns, best[limit - 1], row) <= 0) continue;
    let slot = Math.min(best.length, limit - 1);
    for (; slot > 0 && compareRows(columns, best[slot - 1], row) > 0; slot--) best[slot] = best[slot - 1];
    best[slot] = row;
  }
  return best;
}
