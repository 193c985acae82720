// Reads the time of day that follows a day. The patterns expect text in which each run of white space is one space.
import { SECOND } from "../core/calendar/labels.js";
import { Refusal } from "./refusal.js";

/** A time of day, and the text that follows it. */
export interface WrittenTime {
  /** The milliseconds since midnight. */
  readonly milliseconds: number;
  readonly rest: string;
}

/** What joins a time to its day. Web servers' logs use a colon, as in "05/Mar/2026:14:30:00". */
const JOINT = /T|,? at |, ?| |:(?=\d\d:\d\d:\d\d)/;
const FRACTION = /(?:[.,](?<fraction>\d+))?/;

/** Only colons separate the parts. With a full stop, "14.30" might be a number of hours, or a day and a month. */
const CLOCK = new RegExp(String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION.source})?`);

/** "AM", "pm", "p.m." or "p. m.". */
const HALF_OF_DAY = /(?: ?(?<half>[ap])(?:\. ?)?m\b\.?)?/;

const TIME = new RegExp(`^(?:${JOINT.source})${CLOCK.source}${HALF_OF_DAY.source}`, "i");

/** ISO 8601's basic format, as in "20260305T143000". */
const COMPACT_TIME = new RegExp(
  String.raw`^T(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)${FRACTION.source})?`,
  "i",
);

/** Returns the hour from 0 to 23. `half` is the A of AM or the P of PM, if the time has one. */
function toHourOfDay(hour: number, half: string | undefined): number | Refusal {
  if (half === undefined) {
    // In ISO 8601, 24:00 is the end of the day. But `Intl` can print 24:00 for its start.
    return hour <= 23 ? hour : new Refusal("a time with an hour from 0 to 23");
  }
  if (hour < 1 || hour > 12) return new Refusal("an hour from 1 to 12 before AM or PM");
  return (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
}

/**
 * Reads the time at the start of the text after a day. A `Date` holds whole milliseconds, so further digits are dropped.
 *
 * @returns `undefined` if the text does not start with a time.
 */
export function readTimeOfDay(text: string): WrittenTime | Refusal | undefined {
  const match = TIME.exec(text) ?? COMPACT_TIME.exec(text);
  if (match === null) return undefined;
  const { hour, minute, second = "0", fraction = "", half } = match.groups as Partial<Record<string, string>>;

  const hourOfDay = toHourOfDay(Number(hour), half);
  if (hourOfDay instanceof Refusal) return hourOfDay;
  // This refuses a leap second too, which a `Date` cannot hold.
  if (Number(minute) > 59 || Number(second) > 59) {
    return new Refusal("a time with minutes and seconds from 0 to 59");
  }

  const seconds = (hourOfDay * 60 + Number(minute)) * 60 + Number(second);
  const thousandths = Number(fraction.slice(0, 3).padEnd(3, "0"));
  return { milliseconds: seconds * SECOND + thousandths, rest: text.slice(match[0].length) };
}
