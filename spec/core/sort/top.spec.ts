// `TopItems` is compared with `plainTop`, on both sides of the point at which it starts to drop items.
import { expect } from "chai";
import fc from "fast-check";
import { RADIX_FROM } from "../../../lib/core/sort/fast/sort-rows.js";
import { SPARE_CANDIDATES, TopItems } from "../../../lib/core/sort/fast/top.js";
import { plainTop } from "../../../lib/core/sort/plain-sort.js";
import { query } from "../../../lib/index.js";
import { SEED, seeded } from "../../support/forms.js";
import { outcomeOf } from "../../support/observe.js";
import { around, criteriaOf, expectSameRows, table, UNUSUAL_CELLS } from "./tables.js";

function tunedTop(rows, criteria, limit) {
  const top = new TopItems(criteria, limit);
  rows.forEach((row, index) => top.add(row, index));
  return top.result();
}

function expectPlainTop(rows, criteria, limit) {
  const expected = outcomeOf(() => plainTop(rows, criteria, limit));
  expectSameRows(
    outcomeOf(() => tunedTop(rows, criteria, limit)),
    expected,
  );
}

const comparison = fc.subarray(["desc", "nullsFirst"]);

describe("the first items of a sort", () => {
  it("are those of the plain sort, in a query", () => {
    // With the last three limits, the candidates are sorted by merging or by radix.
    const limits = fc.constantFrom(0, 1, 2, 10, 64, ...around((RADIX_FROM - SPARE_CANDIDATES) / 2));
    const property = fc.property(table, limits, ({ rows, comparisons, criteria }, limit) => {
      const pairs = comparisons.map((options, index) => [index, options]);
      expectSameRows(query(rows).orderBy(pairs).take(limit).toArray(), plainTop(rows, criteria, limit));
    });
    fc.assert(property, { ...SEED, numRuns: 400 });
  });

  it("are those of the plain sort just before and just after items are first dropped", () => {
    const random = seeded(11);
    for (const limit of [0, 1, 2, 5]) {
      for (const length of around(2 * limit + SPARE_CANDIDATES + 1)) {
        for (let round = 0; round < 50; round++) {
          const rows = Array.from({ length }, () => [Math.floor(random() * 9)]);
          expectPlainTop(rows, criteriaOf(["asc"]), limit);
        }
      }
    }
  });

  it("are those of the plain sort by one number, with a few keys of other kinds", () => {
    const cell = fc.oneof(
      { arbitrary: fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double()), weight: 12 },
      fc.constantFrom(null, undefined, "", "0.10", true, 2n, -0),
    );
    const rows = fc.array(fc.tuple(cell), { maxLength: 150, size: "max" });
    const property = fc.property(rows, comparison, fc.nat(5), (sample, options, limit) => {
      expectPlainTop(sample, criteriaOf([options]), limit);
    });
    fc.assert(property, SEED);
  });

  it("are those of the plain sort when later keys change the order of earlier ones, or are refused", () => {
    // A Date moves every Day.js value from among the numbers to after them.
    const kinds = fc.oneof(
      fc.constantFrom(["number", "dayjs"], ["longDecimal", "dayjs"], ["number"], ["dayjs"], ["date"]),
      fc.subarray(Object.keys(UNUSUAL_CELLS), { minLength: 1, maxLength: 2 }),
    );
    const stretches = fc.array(fc.tuple(kinds, fc.constantFrom(1, 3, 30)), { minLength: 2, maxLength: 4 });
    const wrapper = fc.constantFrom(
      (cell) => cell,
      (cell) => [cell],
      (cell) => [cell, "tail"],
    );
    const settings = fc.record({
      seed: fc.integer({ min: 1 }),
      limit: fc.nat(4),
      options: comparison,
      wrapper,
    });
    const property = fc.property(stretches, settings, (plan, { seed, limit, options, wrapper }) => {
      const random = seeded(seed);
      const below = (count) => Math.floor(random() * count);
      const rows = plan.flatMap(([names, length]) =>
        Array.from({ length }, () => [wrapper(UNUSUAL_CELLS[names[below(names.length)]](below(50)))]),
      );
      expectPlainTop(rows, criteriaOf([options]), limit);
    });
    fc.assert(property, { ...SEED, numRuns: 2000 });
  });

  it("include a Day.js value that lost to the numbers until a Date came", () => {
    const numbers = Array.from({ length: 30 }, (_, n) => [100 + n]);
    const [early, late] = [[UNUSUAL_CELLS.dayjs(1)], [new Date(2)]];
    expectSameRows(tunedTop([...numbers, early, late], criteriaOf(["desc"]), 2), [late, early]);
  });

  it("are found by comparing most items once, and not by sorting them all", () => {
    const random = seeded(3);
    const rows = Array.from({ length: 5000 }, () => [random().toString(36)]);
    let comparisons = 0;
    const collate = (a, b) => {
      comparisons++;
      return Number(a > b) - Number(a < b);
    };
    const [criterion] = criteriaOf(["asc"]);
    const top = tunedTop(rows, [{ ...criterion, ordering: { ...criterion.ordering, collate } }], 3);
    expectSameRows(top, plainTop(rows, [criterion], 3));
    expect(comparisons).to.be.below(1.2 * rows.length);
  });

  it("go by what the function in a comparison returns", () => {
    const rows = Array.from({ length: 40 }, (_, n) => [n]);
    expect(tunedTop(rows, criteriaOf([(n) => -n]), 2)).to.deep.equal([[39], [38]]);
  });
});
