import { expect } from "chai";
import { asyncQuery } from "../../lib/index.js";
import { expectFailure, KINDS } from "../support/queries.js";
import { runNode } from "../support/run.js";

const ORDERS = [
  { day: "Mon", status: "paid", total: 5 },
  { day: "Tue", status: "open", total: 7 },
  { day: "Mon", status: "paid", total: 1 },
];

for (const [kind, query] of Object.entries(KINDS)) {
  describe(`pivotBy of ${kind}`, () => {
    it("gives a row for each group, with every column", async () => {
      const table = query(ORDERS).pivotBy("day", "status", { sum: "total" }, { fill: null });
      expect(await table.orderBy("day", "desc").toArray()).to.deep.equal([
        { day: "Tue", paid: null, open: 7 },
        { day: "Mon", paid: 6, open: null },
      ]);
    });

    it("finds its groups, columns and cells anew in each pass", async () => {
      let orders = ORDERS;
      const table = query(() => orders).pivotBy("day", "status", "count");
      await table.toArray();
      orders = [ORDERS[1]];
      expect(await table.toArray()).to.deep.equal([{ day: "Tue", open: 1 }]);
    });

    it("keeps the columns of a one-shot iterator for every pass", async () => {
      const table = query(ORDERS).pivotBy([], "status", "count", { columns: ["paid"].values() });
      expect([await table.first(), await table.first()]).to.deep.equal([{ paid: 2 }, { paid: 2 }]);
    });

    it("refuses a bad argument at once, and a bad row when it runs", async () => {
      expect(() => query(ORDERS).pivotBy("day", "status", "count", { columns: ["day"] })).to.throw(TypeError);
      const table = query(ORDERS).pivotBy({ open: "day" }, "status", "count");
      await expectFailure(() => table.toArray(), TypeError, 'no key has, got "open" at index 1');
    });
  });
}

describe("pivotBy of an async query", () => {
  for (const [place, toArguments] of Object.entries({
    "a key": (fn) => [{ key: fn }, "status", "count"],
    "the column": (fn) => ["day", fn, "count"],
    "the summary": (fn) => ["day", "status", fn],
    "the summary of an empty cell": (fn) => ["day", "status", fn, { columns: ["lost"] }],
    "the accessor of the summary": (fn) => ["day", "status", { list: fn }],
    where: (fn) => ["day", "status", { count: true, where: fn }],
    order: (fn) => ["day", "status", { max: "total", order: [fn] }],
  })) {
    it(`refuses a promise from ${place}`, async () => {
      const tableWith = (fn) => asyncQuery(ORDERS).pivotBy(...toArguments(fn));
      expect(() => tableWith(async () => 1)).to.throw(TypeError, /^pivotBy: .*an async one/);
      await expectFailure(() => tableWith(() => Promise.resolve(1)).toArray(), TypeError, "at once");
    });
  }
});

describe("pivotBy on a long stream", () => {
  it("holds a state for each cell and nothing for each row, in a heap of 16 MB", () => {
    const script = `
      const { asyncQuery, pivotBy, query } = require("transform");
      function* rows() { for (let n = 0; n < 3e6; n++) yield { n, day: n % 5, kind: n % 3 }; }
      console.log(pivotBy(rows(), "day", "kind", { last: "n" })[4][2]);
      console.log(query(rows).pivotBy("day", "n", "count", { columns: [7] }).sum(7));
      asyncQuery(rows).pivotBy("day", "kind", "count").sum(0).then(console.log);`;
    expect(runNode(script, "--max-old-space-size=16")).to.equal("2999999\n1\n1000000\n");
  });
});
