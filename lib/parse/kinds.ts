// The kinds of column, and how each reads a cell. A cell is usually text, but JSON, spreadsheet readers and models
// also deliver numbers, booleans and instants.
import { isObject } from "../core/basics/kinds.js";
import { Amount } from "../core/values/amount.js";
import { parseBoolean } from "../core/values/booleans.js";
import { isBsonNumber } from "../core/values/bson.js";
import { meaningOf } from "../core/values/meaning.js";
import { normalize } from "../core/values/normalize.js";
import { textOf } from "../core/values/text.js";
import { readDate, readInstant } from "./dates.js";
import { readDecimal, readNumber } from "./numbers.js";
import type { KindName, KindResults } from "./parse-types.js";
import { Refusal } from "./refusal.js";
import type { Settings } from "./settings.js";

/** Reads a cell that is neither missing nor blank. Text has been trimmed. */
export type Kind<Result = unknown> = (cell: unknown, settings: Settings) => Result | Refusal;

const COMBINING_MARK = /\p{M}/u;

/** No word for a boolean is longer than "false". */
const MAX_BOOLEAN_LENGTH = 5;

/** Returns what a number, a bigint or a decimal prints as, and `undefined` for any other cell. */
export function printedNumberOf(cell: unknown): string | undefined {
  if (typeof cell === "number" || typeof cell === "bigint") return String(cell);
  if (!isObject(cell)) return undefined;
  const meaning = meaningOf(cell);
  return typeof meaning === "number" || meaning instanceof Amount ? textOf(cell) : undefined;
}

/** Reads a cell as the kind `"text"` does. */
export function readTextCell(cell: unknown): string | Refusal {
  if (typeof cell === "string") return COMBINING_MARK.test(cell) ? normalize(cell, "NFC") : cell;
  if (typeof cell === "boolean") return String(cell);
  // An id, such as an ObjectId, stands for its text.
  const meaning = isObject(cell) ? meaningOf(cell) : undefined;
  if (typeof meaning === "string") return meaning;
  return printedNumberOf(cell) ?? new Refusal("text, a number or a boolean");
}

function readDecimalCell(cell: unknown, { decimalMark }: Settings): string | Refusal {
  if (typeof cell === "string") return readDecimal(cell, decimalMark);
  const printed = printedNumberOf(cell);
  if (printed === undefined) return new Refusal("a number");
  if (printed.endsWith("Infinity")) return new Refusal("a finite number");
  // A number prints with a point, whatever mark the cells of text have.
  return readDecimal(printed, ".");
}

function readNumberCell(cell: unknown, settings: Settings): number | Refusal {
  if (typeof cell === "string") return readNumber(cell, settings.decimalMark);
  const value = isObject(cell) && isBsonNumber(cell) ? cell.value : cell;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  // A bigint or a decimal is written out in full, so that an integer which would change is refused.
  const decimal = readDecimalCell(value, settings);
  return decimal instanceof Refusal ? decimal : readNumber(decimal, ".");
}

function readBooleanCell(cell: unknown): boolean | Refusal {
  if (typeof cell === "boolean") return cell;
  const text = typeof cell === "string" ? cell : printedNumberOf(cell);
  const value = text !== undefined && text.length <= MAX_BOOLEAN_LENGTH ? parseBoolean(text) : undefined;
  if (value !== undefined) return value;
  return new Refusal(
    "a boolean, such as true, yes or 1",
    'If this cell means that there is no value, list it in the option "missing". ' +
      "To read other words for true and false, give the field a function in place of its kind.",
  );
}

/** The kinds that have a name. */
export const KINDS: { readonly [Name in KindName]: Kind<KindResults[Name]> } = {
  text: readTextCell,
  number: readNumberCell,
  decimal: readDecimalCell,
  boolean: readBooleanCell,
  date: (cell, { dates }) => readDate(cell, dates),
  instant: (cell, { dates }) => readInstant(cell, dates),
};
