// Every fast path is held to the plain comparator, on both sides of its threshold.
import { expect } from "chai";
import fc from "fast-check";
import { toOrdering } from "../../../lib/core/arguments/comparison.js";
import { RADIX_FROM } from "../../../lib/core/sort/fast/sort-rows.js";
import { ColumnKinds, compareKeys } from "../../../lib/core/values/order.js";
import { orderBy, query } from "../../../lib/index.js";
import { SEED, seeded } from "../../support/forms.js";

const oneOf = (random, values) => values[Math.floor(random() * values.length)];
const integer = (random, span) => Math.floor((random() - 0.5) * span);

const COLUMNS = {
  ties: (random) => integer(random, 7),
  integers: (random) => integer(random, 1e6),
  nearTheRangeLimit: (random) => oneOf(random, [0, 1, 2 ** 31 - 1, 2 ** 31 - 2]),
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
  halfDistinctText: (random, length) => `t${integer(random, length * 0.63)}`,
  distinctText: (random) => random().toString(36),
};

const column = fc.record({
  kind: fc.constantFrom(...Object.keys(COLUMNS)),
  gaps: fc.constantFrom(0, 0, 0.2),
  odd: fc.constantFrom("none", "none", "none", 3n, "7", 0.5, true, new Date(5), [1]),
  comparison: fc
    .tuple(fc.subarray(["desc", "nullsFirst", "nocase"]), fc.constantFrom([], [], [], ["nat"], ["locale"]))
    .map((options) => options.flat()),
});

const table = fc.record({
  seed: fc.integer({ min: 1, max: 2 ** 30 }),
  length: fc.constantFrom(0, 1, 2, 7, 50, RADIX_FROM - 1, RADIX_FROM, RADIX_FROM + 1, 3000),
  columns: fc.array(column, { minLength: 1, maxLength: 3 }),
  arrangement: fc.constantFrom("random", "random", "sorted", "reversed", "sorted but the last"),
});

function plainSort(rows, columns) {
  const orderings = columns.map(({ comparison }) => toOrdering("test", comparison));
  const keyed = rows.map((row) => ({ row, keys: orderings.map(({ keyOf }, index) => keyOf(row[index])) }));
  orderings.forEach((_, index) => {
    const company = new ColumnKinds();
    for (const { keys } of keyed) company.admit("test", keys[index]);
  });
  const compare = (a, b) =>
    orderings.reduce(
      (outcome, order, index) => outcome || compareKeys(a.keys[index], b.keys[index], order),
      0,
    );
  return keyed.sort(compare).map(({ row }) => row);
}

function rowsOf({ seed, length, columns, arrangement }) {
  const random = seeded(seed);
  const rows = Array.from({ length }, (_, index) =>
    columns.map(({ kind, gaps, odd }) => {
      if (odd !== "none" && index === length - 2) return odd;
      return random() < gaps
        ? oneOf(random, [null, undefined, NaN, new Date(NaN)])
        : COLUMNS[kind](random, length);
    }),
  );
  if (arrangement === "random") return rows;
  const sorted = plainSort(rows, columns);
  if (arrangement === "sorted but the last") sorted.push(...sorted.splice(0, 1));
  return arrangement === "reversed" ? sorted.reverse() : sorted;
}

function expectSameRows(actual, expected) {
  expect(actual.length).to.equal(expected.length);
  expect(actual.findIndex((row, index) => row !== expected[index])).to.equal(-1);
}

describe("the fast sorts", () => {
  it("give the order of the plain comparator", () => {
    const property = fc.property(table, (spec) => {
      const rows = rowsOf(spec);
      const pairs = spec.columns.flatMap(({ comparison }, index) => [index, comparison]);
      expectSameRows(orderBy(rows, ...pairs), plainSort(rows, spec.columns));
    });
    fc.assert(property, { ...SEED, numRuns: 1200 });
  });

  it("give the same first rows to take", () => {
    const limit = fc.constantFrom(0, 1, 10, 64, 65, 250);
    const property = fc.property(table, limit, (spec, count) => {
      const rows = rowsOf(spec);
      const ordered = spec.columns.reduce(
        (soFar, { comparison }, index) => soFar[index === 0 ? "orderBy" : "thenBy"](index, comparison),
        query(rows),
      );
      expectSameRows(ordered.take(count).toArray(), plainSort(rows, spec.columns).slice(0, count));
    });
    fc.assert(property, SEED);
  });
});
