// Reading the arguments of `pivotBy`. All are checked before any row is read.
import { itself, toGetter } from "../core/arguments/accessor.js";
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { type Guard, unguarded } from "../core/arguments/guard.js";
import { forEachItem } from "../core/arguments/items.js";
import { checkOptions } from "../core/arguments/options.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { isIterable, isPlainObject } from "../core/basics/kinds.js";
import { type Columns, ListedColumns, SeenColumns } from "./pivot-columns.js";
import { type GroupKey, type Plan, planGroups } from "./plan.js";
import { readSummary, type Summary } from "./read-summary.js";

const METHOD = "pivotBy";

/** The arguments of a call of `pivotBy`, checked and ready to run. */
export interface PivotPlan {
  /** What an error message starts with. */
  readonly method: string;
  /** Finds the groups, which become the rows of the table. */
  readonly groups: Plan;
  /** Reads from a row the value that chooses its column. */
  readonly getColumn: Getter;
  /** Makes the columns of one table. A query needs new ones for each pass. */
  readonly createColumns: () => Columns;
  readonly summary: Summary;
  /** Makes the value of one cell that has no rows. */
  readonly createEmptyCell: () => unknown;
}

/** Reads the arguments of `pivotBy`. */
export function planPivotBy(args: unknown[], guard: Guard = unguarded): PivotPlan {
  const [keys, column, givenSummary, givenOptions, extra] = args;
  if (extra !== undefined) throw extraArgumentError(METHOD, extra, 4);

  const groups = planGroups(METHOD, keys, guard);
  const getColumn = guard(METHOD, toGetter(METHOD, column), column);
  const summary = readCellSummary(givenSummary, guard);
  const options = checkOptions(METHOD, givenOptions, ["columns", "fill"]);
  const createColumns = readColumns(options.columns, groups.keys);

  // `undefined` is a value that a caller may want in a cell, so `fill: undefined` does not count as left out.
  const { fill } = options;
  // Each empty cell has a state of its own, so that the cells of a `list` do not share one array.
  const createEmptyCell = Object.hasOwn(options, "fill") ? () => fill : () => summary.createState().result();
  return { method: METHOD, groups, getColumn, createColumns, summary, createEmptyCell };
}

function readCellSummary(given: unknown, guard: Guard): Summary {
  if (isPlainObject(given) && given.pivot !== undefined) {
    throw mismatch(METHOD, 'no "pivot" in the summary', given.pivot, {
      hint: "The second argument chooses the column. To split by another value too, add it to the keys.",
    });
  }
  // The guard of an async query refuses an async function anywhere in the summary.
  guard(METHOD, itself, given);
  return readSummary(given, { method: METHOD, takesPerRow: false, guard });
}

/** Reads the option `columns`. The list is read here, once, so it may be a one-shot iterator. */
function readColumns(given: unknown, keys: readonly GroupKey[]): () => Columns {
  if (given === undefined) return () => new SeenColumns(METHOD, keys);
  if (!isIterable(given)) throw mismatch(METHOD, '"columns" to be an array or other iterable', given);

  // The listed values are named, checked and freed of duplicates just as the values of rows are.
  const listed = new SeenColumns(`${METHOD}: "columns"`, keys);
  forEachItem(METHOD, given, (value, at) => listed.idOf(value, at));
  return () => new ListedColumns(METHOD, listed.names);
}
