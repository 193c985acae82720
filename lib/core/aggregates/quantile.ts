// Quantiles, of which the median is one.
import { compareExact, type Exact, nearestNumber } from "../values/amount.js";
import type { Aggregate } from "./aggregate.js";
import { fitsExactSum } from "./exact-sum.js";
import { DecimalSum } from "./fast/decimal-sum.js";
import { joinSeries, type Series, summandAsExact, toSummand } from "./summand.js";

/** The share of the values that lie below the median. */
export const MEDIAN = 0.5;

/** The number that lies `share` of the way from `low` to `high`. */
function interpolate(low: number, high: number, share: number): number {
  if (low === high) return low;
  const gap = high - low;
  // The gap between two very large numbers can overflow, although every number between them is finite.
  return Number.isFinite(gap) ? low + gap * share : low * (1 - share) + high * share;
}

/** The average of two decimals, rounded only once. */
function halfway(low: Exact, high: Exact): number {
  const sum = new DecimalSum();
  sum.add(low);
  sum.add(high);
  return sum.dividedBy(2);
}

/** Sorts a copy. A typed array sorts numbers much faster than a comparator does. */
function inOrder(amounts: readonly Exact[]): ArrayLike<Exact> {
  const areNumbers = amounts.every((amount) => typeof amount === "number");
  return areNumbers ? new Float64Array(amounts).sort() : [...amounts].sort(compareExact);
}

/**
 * The number below which `share` of the values lie, where `share` is from 0 to 1.
 * A place between two values is interpolated, as SQL's `percentile_cont` does.
 */
export class Quantile implements Aggregate {
  readonly #method: string;
  readonly #share: number;
  readonly #amounts: Exact[] = [];
  /** Whether any value is numeric text, a decimal or a bigint, whose digits are exact. */
  #hasDecimals = false;
  #series: Series = "undecided";

  constructor(method: string, share: number) {
    this.#method = method;
    this.#share = share;
  }

  add(value: unknown, at: number): void {
    const summand = toSummand(this.#method, value, at);
    if (summand === undefined) return;
    this.#series = joinSeries(this.#method, this.#series, summand, value, at);
    if (typeof summand !== "number") this.#hasDecimals = true;
    this.#amounts.push(summandAsExact(summand));
  }

  /** `undefined` if there are no values. */
  result(): number | undefined {
    if (this.#amounts.length === 0) return undefined;
    const sorted = inOrder(this.#amounts);
    const place = (sorted.length - 1) * this.#share;
    const low = sorted[Math.floor(place)];
    const high = sorted[Math.ceil(place)];
    const share = place % 1;
    const isAverageOfDecimals = share === 0.5 && this.#hasDecimals && fitsExactSum(low) && fitsExactSum(high);
    return isAverageOfDecimals
      ? halfway(low, high)
      : interpolate(nearestNumber(low), nearestNumber(high), share);
  }
}
