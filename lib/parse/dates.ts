// The readers of the kinds "date" and "instant". The rules for text are in written-dates.ts.
import { isObject } from "../core/basics/kinds.js";
import { isInLabelYears, writeLabel } from "../core/calendar/labels.js";
import { readTime, type TimeReading } from "../core/calendar/read-time.js";
import { instantAt } from "../core/calendar/wall-time.js";
import type { Zone } from "../core/calendar/zone.js";
import { isBsonNumber } from "../core/values/bson.js";
import { numberForDate } from "./date-refusals.js";
import { readCleanDate, readCleanInstant } from "./fast/clean-dates.js";
import { Refusal } from "./refusal.js";
import { readWrittenDate, readWrittenInstant } from "./written-dates.js";
import type { DateOrder } from "./written-day.js";

export type { DateOrder };

/** The options that decide how a date is read. */
export interface DateSettings {
  /** The option `dateOrder`, or `undefined` if the user left it out. */
  readonly order: DateOrder | undefined;
  /** The zone that the option `timeZone` names. */
  readonly zone: Zone;
}

function isAnyNumber(cell: unknown): boolean {
  return typeof cell === "number" || typeof cell === "bigint" || (isObject(cell) && isBsonNumber(cell));
}

function wallTimeOf({ isInstant, milliseconds }: TimeReading, zone: Zone): number {
  return isInstant ? zone.wallTimeAt(milliseconds) : milliseconds;
}

/** Reads a cell that is not text. It must be an instant of any kind, or one of Temporal's values that has a day. */
function readValue(cell: unknown, zone: Zone): TimeReading | Refusal {
  if (isAnyNumber(cell)) return numberForDate();
  const reading = readTime(cell);
  if (reading === undefined || reading.grain === "month") {
    return new Refusal("a date with a year, a month and a day");
  }
  const isInRange = Number.isFinite(reading.milliseconds) && isInLabelYears(wallTimeOf(reading, zone));
  return isInRange ? reading : new Refusal("a date in the years 0 to 9999");
}

/**
 * Reads a cell as a day, such as "2026-03-05". Text and Temporal's calendar values keep the day that is written.
 * An instant gives its day in the zone.
 *
 * @param cell - Any value that is not missing. Text is trimmed and not blank.
 */
export function readDate(cell: unknown, { order, zone }: DateSettings): string | Refusal {
  if (typeof cell === "string") return readCleanDate(cell) ?? readWrittenDate(cell, order);
  const reading = readValue(cell, zone);
  return reading instanceof Refusal ? reading : writeLabel(wallTimeOf(reading, zone), "day");
}

/**
 * Reads a cell as a new `Date`. A cell with no offset is read in the zone, and a day with no time is its midnight.
 *
 * @param cell - Any value that is not missing. Text is trimmed and not blank.
 */
export function readInstant(cell: unknown, { order, zone }: DateSettings): Date | Refusal {
  if (typeof cell === "string") {
    const instant = readCleanInstant(cell, zone) ?? readWrittenInstant(cell, order, zone);
    return typeof instant === "number" ? new Date(instant) : instant;
  }
  const reading = readValue(cell, zone);
  if (reading instanceof Refusal) return reading;
  return new Date(reading.isInstant ? reading.milliseconds : instantAt(zone, reading.milliseconds));
}
