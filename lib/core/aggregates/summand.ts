// Which values count as numbers in a sum. An average, a median and a standard deviation take the same values.
import { mismatch } from "../basics/errors.js";
import { isBlank, isNullish, isObject } from "../basics/kinds.js";
import { Amount, type Exact, exactOfBigint, nearestNumber, parseExact } from "../values/amount.js";
import { isBsonNumber } from "../values/bson.js";
import { isMissingMeaning, meaningOf, primitiveOf } from "../values/meaning.js";
import { Time } from "../values/time.js";

/**
 * A value that can be added. The amount in numeric text or in a decimal object is wrapped as `{ exact }`,
 * because it is added in decimal, and a JavaScript number is added in binary.
 */
export type Summand = number | bigint | { readonly exact: Exact };

/**
 * Which kind of summand an aggregate has been given so far. Bigints cannot be mixed with other summands, and
 * `"numbers"` stands for all those others, including numeric text and decimals.
 *
 * The number 0 goes with both kinds, because it is what the sum of an empty list of bigints returns. So a series is
 * `"undecided"` until it has a summand other than the number 0.
 */
export type Series = "undecided" | "bigints" | "numbers";

const HINT_FOR_TEXT =
  'To read cells such as "1,210.10", "$7.50" and "n/a", pass the rows through parseFields first.';

function unlessNaN(number: number): number | undefined {
  return Number.isNaN(number) ? undefined : number;
}

/**
 * Reads a value as a summand.
 *
 * @returns `undefined` for a missing value or a blank string, which are skipped.
 * @throws A `TypeError` for a value that is not numeric.
 */
export function toSummand(method: string, value: unknown, at: number): Summand | undefined {
  return typeof value === "number" ? unlessNaN(value) : otherToSummand(method, value, at);
}

function otherToSummand(method: string, value: unknown, at: number): Summand | undefined {
  if (isNullish(value) || isBlank(value)) return undefined;
  if (typeof value === "boolean") return Number(value);

  let primitive: unknown = value;
  if (isObject(value)) {
    const meaning = meaningOf(value);
    if (isMissingMeaning(meaning)) return undefined;
    if (isBsonNumber(value)) return value.value;
    if (typeof meaning === "number" || meaning instanceof Amount) return { exact: meaning };
    if (meaning instanceof Time && meaning.isNumeric) return meaning.milliseconds;
    if (meaning === undefined) primitive = primitiveOf(value);
  }

  if (typeof primitive === "number") return unlessNaN(primitive);
  if (typeof primitive === "bigint") return primitive;
  const exact = typeof primitive === "string" ? parseExact(primitive) : undefined;
  if (exact !== undefined) return { exact };
  const hint = typeof value === "string" ? HINT_FOR_TEXT : undefined;
  throw mismatch(method, "a number or numeric text", value, { at, hint });
}

/**
 * Returns what a series holds once `summand`, which was read from `value`, has joined it.
 *
 * @throws A `TypeError` if the series would then hold both bigints and other summands.
 */
export function joinSeries(
  method: string,
  series: Series,
  summand: Summand,
  value: unknown,
  at: number,
): Series {
  if (summand === 0) return series;
  const own = typeof summand === "bigint" ? "bigints" : "numbers";
  if (series === own || series === "undecided") return own;
  throw mismatch(method, "all bigints or all numbers", value, { at });
}

/** The JavaScript number that is nearest to a summand. */
export function summandAsNumber(summand: Summand): number {
  return typeof summand === "object" ? nearestNumber(summand.exact) : Number(summand);
}

/** The amount that a summand stands for, with all its digits. A number counts as the decimal that it prints as. */
export function summandAsExact(summand: Summand): Exact {
  if (typeof summand === "bigint") return exactOfBigint(summand);
  return typeof summand === "object" ? summand.exact : summand;
}
