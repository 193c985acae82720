// Reads the values that a form or a URL gives to the operators of `checkForm`. A request is untrusted, so every
// value is either plain data to compare with, or empty, or refused here, before any row is read.
import { describe, mismatch } from "../core/basics/errors.js";
import { isFunction, isIterable, isPlainObject, isRegExp } from "../core/basics/kinds.js";
import { isBytes, isPresent } from "../core/values/meaning.js";
import { toOperand } from "../core/values/operands.js";

/** Where in the checks a value is, for error messages. */
export interface ValuePlace {
  readonly field: PropertyKey;
  readonly operator: string;
}

const LIST_HINT = 'A parameter that is repeated gives a list. Only "in" takes a list, of single values.';

const NUMBERED_KEYS_HINT =
  "qs turns a list into an object with numbered keys once it is longer than the option arrayLimit, " +
  "which is 20 by default. Raise that limit, or read the list with URLSearchParams and getAll.";

function isList(value: unknown): value is Iterable<unknown> {
  return isIterable(value) && !isBytes(value);
}

function hasNumberedKeys(value: unknown): boolean {
  const keys = isPlainObject(value) ? Object.keys(value) : [];
  return keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
}

function refusal(value: unknown, { field, operator }: ValuePlace, hint?: string): TypeError {
  const expected = `text, a number, a boolean, a date or an id for "${operator}" of ${describe(field)}`;
  return mismatch("checkForm", expected, value, { hint });
}

/**
 * Returns a single value of a form, with text trimmed. It returns `undefined` if the value is missing, blank or an
 * empty list.
 *
 * @throws TypeError for a list with members, and for anything that cannot be compared, such as a plain object or a file.
 */
export function readFormValue(value: unknown, place: ValuePlace): unknown {
  if (!isPresent(value)) return undefined;
  if (typeof value === "string") return value.trim();
  if (isList(value)) {
    if ([...value].length === 0) return undefined;
    throw refusal(value, place, LIST_HINT);
  }
  // These are refused by their kind, since `toOperand` would call a `valueOf` that they bring along.
  const couldBeCheck = isPlainObject(value) || isFunction(value) || isRegExp(value);
  if (couldBeCheck || toOperand(value).kind === "incomparable") {
    throw refusal(value, place, hasNumberedKeys(value) ? NUMBERED_KEYS_HINT : undefined);
  }
  return value;
}

/** Returns the members for `in`, without duplicates and empty members. A single value is a list of one. */
export function readFormList(value: unknown, place: ValuePlace): unknown[] {
  const members = new Set<unknown>();
  for (const member of isList(value) ? value : [value]) members.add(readFormValue(member, place));
  members.delete(undefined);
  return [...members];
}
