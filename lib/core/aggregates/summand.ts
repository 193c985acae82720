// Which values count as numbers in a sum, and so in an average, a median and a deviation.
import { mismatch } from "../basics/errors.js";
import { isBlank, isNullish, isObject } from "../basics/kinds.js";
import { Amount, type Exact, parseExact, nearestNumber } from "../values/amount.js";
import { isMissingMeaning, meaningOf, primitiveOf } from "../values/meaning.js";
import { Time } from "../values/time.js";

/** A number, which is `NaN` for a value to skip; a bigint; or the amount in numeric text or a decimal. */
export type Summand = number | bigint | { readonly exact: Exact };

export function toSummand(method: string, value: unknown, at: number): Summand {
  if (isNullish(value) || isBlank(value)) return NaN;
  if (typeof value === "boolean") return Number(value);
  let plain: unknown = value;
  if (isObject(value)) {
    const meaning = meaningOf(value);
    if (isMissingMeaning(meaning)) return NaN;
    if (typeof meaning === "number" || meaning instanceof Amount) return { exact: meaning };
    if (meaning instanceof Time && meaning.isNumeric) return meaning.milliseconds;
    if (meaning === undefined) plain = primitiveOf(value);
  }
  if (typeof plain === "number" || typeof plain === "bigint") return plain;
  const exact = typeof plain === "string" ? parseExact(plain) : undefined;
  if (exact !== undefined) return { exact };
  throw mismatch(method, "a number or numeric text", value, { at });
}

export function refuseMix(method: string, value: unknown, at: number): never {
  throw mismatch(method, "all bigints or all numbers", value, { at });
}

/** Reads summands as plain numbers, with `NaN` for a value to skip. */
export function toNumberReader(method: string): (value: unknown, at: number) => number {
  let areBigints: boolean | undefined;
  return (value, at) => {
    const summand = typeof value === "number" ? value : toSummand(method, value, at);
    if (summand !== summand) return NaN;
    const isBigint = typeof summand === "bigint";
    if (isBigint !== (areBigints ??= isBigint)) refuseMix(method, value, at);
    return typeof summand === "object" ? nearestNumber(summand.exact) : Number(summand);
  };
}
