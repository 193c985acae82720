// From what a zone's clocks showed to the instant at which they showed it. labels.ts explains "wall time".
//
// Every offset is less than a day, and lasts for more than two days. So only two offsets can apply to a wall time:
// the one that held a day earlier, and the one that held a day later.
import { DAY } from "./labels.js";
import type { Zone } from "./zone.js";

function offsetAt(zone: Zone, instant: number): number {
  return zone.wallTimeAt(instant) - instant;
}

/** Returns each instant at which the clocks showed a time, in order: none if they skipped it, two if they repeated it. */
export function instantsAt(zone: Zone, wallTime: number): number[] {
  const offsets = new Set([offsetAt(zone, wallTime - DAY), offsetAt(zone, wallTime + DAY)]);
  const candidates = Array.from(offsets, (offset) => wallTime - offset);
  return candidates.filter((instant) => zone.wallTimeAt(instant) === wallTime);
}

/**
 * Returns the instant at which the clocks showed a time. Around a change of the clocks it follows Temporal's default,
 * "compatible": a repeated time is the earlier of the two, and a skipped time is moved forward by the length of the gap.
 */
export function instantAt(zone: Zone, wallTime: number): number {
  const offsetBefore = offsetAt(zone, wallTime - DAY);
  const offsetAfter = offsetAt(zone, wallTime + DAY);
  if (offsetBefore === offsetAfter) return wallTime - offsetBefore;
  return instantsAt(zone, wallTime)[0] ?? wallTime - offsetBefore;
}
