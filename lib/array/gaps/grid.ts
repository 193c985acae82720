// Lays the rows out on the grid of all the combinations of the axes, and fills the empty cells.
//
// The cells are numbered in the order of the result (row-major order). With axes of 3 and 4 values, the cell for
// the positions 2 and 1 has the number 2 * 4 + 1.
import type { AnyRecord } from "../../core/basics/kinds.js";
import { refuseOverLimit } from "../../core/basics/limit.js";
import { putField } from "../../core/rows/copy.js";
import { type Axis, type AxisDraft, METHOD, OFF_AXIS } from "./axis.js";
import type { Column } from "./column.js";

/** Marks a cell with no rows, and the last row of a cell. */
const NO_ROW = -1;

const LIMIT_HINT = "Use fewer axes, shorter lists or a longer unit, and look for a stray value in the rows.";

/** Multiplies the sizes of the axes. The result stops growing where numbers stop being exact. */
function countCells(sizes: readonly number[]): number {
  if (sizes.includes(0)) return 0;
  const product = sizes.reduce((cells, size) => cells * size, 1);
  return Math.min(product, Number.MAX_SAFE_INTEGER);
}

/**
 * Finishes the axes one at a time, and throws as soon as there are sure to be too many new rows.
 *
 * @param mostFilled - An upper bound on the number of cells that have a row.
 */
function finishAxes(drafts: readonly AxisDraft[], mostFilled: number): Axis[] {
  const sizes = drafts.map((draft) => draft.leastSize);
  const refuseHugeGrid = (): void =>
    refuseOverLimit(METHOD, countCells(sizes) - mostFilled, "new rows", LIMIT_HINT);
  refuseHugeGrid();
  return drafts.map((draft, index) => {
    const axis = draft.finish();
    sizes[index] = axis.size;
    refuseHugeGrid();
    return axis;
  });
}

/** Returns the number of the cell of the row with the index `at`, or `OFF_AXIS` if the row is left out. */
function cellOf(columns: readonly Column[], axes: readonly Axis[], at: number): number {
  let cell = 0;
  for (let index = 0; index < axes.length; index++) {
    const { size, positions } = axes[index];
    const position = positions[columns[index].idsOfRows[at]];
    if (position === OFF_AXIS) return OFF_AXIS;
    cell = cell * size + position;
  }
  return cell;
}

/** The rows of each cell, as linked lists of their indexes. */
interface Cells {
  /** For each cell, its first row. */
  readonly firstRows: Int32Array;
  /** For each row, the next row of the same cell. */
  readonly nextRows: Int32Array;
  readonly emptyCount: number;
}

function placeRows(columns: readonly Column[], axes: readonly Axis[], rowCount: number): Cells {
  const firstRows = new Int32Array(countCells(axes.map((axis) => axis.size))).fill(NO_ROW);
  const nextRows = new Int32Array(rowCount);
  let emptyCount = firstRows.length;
  // Each row goes to the front of its list, so going backwards leaves the rows in their own order.
  for (let at = rowCount - 1; at >= 0; at--) {
    const cell = cellOf(columns, axes, at);
    if (cell === OFF_AXIS) continue;
    if (firstRows[cell] === NO_ROW) emptyCount--;
    nextRows[at] = firstRows[cell];
    firstRows[cell] = at;
  }
  return { firstRows, nextRows, emptyCount };
}

/** The name of a field of a new row, and its default. */
export type Default = readonly [name: PropertyKey, value: unknown];

/** Returns a function that makes the new row for an empty cell. */
function toRowMaker(
  columns: readonly Column[],
  axes: readonly Axis[],
  defaults: readonly Default[],
): (cell: number) => AnyRecord {
  const keys = axes.map((axis, index) => ({
    name: columns[index].name,
    values: axis.listValues(),
    // The axis moves on to its next value after this many cells.
    stride: countCells(axes.slice(index + 1).map(({ size }) => size)),
  }));

  return (cell) => {
    const row: AnyRecord = {};
    for (const { name, values, stride } of keys) {
      putField(row, name, values[Math.floor(cell / stride) % values.length]);
    }
    for (const [name, value] of defaults) putField(row, name, value);
    return row;
  };
}

/**
 * Returns the rows of each cell in turn, with a new row for each cell that has none.
 *
 * @param columns - The field of each axis, as read from `rows`.
 * @param drafts - The axes, in the same order.
 * @throws RangeError if there would be too many new rows, before it makes any.
 */
export function fillGrid(
  rows: readonly object[],
  columns: readonly Column[],
  drafts: readonly AxisDraft[],
  defaults: readonly Default[],
): object[] {
  const seenCombinations = countCells(columns.map((column) => column.values.length));
  const axes = finishAxes(drafts, Math.min(rows.length, seenCombinations));
  const { firstRows, nextRows, emptyCount } = placeRows(columns, axes, rows.length);
  refuseOverLimit(METHOD, emptyCount, "new rows", LIMIT_HINT);
  // If one axis is empty, the limit says nothing about the others, which may be too long to list.
  if (firstRows.length === 0) return [];

  const makeRow = toRowMaker(columns, axes, defaults);
  const filled: object[] = [];
  for (let cell = 0; cell < firstRows.length; cell++) {
    if (firstRows[cell] === NO_ROW) filled.push(makeRow(cell));
    for (let at = firstRows[cell]; at !== NO_ROW; at = nextRows[at]) filled.push(rows[at]);
  }
  return filled;
}
