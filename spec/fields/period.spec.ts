import { Temporal } from "@js-temporal/polyfill";
import { Double, Long } from "bson";
import Decimal from "decimal.js";
import assert from "node:assert/strict";
import { period } from "../../lib/fields/period.js";
import * as t from "../../lib/index.js";
import { INSTANTS } from "../support/values.js";

const NEW_YORK = Object.freeze({ timeZone: "America/New_York" });
const TOKYO = Object.freeze({ timeZone: "Asia/Tokyo" });

const labelOf = (at, unit, options?) => period("at", unit, options)(Object.freeze({ at }));

describe("period", () => {
  it("writes the label of each unit, in UTC by default", () => {
    const units = ["year", "quarter", "month", "week", "day", "hour", "minute"];
    assert.deepEqual(
      units.map((unit) => labelOf(new Date("2026-03-05T14:35:59.999Z"), unit)),
      ["2026", "2026-Q1", "2026-03", "2026-03-02", "2026-03-05", "2026-03-05T14:00", "2026-03-05T14:35"],
    );
  });

  it("starts weeks on any day, which other units ignore", () => {
    const days = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    assert.deepEqual(
      days.map((weekStart) => labelOf("1969-12-21", "week", { weekStart }).slice(-2)),
      ["15", "16", "17", "18", "19", "20", "21"],
    );
    assert.equal(labelOf("2026-03-05T14:35", "hour", { weekStart: "sunday", step: 6 }), "2026-03-05T12:00");
  });

  it("moves every kind of instant into the zone", () => {
    const ms = Date.parse("2026-06-01T02:00Z");
    const texts = ["2026-06-01T02:00Z", "2026-06-01 07:30:00.000+05:30"];
    for (const at of [...INSTANTS.map((make) => make(ms)), ms, new Double(ms), ...texts]) {
      assert.equal(labelOf(at, "hour", NEW_YORK), "2026-05-31T22:00");
    }
  });

  it("never moves a place in the calendar", () => {
    const date = Temporal.PlainDate.from("2026-04-01");
    const plain = [date, date.withCalendar("hebrew"), date.toPlainDateTime(), date.toPlainYearMonth()];
    for (const at of [...plain, "2026-04-01", "2026-04-01T00:00", "2026-04", "2026-Q2"]) {
      for (const zone of [NEW_YORK, TOKYO]) assert.equal(labelOf(at, "hour", zone), "2026-04-01T00:00");
    }
    assert.equal(labelOf("2026", "day", NEW_YORK), "2026-01-01");
    assert.equal(labelOf("2026-03-08T02:30", "minute", NEW_YORK), "2026-03-08T02:30");
  });

  it("keeps the last instant of a period in it", () => {
    for (const at of [-1e-9, new Temporal.Instant(-1n), "1969-12-31T23:59:59.9999999999Z"]) {
      assert.equal(labelOf(at, "minute"), "1969-12-31T23:59");
    }
  });

  it("gives undefined for a missing or blank value, and for a missing row", () => {
    for (const at of [null, undefined, NaN, new Date(NaN), new Decimal(NaN), "", " \t"]) {
      assert.equal(labelOf(at, "day", TOKYO), undefined);
    }
    assert.deepEqual(t.mapBy([null, {}], period("a.b", "day")), [undefined, undefined]);
  });

  it("refuses any other value", () => {
    const texts = ["n/a", "03/05/2026", "2026-02-30", "2026-13", "2026-Q5", "1772720000000", "14:00"];
    const hebrewMonth = Temporal.PlainDate.from("2026-04-01").withCalendar("hebrew").toPlainYearMonth();
    const temporal = [new Temporal.PlainTime(1), new Temporal.PlainMonthDay(1, 1), hebrewMonth];
    for (const at of [...texts, ...temporal, true, 5n, new Decimal(5), new Long(5), {}, [0], Symbol()]) {
      assert.throws(
        () => labelOf(at, "day"),
        /^TypeError: period: expected a Date, ISO text or milliseconds/,
      );
    }
  });

  it("refuses a number that looks like a year", () => {
    for (const at of [1000, 2026, 9999]) {
      assert.throws(
        () => labelOf(at, "year"),
        new RegExp(`^TypeError: .*\\nFor the year, give the text "${at}"`),
      );
    }
    for (const at of [999, 2026.5, 10_000]) assert.equal(labelOf(at, "year"), "1970");
  });

  it("has labels for the years 0 to 9999 on the zone's clocks", () => {
    assert.equal(labelOf("-000001-12-31T20:00Z", "minute", TOKYO), "0000-01-01T05:18");
    assert.equal(labelOf("+010000-01-01T02:00Z", "day", NEW_YORK), "9999-12-31");
    assert.equal(labelOf("0050-06-01T00:00Z", "month", NEW_YORK), "0050-05");
    assert.equal(labelOf("0000-01-03", "week"), "0000-01-03");
    for (const [at, zone] of [
      ["0000-01-01T00:00Z", NEW_YORK],
      ["9999-12-31T23:00Z", TOKYO],
      ["+010000-01-01", undefined],
      [1e300, TOKYO],
      [-Infinity, TOKYO],
    ]) {
      assert.throws(
        () => labelOf(at, "year", zone),
        /^RangeError: period: expected a time in the years 0 to 9999/,
      );
    }
    assert.throws(() => labelOf("0000-01-02", "week"), /^RangeError: period: expected a week that starts/);
  });

  it("refuses bad arguments before it has a row", () => {
    for (const [args, error] of [
      [[["at"], "day"], /^TypeError: period: expected a field name/],
      [[async () => 0, "day"], /^TypeError: period: .* an async one/],
      [["at"], /^TypeError: period: expected a unit/],
      [["at", "day", "UTC"], /^TypeError: period: expected an object of options/],
      [["at", "day", { timezone: "UTC" }], /^TypeError: period: .* got "timezone"/],
      [["at", "day", { timeZone: "Mars/Tharsis" }], /^RangeError: period: expected a time zone .*Tharsis/],
      [["at", "day", { timeZone: "" }], /^RangeError: period: expected a time zone/],
      [["at", "day", { timeZone: null }], /^TypeError: period: expected the name of a time zone/],
      [["at", "day", { weekStart: "Sunday" }], /^TypeError: period: expected a weekStart/],
      [["at", "day", { step: 2 }], /^TypeError: period: expected the unit "hour" or "minute"/],
      [["at", "minute", { step: 7 }], /^RangeError: period: expected a step that divides 60/],
      [["at", "day", {}, {}], /^TypeError: period: expected no further argument/],
    ]) {
      assert.throws(() => period(...args), error);
    }
  });

  it("reads a key as field does, and gives a function the row alone", () => {
    const row = { order: { at: "2026-03-05" }, due: () => assert.fail("called") };
    assert.equal(period("order.at", "month")(row), "2026-03");
    assert.throws(() => period("due", "month")(row), /got a function/);
    assert.deepEqual([row].map(period((...args) => (args.length === 1 ? "2026" : null), "year")), ["2026"]);
  });

  it("gives the right labels after its cache of labels has filled", () => {
    const minute = period((ms: number) => ms, "minute");
    const times = Array.from({ length: 70_000 }, (_, index) => index * 60_000);
    for (const ms of [...times, 0]) assert.equal(minute(ms), new Date(ms).toISOString().slice(0, 16));
  });

  it("serves wherever field does", async () => {
    const rows = [{ at: "2026-04-02" }, { at: null }, { at: "2026-03-05" }, { at: "2026-04-09" }];
    const month = period("at", "month");
    const labels = ["2026-04", undefined, "2026-03", "2026-04"];
    assert.deepEqual(rows.map(month), labels);
    assert.deepEqual(t.query(rows).select(month).toArray(), labels);
    assert.deepEqual(await t.asyncQuery(rows).select(month).toArray(), labels);
    assert.deepEqual(t.fields({ month })(rows[0]), { month: "2026-04" });
    assert.deepEqual(t.where(rows, t.checkFields(month, "2026-03")), [rows[2]]);
    assert.deepEqual(t.orderBy(rows, month), [rows[2], rows[0], rows[3], rows[1]]);
    assert.deepEqual(t.mapEachValue({ a: rows[0] }, month), { a: "2026-04" });
    assert.deepEqual(t.summarizeBy(rows, { month }, { n: "count", dated: { count: month } }), [
      { month: "2026-04", n: 2, dated: 2 },
      { month: undefined, n: 1, dated: 0 },
      { month: "2026-03", n: 1, dated: 1 },
    ]);
  });

  it("says which row is at fault", async () => {
    const rows = [{ at: "2026-04-02" }, { at: "soon" }];
    const day = period("at", "day");
    for (const call of [
      () => rows.map(day),
      () => rows.map(t.fields({ day })),
      () => t.mapBy(rows, day),
      () => t.maxBy(rows, day),
      () => t.orderBy(rows, day),
      () => t.groupByCount(rows, day),
      () => t.summarizeBy(rows, { day }, { n: "count" }),
      () => t.query(rows).select(day).toArray(),
      () => t.asyncQuery(rows).select(day).toArray(),
      () => t.asyncQuery(rows).select(day, { concurrency: 2 }).toArray(),
    ]) {
      const error = await (async () => call())().catch((thrown) => thrown);
      assert.match(error.message, /got "soon" at index 1\.$/, String(call));
    }
  });
});
