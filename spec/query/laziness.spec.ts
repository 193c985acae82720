import { expect } from "chai";
import { query } from "../../lib/index.js";
import { expectFailure, itemsOf, KINDS } from "../support/queries.js";
import { runNode } from "../support/run.js";

/** An endless source of 0, 1, 2, … that counts its pulls, and the passes that are still open. */
function spy(query) {
  const counts = { pulls: 0, open: 0 };
  function* source() {
    counts.open++;
    try {
      for (let n = 0; ; n++) {
        counts.pulls++;
        yield n;
      }
    } finally {
      counts.open--;
    }
  }
  return { counts, endless: query(source) };
}

const same = (n) => n;
const isOdd = (n) => n % 2 === 1;

// Each operator, and the pulls that its first three results take.
// prettier-ignore
const STREAMING = {
  select: [(q) => q.select(same), 3],
  selectMany: [(q) => q.selectMany(() => q), 4],
  unpivot: [(q) => q.select((n) => ({ a: n, b: n })).unpivot(["a", "b"]), 2],
  unnest: [(q) => q.select((n) => ({ list: [n, n] })).unnest("list"), 2],
  where: [(q) => q.where(isOdd), 6],
  take: [(q) => q.take(9), 3],
  takeWhile: [(q) => q.takeWhile((n) => n < 9), 3],
  skip: [(q) => q.skip(2), 5],
  skipWhile: [(q) => q.skipWhile((n) => n < 2), 5],
  concat: [(q) => q.take(1).concat(q, q), 3],
  chunk: [(q) => q.chunk(2), 6],
  filterBy: [(q) => q.filterBy(isOdd), 6],
  zip: [(q) => q.zip(q), 6],
  distinct: [(q) => q.distinct(), 3],
  distinctBy: [(q) => q.distinctBy((n) => n >> 1), 5],
  union: [(q) => q.take(1).union(q), 4],
  intersect: [(q) => q.intersect([0, 2, 4]), 5],
  except: [(q) => q.except(q.take(2)), 7],
  cast: [(q) => q.cast(Number.isInteger), 3],
  ofType: [(q) => q.ofType(isOdd), 6],
  defaultIfEmpty: [(q) => q.defaultIfEmpty(0), 3],
  join: [(q) => q.join([1, 1, 3], same, same, same), 4],
  "outer join": [(q) => q.join([1, 1], "outer", same, same, same), 2],
  attachOne: [(q) => q.select((n) => ({ n })).attachOne("found", q.take(2), "n", same), 5],
  attachMany: [(q) => q.select((n) => ({ n })).attachMany("found", q.take(2), "n", same), 5],
  groupJoin: [(q) => q.groupJoin([1], "left", same, same, same), 3],
};

for (const [kind, query] of Object.entries(KINDS))
  describe(`${kind} is lazy`, () => {
    const thrown = new Error("mine");
    const fail = () => {
      throw thrown;
    };

    for (const [name, [build, pulls]] of Object.entries(STREAMING)) {
      it(`${name} pulls what it needs, and closes its sources however the pass ends`, async () => {
        const { counts, endless } = spy(query);
        const built = build(endless);
        built.toIterator();
        expect(counts.pulls).to.equal(0);
        expect(await built.take(3).toArray()).to.have.length(3);
        expect(counts).to.deep.equal({ pulls, open: 0 });

        const iterator = built.toIterator();
        await iterator.next();
        await iterator.next();
        expect(counts.open).to.be.above(0);
        await iterator.return();
        await expectFailure(() => built.forEach(fail), thrown);
        await expectFailure(() => itemsOf(built.select(fail)), thrown);
        await expectFailure(() => build(endless.select(fail)).toArray(), thrown);
        expect(counts.open).to.equal(0);
      });
    }

    // prettier-ignore
    for (const [ask, pulls] of [
    [(q) => q.first(2), 3],
    [(q) => q.singleOrDefault(isOdd), 4],
    [(q) => q.elementAt(1), 2],
    [(q) => q.any(), 1],
    [(q) => q.all([0, 1]), 3],
    [(q) => q.contains(1), 2],
    [(q) => q.sequenceEqual(q.take(2)), 5],
    [(q) => q.take(0).count(), 0],
    [(q) => query([]).zip(q).count(), 0],
    [(q) => [q.pivotBy([], same, "count")], 0],
    [(q) => [q.orderBy(), q.reverse(), q.groupBy(same), q.summarizeBy([], {})], 0],
  ]) {
    it(`${String(ask)} pulls ${pulls}`, async () => {
      const { counts, endless } = spy(query);
      await ask(endless);
      expect(counts).to.deep.equal({ pulls, open: 0 });
    });
  }

    it("closes its source when a callback throws in a method that reads everything", async () => {
      const { counts, endless } = spy(query);
      const methods = ["sum", "max", "minBy", "count", "last", "aggregate", "toDictionary"];
      for (const method of methods) await expectFailure(() => endless.take(5)[method](fail), thrown);
      expect(counts.open).to.equal(0);
    });

    it("reports the first error if closing fails too, and closes the other source", async () => {
      const { counts, endless } = spy(query);
      const brittle = {
        [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => expect.fail("closing") }),
      };
      await expectFailure(() => endless.zip(brittle, fail).first(), thrown);
      await expectFailure(() => endless.zip(brittle).first(), "closing");
      expect(counts.open).to.equal(0);
    });
  });

describe("a query", () => {
  it("sees changes to its source, and refuses a second pass over an iterator", () => {
    const items = [1];
    const live = query(items);
    items.push(2);
    expect(live.sum()).to.equal(3);

    const iterator = items.values();
    const once = query(iterator);
    expect(once.sum()).to.equal(3);
    for (const again of [once, query(() => iterator), live.concat(iterator)]) {
      expect(() => again.sum()).to.throw(TypeError, "can be read only once");
    }
  });

  it("leaves the `other` of a join alone if it has no item itself", () => {
    const { counts, endless } = spy(query);
    expect(query([]).join(endless, same, same, same).count()).to.equal(0);
    expect(counts).to.deep.equal({ pulls: 0, open: 0 });
  });

  it("runs over ten million generated rows in a heap of 32 MB", () => {
    const script = `
      function* rows() { for (let n = 0; n < 1e7; n++) yield { n }; }
      console.log(require("transform").query(rows).where((row) => row.n % 2).select("n").sum());`;
    expect(runNode(script, "--max-old-space-size=32")).to.equal("25000000000000\n");
  });

  it("holds only a page of a sorted query, and only the groups of a summary, in a heap of 64 MB", () => {
    const script = `
      const { query, summarizeBy } = require("transform");
      function* rows() { for (let n = 0; n < 5e6; n++) yield { n, kind: n % 3, text: "row " + n }; }
      console.log(query(rows).orderBy("n", "desc").skip(1000).take(2).mapBy("n").toArray().join());
      const summaries = { rows: "count", top: { max: "n" }, mean: { average: "n" }, spread: { stddev: "n" } };
      console.log(summarizeBy(rows(), "kind", summaries)[1].top, query(rows).summarizeBy("kind", summaries).sum("rows"));`;
    expect(runNode(script, "--max-old-space-size=64")).to.equal("4998999,4998998\n4999999 5000000\n");
  });
});
