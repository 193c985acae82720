import { Temporal } from "@js-temporal/polyfill";
import assert from "node:assert/strict";
import { periods } from "../../lib/fields/periods.js";
import { runNode } from "../support/run.js";

const NEW_YORK = Object.freeze({ timeZone: "America/New_York" });
const APIA = Object.freeze({ timeZone: "Pacific/Apia" });

/** The times of day of the quarter hours in a range in New York. */
const quarterHours = (from, to) =>
  periods(from, to, "minute", { ...NEW_YORK, step: 15 }).map((label) => label.slice(-5));

describe("periods", () => {
  it("includes the periods of both bounds", () => {
    assert.deepEqual(periods("2025-12-31T23:59", new Date("2026-04-01"), "quarter"), [
      "2025-Q4",
      "2026-Q1",
      "2026-Q2",
    ]);
    assert.deepEqual(periods(0, 0, "week", { weekStart: "sunday" }), ["1969-12-28"]);
  });

  it("reads a whole year, quarter, month or day in to as the end of it", () => {
    const date = Temporal.PlainDate.from("2026-02-03");
    for (const [to, last] of [
      ["2026", "2026-12-31T23:00"],
      ["2026-Q1", "2026-03-31T23:00"],
      ["2026-02", "2026-02-28T23:00"],
      [date.toPlainYearMonth(), "2026-02-28T23:00"],
      ["2026-02-03", "2026-02-03T23:00"],
      [date, "2026-02-03T23:00"],
      ["2026-02-03T00:00", "2026-02-03T00:00"],
      [date.toPlainDateTime(), "2026-02-03T00:00"],
    ]) {
      assert.equal(periods("2026-01", to, "hour", NEW_YORK).at(-1), last);
    }
    assert.equal(periods("2026-01", "2026-02", "day").length, 59);
    assert.deepEqual(periods("2026-02-28T23:59:59.999999999", "2026-02", "day"), ["2026-02-28"]);
  });

  it("is empty if to is earlier, even by a nanosecond", () => {
    assert.deepEqual(periods("2026-03-05", "2026-03-04", "year"), []);
    assert.deepEqual(periods("9999", "0000", "minute", NEW_YORK), []);
    for (const [from, to] of [
      ["T12:00:00.000000002Z", "T12:00:00.000000001Z"],
      ["T07:00:00.000000002", "T07:00:00.000000001"],
      ["T12:00:00.000000002Z", "T07:00:00.000000001"],
      ["T07:00:00.000000002", "T12:00:00.000000001Z"],
    ]) {
      assert.deepEqual(periods(`2026-03-05${from}`, `2026-03-05${to}`, "year", NEW_YORK), []);
      assert.deepEqual(periods(`2026-03-05${to}`, `2026-03-05${from}`, "year", NEW_YORK), ["2026"]);
    }
  });

  it("has each label once, in order, when clocks go back", () => {
    assert.deepEqual(quarterHours("2026-11-01T01:50-04:00", "2026-11-01T01:20-05:00"), [
      "01:00",
      "01:15",
      "01:45",
    ]);
    assert.deepEqual(quarterHours("2026-11-01T01:20-05:00", "2026-11-01T01:50-04:00"), []);
    assert.equal(periods("2026-11-01", "2026-11-01", "hour", NEW_YORK).length, 24);
  });

  it("compares a place in the calendar with what the clocks showed", () => {
    assert.deepEqual(quarterHours("2026-11-01T01:20", "2026-11-01T01:40"), ["01:15", "01:30"]);
    assert.deepEqual(quarterHours("2026-11-01T01:50-04:00", "2026-11-01T01:20"), ["01:00", "01:15"]);
    assert.deepEqual(quarterHours("2026-11-01T01:40", "2026-11-01T01:10-05:00"), ["01:30", "01:45"]);
  });

  it("leaves out a period that the clocks skipped entirely", () => {
    assert.deepEqual(quarterHours("2026-03-08T01:45", "2026-03-08T03:00"), ["01:45", "03:00"]);
    assert.deepEqual(periods("2011-12-29", "2011-12-31", "day", APIA), ["2011-12-29", "2011-12-31"]);
    assert.deepEqual(periods("2011-12-30", "2011-12-30", "day", APIA), []);
  });

  it("keeps the period of a bound that the clocks skipped, if the rest of it took place", () => {
    const days = periods("2018-11-03", "2018-11-04T00:00", "day", { timeZone: "America/Sao_Paulo" });
    assert.deepEqual(days, ["2018-11-03", "2018-11-04"]);
    assert.deepEqual(periods("2011-12-30", "2011-12-30", "month", APIA), ["2011-12"]);
    const hours = periods("2026-03-08T02:30", "2026-03-08T03:00", "hour", { ...NEW_YORK, step: 3 });
    assert.deepEqual(hours, ["2026-03-08T00:00", "2026-03-08T03:00"]);
  });

  it("reaches from the year 0 to the year 9999", () => {
    const years = periods("0000", "9999", "year", NEW_YORK);
    assert.deepEqual([years.length, years[0], years.at(-1)], [10_000, "0000", "9999"]);
    assert.throws(() => periods("2026", "+010000-01-01", "year"), /^RangeError: periods: expected a time in/);
    assert.throws(() => periods("0000", "0001", "week"), /^RangeError: periods: expected a week/);
  });

  it("refuses a bound that is missing or is not a time, and bad options", () => {
    for (const bound of [undefined, null, "", NaN, new Date(NaN), "soon", 2026]) {
      assert.throws(() => periods(bound, "2026", "day"), /^TypeError: periods: "from": expected a/);
      assert.throws(() => periods("2026", bound, "day"), /^TypeError: periods: "to": expected a/);
    }
    assert.throws(() => periods("2027", "2026", "days"), /^TypeError: periods: expected a unit/);
    assert.throws(() => periods("2027", "2026", "day", { timeZone: "Mars" }), /^RangeError: periods: /);
  });

  it("makes 5,000,000 labels, and refuses more in a small heap", () => {
    // The range has ten skipped hours, which do not count.
    const script = `
      const { periods } = require("transform");
      const zone = { timeZone: "America/New_York" };
      const minutes = (count) => periods("2010", new Date(Date.UTC(2010, 0, 1, 0, count + 599)).toISOString().slice(0, 16), "minute", zone);`;
    const refusals = `
      for (const call of [() => minutes(5_000_001), () => periods("0000", "9999", "minute", zone)]) {
        try { call(); } catch (error) { console.log(error.name, error.message.split("\\n")[0]); }
      }`;
    const [exact, huge] = runNode(script + refusals, "--max-old-space-size=256").split("\n");
    assert.equal(
      exact,
      "RangeError periods: expected to make at most 5,000,000 labels, got 5,000,001 or more.",
    );
    assert.match(huge, /^RangeError periods: expected to make at most 5,000,000 labels/);
    assert.equal(runNode(`${script} console.log(minutes(5_000_000).length)`), "5000000\n");
  });
});
