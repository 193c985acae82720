// Arquero judges the results of `unpivot` and `unnest` on seeded tables. The rules are tested in spec/core/rows/.
import { expect } from "chai";
import fc from "fast-check";
import { pivotBy, summarizeBy, unnest, unpivot } from "../../lib/index.js";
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

describe("unpivot undoes pivotBy", () => {
  const orders = tablesOf({
    day: fc.nat(4),
    status: fc.constantFrom("paid", "open", "2026", "name", "a.b", "__proto__", "toString"),
    total: fc.integer({ min: -3, max: 3 }),
  });
  const NEW_FIELDS = { name: "status", value: "total" };
  const toWide = (rows) => pivotBy(rows, "day", "status", { sum: "total" }, { fill: null });

  it("gives back the total of each day and status, beside the cells that were filled", () => {
    const property = fc.property(orders, (rows) => {
      const totals = summarizeBy(rows, ["day", "status"], { total: { sum: "total" } });
      for (const columns of [{ except: ["day"] }, rows.map((row) => row.status)]) {
        const cells = unpivot(toWide(rows), columns, NEW_FIELDS);
        expect(cells.filter((row) => row.total !== null)).to.have.deep.members(totals);
      }
    });
    fc.assert(property, SEED);
  });

  it("gives rows from which pivotBy makes the same table again", () => {
    const property = fc.property(orders, (rows) => {
      const wide = toWide(rows);
      const cells = unpivot(wide, { except: ["day"] }, NEW_FIELDS);
      expect(pivotBy(cells, "day", "status", ([only]) => only.total)).to.deep.equal(wide);
    });
    fc.assert(property, SEED);
  });
});
