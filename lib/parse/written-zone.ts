// Reads what ends an instant: "Z", "UTC", "GMT" or an offset, and the name of a zone that some programs print after it.
// The patterns expect text in which each run of white space is one space.
import { SECOND } from "../core/calendar/labels.js";
import { instantAt, instantsAt } from "../core/calendar/wall-time.js";
import { toZone, type Zone } from "../core/calendar/zone.js";
import { notATimeOrOffset } from "./date-refusals.js";
import { Refusal } from "./refusal.js";

/** No zone has been 16 hours from UTC. So the range "09:00-17:00" is not a time with an offset. */
const MAX_OFFSET_HOURS = 15;

const UTC_NAME = /^ ?(?:Z|UTC|GMT)$/i;

/** "+05", "+0530" or "+05:30". PostgreSQL and Python add seconds to the offsets of the 19th century. */
const ISO_OFFSET = /^ ?(?:(?:UTC|GMT) ?)?([-+\u2212])(\d\d)(?:([0-5]\d)|:([0-5]\d)(?::([0-5]\d))?)?$/i;

/** After "UTC" or "GMT", the hour may have one digit, and the minus may be an en dash. Elsewhere those suggest a range. */
const NAMED_OFFSET = /^ ?(?:UTC|GMT) ?([-+\u2212\u2013])(\d\d?)(?::([0-5]\d)(?::([0-5]\d))?)?$/i;

/** The name that `Date.prototype.toString` and email add to an offset, as in "GMT+0100 (Central European Time)". */
const COMMENT = /(?<=[-+]\d{4}) \(.+\)$/;

/** The calendar that Temporal adds. The date before it is always in the ISO calendar. */
const CALENDAR = /\[!?u-ca=[a-z\d-]+\]$/;

/** An offset, and the zone that Temporal adds to it, as in "+01:00[Europe/Paris]". */
const OFFSET_AND_ZONE = /^([^[]+)\[!?([\w/+:-]+)\]$/;

/** Temporal prints an offset to the nearest minute. */
const MAX_ROUNDING = 30 * SECOND;

function toMilliseconds(sign: string, hours: string, minutes = "0", seconds = "0"): number | undefined {
  if (Number(hours) > MAX_OFFSET_HOURS) return undefined;
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * SECOND;
  return sign === "+" ? size : -size;
}

/** Returns the milliseconds by which an offset is ahead of UTC, or `undefined` if the text is not an offset. */
function readOffset(text: string): number | undefined {
  if (UTC_NAME.test(text)) return 0;
  const iso = ISO_OFFSET.exec(text);
  if (iso !== null) {
    const [, sign, hours, minutesWithoutColon, minutes, seconds] = iso;
    return toMilliseconds(sign, hours, minutesWithoutColon ?? minutes, seconds);
  }
  const named = NAMED_OFFSET.exec(text);
  if (named === null) return undefined;
  const [, sign, hours, minutes, seconds] = named;
  return toMilliseconds(sign, hours, minutes, seconds);
}

function findZone(name: string): Zone | undefined {
  // The option `timeZone` may ask for the machine's zone, but a cell may not.
  if (name === "local") return undefined;
  try {
    return toZone("parseFields", name);
  } catch {
    return undefined;
  }
}

/** As in Temporal, the offset must be one that the zone had at that time. The zone then gives its exact size. */
function instantInNamedZone(wallTime: number, offsetText: string, zoneName: string): number | Refusal {
  const offset = readOffset(offsetText);
  if (offset === undefined) return notATimeOrOffset(offsetText);
  const written = wallTime - offset;
  if (UTC_NAME.test(offsetText) || readOffset(zoneName) === offset) return written;

  const zone = findZone(zoneName);
  const candidates = zone === undefined ? [] : instantsAt(zone, wallTime);
  if (candidates.includes(written)) return written;
  const exact = candidates.find((instant) => Math.abs(instant - written) <= MAX_ROUNDING);
  return exact ?? new Refusal("an offset that agrees with the time zone in brackets");
}

/**
 * Returns the instant that a wall time stands for, in milliseconds since 1970.
 *
 * @param text - The end of the cell, after the day and the time.
 * @param zone - The zone to use if the text is empty.
 */
export function placeInZone(wallTime: number, text: string, zone: Zone): number | Refusal {
  const zoneText = text.replace(CALENDAR, "");
  if (zoneText === "") return instantAt(zone, wallTime);
  const offsetAndZone = OFFSET_AND_ZONE.exec(zoneText);
  if (offsetAndZone !== null) return instantInNamedZone(wallTime, offsetAndZone[1], offsetAndZone[2]);
  const offset = readOffset(zoneText.replace(COMMENT, ""));
  return offset === undefined ? notATimeOrOffset(zoneText) : wallTime - offset;
}
