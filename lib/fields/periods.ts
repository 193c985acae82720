// `periods`, which lists the labels that `period` gives in a range of time.
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { checkOptions } from "../core/arguments/options.js";
import { allocateArray } from "../core/basics/allocate.js";
import { refuseOverLimit } from "../core/basics/limit.js";
import { endOf, periodRuns } from "../core/calendar/period-runs.js";
import { notATimeError, readTime, type TimeReading } from "../core/calendar/read-time.js";
import { PERIOD_OPTIONS, ZonedPeriods } from "../core/calendar/zoned-periods.js";
import type { TimeValue } from "../core/types/times.js";
import type { PeriodOptions, UnitParam } from "./period-types.js";

function readBound(name: "from" | "to", value: unknown): TimeReading {
  const time = readTime(value);
  if (time === undefined) throw notATimeError(`periods: "${name}"`, value);
  return time;
}

function refuseTooMany(count: number): void {
  refuseOverLimit("periods", count, "labels", "Check the bounds, or use a longer unit.");
}

/**
 * Lists the label of every period from one time to another, as the axis of a chart needs. The labels are those
 * that `period` gives for the same unit and options. A period that the zone's clocks skipped entirely is left out.
 *
 * @param from - The first time, as any value that `period` takes.
 * @param to - The last time, which is included. A whole year, quarter, month or day stands for the end of it.
 * @param unit - `"year"`, `"quarter"`, `"month"`, `"week"`, `"day"`, `"hour"` or `"minute"`.
 * @param options - `timeZone` (by default `"UTC"`), `weekStart` (by default `"monday"`) and `step`.
 * @returns A sorted array of labels. It is empty if `to` is earlier than `from`.
 * @throws TypeError if a bound is missing or is not a time. RangeError if a bound is outside the years 0 to 9999,
 * or if there would be more than 5,000,000 labels. One of the two if the unit or an option is invalid.
 * @example
 * periods("2025-12-24", "2026-Q1", "month"); // => ["2025-12", "2026-01", "2026-02", "2026-03"]
 * @see {@link period} to find the label of each row.
 */
export function periods<W extends string = string>(
  from: TimeValue,
  to: TimeValue,
  unit: UnitParam<W>,
  options?: PeriodOptions<W>,
): string[];
export function periods(
  from: unknown,
  to: unknown,
  unit: unknown,
  options?: unknown,
  extra?: unknown,
): string[] {
  if (extra !== undefined) throw extraArgumentError("periods", extra, 4);
  const start = readBound("from", from);
  const end = endOf(readBound("to", to));
  const zoned = new ZonedPeriods("periods", unit, checkOptions("periods", options, PERIOD_OPTIONS));
  const distance = zoned.numberOf(end, to) - zoned.numberOf(start, from);
  // An exact count has to ask the zone about the whole range. No zone skips half of a long range, so one that is far
  // too long can be refused before that.
  refuseTooMany(Math.floor(distance / 2));

  const runs = periodRuns(zoned, start, end);
  const count = runs.reduce((total, { first, last }) => total + last - first + 1, 0);
  refuseTooMany(count);

  const labels = allocateArray<string>(count);
  let index = 0;
  for (const { first, last } of runs) {
    for (let number = first; number <= last; number++) {
      labels[index] = zoned.scale.labelOf(number);
      index++;
    }
  }
  return labels;
}
