// A short cut for clean ISO text, such as "2026-03-05" and "2026-03-05T14:30:00.000Z". Its plain twin is
// ../written-dates.ts. One pattern checks the text, and then each digit is read from its fixed position.
import { DAY, SECOND } from "../../core/calendar/labels.js";
import { instantAt } from "../../core/calendar/wall-time.js";
import type { Zone } from "../../core/calendar/zone.js";

/** A day that every year from 1000 on has. The 29th of February is left to the plain version. */
const DATE =
  /[1-9]\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)/;
const TIME_OF_DAY = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{3}(?:\d{3})?)?)?/;
const OFFSET = /Z|[+-](?:0\d|1[0-4]):[0-5]\d/;
const CLEAN = new RegExp(`^${DATE.source}(?:[T ]${TIME_OF_DAY.source}(?:${OFFSET.source})?)?$`);

/** Where each part starts in "2026-03-05T14:30:00.000". */
const MONTH_AT = 5;
const DAY_AT = 8;
const HOUR_AT = 11;
const MINUTE_AT = 14;
const SECOND_AT = 17;
const FRACTION_AT = 20;

const DATE_LENGTH = "2026-03-05".length;
const OFFSET_LENGTH = "+01:00".length;
const DIGIT_ZERO = 0x30;

/** For each month, the days from the last 1st of March to its start. A year that starts in March ends with the leap day. */
const DAYS_SINCE_MARCH = [306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275];
const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

function digitAt(text: string, index: number): number {
  return text.charCodeAt(index) - DIGIT_ZERO;
}

function twoDigitsAt(text: string, index: number): number {
  return digitAt(text, index) * 10 + digitAt(text, index + 1);
}

function startOfDay(text: string): number {
  const month = twoDigitsAt(text, MONTH_AT);
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const days = years * 365 + leapDays + DAYS_SINCE_MARCH[month - 1] + twoDigitsAt(text, DAY_AT) - 1;
  return (days - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970) * DAY;
}

function timeOfDay(text: string): number {
  const minutes = twoDigitsAt(text, HOUR_AT) * 60 + twoDigitsAt(text, MINUTE_AT);
  if (text[SECOND_AT - 1] !== ":") return minutes * 60 * SECOND;
  const seconds = minutes * 60 + twoDigitsAt(text, SECOND_AT);
  if (text[FRACTION_AT - 1] !== ".") return seconds * SECOND;
  return seconds * SECOND + twoDigitsAt(text, FRACTION_AT) * 10 + digitAt(text, FRACTION_AT + 2);
}

/** Returns the day of clean text, or `undefined` if the text is left to the plain version. */
export function readCleanDate(text: string): string | undefined {
  return CLEAN.test(text) ? text.slice(0, DATE_LENGTH) : undefined;
}

/** Returns the milliseconds since 1970 of clean text, or `undefined` if the text is left to the plain version. */
export function readCleanInstant(text: string, zone: Zone): number | undefined {
  if (!CLEAN.test(text)) return undefined;
  if (text.length === DATE_LENGTH) return instantAt(zone, startOfDay(text));
  const wallTime = startOfDay(text) + timeOfDay(text);
  if (text[text.length - 1] === "Z") return wallTime;

  const signAt = text.length - OFFSET_LENGTH;
  const sign = text[signAt];
  if (sign !== "+" && sign !== "-") return instantAt(zone, wallTime);
  const offset = (twoDigitsAt(text, signAt + 1) * 60 + twoDigitsAt(text, signAt + 4)) * 60 * SECOND;
  return sign === "+" ? wallTime - offset : wallTime + offset;
}
