import { expect } from "chai";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { asyncQuery, LAST, query } from "../../../lib/index.js";
import { expectFailure } from "../../support/queries.js";

const thrown = new Error("mine");
const never = () => new Promise(() => undefined);

/** A callback whose calls the test settles by hand, over an endless source that counts its reads. */
function manual() {
  const calls = [];
  const fn = (item, context) =>
    new Promise((resolve, reject) => calls.push({ item, context, resolve, reject }));
  const counts = { reads: 0 };
  const source = asyncQuery(query.range().select((n) => (counts.reads++, n)));
  const settle = (index, value = index) => (calls[index].resolve(value), nextTurn());
  return { calls, fn, counts, source, settle };
}

describe("callbacks that wait", () => {
  it("run one at a time, with nothing read ahead and no second argument", async () => {
    const { calls, fn, counts, source, settle } = manual();
    const iterator = source.select(fn).toIterator();
    const first = iterator.next();
    await settle(0, "a");
    expect([await first, counts.reads, calls[0].context]).to.deep.equal([
      { done: false, value: "a" },
      1,
      undefined,
    ]);
    await iterator.return();
  });

  it("run at most `concurrency` at once, and take at most twice that many items", async () => {
    const { calls, fn, counts, source, settle } = manual();
    const result = source.select(fn, { concurrency: 2 }).take(3).toArray();
    expect(calls).to.have.length(2);
    for (const index of [1, 2, 3]) await settle(index);
    expect(counts.reads).to.equal(4);
    await settle(0);
    for (const call of calls) call.resolve();
    expect(await result).to.deep.equal([0, 1, 2]);
    expect(calls.slice(0, 4).map((call) => call.context.signal.aborted)).to.deep.equal([
      false,
      false,
      false,
      true,
    ]);
  });

  it("pass results on as they come, if unordered", async () => {
    const { fn, source, settle } = manual();
    const result = source.take(3).where(fn, { concurrency: 3, ordered: false }).toArray();
    for (const index of [2, 0, 1]) await settle(index);
    expect(await result).to.deep.equal([2, 1]);
  });

  it("end the pass at the first error in time, once the others have settled", async () => {
    const { calls, fn, source, settle } = manual();
    let hasEnded = false;
    const result = source
      .select(fn, { concurrency: 3 })
      .toArray()
      .finally(() => (hasEnded = true));
    calls[2].reject(thrown);
    calls[0].reject(new Error("later"));
    await nextTurn();
    expect([hasEnded, calls.length, calls[1].context.signal.reason]).to.deep.equal([false, 3, thrown]);
    void settle(1);
    await expectFailure(() => result, thrown);
  });

  it("in forEach, start as soon as any ends, and stop at LAST", async () => {
    const { calls, fn, source, settle } = manual();
    const result = source.forEach(fn, { concurrency: 2 });
    for (let index = 1; index < 9; index++) await settle(index);
    await settle(9, LAST);
    await settle(0);
    expect([await result, calls.length]).to.deep.equal([undefined, 10]);
  });

  it("are not waited for after an abort", async () => {
    const { calls, fn, source } = manual();
    const controller = new AbortController();
    const result = asyncQuery(source.select(fn, {}), { signal: controller.signal }).toArray();
    controller.abort(thrown);
    await expectFailure(() => result, thrown);
    expect(calls[0].context.signal.reason).to.equal(thrown);
  });

  it("await what a key or a method gives, and selectMany takes every kind of source", async () => {
    const rows = asyncQuery([{ later: Promise.resolve(1), load: async () => [2] }]);
    expect([await rows.mapBy("later").toArray(), await rows.selectMany("load").toArray()]).to.deep.equal([
      [1],
      [2],
    ]);
    const lists = [[Promise.resolve(1)], asyncQuery([2]), null, Promise.resolve(undefined), new Set([3])];
    expect(
      await asyncQuery([0, 1, 2, 3, 4])
        .selectMany((n) => lists[n])
        .toArray(),
    ).to.deep.equal([1, 2, 3]);
  });

  it("load several lists at once with select followed by selectMany", async () => {
    const { calls, fn, source, settle } = manual();
    const result = source
      .take(2)
      .select(fn, { concurrency: 2 })
      .selectMany((items) => items)
      .toArray();
    expect(calls).to.have.length(2);
    await settle(1, ["c"]);
    await settle(0, ["a", "b"]);
    expect(await result).to.deep.equal(["a", "b", "c"]);
  });

  it("cost no promise where they do not wait", async () => {
    const seen = [];
    const result = asyncQuery([1, 2, 3])
      .where(Boolean)
      .select(String)
      .forEach((item) => seen.push(item));
    expect(seen).to.deep.equal(["1", "2", "3"]);
    await result;
  });
});

describe("a callback that is not awaited", () => {
  const rows = asyncQuery([{ n: 1 }, { n: 2 }]);
  const id = (row) => row.n;
  // prettier-ignore
  for (const build of [
    (fn) => rows.filterBy(fn).count(), (fn) => rows.rejectBy("n", fn).count(), (fn) => rows.compactBy(fn).count(),
    (fn) => rows.takeWhile(fn).count(), (fn) => rows.skipWhile(fn).count(), (fn) => rows.ofType(fn).count(),
    (fn) => rows.orderBy(fn).count(), (fn) => rows.orderBy("n", ["desc", fn]).first(), (fn) => rows.orderBy({ n: fn }).count(),
    (fn) => rows.groupBy(fn).count(), (fn) => rows.distinctBy(fn).count(), (fn) => rows.distinct(fn).count(),
    (fn) => rows.summarizeBy({ key: fn }, {}).count(), (fn) => rows.summarize({ n: { count: true, where: fn } }),
    (fn) => rows.summarize({ n: { list: fn } }), (fn) => rows.summarize({ n: { max: "n", order: fn } }),
    (fn) => rows.zip(rows, fn).count(), (fn) => rows.join(rows, fn, id, id).count(),
    (fn) => rows.join(rows, id, fn, id).count(), (fn) => rows.groupJoin(rows, id, id, fn).count(),
    (fn) => rows.attachOne("found", rows, fn, id).count(), (fn) => rows.attachMany("found", rows, id, fn).count(),
    (fn) => rows.first(fn), (fn) => rows.lastOrDefault(fn), (fn) => rows.all(fn), (fn) => rows.count(fn),
    (fn) => rows.sum(fn), (fn) => rows.maxBy("n", fn), (fn) => rows.toDictionary(fn), (fn) => rows.aggregate(fn),
    (fn) => rows.pivotBy({ key: fn }, "n", "count").count(), (fn) => rows.pivotBy([], fn, "count").count(),
    (fn) => rows.pivotBy([], "n", fn).count(), (fn) => rows.pivotBy([], "n", { max: "n", order: [fn] }).count(),
    (fn) => rows.contains(1, fn), (fn) => rows.sequenceEqual(rows, fn),
  ]) {
    it(`may give no promise: ${String(build).slice(8)}`, async () => {
      expect(() => build(async () => true)).to.throw(TypeError, "an async one");
      await expectFailure(() => build(() => Promise.reject(thrown)), TypeError, "at once");
    });
  }
});

describe("a bad argument to an async query", () => {
  const rows = asyncQuery([1]);
  // prettier-ignore
  for (const [fail, type, message] of [
    [() => asyncQuery("abc"), TypeError, "asyncQuery: expected an async iterable"],
    [() => asyncQuery([], { signal: true }), TypeError, "an AbortSignal"],
    [() => asyncQuery([], new AbortController().signal), TypeError, "expected options"],
    [() => rows.concat(5), TypeError, "concat: expected an async iterable"],
    [() => rows.where(never()), TypeError, "a predicate that is at hand"],
    [() => rows.filterBy("n", rows), TypeError, "a predicate that is at hand"],
    [() => rows.select(String, { concurrency: 0 }), RangeError, "select:"],
    [() => rows.select(String, { parallel: 2 }), TypeError, 'an option (concurrency, ordered), got "parallel"'],
    [() => rows.where(String, { ordered: "no" }), TypeError, '"ordered"'],
    [() => rows.forEach(String, { ordered: true }), TypeError, "an option (concurrency)"],
    [() => rows.selectMany(Array.of, { concurrency: 2 }), TypeError, "use select(fn, { concurrency }) followed by selectMany((items) => items)"],
    [() => rows.selectMany("a", "b"), TypeError, /nothing after the accessor, got "b"\.$/],
    [() => rows.chunk(2, { maxWait: -1 }), RangeError, '"maxWait"'],
  ]) {
    it(`throws at once: ${String(fail).slice(6)}`, () => expect(fail).to.throw(type, message));
  }
});

describe("chunk with maxWait", () => {
  it("gives a short array while the source is silent, and loses no item", async () => {
    let resume;
    async function* source() {
      yield* [1, 2, 3, 4];
      await new Promise((resolve) => (resume = resolve));
      yield 5;
    }
    const chunks = asyncQuery(source).chunk(3, { maxWait: 5 }).toIterator();
    expect([(await chunks.next()).value, (await chunks.next()).value]).to.deep.equal([[1, 2, 3], [4]]);
    const third = chunks.next();
    await sleep(15);
    resume();
    expect([(await third).value, (await chunks.next()).done]).to.deep.equal([[5], true]);
  });

  it("drops an unfinished array on an error", async () => {
    const seen = [];
    const failing = asyncQuery([1, 2, 3, 4]).select((n) => (n < 4 ? n : Promise.reject(thrown)));
    await expectFailure(
      () => failing.chunk(2, { maxWait: 1000 }).forEach((items) => seen.push(items)),
      thrown,
    );
    expect(seen).to.deep.equal([[1, 2]]);
  });
});
