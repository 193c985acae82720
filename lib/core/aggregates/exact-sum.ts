// A sum of decimals with no rounding. This is the plain version; fast/decimal-sum.ts is the tuned one.
import { type Exact, toAmount } from "../values/amount.js";
import type { Fraction } from "./fraction.js";

/**
 * How many digits are kept on either side of the decimal point.
 * Without a limit, the short text `"1e999999999"` would need a billion digits.
 */
export const MAX_PLACES = 400;

/** Whether an exact sum can take this amount. It cannot take an infinity, or an amount far beyond any number. */
export function fitsExactSum(amount: Exact): boolean {
  return typeof amount === "number" ? Number.isFinite(amount) : amount.exponent <= MAX_PLACES;
}

/**
 * Writes `units / 10 ** places` as plain decimal text. A zero has no sign.
 *
 * @param units - A bigint or a safe integer.
 * @param leastPlaces - Zeros are appended if the text would have fewer decimal places than this.
 */
export function unitsToText(units: bigint | number, places: number, leastPlaces: number): string {
  const sign = units < 0 ? "-" : "";
  const digits = String(units < 0 ? -units : units).padStart(places + 1, "0");
  const point = digits.length - places;
  const whole = digits.slice(0, point);
  const fraction = digits.slice(point).padEnd(leastPlaces, "0");
  return fraction === "" ? `${sign}${whole}` : `${sign}${whole}.${fraction}`;
}

/** Holds the sum as a bigint and a count of decimal places: 12.50 is 1250 units with 2 places. */
export class ExactSum {
  #units = 0n;
  #places = 0;

  /** Adds an amount that passes `fitsExactSum`. Any digits beyond `MAX_PLACES` decimal places are dropped. */
  add(amount: Exact): void {
    const { sign, digits, exponent } = typeof amount === "number" ? toAmount(String(amount)) : amount;
    const kept = digits.slice(0, Math.max(exponent + MAX_PLACES, 0));
    if (kept !== "") this.addUnits(BigInt(sign) * BigInt(kept), kept.length - exponent);
  }

  /** Adds `units / 10 ** places`. */
  addUnits(units: bigint, places: number): void {
    if (places > this.#places) {
      this.#units *= 10n ** BigInt(places - this.#places);
      this.#places = places;
    }
    this.#units += places === this.#places ? units : units * 10n ** BigInt(this.#places - places);
  }

  /** Adds what another sum holds. */
  merge(other: ExactSum): void {
    this.addUnits(other.#units, other.#places);
  }

  /** The exact sum. */
  toFraction(): Fraction {
    return { numerator: this.#units, denominator: 10n ** BigInt(this.#places) };
  }

  /** The sum as plain decimal text, with at least this many decimal places. */
  toText(leastPlaces: number): string {
    return unitsToText(this.#units, this.#places, leastPlaces);
  }

  /** The number that is nearest to the sum. */
  toNumber(): number {
    return Number(`${this.#units}e-${this.#places}`);
  }
}
