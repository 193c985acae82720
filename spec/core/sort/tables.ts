// Random tables for the tests of the sorts. A row is an array, with one cell for each key.
import { Temporal } from "@js-temporal/polyfill";
import { expect } from "chai";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import fc from "fast-check";
import { toCriterion } from "../../../lib/core/sort/criteria.js";
import { INTEGER_SPAN_LIMIT } from "../../../lib/core/sort/fast/codes.js";
import { RUN_LENGTH } from "../../../lib/core/sort/fast/merge.js";
import { RADIX_FROM } from "../../../lib/core/sort/fast/sort-rows.js";
import { DISTINCT_SHARE } from "../../../lib/core/sort/fast/text-ranks.js";
import { plainSort } from "../../../lib/core/sort/plain-sort.js";
import { seeded } from "../../support/forms.js";

const oneOf = (random, values) => values[Math.floor(random() * values.length)];
const integer = (random, span) => Math.floor((random() - 0.5) * span);

/** The sizes just below, at and just above a threshold. */
export const around = (threshold) => [threshold - 1, threshold, threshold + 1];

/** For each kind of column, a function that makes one cell. */
const CELLS = {
  ties: (random) => integer(random, 7),
  integers: (random) => integer(random, 1e6),
  halves: (random) => integer(random, 9) / 2,
  belowTheSpanLimit: (random) => oneOf(random, [0, 1, INTEGER_SPAN_LIMIT - 2, INTEGER_SPAN_LIMIT - 1]),
  atTheSpanLimit: (random) => oneOf(random, [0, 1, INTEGER_SPAN_LIMIT - 1, INTEGER_SPAN_LIMIT]),
  around32Bits: (random) => oneOf(random, [0, 1, 2 ** 32 - 2, 2 ** 32 - 1]),
  wideIntegers: (random) => integer(random, 2 ** 53),
  hugeAndClose: (random) => 2 ** 60 + 256 * integer(random, 50),
  floats: (random) => (random() - 0.5) * 10 ** integer(random, 40),
  neighbours: (random) => oneOf(random, [1, -1]) * (1 + Number.EPSILON * integer(random, 8)),
  extremes: (random) => oneOf(random, [0, -0, Infinity, -Infinity, 5e-324, -5e-324, Number.MAX_VALUE]),
  zeros: (random) => oneOf(random, [0, -0]),
  infinite: () => Infinity,
  absent: () => null,
  dates: (random) => new Date(integer(random, 1e13)),
  repeatedText: (random) =>
    oneOf(random, ["", "a", "A", "a2", "a10", "a02", "é", "e\u0301", "\u{1f600}", "\uffff"]),
  belowTheDistinctShare: (random, length) => `t${integer(random, length * DISTINCT_SHARE * 0.9)}`,
  aboveTheDistinctShare: (random, length) => `t${integer(random, length * DISTINCT_SHARE * 3)}`,
  distinctText: (random) => random().toString(36),
};

const column = fc.record({
  kind: fc.constantFrom(...Object.keys(CELLS)),
  shareMissing: fc.constantFrom(0, 0, 0.2),
  // One cell of another kind, near the end of the column.
  odd: fc.constantFrom("none", "none", "none", 3n, "7", 0.5, true, new Date(5), [1]),
  comparison: fc
    .tuple(fc.subarray(["desc", "nullsFirst", "nocase"]), fc.constantFrom([], [], [], ["nat"], ["locale"]))
    .map((options) => options.flat()),
});

/** The criteria that sort rows by their cells, with one comparison for each cell. */
export const criteriaOf = (comparisons) =>
  comparisons.map((comparison, index) => toCriterion("test", (row) => row[index], comparison));

function build({ seed, length, columns, arrangement }) {
  const random = seeded(seed);
  const comparisons = columns.map(({ comparison }) => comparison);
  const criteria = criteriaOf(comparisons);
  let rows = Array.from({ length }, (_, index) =>
    columns.map(({ kind, shareMissing, odd }) => {
      if (odd !== "none" && index === length - 2) return odd;
      if (random() < shareMissing) return oneOf(random, [null, undefined, NaN, new Date(NaN)]);
      return CELLS[kind](random, length);
    }),
  );
  if (arrangement !== "random") rows = plainSort(rows, criteria);
  if (arrangement === "reversed") rows.reverse();
  if (arrangement === "lowest last") rows.push(...rows.splice(0, 1));
  if (arrangement === "highest first") rows.unshift(...rows.splice(-1));
  return { rows, comparisons, criteria };
}

/** Gives `{ rows, comparisons, criteria }`, at sizes on both sides of each threshold. */
export const table = fc
  .record({
    seed: fc.integer({ min: 1, max: 2 ** 30 }),
    length: fc.oneof(
      fc.constantFrom(0, 1, 2, ...around(RUN_LENGTH), ...around(2 * RUN_LENGTH), 50),
      fc.constantFrom(...around(RADIX_FROM), 1500),
    ),
    columns: fc.array(column, { minLength: 1, maxLength: 3 }),
    arrangement: fc.constantFrom(
      "random",
      "random",
      "random",
      "sorted",
      "reversed",
      "lowest last",
      "highest first",
    ),
  })
  .map(build);

/** Values whose order depends on what else is in the column, or that cannot be sorted together at all. */
export const UNUSUAL_CELLS = {
  number: (n) => n,
  text: (n) => `t${n}`,
  missing: () => null,
  longDecimal: (n) => new Decimal(`${n}.00000000000000000001`),
  date: (n) => new Date(n),
  dayjs: (n) => dayjs(n),
  nanoseconds: (n) => Temporal.Instant.fromEpochNanoseconds(BigInt(n)),
  plainDate: (n) => new Temporal.PlainDate(2000 + n, 1, 1),
  unsortable: () => ({}),
};

/** Expects the same objects in the same order, or the same error. */
export function expectSameRows(actual, expected) {
  if (typeof actual === "string" || typeof expected === "string") {
    expect(actual).to.equal(expected);
    return;
  }
  expect(actual.length, "the length").to.equal(expected.length);
  expect(
    expected.findIndex((row, index) => row !== actual[index]),
    "the first difference",
  ).to.equal(-1);
}
