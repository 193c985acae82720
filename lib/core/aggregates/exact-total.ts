// The sum with the option `exact`, whose result is decimal text.
import { errorMessage } from "../basics/errors.js";
import { isObject } from "../basics/kinds.js";
import { decimalPlacesIn, decimalPlacesOf, type Exact } from "../values/amount.js";
import { meaningOf, primitiveOf } from "../values/meaning.js";
import { textOf } from "../values/text.js";
import type { Mergeable } from "./aggregate.js";
import { fitsExactSum, MAX_PLACES } from "./exact-sum.js";
import { DecimalSum } from "./fast/decimal-sum.js";
import { summandAsExact, toSummand } from "./summand.js";

/** The text that a value holds its amount in, if it has any. Only such a value can print zeros after its last digit. */
function spellingOf(value: unknown): string | undefined {
  if (!isObject(value)) return typeof value === "string" ? value : undefined;
  if (meaningOf(value) === undefined) {
    const primitive = primitiveOf(value);
    return typeof primitive === "string" ? primitive : undefined;
  }
  // Unlike the other decimal classes, Decimal128 keeps 1.10 apart from 1.1.
  return value._bsontype === "Decimal128" ? textOf(value) : undefined;
}

/** How many decimal places a value prints with. `amount` is what the value stands for, and must be finite. */
function printedPlacesOf(value: unknown, amount: Exact): number {
  const spelling = spellingOf(value);
  return spelling === undefined ? decimalPlacesOf(amount) : decimalPlacesIn(spelling);
}

/** A sum with no rounding. Its result is text with the most decimal places that any of the values prints with. */
export class ExactTotal implements Mergeable {
  readonly #method: string;
  readonly #sum = new DecimalSum();
  /** The most decimal places of the values that were not short text. `#sum` counts the places of short text itself. */
  #places = 0;

  constructor(method: string) {
    this.#method = method;
  }

  add(value: unknown, at: number): void {
    // Most values are short, such as prices, and are added without being parsed twice. The result is the same.
    const text = typeof value === "number" ? String(value) : value;
    const wasShort = typeof text === "string" && this.#sum.addShortText(text);
    if (wasShort) return;

    const summand = toSummand(this.#method, value, at);
    if (summand === undefined) return;
    const amount = summandAsExact(summand);
    const places = fitsExactSum(amount) ? printedPlacesOf(value, amount) : Infinity;
    if (places > MAX_PLACES) {
      const expected = `a finite number with at most ${MAX_PLACES} digits on either side of the point`;
      throw new RangeError(errorMessage(this.#method, expected, value, { at }));
    }
    this.#sum.add(amount);
    this.#places = Math.max(this.#places, places);
  }

  merge(later: ExactTotal): void {
    this.#sum.merge(later.#sum);
    this.#places = Math.max(this.#places, later.#places);
  }

  /** `"0"` if there are no values. */
  result(): string {
    return this.#sum.toText(this.#places);
  }
}
