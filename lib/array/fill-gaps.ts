// Adding the rows that a chart needs and the data lacks. The parts are in gaps/; start with gaps/axis.ts.
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { forEachItem } from "../core/arguments/items.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { checkRow, fieldsOf } from "../core/rows/copy.js";
import { readField, toPathRefusal } from "../core/rows/field-names.js";
import type { Items } from "../core/types/items.js";
import type { AnyAxes, AnyDefaults, CheckedAxes, CheckedDefaults } from "./gaps/argument-types.js";
import { readAxes, readDefaults } from "./gaps/arguments.js";
import { METHOD } from "./gaps/axis.js";
import { Column } from "./gaps/column.js";
import { type Default, fillGrid } from "./gaps/grid.js";
import type { Filled } from "./gaps/result-types.js";

const PATH_ADVICE =
  'Copy the value to a field of its own first, as in fields("*", { city: "address.city" }).';

/** Reads the items once. It adds the values of each row to the columns, and returns the rows. */
function readRows(items: Items<unknown>, columns: readonly Column[]): object[] {
  const names = columns.map((column) => column.name);
  const refusePaths = toPathRefusal(METHOD, names, PATH_ADVICE);
  const rows: object[] = [];
  forEachItem(METHOD, items, (item, at) => {
    const row = checkRow(METHOD, item, at);
    refusePaths(row, at);
    for (const column of columns) column.add(readField(row, column.name));
    rows.push(row);
  });
  return rows;
}

/** Lists the defaults of a new row. If `"*"` is among them, the fields keep the order that they have in the rows. */
function listDefaults(
  given: ReadonlyMap<PropertyKey, unknown>,
  rows: readonly object[],
  axisNames: readonly PropertyKey[],
): Default[] {
  if (!given.has("*")) return [...given];
  const names = new Set<PropertyKey>();
  for (const row of rows) {
    for (const name of ownKeysOf(fieldsOf(row, METHOD))) names.add(name);
  }
  for (const name of given.keys()) {
    if (name !== "*") names.add(name);
  }
  for (const name of axisNames) names.delete(name);
  return Array.from(names, (name) => [name, given.get(given.has(name) ? name : "*")]);
}

/**
 * Adds a row for each combination of keys that no row has, as a chart needs. Values match as the keys of
 * `summarizeBy` do, so `null`, `undefined` and `NaN` match each other.
 *
 * @param axes - An object from field names to the values that each field goes through:
 * - An array or other iterable gives exactly those values. A row with any other value is left out.
 * - `"seen"` gives the values that the rows have, in first-seen order.
 * - `{ every: "day" }`, or another unit of `period`, gives every label from the lowest in the rows to the highest.
 *   Hours and minutes also take a `step`. `{ every: 5 }` does the same for integers. Missing values come last.
 * @param defaults - The other fields of a new row. The name `"*"` stands for every other field that any row has.
 * A default is not copied, so all the new rows share an array or object that is given here.
 * @returns A new array that goes through the combinations in order, with the first axis changing slowest. For each
 * combination it has the rows that match, which are not copied, or else one new row.
 * @throws TypeError if a value could never be on its axis, such as a `Date` or a month among labels of days.
 * @throws RangeError if the call would make more than 5,000,000 new rows.
 * @example
 * fillGaps([{ day: "2026-03-01", n: 4 }, { day: "2026-03-03", n: 2 }], { day: { every: "day" } }, { n: 0 }); // => [{ day: "2026-03-01", n: 4 }, { day: "2026-03-02", n: 0 }, { day: "2026-03-03", n: 2 }]
 * @see {@link period} to label the rows, and {@link periods} to list the labels between two dates.
 */
export function fillGaps<
  T extends object,
  const A extends AnyAxes<T>,
  const D extends AnyDefaults<T> = Record<never, never>,
>(items: Items<T>, axes: CheckedAxes<T, A>, defaults?: CheckedDefaults<T, A, D>): Filled<T, A, D>[];
export function fillGaps(items: Items<unknown>, ...args: unknown[]): unknown {
  refuseExtraArguments(METHOD, args, 2);
  const plans = readAxes(args[0]);
  const axisNames = [...plans.keys()];
  const defaults = readDefaults(args[1], axisNames);

  const columns = axisNames.map((name) => new Column(name));
  const rows = readRows(items, columns);
  const drafts = [...plans.values()].map((plan, index) => plan(columns[index]));
  return fillGrid(rows, columns, drafts, listDefaults(defaults, rows, axisNames));
}
