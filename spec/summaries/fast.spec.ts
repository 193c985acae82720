// The tuned parts of the grouper are held to the plain ones, and nothing that a user can see tells them apart.
import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import * as t from "../../lib/index.js";
import { Grouper, PLAIN_PARTS, TUNED_PARTS } from "../../lib/summaries/grouper.js";
import { KINDS } from "../../lib/summaries/kinds.js";
import { planSummarizeBy } from "../../lib/summaries/plan.js";
import { anyCell, validCell } from "../support/cells.js";
import { SEED } from "../support/forms.js";
import { outcomeOf, recorded } from "../support/observe.js";

const TALLIED = Object.keys(KINDS).filter((name) => KINDS[name].tally);

const key = fc.oneof(
  fc.constantFrom("a", "b", "1", "__proto__", "", 1, 0, -0, null, undefined, NaN, true),
  fc.constantFrom(1, NaN).map((value) => new Decimal(value)),
  fc.nat(1).map((value) => new Date(value)),
  fc.nat(1).map((value) => [value]),
  fc.nat(40),
);
const rowsOf = (cell, sizes) => fc.array(fc.record({ a: key, b: key, c: fc.boolean(), v: cell }), sizes);

/** Short tables meet errors. Long ones make every table of the tuned parts grow several times. */
const tables = fc.oneof(
  { arbitrary: rowsOf(anyCell, { maxLength: 30, size: "max" }), weight: 15 },
  rowsOf(validCell, { minLength: 300, maxLength: 700 }),
);
const keyLists = fc.constantFrom([], ["c"], ["a"], ["c", "a"], ["a", "b", "c"]);

function summarizeWith(parts, table, keys, summaries) {
  const { rows, log } = recorded(table);
  const outcome = outcomeOf(() => {
    const grouper = new Grouper(planSummarizeBy([keys, summaries]), parts);
    const groups = rows.map((row, index) => grouper.add(row, index));
    return { groups, rows: grouper.rows() };
  });
  return { outcome, log };
}

describe("the tuned grouper", () => {
  for (const name of TALLIED) {
    it(`gives the ${name}, the errors and the reads of rows that the plain one gives`, () => {
      const summaries = {
        ofKey: { [name]: "v" },
        ofFunction: { [name]: (row) => row.v },
        filtered: { [name]: "v", where: (row) => row.c },
      };
      const property = fc.property(tables, keyLists, (table, keys) => {
        deepStrictEqual(
          summarizeWith(TUNED_PARTS, table, keys, summaries),
          summarizeWith(PLAIN_PARTS, table, keys, summaries),
        );
      });
      fc.assert(property, { ...SEED, numRuns: 400 });
    });
  }

  it("leaves a summary with an order to its aggregate", () => {
    const rows = [{ v: 10 }, { v: 9 }];
    expect(t.summarize(rows, { last: { max: "v", order: "str" } })).to.deep.equal({ last: 9 });
  });

  it("keeps the sums of early groups while it makes room for later ones", () => {
    const rows = Array.from({ length: 3000 }, (_, index) => ({ k: index % 1000, v: index }));
    const expected = Array.from({ length: 1000 }, (_, k) => ({
      k,
      n: 3,
      total: 3 * k + 3000,
      top: k + 2000,
    }));
    expect(t.summarizeBy(rows, "k", { n: "count", total: { sum: "v" }, top: { max: "v" } })).to.deep.equal(
      expected,
    );
  });
});

describe("an accessor that fills and returns one shared object", () => {
  const SHARED = {
    Date: { create: () => new Date(0), fill: (date, number) => date.setTime(number) },
    array: { create: () => [0], fill: (list, number) => list.fill(number) },
    object: { create: () => ({ n: 0 }), fill: (record, number) => Object.assign(record, { n: number }) },
    Buffer: { create: () => Buffer.alloc(1), fill: (bytes, number) => bytes.fill(number) },
  };

  for (const [kind, { create, fill }] of Object.entries(SHARED)) {
    it(`gives the groups and counts that a new ${kind} for each row gives`, () => {
      const table = fc.array(fc.record({ a: fc.nat(3), b: fc.nat(5) }), { maxLength: 600, size: "max" });
      const property = fc.property(table, (rows) => {
        const report = (objectForRow) => {
          const reading = (name) => (row) => {
            const object = objectForRow();
            fill(object, row[name]);
            return object;
          };
          const distinct = { n: "count", kinds: { countDistinct: reading("b") } };
          const onlyCounts = (groups) => groups.map(({ n, kinds }) => [n, kinds]);
          return [
            onlyCounts(t.summarizeBy(rows, { a: reading("a") }, distinct)),
            onlyCounts(
              t
                .query(rows)
                .summarizeBy({ a: reading("a") }, distinct)
                .toArray(),
            ),
            onlyCounts(t.annotateBy(rows, { a: reading("a"), b: reading("b") }, distinct)),
          ];
        };
        const shared = create();
        expect(report(() => shared)).to.deep.equal(report(create));
      });
      fc.assert(property, { ...SEED, numRuns: 20 });
    });
  }

  it("is ranked and counted by the value that it had for each row", () => {
    const shared = new Date(0);
    const day = (row) => (shared.setTime(row.day), shared);
    const rows = [{ day: 3 }, { day: 1 }, { day: 2 }];
    expect(t.summarize(rows, { days: { countDistinct: day } })).to.deep.equal({ days: 3 });
    expect(t.mapBy(t.annotate(rows, { place: { rank: day } }), "place")).to.deep.equal([3, 1, 2]);
  });
});
