// Parsing ISO 8601 text, so that a check can compare a string with an instant or a calendar value.
// `Date.parse` will not do: it accepts other formats, drops nanoseconds, and reads a time with no offset as local.
import { CALENDAR_CLASSES, calendarTime } from "./calendar-values.js";
import { INSTANT, nanosecondsInFraction, type Time, timeFromSeconds } from "./time.js";

const DATE = /([+-]\d{6}|\d{4})-(\d\d)-(\d\d)/;
const TIME_OF_DAY = /([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?/;
const OFFSET = /(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)/;

/** A full date, then optionally a time of day, which in turn may have an offset. */
const ISO_TEXT = new RegExp(`^${DATE.source}(?:[T ]${TIME_OF_DAY.source}${OFFSET.source}?)?$`, "i");

/** The Gregorian calendar repeats every 400 years, which is 146,097 days. */
const YEARS_PER_CYCLE = 400;
const SECONDS_PER_CYCLE = 146_097 * 24 * 60 * 60;

/** What ISO text says. */
export interface IsoParts {
  /** The seconds from the start of 1970 to the date and time, before the offset is applied. */
  readonly seconds: number;
  readonly nanoseconds: number;
  readonly hasTimeOfDay: boolean;
  /** The offset as it is written, such as `"Z"` or `"+05:30"`. */
  readonly offset: string | undefined;
}

/** Returns the seconds from the start of 1970 to the start of a day, or `undefined` if there is no such day. */
function secondsAtStartOfDay(year: number, month: number, day: number): number | undefined {
  // `Date.UTC` reads the years 0 to 99 as 1900 to 1999, and has a limited range. So the year is moved by whole
  // cycles to between 2000 and 2399, and those cycles are added back afterwards.
  const cycles = Math.floor((year - 2000) / YEARS_PER_CYCLE);
  const date = new Date(Date.UTC(year - cycles * YEARS_PER_CYCLE, month - 1, day));
  // A day that does not exist, such as February 30, rolls over into another month.
  if (date.getUTCMonth() !== month - 1) return undefined;
  return date.getTime() / 1000 + cycles * SECONDS_PER_CYCLE;
}

/** Returns what ISO text with a full date says, or `undefined` for other text and for a day that does not exist. */
export function parseIsoParts(text: string): IsoParts | undefined {
  const match = ISO_TEXT.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute = 0, second = 0, fraction, offset] = match;
  const startOfDay = secondsAtStartOfDay(Number(year), Number(month), Number(day));
  if (startOfDay === undefined) return undefined;
  return {
    seconds: startOfDay + (Number(hour ?? 0) * 60 + Number(minute)) * 60 + Number(second),
    nanoseconds: nanosecondsInFraction(fraction),
    hasTimeOfDay: hour !== undefined,
    offset,
  };
}

/** Converts an offset such as `"Z"`, `"+05"`, `"-0530"` or `"+05:30"` to seconds ahead of UTC. */
export function secondsInOffset(offset: string): number {
  if (offset === "Z" || offset === "z") return 0;
  const hours = Number(offset.slice(1, 3));
  const minutes = offset.length > "+05".length ? Number(offset.slice(-2)) : 0;
  const seconds = (hours * 60 + minutes) * 60;
  return offset.startsWith("-") ? -seconds : seconds;
}

/** Text with no offset is read as UTC. */
function parseInstant(text: string): Time | undefined {
  const parts = parseIsoParts(text);
  if (!parts) return undefined;
  return timeFromSeconds(INSTANT, parts.seconds - secondsInOffset(parts.offset ?? "Z"), parts.nanoseconds);
}

/** The text may not have an offset, and may have a time of day only if the class has one. */
function parseCalendarValue(text: string, scale: string): Time | undefined {
  const calendarClass = CALENDAR_CLASSES[scale];
  const parts = parseIsoParts(calendarClass.withFullDate(text));
  if (!parts || parts.offset !== undefined) return undefined;
  if (parts.hasTimeOfDay && !calendarClass.hasTimeOfDay) return undefined;
  return calendarTime(text, scale);
}

/**
 * Parses ISO text as a time of the given scale.
 *
 * @param scale - The `scale` of the time that the result will be compared with.
 * @returns `undefined` if the text is not valid, or does not suit the scale.
 */
export function parseIsoTime(text: string, scale: string): Time | undefined {
  return scale === INSTANT ? parseInstant(text) : parseCalendarValue(text, scale);
}
