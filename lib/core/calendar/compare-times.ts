// Compares two times as a person means them, for ranges. A day, month, quarter or year is a whole period, and is
// equal to every time within it. labels.ts explains "wall time".
import { comparePrimitives } from "../values/amount.js";
import type { Shape } from "./labels.js";
import { toPeriodScale } from "./period-scale.js";
import type { TimeReading } from "./read-time.js";
import { instantAt } from "./wall-time.js";
import type { Zone } from "./zone.js";

/** The grains of a time, from the finest to the coarsest. Each period lies within one period of every later grain. */
export const GRAINS: readonly Shape[] = ["time", "day", "month", "quarter", "year"];

const SCALES = {
  day: toPeriodScale("day"),
  month: toPeriodScale("month"),
  quarter: toPeriodScale("quarter"),
  year: toPeriodScale("year"),
};

/** About 270,000 years. Calendars and zones are asked about nothing further from 1970, where a `Date` soon ends. */
const FURTHEST_TIME = 8.6e15;

/**
 * Returns a number that orders times at one grain. For `"time"` it is the instant, in whole milliseconds. For
 * another grain it is the number of the period in which the time falls.
 *
 * @param zone - Where instants meet places in the calendar.
 */
export function positionOf(time: TimeReading, grain: Shape, zone: Zone): number {
  const milliseconds = Math.max(-FURTHEST_TIME, Math.min(time.milliseconds, FURTHEST_TIME));
  if (grain === "time") return time.isInstant ? milliseconds : instantAt(zone, milliseconds);
  return SCALES[grain].numberOf(time.isInstant ? zone.wallTimeAt(milliseconds) : milliseconds);
}

function coarserOf(a: Shape, b: Shape): Shape {
  return GRAINS.indexOf(a) > GRAINS.indexOf(b) ? a : b;
}

/**
 * Returns a function that compares a time with the bound, at the coarser of their two grains. Its result is negative
 * if the time is earlier, positive if it is later, and otherwise zero.
 */
export function toTimeComparator(bound: TimeReading, zone: Zone): (time: TimeReading) => number {
  const boundPositions: Partial<Record<Shape, number>> = {};
  return (time) => {
    const grain = coarserOf(time.grain, bound.grain);
    if (grain === "time" && time.isInstant === bound.isInstant) {
      // Two instants need no zone. Nor do two wall times, which keep their order even if the clocks skipped one.
      return comparePrimitives(time.milliseconds, bound.milliseconds) || time.nanoseconds - bound.nanoseconds;
    }
    boundPositions[grain] ??= positionOf(bound, grain, zone);
    const byPosition = positionOf(time, grain, zone) - boundPositions[grain];
    return byPosition === 0 && grain === "time" ? time.nanoseconds - bound.nanoseconds : byPosition;
  };
}
