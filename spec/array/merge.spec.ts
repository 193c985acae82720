import { ObjectId } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { array, fields, hash, List, mergeBy, query } from "../../lib/index.js";
import { cases, SEED, typeError } from "../support/forms.js";
import { PEOPLE } from "../support/people.js";

const nut = Object.freeze({ id: 1, name: "nut", n: 1 });
const bolt = Object.freeze({ id: 2, name: "bolt", n: 2 });
const stock = [nut, bolt];
const fresh = Object.freeze({ id: 3, n: 9 });
const updates = Object.freeze([fresh, Object.freeze({ id: 2, n: 5 })]);
const updatedBolt = { id: 2, name: "bolt", n: 5 };
const HEX = "65e123456789012345678901";
const TAG = Symbol("tag");

// prettier-ignore
cases("a merge", [
  ["updates in place, and adds new rows last", stock, "mergeBy", [updates, "id"], [nut, updatedBolt, fresh]],
  ["outer is the default", stock, "mergeBy", [updates, "outer", "id"], [nut, updatedBolt, fresh]],
  ["an undefined hint is the default", stock, "mergeBy", [updates, undefined, "id"], [nut, updatedBolt, fresh]],
  ["left adds no rows", stock, "mergeBy", [updates, "left", "id"], [nut, updatedBolt]],
  ["inner keeps only matches", stock, "mergeBy", [updates, "inner", "id"], [updatedBolt]],
  ["no updates", stock, "mergeBy", [[], "id"], stock],
  ["no rows", [], "mergeBy", [updates, "id"], updates],
  ["a key can be named left", [{ left: 1 }], "mergeBy", [[{ left: 1, a: 1 }, { left: 2 }], "left"], [{ left: 1, a: 1 }, { left: 2 }]],
  ["also after a hint", [{ left: 1 }], "mergeBy", [[{ left: 1, a: 1 }, { left: 2 }], "left", "left"], [{ left: 1, a: 1 }]],
  ["undefined overwrites nothing, and adds no field", [nut], "mergeBy", [[{ id: 1, name: undefined, size: undefined }], "id"], [nut]],
  ["null, blank text and NaN overwrite", [{ id: 1, a: 1, b: 1, c: 1 }], "mergeBy", [[{ id: 1, a: null, b: "", c: NaN }], "id"], [{ id: 1, a: null, b: "", c: NaN }]],
  ["a nested object is replaced whole", [{ id: 1, at: { x: 1 } }], "mergeBy", [[{ id: 1, at: { y: 2 } }], "id"], [{ id: 1, at: { y: 2 } }]],
  ["several matches apply in turn", [nut], "mergeBy", [[{ id: 1, n: 2, a: 1 }, { id: 1, n: 3 }, { id: 1, n: undefined }], "id"], [{ ...nut, n: 3, a: 1 }]],
  ["duplicates on this side are each updated", [nut, { id: 1 }], "mergeBy", [[{ id: 1, n: 7 }], "id"], [{ ...nut, n: 7 }, { id: 1, n: 7 }]],
  ["new rows that share a key become one, and those with no key stay apart", [], "mergeBy",
    [[{ id: 5, a: 1 }, { b: 1 }, { id: 4 }, { id: 5, a: undefined, c: 1 }, { b: 1 }], "id"], [{ id: 5, a: 1, c: 1 }, { b: 1 }, { id: 4 }, { b: 1 }]],
  ...[null, undefined, NaN, "", " ", new Date(NaN)].map((id) =>
    [`the key "${id}" matches nothing`, [{ id, a: 1 }], "mergeBy", [[{ id, b: 1 }], "id"], [{ id, a: 1 }, { id, b: 1 }]]),
  ...[0, false, 5n, "__proto__"].map((id) => [`${id} is a key`, [{ id, a: 1 }], "mergeBy", [[{ id, b: 1 }], "id"], [{ id, a: 1, b: 1 }]]),
  ["a number does not match its text", [{ id: 1 }], "mergeBy", [[{ id: "1" }], "inner", "id"], []],
  ...[["dates", () => new Date(5)], ["ids", () => new ObjectId(HEX)], ["decimals", () => new Decimal("1.5")]].map(([kind, make]: [string, () => unknown]) =>
    [`${kind} match by value`, [{ id: make(), a: 1 }], "mergeBy", [[{ id: make(), b: 1 }], "id"], [{ id: make(), a: 1, b: 1 }]]),
  ["a path", [{ of: { id: 1 } }], "mergeBy", [[{ of: { id: 1 }, a: 1 }], "of.id"], [{ of: { id: 1 }, a: 1 }]],
  ...[["a list", ["x", "y"]], ["a function", (row) => [row.x, row.y]], ["fields", fields("x", "y")]].map(([kind, key]) =>
    [`a composite key from ${kind}`, [{ x: 1, y: 1 }, { x: 1, y: 2 }, { x: 1, y: "" }], "mergeBy", [[{ x: 1, y: 2, a: 1 }, { x: 1, y: "", a: 1 }], "inner", key], [{ x: 1, y: 2, a: 1 }]]),
  ...[["a Set", new Set(updates)], ["a query", query(updates)], ["a function", () => updates.values()]].map(([kind, other]) =>
    [`the other list can be ${kind}`, stock, "mergeBy", [other, "id"], [nut, updatedBolt, fresh]]),
]);

// prettier-ignore
cases("a mistake in a merge", [
  ["two keys", stock, "mergeBy", [updates, "id", "code"], typeError(/outer, left, inner, got "id"\.\n.*attachOne/)],
  ["the hint last", stock, "mergeBy", [updates, "id", "left"], typeError("The hint comes before the key")],
  ["two functions as keys", stock, "mergeBy", [updates, (row) => row.id, (row) => row.id], typeError("attachOne")],
  ["a hint and two keys", stock, "mergeBy", [updates, "left", "id", "id"], typeError(/got 4 arguments\.\n.*attachOne/)],
  ["two keys and a joiner", stock, "mergeBy", [updates, "id", "id", () => 1], typeError("attachOne")],
  ["a hint, two keys and a joiner", stock, "mergeBy", [updates, "left", "id", "id", () => 1], typeError("attachOne")],
  ["the hint right", stock, "mergeBy", [updates, "right", "id"], typeError(/outer, left, inner, got "right"\.$/)],
  ["no key", stock, "mergeBy", [updates], typeError(/\(other, hint\?, key\), got 1 argument\.$/)],
  ["an empty list of keys", [], "mergeBy", [[], []], typeError("expected a key")],
  ["one row in place of a list", stock, "mergeBy", [nut, "id"], typeError("an array or other iterable")],
  ["a row that is not an object", [nut, 5], "mergeBy", [[], "id"], typeError("the first list to be an object, got 5 at index 1")],
  ["a hole in the other list", stock, "mergeBy", [[nut, , bolt], "left", "id"], typeError("the second list to be an object, got undefined at index 1")],
]);

describe("mergeBy", () => {
  it("passes on the rows that match nothing, and copies the others", () => {
    const [first, second, third] = mergeBy(stock, [{ id: 2 }, fresh], "id");
    expect(first).to.equal(nut);
    expect(second).to.deep.equal(bolt);
    expect(second).not.to.equal(bolt);
    expect(third).to.equal(fresh);
  });

  it("keeps the order of a row's fields, and puts new fields last", () => {
    const other = [
      { id: 1, b: undefined, z: 1, n: 2 },
      { id: 1, b: 1 },
    ];
    expect(Object.keys(mergeBy([nut], other, "id")[0])).to.deep.equal(["id", "name", "n", "z", "b"]);
  });

  it("treats symbols, __proto__ and toString as ordinary fields", () => {
    const odd = { id: 1, ["__proto__"]: { isAdmin: true }, toString: 1, [TAG]: 2 };
    const plain = { id: 1 };
    // prettier-ignore
    for (const [rows, other] of [[[plain], [odd]], [[odd], [plain]], [[plain], [plain, odd]], [[], [plain, odd]]]) {
      deepStrictEqual(mergeBy(rows, other, "id"), [odd]);
    }
    deepStrictEqual(mergeBy([odd], [{ id: 1, [TAG]: undefined }], "id"), [odd]);
  });

  it("makes a plain object from an instance or a Hash", () => {
    class Part {
      id = 1;
      get label() {
        return "part";
      }
    }
    deepStrictEqual(mergeBy([new Part()], [{ id: 1, a: 1 }], "id"), [{ id: 1, a: 1 }]);
    deepStrictEqual(mergeBy([{ id: 1, a: 1 }], [new Part()], "id"), [{ id: 1, a: 1 }]);
    const merged = mergeBy([hash({ id: 1, a: 1 })], [hash({ id: 1, b: 2 })], (row) => row.get("id"));
    deepStrictEqual(merged, [{ id: 1, a: 1, b: 2 }]);
  });

  for (const [orm, person] of Object.entries(PEOPLE)) {
    it(`copies a ${orm} model on either side from its toJSON(), and reads keys from the model`, () => {
      const ada = person({ code: 1, name: "Ada", secret: "x" });
      const renamed = person({ code: 1, name: "Ida", secret: "x" });
      deepStrictEqual(mergeBy([ada], [{ code: 1, age: 3 }], "code"), [{ code: 1, name: "Ada", age: 3 }]);
      deepStrictEqual(mergeBy([{ code: 1, age: 3 }], [ada], "code"), [{ code: 1, age: 3, name: "Ada" }]);
      deepStrictEqual(mergeBy([ada], [ada, renamed], "secret"), [{ code: 1, name: "Ida" }]);
      deepStrictEqual(mergeBy([], [ada, renamed], "code"), [{ code: 1, name: "Ida" }]);
      expect(mergeBy([], [ada], "code")[0]).to.equal(ada);
    });
  }

  it("reads one-shot iterators, and takes a key function that returns one shared array", () => {
    const shared = [];
    const keyOf = (row) => Object.assign(shared, [row.id]);
    expect(mergeBy(stock.values(), updates.values(), keyOf)).to.deep.equal([nut, updatedBolt, fresh]);
  });

  it("refuses a bad argument before it reads a row", () => {
    const unread = { [Symbol.iterator]: () => expect.fail("A list was read.") };
    expect(() => mergeBy(unread, unread, "right", "id")).to.throw(TypeError, "hints");
    expect(() => mergeBy(unread, unread, null)).to.throw(TypeError, "a key");
    expect(() => mergeBy(unread, null, "id")).to.throw(TypeError, "iterable");
    expect(() => mergeBy(null, unread, "id")).to.throw(TypeError, "iterable");
  });

  it("returns a List from a List", () => {
    expect(array(stock).mergeBy(updates, "id")).to.be.instanceOf(List);
  });

  it("reads each update once when all the rows of both lists share one key", () => {
    const size = 2000;
    let reads = 0;
    const counted = (_, n) => ({
      id: 1,
      get n() {
        reads++;
        return n;
      },
    });
    const merged = mergeBy(Array(size).fill(nut), Array.from({ length: size }, counted), "id");
    expect(merged).to.deep.equal(Array(size).fill({ ...nut, n: size - 1 }));
    expect(new Set(merged).size).to.equal(size);
    expect(reads).to.equal(size);
  });

  it("gives what applying one update at a time gives", () => {
    const value = fc.constantFrom(1, 2, null, undefined, "");
    const shape = { id: fc.constantFrom(1, 2, 3, 4, null, ""), a: value, b: value };
    const rows = fc.array(fc.record(shape, { requiredKeys: [], noNullPrototype: true }));
    const property = fc.property(rows, rows, (first, second) => {
      let expected = first;
      for (const update of second) {
        const isMatch = (row) => Boolean(update.id) && row.id === update.id;
        const given = Object.fromEntries(Object.entries(update).filter(([, cell]) => cell !== undefined));
        expected = expected.some(isMatch)
          ? expected.map((row) => (isMatch(row) ? { ...row, ...given } : row))
          : [...expected, update];
      }
      expect(mergeBy(first, second, "id").map(Object.entries)).to.deep.equal(expected.map(Object.entries));
    });
    fc.assert(property, SEED);
  });
});
