// Quantiles, of which the median is one.
import type { Aggregate } from "./aggregate.js";
import { joinSeries, type Series, summandAsNumber, toSummand } from "./summand.js";

/** The share of the values that lie below the median. */
export const MEDIAN = 0.5;

/** The number that lies `share` of the way from `low` to `high`. */
function interpolate(low: number, high: number, share: number): number {
  if (low === high) return low;
  const gap = high - low;
  // The gap between two very large numbers can overflow, although every number between them is finite.
  return Number.isFinite(gap) ? low + gap * share : low * (1 - share) + high * share;
}

/**
 * The number below which `share` of the values lie, where `share` is from 0 to 1.
 * A place between two values is interpolated, as SQL's `percentile_cont` does.
 */
export class Quantile implements Aggregate {
  readonly #method: string;
  readonly #share: number;
  readonly #numbers: number[] = [];
  #series: Series = "undecided";

  constructor(method: string, share: number) {
    this.#method = method;
    this.#share = share;
  }

  add(value: unknown, at: number): void {
    const summand = toSummand(this.#method, value, at);
    if (summand === undefined) return;
    this.#series = joinSeries(this.#method, this.#series, summand, value, at);
    this.#numbers.push(summandAsNumber(summand));
  }

  /** `undefined` if there are no values. */
  result(): number | undefined {
    if (this.#numbers.length === 0) return undefined;
    const sorted = new Float64Array(this.#numbers).sort();
    const place = (sorted.length - 1) * this.#share;
    return interpolate(sorted[Math.floor(place)], sorted[Math.ceil(place)], place % 1);
  }
}
