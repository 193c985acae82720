import { expect } from "chai";
import { checkFields, field, Hash, hash, mapEach, mapEachValue, toArray } from "../../lib/index.js";
import { cases, typeError } from "../support/forms.js";

const stock = { pen: 3, ink: 0, nib: 12 };
const staff = { a: { age: 17 }, b: { age: 40 }, c: {} };
const numbered = new Map([
  [10, "x"],
  [2, "y"],
]);

// prettier-ignore
cases("record methods", [
  ["a pair", stock, "mapEach", [(key, n) => [key.toUpperCase(), n + 1]], { PEN: 4, INK: 1, NIB: 13 }],
  ["several pairs, or none", stock, "mapEach", [(key, n) => (n > 9 ? [[key, 1], [n, 2]] : n ? [] : undefined)], { nib: 1, 12: 2 }],
  ["an array as the value", { a: 1 }, "mapEach", [(key, n) => [key, [n]]], { a: [1] }],
  ["the key __proto__", { a: 1 }, "mapEach", [() => ["__proto__", {}]], JSON.parse('{"__proto__": {}}')],
  ["a Map", numbered, "mapEach", [(key, value) => [key + 1, value]], new Map([[11, "x"], [3, "y"]])],
  ["pairs", [["a", 1], ["a", 2]], "mapEach", [(key, n) => [n, key]], [[1, "a"], [2, "a"]]],
  ["not a pair", stock, "mapEach", [(key) => key], typeError(/pair, got "pen" at key "pen"/)],
  ["a flat list of pairs", stock, "mapEach", [() => ["a", 1, "b", 2]], typeError(/length 4/)],
  ["new values", stock, "mapEachValue", [(key, n) => `${n} ${key}`], { pen: "3 pen", ink: "0 ink", nib: "12 nib" }],
  ["own enumerable string keys only", Object.create({ inherited: 1 }, { hidden: { value: 1 }, [Symbol()]: { value: 1, enumerable: true }, length: { value: 2, enumerable: true } }), "mapEachValue", [(_, n) => n], { length: 2 }],
  ["field reads the value", staff, "mapEachValue", [field("age")], { a: 17, b: 40, c: undefined }],
  ["a conversion as the callback", {}, "mapEachValue", [Number], typeError("(_, value) => Number(value)")],
  ["no callback", {}, "mapEachValue", [], typeError(/a function/)],
  ["an array that is not of pairs", [1], "mapEachValue", [(key) => key], typeError(/pair, got 1 at index 0/)],
  ["a record in natural order", { a10: 1, a2: 2, 7: 3 }, "mapEachToArray", [(key) => key], ["7", "a2", "a10"]],
  ["a Map in its own order", numbered, "mapEachToArray", [(key, value) => [key, [value]]], [10, ["x"], 2, ["y"]]],
  ["truthy values", stock, "filterEach", [], { pen: 3, nib: 12 }],
  ["a function of key and value", stock, "filterEach", [(key, n) => key === "ink" || n > 9], { ink: 0, nib: 12 }],
  ["another predicate tests the value", numbered, "filterEach", [/y/], new Map([[2, "y"]])],
  ["field tests the value", staff, "filterEach", [field("age")], { a: staff.a, b: staff.b }],
  ["so does a combined check", staff, "rejectEach", [checkFields("age", { cmp: "<", is: 18 }).or("age", null)], { b: staff.b }],
  ["Boolean", {}, "filterEach", [Boolean], typeError("(_, value) =>")],
  ["truthy values", stock, "rejectEach", [], { ink: 0 }],
  ["pairs", [["a", 1], ["b", 2]], "rejectEach", [(_, n) => n > 1], [["a", 1]]],
]);

describe("record methods", () => {
  it("flatten a record in natural order", () => {
    expect(toArray({ b10: [1], b9: 2 })).to.deep.equal(["b9", 2, "b10", [1]]);
  });

  it("give a Hash for a Hash", () => {
    const doubled = mapEachValue(hash(stock), (_, n) => n * 2);
    expect(doubled).to.be.instanceOf(Hash);
    expect(doubled.get("nib")).to.equal(24);
  });

  it("refuse what is no container", () => {
    for (const input of [null, "ab", 5, new Date(), Promise.resolve({})]) {
      expect(() => mapEach(input, () => [])).to.throw(TypeError, "mapEach: expected a record, a Map");
    }
  });
});
