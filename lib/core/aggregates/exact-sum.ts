// A sum of decimals with no rounding. A BigInt for every value would be many times slower, so short
// decimals are added as safe integers, and only what outgrows those becomes a BigInt.
import { type Amount, type Exact, toAmount } from "../values/amount.js";

/** Digits further from the point than this are not kept, so that `"1e999999999"` costs no more than its length. */
export const PLACES = 400;

/** Two of these still add up to a safe integer. */
const SMALL = 2 ** 52;
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export class ExactSum {
  /** The sum is `units / 10 ** scale + big / 10 ** bigScale`. */
  #units = 0;
  #scale = 0;
  #big = 0n;
  #bigScale = 0;

  /** Adds text of the form `-12.50` with up to fifteen digits. For any other text it only returns `false`. */
  addShort(text: string): boolean {
    const { length } = text;
    const start = text.charCodeAt(0) === 45 ? 1 : 0;
    if (length > 17) return false;
    let units = 0;
    let point = -1;
    for (let index = start; index < length; index++) {
      const digit = text.charCodeAt(index) - 48;
      if (digit >= 0 && digit <= 9) units = units * 10 + digit;
      else if (digit === -2 && point < 0) point = index;
      else return false;
    }
    const digits = length - start - (point < 0 ? 0 : 1);
    if (digits < 1 || digits > 15) return false;
    this.#addUnits(start ? -units : units, point < 0 ? 0 : length - 1 - point);
    return true;
  }

  /** The amount is finite, and below `10 ** PLACES`. */
  add(amount: Exact): void {
    if (typeof amount !== "number") this.#addAmount(amount);
    else if (!this.addShort(String(amount))) this.#addAmount(toAmount(String(amount)));
  }

  merge(other: ExactSum): void {
    this.#addUnits(other.#units, other.#scale);
    if (other.#big) this.#addBig(other.#big, other.#bigScale);
  }

  /** The nearest number. */
  result(): number {
    if (!this.#big) return this.#units / POWERS[this.#scale];
    this.#spill();
    return Number(`${this.#big}e-${this.#bigScale}`);
  }

  #addAmount({ sign, digits, exponent }: Amount): void {
    const kept = digits.slice(0, Math.max(exponent + PLACES, 0));
    if (kept) this.#addBig(BigInt(sign) * BigInt(kept), kept.length - exponent);
  }

  #addUnits(units: number, scale: number): void {
    if (scale > this.#scale) {
      const widened = this.#units * POWERS[scale - this.#scale];
      if (Math.abs(widened) < SMALL) this.#units = widened;
      else this.#spill();
      this.#scale = scale;
    }
    const aligned = units * POWERS[this.#scale - scale];
    if (Math.abs(aligned) >= SMALL) this.#addBig(BigInt(units), scale);
    else if (Math.abs((this.#units += aligned)) >= SMALL) this.#spill();
  }

  #spill(): void {
    this.#addBig(BigInt(this.#units), this.#scale);
    this.#units = 0;
  }

  #addBig(units: bigint, scale: number): void {
    if (scale > this.#bigScale) {
      this.#big *= 10n ** BigInt(scale - this.#bigScale);
      this.#bigScale = scale;
    }
    this.#big += scale === this.#bigScale ? units : units * 10n ** BigInt(this.#bigScale - scale);
  }
}
