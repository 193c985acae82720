// Reads a value as a time, for `period`, `periods` and the comparison `"time"`. Nothing here knows about time zones.
import { mismatch } from "../basics/errors.js";
import { type AnyRecord, isObject } from "../basics/kinds.js";
import { isBsonNumber } from "../values/bson.js";
import { CALENDAR_CLASSES } from "../values/calendar-values.js";
import { parseIsoParts, secondsInOffset } from "../values/iso-time.js";
import { isPresent, meaningOf } from "../values/meaning.js";
import { INSTANT, NANOSECONDS_PER_MILLISECOND, Time, timeFromSeconds } from "../values/time.js";
import { readLabel, type Shape } from "./labels.js";

/** What a value says: either an instant, or a place in the calendar, which is the same in every time zone. */
export interface TimeReading {
  readonly isInstant: boolean;
  /** For an instant, the milliseconds since 1970. For a place in the calendar, the wall time at which it starts. */
  readonly milliseconds: number;
  /** The nanoseconds to add to `milliseconds`, from 0 to 999,999. */
  readonly nanoseconds: number;
  /** Whether the value names a whole year, quarter, month or day, or else a point in `"time"`. */
  readonly grain: Shape;
}

function instantAt(milliseconds: number, nanoseconds: number): TimeReading {
  return { isInstant: true, milliseconds, nanoseconds, grain: "time" };
}

/** Whether a number was surely meant as a year. As milliseconds, it would be in the first ten seconds of 1970. */
function looksLikeYear(value: unknown): boolean {
  return typeof value === "number" && value >= 1000 && value <= 9999 && Number.isInteger(value);
}

function readNumber(number: number): TimeReading | undefined {
  if (Number.isNaN(number) || looksLikeYear(number)) return undefined;
  const milliseconds = Math.floor(number);
  if (milliseconds === number) return instantAt(milliseconds, 0);
  const nanoseconds = Math.round((number - milliseconds) * NANOSECONDS_PER_MILLISECOND);
  // Rounding must not carry the time into the next millisecond, which may be in the next period.
  return instantAt(milliseconds, Math.min(nanoseconds, NANOSECONDS_PER_MILLISECOND - 1));
}

function readText(text: string): TimeReading | undefined {
  const parts = parseIsoParts(text);
  if (!parts) {
    const label = readLabel(text);
    return label && { isInstant: false, milliseconds: label.start, nanoseconds: 0, grain: label.shape };
  }
  const seconds = parts.seconds - secondsInOffset(parts.offset ?? "Z");
  const { milliseconds, nanoseconds } = timeFromSeconds(INSTANT, seconds, parts.nanoseconds);
  const grain = parts.hasTimeOfDay ? "time" : "day";
  return { isInstant: parts.offset !== undefined, milliseconds, nanoseconds, grain };
}

/** Reads one of Temporal's calendar values from its ISO text. `scale` names its class. */
function readCalendarValue(value: { toString(): string }, scale: string): TimeReading | undefined {
  // A value in another calendar prints its ISO date and then the calendar, as in "2024-03-01[u-ca=hebrew]".
  const [isoText] = value.toString().split("[");
  if (scale !== "Temporal.PlainYearMonth") return readText(isoText);
  // Such a month prints its first day. Unless that day is the 1st, the month is none that a label can name.
  const firstDay = CALENDAR_CLASSES[scale].withFullDate(isoText);
  const reading = firstDay.endsWith("-01") ? readText(firstDay) : undefined;
  return reading && { ...reading, grain: "month" };
}

function readObject(value: AnyRecord): TimeReading | undefined {
  const meaning = meaningOf(value);
  if (typeof meaning === "number" && isBsonNumber(value)) return readNumber(meaning);
  if (!(meaning instanceof Time) || Number.isNaN(meaning.milliseconds)) return undefined;
  if (meaning.scale !== INSTANT) return readCalendarValue(value, meaning.scale);
  return instantAt(meaning.milliseconds, meaning.nanoseconds);
}

/**
 * Reads an instant of any kind, milliseconds since 1970, ISO text, a label, or a calendar value that has a date.
 * It returns `undefined` for anything else, missing values included.
 */
export function readTime(value: unknown): TimeReading | undefined {
  if (typeof value === "number") return readNumber(value);
  if (typeof value === "string") return readText(value);
  return isObject(value) ? readObject(value) : undefined;
}

/** Returns the error for a value that {@link readTime} cannot read. */
export function notATimeError(method: string, value: unknown, at?: number): TypeError {
  if (!looksLikeYear(value)) return mismatch(method, "a Date, ISO text or milliseconds", value, { at });
  const hint = `For the year, give the text "${String(value)}". For milliseconds, give a Date.`;
  return mismatch(method, "a time, and not a number that looks like a year", value, { at, hint });
}

/**
 * Reads the value of a row as a time. A missing or blank value gives `undefined`.
 *
 * @throws TypeError if the value is anything else that is not a time.
 */
export function readTimeOrGap(method: string, value: unknown, at?: number): TimeReading | undefined {
  const reading = readTime(value);
  if (reading !== undefined || !isPresent(value)) return reading;
  throw notATimeError(method, value, at);
}

/** Returns the sort key of a value under the comparison `"time"`, where a place in the calendar is in UTC. */
export function keyAsTime(method: string, value: unknown, at?: number): Time | undefined {
  const reading = readTimeOrGap(method, value, at);
  return reading && new Time(INSTANT, reading.milliseconds, reading.nanoseconds);
}
