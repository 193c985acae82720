// The kind "date" ignores what follows the day, such as a time in any language. This file has the exceptions: text
// which shows that the cell means another day, or more than one.
import { MONTH_NAME } from "./date-names.js";
import { Refusal } from "./refusal.js";

/** A further number that is joined to the day, as in "1.2.26.4" or the range "2026-03-05/09". A time may be joined so. */
const JOINED_NUMBER = /^(?:\p{N}|(?:[.,]| ?[-\u2010-\u2015/~] ?)\d+(?![\d:]))/u;

/** In "2026 Jan 14:30:00", the 14 is an hour and not a day. Only a whole time may follow a colon. */
const END_OF_A_TIME = /^:(?!\d\d:\d\d:\d\d)\d/;

/** An offset without a time, as in "2026-03-05 -0500", which only looks like a joined number. */
const LONE_OFFSET = /^ -[01]\d[0-5]\d$/;

const SIGNS_OF_A_DATE = [
  /\d\/\d/,
  /\d-\d\d?-\d/,
  /\d\. ?\d\d?\. ?\d{4}/,
  /\d{4}\. ?\d\d?\. ?\d/,
  /(?:^|[^\d.,])\d{8}(?!\d)/,
  new RegExp(String.raw`\d(?:st|nd|rd|th)?(?: of)?[-/. ]{0,2}${MONTH_NAME.source}`, "i"),
  new RegExp(String.raw`\b${MONTH_NAME.source}[-/. ]{0,2}\d`, "i"),
];

/** Text such as "09.03.26". It is a time in Danish, so it counts as a date only after a date of the same form. */
const SHORT_DATE_WITH_STOPS = /\b\d\d?\.\d\d?\.\d\d\b/;

/** PostgreSQL prints "BC" at the very end, after any time. */
const BEFORE_CHRIST = /\bB\.? ?C(?:\.?E)?\b/i;

/** The eras that `Intl` prints after an English date in another calendar, such as "3/5/2569 BE" or "3/5/8 R". */
const OTHER_ERA = /^ (?:BE|AH|AP|AM|Saka|Śaka|Minguo|Heisei|Reiwa|H|R)(?:$|,| at )/;

function startsWithJoinedNumber(rest: string): boolean {
  return (JOINED_NUMBER.test(rest) && !LONE_OFFSET.test(rest)) || END_OF_A_TIME.test(rest);
}

function holdsSecondDate(dayText: string, rest: string): boolean {
  if (SIGNS_OF_A_DATE.some((sign) => sign.test(rest))) return true;
  return SHORT_DATE_WITH_STOPS.test(dayText) && SHORT_DATE_WITH_STOPS.test(rest);
}

/**
 * Returns a refusal if the text after a day cannot be ignored.
 *
 * @param text - The whole cell.
 * @param rest - The end of the cell, after the day.
 */
export function checkAfterDay(text: string, rest: string): Refusal | undefined {
  if (rest === "") return undefined;
  if (holdsSecondDate(text.slice(0, -rest.length), rest)) {
    return new Refusal("one date, with no second date after it");
  }
  if (startsWithJoinedNumber(rest)) return new Refusal("a date with no further number joined to it");
  if (BEFORE_CHRIST.test(rest) || OTHER_ERA.test(rest)) return new Refusal("a date in the Common Era");
  return undefined;
}
