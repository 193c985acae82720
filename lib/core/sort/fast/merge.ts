// A stable merge sort of row numbers. Unlike the built-in sort, it lets the engine inline the comparison.
import { type Column, follows } from "./columns.js";

/** Runs of this length are sorted by insertion before merging starts. */
const RUN = 6;

export function mergeSort(columns: readonly Column[]): number[] {
  const count = columns[0].keys.length;
  let rows = new Array<number>(count);
  for (let start = 0; start < count; start += RUN) {
    for (let row = start; row < start + RUN && row < count; row++) {
      let slot = row;
      for (; slot > start && follows(columns, rows[slot - 1], row); slot--) rows[slot] = rows[slot - 1];
      rows[slot] = row;
    }
  }

  let merged = new Array<number>(count);
  for (let width = RUN; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      merge(columns, rows, merged, start, Math.min(start + width, count), Math.min(start + 2 * width, count));
    }
    const spare = rows;
    rows = merged;
    merged = spare;
  }
  return rows;
}

function merge(
  columns: readonly Column[],
  from: number[],
  to: number[],
  start: number,
  middle: number,
  end: number,
): void {
  let left = start;
  let right = middle;
  let slot = start;
  const overlaps = middle < end && follows(columns, from[middle - 1], from[middle]);
  while (overlaps && left < middle && right < end) {
    to[slot++] = follows(columns, from[left], from[right]) ? from[right++] : from[left++];
  }
  while (left < middle) to[slot++] = from[left++];
  while (right < end) to[slot++] = from[right++];
}
