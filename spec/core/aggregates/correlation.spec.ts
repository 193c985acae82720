import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { summarize } from "../../../lib/index.js";
import { cases, SEED, typeError } from "../../support/forms.js";

const LINK = { r: { correlation: "x", with: "y" } };
const rowsOf = (xs, ys) => xs.map((x, index) => Object.freeze({ x, y: ys[index] }));
const correlationOf = (xs, ys) => summarize(rowsOf(xs, ys), LINK).r;

// prettier-ignore
cases("correlation", [
  ["a rising line", [1, 2, 3], [2, 4, 6], { r: 1 }],
  ["a falling line", [1, 2, 3], [6, 4, 2], { r: -1 }],
  ["no trend", [1, 2, 3], [1, 0, 1], { r: 0 }],
  ["only rows with both numbers count", [1, 50, null, 2, " ", 3], [1, NaN, 70, 3, 9, 2], { r: 0.5 }],
  ["nothing", [], [], { r: undefined }],
  ["one pair", [1, 2], [1, null], { r: undefined }],
  ["a constant first side", Array(7).fill(0.1), [1, 2, 3, 4, 5, 6, 8], { r: undefined }],
  ["a constant second side, in several spellings", [1, 2, 3], [0.1, "0.10", new Decimal("0.1")], { r: undefined }],
  ["a side that is constant in the rows that count", [1, 1, 2], [1, 2, null], { r: undefined }],
  ["an infinity", [1, Infinity, 3], [1, 2, 3], { r: undefined }],
  ["an infinity at the start", [1, 2, 3], [-Infinity, 2, 3], { r: undefined }],
  ["bigints on one side", [1n, 2n, 3n], [1, 3, 2], { r: 0.5 }],
  ["bigints among numbers", [1, 2], [1n, 2], typeError("all bigints or all numbers, got 2 at index 1")],
  ["text beside a gap", [1, null], [1, "n/a"], typeError(/"r": .* "n\/a" at index 1/)],
].map(([title, xs, ys, result]) => [title, rowsOf(xs, ys), "summarize", [LINK], result]).concat([
  ["no with", [], "summarize", [{ r: { correlation: "x" } }], typeError('"with" to be an accessor')],
  ["a with that is no accessor", [], "summarize", [{ r: { correlation: "x", with: {} } }], typeError("an accessor")],
]));

/** The textbook formula, with enough digits that nothing cancels. */
function preciseCorrelation(xs, ys) {
  const Precise = Decimal.clone({ precision: 100 });
  const centred = (values) => {
    const mean = Precise.sum(...values).div(values.length);
    return values.map((value) => new Precise(value).minus(mean));
  };
  const dot = (as, bs) => Precise.sum(...as.map((a, index) => a.times(bs[index])));
  const [x, y] = [centred(xs), centred(ys)];
  return dot(x, y)
    .div(dot(x, x).times(dot(y, y)).sqrt())
    .toNumber();
}

describe("correlation", () => {
  const MOVES = {
    timestamps: (n) => 1.7e15 + n,
    "huge numbers": (n) => n * 1e200,
    "tiny numbers": (n) => n * 1e-200,
    "the smallest numbers": (n) => n * Number.MIN_VALUE,
    "numbers whose difference overflows": (n) => n * 1.7e308,
    "long bigints": (n) => 10n ** 30n + BigInt(n),
    "long text": (n) => `1.00000000000000000000000${5 + n}`,
  };
  for (const [title, move] of Object.entries(MOVES)) {
    it(`loses no precision with ${title}`, () => {
      const xs = [-1, 0, 1].map(move);
      expect(correlationOf(xs, [1, 3, 2])).to.be.closeTo(0.5, 1e-15);
      expect(correlationOf(xs, [-1, 1, 0].map(move))).to.be.closeTo(0.5, 1e-15);
    });
  }

  it("agrees with arithmetic of 100 digits, for numbers of any size", () => {
    const number = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 0, max: 6 }));
    const power = fc.integer({ min: -290, max: 290 });
    const side = fc
      .tuple(fc.uniqueArray(number, { minLength: 8, maxLength: 8, selector: ([digits]) => digits }), power)
      .map(([numbers, shift]) => numbers.map(([digits, exponent]) => digits * 10 ** (exponent + shift)));
    const property = fc.property(side, side, (xs, ys) => {
      expect(correlationOf(xs, ys)).to.be.closeTo(preciseCorrelation(xs, ys), 1e-14);
      expect(correlationOf(ys, xs)).to.equal(correlationOf(xs, ys));
    });
    fc.assert(property, SEED);
  });

  it("is never beyond 1 or -1 for points on a line", () => {
    const points = fc.uniqueArray(fc.nat(1000), { minLength: 2 });
    const property = fc.property(points, fc.constantFrom(0.1, -0.7, 3.3), (xs, slope) => {
      const ys = xs.map((x) => x * slope);
      expect(correlationOf(xs, ys) * Math.sign(slope)).to.be.within(1 - 1e-12, 1);
    });
    fc.assert(property, SEED);
  });
});
