// Reads one cell: decides whether it is missing, hands it to its column's kind, and turns a refusal into an error.
import { castError } from "../core/arguments/cast.js";
import { describe } from "../core/basics/errors.js";
import { isMissing } from "../core/values/meaning.js";
import type { Column } from "./columns.js";
import { printedNumberOf } from "./kinds.js";
import { isUsualMissingWord } from "./missing-words.js";
import { Refusal } from "./refusal.js";
import type { Settings } from "./settings.js";

const REQUIRED = new Refusal(
  "a value",
  "If this row is not data, such as a totals row, leave it out before parsing. " +
    'If the field may be empty, remove its option "required".',
);

/** A bigint this large is shown as text in an error, because text is cut short. */
const HUGE_BIGINT = 10n ** 60n;

/** Whether a cell is missing whatever its column's kind. Text has been trimmed. */
function isAlwaysMissing(cell: unknown, { isListedAsMissing }: Settings): boolean {
  if (typeof cell === "string") return cell === "" || isListedAsMissing(cell);
  if (isMissing(cell)) return true;
  const printed = printedNumberOf(cell);
  return printed !== undefined && isListedAsMissing(printed);
}

function readOptionalCell(given: unknown, { read }: Column, settings: Settings): unknown {
  const cell = typeof given === "string" ? given.trim() : given;
  if (isAlwaysMissing(cell, settings)) return undefined;
  const value = read(cell, settings);
  // A word such as "NA" is missing only where it cannot be read. As text it is kept, since it is also Namibia.
  const isWordForNothing = value instanceof Refusal && typeof cell === "string" && isUsualMissingWord(cell);
  return isWordForNothing ? undefined : value;
}

/** Returns the value of a cell, `undefined` for a missing cell of a field that is not required, or a `Refusal`. */
export function readCell(cell: unknown, column: Column, settings: Settings): unknown {
  const value = readOptionalCell(cell, column, settings);
  return value === undefined && column.isRequired ? REQUIRED : value;
}

/** Where a cell is: the field that it was read for, the name of its column in the row, and the row's index. */
interface CellPlace {
  readonly field: string;
  readonly source: string | undefined;
  readonly at: number | undefined;
}

/** Returns the `CastError` for a cell that was refused. */
export function cellError(cell: unknown, refusal: Refusal, { field, source, at }: CellPlace): TypeError {
  const column = source === field ? "" : ` (column ${describe(source)})`;
  const expected = `the field ${describe(field)}${column} to hold ${refusal.expected}`;
  const isHuge = typeof cell === "bigint" && (cell > HUGE_BIGINT || cell < -HUGE_BIGINT);
  return castError("parseFields", expected, isHuge ? String(cell) : cell, { at, hint: refusal.hint });
}
