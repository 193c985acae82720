// Values as numbers.
import { isFunction, isObject } from "../basics/kinds.js";

export type Numeric = number | bigint;

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** What an object's `valueOf()` gives, with numeric text (a `Decimal`'s) as a number. */
export function primitiveOf(value: unknown): unknown {
  if (!isObject(value) || !isFunction(value.valueOf)) return value;
  const primitive: unknown = value.valueOf();
  return typeof primitive === "string" && DECIMAL.test(primitive) ? Number(primitive) : primitive;
}

/** The number in a number, bigint, numeric text or an object that stands for one; otherwise `undefined`. */
export function numberIn(value: unknown): Numeric | undefined {
  const primitive = primitiveOf(value);
  if (typeof primitive === "number" || typeof primitive === "bigint") return primitive;
  return typeof primitive === "string" && DECIMAL.test(primitive) ? Number(primitive) : undefined;
}

/** As `numberIn`, and booleans count as 0 and 1. */
export function toNumber(value: unknown): Numeric | undefined {
  return typeof value === "boolean" ? Number(value) : numberIn(value);
}
