import { isArray, isFunction, isObject, tagOf } from "./kinds.js";

/** A short description of any value. It shows no object's contents, which may be private or huge. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (isFunction(value)) return "a function";
  if (isArray(value)) return `an array of length ${value.length}`;
  if (!isObject(value)) return String(value);
  const tag = tagOf(value);
  return tag === "Object" ? "an object" : `an object (${tag})`;
}

/** Where a faulty item stands: its index, or its key in a record. */
export type Place = number | string;

export interface Detail {
  at?: Place | undefined;
  /** A second line that shows the way out. */
  hint?: string | undefined;
}

/** The one shape of our messages: the method, what it expected, what it got, and where. */
export function errorMessage(
  method: string,
  expected: string,
  got: unknown,
  { at, hint }: Detail = {},
): string {
  const place = at === undefined ? "" : ` at ${typeof at === "number" ? "index" : "key"} ${describe(at)}`;
  return `${method}: expected ${expected}, got ${describe(got)}${place}.${hint ? `\n${hint}` : ""}`;
}

export function mismatch(method: string, expected: string, got: unknown, detail?: Detail): TypeError {
  return new TypeError(errorMessage(method, expected, got, detail));
}
