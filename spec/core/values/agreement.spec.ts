import { ObjectId } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { runInNewContext } from "node:vm";
import { DeepComparer } from "../../../lib/core/values/agreement.js";

const newComparer = () => new DeepComparer((object) => object);
const compare = (a, b) => newComparer().compare(a, b);
const HEX = "65e123456789012345678901";
const TAG = Symbol("tag");
const map = new Map([[1, 2]]);

class Point {
  x = 1;
}

// prettier-ignore
const PAIRS = {
  agree: [
    ["0 and -0", 0, -0],
    ["null and undefined", null, undefined],
    ["NaN and an invalid date", NaN, new Date(NaN)],
    ["an invalid date and a decimal that is NaN", new Date(NaN), new Decimal(NaN)],
    ["one time in two classes", new Date(5), dayjs(5)],
    ["a decimal and its number", new Decimal("1.50"), 1.5],
    ["equal ids", new ObjectId(HEX), new ObjectId(HEX)],
    ["equal bytes", Buffer.from([1, 2]), Uint8Array.of(1, 2)],
    ["a Map and itself", map, map],
    ["a hole and null", [1, , 3], [1, null, 3]],
    ["keys in another order", { a: 1, b: 2 }, { b: 2, a: 1 }],
    ["a missing field and an absent one", { a: null, toString: undefined }, { b: NaN }],
    ["an object with no prototype", Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    ["data from another realm", runInNewContext("({ a: [1] })"), { a: [1] }],
  ],
  differ: [
    ["a number and its text", 1, "1"],
    ["a number and its bigint", 1, 1n],
    ["blank text and null", "", null],
    ["0 and null", 0, null],
    ["a date and its milliseconds", new Date(5), 5],
    ["two times", new Date(5), new Date(6)],
    ["an id and its text", new ObjectId(HEX), HEX],
    ["other bytes", Buffer.from([1, 2]), Buffer.from([1, 3])],
    ["two Maps with the same entries", map, new Map(map)],
    ["two instances with the same fields", new Point(), new Point()],
    ["an instance and a plain object", new Point(), { x: 1 }],
    ["an empty array and null", [], null],
    ["an empty object and undefined", {}, undefined],
    ["an array and an object", [1], { 0: 1, length: 1 }],
    ["members in another order", [1, 2], [2, 1]],
    ["arrays of different lengths", [1], [1, null]],
    ["a hole and a value", [, 1], [0, 1]],
    ["a further field", { a: 1 }, { a: 1, b: 1 }],
    ["a field with a symbol as its name", { [TAG]: 1 }, { [TAG]: 2 }],
    ["a field named __proto__", { ["__proto__"]: {} }, {}],
  ],
};

/** Applies `wrap` to the leaf, and then to each result, `levels` times in all. */
function nest(levels, wrap, leaf = 1) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** Counts the reads of a field, and fails as soon as there are too many, so that a slow comparison cannot hang. */
function readLimit(limit) {
  let reads = 0;
  return (fields) => ({
    get counted() {
      reads++;
      expect(reads).to.be.at.most(limit);
      return 1;
    },
    ...fields,
  });
}

describe("two values", () => {
  for (const [verdict, pairs] of Object.entries(PAIRS)) {
    for (const [title, a, b] of pairs) {
      it(`${verdict}: ${title}`, () => {
        expect([compare(a, b), compare(b, a)]).to.deep.equal([verdict, verdict]);
        expect(compare([{ deep: a }], [{ deep: b }])).to.equal(verdict);
      });
    }
  }
});

describe("a deep comparison", () => {
  for (const [kind, wrap] of Object.entries({
    arrays: (inner) => [inner],
    objects: (inner) => ({ inner }),
  })) {
    it(`enters 500 levels of ${kind}, and no more`, () => {
      expect(compare(nest(500, wrap, new Date(1)), nest(500, wrap, new Date(1)))).to.equal("agree");
      expect(compare(nest(500, wrap), nest(500, wrap, 2))).to.equal("differ");
      expect(compare(nest(501, wrap), nest(501, wrap))).to.equal("tooDeep");
      expect(compare(nest(100_000, wrap), nest(100_000, wrap))).to.equal("tooDeep");
    });
  }

  it("gives up soon on a circle that branches", () => {
    const counted = readLimit(40);
    const circle = () => {
      const node = counted({});
      return Object.assign(node, { left: node, right: node });
    };
    expect(compare(circle(), circle())).to.equal("tooDeep");
  });

  it("does not enter an object that both sides share, even if it is circular", () => {
    const circle = [];
    circle.push(circle);
    expect(compare({ circle }, { circle })).to.equal("agree");
  });

  it("does not take an object that it meets twice for a circle", () => {
    const twice = () => nest(2, (inner) => [inner, inner]);
    const inArray = (inner) => [inner];
    expect(compare(nest(50, inArray, twice()), nest(50, inArray, twice()))).to.equal("agree");
  });

  it("does not follow every path to a shared object", () => {
    const counted = readLimit(5000);
    const doubled = (leaf?) => nest(200, (inner) => counted({ left: inner, right: inner }), leaf);
    expect(compare(doubled(), doubled())).to.equal("agree");
    const shared = doubled();
    expect(compare([shared, shared], [doubled(), doubled(2)])).to.equal("differ");
  });

  it("compares a large pair of objects once, however many rows hold it", () => {
    const counted = readLimit(4);
    const large = (last) => counted({ list: [...Array(1000).keys(), last] });
    const [first, same, other] = [large(1), large(1), large(2)];
    const comparer = newComparer();
    for (let row = 0; row < 10; row++) {
      expect(comparer.compare(first, same)).to.equal("agree");
      expect(comparer.compare(first, other)).to.equal("differ");
    }
  });
});
