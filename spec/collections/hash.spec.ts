import { expect } from "chai";
import fc from "fast-check";
import assert from "node:assert";
import { inspect } from "node:util";
import { array, Hash, hash, immhash, List } from "../../lib/index.js";
import { SEED } from "../support/forms.js";

describe("Hash", () => {
  const stock = immhash({ pen: 3, ink: null, nib: 3 });
  const nested = hash({ shop: hash({ shelves: [{ top: new Map([[1, "found"]]) }] }) });

  // prettier-ignore
  for (const [ask, expected] of [
    [() => [stock.get("pen"), stock.get("cap"), stock.get("nib", "cap")], [3, undefined, [3, undefined]]],
    [() => [stock.getOrElse("ink", 0), stock.getOrElse("cap", 0), stock.getOrElse("cap", (own, key) => key + own.count())], [null, 0, "cap3"]],
    [() => [nested.getPath("shop", "shelves", [0], "top", 1), nested.getPath("shop", "shelves", -1, "toString"), nested.getPath("no", "way")], ["found", undefined, undefined]],
    [() => [stock.exists("ink"), stock.defined("ink"), stock.defined("pen"), stock.exists("toString")], [true, false, true, false]],
    [() => [stock.count(), stock.isEmpty(), hash().isEmpty(), hash().isMutable()], [3, false, true, true]],
    [() => [stock.keys().grep(/n$/), stock.values().compact(), stock.kv().sortBy(0)[0]], [["pen"], [3, 3], ["ink", null]]],
    [() => [stock.kvSort().mapBy(0), stock.kvSort("desc").mapBy(0), stock.kvSort((a, b) => a[2].localeCompare(b[2])).mapBy(0)], [["ink", "nib", "pen"], ["pen", "nib", "ink"], ["nib", "ink", "pen"]]],
    [() => stock.kvGrep((key, n) => key !== "pen" && n > 0).export(), { nib: 3 }],
    [() => stock.kvMap((key, n) => (n ? [n, key] : [])).inflate().export(), { 3: "nib" }],
    [() => stock.sliced("nib", "cap").export(), { nib: 3 }],
    [() => stock.inverted().export(), { 3: ["pen", "nib"], null: ["ink"] }],
    [() => [stock.intersection(hash({ nib: 0, pen: 0 }), { nib: 0 }), stock.diff({ pen: 0, cap: 0 })], [["nib"], ["ink", "nib", "cap"]]],
    [() => [stock.randomKey(() => 0.5), stock.randomValue(() => 0), stock.randomKv(() => 0.9), hash().randomKv()], ["ink", 3, ["nib", 3], undefined]],
    [() => stock.toArray(), ["pen", 3, "ink", null, "nib", 3]],
    [() => [stock.inflate().pen, Object.isFrozen(stock.inflate()), Object.isFrozen(stock.inflate({ rw: true }))], [3, true, false]],
    [() => stock.filterEach().mapEach((key, n) => [n, key]).mapEachValue((key, name) => key + name).mapEachToArray((_, text) => text).uniq(), ["3nib"]],
    [() => [stock.keys().anyItems().match(/^i/), stock.values().compact().allItems().gt(2)], [true, true]],
    [() => hash({ a: 1 }).set({ b: 2 }).set(stock.sliced("pen").export()).set(hash([["a", 0]])).export(), { a: 0, b: 2, pen: 3 }],
    [() => hash(new Map([[1, "a"], [null, "b"], [new Date(0), "c"]])).keys(), ["1", "null", "1970-01-01T00:00:00.000Z"]],
  ]) {
    it(String(ask).slice(6, 110), () => expect(ask()).to.deep.equal(expected));
  }

  it("lets no key hide a method", () => {
    const text = '{"get":1,"keys":2,"__proto__":3,"toJSON":4,"constructor":5}';
    const tricky = hash(JSON.parse(text)).copy();
    expect([tricky.get("__proto__"), tricky.keys().count(), JSON.stringify(tricky)]).to.deep.equal([
      3,
      5,
      text,
    ]);
  });

  it("prints, iterates and compares as its data", () => {
    expect(inspect(hash({ a: hash({ b: 1 }) }))).to.equal("{ a: { b: 1 } }");
    expect(String(hash({ a: 1 }))).to.equal('{"a":1}');
    expect(new Map(stock).get("pen")).to.equal(3);
    assert.deepStrictEqual(stock.copy(), stock);
    assert.notDeepStrictEqual(hash({ a: 1 }), hash({ a: 2 }));
  });

  it("gives a subclass its own class, and the lists that it names", () => {
    class Names extends List {}
    class Directory extends Hash {
      static arrayType = Names;
    }
    const directory = new Directory({ a: 1 });
    for (const result of [
      directory.copy(),
      directory.sliced(),
      directory.inverted(),
      directory.rejectEach(),
    ]) {
      expect(result).to.be.instanceOf(Directory);
    }
    for (const result of [
      directory.keys(),
      directory.get("a", "b"),
      directory.inverted().get(1),
      directory.mapEachToArray(Array.of),
    ]) {
      expect(result).to.be.instanceOf(Names);
    }
    expect(Hash.arrayType).to.equal(List);
  });

  it("refuses bad arguments, and stays as it was", () => {
    const one = hash({ a: 1 });
    expect(() => hash("a", 1)).to.throw(TypeError, "hash({ key: value })");
    expect(() => hash(array(["a", 1]))).to.throw(TypeError, "hash: expected a [key, value] pair");
    expect(() => one.set("b", 2, "c", 3)).to.throw(TypeError, "got 4 arguments");
    expect(() =>
      one.set([
        ["b", 2],
        [{}, 3],
      ]),
    ).to.throw(TypeError, "at index 1");
    expect(() => one.set(Symbol(), 1)).to.throw(TypeError, "written as text");
    expect(() => one.delete("a", [])).to.throw(TypeError, "delete:");
    expect(one.export()).to.deep.equal({ a: 1 });
  });

  it("does what a Map does in any run of operations", () => {
    const key = fc.constantFrom("a", "2", 2, 1, "__proto__", "set", null);
    const operation = fc.tuple(
      fc.constantFrom("set", "set", "maybeSet", "delete", "clear"),
      key,
      fc.integer(),
    );
    const property = fc.property(fc.array(operation, { maxLength: 40 }), (operations) => {
      const [actual, model] = [hash(), new Map()];
      for (const [name, raw, value] of operations) {
        const text = String(raw);
        expect([actual.get(raw), actual.exists(raw)]).to.deep.equal([model.get(text), model.has(text)]);
        if (name === "delete") expect(actual.delete(raw)).to.deep.equal([model.get(text)]);
        else expect(actual[name](raw, value)).to.equal(actual);
        if (name !== "maybeSet") model[name](text, value);
        else if (!model.has(text)) model.set(text, value);
        expect([...actual]).to.deep.equal([...model]);
      }
    });
    fc.assert(property, SEED);
  });
});
