// Error messages. Each one names the method, what it expected, what it got, and where.
import { isArray, isFunction, isObject, tagOf } from "./kinds.js";

/** A string in a message is cut off after this many characters. */
const MAX_SHOWN_LENGTH = 60;

function describeString(text: string): string {
  const shown = text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
  return JSON.stringify(shown);
}

/**
 * Returns a short description of any value, such as `"abc"`, `5n` or `an object (Date)`.
 * It never shows the contents of an object or array, because they may be private or huge.
 */
export function describe(value: unknown): string {
  if (typeof value === "string") return describeString(value);
  if (typeof value === "bigint") return `${value}n`;
  if (isFunction(value)) return "a function";
  if (isArray(value)) return `an array of length ${value.length}`;
  if (!isObject(value)) return String(value);
  const tag = tagOf(value);
  return tag === "Object" ? "an object" : `an object (${tag})`;
}

/** Where an item is: its index in a list (a number), or its key in a record (a string). */
export type Place = number | string;

/** The optional parts of an error message. */
export interface Detail {
  /** Where the bad item is. It is left out when the fault is in an argument. */
  at?: Place | undefined;
  /** Advice on how to correct the call. It goes on a second line. */
  hint?: string | undefined;
}

function describePlace(at: Place): string {
  return typeof at === "number" ? `index ${describe(at)}` : `key ${describe(at)}`;
}

/**
 * Builds a message in the library's standard form. For example, `errorMessage("sum", "a number", "x", { at: 2 })`
 * returns `sum: expected a number, got "x" at index 2.`
 *
 * @param method - The name of the method that the user called.
 * @param expected - A phrase that can follow the word "expected".
 * @param got - The bad value itself, which is shown through {@link describe}.
 */
export function errorMessage(
  method: string,
  expected: string,
  got: unknown,
  { at, hint }: Detail = {},
): string {
  const place = at === undefined ? "" : ` at ${describePlace(at)}`;
  const message = `${method}: expected ${expected}, got ${describe(got)}${place}.`;
  return hint ? `${message}\n${hint}` : message;
}

/** Returns a `TypeError` with a message from {@link errorMessage}, for the caller to throw. */
export function mismatch(method: string, expected: string, got: unknown, detail?: Detail): TypeError {
  return new TypeError(errorMessage(method, expected, got, detail));
}
