// The ways in which a day may be written, and how such text is taken apart. Nothing here depends on an option.
// All the patterns expect text in which each run of white space is one space.
import { MONTH_NAME, WEEKDAY_NAME } from "./date-names.js";

/** The parts of a day whose month is certain. The month is in digits, or is a name. */
interface OrderedParts {
  readonly year: string;
  readonly month: string;
  readonly day: string;
}

/** The parts of a day such as "5/3/2026", where either number might be the month. */
export interface UnorderedParts {
  readonly year: string;
  readonly first: string;
  readonly second: string;
}

/** The parts of a day, as they are written. */
export type DayParts = OrderedParts | UnorderedParts;

/** Text that starts with a day. */
export interface SplitDay {
  readonly parts: DayParts;
  /** The names of days of the week that stand before or after the day. */
  readonly weekdays: readonly string[];
  /** The text after the day. */
  readonly rest: string;
}

const DAY = String.raw`(?<day>\d\d?)`;
const ORDINAL_DAY = `${DAY}(?:st|nd|rd|th)?`;
const MONTH = `(?<month>${MONTH_NAME.source})`;
const FULL_YEAR = String.raw`(?<year>\d{4})`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;

/** Among words, two digits are a year only at the end or before a time. In "Jan 5 14:30" and "Jan 5, 10 AM" they are not. */
const YEAR_AMONG_WORDS = String.raw`(?<year>\d{4}|\d\d(?=\.?$|,? (?:at )?\d\d?:\d\d))`;

/** The second separator must repeat the first, so that the range "March 5-10" is not a day in 2010. */
const SAME_SEPARATOR = String.raw`\k<separator>`;

const FORMS = [
  // 2026-03-05, 2026/3/5, 2026. 3. 5
  String.raw`${FULL_YEAR}(?<separator>[-/]|\. ?)(?<month>\d\d?)${SAME_SEPARATOR}${DAY}`,
  // 20260305
  String.raw`${FULL_YEAR}(?<month>\d\d)(?<day>\d\d)`,
  // 5/3/2026, 05.03.26
  String.raw`(?<first>\d\d?)(?<separator>[-/.])(?<second>\d\d?)${SAME_SEPARATOR}${YEAR}`,
  // 5. 3. 2026. The year must be in full, because "26. 3. 15" is how Korean writes the 15th of March 2026.
  String.raw`(?<first>\d\d?)\. (?<second>\d\d?)\. ${FULL_YEAR}`,
  // 5 Jan 2026, 5. Jan. 2026, 5th of January, 2026
  String.raw`${ORDINAL_DAY}(?:\.| of)? ${MONTH}\.?,? ${YEAR_AMONG_WORDS}`,
  // January 5, 2026, Jan. 5th 2026
  String.raw`${MONTH}\.? ${ORDINAL_DAY}(?:, ?| )${YEAR_AMONG_WORDS}`,
  // 2026 Jan 5, 2026. jan. 5
  String.raw`${FULL_YEAR}\.? ${MONTH}\.? ${ORDINAL_DAY}`,
  // 05-Jan-26, 05/Jan/2026, 05JAN2026
  `${DAY}(?<separator>[-/.]?)${MONTH}${SAME_SEPARATOR}${YEAR}`,
  // Jan-05-2026
  `${MONTH}(?<separator>[-/.])${DAY}${SAME_SEPARATOR}${YEAR}`,
  // 2026-Jan-05
  `${FULL_YEAR}(?<separator>[-/.]?)${MONTH}${SAME_SEPARATOR}${DAY}`,
];

const WEEKDAY_BEFORE = String.raw`(?:(?<weekdayBefore>${WEEKDAY_NAME.source})\.?(?:, ?| ))?`;
const WEEKDAY_AFTER = String.raw`(?:,? \(?(?<weekdayAfter>${WEEKDAY_NAME.source})\.?\)?)?`;

/** No digit may follow a day. A full stop that closes it, as in "5. 3. 2026.", is a part of it. */
const END_OF_DAY = String.raw`(?!\d)(?:\.(?!\d))?`;

const PATTERNS = FORMS.map(
  (form) => new RegExp(`^${WEEKDAY_BEFORE}${form}${END_OF_DAY}${WEEKDAY_AFTER}`, "i"),
);

/** Finds the day at the start of the text. It does not check that the day exists. */
export function splitDay(text: string): SplitDay | undefined {
  for (const pattern of PATTERNS) {
    const match = pattern.exec(text);
    if (match === null) continue;
    const groups = match.groups as Record<string, string>;
    const { year, month, day, first, second, weekdayBefore, weekdayAfter } = groups;
    return {
      parts: first === undefined ? { year, month, day } : { year, first, second },
      weekdays: [weekdayBefore, weekdayAfter].filter((name) => name !== undefined),
      rest: text.slice(match[0].length),
    };
  }
  return undefined;
}
