// `period`, which builds an accessor for the day, week or month in which a row's time falls.
//
// The last two overloads only shape the compiler's error messages. core/types/README.md explains them.
import { toRowFunction } from "../core/arguments/accessor.js";
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { checkOptions } from "../core/arguments/options.js";
import type { Getter } from "../core/arguments/path.js";
import { refuseAsync } from "../core/arguments/validate.js";
import type { PeriodScale } from "../core/calendar/period-scale.js";
import { readTimeOrGap } from "../core/calendar/read-time.js";
import { PERIOD_OPTIONS, ZonedPeriods } from "../core/calendar/zoned-periods.js";
import type { Field, Period } from "../core/types/accessors.js";
import type { RequireTime, TimeKey } from "../core/types/times.js";
import { markTakesValue, toFieldReader } from "./field.js";
import type { ComputedPeriod, PeriodOptions, UnitParam } from "./period-types.js";

/** How many labels one accessor caches. That is enough for the hours of seven years. */
const MAX_CACHED_LABELS = 65_536;

/** Returns `scale.labelOf` with a cache. The rows of a period then share one string, which is faster to group by. */
function toCachedLabeller(scale: PeriodScale): (number: number) => string {
  const labels = new Map<number, string>();
  return (number) => {
    const cached = labels.get(number);
    if (cached !== undefined) return cached;
    if (labels.size === MAX_CACHED_LABELS) labels.clear();
    const label = scale.labelOf(number);
    labels.set(number, label);
    return label;
  };
}

/**
 * Returns an accessor that gives the label of the period in which a row's time falls, such as its day or month.
 * Labels are strings that sort in the order of the calendar: `"2026"`, `"2026-Q1"`, `"2026-03"`, `"2026-03-05"`
 * or `"2026-03-05T14:00"`. The label of a week is the date of its first day.
 *
 * An instant, a number of milliseconds and ISO text with an offset are moved into the time zone. ISO text without
 * an offset, and Temporal's plain dates, already name a place in the calendar, and are never moved.
 *
 * @param key - A field name or a path, which is read as `field` reads it, or a function that gives a row's time.
 * @param unit - `"year"`, `"quarter"`, `"month"`, `"week"`, `"day"`, `"hour"` or `"minute"`.
 * @param options - `timeZone` (by default `"UTC"`), `weekStart` (by default `"monday"`) and `step`.
 * @returns An accessor. It gives `undefined` for a missing or blank value. Blank text and an invalid `Date` do so
 * even where the type says `string`.
 * @throws TypeError or RangeError if the unit or an option is invalid. The accessor throws a `TypeError` for a value
 * that is not a time, and a `RangeError` for a year outside 0 to 9999.
 * @example
 * const orders = [{ at: "2026-03-01T02:00Z" }, { at: "2026-03-01T15:00Z" }];
 * const day = period("at", "day", { timeZone: "America/New_York" });
 * groupByCount(orders, day); // => { "2026-02-28": 1, "2026-03-01": 1 }
 * @see {@link periods} to list every label in a range of time.
 */
export function period<const P extends PropertyKey, Row = unknown, W extends string = string>(
  key: TimeKey<Row, P> | Field<P>,
  unit: UnitParam<W>,
  options?: PeriodOptions<W>,
): Period<P, Row>;
export function period<Row, V, W extends string = string>(
  key: ((row: Row) => V) & NoInfer<RequireTime<V>>,
  unit: UnitParam<W>,
  options?: PeriodOptions<W>,
): ComputedPeriod<Row, V>;
export function period(key: never, unit: never, options?: never): never;
export function period<const P extends PropertyKey, Row = unknown, W extends string = string>(
  key: TimeKey<Row, P> | ((row: Row) => Date | string | number),
  unit: UnitParam<W>,
  options?: PeriodOptions<W>,
): Period<P, Row>;
export function period(key: unknown, unit: unknown, options?: unknown, extra?: unknown): unknown {
  if (extra !== undefined) throw extraArgumentError("period", extra, 3);
  refuseAsync("period", key);
  const read = toFieldReader("period", key);
  const periods = new ZonedPeriods("period", unit, checkOptions("period", options, PERIOD_OPTIONS));
  const labelOf = toCachedLabeller(periods.scale);
  const getLabel: Getter = (row, at) => {
    const value = read(row, at);
    const time = readTimeOrGap("period", value, at);
    return time && labelOf(periods.numberOf(time, value, at));
  };
  return markTakesValue(toRowFunction(getLabel));
}
