// Averages, medians and deviations, against arithmetic that decimal.js does with thousands of digits.
import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import * as t from "../../../lib/index.js";
import { cases, SEED, typeError } from "../../support/forms.js";

const Precise = Decimal.clone({ precision: 2500 });
const of = (...values) => values.map((v) => ({ v }));

/** The exact value of text, a decimal or a bigint. That of a number is read from its binary digits. */
function exactly(value) {
  if (typeof value !== "number") return new Precise(String(value));
  return new Precise(`${value < 0 ? "-" : ""}0b${Math.abs(value).toString(2)}`);
}

const exactMean = (values) => Precise.sum(...values.map(exactly)).div(values.length);

/** Adding 0 turns -0 into 0, which these tests do not tell apart. */
const nearestMean = (values) => exactMean(values).toNumber() + 0;

const digits = (most) => fc.bigInt(-(10n ** BigInt(most)), 10n ** BigInt(most));
const decimalText = (most) =>
  fc
    .tuple(digits(most), fc.nat(most))
    .map(([units, places]) => new Precise(`${units}e-${places}`).toFixed(places));
const price = fc.integer({ min: -99_999, max: 99_999 }).map((cents) => cents / 100);

const COLUMNS = {
  "prices as text": price.map((number) => number.toFixed(2)),
  "text of up to 15 digits": decimalText(15),
  "text of up to 40 digits": decimalText(40),
  "text with extreme exponents": fc
    .tuple(digits(20), fc.constantFrom(-345, -330, -310, 280, 288))
    .map((parts) => parts.join("e")),
  decimals: decimalText(25).map((text) => new Decimal(text)),
  bigints: digits(25),
  "prices as numbers": price,
  "numbers of all 53 bits": fc.double({ min: 0.001, max: 1e6, noNaN: true }),
  "numbers whose sum overflows": fc.double({ min: 1e300, max: Number.MAX_VALUE, noNaN: true }),
  "numbers near the smallest": fc.double({ min: 0, max: 1e-305, noNaN: true }),
  "numbers and text together": fc.oneof(price, decimalText(20)),
};

/** Every way to take the average of all the values. */
const AVERAGES = {
  average: (values) => t.average(values),
  averageBy: (values) => t.averageBy(of(...values), "v"),
  List: (values) => t.array(values).average(),
  query: (values) => t.query(values).average(),
  stream: (values) => t.asyncQuery(values).average(),
  summary: (values) => t.summarize(of(...values), { mean: { average: "v" } }).mean,
  pivot: (values) => t.summarize(of(...values), { mean: { average: "v", pivot: () => "all" } }).mean.all,
  "running window": (values) =>
    t.annotate(of(...values), { mean: { average: "v", window: "running" } }).at(-1).mean,
};

describe("an average", () => {
  for (const [title, value] of Object.entries(COLUMNS)) {
    const column = fc.array(value, { minLength: 1, maxLength: 14 });

    it(`of ${title} is the number nearest to the exact quotient, in every form`, async () => {
      const property = fc.asyncProperty(column, async (values) => {
        const expected = nearestMean(values);
        for (const [form, average] of Object.entries(AVERAGES))
          expect((await average(values)) + 0, form).to.equal(expected);
      });
      await fc.assert(property, SEED);
    });

    it(`of ${title} is as exact in a sliding window`, () => {
      const property = fc.property(column, fc.integer({ min: 1, max: 6 }), (values, size) => {
        const rows = t.annotate(of(...values), { mean: { average: "v", window: size } });
        const windows = values.map((_, index) => values.slice(Math.max(index + 1 - size, 0), index + 1));
        expect(rows.map((row) => row.mean + 0)).to.deep.equal(windows.map(nearestMean));
      });
      fc.assert(property, { ...SEED, numRuns: 60 });
    });
  }

  it("of equal numbers is that number, whatever its size", () => {
    const property = fc.property(
      fc.double({ noNaN: true }),
      fc.integer({ min: 1, max: 700 }),
      (number, count) => {
        const values = Array(count).fill(number);
        for (const form of ["average", "query", "summary"])
          expect(AVERAGES[form](values), form).to.equal(number + 0);
      },
    );
    fc.assert(property, { ...SEED, numRuns: 500 });
  });

  it("that lies halfway between two numbers is the even one, as the result of a division is", () => {
    expect(t.average([2n ** 53n, 2n ** 53n + 2n])).to.equal(2 ** 53);
    expect(t.average([2n ** 53n + 2n, 2n ** 53n + 4n])).to.equal(2 ** 53 + 4);
    expect(t.average([2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 3n])).to.equal(2 ** 53 + 2);
  });
});

describe("exact digits", () => {
  const exactValue = [COLUMNS["prices as text"], COLUMNS["text of up to 40 digits"], COLUMNS.bigints];

  it("make the median of an even count the average of the middle two", () => {
    for (const value of exactValue) {
      const property = fc.property(fc.array(value, { minLength: 1, maxLength: 10 }), (values) => {
        const sorted = values.toSorted((a, b) => exactly(a).cmp(exactly(b)));
        const middle = [sorted[(values.length - 1) >> 1], sorted[values.length >> 1]];
        expect(t.median(values) + 0).to.equal(nearestMean(middle));
      });
      fc.assert(property, SEED);
    }
  });

  it("keep the deviation of large values that lie close together", () => {
    const forms = [(units) => units, String, (units) => `${units}e-9`, (units) => new Decimal(String(units))];
    const offsets = fc.uniqueArray(digits(3), { minLength: 2, maxLength: 8 });
    const property = fc.property(digits(30), offsets, fc.constantFrom(...forms), (base, steps, form) => {
      const values = steps.map((step) => form(base + step));
      const mean = exactMean(values);
      const squares = Precise.sum(...values.map((value) => exactly(value).minus(mean).pow(2)));
      const expected = Math.sqrt(squares.div(values.length - 1).toNumber());
      expect(t.summarize(of(...values), { s: { stddev: "v" } }).s).to.be.closeTo(expected, expected * 1e-12);
    });
    fc.assert(property, SEED);
  });
});

const ALL = { sum: { sum: "v" }, mean: { average: "v" }, median: { median: "v" }, stddev: { stddev: "v" } };

// prettier-ignore
cases("averages and their kin", [
  ["equal texts", ["0.10", "0.10", "0.10"], "average", [], 0.1],
  ["a half cent", ["1.22", "1.22", "1.22", "1.23", "1.23", "1.23"], "average", [], 1.225],
  ["equal numbers", [0.1, 0.1, 0.1], "average", [], 0.1],
  ["an infinity", ["1", Infinity, 1e308], "average", [], Infinity],
  ["both infinities", [-Infinity, Infinity], "average", [], NaN],
  ["text beyond the largest number", ["1e399", "-1e399", "3"], "average", [], 1],
  ["text beyond the digits that are kept", ["1e400", "3"], "average", [], Infinity],
  ["the middle two as text", of("0.10", "0.20"), "medianBy", ["v"], 0.15],
  ["an infinite middle", of("1", "1e999"), "medianBy", ["v"], Infinity],
  ["bigints that round to one number", of(1700000000000000001n, 1700000000000000003n), "summarize", [{ s: { stddev: "v" } }], { s: Math.SQRT2 }],
  ["the same as text", of("1700000000000000001", "1700000000000000003"), "summarize", [{ s: { stddev: "v" } }], { s: Math.SQRT2 }],
  ["no deviation with an infinity", of("1", Infinity), "summarize", [{ s: { stddev: "v" } }], { s: NaN }],
  ["the number 0 after bigints", [5n, 0], "sum", [], 5n],
  ["the number 0 before bigints", [0, -0, 5n], "sum", [], 5n],
  ["the number 0 counts as a value", of(0, 4n, 2n), "summarize", [ALL], { sum: 6n, mean: 2, median: 2, stddev: 2 }],
  ["the number 0 in a window of bigints", of(5n, 0, 0, 1n), "annotate", [{ v: { sum: "v", window: 2 } }], of(5n, 5n, 0, 1n)],
  ["other numbers before bigints, although they add up to 0", [1, -1, 5n], "sum", [], typeError(/all bigints or all numbers.*index 2/)],
  ["the same in a summary", of(1, -1, 5n), "summarize", [{ s: { sum: "v" } }], typeError(/all bigints or all numbers.*index 2/)],
]);

describe("the sums of groups of bigints", () => {
  it("can be summed again, although a group without values has the number 0", () => {
    const rows = [
      { g: 1, v: 5n },
      { g: 2, v: null },
    ];
    const groups = t.summarizeBy(rows, "g", { s: { sum: "v" } });
    expect([t.sumBy(groups, "s"), t.query(groups).sum("s")]).to.deep.equal([5n, 5n]);
  });
});
