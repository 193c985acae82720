// Calls the readers of dates, and gives results that are easy to compare.
import { toZone } from "../../lib/core/calendar/zone.js";
import { type DateOrder, type DateSettings, readDate, readInstant } from "../../lib/parse/dates.js";
import { Refusal } from "../../lib/parse/refusal.js";

export const REFUSED = "refused";

export function settingsOf(order?: DateOrder, timeZone?: string): DateSettings {
  return { order, zone: toZone("parseFields", timeZone) };
}

/** The day as ISO text, or `REFUSED`. */
export function dateOf(cell: unknown, order?: DateOrder, timeZone?: string): string {
  const result = readDate(cell, settingsOf(order, timeZone));
  return result instanceof Refusal ? REFUSED : result;
}

/** The instant as ISO text in UTC, or `REFUSED`. */
export function instantOf(cell: unknown, order?: DateOrder, timeZone?: string): string {
  const result = readInstant(cell, settingsOf(order, timeZone));
  return result instanceof Refusal ? REFUSED : result.toISOString();
}
