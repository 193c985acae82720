// The units of the calendar, and the labels of their periods, such as "2026-Q1". Nothing here knows about time zones.
//
// A "wall time" is what a clock on the wall shows, as one number: the milliseconds from 1970-01-01T00:00 on that
// clock. Every day has 24 hours in wall time, so the UTC methods of a `Date` give its year, month and day.
import { mismatch } from "../basics/errors.js";
import { parseIsoParts } from "../values/iso-time.js";

/** The length of a second, in milliseconds. */
export const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;

/** The length of a day of wall time, in milliseconds. */
export const DAY = 24 * HOUR;

/** The length of a period. */
export type Unit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute";

/** How a label is written: `"2026"`, `"2026-Q1"`, `"2026-03"`, `"2026-03-05"` or `"2026-03-05T14:35"`. */
export type Shape = "year" | "quarter" | "month" | "day" | "time";

/** The facts about a unit. Its length is given in `months` if it varies, and otherwise in `milliseconds`. */
type UnitFacts = {
  readonly shape: Shape;
  /** The number that the option `step` must divide. A unit without it takes no step. */
  readonly stepDivides?: number;
} & ({ readonly months: number } | { readonly milliseconds: number });

/** The facts about each unit, from the longest to the shortest. */
export const UNITS: Readonly<Record<Unit, UnitFacts>> = {
  year: { shape: "year", months: 12 },
  quarter: { shape: "quarter", months: 3 },
  month: { shape: "month", months: 1 },
  week: { shape: "day", milliseconds: 7 * DAY },
  day: { shape: "day", milliseconds: DAY },
  hour: { shape: "time", milliseconds: HOUR, stepDivides: 24 },
  minute: { shape: "time", milliseconds: MINUTE, stepDivides: 60 },
};

/** The wall time at which the year 0 starts. */
const START_OF_LABELS = -62_167_219_200_000;

/** The wall time at which the year 10000 starts. */
const END_OF_LABELS = 253_402_300_800_000;

/** Whether a wall time is in the years 0 to 9999. The labels of other years would not sort as text. */
export function isInLabelYears(wallTime: number): boolean {
  return wallTime >= START_OF_LABELS && wallTime < END_OF_LABELS;
}

/** What a label says. */
export interface Label {
  readonly shape: Shape;
  /** The wall time at which the label's period starts. */
  readonly start: number;
}

const YEAR_LABEL = /^\d{4}$/;
const QUARTER_LABEL = /^\d{4}-Q[1-4]$/;
const MONTH_LABEL = /^\d{4}-\d\d$/;
const DAY_LABEL = /^\d{4}-\d\d-\d\d$/;
const TIME_LABEL = /^\d{4}-\d\d-\d\dT\d\d:\d\d$/;

const FIRST_DAYS_OF_QUARTERS = ["01-01", "04-01", "07-01", "10-01"];

function labelStartingAt(isoText: string, shape: Shape): Label | undefined {
  const parts = parseIsoParts(isoText);
  return parts && { shape, start: parts.seconds * SECOND };
}

/** Reads a label. It returns `undefined` for any other text, and for a month or day that does not exist. */
export function readLabel(text: string): Label | undefined {
  if (DAY_LABEL.test(text)) return labelStartingAt(text, "day");
  if (TIME_LABEL.test(text)) return labelStartingAt(text, "time");
  if (MONTH_LABEL.test(text)) return labelStartingAt(`${text}-01`, "month");
  if (YEAR_LABEL.test(text)) return labelStartingAt(`${text}-01-01`, "year");
  if (!QUARTER_LABEL.test(text)) return undefined;
  const [year, quarter] = text.split("-Q");
  return labelStartingAt(`${year}-${FIRST_DAYS_OF_QUARTERS[Number(quarter) - 1]}`, "quarter");
}

/** Whether the text is ISO text with a time of day, with or without an offset. The label of an hour is such text. */
export function isIsoTextWithTime(text: string): boolean {
  return parseIsoParts(text)?.hasTimeOfDay ?? false;
}

function pad(number: number, digits = 2): string {
  return String(number).padStart(digits, "0");
}

/** Writes a wall time as a label of the given shape. The time must pass {@link isInLabelYears}. */
export function writeLabel(wallTime: number, shape: Shape): string {
  const date = new Date(wallTime);
  const year = pad(date.getUTCFullYear(), 4);
  if (shape === "year") return year;
  if (shape === "quarter") return `${year}-Q${Math.floor(date.getUTCMonth() / 3) + 1}`;
  const month = `${year}-${pad(date.getUTCMonth() + 1)}`;
  if (shape === "month") return month;
  const day = `${month}-${pad(date.getUTCDate())}`;
  if (shape === "day") return day;
  return `${day}T${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}`;
}

/** Returns `unit` if it is the name of a unit, and throws a `TypeError` otherwise. */
export function checkUnit(method: string, unit: unknown): Unit {
  if (typeof unit === "string" && Object.hasOwn(UNITS, unit)) return unit as Unit;
  throw mismatch(method, `a unit (${Object.keys(UNITS).join(", ")})`, unit);
}
