// How `unpivot` and `unnest` read a stream. Their results are tested in every form in spec/core/rows/.
import { expect } from "chai";
import { asyncQuery, query, unnest, unpivot } from "../../lib/index.js";
import { expectFailure, itemsOf, KINDS } from "../support/queries.js";
import { runNode } from "../support/run.js";

/** Endless rows, each with an endless list. `log` records what is read and what is closed. */
function endlessRows() {
  const log = [];
  function* count(name, toItem) {
    try {
      for (let n = 0; ; n++) {
        log.push(`${name} ${n}`);
        yield toItem(n);
      }
    } finally {
      log.push(`${name} closed`);
    }
  }
  return { log, rows: () => count("row", (id) => ({ id, list: count("member", (n) => n) })) };
}

/** Yields one object again and again, and changes it and its list in between. */
function* reusedRow() {
  const row = { id: 0, list: [] };
  for (const id of [1, 2]) {
    row.id = id;
    row.list.splice(0, 2, id, -id);
    yield row;
  }
}

const UNNESTED = [
  { id: 1, list: 1 },
  { id: 1, list: -1 },
  { id: 2, list: 2 },
  { id: 2, list: -2 },
];

for (const [kind, toQuery] of Object.entries(KINDS)) {
  describe(`unpivot and unnest on ${kind}`, () => {
    for (const keepEmpty of [false, true]) {
      it(`read an endless list only as far as needed, and close it first (keepEmpty: ${keepEmpty})`, async () => {
        const { log, rows } = endlessRows();
        const members = toQuery(rows).unnest("list", { keepEmpty }).mapBy("list");
        expect(await members.take(2).toArray()).to.deep.equal([0, 1]);
        expect(log).to.deep.equal(["row 0", "member 0", "member 1", "member closed", "row closed"]);
      });
    }

    it("close the list and the source when a later step throws", async () => {
      const { log, rows } = endlessRows();
      const failing = toQuery(rows)
        .unnest("list")
        .select(() => expect.fail("mine"));
      await expectFailure(() => itemsOf(failing), "mine");
      expect(log).to.deep.equal(["row 0", "member 0", "member closed", "row closed"]);
    });

    it("close the source when a row is refused", async () => {
      for (const build of [(rows) => rows.unnest("id"), (rows) => rows.unpivot(["list"], { name: "id" })]) {
        const { log, rows } = endlessRows();
        await expectFailure(() => build(toQuery(rows)).toArray(), TypeError, "at index 0");
        expect(log).to.deep.equal(["row 0", "row closed"]);
      }
    });

    it("give the right rows for a source that reuses one object", async () => {
      expect(await toQuery(reusedRow).unnest("list").toArray()).to.deep.equal(UNNESTED);
      const cells = await toQuery(reusedRow).unpivot(["id"]).toArray();
      expect(cells.map((cell) => cell.value)).to.deep.equal([1, 2]);
    });

    it("are not affected by changes to the row or to a copy between two copies", async () => {
      for (const [build, expected] of [
        [(rows) => rows.unnest("list"), '{"id":1,"list":4}'],
        [(rows) => rows.unpivot(["list", "id"]), '{"name":"id","value":1}'],
        [(rows) => rows.unpivot(["none", "list"]), '{"id":1,"name":"list","value":[3,4]}'],
      ]) {
        const row = { id: 1, list: [3, 4] };
        const copies = build(toQuery([row])).toIterator();
        (await copies.next()).value.id = "changed";
        row.id = "changed";
        expect(JSON.stringify((await copies.next()).value)).to.equal(expected);
      }
    });

    it("refuse a second pass over a list that can be read only once", async () => {
      const once = toQuery([{ list: [1].values() }]).unnest("list", { keepEmpty: true });
      expect(await once.toArray()).to.deep.equal([{ list: 1 }]);
      await expectFailure(() => once.toArray(), TypeError, "unnest: this iterator has been read already");
    });
  });
}

describe("unpivot and unnest on a stream", () => {
  it("give the right rows as functions too, for a source that reuses one object", () => {
    expect(unnest(reusedRow(), "list")).to.deep.equal(UNNESTED);
    expect(unpivot(reusedRow(), { except: ["list"] }).map((cell) => cell.value)).to.deep.equal([1, 2]);
  });

  it("do not let JSON run a query whose lists may be endless", () => {
    const { log, rows } = endlessRows();
    const [row] = rows();
    expect(JSON.stringify(query([row]).unnest("list").take(1))).to.equal("{}");
    expect(log).not.to.include("member 0");
    expect(JSON.stringify(query([{ a: 1 }]).unpivot(["a"]))).to.equal('[{"name":"a","value":1}]');
  });

  it("stop in the middle of a list when the query is aborted", async () => {
    const controller = new AbortController();
    const seen = [];
    function abortAndNote(row) {
      controller.abort(new Error("stop"));
      return seen.push(row.list);
    }
    const copies = asyncQuery([{ list: [1, 2, 3] }], { signal: controller.signal }).unnest("list");
    await expectFailure(() => copies.sum(abortAndNote), "stop");
    expect(seen).to.deep.equal([1]);
  });

  it("leave a member that is a promise as it is", async () => {
    const promise = Promise.resolve(1);
    const copy = await asyncQuery([{ list: [promise] }])
      .unnest("list")
      .first();
    expect(copy.list).to.equal(promise);
  });

  it("make a million rows in a heap of 16 MB, from many rows or from one long list", () => {
    const script = `
      const { asyncQuery, query } = require("transform");
      function* count(end) { for (let n = 0; n < end; n++) yield n; }
      async function* rows() { for (const n of count(25e4)) yield { n, a: [1, 2], b: [3, 4] }; }
      console.log(query([{ list: count(1e6) }]).unnest("list").count());
      asyncQuery(rows).unpivot({ except: ["n"] }).unnest("value").sum("value").then(console.log);`;
    expect(runNode(script, "--max-old-space-size=16")).to.equal("1000000\n2500000\n");
  });
});
