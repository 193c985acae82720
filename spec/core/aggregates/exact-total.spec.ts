import { Decimal128, Double, Long } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { annotate, summarize } from "../../../lib/index.js";
import { cases, rangeError, SEED, typeError } from "../../support/forms.js";

const of = (...values) => values.map((v) => Object.freeze({ v }));
const EXACT = { sum: "v", exact: true };
const zeros = (count) => "0".repeat(count);

// prettier-ignore
cases("an exact sum", [
  ["keeps the zeros at the end", ["1.10", "2.20"], "3.30"],
  ["has the most places of any value", ["1", "0.125", "2.5"], "3.625"],
  ["takes a number as it prints", [0.1, 0.2], "0.3"],
  ["takes every digit that a number prints", [0.1 + 0.2, 1], "1.30000000000000004"],
  ["writes out a small number", [1e-7], "0.0000001"],
  ["writes out a large number", [1e21, 1], "1000000000000000000001"],
  ["takes the smallest number", [Number.MIN_VALUE], `0.${zeros(323)}5`],
  ["applies an exponent", ["1e3"], "1000"],
  ["counts places after the exponent", ["1.50e1"], "15.0"],
  ["and after a negative exponent", ["1.0E-2"], "0.010"],
  ["reads any numeric text", [" +1.500 ", ".5", "5.", "007"], "14.000"],
  ["is negative", ["-0.05", "0.02"], "-0.03"],
  ["passes 2 ** 53", ["9007199254740992", 1, "0.10"], "9007199254740993.10"],
  ["mixes bigints with the rest", [10n ** 20n, 0.5, "0.10", true], "100000000000000000001.60"],
  ["takes decimal.js as it prints", [new Decimal("1.10"), new Decimal("1e-30")], `1.1${zeros(28)}1`],
  ["keeps the zeros of a Decimal128", [Decimal128.fromString("1.10"), Long.fromString("9007199254740993"), new Double(0.5)], "9007199254740994.60"],
  ["keeps the zeros in the text of valueOf", [{ valueOf: () => "1.10" }], "1.10"],
  ["of nothing", [null, " ", "", NaN, new Decimal(NaN), Decimal128.fromString("NaN")], "0"],
  ["of -0", [-0], "0"],
  ["of a negative zero in text", ["-0.00"], "0.00"],
  ["of long values that cancel", [`-1.${zeros(20)}`, 1], `0.${zeros(20)}`],
  ["of a zero with a huge exponent", ["0e999999999"], "0"],
  ["takes 400 digits on each side", ["1e399", "1e-400"], `1${zeros(399)}.${zeros(399)}1`],
].map(([title, values, x]) => [title, of(...values), "summarize", [{ x: EXACT }], { x }]));

// prettier-ignore
cases("an exact sum refuses", [
  ...[Infinity, new Decimal(-Infinity), "1e400", "1e-401", 10n ** 400n, "1e999999999", "1e-999999999", "0e-999999999", `1.${zeros(401)}`, new Decimal("1e-401")]
    .map((value) => [`${typeof value} ${String(value).slice(0, 12)}`, of(1, value), "summarize", [{ x: EXACT }], rangeError(/"x": expected a finite number with at most 400 digits.* at index 1/)]),
  ["text that is no number", of("1,5"), "summarize", [{ x: EXACT }], typeError('"1,5" at index 0')],
  ["an exact that is no boolean", [], "summarize", [{ x: { sum: "v", exact: "yes" } }], typeError('"exact" to be true or false')],
  ["to be an average", [], "summarize", [{ x: { average: "v", exact: true } }], typeError("an option of average")],
]);

describe("an exact sum", () => {
  it("is the ordinary sum if exact is false", () => {
    expect(summarize(of("1.10", "2.20"), { x: { sum: "v", exact: false } })).to.deep.equal({ x: 3.3 });
  });

  it("agrees with decimal.js in any window, with the places of the values inside that window", () => {
    const Precise = Decimal.clone({ precision: 100 });
    const digits = fc.oneof(
      fc.integer(),
      fc.maxSafeInteger(),
      fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }),
    );
    const amount = fc.tuple(digits, fc.nat(18), fc.boolean()).map(([units, places, hasExponent]) => {
      const text = `${units}e-${places}`;
      return { v: hasExponent ? text : new Precise(text).toFixed(places), places };
    });
    const window = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.constant("running"));
    const property = fc.property(fc.array(amount, { maxLength: 15, size: "max" }), window, (rows, window) => {
      const expected = rows.map((_, index) => {
        const inside = rows.slice(0, index + 1).slice(window === "running" ? 0 : -window);
        return Precise.sum(...inside.map((row) => row.v)).toFixed(
          Math.max(...inside.map((row) => row.places)),
        );
      });
      expect(annotate(rows, { x: { ...EXACT, window } }).map((row) => row.x)).to.deep.equal(expected);
    });
    fc.assert(property, SEED);
  });
});
