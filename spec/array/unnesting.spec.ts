// Arquero judges the results of `unpivot` and `unnest` on seeded tables. The rules are tested in spec/core/rows/.
import { expect } from "chai";
import fc from "fast-check";
import { unnest, unpivot } from "../../lib/index.js";
import { SEED } from "../support/forms.js";

const NAMES = ["a", "b", "c", "U.S. gross", "2026"];
const cell = fc.constantFrom(0, 1, 2.5, NaN, null, undefined, "", "x", true, 5n, new Date(0));

/** Tables of at least one row, since Arquero takes the columns from the first. */
function tablesOf(columns) {
  return fc.array(fc.record(columns, { noNullPrototype: true }), { minLength: 1 });
}

describe("unpivot and unnest agree with Arquero", () => {
  let arquero;
  before(async () => {
    arquero = await import("arquero");
  });

  it("unpivot gives what fold gives, for a list and for except", () => {
    const tables = tablesOf({ id: fc.nat(), ...Object.fromEntries(NAMES.map((name) => [name, cell])) });
    const property = fc.property(tables, fc.shuffledSubarray(NAMES, { minLength: 1 }), (rows, columns) => {
      const fold = (selection) =>
        arquero
          .from(rows)
          .fold(selection, { as: ["name", "value"] })
          .objects();
      expect(unpivot(rows, columns)).to.deep.equal(fold(columns));
      expect(unpivot(rows, { except: columns })).to.deep.equal(fold(arquero.not(columns)));
    });
    fc.assert(property, SEED);
  });

  it("unnest gives what unroll gives, and under keepEmpty treats no members as one undefined", () => {
    const tables = tablesOf({ id: fc.nat(), list: fc.array(cell, { maxLength: 3 }), other: cell });
    const unroll = (rows) => arquero.from(rows).unroll("list").objects();
    const property = fc.property(tables, (rows) => {
      const padded = rows.map((row) => (row.list.length > 0 ? row : { ...row, list: [undefined] }));
      expect(unnest(rows, "list")).to.deep.equal(unroll(rows));
      expect(unnest(rows, "list", { keepEmpty: true })).to.deep.equal(unroll(padded));
    });
    fc.assert(property, SEED);
  });
});
