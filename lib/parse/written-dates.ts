// Reads a date or an instant as people write it. This is the plain version; fast/clean-dates.ts is a short cut for
// clean ISO text.
import type { Zone } from "../core/calendar/zone.js";
import { checkAfterDay } from "./after-day.js";
import { notATimeOrOffset } from "./date-refusals.js";
import { withPlainCharacters } from "./plain-characters.js";
import { Refusal } from "./refusal.js";
import { type DateOrder, readDay, type WrittenDay } from "./written-day.js";
import { readTimeOfDay } from "./written-time.js";
import { placeInZone } from "./written-zone.js";

/** A longer cell is refused unread. A date, a time and the name of a zone, all in full, take about 100 characters. */
const MAX_LENGTH = 300;

const WHITE_SPACE = /\s+/g;

/** Straight after a day, these might start a time, as in "2026-03-05-14:30", or end a range, as in "2026-03-05 -09". */
const DOUBTFUL_OFFSET = /^(?:-| -\d\d$)/;

/** Reads the day at the start of a cell, and makes sure that the rest of the cell does not contradict it. */
function readOnlyDay(cell: string, order: DateOrder | undefined): WrittenDay | Refusal {
  if (cell.length > MAX_LENGTH) return new Refusal(`a date of at most ${MAX_LENGTH} characters`);
  const text = withPlainCharacters(cell).replace(WHITE_SPACE, " ");
  const day = readDay(text, order);
  if (day instanceof Refusal) return day;
  return checkAfterDay(text, day.rest) ?? day;
}

/** Returns the day that is written at the start of the text, as ISO text. */
export function readWrittenDate(text: string, order: DateOrder | undefined): string | Refusal {
  const day = readOnlyDay(text, order);
  return day instanceof Refusal ? day : day.label;
}

/** Returns the milliseconds since 1970 that the text stands for. Text with no offset is read in `zone`. */
export function readWrittenInstant(text: string, order: DateOrder | undefined, zone: Zone): number | Refusal {
  const day = readOnlyDay(text, order);
  if (day instanceof Refusal) return day;
  const time = readTimeOfDay(day.rest);
  if (time instanceof Refusal) return time;
  if (time !== undefined) return placeInZone(day.start + time.milliseconds, time.rest, zone);
  return DOUBTFUL_OFFSET.test(day.rest) ? notATimeOrOffset(day.rest) : placeInZone(day.start, day.rest, zone);
}
