import { Temporal } from "@js-temporal/polyfill";
import dayjs from "dayjs";
import fc from "fast-check";
import assert from "node:assert/strict";
import { RADIX_FROM } from "../../../lib/core/sort/fast/sort-rows.js";
import * as t from "../../../lib/index.js";

/** Ways to write a `Temporal.Instant` that keep its nanoseconds. */
const EXACT_FORMS = [
  (instant) => instant,
  (instant) => instant.toString(),
  (instant) => instant.toString({ timeZone: "Asia/Kathmandu" }),
  (instant) => instant.toZonedDateTimeISO("UTC").toPlainDateTime(),
  (instant) => instant.toString().slice(0, -1),
];
const MILLISECOND_FORMS = [Number, (ms) => new Date(ms), dayjs].map(
  (make) => (instant) => make(instant.epochMilliseconds),
);

describe('the comparison "time"', () => {
  for (const [grain, unit, forms] of [
    ["nanoseconds", 9973n, EXACT_FORMS],
    ["milliseconds", 1_000_000n, [...EXACT_FORMS, ...MILLISECOND_FORMS]],
  ] as const) {
    for (const count of [20, RADIX_FROM + 1]) {
      it(`orders ${count} times of every kind that differ by ${grain}`, () => {
        const picks = fc.tuple(fc.integer({ min: -150, max: 150 }), fc.constantFrom(...forms));
        const rows = fc.sample(fc.noBias(picks), { seed: count, numRuns: count }).map(([n, write]) => ({
          n,
          at: write(new Temporal.Instant(1_772_668_800_000_000_000n + BigInt(n) * unit)),
        }));
        const places = (sorted) => sorted.map((row) => rows.indexOf(row));
        const ascending = places(rows.toSorted((a, b) => a.n - b.n));
        const descending = places(rows.toSorted((a, b) => b.n - a.n));
        assert.deepEqual(places(t.orderBy(rows, "at", "time")), ascending);
        assert.deepEqual(places(t.orderBy(rows, { at: ["desc", "time"] })), descending);
        assert.deepEqual(
          places(t.query(rows).orderBy("at", "time").take(3).toArray()),
          ascending.slice(0, 3),
        );
        assert.equal(t.minBy(rows, "at", "time"), rows[ascending[0]]);
        assert.equal(t.summarize(rows, { last: { max: "at", order: "time" } }).last, rows[descending[0]].at);
        const ranked = t.annotate(rows, { byTime: { rank: "at", order: "time" }, byNumber: { rank: "n" } });
        assert.deepEqual(t.mapBy(ranked, "byTime"), t.mapBy(ranked, "byNumber"));
      });
    }
  }

  it("reads a label as its first day, and keeps the fraction of a number", () => {
    const sorted = [0.25, 0.5, "2026", "2026-02", "2026-03-31T23:59", "2026-Q2", "2026-04-02"];
    assert.deepEqual(t.order(sorted.toReversed(), "time"), sorted);
  });

  it("takes blank text as missing", () => {
    assert.deepEqual(t.order([" ", "2026", null, NaN], "time"), ["2026", " ", null, NaN]);
    assert.deepEqual(t.order(["2026", ""], ["time", "nullsFirst"]), ["", "2026"]);
  });

  it("refuses what period refuses, and options that conflict", () => {
    for (const value of ["soon", 2026, true, [0]]) {
      assert.throws(() => t.order([0, value], "time"), /^TypeError: order: expected .* at index 1\./);
    }
    assert.throws(() => t.order([], ["time", "nocase"]), /"time" conflicts with "nocase"/);
    assert.throws(() => t.order([], ["time", "num"]), /"time" conflicts with "num"/);
  });

  it("is the hint for an instant beside text, if it can read that text", () => {
    for (const values of [
      [new Date(0), "2026-03-05"],
      ["2026-03-05T10:00Z", dayjs(0)],
      [new Date(0), "2026"],
    ]) {
      assert.throws(() => t.max(values), /\nGive a comparison, as in maxBy\(accessor, "time"\)/);
      assert.throws(
        () =>
          t.annotate(
            t.mapBy(values, (at) => ({ at })),
            { r: { rank: "at" } },
          ),
        /as in order: "time"/,
      );
    }
    assert.throws(() => t.max([new Date(0), "n/a"]), /\nConvert the text first/);
    assert.throws(() => t.max([5, "2026-03-05"]), /\nConvert the text first/);
  });
});
