// Immutable and checked collections have no back door.
import { expect } from "chai";
import * as v from "valibot";
import { z } from "zod";
import {
  arrayOf,
  CastError,
  Hash,
  hashOf,
  immarray,
  immarrayOf,
  immhash,
  immhashOf,
  List,
} from "../../lib/index.js";

const { push, pop, shift, splice, unshift } = Array.prototype;

// prettier-ignore
const WAYS_TO_ADD = [
  (list, item) => (list[0] = item),
  (list, item) => (list[list.length] = item),
  (list, item) => list.push(1, item),
  (list, item) => list.unshift(1, item),
  (list, item) => list.splice(0, 1, 1, item),
  (list, item) => list.fill(item),
  (list, item) => list.set(-1, item),
  (list, item) => list.insert(1, 1, item),
  (list, item) => push.call(list, item),
  (list, item) => List.prototype.set.call(list, 0, item),
  (list, item) => Object.assign(list, [item]),
  (list, item) => Object.defineProperty(list, 0, { value: item }),
];

// prettier-ignore
const WAYS_TO_LEAVE_A_GAP = [
  (list) => (list.length = 9),
  (list) => Object.defineProperty(list, "length", { value: "9" }),
  (list) => (list[9] = 1),
  (list) => list.set(9, 1),
  (list) => list.insert(9, 1),
  (list) => delete list[0],
  (list) => Object.defineProperty(list, 3, { writable: true }),
];

describe("an immutable list", () => {
  const others = ["pop", "shift", "sort", "reverse", "copyWithin", "delete", "deleteWhen", "clear"].map(
    (name) => (list) => list[name](),
  );

  it("refuses every change", () => {
    for (const list of [immarray([3, 1, 2]), immarrayOf(z.coerce.number(), ["3", 1, 2])]) {
      for (const change of [...WAYS_TO_ADD, ...WAYS_TO_LEAVE_A_GAP, ...others, (own) => (own.length = 0)]) {
        expect(() => change(list, 5), String(change)).to.throw(TypeError);
      }
      expect([list.all(), list.isMutable(), Object.isFrozen(list)]).to.deep.equal([[3, 1, 2], false, true]);
    }
  });

  it("refuses a mutator that would have nothing to do", () => {
    expect(() => immarray().sort()).to.throw(TypeError, "sort: the collection is immutable");
  });
});

describe("a checked list", () => {
  const numeric = z.coerce.number();

  for (const add of WAYS_TO_ADD) {
    it(`coerces or refuses ${String(add)}`, () => {
      const list = arrayOf(numeric, [3, 1, 2]);
      expect(() => add(list, "x")).to.throw(CastError, /"x" at index \d/);
      expect(list).to.deep.equal([3, 1, 2]);
      add(list, "7");
      expect(list).to.include(7).and.not.include("7");
    });
  }

  for (const leaveGap of WAYS_TO_LEAVE_A_GAP) {
    it(`checks the gap of ${String(leaveGap)}`, () => {
      const strict = arrayOf(z.number(), [3, 1, 2]);
      expect(() => leaveGap(strict)).to.throw(CastError, "got undefined");
      expect(strict).to.deep.equal([3, 1, 2]);
      const lenient = arrayOf(z.number().default(0), [3, 1, 2]);
      leaveGap(lenient);
      expect(lenient.all()).to.include(0).and.not.include(undefined);
    });
  }

  it("refuses a getter as an item", () => {
    expect(() => Object.defineProperty(arrayOf(numeric, [1]), 0, { get: () => "x" })).to.throw(
      TypeError,
      "accessor",
    );
  });

  it("refuses, before any change, a read-only item that it would have to coerce", () => {
    const list = arrayOf(numeric, [1]);
    expect(() => Object.defineProperty(list, 1, { value: "2" })).to.throw(TypeError, "a writable item");
    expect(list).to.have.length(1);
  });

  it("coerces each value once, and never a moved one", () => {
    const list = arrayOf(
      v.pipe(
        v.number(),
        v.transform((n) => n * 10),
      ),
      [3, 1, 2],
    );
    list.sort().reverse().unshift(4, 5);
    list.shift();
    list.splice(1, 1, 6, 7);
    list.insert(0, 8).set(1, 9).copyWithin(0, 1, 2).fill(1, 4).delete(0);
    list.deleteWhen(60);
    expect(list).to.deep.equal([90, 70, 10, 10]);
  });

  it("lets borrowed methods work, write by write", () => {
    const list = arrayOf(numeric, [1, 2, 3, 4, 5]);
    expect([
      pop.call(list),
      shift.call(list),
      splice.call(list, 0, 2),
      unshift.call(list, "6"),
    ]).to.deep.equal([5, 1, [2, 3], 2]);
    expect(() => push.call(list, 7, "x")).to.throw(CastError);
    expect(list).to.deep.equal([6, 4, 7]);
  });

  it("checks what it is built from", () => {
    expect(() => arrayOf(Number.isInteger, [1, 1.5])).to.throw(CastError, /^arrayOf: .* at index 1/);
    expect(() => immarrayOf(Number.isInteger, [, 1])).to.throw(CastError, /^immarrayOf: /);
  });
});

describe("immutable and checked hashes", () => {
  it("refuse every change, if immutable", () => {
    for (const fixed of [immhash({ a: 1 }), immhashOf(z.coerce.number(), { a: "1" })]) {
      for (const name of ["set", "maybeSet", "delete", "clear"]) {
        expect(() => Hash.prototype[name].call(fixed, "b", 2)).to.throw(
          TypeError,
          `${name}: the collection is immutable`,
        );
      }
      for (const key of Reflect.ownKeys(fixed)) fixed[key].a = 2;
      fixed.export().a = fixed.kv()[0][1] = [...fixed][0][1] = 2;
      expect([fixed.export(), fixed.isMutable()]).to.deep.equal([{ a: 1 }, false]);
    }
  });

  it("coerce all the values or store none, if checked", () => {
    const checked = hashOf(z.coerce.number(), { a: "1" });
    expect(() => checked.set({ b: 2, c: "x" })).to.throw(CastError, /^set: .* at key "c"/);
    expect(() => checked.maybeSet({ b: 2, c: "x" })).to.throw(CastError);
    expect(() => hashOf(z.number(), { a: "1" })).to.throw(CastError, "hashOf:");
    expect(checked.set("d", "4").maybeSet({ a: "x", e: "5" }).export()).to.deep.equal({ a: 1, d: 4, e: 5 });
  });
});

describe("immutable and checked collections", () => {
  it("do not follow their source", () => {
    const [items, entries] = [[1], { a: 1 }];
    const built = [
      immarray(items),
      arrayOf(z.number(), items),
      immhash(entries),
      hashOf(z.number(), entries),
    ];
    items[0] = entries.a = "changed";
    expect(JSON.stringify(built)).to.equal('[[1],[1],{"a":1},{"a":1}]');
  });

  it("give ordinary collections as results", () => {
    for (const list of [immarray([1]), arrayOf(z.number(), [1])]) {
      for (const result of [list.copy(), list.map(String), list.slice(), list.uniq(), list.chunk(1)[0]]) {
        expect([result.constructor, result.push("x")]).to.deep.equal([List, 2]);
      }
    }
    for (const source of [immhash({ a: 1 }), hashOf(z.number(), { a: 1 })]) {
      for (const result of [source.copy(), source.sliced("a"), source.filterEach()]) {
        expect(result.set("b", "x").count()).to.equal(2);
      }
    }
  });
});
