// Temporal judges `period` and `periods` on both sides of the transitions of time zones. By default this runs the
// named cases and a seeded sample. With ALL_ZONES=1 it runs every transition of every zone, which takes minutes.
import { Temporal } from "@js-temporal/polyfill";
import assert from "node:assert/strict";
import fc from "fast-check";
import { period } from "../../lib/fields/period.js";
import { periods } from "../../lib/fields/periods.js";

const RUNS_ALL = process.env.ALL_ZONES === "1";
const SEED = 19_700_101;
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Each unit with its options. */
const UNITS = [
  ["year", {}],
  ["quarter", {}],
  ["month", {}],
  ["week", {}],
  ["week", { weekStart: "sunday" }],
  ["day", {}],
  ["hour", {}],
  ["hour", { step: 3 }],
  ["minute", {}],
  ["minute", { step: 15 }],
] as const;

const zonedAt = (ms, timeZone) => Temporal.Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(timeZone);

/** The label of a `PlainDateTime` for each of `UNITS`. */
function labelsOf(clock) {
  const date = clock.toPlainDate();
  const day = date.toString();
  const floored = (smallestUnit, roundingIncrement) =>
    clock
      .round({ smallestUnit, roundingIncrement, roundingMode: "floor" })
      .toString({ smallestUnit: "minute" });
  return [
    day.slice(0, 4),
    `${day.slice(0, 4)}-Q${Math.ceil(date.month / 3)}`,
    day.slice(0, 7),
    date.subtract({ days: date.dayOfWeek - 1 }).toString(),
    date.subtract({ days: date.dayOfWeek % 7 }).toString(),
    day,
    floored("hour", 1),
    floored("hour", 3),
    floored("minute", 1),
    floored("minute", 15),
  ];
}

const labelsAt = (ms, timeZone) => labelsOf(zonedAt(ms, timeZone).toPlainDateTime());

function transitionsOf(timeZone, fromYear, toYear) {
  const transitions = [];
  let next = zonedAt(Date.UTC(fromYear, 0), timeZone).getTimeZoneTransition("next");
  while (next && next.epochMilliseconds < Date.UTC(toYear + 1, 0)) {
    transitions.push(next.epochMilliseconds);
    next = next.getTimeZoneTransition("next");
  }
  return transitions;
}

const counts = { zones: 0, transitions: 0, labels: 0, ranges: 0 };

function checkLabels(ms, timeZone) {
  const expected = labelsAt(ms, timeZone);
  const labels = UNITS.map(([unit, options]) => period("at", unit, { ...options, timeZone })({ at: ms }));
  assert.deepEqual(labels, expected, `${timeZone} at ${ms}`);
  counts.labels += labels.length;
  return expected;
}

/** Checks the range from the first of the instants to the last. They must be close enough to miss no period. */
function checkRange(instants, timeZone, units) {
  const seen = instants.map((ms) => checkLabels(ms, timeZone));
  UNITS.forEach(([unit, options], index) => {
    if (!units(unit)) return;
    const expected = [...new Set(seen.map((labels) => labels[index]))].sort();
    const labels = periods(new Date(instants[0]), new Date(instants.at(-1)), unit, { ...options, timeZone });
    assert.deepEqual(labels, expected, `${timeZone} by ${unit} from ${instants[0]}`);
    counts.ranges++;
  });
}

/** Instants on both sides of a transition, `gap` apart, with the two milliseconds next to it. */
function around(transition, gap, count) {
  const distances = Array.from({ length: count + 1 }, (_, index) => index * gap);
  return [...distances.map((ms) => transition - 1 - ms).reverse(), ...distances.map((ms) => transition + ms)];
}

function checkTransition(transition, timeZone) {
  checkRange(around(transition, MINUTE, 1), timeZone, () => true);
  checkRange(around(transition, HOUR, 2), timeZone, (unit) => unit !== "minute");
  counts.transitions++;
}

describe("period and periods agree with Temporal", () => {
  for (const [what, timeZone, year] of [
    ["an hour forward and back", "America/New_York", 2026],
    ["half-hour changes", "Australia/Lord_Howe", 2026],
    ["a skipped midnight", "America/Sao_Paulo", 2018],
    ["a skipped day", "Pacific/Apia", 2011],
    ["a repeated day", "America/Juneau", 1867],
    ["going back across midnight", "America/St_Johns", 2006],
    ["an offset with seconds", "Africa/Monrovia", 1972],
    ["two changes in a week", "America/Boa_Vista", 2000],
  ] as const) {
    it(`on ${what}, in ${timeZone}`, () => {
      const transitions = transitionsOf(timeZone, year, year);
      assert.notEqual(transitions.length, 0);
      for (const transition of transitions) checkTransition(transition, timeZone);
    });
  }

  it("on the earliest change of all, which is before the polyfill starts to look for changes", () => {
    const transition = Date.parse("1844-12-31T15:56:08Z");
    assert.notEqual(zonedAt(transition - 1, "Asia/Manila").offset, zonedAt(transition, "Asia/Manila").offset);
    checkTransition(transition, "Asia/Manila");
  });

  const zones = Intl.supportedValuesOf("timeZone");

  it("at random times in the years 1 to 9998", () => {
    const times = fc.integer({ min: Date.parse("0001-01-01"), max: Date.parse("9998-12-31") });
    const cases = fc.sample(fc.noBias(fc.tuple(times, fc.constantFrom(...zones))), {
      seed: SEED,
      numRuns: RUNS_ALL ? 5000 : 150,
    });
    for (const [ms, timeZone] of cases) checkRange([ms, ms + DAY], timeZone, (unit) => unit === "year");
  });

  it("at transitions centuries ahead", () => {
    for (const year of [2499, 2500, 2501, 9998]) {
      for (const transition of [Date.UTC(year, 2, 25, 1), Date.UTC(year, 9, 25, 1)]) {
        // The clocks change at 01:00 UTC on one of these seven days.
        for (let days = 0; days < 7; days++) {
          checkRange(around(transition + days * DAY, 0, 0), "Europe/Paris", () => true);
        }
      }
    }
  });

  const sample = fc.sample(fc.noBias(fc.constantFrom(...zones)), { seed: SEED, numRuns: 20 });
  for (const timeZone of RUNS_ALL ? zones : new Set(sample)) {
    it(`in ${timeZone}`, () => {
      const [year] = fc.sample(fc.integer({ min: 1970, max: 2030 }), {
        seed: SEED + counts.zones,
        numRuns: 1,
      });
      const transitions = RUNS_ALL
        ? transitionsOf(timeZone, 1800, 2100)
        : transitionsOf(timeZone, year, year + 1);
      checkLabels(Date.UTC(year, 6), timeZone);
      for (const transition of transitions) checkTransition(transition, timeZone);
      counts.zones++;
    });
  }

  after(() => {
    if (RUNS_ALL) console.log(counts);
  });
});
