// The first few rows of a sort, without sorting the rest.
import { type Column, follows } from "./columns.js";

/** Beyond this many, keeping the best rows by insertion can cost more than the full sort. */
export const TOP_UP_TO = 64;

/** The first `limit` row numbers in order. */
export function topRows(columns: readonly Column[], limit: number): number[] {
  const best: number[] = [];
  const count = columns[0].keys.length;
  for (let row = 0; row < count && limit > 0; row++) {
    if (best.length === limit && !follows(columns, best[limit - 1], row)) continue;
    let slot = Math.min(best.length, limit - 1);
    for (; slot > 0 && follows(columns, best[slot - 1], row); slot--) best[slot] = best[slot - 1];
    best[slot] = row;
  }
  return best;
}
