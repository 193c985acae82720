// Finds the periods that a range of time touches, without listing them. labels.ts explains "wall time".
//
// While a zone keeps one offset, its clocks run evenly, and pass through consecutive periods. So each such span of
// time gives one run of periods. Runs overlap where the clocks went back, and have gaps where they skipped a period.
import { NANOSECONDS_PER_MILLISECOND } from "../values/time.js";
import { DAY } from "./labels.js";
import { toPeriodScale } from "./period-scale.js";
import type { TimeReading } from "./read-time.js";
import type { ZonedPeriods } from "./zoned-periods.js";

/** Consecutive integers, with both ends included. They are the numbers of periods, or milliseconds. */
export interface Run {
  first: number;
  last: number;
}

/** One end of a range. An instant limits the instants in the range, and a wall time limits their wall times. */
type Bound = Pick<TimeReading, "isInstant" | "milliseconds">;

/** Returns the last moment of a time that names a whole year, quarter, month or day. Any other time is its own end. */
export function endOf(time: TimeReading): TimeReading {
  if (time.grain === "time") return time;
  const scale = toPeriodScale(time.grain);
  const milliseconds = scale.startOf(scale.numberOf(time.milliseconds) + 1) - 1;
  return { isInstant: false, milliseconds, nanoseconds: NANOSECONDS_PER_MILLISECOND - 1, grain: "time" };
}

/** Returns the runs of wall time that the zone's clocks showed between two bounds. */
function wallTimesBetween({ zone }: ZonedPeriods, from: Bound, to: Bound): Run[] {
  const runs: Run[] = [];
  // No offset is as much as a day, so these spans hold every instant whose wall time is in the range.
  for (const { start, end, offset } of zone.spansCovering(from.milliseconds - DAY, to.milliseconds + DAY)) {
    const first = Math.max(start + offset, from.isInstant ? from.milliseconds + offset : from.milliseconds);
    const last = Math.min(end - 1 + offset, to.isInstant ? to.milliseconds + offset : to.milliseconds);
    if (first <= last) runs.push({ first, last });
  }
  return runs;
}

/** Whether `to` is earlier than `from`, to the nanosecond. */
function isReversed(periods: ZonedPeriods, from: TimeReading, to: TimeReading): boolean {
  // With fewer nanoseconds, `to` must be in a later millisecond than `from` to be no earlier than it.
  const last = to.nanoseconds < from.nanoseconds ? to.milliseconds - 1 : to.milliseconds;
  const areComparable = from.isInstant === to.isInstant || Math.abs(last - from.milliseconds) > 2 * DAY;
  if (areComparable) return last < from.milliseconds;
  return wallTimesBetween(periods, from, { isInstant: to.isInstant, milliseconds: last }).length === 0;
}

/** Sorts runs, and joins those that overlap or touch. */
function mergeRuns(runs: Run[]): Run[] {
  const merged: Run[] = [];
  for (const run of runs.sort((a, b) => a.first - b.first)) {
    const previous = merged.at(-1);
    if (previous && run.first <= previous.last + 1) previous.last = Math.max(previous.last, run.last);
    else merged.push(run);
  }
  return merged;
}

/** Returns the numbers of the periods that some time from `from` to `end` is in, as sorted, separate runs. */
export function periodRuns(periods: ZonedPeriods, from: TimeReading, end: TimeReading): Run[] {
  if (isReversed(periods, from, end)) return [];

  // A place in the calendar may be a time that the clocks skipped. Its period still counts, unless all of the period
  // was skipped. So such a bound is moved out to the edge of its period.
  const { scale } = periods;
  const startOfFirst = scale.startOf(scale.numberOf(from.milliseconds));
  const endOfLast = scale.startOf(scale.numberOf(end.milliseconds) + 1) - 1;
  const wallTimes = wallTimesBetween(
    periods,
    from.isInstant ? from : { isInstant: false, milliseconds: startOfFirst },
    end.isInstant ? end : { isInstant: false, milliseconds: endOfLast },
  );
  return mergeRuns(
    wallTimes.map(({ first, last }) => ({ first: scale.numberOf(first), last: scale.numberOf(last) })),
  );
}
