// Sums and averages.
import { type Exact, exactOfBigint, nearestNumber } from "../values/amount.js";
import type { Mergeable } from "./aggregate.js";
import { averageOfNumbers, fractionOfSum, HUGE } from "./average.js";
import { compensated, roundingErrorOf } from "./compensation.js";
import { fitsExactSum } from "./exact-sum.js";
import { DecimalSum } from "./fast/decimal-sum.js";
import { addFractions, nearestQuotient } from "./fraction.js";
import { joinSeries, type Series, toSummand } from "./summand.js";

/**
 * What a sum and an average both keep. Each kind of summand is added in the way that suits it: numbers with
 * compensation for rounding, and bigints and decimals exactly. The parts meet only in the result.
 *
 * The first five fields are public because the tuned loops in the `fast/` folders carry on from them.
 */
export abstract class Total implements Mergeable {
  /** How many values have been added. Skipped values do not count. */
  count = 0;
  /** The sum of the JavaScript numbers, as `+` gives it. */
  rounded = 0;
  /** What rounding has taken from `rounded`. */
  error = 0;
  series: Series = "undecided";
  /** The sum of the numeric text and the decimals, once there are any. */
  decimals: DecimalSum | undefined;
  protected bigints: bigint | undefined;
  readonly #method: string;

  constructor(method: string) {
    this.#method = method;
  }

  abstract result(): number | bigint | undefined;

  add(value: unknown, at: number): void {
    // Short numeric text, such as a price, can be added without a call to `toSummand`. The result is the same.
    if (typeof value === "string" && this.series === "numbers" && this.decimals?.addShortText(value)) {
      this.count++;
      return;
    }

    const summand = toSummand(this.#method, value, at);
    if (summand === undefined) return;
    this.series = joinSeries(this.#method, this.series, summand, value, at);
    this.count++;
    if (typeof summand === "number") this.addNumber(summand);
    else if (typeof summand === "bigint") this.#addBigint(summand);
    else this.addDecimal(summand.exact);
  }

  merge(later: Total): void {
    this.count += later.count;
    this.error += roundingErrorOf(this.rounded, later.rounded);
    this.error += later.error;
    this.rounded += later.rounded;
    if (later.series !== "undecided") this.series = later.series;
    if (later.bigints !== undefined) this.#addBigint(later.bigints);
    if (later.decimals) this.#decimalSum().merge(later.decimals);
  }

  protected addNumber(number: number): void {
    this.error += roundingErrorOf(this.rounded, number);
    this.rounded += number;
  }

  protected addDecimal(amount: Exact): void {
    if (fitsExactSum(amount)) this.#decimalSum().add(amount);
    else this.addNumber(nearestNumber(amount));
  }

  #addBigint(bigint: bigint): void {
    this.bigints = (this.bigints ?? 0n) + bigint;
  }

  #decimalSum(): DecimalSum {
    this.decimals ??= new DecimalSum();
    return this.decimals;
  }
}

/** A sum. It is a bigint if the values are bigints, and `0` if there are no values. */
export class SumState extends Total {
  result(): number | bigint {
    if (this.bigints !== undefined) return this.bigints;
    const decimals = this.decimals?.toNumber() ?? 0;
    return compensated(this.rounded + decimals, this.error + roundingErrorOf(this.rounded, decimals));
  }
}

/** An average: the number nearest to the sum divided by the count, or `undefined` if there are no values. */
export class AverageState extends Total {
  result(): number | undefined {
    const { count, rounded, error, bigints, decimals } = this;
    if (count === 0) return undefined;
    if (bigints !== undefined) return nearestQuotient({ numerator: bigints, denominator: 1n }, count);
    if (!Number.isFinite(rounded)) return rounded;
    if (!decimals) return averageOfNumbers(rounded, error, count);
    if (rounded === 0 && error === 0) return decimals.dividedBy(count);
    return nearestQuotient(addFractions(fractionOfSum(rounded, error), decimals.toFraction()), count);
  }

  protected override addNumber(number: number): void {
    // The average of huge numbers is finite, although their sum may overflow. So they go into the exact sum of the
    // decimals. A number of that size is always an integer, so `BigInt` loses nothing.
    const isHuge = Math.abs(number) >= HUGE && Number.isFinite(number);
    if (isHuge) this.addDecimal(exactOfBigint(BigInt(number)));
    else super.addNumber(number);
  }
}
