// Points in time: instants, and Temporal's calendar values.
import { comparePrimitives, type Exact, parseExact } from "./amount.js";

export const INSTANT = "an instant";

export class Time {
  /** Set by whoever orders it: what else it is ordered with. */
  declare company: { readonly hasDates: boolean } | undefined;
  /** `INSTANT`, or the tag of a calendar value's class. Times of different scales do not compare. */
  declare readonly scale: string;
  /** Since 1970; for a calendar value, a number that orders it. `NaN` if it is invalid. */
  declare readonly milliseconds: number;
  /** Beyond the milliseconds. */
  declare readonly nanoseconds: number;
  /** Whether its `valueOf()` is its milliseconds, and it is no `Date`: Day.js, Moment and Luxon. */
  declare readonly isNumeric: boolean;

  constructor(scale: string, milliseconds: number, nanoseconds = 0, isNumeric = false) {
    this.scale = scale;
    this.milliseconds = milliseconds;
    this.nanoseconds = nanoseconds;
    this.isNumeric = isNumeric;
  }
}

export function compareTimes(a: Time, b: Time): number {
  return comparePrimitives(a.milliseconds, b.milliseconds) || a.nanoseconds - b.nanoseconds;
}

export function millisecondsOf({ milliseconds, nanoseconds }: Time): Exact {
  if (nanoseconds === 0) return milliseconds;
  return parseExact(`${BigInt(milliseconds) * 1000000n + BigInt(nanoseconds)}e-6`) as Exact;
}

function timeOf(scale: string, seconds: number, fraction = ""): Time {
  const digits = fraction.padEnd(9, "0");
  return new Time(scale, seconds * 1000 + +digits.slice(0, 3), +digits.slice(3, 9));
}

/** The calendar value in text that is known to be valid ISO. Only its order matters, so each month has 31 days. */
export function calendarTime(text: string, scale: string): Time {
  const [whole, fraction] = (scale === "Temporal.PlainTime" ? `0-1-1T${text}` : text).split(/[.,]/);
  const [year, month, day = 1, hour = 0, minute = 0, second = 0] = (
    whole.match(/^-?\d+|\d+/g) as string[]
  ).map(Number);
  return timeOf(
    scale,
    ((((year * 12 + month) * 31 + day) * 24 + hour) * 60 + minute) * 60 + second,
    fraction,
  );
}

const ISO =
  /^([+-]\d{6}|\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

/** The calendar repeats every 400 years, which brings any year within the reach of `Date.UTC`. */
const SECONDS_IN_CYCLE = 12_622_780_800;

/** The time in ISO text that suits this scale; `undefined` for other text. */
export function parseIsoTime(text: string, scale: string): Time | undefined {
  let full = text;
  if (scale === "Temporal.PlainTime") full = `1970-01-01T${text}`;
  else if (scale === "Temporal.PlainYearMonth" && /^[+-]?\d+-\d\d$/.test(text)) full = `${text}-01`;
  const found = ISO.exec(full);
  if (!found) return undefined;
  const [, year, month, day, hour, minute = 0, second = 0, fraction, zone, sign] = found;
  if (scale !== INSTANT && (zone || (hour && !scale.endsWith("Time")))) return undefined;

  const cycles = Math.floor(+year / 400) - 5;
  const date = new Date(Date.UTC(+year - cycles * 400, +month - 1, +day));
  if (date.getUTCMonth() !== +month - 1) return undefined;
  if (scale !== INSTANT) return calendarTime(text, scale);
  const offset = sign ? +`${sign}1` * (+found[10] * 60 + +(found[11] ?? 0)) : 0;
  const seconds = (+(hour ?? 0) * 60 + +minute - offset) * 60 + +second;
  return timeOf(scale, +date / 1000 + cycles * SECONDS_IN_CYCLE + seconds, fraction);
}
