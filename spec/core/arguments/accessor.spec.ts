import { expect } from "chai";
import { asyncQuery, field, fields, mapBy, orderBy, query, summarize, uniqBy } from "../../../lib/index.js";
import { books, tide } from "../../support/books.js";
import { cases, typeError } from "../../support/forms.js";

const id = Symbol("id");

// prettier-ignore
cases("accessors", [
  ["a property", books, "mapBy", ["price"], [8, 12, 100, 8]],
  ["a method", books, "mapBy", ["isSoldOut"], [false, true, false, false]],
  ["a method with arguments", books, "mapBy", [["priceWithTax", 0.5]], [12, 18, 150, 12]],
  ["a method at the end of a path", [tide], "mapBy", [["author.affiliation", "at"]], ["Okafor at Harbour Press"]],
  ["a method along a path", [{ owner: () => ({ name: "A" }) }], "mapBy", ["owner.name.toLowerCase"], ["a"]],
  ["an index", [["a", "b"]], "mapBy", [1], ["b"]],
  ["a symbol", [{ [id]: 7 }], "mapBy", [id], [7]],
  ["the empty key", [{ "": 1 }], "mapBy", [""], [1]],
  ["a key with dots", [{ "U.S. gross": 5 }], "mapBy", ["U.S. gross"], [5]],
  ["a key with dots under a path", [{ film: { "U.S. gross": 5 } }], "mapBy", ["film.U.S. gross"], [5]],
  ["the literal key wins, even if undefined", [{ "a.b": undefined, a: { b: 1 } }, { a: { b: 2 } }], "mapBy", ["a.b"], [undefined, 2]],
  ["null on the way", [null, { a: null }, { a: { b: null } }, 5], "mapBy", ["a.b"], [undefined, undefined, null, undefined]],
  ["a null item and a method", [null], "mapBy", [["toFixed", 1]], [undefined]],
  ["holes", ["a", , "c"], "mapBy", ["length"], [1, undefined, 1]],
  ["a function gets the item only, null too", [null, 1], "mapBy", [(...args) => args], [[null], [1]]],
  ["constructor only as own", [{}, { constructor: "Ferrari" }], "mapBy", ["constructor"], [undefined, "Ferrari"]],
  ["__proto__ only as own", [{}, JSON.parse('{"__proto__": 1}')], "mapBy", ["__proto__"], [undefined, 1]],
  ["no path through a constructor", [tide], "mapBy", ["author.constructor.name"], [undefined]],
  ["field calls nothing", [tide], "mapBy", [field("isSoldOut")], [tide.isSoldOut]],
  ["field follows paths", [tide, null], "mapBy", [field("author.name")], ["Okafor", undefined]],
  ["field keeps out of prototypes", [tide], "mapBy", [field("__proto__.isSoldOut")], [undefined]],
  ["no such method", [tide, {}], "mapBy", [["priceWithTax", 1]], typeError(/"priceWithTax", got an object at index 1/)],
  ["no inherited constructor to call", [{}], "mapBy", [["constructor", "x"]], typeError(/"constructor"/)],
  ["left out, though the array is empty", [], "mapBy", [], typeError(/expected an accessor .* got undefined/)],
  ["an object", [], "uniqBy", [{ a: 1 }], typeError(/expected an accessor/)],
  ...["mapBy", "uniqBy", "groupByCount", "groupByArray", "groupByMap", "sumBy", "averageBy", "part", "nsortBy"].map((method) =>
    ["a method's argument outside the brackets", [], method, ["priceWithTax", 0.2], typeError(/nothing after the accessor, got 0.2/)]),
  ["an empty array", [], "sumBy", [[]], typeError(/expected an accessor/)],
]);

describe("accessors", () => {
  it("run once per item and key in a sort, short or long", () => {
    for (const length of [1, 50, 5000]) {
      let calls = 0;
      const key = (n) => (calls++, (n * 7919) % 101);
      orderBy([...Array(length).keys()], key, "asc", key);
      expect(calls).to.equal(2 * length);
    }
  });

  it("give a function the item alone, also where no loop calls it directly", () => {
    const calls = [];
    uniqBy(["a", "b"], (...args) => calls.push(args));
    expect(calls).to.deep.equal([["a"], ["b"]]);
  });

  it("let what a callback throws pass untouched", () => {
    const thrown = new SyntaxError("mine");
    const fail = () => {
      throw thrown;
    };
    expect(() => uniqBy([1], fail)).to.throw(thrown);
    expect(() => mapBy([{ fail }], "fail")).to.throw(thrown);
  });

  it("refuse a field name that is not a key", () => {
    expect(() => field(["delete"])).to.throw(TypeError, "field: expected a field name");
  });
});

const sales = [
  { region: "north", status: "paid" },
  { region: "north", status: "paid" },
];
const keys = ["region", "status"];
const USE_FIELDS = /An array is a method call.* use fields\("region", "status"\)/;
const USE_FUNCTION = /An array is a method call.* use a function that returns an array/;

// prettier-ignore
cases("a list of keys as an accessor", [
  ...["uniqBy", "groupByMap", "groupByCount", "mapBy"].map((method) => ["names", sales, method, [keys], typeError(USE_FIELDS)]),
  ["names", sales, "joinBy", [sales, keys, keys, (row) => row], typeError(USE_FIELDS)],
  ["indexes", [[1, 2]], "uniqBy", [[0, 1]], typeError("use fields(0, 1)")],
  ["functions", sales, "uniqBy", [[(row) => row.region, "status"]], typeError(USE_FUNCTION)],
  ["a name and a function", sales, "uniqBy", [["region", (row) => row.status]], typeError(USE_FUNCTION)],
  ["the hint gives the right answer", sales, "uniqBy", [fields(...keys)], [sales[0]]],
]);

describe("a list of keys as an accessor", () => {
  it("points to fields in summaries, queries and async queries", async () => {
    expect(() => summarize(sales, { n: { countDistinct: keys } })).to.throw(TypeError, USE_FIELDS);
    expect(() => query(sales).groupBy(keys).toArray()).to.throw(TypeError, USE_FIELDS);
    const error = await asyncQuery(sales)
      .groupBy(keys)
      .toArray()
      .catch((thrown) => thrown);
    expect(error).to.be.instanceOf(TypeError).with.property("message").that.matches(USE_FIELDS);
  });
});
