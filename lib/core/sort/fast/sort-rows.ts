// Chooses the sort that suits the columns.
import { toCodes } from "./codes.js";
import type { Column } from "./columns.js";
import { mergeSort } from "./merge.js";
import { radixSort } from "./radix.js";

/** With fewer rows, setting up a radix sort costs more than it saves. */
export const RADIX_FROM = 400;

/** The row numbers in order. */
export function sortRows(columns: readonly Column[]): ArrayLike<number> {
  const codeColumns: Uint32Array[] = [];
  for (const column of columns) {
    const codes = column.keys.length >= RADIX_FROM && toCodes(column);
    if (!codes) return mergeSort(columns);
    codeColumns.unshift(...codes);
  }
  return radixSort(codeColumns);
}
