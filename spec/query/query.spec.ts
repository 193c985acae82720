import { expect } from "chai";
import assert from "node:assert";
import * as v from "valibot";
import { z } from "zod";
import {
  CastError,
  fields,
  LAST,
  MultipleFoundError,
  NotFoundError,
  query as syncQuery,
} from "../../lib/index.js";
import { ash, books, moss, orbit, tide } from "../support/books.js";
import { expectFailure, itemsOf, KINDS, settled } from "../support/queries.js";

for (const [kind, query] of Object.entries(KINDS)) {
  const all = query(books);
  const numbers = query([3, 1, 2, 3]);
  const empty = query([]);
  const sameParity = (a, b) => a % 2 === b % 2;

  describe(`${kind}: methods`, () => {
    // prettier-ignore
    const results = [
    [() => all.select(["priceWithTax", 1]), [16, 24, 200, 16]],
    [() => query([[1], null, query.range(2, 3), new Set([4])]).selectMany((members) => members), [1, 2, 3, 4]],
    [() => query([0, 1, null]).where(), [1]],
    [() => numbers.where([1, 2]), [1, 2]],
    [() => numbers.take(Infinity).skip(1).take(2), [1, 2]],
    [() => numbers.takeWhile(3), [3]],
    [() => numbers.skipWhile(3), [1, 2, 3]],
    [() => empty.concat([1], () => [2], query([3])), [1, 2, 3]],
    [() => numbers.reverse(), [3, 2, 1, 3]],
    [() => numbers.orderBy(), [1, 2, 3, 3]],
    [() => query(["9", null, "10"]).orderByDescending(undefined, "num"), ["10", "9", null]],
    [() => all.orderByDescending("price").thenBy("title"), [orbit, moss, ash, tide]],
    [() => all.orderBy("price").thenByDescending("stock"), [ash, tide, moss, orbit]],
    [() => all.orderBy("title").orderBy("price"), [ash, tide, moss, orbit]],
    [() => all.groupBy("price").select(({ key, values }) => [key, values.count(), values.sum("stock")]), [[8, 2, 8], [12, 1, 0], [100, 1, 1]]],
    [() => all.groupBy(fields("price")).select("key"), [{ price: 8 }, { price: 12 }, { price: 100 }]],
    [() => all.select(fields("author.name")).distinct(), [{ "author.name": "Okafor" }, { "author.name": "Brandt" }]],
    [() => all.orderBy("price", "asc", "title"), [ash, tide, moss, orbit]],
    [() => all.orderBy({ price: "asc", stock: "desc" }).skip(1).take(2), [tide, moss]],
    [() => all.orderBy([["price", "desc"], ["title"]]).thenBy("stock").take(3), [orbit, moss, ash]],
    [() => all.orderBy([]).take(2), [tide, moss]],
    [() => all.filterBy("price", 8).rejectBy("genre", "crime").mapBy("title"), [tide.title]],
    [() => all.rejectBy((book) => [book.price, book.stock], [[8, 3], [12, 0]]), [orbit, ash]],
    [() => query([{ a: 0 }, { a: null }, {}]).compactBy("a"), [{ a: 0 }]],
    [() => numbers.chunk(3), [[3, 1, 2], [3]]],
    [() => numbers.chunk(2).concat(empty.chunk(2)), [[3, 1], [2, 3]]],
    [() => all.summarizeBy("price", { n: "count", stock: { sum: "stock" } }).take(2), [{ price: 8, n: 2, stock: 8 }, { price: 12, n: 1, stock: 0 }]],
    [() => numbers.union([5, 4], sameParity).union([1, 2]), [3, 2, 1]],
    [() => numbers.distinct(sameParity), [3, 2]],
    [() => all.distinctBy("author"), [tide, moss]],
    [() => numbers.union([4, 1, 4]), [3, 1, 2, 4]],
    [() => numbers.intersect([2, 3]), [3, 2]],
    [() => query([[1], [2], [2]]).except([[1]]), [[2]]],
    [() => numbers.intersect([5], sameParity), [3]],
    [() => numbers.except([5], sameParity), [2]],
    [() => numbers.zip(["a", "b"], (n, letter) => letter + n), ["a3", "b1"]],
    [() => query(["a"]).zip(query.range()), [["a", 0]]],
    [() => empty.defaultIfEmpty(0), [0]],
    [() => numbers.defaultIfEmpty(0), [3, 1, 2, 3]],
    [() => query.range(2, 4), [2, 3, 4]],
    [() => query.range(2, 1), []],
    [() => query.repeat("a", 2), ["a", "a"]],
    [() => query.repeat("a").take(1), ["a"]],
    [() => query(["1", 2]).cast(z.coerce.number()), [1, 2]],
    [() => query(["1", 2, " x "]).ofType(v.pipe(v.string(), v.trim())), ["1", "x"]],
    [() => query([1, "a"]).ofType((item) => typeof item === "string"), ["a"]],
  ];
    for (const [build, expected] of results) {
      it(`${String(build).slice(6, 110)}, on every pass`, async () => {
        const built = build();
        for (const items of await settled([
          built.toArray(),
          built.toList(),
          itemsOf(built),
          itemsOf(built.toIterator()),
        ])) {
          expect(items).to.deep.equal(expected);
        }
      });
    }

    // prettier-ignore
    const answers = [
    [() => query([0, 1]).first(), 0],
    [() => [all.summarize({ top: { max: "price" } }), empty.summarize({ n: "count" })], [{ top: 100 }, { n: 0 }]],
    [() => [numbers.first([1, 2]), numbers.last([1, 2]), numbers.single(2), numbers.orderBy().first()], [1, 2, 2, 1]],
    [() => query([undefined]).firstOrDefault("default"), undefined],
    [() => [empty.firstOrDefault(), empty.lastOrDefault(7), numbers.firstOrDefault(2)], [undefined, 7, 3]],
    [() => [numbers.firstOrDefault(/2/), numbers.lastOrDefault((n) => n > 5), numbers.firstOrDefault(9, 0)], [2, undefined, 0]],
    [() => [numbers.singleOrDefault(3, "many"), numbers.singleOrDefault(9, "none"), numbers.singleOrDefault(1, 0)], ["many", "none", 1]],
    [() => [0, 2, -1, -3, -4, -5, 4].map((index) => numbers.elementAtOrDefault(index, "none")), [3, 2, 3, 1, 3, "none", "none"]],
    [() => [query([0]).any(), empty.any(), numbers.any(9), numbers.all([1, 2, 3]), numbers.all(3), empty.all(3)], [true, false, false, true, false, true]],
    [() => [query([{ a: 1 }]).contains({ a: 1 }), numbers.contains("1"), numbers.contains(4, sameParity)], [true, false, true]],
    [() => [[3, 1, 2, 3], [3, 1, 2], [3, 1, 2, 3, undefined], [1, 1, 2, 3]].map((other) => numbers.sequenceEqual(other)), [true, false, false, false]],
    [() => numbers.sequenceEqual([1, 1, 0, 1], sameParity), true],
    [() => [query([0, null]).count(), numbers.count(3)], [2, 2]],
    [() => [query([0.1, "0.2", null, 0.3]).sum(), all.average("price"), empty.sum(), empty.average()], [0.6, 32, 0, undefined]],
    [() => [all.min("price"), all.max("title"), query(["9", "10"]).max(), empty.min()], [8, tide.title, "10", undefined]],
    [() => [all.minBy("price"), all.maxBy("price", "str")], [tide, tide]],
    [() => [numbers.aggregate((a, b) => a * b), numbers.aggregate((a, b) => a + b, ""), empty.aggregate(Math.max, undefined)], [18, "3123", undefined]],
    [() => [all.toDictionary("price"), query(["__proto__"]).toLookup(String)], [{ 8: ash, 12: moss, 100: orbit }, JSON.parse('{"__proto__": "__proto__"}')]],
  ];
    for (const [ask, expected] of answers) {
      it(String(ask).slice(6, 110), async () => expect(await settled(ask())).to.deep.equal(expected));
    }

    it("stops forEach at LAST, and at nothing else", async () => {
      const seen = [];
      await query.range(1).forEach((n) => (seen.push(n) < 3 ? n === 1 : LAST));
      expect(seen).to.deep.equal([1, 2, 3]);
    });

    it("takes a chain of a thousand steps, which is the limit in the manual", async () => {
      const steps = [(q) => q.except([0]), (q) => q.orderBy(), (q) => q.join([1], Number, Number, Number)];
      for (const step of steps)
        expect(await Array(1000).fill(0).reduce(step, numbers.where(1).take(1)).toArray()).to.deep.equal([1]);
    });

    it("takes a long chain of concat, or of union", async () => {
      let chain = empty;
      for (let n = 0; n < 50_000; n++) chain = chain.concat([1]);
      expect(await chain.sum()).to.equal(50_000);
      for (let n = 0; n < 50_000; n++) chain = chain.union([n]);
      expect(await chain.count()).to.equal(50_000);
    });
  });

  describe(`${kind}: errors`, () => {
    const person = v.object({ address: v.object({ city: v.string("no city") }) });

    // prettier-ignore
    const errors = [
    [() => empty.first(), NotFoundError, "first: expected an item, found none"],
    [() => numbers.last(9), NotFoundError, "last: expected a matching item"],
    [() => empty.single(), NotFoundError, "single:"],
    [() => query.repeat(1).single(), MultipleFoundError, "single:"],
    [() => numbers.elementAt(4), NotFoundError, "index 4"],
    [() => empty.aggregate(Math.max), NotFoundError, "aggregate:"],
    [() => query([1, "x"]).cast(z.number("not a number")).toArray(), CastError, /"x" at index 1\.\nnot a number/],
    [() => query([{ address: { city: 1 } }]).cast(person).first(), CastError, "address.city: no city"],
    [() => query(["a"]).cast(v.pipeAsync(v.string(), v.checkAsync(() => Promise.reject(1)))).first(), TypeError, "Async schemas"],
    [() => query(["a"]).ofType(z.string().refine(async () => true)).first(), TypeError, "Async schemas"],
    [() => numbers.ofType(async () => true).first(), TypeError, "Async"],
    [() => numbers.ofType(Number).first(), TypeError, "to return a boolean, got 3 at index 0"],
    [() => empty.cast("number"), TypeError, "a Standard Schema or a type guard"],
    [() => empty.take(-1), RangeError, "take:"],
    [() => empty.skip(1.5), RangeError, "skip:"],
    [() => query.range("1"), RangeError, "range:"],
    [() => query.range(1, NaN), RangeError, "range:"],
    [() => query.repeat(1, -1), RangeError, "repeat:"],
    [() => empty.select("name", "age"), TypeError, "select: expected nothing after the accessor"],
    [() => empty.select(), TypeError, "select: expected an accessor"],
    [() => all.selectMany("title").first(), TypeError, /selectMany: .* at index 0/],
    [() => empty.orderBy("a", "b"), TypeError, "not a comparison option"],
    [() => empty.reverse("a"), TypeError, "reverse: expected no argument"],
    [() => empty.toArray(String), TypeError, "toArray: expected no argument"],
    [() => empty.take(1, String), TypeError, "take: expected no further argument"],
    [() => empty.chunk(0), RangeError, "chunk:"],
    [() => empty.compactBy(), TypeError, "compactBy: expected an accessor"],
    [() => empty.summarizeBy("a", { n: { total: "b" } }), TypeError, 'summarizeBy: "n": expected a summary'],
    [() => empty.filterBy(async () => true), TypeError, "an async one"],
    [() => empty.any(async () => true), TypeError, "an async one"],
    [() => empty.thenBy("a"), TypeError, "thenBy: expected to follow orderBy"],
    [() => empty.distinct((item) => item.id), TypeError, "distinctBy"],
    [() => query([1, "n/a"]).sum(), TypeError, '"n/a" at index 1'],
    [() => empty.join([], "cross", "a", "b", Array.of), TypeError, "inner, left, right, outer"],
    [() => empty.groupJoin([], "right", "a", "b", Array.of), TypeError, /inner, left, got "right"/],
    [() => empty.join([], "a", "b"), TypeError, "got 3 arguments"],
  ];
    for (const method of [
      "select",
      "selectMany",
      "groupBy",
      "distinctBy",
      "sum",
      "average",
      "min",
      "max",
      "toDictionary",
      "toLookup",
    ]) {
      it(`${method} refuses an argument after its accessor`, () => {
        expect(() => empty[method]("a", "b")).to.throw(
          TypeError,
          `${method}: expected nothing after the accessor`,
        );
      });
    }

    for (const [fail, type, message] of errors) {
      it(String(fail).slice(6, 110), () => expectFailure(fail, type, message));
    }
  });
}

describe("a synchronous query", () => {
  const query = syncQuery;
  const empty = query([]);

  // prettier-ignore
  for (const [fail, type, message] of [
    [() => query((async function* () {})()), TypeError, "An async iterable"],
    [() => query(async function* () {}).toArray(), TypeError, "An async iterable"],
    [() => query("abc"), TypeError, "query: expected an array or other iterable"],
    [() => empty.union(5), TypeError, "union: expected an array"],
    [() => empty.where(async () => true), TypeError, "an async one"],
    [() => empty.chunk(2, { maxWait: 5 }), TypeError, "chunk: expected no further argument"],
  ]) {
    it(String(fail).slice(6, 110), () => expect(fail).to.throw(type, message));
  }

  it("is deeply equal to one with the same rows, and to no other", () => {
    assert.deepStrictEqual(query([1]), query([0, 1]).where());
    assert.notDeepStrictEqual(query([1]), query([2]));
    assert.notDeepStrictEqual(query.range(1), query.range(2));
    expect(query([1]))
      .to.deep.equal(query.range(1, 1))
      .but.not.deep.equal(query([2]));
  });

  it("gives JSON its rows, unless it may be endless", () => {
    const groups = query([{ k: 1 }, { k: 1 }])
      .groupBy("k")
      .toArray();
    expect(JSON.stringify(groups)).to.equal('[{"key":1,"values":[{"k":1},{"k":1}]}]');
    const endless = query.range(1);
    const others = [
      endless,
      endless.where(0).take(1),
      empty.concat(endless),
      query([1]).selectMany(() => endless),
    ];
    expect(JSON.stringify(others)).to.equal("[{},{},{},{}]");
  });
});
