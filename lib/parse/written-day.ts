// Reads the day at the start of a cell: which number is the month, which century is meant, and whether the day exists.
import { readLabel } from "../core/calendar/labels.js";
import { MONTH_NAME, monthNumberOf, weekdayNumberOf } from "./date-names.js";
import { needsOrder, noSuchDay, noSuchDayInOrder, notADate, wrongWeekday } from "./date-refusals.js";
import { type DayParts, splitDay, type UnorderedParts } from "./day-parts.js";
import { Refusal } from "./refusal.js";

/** Whether the day or the month comes first in a date such as "5/3/2026". */
export type DateOrder = "dmy" | "mdy";

/** A day that exists. */
interface Day {
  /** The day as ISO text, such as "2026-03-05". */
  readonly label: string;
  /** The wall time at which the day starts. */
  readonly start: number;
}

/** A day, and the text that follows it. */
export interface WrittenDay extends Day {
  readonly rest: string;
}

/** A year of two digits is from 1969 to 2068, as in POSIX. */
const FIRST_SHORT_YEAR = 69;

function toFullYear(year: string): string {
  if (year.length === 4) return year;
  return Number(year) >= FIRST_SHORT_YEAR ? `19${year}` : `20${year}`;
}

function findDay(year: string, month: string, day: string): Day | undefined {
  const monthDigits = MONTH_NAME.test(month) ? String(monthNumberOf(month)) : month;
  const label = `${toFullYear(year)}-${monthDigits.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const start = readLabel(label)?.start;
  return start === undefined ? undefined : { label, start };
}

function findDayInOrder({ year, first, second }: UnorderedParts, order: DateOrder): Day | undefined {
  return order === "dmy" ? findDay(year, second, first) : findDay(year, first, second);
}

function toDay(parts: DayParts, order: DateOrder | undefined): Day | Refusal {
  if ("month" in parts) return findDay(parts.year, parts.month, parts.day) ?? noSuchDay();
  if (order === undefined) return needsOrder();
  const day = findDayInOrder(parts, order);
  if (day !== undefined) return day;
  const otherOrder = order === "dmy" ? "mdy" : "dmy";
  const otherOrderFits = findDayInOrder(parts, otherOrder) !== undefined;
  return noSuchDayInOrder(order, otherOrderFits ? otherOrder : undefined);
}

/** Reads the day at the start of text in which each run of white space is one space. */
export function readDay(text: string, order: DateOrder | undefined): WrittenDay | Refusal {
  const split = splitDay(text);
  if (split === undefined) return notADate(text);
  const day = toDay(split.parts, order);
  if (day instanceof Refusal) return day;

  const weekday = new Date(day.start).getUTCDay();
  if (split.weekdays.some((name) => weekdayNumberOf(name) !== weekday)) return wrongWeekday(day.label);
  return { label: day.label, start: day.start, rest: split.rest };
}
