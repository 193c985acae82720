// A stable, bottom-up merge sort of row numbers. It is faster than the built-in sort, because the engine can
// inline the comparison.
import type { Column } from "../plain-sort.js";
import { sortsAfter } from "./compare.js";

/** The length of the runs that are sorted by insertion before the merging starts. */
export const RUN_LENGTH = 6;

/** Returns the row numbers in sorted order. It accepts keys of every kind. */
export function mergeSort(columns: readonly Column[]): number[] {
  const count = columns[0].keys.length;
  let rows = sortedRuns(columns, count);
  let merged = new Array<number>(count);
  for (let width = RUN_LENGTH; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(start + 2 * width, count);
      mergeRuns(columns, rows, merged, start, middle, end);
    }
    const spare = rows;
    rows = merged;
    merged = spare;
  }
  return rows;
}

/** Returns the row numbers, with each run of `RUN_LENGTH` rows put in order by an insertion sort. */
function sortedRuns(columns: readonly Column[], count: number): number[] {
  const rows = new Array<number>(count);
  for (let start = 0; start < count; start += RUN_LENGTH) {
    const end = Math.min(start + RUN_LENGTH, count);
    for (let row = start; row < end; row++) {
      let place = row;
      while (place > start && sortsAfter(columns, rows[place - 1], row)) {
        rows[place] = rows[place - 1];
        place--;
      }
      rows[place] = row;
    }
  }
  return rows;
}

/**
 * Merges two sorted runs of `source` into the same places of `target`. The left run is from `start` up to `middle`,
 * and the right run, which may be empty, is from `middle` up to `end`. In a tie the left row goes first.
 */
function mergeRuns(
  columns: readonly Column[],
  source: number[],
  target: number[],
  start: number,
  middle: number,
  end: number,
): void {
  let left = start;
  let right = middle;
  let place = start;
  // If the left run ends no later than the right run starts, both are copied with no further comparison.
  const overlaps = middle < end && sortsAfter(columns, source[middle - 1], source[middle]);
  if (overlaps) {
    for (; left < middle && right < end; place++) {
      if (sortsAfter(columns, source[left], source[right])) {
        target[place] = source[right];
        right++;
      } else {
        target[place] = source[left];
        left++;
      }
    }
  }
  for (; left < middle; left++, place++) target[place] = source[left];
  for (; right < end; right++, place++) target[place] = source[right];
}
