import assert from "node:assert/strict";
import { findSpans, SAMPLE_INTERVAL } from "../../../lib/core/calendar/intl-offsets.js";
import { MAX_CACHED_ZONES, toZone } from "../../../lib/core/calendar/zone.js";

const HOUR = 3_600_000;

describe("a time zone", () => {
  it("finds changes to the second, also two between samples and one on the last sample", () => {
    const end = 2 * SAMPLE_INTERVAL;
    const changes = [1000, 7000, SAMPLE_INTERVAL, end];
    const readOffset = (instant) => changes.filter((change) => change <= instant).length;
    assert.deepEqual(findSpans(readOffset, 0, end), [
      { start: 0, end: 1000, offset: 0 },
      { start: 1000, end: 7000, offset: 1 },
      { start: 7000, end: SAMPLE_INTERVAL, offset: 2 },
      { start: SAMPLE_INTERVAL, end, offset: 3 },
    ]);
  });

  it("is cached, until enough other zones have been used", () => {
    const others = Intl.supportedValuesOf("timeZone").slice(0, MAX_CACHED_ZONES);
    const zone = toZone("m", "europe/oslo");
    assert.equal(toZone("m", "europe/oslo"), zone);
    for (const name of others) toZone("m", name.toUpperCase());
    assert.notEqual(toZone("m", "europe/oslo"), zone);
  });

  it('is for "local" the zone that the machine has at the call', () => {
    const original = process.env.TZ;
    try {
      const zones = ["Asia/Tokyo", "America/Lima"].map((name) => {
        process.env.TZ = name;
        return toZone("m", "local");
      });
      assert.deepEqual(
        zones.map((zone) => zone.wallTimeAt(0) / HOUR),
        [9, -5],
      );
    } finally {
      if (original === undefined) delete process.env.TZ;
      else process.env.TZ = original;
    }
  });
});
