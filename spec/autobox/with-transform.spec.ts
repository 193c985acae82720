import { expect } from "chai";
import { runInNewContext } from "node:vm";
import { hash, List, uniqBy, where, withTransform } from "../../lib/index.js";
import { books } from "../support/books.js";

const isInstalled = () => "mapBy" in [];
const gate = () => {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
};

describe("withTransform(fn)", () => {
  afterEach(() => expect(isInstalled()).to.equal(false));

  it("returns the result, and nests", () => {
    const result = withTransform(
      () => withTransform(() => ({ a: 1 }).filterEach(), { object: true }).a + [2].sum(),
    );
    expect(result).to.equal(3);
  });

  it("undoes the install on a throw", () => {
    expect(() => withTransform(() => [null, "x"].sum())).to.throw(TypeError, "sum:");
  });

  it("lasts until a promise settles, however scopes overlap", async () => {
    const [early, late] = [gate(), gate()];
    const first = withTransform(() => early.then(() => [1].sum()));
    const second = withTransform(() => late.then(() => Promise.reject([2].sum())));
    early.open();
    expect([await first, isInstalled()]).to.deep.equal([1, true]);
    late.open();
    expect(await second.catch((reason) => reason)).to.equal(2);
  });

  it("waits for a promise of another realm", async () => {
    const result = withTransform(() => runInNewContext("Promise.resolve(1)"));
    expect(isInstalled()).to.equal(true);
    await result;
  });

  it("does not start a lazy thenable", () => {
    const builder = { [Symbol.toStringTag]: "Promise", then: () => expect.fail("started") };
    expect(withTransform(() => builder)).to.equal(builder);
  });
});

describe("withTransform(data)", () => {
  it("copies an array or iterable into a List, and touches no global", () => {
    const source = [2, 1];
    const list = withTransform(source).sort();
    expect(list).to.be.instanceOf(List).and.to.deep.equal([1, 2]);
    expect(list.all().constructor).to.equal(Array);
    expect([source, isInstalled()]).to.deep.equal([[2, 1], false]);
    expect(withTransform(new Set([5]))).to.deep.equal([5]);
    expect(withTransform(runInNewContext("[1, 2]")).sum()).to.equal(3);
  });

  it("wraps what the methods build, all along a chain", () => {
    const totals = withTransform(books)
      .groupByArray("genre")
      .mapEachValue((_, rows) => rows.sumBy("price"));
    expect(JSON.stringify(totals)).to.equal('{"scifi":108,"fantasy":12,"crime":8}');
    expect(totals.mapEachToArray((_, total) => total).max()).to.equal(108);
    expect(
      withTransform(books)
        .groupByMap("price")
        .mapEachValue((_, rows) => rows.count())
        .get(8),
    ).to.equal(2);
    expect(withTransform([1, 2, 3]).chunk(2).mapBy("sum")).to.deep.equal([3, 3]);
    expect(withTransform([1, 2, 3]).natatime(2).next().value.sum()).to.equal(3);
  });

  it("leaves the caller's own arrays and records unwrapped", () => {
    const [inner, row] = [[1], { id: "a" }];
    expect(withTransform([inner]).findBy("length")).to.equal(inner);
    expect(withTransform([inner]).groupBy("length")[1]).to.equal(inner);
    expect(Object.getPrototypeOf(withTransform([row]).maxBy("id"))).to.equal(Object.prototype);
  });

  it("copies a record, a Map or a Hash", () => {
    const record = JSON.parse('{"__proto__": 1}');
    expect(Object.entries(withTransform(record))).to.deep.equal([["__proto__", 1]]);
    expect(record.mapEach).to.equal(undefined);
    for (const source of [new Map([["a", 1]]), hash({ a: 1 })]) {
      expect([...withTransform(source).set("b", 0).rejectEach()]).to.deep.equal([["b", 0]]);
      expect([...source]).to.deep.equal([["a", 1]]);
    }
  });

  it("gives records that count as plain objects", () => {
    const counts = withTransform(["a"]).groupCount();
    expect(where(["a", "b"], counts)).to.deep.equal(["a"]);
    expect(uniqBy([counts, { a: 1 }], (key) => key)).to.have.length(1);
  });

  it("refuses anything else", () => {
    for (const input of ["text", null, 5, Promise.resolve([]), (async function* () {})()]) {
      expect(() => withTransform(input)).to.throw(TypeError, /^withTransform: expected/);
    }
  });
});
