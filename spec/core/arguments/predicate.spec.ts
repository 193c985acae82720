import { expect } from "chai";
import { runInNewContext } from "node:vm";
import { hash, where } from "../../../lib/index.js";
import { books } from "../../support/books.js";
import { cases, typeError } from "../../support/forms.js";

const messy = [0, "0", "", null, undefined, NaN, false, 1, "1"];
const day = (n) => new Date(Date.UTC(2024, 0, n));

// prettier-ignore
cases("predicates", [
  ["left out is truthy, and \"0\" is", messy, "where", [], ["0", 1, "1"]],
  ["a function gets the value only", [1, 2], "where", [(...args) => args.length === 1], [1, 2]],
  ["a global RegExp keeps no state", ["ant", "and", "any"], "where", [/an/g], ["ant", "and", "any"]],
  ["a sticky RegExp matches at the start", ["ant", "and", "pan"], "where", [/an/y], ["ant", "and"]],
  ["a RegExp matches numbers, never null", [null, undefined, 1776, "nun"], "where", [/n|7/], [1776, "nun"]],
  ["a RegExp reads a Date in ISO form", [day(1), day(2)], "where", [/^2024-01-02/], [day(2)]],
  ["a RegExp passes over objects without text", [{}, Object.create(null), [Symbol()]], "where", [/object/], []],
  ["an array of members", messy, "where", [[1, NaN, null]], [null, NaN, 1]],
  ["a Set", messy, "where", [new Set([-0])], [0]],
  ["a Map's keys", ["a", "b"], "where", [new Map([["a", "b"]])], ["a"]],
  ["a Map from another realm", ["a", "b"], "where", [runInNewContext('new Map([["a", "b"]])')], ["a"]],
  ["a Hash's keys", ["a", "b", 1, ["a"]], "where", [hash({ a: "b", 1: 0 })], ["a", 1]],
  ["Dates as members", [day(1), day(2), +day(2)], "where", [new Set([day(2)])], [day(2)]],
  ["a plain object's own keys, whatever their values", ["a", "toString", 1], "where", [{ a: false, 1: 0 }], ["a", 1]],
  ["stop words are not a check", ["in", "on"], "where", [{ in: true }], ["in"]],
  ["explicit null", messy, "where", [null], [null, undefined]],
  ["explicit undefined", messy, "reject", [undefined], [0, "0", "", NaN, false, 1, "1"]],
  ["a value does not convert", messy, "where", [1], [1]],
  ["a string is a value, not its letters", ["a", "ab"], "where", ["ab"], ["ab"]],
  ["NaN", messy, "where", [NaN], [NaN]],
  ["a Date by its time", [day(1), day(2)], "where", [day(2)], [day(2)]],
  ["an instance by identity", books, "where", [books[1]], [books[1]]],
  ["several values outside an array", [], "filterBy", ["genre", "scifi", "crime"], typeError(/nothing after the predicate/)],
  ["the lodash habit", books, "where", [{ genre: "scifi" }], typeError(/at index 0\.\n.*filterBy.*checkFields/)],
  ["a check, with advice that works on tags too", [], "filterBy", ["tags", { is: "gift" }], typeError('where(checkFields("genre", { is: "x" }))')],
  ["a check, though the array is empty", [], "filterBy", ["name", { like: "B%" }], typeError(/checkFields/)],
]);

describe("predicates", () => {
  it("leave the caller's RegExp as it was", () => {
    const pattern = Object.assign(/a/g, { lastIndex: 5 });
    expect(where(["a"], pattern)).to.deep.equal(["a"]);
    expect(pattern.lastIndex).to.equal(5);
  });

  it("read an iterator of members once", () => {
    expect(where([1, 2, 1], [1].values())).to.deep.equal([1, 1]);
  });
});
