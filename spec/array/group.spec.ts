import { expect } from "chai";
import fc from "fast-check";
import lodash from "lodash";
import { groupByMap, groupCount, keyBy, uniqBy } from "../../lib/index.js";
import { ash, books, brandt, moss, okafor, orbit, tide } from "../support/books.js";
import { cases, SEED, typeError } from "../support/forms.js";

const tag = Symbol("tag");
const same = (value) => value;
const hostile = ["oak", "constructor", "__proto__", "valueOf", "length"];
const under = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));

// prettier-ignore
cases("grouping", [
  ["the last item", [1, "1", 2], "group", [], { 1: "1", 2: 2 }],
  ["a function", ["a", "b", "a"], "group", [(current, item, key) => `${current}${item}${key}`], { a: "undefinedaaaa", b: "undefinedbb" }],
  ["a key that objects inherit starts empty", ["toString"], "group", [(current) => typeof current], { toString: "undefined" }],
  ["not a function", [], "group", ["id"], typeError(/expected a function/)],
  ["the last item", books, "groupBy", ["genre"], { scifi: orbit, fantasy: moss, crime: ash }],
  ["a method with an argument", [okafor], "groupBy", [["affiliation", "with"]], { "Okafor with Harbour Press": okafor }],
  ["a function", books, "groupBy", ["price", (total, book, price) => (total ?? 0) + book.stock * price], { 8: 64, 12: 0, 100: 100 }],
  ["the last item", books, "keyBy", ["genre"], { scifi: orbit, fantasy: moss, crime: ash }],
  ["the last item's value", books, "keyBy", ["genre", "author.name"], { scifi: "Okafor", fantasy: "Brandt", crime: "Brandt" }],
  ["a missing value", [{ id: 1, n: 2 }, { id: 1 }], "keyBy", ["id", "n"], { 1: undefined }],
  ["a value at index 0", [[7, "a"]], "keyBy", [1, 0], { a: 7 }],
  ["keys that objects inherit", hostile, "keyBy", [same, "length"], under(hostile, (key) => key.length)],
  ["keys as text", [null, , 1n, new Date(0), tag], "keyBy", [same, () => 1], { null: 1, undefined: 1, 1: 1, "1970-01-01T00:00:00.000Z": 1, [tag]: 1 }],
  ["an object as key", books, "keyBy", ["author", "price"], typeError(/at index 0\.\n.*groupByMap/)],
  ["no accessor", [], "keyBy", [], typeError(/expected an accessor/)],
  ["null as the value's accessor", [], "keyBy", ["id", null], typeError(/expected an accessor/)],
  ["a third accessor", [], "keyBy", ["id", "a", "b"], typeError(/expected nothing after/)],
  ["keys that objects inherit", hostile, "groupCount", [], under(hostile, () => 1)],
  ["keys as text", [null, undefined, , true, NaN, -0, 1n, new Date(0), tag], "groupCount", [], { null: 1, undefined: 2, true: 1, NaN: 1, 0: 1, 1: 1, "1970-01-01T00:00:00.000Z": 1, [tag]: 1 }],
  ["an object with text", [new URL("https://example.org/")], "groupCount", [], { "https://example.org/": 1 }],
  ["an accessor", [], "groupCount", ["genre"], typeError(/use groupByCount/)],
  ["counts", books, "groupByCount", ["author.name"], { Okafor: 2, Brandt: 2 }],
  ["an object as key", books, "groupByCount", ["author"], typeError(/at index 0\.\n.*groupByMap/)],
  ["an array as key", [[1]], "groupCount", [], typeError(/groupByMap/)],
  ["a bare object as key", [Object.create(null)], "groupCount", [], typeError(/groupByMap/)],
  ["keys that objects inherit", hostile, "groupArray", [], under(hostile, (key) => [key])],
  ["arrays", books, "groupByArray", ["genre"], { scifi: [tide, orbit], fantasy: [moss], crime: [ash] }],
  ["keys keep their type", [null, "null"], "groupByMap", [same], new Map([[null, [null]], ["null", ["null"]]])],
  ["instances by identity", books, "groupByMap", ["author"], new Map([[okafor, [tide, orbit]], [brandt, [moss, ash]]])],
  ["composite keys", [tide, ash, orbit], "groupByMap", [(book) => [book.price]], new Map([[[8], [tide, ash]], [[100], [orbit]]])],
  ["keys and values", ["a", 1, "__proto__", [2]], "toHash", [], JSON.parse('{"a": 1, "__proto__": [2]}')],
  ["pairs", [["a", 1], ["a", 2]], "toHash", [], { a: 2 }],
  ["nothing", [], "toHash", [], {}],
  ["an odd number", ["a", 1, "b"], "toHash", [], typeError(/even number/)],
  ["a broken pair", [["a", 1], ["b"]], "toHash", [], typeError(/pair.*at index 1/)],

  ["NaN once", [4, NaN, NaN], "uniq", [], [4, NaN]],
  ["no conversion, and one zero", [-0, 0, "0", null, undefined, ,], "uniq", [], [-0, "0", null, undefined]],
  ["Dates by time, objects by identity", [new Date(1), new Date(1), 1, {}, {}], "uniq", [], [new Date(1), 1, {}, {}]],
  ["an accessor", [], "uniq", ["id"], typeError(/use uniqBy/)],
  ["the first of each", books, "uniqBy", ["genre"], [tide, moss, ash]],
  ["a method with an argument", books, "uniqBy", [["priceWithTax", 1]], [tide, moss, orbit]],
  ["equal objects", [{ pos: { row: 3 } }, { pos: { row: 3 } }], "uniqBy", ["pos"], [{ pos: { row: 3 } }]],
  ["members in any order", [{ a: 1, b: new Date(1) }, { b: new Date(1), a: 1 }], "uniqBy", [same], [{ a: 1, b: new Date(1) }]],
]);

describe("grouping", () => {
  it("keeps apart composite keys that only look alike", () => {
    // prettier-ignore
    const keys = [["a,b"], ["a", "b"], [1], ["1"], [], {}, { a: undefined }, { 0: 1 }, { [tag]: 1 }, [null], [undefined], [[1]], [[1]], "[0"];
    expect(uniqBy(keys, same)).to.have.length(keys.length);
  });

  it("keeps a Map's keys in first-seen order", () => {
    expect([...groupByMap(["lobby", "12", "3"], same).keys()]).to.deep.equal(["lobby", "12", "3"]);
  });

  it("gives an ordinary object and changes no prototype", () => {
    const counts = groupCount(hostile);
    expect(Object.keys(counts)).to.deep.equal(hostile);
    expect(Object.getPrototypeOf(counts)).to.equal(Object.prototype);
    expect(Object.keys(Object.prototype)).to.deep.equal([]);
  });
});

describe("keyBy", () => {
  it("agrees with lodash, also on the order of the keys", () => {
    const key = fc.constantFrom(0, 1, "1", 2.5, NaN, null, undefined, true, "", "a", 3n, ...hostile);
    const rows = fc.array(fc.record({ id: key, owner: fc.record({ id: key }), n: fc.nat() }), {
      size: "medium",
    });
    const accessor = fc.constantFrom("id", "owner.id", (row) => row.n % 5);
    const property = fc.property(rows, accessor, (items, by) => {
      const expected = Object.entries(lodash.keyBy(items, by));
      const values = expected.map(([name, row]) => [name, row.n]);
      expect(Object.entries(keyBy(items, by))).to.deep.equal(expected);
      expect(Object.entries(keyBy(items.values(), by, "n"))).to.deep.equal(values);
    });
    fc.assert(property, SEED);
  });
});
