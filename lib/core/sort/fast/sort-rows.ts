// The tuned version of `plainSortRows`. It chooses between a radix sort and a merge sort.
import type { Column } from "../plain-sort.js";
import { toCodes } from "./codes.js";
import { mergeSort } from "./merge.js";
import { radixSort } from "./radix.js";

/** The least number of rows for a radix sort. With fewer, setting it up costs more than it saves. */
export const RADIX_FROM = 400;

/**
 * Returns the row numbers in sorted order. Rows that tie keep their order.
 * A radix sort is used if there are enough rows, and the keys of every column can be turned into integer codes.
 * That is so for a column of numbers, of strings or of times. Strings are first ranked, which text-ranks.ts does.
 *
 * @param columns - At least one column, with the most significant first.
 */
export function sortRows(columns: readonly Column[]): ArrayLike<number> {
  if (columns[0].keys.length < RADIX_FROM) return mergeSort(columns);
  const codeColumns: Uint32Array[] = [];
  for (const column of columns) {
    const codes = toCodes(column);
    if (codes === undefined) return mergeSort(columns);
    // The radix sort takes the least significant codes first.
    codeColumns.unshift(...codes);
  }
  return radixSort(codeColumns);
}
