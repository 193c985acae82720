import assert from "node:assert/strict";
import {
  checkUnit,
  isInLabelYears,
  isIsoTextWithTime,
  readLabel,
  writeLabel,
} from "../../../lib/core/calendar/labels.js";
import { checkStep, toPeriodScale } from "../../../lib/core/calendar/period-scale.js";

const wall = (text: string): number => Date.parse(`${text}Z`);

describe("labels of periods", () => {
  const LABELS = [
    ["2026", "year", "2026-01-01T00:00"],
    ["0000", "year", "0000-01-01T00:00"],
    ["2026-Q4", "quarter", "2026-10-01T00:00"],
    ["0099-03", "month", "0099-03-01T00:00"],
    ["2024-02-29", "day", "2024-02-29T00:00"],
    ["9999-12-31T23:59", "time", "9999-12-31T23:59"],
  ] as const;

  it("reads and writes each shape", () => {
    for (const [text, shape, start] of LABELS) {
      assert.deepEqual(readLabel(text), { shape, start: wall(start) });
      assert.equal(writeLabel(wall(start), shape), text);
    }
  });

  it("reads no other text as a label", () => {
    const others = ["", "26", "2026-Q5", "2026-13", "2026-02-29", "2026-03-05T24:00", "2026-03-05T14:00Z"];
    for (const text of others) assert.equal(readLabel(text), undefined, text);
  });

  it("tells ISO text with a time from other text", () => {
    const texts = ["2026-03-05T14:00", "2026-03-05 14:00:01.5+01", "2026-03-05", "14:00"];
    assert.deepEqual(texts.map(isIsoTextWithTime), [true, true, false, false]);
  });

  it("has labels for the years 0 to 9999", () => {
    const [first, last] = [wall("0000-01-01T00:00"), wall("9999-12-31T23:59:59.999")];
    assert.deepEqual([first - 1, first, last, last + 1].map(isInLabelYears), [false, true, true, false]);
  });

  it("refuses an unknown unit, and a step that does not fit its unit", () => {
    assert.throws(() => checkUnit("m", "toString"), /^TypeError: m: expected a unit \(year, quarter, /);
    assert.throws(() => checkStep("m", "day", 2), /^TypeError: m: expected the unit "hour" or "minute"/);
    for (const step of [0, -2, 1.5, 5, "2", null]) {
      assert.throws(() => checkStep("m", "hour", step), /^RangeError: m: expected a step that divides 24/);
    }
    assert.equal(checkStep("m", "minute", 5), 5);
  });

  it("gives consecutive numbers to consecutive periods", () => {
    const options = { weekOrigin: wall("2026-03-02T00:00") };
    const cases = [
      [toPeriodScale("year"), "0099", "0100"],
      [toPeriodScale("quarter"), "0099-Q4", "0100-Q1"],
      [toPeriodScale("month"), "0099-12", "0100-01"],
      [toPeriodScale("week", options), "0099-12-28", "0100-01-04"],
      [toPeriodScale("day", options), "0099-12-31", "0100-01-01"],
      [toPeriodScale("hour", { step: 6 }), "0099-12-31T18:00", "0100-01-01T00:00"],
      [toPeriodScale("minute", { step: 15 }), "0099-12-31T23:45", "0100-01-01T00:00"],
    ] as const;
    for (const [scale, label, next] of cases) {
      const number = scale.numberOf(wall("0099-12-31T23:59"));
      assert.deepEqual([scale.labelOf(number), scale.labelOf(number + 1)], [label, next]);
      assert.equal(scale.startOf(number), readLabel(label)?.start);
    }
  });
});
