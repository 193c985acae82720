// Values as numbers.
import { isObject } from "../basics/kinds.js";
import { Amount, type Exact, parseExact, exactOfBigint } from "./amount.js";
import { meaningOf, primitiveOf } from "./meaning.js";
import { INSTANT, millisecondsOf, Time } from "./time.js";

function numberInPrimitive(value: unknown): Exact | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "string") return parseExact(value);
  return typeof value === "bigint" ? exactOfBigint(value) : undefined;
}

/**
 * The amount in a number, bigint, boolean, numeric text or decimal, or in what `valueOf()` gives; an instant's
 * milliseconds. `undefined` if there is none, and `NaN` for an object that is missing.
 */
export function toNumber(value: unknown): Exact | undefined {
  if (!isObject(value)) return typeof value === "boolean" ? Number(value) : numberInPrimitive(value);
  const meaning = meaningOf(value);
  if (meaning === undefined) return numberInPrimitive(primitiveOf(value));
  if (meaning instanceof Time) return meaning.scale === INSTANT ? millisecondsOf(meaning) : undefined;
  return typeof meaning === "number" || meaning instanceof Amount ? meaning : undefined;
}
