// The standard deviation.
import type { Aggregate } from "./aggregate.js";
import { differenceOf } from "./difference.js";
import { joinSeries, type Series, type Summand, toSummand } from "./summand.js";

/**
 * The sample standard deviation, in one pass, by Welford's method.
 * Each value is measured from the first one, so that large values that lie close together lose no precision.
 */
export class Deviation implements Aggregate {
  readonly #method: string;
  #series: Series = "undecided";
  #origin: Summand | undefined;
  #count = 0;
  /** The mean of the differences between each value and `#origin`, which is the first value. */
  #mean = 0;
  /** The sum of the squared differences from the mean. */
  #squares = 0;

  constructor(method: string) {
    this.#method = method;
  }

  add(value: unknown, at: number): void {
    const summand = toSummand(this.#method, value, at);
    if (summand === undefined) return;
    this.#series = joinSeries(this.#method, this.#series, summand, value, at);
    this.#origin ??= summand;

    const distance = differenceOf(summand, this.#origin);
    const fromOldMean = distance - this.#mean;
    this.#count++;
    this.#mean += fromOldMean / this.#count;
    this.#squares += fromOldMean * (distance - this.#mean);
  }

  /** `undefined` with fewer than two values. */
  result(): number | undefined {
    return this.#count < 2 ? undefined : Math.sqrt(this.#squares / (this.#count - 1));
  }
}
