// Reading a value of any kind as a number, for numeric sorts and checks.
import { isObject } from "../basics/kinds.js";
import { Amount, type Exact, exactOfBigint, parseExact } from "./amount.js";
import { meaningOf, primitiveOf } from "./meaning.js";
import { INSTANT, millisecondsOf, Time } from "./time.js";

function amountOfPrimitive(value: unknown): Exact | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "string") return parseExact(value);
  return typeof value === "bigint" ? exactOfBigint(value) : undefined;
}

/**
 * Returns the exact amount of a number, bigint, boolean, numeric string or decimal. An instant counts as its
 * milliseconds, and an object with no meaning counts as the result of its `valueOf()`.
 *
 * @returns `NaN` for `NaN` and for an object that is missing, such as an invalid `Date`. `undefined` for a value
 * that has no amount, which includes `null`, ids and calendar values.
 */
export function toNumber(value: unknown): Exact | undefined {
  if (typeof value === "boolean") return Number(value);
  if (!isObject(value)) return amountOfPrimitive(value);
  const meaning = meaningOf(value);
  if (meaning === undefined) return amountOfPrimitive(primitiveOf(value));
  if (meaning instanceof Time) return meaning.scale === INSTANT ? millisecondsOf(meaning) : undefined;
  return typeof meaning === "number" || meaning instanceof Amount ? meaning : undefined;
}
