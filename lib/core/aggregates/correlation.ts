// Pearson's correlation coefficient, in one pass, by Welford's method.
import type { Pair } from "../basics/kinds.js";
import type { Aggregate } from "./aggregate.js";
import { differenceOf } from "./difference.js";
import { joinSeries, type Series, type Summand, summandAsNumber, toSummand } from "./summand.js";

/** The largest power of two that a number can hold. */
const LARGEST_UNIT = 2 ** 1023;

/**
 * The values of one of the two accessors. Moving or scaling a side does not change the coefficient, so it does both:
 * - Each value is measured from the first one, so that large values that lie close together lose no precision.
 *   The distances of a constant side are then all exactly 0.
 * - Distances are counted in a unit about as large as the largest of them, so that their squares neither overflow nor
 *   vanish. The unit is a power of two, by which a number can be divided without rounding.
 */
class Side {
  unit = Number.MIN_VALUE;
  /** The sum of the squared differences from the mean, in square units. */
  squares = 0;
  /** The mean of the distances from `#origin`, in units. */
  #mean = 0;
  #origin: Summand | undefined;
  #series: Series = "undecided";

  /** Throws if the side would hold both bigints and other numbers. */
  checkKind(method: string, summand: Summand, value: unknown, at: number): void {
    this.#series = joinSeries(method, this.#series, summand, value, at);
  }

  /**
   * Adds a value, which may make the unit grow.
   *
   * @param count - The number of values, including this one.
   * @returns How far the value is from the mean of the earlier ones, in units.
   */
  add(summand: Summand, count: number): number {
    this.#origin ??= summand;
    const distance = differenceOf(summand, this.#origin);
    if (Math.abs(distance) > this.unit) this.#growUnitTo(Math.abs(distance));
    // The distance between two finite numbers can overflow, as that between 1e308 and -1e308 does.
    const inUnits = Number.isFinite(distance)
      ? distance / this.unit
      : summandAsNumber(summand) / this.unit - summandAsNumber(this.#origin) / this.unit;

    const fromOldMean = inUnits - this.#mean;
    this.#mean += fromOldMean / count;
    this.squares += fromOldMean * fromOldMean * weightOf(count);
    return fromOldMean;
  }

  #growUnitTo(size: number): void {
    const unit = Math.min(2 ** Math.ceil(Math.log2(size)), LARGEST_UNIT);
    const ratio = this.unit / unit;
    this.#mean *= ratio;
    this.squares *= ratio * ratio;
    this.unit = unit;
  }
}

/** Corrects a product of differences from the old means, since the value number `count` moves the means. */
function weightOf(count: number): number {
  return (count - 1) / count;
}

/** It is given pairs of values, and skips a pair in which either is missing or blank. */
export class Correlation implements Aggregate {
  readonly #method: string;
  readonly #x = new Side();
  readonly #y = new Side();
  #count = 0;
  /** The sum of the products of the two sides' differences from their means, in the units of the sides. */
  #products = 0;

  constructor(method: string) {
    this.#method = method;
  }

  add(pair: unknown, at: number): void {
    const [xValue, yValue] = pair as Pair;
    const x = toSummand(this.#method, xValue, at);
    const y = toSummand(this.#method, yValue, at);
    if (x === undefined || y === undefined) return;
    this.#x.checkKind(this.#method, x, xValue, at);
    this.#y.checkKind(this.#method, y, yValue, at);

    const oldXUnit = this.#x.unit;
    const oldYUnit = this.#y.unit;
    this.#count++;
    const xFromMean = this.#x.add(x, this.#count);
    const yFromMean = this.#y.add(y, this.#count);
    this.#products *= (oldXUnit / this.#x.unit) * (oldYUnit / this.#y.unit);
    this.#products += xFromMean * yFromMean * weightOf(this.#count);
  }

  /** `undefined` with fewer than two pairs, if a side is constant, or if a value is infinite. */
  result(): number | undefined {
    // Each of those cases makes this 0 / 0 or another NaN.
    const coefficient = this.#products / Math.sqrt(this.#x.squares * this.#y.squares);
    if (Number.isNaN(coefficient)) return undefined;
    // Rounding can take a perfect correlation just beyond 1 or -1.
    return Math.max(-1, Math.min(coefficient, 1));
  }
}
