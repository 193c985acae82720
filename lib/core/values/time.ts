// One representation for points in time, whichever library they come from. There are two kinds:
// - An instant is a moment on the world's time line, such as a `Date` or a Day.js value.
// - A calendar value is a date or a time of day with no time zone, such as a `Temporal.PlainDate`.
import { comparePrimitives, type Exact, parseExact } from "./amount.js";

/** The `scale` of every instant. Error messages show this text. */
export const INSTANT = "an instant";

/** A `Time` keeps whole milliseconds, and fewer than this many nanoseconds beside them. */
export const NANOSECONDS_PER_MILLISECOND = 1_000_000;

/** What a `Time` needs to know about the sort keys that it is ordered with. */
export interface SortColumn {
  /** Whether any of the keys is a `Time` that is not numeric, such as one from a `Date`. */
  readonly hasDates: boolean;
}

/** An instant or a calendar value, to the nanosecond. */
export class Time {
  // With `declare`, the compiler emits no field definitions. That matters when a sort makes a Time for each row.
  /**
   * `INSTANT`, or the tag of a calendar value's class, such as `"Temporal.PlainDate"`.
   * Two times can be compared only if they have the same scale.
   */
  declare readonly scale: string;
  /**
   * For an instant, the milliseconds since 1970, or `NaN` if the instant is invalid.
   * For a calendar value, a number that serves only to order it.
   */
  declare readonly milliseconds: number;
  /** The nanoseconds to add to `milliseconds`, from 0 to 999,999. */
  declare readonly nanoseconds: number;
  /**
   * Whether the original value may also be used as a number. That is so for Day.js, Moment and Luxon, whose
   * `valueOf()` returns the milliseconds. It is not so for a `Date`.
   */
  declare readonly isNumeric: boolean;
  /**
   * The column in which this time is a sort key, which `ColumnKinds.admit` sets. A numeric time sorts among the
   * instants if that column has dates, and otherwise among the numbers.
   */
  declare sortColumn: SortColumn | undefined;

  constructor(scale: string, milliseconds: number, nanoseconds = 0, options?: { isNumeric: boolean }) {
    this.scale = scale;
    this.milliseconds = milliseconds;
    this.nanoseconds = nanoseconds;
    this.isNumeric = options?.isNumeric ?? false;
  }
}

/** A comparator for two times of the same scale. */
export function compareTimes(a: Time, b: Time): number {
  return comparePrimitives(a.milliseconds, b.milliseconds) || a.nanoseconds - b.nanoseconds;
}

/** Returns an instant's exact milliseconds since 1970, with its nanoseconds as the fraction. */
export function millisecondsOf({ milliseconds, nanoseconds }: Time): Exact {
  if (nanoseconds === 0) return milliseconds;
  const epochNanoseconds = BigInt(milliseconds) * BigInt(NANOSECONDS_PER_MILLISECOND) + BigInt(nanoseconds);
  return parseExact(`${epochNanoseconds}e-6`) as Exact;
}

/** Returns the instant that is this many nanoseconds after the start of 1970. */
export function instantFromNanoseconds(epochNanoseconds: bigint): Time {
  const unit = BigInt(NANOSECONDS_PER_MILLISECOND);
  // Before 1970, `%` alone would give a negative remainder.
  const nanoseconds = ((epochNanoseconds % unit) + unit) % unit;
  return new Time(INSTANT, Number((epochNanoseconds - nanoseconds) / unit), Number(nanoseconds));
}

/** Returns the time that is `nanoseconds` after a whole number of `seconds`. */
export function timeFromSeconds(scale: string, seconds: number, nanoseconds: number): Time {
  const milliseconds = seconds * 1000 + Math.floor(nanoseconds / NANOSECONDS_PER_MILLISECOND);
  return new Time(scale, milliseconds, nanoseconds % NANOSECONDS_PER_MILLISECOND);
}

/** Converts the digits after the decimal point of a second to nanoseconds. Digits after the ninth are dropped. */
export function nanosecondsInFraction(digits = ""): number {
  return Number(digits.padEnd(9, "0").slice(0, 9));
}
