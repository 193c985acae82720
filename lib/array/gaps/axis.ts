// What all the kinds of axis have in common. An axis is made in three stages, so that `fillGaps` can refuse a bad
// argument before it reads a row, and a huge result before it builds anything big:
//
// 1. An `AxisPlan` is made from the argument alone.
// 2. An `AxisDraft` has seen the rows, and knows roughly how long the axis is.
// 3. An `Axis` knows its exact size, and the position of each row.
import { describe, mismatch } from "../../core/basics/errors.js";
import type { Column } from "./column.js";

/** The name that errors start with. */
export const METHOD = "fillGaps";

/** The position of a value that a list does not hold. A row with such a value is left out. */
export const OFF_AXIS = -1;

/** The values that one field goes through, in order. */
export interface Axis {
  /** How many values the axis has. */
  readonly size: number;
  /** For each id of the column, the position of that value on the axis, or `OFF_AXIS`. */
  readonly positions: ArrayLike<number>;
  /** Returns the values in order. It may have to build them, so check `size` against the limit first. */
  listValues(): readonly unknown[];
}

/** An axis whose costly work has not been done yet. */
export interface AxisDraft {
  /** A lower bound on the size of the axis. It is 0 only if the axis is empty. */
  readonly leastSize: number;
  finish(): Axis;
}

/** Drafts an axis from the values that the rows have in its field. */
export type AxisPlan = (column: Column) => AxisDraft;

/** Returns the draft of an axis that was cheap enough to make at once. */
export function toDraft(axis: Axis): AxisDraft {
  return { leastSize: axis.size, finish: () => axis };
}

/** The plan for `"seen"`. The ids of a column are in first-seen order, so each id is its own position. */
export function draftSeenAxis({ values }: Column): AxisDraft {
  return toDraft({ size: values.length, positions: values.map((_, id) => id), listValues: () => values });
}

/** Returns the error for the value with this id. It names the axis, and the first row that has the value. */
export function valueError(column: Column, id: number, expected: string, hint: string): TypeError {
  return mismatch(METHOD, `${expected} on the axis ${describe(column.name)}`, column.values[id], {
    at: column.firstRows[id],
    hint,
  });
}
