// The tuned version of ExactSum. A bigint for every value is many times slower than a number, and most
// decimals are short, such as prices. So short decimals are added as safe integers, and only what outgrows
// those goes into an ExactSum.
import type { Exact } from "../../values/amount.js";
import { ExactSum, unitsToText } from "../exact-sum.js";
import { type Fraction, nearestQuotient } from "../fraction.js";

/** A decimal with up to this many digits fits in a safe integer. */
const MOST_DIGITS = 15;

/** Two integers below this limit still add up to a safe integer. */
const UNITS_LIMIT = 2 ** 52;

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const CODE_OF_MINUS = 45;
const CODE_OF_POINT = 46;
const CODE_OF_ZERO = 48;
const CODE_OF_NINE = 57;

/** An exact sum of decimals. It is `units / 10 ** places`, plus what `overflow` holds. */
export class DecimalSum {
  #units = 0;
  #places = 0;
  #overflow: ExactSum | undefined;

  /**
   * Adds text such as `"-12.50"`: an optional minus, up to fifteen digits, and an optional point.
   *
   * @returns `false`, having added nothing, for any other text.
   */
  addShortText(text: string): boolean {
    const { length } = text;
    if (length > MOST_DIGITS + "-.".length) return false;
    const isNegative = text.charCodeAt(0) === CODE_OF_MINUS;
    const start = isNegative ? 1 : 0;

    let units = 0;
    let point = -1;
    for (let index = start; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code >= CODE_OF_ZERO && code <= CODE_OF_NINE) units = units * 10 + (code - CODE_OF_ZERO);
      else if (code === CODE_OF_POINT && point < 0) point = index;
      else return false;
    }

    const hasPoint = point >= 0;
    const digits = length - start - (hasPoint ? 1 : 0);
    if (digits < 1 || digits > MOST_DIGITS) return false;
    this.#addUnits(isNegative ? -units : units, hasPoint ? length - 1 - point : 0);
    return true;
  }

  /** Adds an amount that passes `fitsExactSum`. */
  add(amount: Exact): void {
    const wasShort = typeof amount === "number" && this.addShortText(String(amount));
    if (!wasShort) this.#overflowSum().add(amount);
  }

  /** Adds what another sum holds. */
  merge(other: DecimalSum): void {
    this.#addUnits(other.#units, other.#places);
    if (other.#overflow) this.#overflowSum().merge(other.#overflow);
  }

  /** The exact sum. */
  toFraction(): Fraction {
    return this.#toExactSum().toFraction();
  }

  /** The sum as plain decimal text, with at least this many decimal places, and at least those of any short text. */
  toText(leastPlaces: number): string {
    if (this.#overflow) return this.#toExactSum().toText(leastPlaces);
    return unitsToText(this.#units, this.#places, leastPlaces);
  }

  /** The number that is nearest to the sum. */
  toNumber(): number {
    // Both operands are exact, so the division rounds only once.
    return this.#overflow ? this.#toExactSum().toNumber() : this.#units / POWERS_OF_TEN[this.#places];
  }

  /** The number that is nearest to the sum divided by `count`. */
  dividedBy(count: number): number {
    const divisor = POWERS_OF_TEN[this.#places] * count;
    const bothAreExact = !this.#overflow && Number.isSafeInteger(divisor);
    return bothAreExact ? this.#units / divisor : nearestQuotient(this.toFraction(), count);
  }

  #toExactSum(): ExactSum {
    const sum = new ExactSum();
    sum.addUnits(BigInt(this.#units), this.#places);
    if (this.#overflow) sum.merge(this.#overflow);
    return sum;
  }

  #addUnits(units: number, places: number): void {
    if (places > this.#places) this.#widenTo(places);
    const aligned = units * POWERS_OF_TEN[this.#places - places];
    if (Math.abs(aligned) >= UNITS_LIMIT) {
      this.#overflowSum().addUnits(BigInt(units), places);
      return;
    }
    this.#units += aligned;
    if (Math.abs(this.#units) >= UNITS_LIMIT) this.#moveUnitsToOverflow();
  }

  /** Holds the same sum with more decimal places. */
  #widenTo(places: number): void {
    const widened = this.#units * POWERS_OF_TEN[places - this.#places];
    if (Math.abs(widened) < UNITS_LIMIT) this.#units = widened;
    else this.#moveUnitsToOverflow();
    this.#places = places;
  }

  #moveUnitsToOverflow(): void {
    this.#overflowSum().addUnits(BigInt(this.#units), this.#places);
    this.#units = 0;
  }

  #overflowSum(): ExactSum {
    this.#overflow ??= new ExactSum();
    return this.#overflow;
  }
}
