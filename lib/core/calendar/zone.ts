// Time zones: the option `timeZone`, and a cache of each zone's offsets from UTC. labels.ts explains "wall time".
//
// The cache divides time into pages of 63 days, and asks `Intl` about a page when it is first needed. It is bounded,
// because only the years 1800 to 2500 need pages of their own:
// - Before 1800, every place kept its local mean time, so its offset never changed.
// - From 2100 on, every zone follows yearly rules, and those repeat with the Gregorian calendar every 400 years.
import { errorMessage, mismatch } from "../basics/errors.js";
import {
  findSpans,
  type OffsetReader,
  type OffsetSpan,
  SAMPLE_INTERVAL,
  toOffsetReader,
} from "./intl-offsets.js";
import { DAY } from "./labels.js";

/** A time zone. Instants are in milliseconds since 1970. */
export interface Zone {
  /** Returns what the zone's clocks showed at an instant. */
  wallTimeAt(instant: number): number;
  /** Returns, in order, spans that cover the instants from `first` to `last`. They may reach beyond both. */
  spansCovering(first: number, last: number): OffsetSpan[];
}

/** The length of a page. It divides the 146,097 days of 400 years, so that whole pages repeat. */
const PAGE_LENGTH = 21 * SAMPLE_INTERVAL;
const PAGES_PER_CYCLE = (146_097 * DAY) / PAGE_LENGTH;

function pageNumberOf(instant: number): number {
  return Math.floor(instant / PAGE_LENGTH);
}

const FIRST_PAGE = pageNumberOf(Date.UTC(1800, 0));
const FIRST_REPEATING_PAGE = pageNumberOf(Date.UTC(2100, 0));

/** Returns the number of the page that is kept for this one, because the two have the same offsets. */
function keptPageFor(page: number): number {
  if (page < FIRST_REPEATING_PAGE) return Math.max(page, FIRST_PAGE);
  return FIRST_REPEATING_PAGE + ((page - FIRST_REPEATING_PAGE) % PAGES_PER_CYCLE);
}

class CachedZone implements Zone {
  readonly #readOffset: OffsetReader;
  readonly #pages = new Map<number, readonly OffsetSpan[]>();

  constructor(readOffset: OffsetReader) {
    this.#readOffset = readOffset;
  }

  wallTimeAt(instant: number): number {
    const page = pageNumberOf(instant);
    const keptPage = keptPageFor(page);
    const instantInKeptPage = instant - (page - keptPage) * PAGE_LENGTH;
    const spans = this.#spansOf(keptPage);
    let index = 0;
    while (instantInKeptPage >= spans[index].end) index++;
    return instant + spans[index].offset;
  }

  spansCovering(first: number, last: number): OffsetSpan[] {
    const spans: OffsetSpan[] = [];
    for (let page = pageNumberOf(first); page <= pageNumberOf(last); page++) {
      const keptPage = keptPageFor(page);
      const shift = (page - keptPage) * PAGE_LENGTH;
      for (const { start, end, offset } of this.#spansOf(keptPage)) {
        spans.push({ start: start + shift, end: end + shift, offset });
      }
    }
    return spans;
  }

  #spansOf(page: number): readonly OffsetSpan[] {
    let spans = this.#pages.get(page);
    if (spans === undefined) {
      spans = findSpans(this.#readOffset, page * PAGE_LENGTH, (page + 1) * PAGE_LENGTH);
      this.#pages.set(page, spans);
    }
    return spans;
  }
}

const UTC: Zone = {
  wallTimeAt: (instant) => instant,
  spansCovering: (first, last) => [{ start: first, end: last + 1, offset: 0 }],
};

/** How many zones are cached. Beyond that, the zone that was cached first is dropped. */
export const MAX_CACHED_ZONES = 64;

const zonesByName = new Map<string, Zone>();

function createNamedZone(method: string, name: string): Zone {
  try {
    return new CachedZone(toOffsetReader(name));
  } catch (error) {
    const expected = 'a time zone that Intl knows, such as "Europe/Paris", or "local"';
    throw new RangeError(errorMessage(method, expected, name), { cause: error });
  }
}

/**
 * Returns the zone that the option `timeZone` names. The default is UTC.
 *
 * @throws TypeError if the option is not a string, and RangeError if `Intl` does not know the name.
 */
export function toZone(method: string, timeZone: unknown): Zone {
  if (timeZone === undefined || timeZone === "UTC") return UTC;
  if (typeof timeZone !== "string") throw mismatch(method, "the name of a time zone", timeZone);
  // The machine's zone can change while a program runs, and may have no name. So it is not shared between calls.
  if (timeZone === "local") return new CachedZone(toOffsetReader(undefined));

  const cached = zonesByName.get(timeZone);
  if (cached) return cached;
  const zone = createNamedZone(method, timeZone);
  if (zonesByName.size === MAX_CACHED_ZONES) {
    const [oldestName] = zonesByName.keys();
    zonesByName.delete(oldestName);
  }
  zonesByName.set(timeZone, zone);
  return zone;
}
