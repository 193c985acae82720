// Asks `Intl` about a time zone. Each question takes microseconds, so zone.ts caches the answers.
import { DAY, SECOND } from "./labels.js";

/** A stretch of time in which a zone has one offset. It starts and ends on a whole second. */
export interface OffsetSpan {
  /** The instant at which the span starts, in milliseconds since 1970. */
  readonly start: number;
  /** The first instant after the span. */
  readonly end: number;
  /** The milliseconds by which the zone's clocks are ahead of UTC. */
  readonly offset: number;
}

/** Returns a zone's offset at an instant. The instant must be a whole second, in a year from 100 on. */
export type OffsetReader = (instant: number) => number;

/**
 * How far apart the offset is sampled. A change that was undone between two samples would be missed, but no offset
 * in the IANA database has lasted so briefly. The shortest lasted almost four days, in Freetown in 1939.
 */
export const SAMPLE_INTERVAL = 3 * DAY;

/**
 * Returns the reader for a zone's offsets.
 *
 * @param timeZone - The zone's name, or `undefined` for the zone that the machine has now.
 * @throws RangeError if `Intl` does not know the name.
 */
export function toOffsetReader(timeZone: string | undefined): OffsetReader {
  const formatter = new Intl.DateTimeFormat("en-US", {
    timeZone,
    hourCycle: "h23",
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
  });
  return (instant) => {
    // The text is like "12/31/1969, 19:00:00". `formatToParts` would be slower.
    const numbers = formatter.format(instant).match(/\d+/g) as string[];
    const [month, day, year, hour, minute, second] = numbers.map(Number);
    return Date.UTC(year, month - 1, day, hour, minute, second) - instant;
  };
}

/** A binary search for the second at which `offset` ends. It holds at `low`, and no longer holds at `high`. */
function findChange(readOffset: OffsetReader, offset: number, low: number, high: number): number {
  let before = low;
  let after = high;
  while (after - before > SECOND) {
    const middle = before + Math.floor((after - before) / 2 / SECOND) * SECOND;
    if (readOffset(middle) === offset) before = middle;
    else after = middle;
  }
  return after;
}

/** Returns the spans that cover the time from `start` up to `end`, which is a multiple of `SAMPLE_INTERVAL` later. */
export function findSpans(readOffset: OffsetReader, start: number, end: number): OffsetSpan[] {
  const spans: OffsetSpan[] = [];
  let spanStart = start;
  let offset = readOffset(start);
  for (let sample = start + SAMPLE_INTERVAL; sample <= end; sample += SAMPLE_INTERVAL) {
    const sampledOffset = readOffset(sample);
    while (offset !== sampledOffset) {
      const change = findChange(readOffset, offset, Math.max(spanStart, sample - SAMPLE_INTERVAL), sample);
      spans.push({ start: spanStart, end: change, offset });
      spanStart = change;
      offset = readOffset(change);
    }
  }
  if (spanStart < end) spans.push({ start: spanStart, end, offset });
  return spans;
}
