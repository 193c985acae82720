// What must hold for every kind of summary. A new kind is tested here without any change to this file.
import { expect } from "chai";
import fc from "fast-check";
import { annotate, summarize } from "../../lib/index.js";
import { KINDS } from "../../lib/summaries/kinds.js";
import { SEED } from "../support/forms.js";
import { read } from "../support/manual.js";

const PAGE = read("docs/summaries.md");
const kindsWith = (option) => Object.keys(KINDS).filter((name) => KINDS[name].options.includes(option));
const table = fc.array(fc.record({ k: fc.constantFrom("a", "b"), v: fc.option(fc.nat(9)) }), {
  maxLength: 25,
  size: "max",
});

const REQUIRED_OPTIONS = { at: 0.25, take: 2, with: (row) => row.v % 4 };

/** A summary of the field `v`, with the options that its kind requires. */
const summaryOf = (name, options = {}) => ({
  [name]: "v",
  ...Object.fromEntries(
    Object.entries(REQUIRED_OPTIONS).filter(([option]) => KINDS[name].options.includes(option)),
  ),
  ...options,
});
const resultOf = (name, rows, options = {}) => summarize(rows, { x: summaryOf(name, options) }).x;

describe("every kind of summary", () => {
  it("has a row in a table of the manual", () => {
    const firstCells = PAGE.match(/^\|[^|]*/gm).join("\n");
    expect(Object.keys(KINDS).filter((name) => !firstCells.includes(`\`{ ${name}: `))).to.deep.equal([]);
  });

  it("is named in the manual's row on windows if, and only if, it takes a window", () => {
    const [, cell] = /^\| `window: "running"` on ([^|]*)/m.exec(PAGE);
    expect(cell.match(/(?<=`)\w+(?=`)/g)).to.have.members(kindsWith("window"));
  });

  for (const name of kindsWith("window")) {
    it(`${name}: gives in a window what it gives for the rows of that window`, () => {
      const property = fc.property(
        table,
        fc.oneof(fc.integer({ min: 1, max: 8 }), fc.constant("running")),
        (rows, window) => {
          const startFor = (index) => (window === "running" ? 0 : Math.max(index + 1 - window, 0));
          const expected = rows.map((_, index) => resultOf(name, rows.slice(startFor(index), index + 1)));
          expect(annotate(rows, { x: summaryOf(name, { window }) }).map((row) => row.x)).to.deep.equal(
            expected,
          );
        },
      );
      fc.assert(property, SEED);
    });
  }

  for (const name of kindsWith("where").filter((name) => KINDS[name].result === "perGroup")) {
    it(`${name}: gives with where what it gives for the rows that pass`, () => {
      const where = (row) => row.k === "a";
      const property = fc.property(table, (rows) => {
        expect(resultOf(name, rows, { where })).to.deep.equal(resultOf(name, rows.filter(where)));
      });
      fc.assert(property, SEED);
    });
  }

  for (const name of kindsWith("pivot")) {
    it(`${name}: gives with a pivot what it gives for the rows of each pivot value`, () => {
      const property = fc.property(table, (rows) => {
        const expected = rows.map(({ k }) => [
          k,
          resultOf(
            name,
            rows.filter((row) => row.k === k),
          ),
        ]);
        expect(resultOf(name, rows, { pivot: "k" })).to.deep.equal(Object.fromEntries(expected));
      });
      fc.assert(property, SEED);
    });
  }
});
