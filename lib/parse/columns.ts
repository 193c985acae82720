// Reads the first argument of `parseFields`, which says what each field of the result is, and where it comes from.
import { refusePromise } from "../core/arguments/cast.js";
import { checkOptions } from "../core/arguments/options.js";
import { refuseAsync } from "../core/arguments/validate.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { type Callback, isFunction, isPlainObject } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { isMissing } from "../core/values/meaning.js";
import { type Kind, KINDS, readTextCell } from "./kinds.js";
import type { KindName } from "./parse-types.js";
import { Refusal } from "./refusal.js";
import { checkChoice } from "./settings.js";

/** One field of the parsed row. */
export interface Column {
  /** The name of the field in the result. */
  readonly field: string;
  /** The name to look for in each row. An index is a string here, as it is among the keys of an array. */
  readonly from: string;
  readonly read: Kind;
  readonly isRequired: boolean;
}

const COLUMN_OPTIONS = ["as", "from", "required"] as const;

/** Returns the kind for a user's function. Whatever the function throws passes through untouched. */
function toCustomKind(convert: Callback, subject: string): Kind {
  refuseAsync("parseFields", convert);
  const expected = `the function of ${subject} to answer at once`;

  return (cell) => {
    const text = readTextCell(cell);
    if (text instanceof Refusal) return text;
    const result = convert(text);
    refusePromise("parseFields", expected, result);
    return isMissing(result) ? undefined : result;
  };
}

function toKind(kind: unknown, subject: string): Kind {
  if (isFunction(kind)) return toCustomKind(kind, subject);
  if (typeof kind === "string" && Object.hasOwn(KINDS, kind)) return KINDS[kind as KindName];
  const names = Object.keys(KINDS).join(", ");
  throw mismatch("parseFields", `a kind (${names}) or a function for ${subject}`, kind);
}

function checkFrom(from: unknown, subject: string): string {
  if (typeof from === "string") return from;
  if (typeof from === "number" && Number.isSafeInteger(from) && from >= 0) return String(from);
  throw mismatch("parseFields", `a column's name or index for the option "from" of ${subject}`, from);
}

function toColumn(field: PropertyKey, given: unknown): Column {
  if (typeof field !== "string") throw mismatch("parseFields", "a string as the name of a field", field);
  const subject = `the field ${describe(field)}`;
  const options = isPlainObject(given) ? given : { as: given };
  const { as, from = field, required } = checkOptions("parseFields", options, COLUMN_OPTIONS);
  return {
    field,
    from: checkFrom(from, subject),
    read: toKind(as, subject),
    isRequired: checkChoice(`the option "required" of ${subject}`, required, [true, false]) ?? false,
  };
}

/**
 * Checks the columns that the user gave, and returns them in order.
 *
 * @throws TypeError for an unknown kind or option, and for an async function.
 */
export function toColumns(given: unknown): Column[] {
  if (!isPlainObject(given)) {
    throw mismatch("parseFields", 'an object of fields and their kinds, such as { price: "number" }', given);
  }
  return ownKeysOf(given).map((field) => toColumn(field, given[field]));
}
