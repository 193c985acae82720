// The size of a pivot table, and how it treats every kind of summary. A new kind is tested here without any change.
import { expect } from "chai";
import fc from "fast-check";
import { pivotBy, summarize, summarizeBy } from "../../lib/index.js";
import { KINDS } from "../../lib/summaries/kinds.js";
import { planPivotBy } from "../../lib/summaries/pivot-plan.js";
import { PivotTable } from "../../lib/summaries/pivot-table.js";
import { SEED } from "../support/forms.js";
import { runNode } from "../support/run.js";

describe("a cell of a pivot table", () => {
  const value = fc.constantFrom(null, "", 0, 1, 2, 7.5, "1.10");
  const letter = fc.constantFrom("a", "b", "c");
  const table = fc.array(fc.record({ k: letter, c: letter, v: value, w: fc.nat(3) }), {
    maxLength: 40,
    size: "max",
  });

  /** Values for the options that a kind can require. */
  const REQUIRED = { at: 0.25, take: 2, with: "w" };
  const summaryOf = (name) => ({
    [name]: "v",
    ...Object.fromEntries(
      Object.entries(REQUIRED).filter(([option]) => KINDS[name].options.includes(option)),
    ),
  });
  const summaries = Object.keys(KINDS)
    .filter((name) => KINDS[name].result === "perGroup")
    .map(summaryOf);

  for (const summary of [...summaries, { sum: "v", exact: true }]) {
    it(`holds what summarize gives for its rows, or else the fill: ${JSON.stringify(summary)}`, () => {
      const filters = fc.constantFrom(undefined, (row) => row.w > 1);
      const property = fc.property(
        table,
        filters,
        fc.constantFrom({}, { fill: "-" }),
        (rows, where, options) => {
          const cellAt = (k, c) => {
            const own = rows.filter((row) => row.k === k && row.c === c && (where?.(row) ?? true));
            return own.length === 0 && options.fill ? options.fill : summarize(own, { summary }).summary;
          };
          const expected = summarizeBy(rows, "k", {}).map(({ k }) => ({
            k,
            ...Object.fromEntries(rows.map(({ c }) => [c, cellAt(k, c)])),
          }));
          expect(pivotBy(rows, "k", "c", { ...summary, where }, options)).to.deep.equal(expected);
        },
      );
      fc.assert(property, { ...SEED, numRuns: 60 });
    });
  }
});

describe("the limit of 5,000,000 cells", () => {
  const range = (length) => Array.from({ length }, (_, index) => index);

  /** A table of 2,500 groups and 2,000 columns, which has not built its rows. */
  function fullTable(options?) {
    const table = new PivotTable(planPivotBy(["k", "c", "count", options]));
    for (const k of range(2500)) table.add({ k, c: k % 2000 }, k);
    return table;
  }

  it("is passed by one more group", () => {
    const table = fullTable();
    expect(() => table.add({ k: -1, c: 0 }, 0)).to.throw(
      RangeError,
      "pivotBy: expected to make at most 5,000,000 cells, got 5,002,000 or more.",
    );
  });

  it("is passed by one more column", () => {
    const table = fullTable();
    expect(() => table.add({ k: 0, c: -1 }, 0)).to.throw(RangeError, "5,002,500");
  });

  it("counts the listed columns, and no others", () => {
    const table = fullTable({ columns: range(2000) });
    table.add({ k: 0, c: -1 }, 0);
    expect(() => table.add({ k: -1, c: -1 }, 0)).to.throw(RangeError, "5,002,000");
  });

  it("stops an endless stream as soon as it is passed, in a heap of 256 MB", () => {
    const script = `
      const { asyncQuery, pivotBy, query } = require("transform");
      let read;
      function* endless() { for (read = 1; ; read++) yield { id: read, name: "n" + read }; }
      const columns = Array.from({ length: 1000 }, (_, index) => "n" + index);
      const report = async (run) => { try { await run(); } catch (error) { console.log(error.name, read); } };
      report(() => pivotBy(endless(), "id", "name", { list: "id" }))
        .then(() => report(() => query(endless).pivotBy("id", "name", (rows) => rows, { columns }).first()))
        .then(() => report(() => asyncQuery(endless).pivotBy("id", "name", "count").first()));`;
    expect(runNode(script, "--max-old-space-size=256")).to.equal(
      "RangeError 2237\nRangeError 5001\nRangeError 2237\n",
    );
  });
});
