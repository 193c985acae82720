// Temporal's calendar values: which classes there are, and how their ISO text becomes a `Time`.
import { nanosecondsInFraction, type Time, timeFromSeconds } from "./time.js";

/** The facts about one class of calendar value. */
export interface CalendarClass {
  /** Whether its ISO text may include a time of day. */
  readonly hasTimeOfDay: boolean;
  /** Fills in the parts of the date that the class leaves out, so that the text starts with a full date. */
  readonly withFullDate: (text: string) => string;
}

const YEAR_AND_MONTH = /^[+-]?\d+-\d\d$/;

/** The classes by their `Symbol.toStringTag`, which is also the `scale` of their times. */
export const CALENDAR_CLASSES: Readonly<Record<string, CalendarClass>> = {
  "Temporal.PlainDate": { hasTimeOfDay: false, withFullDate: (text) => text },
  "Temporal.PlainDateTime": { hasTimeOfDay: true, withFullDate: (text) => text },
  "Temporal.PlainTime": { hasTimeOfDay: true, withFullDate: (text) => `1970-01-01T${text}` },
  "Temporal.PlainYearMonth": {
    hasTimeOfDay: false,
    withFullDate: (text) => (YEAR_AND_MONTH.test(text) ? `${text}-01` : text),
  },
};

/** Matches each number in ISO text. Only a hyphen at the very start is a minus sign. */
const ISO_FIELDS = /^-?\d+|\d+/g;

/**
 * Converts the ISO text of a calendar value to a `Time`. The caller must already know that the text is valid.
 *
 * @param scale - A key of {@link CALENDAR_CLASSES}.
 */
export function calendarTime(text: string, scale: string): Time {
  const [wholeSeconds, fraction] = CALENDAR_CLASSES[scale].withFullDate(text).split(/[.,]/);
  const fields = (wholeSeconds.match(ISO_FIELDS) as string[]).map(Number);
  const [year, month, day, hour = 0, minute = 0, second = 0] = fields;
  // Only the order of the results matters, so every month can be given 31 days.
  const days = (year * 12 + month) * 31 + day;
  const seconds = ((days * 24 + hour) * 60 + minute) * 60 + second;
  return timeFromSeconds(scale, seconds, nanosecondsInFraction(fraction));
}
