// Each tuned sort is compared with the plain sort, on both sides of each threshold. top.spec.ts covers `TopItems`.
import { expect } from "chai";
import fc from "fast-check";
import { INTEGER_SPAN_LIMIT, toCodes } from "../../../lib/core/sort/fast/codes.js";
import { isInOrder, sortsAfter } from "../../../lib/core/sort/fast/compare.js";
import { mergeSort } from "../../../lib/core/sort/fast/merge.js";
import { radixSort } from "../../../lib/core/sort/fast/radix.js";
import { RADIX_FROM } from "../../../lib/core/sort/fast/sort-rows.js";
import { BUCKETS_FROM, sortTexts } from "../../../lib/core/sort/fast/text.js";
import { compareRows, plainReadColumn, plainSort, plainSortRows } from "../../../lib/core/sort/plain-sort.js";
import { sortItems } from "../../../lib/core/sort/sort.js";
import { ASCENDING } from "../../../lib/core/values/order.js";
import { orderBy } from "../../../lib/index.js";
import { SEED, seeded } from "../../support/forms.js";
import { outcomeOf } from "../../support/observe.js";
import { around, criteriaOf, expectSameRows, table, UNUSUAL_CELLS } from "./tables.js";

const columnsOf = ({ rows, criteria }) => criteria.map((criterion) => plainReadColumn(rows, criterion));
const ascending = (keys) => ({ keys, order: ASCENDING });

describe("the tuned sort", () => {
  it("returns what the plain sort returns", () => {
    const property = fc.property(table, ({ rows, comparisons, criteria }) => {
      const pairs = comparisons.map((comparison, index) => [index, comparison]);
      expectSameRows(orderBy(rows, pairs), plainSort(rows, criteria));
    });
    fc.assert(property, { ...SEED, numRuns: 1200 });
  });

  it("sorts or refuses each mix of two kinds as the plain sort does", () => {
    const random = seeded(5);
    const criteria = criteriaOf(["asc"]);
    for (const length of [9, RADIX_FROM]) {
      for (const early of Object.values(UNUSUAL_CELLS)) {
        for (const late of Object.values(UNUSUAL_CELLS)) {
          const cellAt = (index) => (index < length - 4 ? early : late)(Math.floor(random() * 50));
          const rows = [[null], ...Array.from({ length }, (_, index) => [cellAt(index)])];
          const expected = outcomeOf(() => plainSort(rows, criteria));
          expectSameRows(
            outcomeOf(() => sortItems(rows, criteria)),
            expected,
          );
        }
      }
    }
  });

  it("sorts by what the function in a comparison returns", () => {
    expect(sortItems([[1], [3], [2]], criteriaOf([(n) => -n]))).to.deep.equal([[3], [2], [1]]);
  });

  it("returns a new array, even if the items are already in order", () => {
    const rows = [[1], [2]];
    for (const criteria of [criteriaOf(["asc"]), []]) {
      const sorted = sortItems(rows, criteria);
      expect(sorted).to.deep.equal(rows);
      expect(sorted).to.not.equal(rows);
    }
  });
});

describe("the parts of the tuned sort", () => {
  it("compare two rows as the plain comparator does", () => {
    const property = fc.property(table, (sample) => {
      const columns = columnsOf(sample);
      const rows = [...sample.rows.keys()].slice(-12);
      const expected = rows.map((a) => rows.map((b) => compareRows(columns, a, b) > 0));
      expect(rows.map((a) => rows.map((b) => sortsAfter(columns, a, b)))).to.deep.equal(expected);
    });
    fc.assert(property, SEED);
  });

  it("find rows in order exactly when the plain sort moves none", () => {
    const property = fc.property(table, (sample) => {
      const columns = columnsOf(sample);
      const movesNone = plainSortRows(columns, sample.rows.length).every((row, place) => row === place);
      expect(isInOrder(columns)).to.equal(movesNone);
    });
    fc.assert(property, SEED);
  });

  it("merge rows into the plain order, at every size", () => {
    const property = fc.property(table, (sample) => {
      const columns = columnsOf(sample);
      expectSameRows(mergeSort(columns), plainSortRows(columns, sample.rows.length));
    });
    fc.assert(property, SEED);
  });

  it("code a column so that its codes sort as its keys do, at every size", () => {
    const property = fc.property(table, (sample) => {
      const [column] = columnsOf(sample);
      const codes = toCodes(column);
      fc.pre(codes !== undefined);
      const count = sample.rows.length;
      const codeColumns = codes.map((part) => ascending([...part])).reverse();
      expectSameRows(plainSortRows(codeColumns, count), plainSortRows([column], count));
    });
    fc.assert(property, { ...SEED, numRuns: 600 });
  });

  it("use one code for close integers and for strings, two for other numbers, and none for a mix", () => {
    const codesPerRow = (...keys) => toCodes(ascending(keys))?.length;
    expect(codesPerRow(undefined, 0, INTEGER_SPAN_LIMIT - 1)).to.equal(1);
    expect(codesPerRow(undefined, "b", "a")).to.equal(1);
    expect(codesPerRow(0, INTEGER_SPAN_LIMIT)).to.equal(2);
    expect(codesPerRow(0, 0.5)).to.equal(2);
    expect([codesPerRow(0, "a"), codesPerRow("a", 0)]).to.deep.equal([undefined, undefined]);
  });

  it("sort codes by radix into the plain order, whichever bits vary", () => {
    const masks = fc.array(
      fc.oneof(
        fc.constantFrom(0, -1),
        fc.nat(31).map((bit) => 1 << bit),
        fc.integer(),
      ),
      { minLength: 1, maxLength: 3 },
    );
    const property = fc.property(masks, fc.nat(60), fc.integer({ min: 1 }), (varying, count, seed) => {
      const random = seeded(seed);
      const codes = varying.map((mask) =>
        Uint32Array.from({ length: count }, () => (random() * 2 ** 32) & mask),
      );
      const columns = codes.map((part) => ascending([...part])).reverse();
      expectSameRows(radixSort(codes), plainSortRows(columns, count));
    });
    fc.assert(property, { ...SEED, numRuns: 600 });
  });
});

describe("the radix sort of strings", () => {
  const expectPlainOrder = (texts) =>
    expectSameRows(sortTexts(texts), plainSortRows([ascending(texts)], texts.length));

  it("gives the plain order, however far apart the code units are", () => {
    // From "\0", "\xff" is the last unit to share a round of buckets, and "\u0100" is the first to need two rounds.
    const units = ["", "\0", "\x01", "a", "b", "\xfe", "\xff", "\u0100", "\u0101", "語", "😀", "\uffff"];
    const texts = fc
      .tuple(fc.subarray(units, { minLength: 1 }), fc.constantFrom(0, 1, ...around(BUCKETS_FROM), 40, 300))
      .chain(([alphabet, count]) => {
        const text = fc.array(fc.constantFrom(...alphabet), { maxLength: 4 }).map((parts) => parts.join(""));
        return fc.array(text, { minLength: count, maxLength: count });
      });
    const property = fc.property(texts, fc.string(), (endings, prefix) => {
      expectPlainOrder(endings.map((ending) => prefix + ending));
    });
    fc.assert(property, { ...SEED, numRuns: 500 });
  });

  it("sorts strings that share a very long prefix", () => {
    expectPlainOrder(Array.from({ length: 20 }, (_, n) => "x".repeat(100_000) + ((n * 7) % 20)));
  });

  it("sorts strings of which each is a prefix of the next", () => {
    expectPlainOrder(Array.from({ length: 3000 }, (_, n) => "y".repeat((n * 7) % 3000)));
  });
});
