// `parseFields`, which builds a function that turns a row of cells into a typed row.
import { toRowFunction } from "../core/arguments/accessor.js";
import { castError } from "../core/arguments/cast.js";
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { type AnyRecord, isObject } from "../core/basics/kinds.js";
import { fieldsOf, putField } from "../core/rows/copy.js";
import { cellError, readCell } from "./cells.js";
import { toColumns } from "./columns.js";
import { toColumnFinder } from "./find-columns.js";
import type { Columns, ColumnsParam, ParsedRow, ParseOptions } from "./parse-types.js";
import { Refusal } from "./refusal.js";
import { toSettings } from "./settings.js";

/**
 * Returns a function that turns a row of text cells, such as a CSV parser gives, into a row of numbers, dates and
 * booleans. A cell is read rightly or refused, and is never guessed. A missing cell becomes `undefined`.
 *
 * Each column is found by its exact name, or else without regard to case, spaces, `_` and `-`.
 *
 * @param columns - For each field of the result, its kind or `{ as: kind, from?, required? }`. A kind is `"text"`,
 * `"number"`, `"decimal"`, `"boolean"`, `"date"`, `"instant"`, or a function that converts the text of a cell.
 * @param options - `decimalMark`, `dateOrder`, `timeZone`, `missing` and `allowAbsent`.
 * @returns A function for `map`, `mapBy` or `select`. It returns a new object with only the fields that are named.
 * @throws TypeError for an unknown kind or option, and RangeError for an unknown time zone. The function that is
 * returned throws a `CastError` if a column is absent, a cell cannot be read, or a required cell is missing.
 * @example
 * const toSale = parseFields({ amount: "number", day: { from: "Sold On", as: "date" } });
 * toSale({ Amount: "$1,210.10", "Sold On": "5 Mar 2026" }); // => { amount: 1210.1, day: "2026-03-05" }
 * toSale({ Amount: "n/a", "Sold On": "" }); // => { amount: undefined, day: undefined }
 * toSale({ Amount: "7", "Sold On": "05/03/2026" }); // throws CastError
 * @see {@link fields} to pick and rename fields without converting them.
 */
export function parseFields<
  const C extends Columns,
  Mark extends string = string,
  Order extends string = string,
>(columns: ColumnsParam<C>, options?: ParseOptions<Mark, Order>): (row: object) => ParsedRow<C>;
export function parseFields(givenColumns: unknown, options?: unknown, extra?: unknown): unknown {
  if (extra !== undefined) throw extraArgumentError("parseFields", extra, 2);
  const columns = toColumns(givenColumns);
  const settings = toSettings(options);
  const findColumns = toColumnFinder(columns, settings.allowsAbsent);

  function parseRow(row: unknown, at: number | undefined): AnyRecord {
    if (!isObject(row)) throw castError("parseFields", "an object or an array as the row", row, { at });
    const cells = fieldsOf(row, "parseFields") as AnyRecord;
    const sources = findColumns(cells, at);
    const parsed: AnyRecord = {};
    columns.forEach((column, index) => {
      const source = sources[index];
      const cell = source === undefined ? undefined : cells[source];
      const value = readCell(cell, column, settings);
      if (value instanceof Refusal) throw cellError(cell, value, { field: column.field, source, at });
      putField(parsed, column.field, value);
    });
    return parsed;
  }

  return toRowFunction(parseRow);
}
