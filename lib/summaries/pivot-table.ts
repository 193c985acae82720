// The engine of `pivotBy`, for arrays and queries alike.
import type { AnyRecord } from "../core/basics/kinds.js";
import { refuseOverLimit } from "../core/basics/limit.js";
import { putField } from "../core/rows/copy.js";
import { PairTable } from "../core/values/fast/pair-table.js";
import { NOT_FOUND } from "../core/values/value-index.js";
import type { GroupStates } from "./group-states.js";
import { Grouper, TUNED_PARTS } from "./grouper.js";
import type { Columns } from "./pivot-columns.js";
import type { PivotPlan } from "./pivot-plan.js";
import { SKIP } from "./read-summary.js";

const FEWER_CELLS_HINT =
  'Each group has a cell in every column. List fewer in the option "columns", ' +
  "or use summarizeBy, which has a row only for each combination that occurs.";

/**
 * Takes rows one at a time. Its result has a row for each group, with a field for each column.
 *
 * Until then the table is sparse: it holds one state for each cell that has been given a row, and nothing for the
 * empty cells. So a table that is too large is refused before it takes up much memory.
 */
export class PivotTable {
  readonly #plan: PivotPlan;
  readonly #grouper: Grouper;
  readonly #columns: Columns;
  /** Maps the ids of a group and a column to the id of their cell. */
  readonly #cellIds = new PairTable();
  /** The states of the cells. To the summary, each cell is a group. */
  readonly #states: GroupStates;
  #groupCount = 0;

  constructor(plan: PivotPlan) {
    this.#plan = plan;
    this.#grouper = new Grouper(plan.groups);
    this.#columns = plan.createColumns();
    this.#states = TUNED_PARTS.createStates(plan.summary);
  }

  /** Adds the row with the index `at`. */
  add(row: unknown, at: number): void {
    const { method, getColumn, summary } = this.#plan;
    const group = this.#grouper.add(row, at);
    if (group === this.#groupCount) this.#groupCount++;
    const column = this.#columns.idOf(getColumn(row, at), at);
    refuseOverLimit(method, this.#groupCount * this.#columns.names.length, "cells", FEWER_CELLS_HINT);
    if (column === undefined) return;

    const value = summary.get(row, at);
    // A row that fails `where` has made its group and its column, but leaves its cell empty.
    if (value !== SKIP) this.#states.add(this.#cellFor(group, column), value, at);
  }

  /** A plain row for each group, with the keys and then the columns. */
  result(): AnyRecord[] {
    const { createEmptyCell } = this.#plan;
    const { names } = this.#columns;
    const rows = this.#grouper.rows();
    for (let group = 0; group < rows.length; group++) {
      for (let column = 0; column < names.length; column++) {
        const cell = this.#cellIds.get(group, column);
        const value = cell === NOT_FOUND ? createEmptyCell() : this.#states.resultOf(cell);
        putField(rows[group], names[column], value);
      }
    }
    return rows;
  }

  /** Returns the id of a cell. If the cell was empty, it gets an id and a state. */
  #cellFor(group: number, column: number): number {
    const nextId = this.#cellIds.size;
    const cell = this.#cellIds.getOrInsert(group, column, nextId);
    if (cell === nextId) this.#states.addGroup();
    return cell;
  }
}
