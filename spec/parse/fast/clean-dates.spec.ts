import { expect } from "chai";
import fc from "fast-check";
import { strictEqual } from "node:assert";
import { toZone } from "../../../lib/core/calendar/zone.js";
import { readCleanDate, readCleanInstant } from "../../../lib/parse/fast/clean-dates.js";
import { readWrittenDate, readWrittenInstant } from "../../../lib/parse/written-dates.js";
import { SEED } from "../../support/forms.js";

const RUNS = { ...SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 4000) };
const ZONE = toZone("test", "Australia/Lord_Howe");

function padded(number: number, length = 2): string {
  return String(number).padStart(length, "0");
}

/** Two digits, which are often at the limit or just beyond it. */
function upTo(limit: number): fc.Arbitrary<string> {
  const number = fc.oneof({ arbitrary: fc.nat(limit), weight: 4 }, fc.constantFrom(0, limit, limit + 1));
  return number.map((value) => padded(value));
}

function joined(...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> {
  const arbitraries = parts.map((part) => (typeof part === "string" ? fc.constant(part) : part));
  return fc.tuple(...arbitraries).map((texts) => texts.join(""));
}

function perhaps(part: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.option(part, { nil: "", freq: 4 });
}

const year = fc.constantFrom("0000", "0999", "1000", "1900", "1969", "2000", "2024", "2026", "9999");
const fraction = fc.stringMatching(/^\.(\d{3}|\d{6}|\d{0,9})$/);
const offset = fc.oneof(fc.constant("Z"), joined(fc.constantFrom("+", "-"), upTo(15), ":", upTo(59)));
const clock = joined(upTo(23), ":", upTo(59), perhaps(joined(":", upTo(59), perhaps(fraction))));
const time = joined(fc.constantFrom("T", " "), clock, perhaps(offset));
const nearlyClean = joined(year, "-", upTo(12), "-", upTo(31), perhaps(time));

/** Checks the short cut against the plain version, and returns whether it took the text. */
function isTakenAlike(text: string): boolean {
  const date = readCleanDate(text);
  const instant = readCleanInstant(text, ZONE);
  if (date !== undefined) strictEqual(date, readWrittenDate(text, undefined), text);
  if (instant !== undefined) strictEqual(instant, readWrittenInstant(text, undefined, ZONE), text);
  return date !== undefined && instant !== undefined;
}

describe("the short cut for clean dates", () => {
  it("agrees with the plain version on text that is clean or nearly so", () => {
    const taken = fc.sample(nearlyClean, RUNS).filter(isTakenAlike);
    expect(taken.length).to.be.within(RUNS.numRuns / 4, RUNS.numRuns - 1);
  });

  it("takes every day that exists but the 29th of February", () => {
    for (const fullYear of [1000, 1900, 2000, 2023, 2024, 9999]) {
      const months = Array.from({ length: 14 }, (_, month) => `${fullYear}-${padded(month)}`);
      const days = months.flatMap((month) =>
        Array.from({ length: 33 }, (_, day) => `${month}-${padded(day)}`),
      );
      expect(days.filter(isTakenAlike)).to.have.length(365);
    }
  });

  it("takes what JavaScript, SQL and Python print", () => {
    for (const text of [
      "2026-03-05T14:30:15.123Z",
      "2026-03-05 14:30:15",
      "2026-03-05 14:30:15.123456-03:30",
    ]) {
      expect(isTakenAlike(text), text).to.equal(true);
    }
  });
});
