// Temporal judges the step from a wall time to an instant, around the changes of the clocks.
import { Temporal } from "@js-temporal/polyfill";
import { expect } from "chai";
import fc from "fast-check";
import { instantAt, instantsAt } from "../../../lib/core/calendar/wall-time.js";
import { toZone } from "../../../lib/core/calendar/zone.js";
import { SEED } from "../../support/forms.js";

const MINUTE = 60_000;

/** Zones with unusual changes, and a year in which to look for them. */
const UNUSUAL: [string, number][] = [
  ["Australia/Lord_Howe", 2026], // The clocks move by half an hour.
  ["America/Sao_Paulo", 2017], // They move at midnight.
  ["Pacific/Apia", 2011], // A whole day is skipped.
  ["America/Sitka", 1867], // A whole day is repeated.
  ["Africa/Monrovia", 1972], // The offset has seconds.
  ["Europe/Paris", 2150],
];

const SAMPLED = fc.sample(
  fc.tuple(fc.constantFrom(...Intl.supportedValuesOf("timeZone")), fc.integer({ min: 1900, max: 2020 })),
  { ...SEED, numRuns: 24 },
);

/** Returns wall times at and between the two that the clocks showed at each of the next three changes. */
function wallTimesNearChanges(timeZone: string, year: number): number[] {
  const wallTimes: number[] = [];
  let change = Temporal.ZonedDateTime.from({ timeZone, year, month: 1, day: 1 });
  for (let count = 0; count < 3; count++) {
    const offsetBefore = change.offsetNanoseconds / 1e6;
    change = change.getTimeZoneTransition("next");
    if (change === null) break;
    const before = change.epochMilliseconds + offsetBefore;
    const after = change.epochMilliseconds + change.offsetNanoseconds / 1e6;
    for (const edge of [before, after])
      wallTimes.push(edge - 90 * MINUTE, edge - 1, edge, edge + 90 * MINUTE);
    wallTimes.push((before + after) / 2);
  }
  return wallTimes;
}

/** Compares both functions with Temporal, and returns how many instants each wall time has. */
function judge(timeZone: string, year: number): number[] {
  const zone = toZone("test", timeZone);
  return wallTimesNearChanges(timeZone, year).map((wallTime) => {
    const plain = Temporal.PlainDateTime.from(new Date(wallTime).toISOString().slice(0, -1));
    const title = `${plain} in ${timeZone}`;
    expect(instantAt(zone, wallTime), title).to.equal(plain.toZonedDateTime(timeZone).epochMilliseconds);

    const shown = (["earlier", "later"] as const)
      .map((disambiguation) => plain.toZonedDateTime(timeZone, { disambiguation }))
      .filter((zoned) => zoned.toPlainDateTime().equals(plain));
    const instants = [...new Set(shown.map((zoned) => zoned.epochMilliseconds))];
    expect(instantsAt(zone, wallTime), title).to.deep.equal(instants);
    return instants.length;
  });
}

describe("the instant at a wall time", () => {
  for (const [timeZone, year] of UNUSUAL) {
    it(`is Temporal's in ${timeZone} from ${year}`, () => {
      expect(new Set(judge(timeZone, year)).size).to.be.at.least(2);
    });
  }

  it("is Temporal's in a sample of zones, for skipped, ordinary and repeated times", () => {
    const counts = SAMPLED.flatMap(([timeZone, year]) => judge(timeZone, year));
    expect([...new Set(counts)]).to.have.members([0, 1, 2]);
  });

  it("is the wall time itself in UTC", () => {
    expect(instantAt(toZone("test", "UTC"), -1)).to.equal(-1);
  });
});
