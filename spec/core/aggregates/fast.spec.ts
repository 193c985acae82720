// Each tuned path of the aggregates is held to its plain twin.
import { expect } from "chai";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { fractionOfSum } from "../../../lib/core/aggregates/average.js";
import { ExactSum } from "../../../lib/core/aggregates/exact-sum.js";
import { Extreme, HIGHEST, LOWEST } from "../../../lib/core/aggregates/extreme.js";
import { DecimalSum } from "../../../lib/core/aggregates/fast/decimal-sum.js";
import { quickQuotient } from "../../../lib/core/aggregates/fast/quotient.js";
import { MOST_INTEGERS } from "../../../lib/core/aggregates/fast/total-loop.js";
import { nearestQuotient } from "../../../lib/core/aggregates/fraction.js";
import { AverageState, SumState } from "../../../lib/core/aggregates/total.js";
import { parseExact } from "../../../lib/core/values/amount.js";
import * as t from "../../../lib/index.js";
import { anyCell, validCell } from "../../support/cells.js";
import { SEED } from "../../support/forms.js";
import { outcomeOf, recorded } from "../../support/observe.js";

const RUNS = { ...SEED, numRuns: 1000 };

/** Integers first, since a sum has a loop for those, and sometimes enough rows for a key to get its own read site. */
const column = fc
  .tuple(
    fc.array(fc.oneof(fc.integer(), fc.constant(0)), { maxLength: 4 }),
    fc.oneof(
      { arbitrary: fc.array(anyCell, { maxLength: 12 }), weight: 20 },
      fc.array(validCell, { minLength: 250, maxLength: 300 }),
    ),
  )
  .map((parts) => parts.flat());

/** The plain way: one call of `add` for each row. */
function totalOf(state, rows) {
  rows.forEach((row, index) => state.add(row.v, index));
  return state.result();
}

function bestRowOf(state, rows) {
  return rows.filter((row, index) => state.add(row.v, index)).at(-1);
}

const PLAIN = {
  sumBy: (method, rows) => totalOf(new SumState(method), rows),
  averageBy: (method, rows) => totalOf(new AverageState(method), rows),
  minBy: (method, rows) => bestRowOf(new Extreme(method, LOWEST), rows),
  maxBy: (method, rows) => bestRowOf(new Extreme(method, HIGHEST), rows),
};

describe("the tuned loops of aggregates", () => {
  for (const [method, plain] of Object.entries(PLAIN)) {
    it(`${method} gives the result or the error of one add for each row, and does no more to a row`, () => {
      const observe = (values, run) => {
        const { rows, log } = recorded(values.map((v) => ({ v })));
        const indexOrResult = (result) => (rows.includes(result) ? `row ${rows.indexOf(result)}` : result);
        return { outcome: outcomeOf(() => indexOrResult(run(rows))), log };
      };
      const property = fc.property(column, (values) => {
        const expected = observe(values, (rows) => plain(method, rows));
        for (const accessor of ["v", (row) => row.v]) {
          deepStrictEqual(
            observe(values, (rows) => t[method](rows, accessor)),
            expected,
          );
          deepStrictEqual(
            observe(values, (rows) => t[method](rows.values(), accessor)),
            expected,
          );
        }
      });
      fc.assert(property, RUNS);
    });
  }

  for (const method of ["sum", "average"]) {
    it(`${method} of bare values gives what one add for each value gives`, () => {
      const property = fc.property(column, (values) => {
        const rows = values.map((v) => ({ v }));
        deepStrictEqual(
          outcomeOf(() => t[method](values)),
          outcomeOf(() => PLAIN[`${method}By`](method, rows)),
        );
      });
      fc.assert(property, RUNS);
    });
  }

  it("find the best of the values that one shared Date takes in turn", () => {
    const shared = new Date(0);
    const dayOf = (row) => (shared.setTime(row.day), shared);
    const rows = [{ day: 2 }, { day: 3 }, { day: 1 }, { day: 2 }];
    expect([t.minBy(rows, dayOf), t.maxBy(rows, dayOf)]).to.deep.equal([{ day: 1 }, { day: 3 }]);
  });

  it("name the row that lacks a method, also in an iterable", () => {
    for (const method of Object.keys(PLAIN)) {
      for (const first of [1, 1.5]) {
        const rows = [{ get: () => first }, { get: () => 2 }, {}];
        for (const source of [rows, rows.values()])
          expect(() => t[method](source, ["get"])).to.throw("at index 2");
      }
    }
  });

  it("add more integers than add up to a safe integer", () => {
    const count = MOST_INTEGERS + 1001;
    expect(t.sum(Array(count).fill(2 ** 31 - 1))).to.equal(Number(BigInt(count) * (2n ** 31n - 1n)));
  });

  it("compensate integers that follow a number which is large, or not whole", () => {
    expect(t.sum([2 ** 53, 1, 0.5, -(2 ** 53)])).to.equal(1.5);
    expect(t.sum([0.1, 2 ** 30, -(2 ** 30)])).to.equal(0.1);
  });
});

describe("a DecimalSum", () => {
  const digits = fc.oneof(
    fc.stringMatching(/^\d{0,4}$/),
    fc.stringMatching(/^[19]\d{6,8}$/),
    fc.stringMatching(/^[19]\d{13,16}$/),
  );
  const text = fc
    .tuple(fc.constantFrom("", "", "-"), digits, fc.constantFrom("", ".", "."), digits)
    .map((parts) => parts.join(""));
  const numericText = text.filter((candidate) => parseExact(candidate) !== undefined);
  const texts = fc.oneof(fc.array(numericText), fc.array(fc.stringMatching(/^9\d{14}$/), { minLength: 12 }));

  function tunedSumOf(values) {
    const sum = new DecimalSum();
    for (const value of values) if (!sum.addShortText(value)) sum.add(parseExact(value));
    return sum;
  }

  it("holds what an ExactSum holds, also after a merge", () => {
    const count = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1 }));
    const property = fc.property(texts, texts, count, (first, second, divisor) => {
      const plain = new ExactSum();
      for (const value of [...first, ...second]) plain.add(parseExact(value));
      const tuned = tunedSumOf(first);
      tuned.merge(tunedSumOf(second));

      const [expected, actual] = [plain.toFraction(), tuned.toFraction()];
      expect(actual.numerator * expected.denominator).to.equal(expected.numerator * actual.denominator);
      expect(tuned.toNumber()).to.equal(plain.toNumber());
      expect(tuned.dividedBy(divisor)).to.equal(nearestQuotient(expected, divisor));
    });
    fc.assert(property, { ...SEED, numRuns: 3000 });
  });

  it("divides with bigints if the divisor is no safe integer", () => {
    const property = fc.property(
      fc.stringMatching(/^\.\d{15}$/),
      fc.integer({ min: 1e6 }),
      (value, count) => {
        const sum = tunedSumOf([value]);
        expect(sum.dividedBy(count)).to.equal(nearestQuotient(sum.toFraction(), count));
      },
    );
    fc.assert(property, SEED);
  });

  it("takes as short text only digits, with a minus in front and one point at most", () => {
    const property = fc.property(fc.stringMatching(/^[-.09/:e+ ]{0,5}$/), (value) => {
      expect(new DecimalSum().addShortText(value)).to.equal(/^-?(?:\d+\.?\d*|\.\d+)$/.test(value));
    });
    fc.assert(property, RUNS);
  });
});

describe("quickQuotient", () => {
  const plain = (rounded, error, count) => nearestQuotient(fractionOfSum(rounded, error), count);
  const count = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 2 ** 40 }));
  const significand = fc.noBias(fc.bigInt(2n ** 52n, 2n ** 53n - 1n)).map(Number);
  const eighths = fc.integer({ min: -20, max: 20 }).map((number) => number / 8);

  it("finds the nearest number for sums of ordinary size, ties included", () => {
    const property = fc.property(
      significand,
      eighths,
      fc.integer({ min: -700, max: 700 }),
      count,
      (whole, rest, exponent, divisor) => {
        const sum = [whole * 2 ** exponent, rest * 2 ** exponent];
        expect(quickQuotient(...sum, divisor)).to.equal(plain(...sum, divisor));
      },
    );
    fc.assert(property, { ...SEED, numRuns: 5000 });
  });

  it("gives up on a sum so large that its halves would overflow", () => {
    expect(quickQuotient(2 ** 1020, 1, 3)).to.equal(undefined);
  });

  it("gives up, and never guesses, near overflow, near underflow and near a tie", () => {
    const exponent = fc.oneof(
      fc.integer({ min: -1074, max: -1060 }),
      fc.integer({ min: 940, max: 970 }),
      fc.constant(0),
    );
    const rest = fc.oneof(eighths, fc.constantFrom(2 ** -80, -(2 ** -80), 0.25 + 2 ** -54, 0.25 - 2 ** -55));
    const property = fc.property(significand, rest, exponent, count, (whole, small, power, divisor) => {
      const sum = [whole * 2 ** power, small * 2 ** power];
      expect(quickQuotient(...sum, divisor)).to.be.oneOf([undefined, plain(...sum, divisor)]);
    });
    fc.assert(property, { ...SEED, numRuns: 5000 });
  });
});
