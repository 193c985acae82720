// A second reader of dates, which shares no code with the real one. It ignores most punctuation, so it reads more
// text than it should. But for text that the real reader accepts, the two must give the same value.
import type { DateOrder } from "../../lib/parse/dates.js";

export const MONTHS =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const FILLERS = ["st", "nd", "rd", "th", "of"];

interface ReferenceDay {
  readonly midnight: Date;
  readonly rest: string;
}

function indexOfName(names: string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}

/** Returns the first three numbers or month names, and the text after them. */
function splitFields(text: string): [string[], string] {
  const fields: string[] = [];
  for (const { 0: token, index } of text.matchAll(/\d+|[a-z]+/g)) {
    if (FILLERS.includes(token) || indexOfName(WEEKDAYS, token) >= 0) continue;
    const isCompact = fields.length === 0 && /^\d{8}$/.test(token);
    fields.push(...(isCompact ? [token.slice(0, 4), token.slice(4, 6), token.slice(6)] : [token]));
    if (fields.length === 3) return [fields, text.slice(index + token.length)];
  }
  return [[], text];
}

function toYearMonthDay([first, second, third]: string[], order: DateOrder | undefined): string[] {
  if (/^\d{4}$/.test(first)) return [first, second, third];
  if (/[a-z]/.test(first)) return [third, first, second];
  if (/[a-z]/.test(second) || order === "dmy") return [third, second, first];
  return order === "mdy" ? [third, first, second] : [];
}

function findDay(cell: string, order: DateOrder | undefined): ReferenceDay | undefined {
  const [fields, rest] = splitFields(cell.normalize("NFKC").replaceAll("\u200e", "").toLowerCase());
  const [yearText, monthText, dayText] = fields.length === 3 ? toYearMonthDay(fields, order) : [];
  if (!/^(\d\d){1,2}$/.test(yearText) || !/^\d\d?$/.test(dayText)) return undefined;
  const year = yearText.length === 4 ? Number(yearText) : 1969 + ((Number(yearText) + 31) % 100);
  const month = /^\d/.test(monthText) ? Number(monthText) - 1 : indexOfName(MONTHS, monthText);
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month, Number(dayText));
  return midnight.getUTCMonth() === month ? { midnight, rest } : undefined;
}

/** Returns the day in a cell as ISO text, or `undefined` if there is none. */
export function referenceDate(cell: string, order: DateOrder | undefined): string | undefined {
  return findDay(cell, order)?.midnight.toISOString().slice(0, 10);
}

/** Returns the seconds in "5", "05:30", "0530" or "05:30:15". */
function secondsIn(clock: string): number {
  const parts = clock.includes(":") ? clock.split(":") : clock.match(/\d\d?/g);
  return parts.reduce((sum, part, index) => sum + Number(part) * 60 ** (2 - index), 0);
}

/**
 * Returns the instant in a cell as ISO text, or `undefined` if there is none.
 *
 * @param defaultOffset - The offset in seconds for a cell that has none.
 */
export function referenceInstant(
  cell: string,
  order: DateOrder | undefined,
  defaultOffset: number,
): string | undefined {
  const day = findDay(cell, order);
  if (day === undefined) return undefined;
  const rest = day.rest.replace(/(?<=\d{4})\s+\(.*|\[.*/s, "");
  const [beforeSign, offsetText, ...further] = rest.split(/[-+\u2212\u2013]/);
  const [clock = "0", fraction = "0", ...more] = beforeSign.match(/\d[\d:]*/g) ?? [];
  if (further.length > 0 || more.length > 0) return undefined;

  let seconds = secondsIn(clock);
  const half = /([ap])[.\s]*m/.exec(beforeSign)?.[1];
  if (half !== undefined) seconds = (seconds % 43_200) + (half === "p" ? 43_200 : 0);
  if (seconds >= 86_400) return undefined;

  let offset = /z|utc|gmt/.test(beforeSign) ? 0 : defaultOffset;
  if (offsetText !== undefined) offset = secondsIn(offsetText) * (rest.includes("+") ? 1 : -1);
  const milliseconds = Number((BigInt(fraction) * 1000n) / 10n ** BigInt(fraction.length));
  return new Date(day.midnight.getTime() + (seconds - offset) * 1000 + milliseconds).toISOString();
}
