import { expect } from "chai";
import fc from "fast-check";
import { inspect } from "node:util";
import { z } from "zod";
import { array, arrayOf, CastError, Hash, hash, immarray, List } from "../../lib/index.js";
import { SEED } from "../support/forms.js";

const isOdd = (n) => n % 2 === 1;

describe("List", () => {
  const list = immarray([0, 5, 2, 7, undefined]);

  // prettier-ignore
  for (const [ask, expected] of [
    [() => [list.count(), list.count(isOdd), list.isEmpty(), array().isEmpty()], [5, 2, false, true]],
    [() => [list.get(1), list.get(-2), list.get(9)], [5, 7, undefined]],
    [() => [list.getOrElse(0, 9), list.getOrElse(4, 9), list.getOrElse(8, (own, index) => own.count() + index)], [0, 9, 13]],
    [() => [4, 5, -5, -6].map((index) => list.exists(index)), [true, false, true, false]],
    [() => [list.first(), list.firstWhere(isOdd), list.lastWhere(isOdd), list.first(9)], [0, 5, 7, undefined]],
    [() => [list.firstIndex(), list.firstIndex(null), list.lastIndex(isOdd), list.lastIndex(9)], [0, 4, 3, -1]],
    [() => [array([0]).hasAny(), array().hasAny(), list.hasAny(/7/), list.hasAny(9)], [true, false, true, false]],
    [() => [list.random(() => 0.3), array().random()], [5, undefined]],
    [() => array(["a"]).kv(), [[0, "a"]]],
    [() => array(["1"]).validated(z.coerce.number()), [1]],
    [() => array(["a", 1, "b", 2]).inflate().export(), { a: 1, b: 2 }],
    [() => array([3]), [3]],
    [() => array([1, 2]).set(-1, 9).set(3, 8).all(), [1, 9, undefined, 8]],
    [() => array([1, 2]).insert(-1, 8, 9).insert(5, 7).all(), [1, 8, 9, 2, undefined, 7]],
    // Counterparts of the chains in the List::Objects::WithUtils manuals.
    [() => array(["ash", "elm", "Ash", "alder"]).grep(/^a/i).map((tree) => tree.toUpperCase()).uniq().all(), ["ASH", "ALDER"]],
    [() => array(["a", "b"]).mesh(array([1, 2])).inflate().get("b"), 2],
    [() => array(["a", "b"]).map((key) => [key, true]).inflate().exists("b"), true],
    [() => array([1, 2, 3]).part(isOdd).mapBy("all"), [[2], [1, 3]]],
    [() => array([hash({ n: 2 }), hash({ n: 1 })]).sortBy((row) => row.get("n")).mapBy(["get", "n"]), [1, 2]],
    [() => array(["ccc", "a", "bb"]).map((word) => [word, word.length]).sort((a, b) => a[1] - b[1]).mapBy(0).join(""), "abbccc"],
    [() => list.sliced(0, 1, 2).itemsAfter(0).itemsBefore(2), [5]],
    [() => [...hash({ a: [3], b: [1], c: [2] }).values().sortBy(0).natatime(2)], [[[1], [2]], [[3]]]],
  ]) {
    it(String(ask).slice(6, 110), () => expect(ask()).to.deep.equal(expected));
  }

  it("is a real array to everything else", () => {
    for (const real of [array([1, 2]), immarray([1, 2]), arrayOf(z.number(), [1, 2])]) {
      expect([Array.isArray(real), JSON.stringify(real), [0].concat(real), Object.keys(real)]).to.deep.equal([
        true,
        "[1,2]",
        [0, 1, 2],
        ["0", "1"],
      ]);
      expect(inspect(real)).to.match(/List\(2\) \[ 1, 2 ]$/);
      expect(structuredClone(real.all())).to.deep.equal([1, 2]);
    }
  });

  it("takes more items than could be spread", () => {
    expect(array(Array(500_000).fill(1)).insert(0, 1).copy().sum()).to.equal(500_001);
  });

  it("gives a subclass results of its own class", () => {
    class Scores extends List {
      unit = "points";
    }
    const scores = Scores.from([2, 1]);
    const results = [
      scores.order(),
      scores.map(String),
      scores.filter(1),
      scores.copy(),
      scores.kv(),
      scores.chunk(1)[0],
      scores.groupArray()[1],
    ];
    for (const result of results)
      expect(result).to.be.instanceOf(Scores).and.to.have.property("unit", "points");
    expect(scores.kv().inflate()).to.be.instanceOf(Hash);
  });

  it("refuses bad arguments, and stays as it was", () => {
    const pair = array([1, 2]);
    const fail = (n) => n === 1 || expect.fail("halfway");
    expect(() => array("a", "b")).to.throw(TypeError, 'array(["a", "b"])');
    expect(() => array([1], [2])).to.throw(TypeError, "expected one iterable");
    expect(() => arrayOf(z.number(), 1)).to.throw(TypeError, "arrayOf(type, [1])");
    expect(() => pair.get("0")).to.throw(RangeError, "get: expected an integer");
    expect(() => pair.set(-3, 0)).to.throw(RangeError, "set:");
    expect(() => pair.insert(2 ** 32, 0)).to.throw(RangeError, "insert:");
    expect(() => pair.deleteWhen(fail)).to.throw("halfway");
    expect(() => pair.validated(z.string())).to.throw(CastError, "validated:");
    expect(() => array(["a"]).inflate()).to.throw(TypeError, "inflate: expected an even number");
    expect(pair).to.deep.equal([1, 2]);
  });
});

describe("List, against a plain array", () => {
  const item = fc.integer({ min: 0, max: 9 });
  const index = fc.integer({ min: -4, max: 4 });
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
  const operation = fc.oneof(
    ...["pop", "shift", "sort", "reverse"].map((name) => call(name)),
    ...["push", "unshift"].map((name) => call(name, item, item)),
    call("splice", index),
    call("splice", index, index, item, item),
    call("fill", item, index, index),
    call("copyWithin", index, index),
    call("set", index, item),
    call("insert", index, item, item),
    call("delete", index),
    call("deleteWhen", item),
  );

  const MODEL = {
    set: (model, at, value) => (model.splice(at, 1, value), model),
    insert: (model, at, ...values) => (model.splice(at, 0, ...values), model),
    delete: (model, at) => (at >= -model.length ? model.splice(at, 1)[0] : undefined),
    deleteWhen(model, value) {
      const before = model.splice(0);
      model.push(...before.filter((n) => n !== value));
      return before.filter((n) => n === value);
    },
  };

  for (const [kind, make] of Object.entries({
    plain: array,
    checked: (items) => arrayOf(z.number(), items),
  })) {
    it(`a ${kind} one does the same in any run of operations`, () => {
      const property = fc.property(
        fc.array(item),
        fc.array(operation, { maxLength: 30 }),
        (items, operations) => {
          const [list, model] = [make(items), [...items]];
          for (const [name, ...args] of operations) {
            if ((name === "set" || name === "insert") && Math.abs(args[0]) > model.length) continue;
            const expected = name in MODEL ? MODEL[name](model, ...args) : model[name](...args);
            const actual = list[name](...args);
            expect(actual).to.deep.equal(expected);
            expect(actual === list).to.equal(expected === model);
            expect(list.all()).to.deep.equal(model);
          }
          expect(list.clear().isEmpty()).to.equal(true);
        },
      );
      fc.assert(property, SEED);
    });
  }
});
