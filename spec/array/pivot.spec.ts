import { ObjectId } from "bson";
import { expect } from "chai";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import mongoose from "mongoose";
import { array, List, pivotBy } from "../../lib/index.js";
import { cases, typeError } from "../support/forms.js";

const ORDERS = [
  { day: "Mon", status: "paid", total: 5 },
  { day: "Tue", status: "open", total: 7 },
  { day: "Mon", status: "paid", total: 1 },
  { day: "Wed", status: "void", total: null },
].map(Object.freeze);

const SUM = Object.freeze({ sum: "total" });
const isLarge = (order) => order.total > 5;
const rowsOf = (...values) => values.map((c) => Object.freeze({ c }));
const listing = (...columns) => Object.freeze({ columns: Object.freeze(columns) });

const EPOCH = "1970-01-01T00:00:00.000Z";
const HEX = "65e123456789012345678901";
const SYMBOL = Symbol("column");

// prettier-ignore
cases("the rows and columns of a pivot table", [
  ["gives every row every column", ORDERS, "pivotBy", ["day", "status", SUM], [
    { day: "Mon", paid: 6, open: 0, void: 0 },
    { day: "Tue", paid: 0, open: 7, void: 0 },
    { day: "Wed", paid: 0, open: 0, void: 0 },
  ]],
  ["gives no rows for no items", [], "pivotBy", [[], "status", SUM, listing("paid")], []],
  ["takes a list of keys", ORDERS.slice(0, 3), "pivotBy", [["day", "status.length"], "status", "count"], [
    { day: "Mon", "status.length": 4, paid: 2, open: 0 },
    { day: "Tue", "status.length": 4, paid: 0, open: 1 },
  ]],
  ["takes named keys, and a method call for the column", ORDERS, "pivotBy", [{ large: isLarge }, ["day.at", 0], "count"], [
    { large: false, M: 2, T: 0, W: 1 },
    { large: true, M: 0, T: 1, W: 0 },
  ]],
  ["groups missing keys together, and Dates by their time", rowsOf(null, new Date(0), NaN, new Date(0)), "pivotBy", ["c", () => "n", "count"], [
    { c: null, n: 2 },
    { c: new Date(0), n: 2 },
  ]],
  ["has the groups and columns of rows that fail where", ORDERS, "pivotBy", ["day", "status", { count: true, where: isLarge }], [
    { day: "Mon", paid: 0, open: 0, void: 0 },
    { day: "Tue", paid: 0, open: 1, void: 0 },
    { day: "Wed", paid: 0, open: 0, void: 0 },
  ]],
  ["puts missing values under null, but not blank text", rowsOf(null, undefined, NaN, new Date(NaN), "null", ""), "pivotBy", [[], "c", "count"], [{ null: 5, "": 1 }]],
  ["reads a hole as undefined", new Array(2), "pivotBy", [[], (item) => item, "count"], [{ null: 2 }]],
  ["joins values that have one record key", rowsOf(1, "1", 1n, new Decimal(1), -0, 0, true, "true"), "pivotBy", [[], "c", "count"], [{ 0: 2, 1: 4, true: 2 }]],
  ["names Dates, ids and symbols by record key", rowsOf(new Date(0), new ObjectId(HEX), HEX, SYMBOL), "pivotBy", [[], "c", "count"], [{ [EPOCH]: 1, [HEX]: 2, [SYMBOL]: 1 }]],
  ["refuses a value that has no record key", rowsOf("a", ["b"]), "pivotBy", [[], "c", "count"], typeError("written as text, got an array of length 1 at index 1")],
  ["refuses two times with one text, even in different groups", rowsOf(dayjs(1100), dayjs(1900)), "pivotBy", ["c", "c", "count"], typeError(/tells it from the others.* at index 1/)],
  ["refuses a column with the name of a key", rowsOf("a", "c"), "pivotBy", ["c", "c", "count"], typeError('a column whose name no key has, got "c" at index 1')],
  ["knows that 0 and '0' are one name", [["0"]], "pivotBy", [0, 0, "count"], typeError("a column whose name no key has")],
  ["takes that column once the key is renamed", rowsOf("c"), "pivotBy", [{ key: "c" }, "c", "count"], [{ key: "c", c: 1 }]],
  ["names the row of a value that the summary refuses", ORDERS, "pivotBy", ["day", "status", { sum: (order) => order.total ?? "n/a" }], typeError('"n/a" at index 3')],
]);

// prettier-ignore
cases("the option columns", [
  ["keeps the group of a row with another value", ORDERS, "pivotBy", ["day", "status", SUM, listing("paid", "lost")], [
    { day: "Mon", paid: 6, lost: 0 },
    { day: "Tue", paid: 0, lost: 0 },
    { day: "Wed", paid: 0, lost: 0 },
  ]],
  ["may be empty", ORDERS, "pivotBy", ["day", "status", SUM, listing()], [{ day: "Mon" }, { day: "Tue" }, { day: "Wed" }]],
  ["counts as left out if it is undefined", rowsOf("a"), "pivotBy", [[], "c", "count", { columns: undefined }], [{ a: 1 }]],
  ["matches by record key", rowsOf("1", 2, EPOCH, new Date(0), undefined, NaN), "pivotBy", [[], "c", "count", listing(1, "2", new Date(0), null)], [{ 1: 1, 2: 1, [EPOCH]: 2, null: 2 }]],
  ["has a duplicate once", rowsOf(1, null), "pivotBy", [[], "c", "count", listing(1, "1", undefined, "null", 1)], [{ 1: 1, null: 1 }]],
  ["may be a Set", rowsOf("a", "b"), "pivotBy", [[], "c", "count", { columns: new Set(["b"]) }], [{ b: 1 }]],
  ["does not summarize a row with another value", [{ c: "a", n: 1 }, { c: "b", n: "n/a" }], "pivotBy", [[], "c", { sum: "n" }, listing("a")], [{ a: 1 }]],
  ["lets another value be the name of a key", rowsOf("c"), "pivotBy", ["c", "c", "count", listing("a")], [{ c: "c", a: 0 }]],
  ["lets other values share their text", rowsOf(dayjs(1100), dayjs(1900)), "pivotBy", [[], "c", "count", listing("a")], [{ a: 0 }]],
  ["refuses two times in one listed column", rowsOf(dayjs(1100), dayjs(1900)), "pivotBy", [[], "c", "count", listing(dayjs(1100))], typeError("tells it from the others")],
]);

// prettier-ignore
cases("an empty cell", [
  ...[
    ["count", 0], [{ countDistinct: "total" }, 0], [SUM, 0], [{ list: "total" }, []], [{ quantile: "total", at: 0.5 }, undefined],
    ...["average", "min", "max", "median", "stddev", "first", "last"].map((kind) => [{ [kind]: "total" }, undefined]),
    [(rows) => ({ rows }), { rows: [] }],
  ].map(([summary, lost]) => [`holds the result for nothing of ${JSON.stringify(summary) ?? "a function"}`, ORDERS, "pivotBy", [[], "status", summary, listing("lost")], [{ lost }]]),
  ...["-", 0, null, undefined].map((fill) => [`holds the fill ${fill}`, ORDERS, "pivotBy", [[], "status", "count", { columns: ["paid", "lost"], fill }], [{ paid: 2, lost: fill }]]),
  ["is filled if none of its rows passes where", ORDERS, "pivotBy", [[], "status", { ...SUM, where: isLarge }, { fill: "-" }], [{ paid: "-", open: 7, void: "-" }]],
  ["is not a cell whose values are all missing", ORDERS, "pivotBy", [[], "status", { average: "total" }, { fill: "-" }], [{ paid: 3, open: 7, void: undefined }]],
  ["is not a cell whose rows all fail the test of a count", ORDERS, "pivotBy", [[], "status", { count: isLarge }, { fill: "-" }], [{ paid: 0, open: 1, void: 0 }]],
  ["is filled without a call of the function", ORDERS, "pivotBy", [[], "status", ([first]) => first.day, { columns: ["open", "lost"], fill: "-" }], [{ open: "Tue", lost: "-" }]],
]);

const UNREADABLE = [new Proxy({}, { get: () => expect.fail("A row was read.") })];

// prettier-ignore
cases("a bad argument, before any row is read", [
  ["a function as the keys", [isLarge, "c", "count"], "a key, a list of keys or an object of accessors"],
  ["a key that is listed twice", [["k", "k"], "c", "count"], "a name that is not used already"],
  ["no column", ["k"], "an accessor"],
  ["no summary", ["k", "c"], "a summary (count"],
  ["an object of summaries", ["k", "c", { total: SUM }], 'got "total"'],
  ["a pivot in the summary", ["k", "c", { ...SUM, pivot: "day" }], 'no "pivot" in the summary, got "day"'],
  ["a window", ["k", "c", { ...SUM, window: 2 }], "one result for the group"],
  ["a rank", ["k", "c", { rank: "total" }], "one result for the group"],
  ["a list in place of the options", ["k", "c", SUM, ["paid"]], "an object of options (columns, fill)"],
  ["an unknown option", ["k", "c", SUM, { colums: [] }], 'got "colums"'],
  ["a string as the columns", ["k", "c", SUM, { columns: "paid" }], '"columns" to be an array or other iterable, got "paid"'],
  ["null as the columns", ["k", "c", SUM, { columns: null }], '"columns" to be an array or other iterable, got null'],
  ["a listed value that has no record key", ["k", "c", SUM, listing("a", {})], '"columns": expected a value that can be written as text, got an object at index 1'],
  ["a listed column with the name of a key", ["k", "c", SUM, listing("k")], '"columns": expected a column whose name no key has, got "k" at index 0'],
  ["a further argument", ["k", "c", SUM, {}, 0], "no further argument"],
].map(([title, args, message]: [string, unknown[], string]) => [title, UNREADABLE, "pivotBy", args, typeError(message)]));

describe("pivotBy", () => {
  it("has the keys and then the columns, in first-seen or listed order", () => {
    const namesIn = (options) =>
      pivotBy(ORDERS, "day", "status", SUM, options).map((row) => Object.keys(row).join());
    expect(namesIn({})).to.deep.equal(Array(3).fill("day,paid,open,void"));
    expect(namesIn(listing("void", "paid", "void"))).to.deep.equal(Array(3).fill("day,void,paid"));
  });

  it("makes ordinary fields of the names that objects inherit", () => {
    const names = ["__proto__", "toString", "constructor"];
    for (const options of [{}, listing(...names)]) {
      const [row] = pivotBy(rowsOf(...names), [], "c", { list: "c" }, options);
      expect(Object.entries(row)).to.deep.equal(names.map((name) => [name, [name]]));
      expect(Object.getPrototypeOf(row)).to.equal(Object.prototype);
    }
  });

  it("gives each cell an array of its own", () => {
    for (const summary of [{ list: "total" }, (rows) => rows]) {
      const cells = pivotBy(ORDERS, "day", "status", summary).flatMap((row) => [
        row.paid,
        row.open,
        row.void,
      ]);
      expect(new Set(cells).size).to.equal(9);
    }
  });

  it("takes a pivot that is undefined as left out", () => {
    expect(pivotBy(rowsOf("a"), [], "c", { count: true, pivot: undefined })).to.deep.equal([{ a: 1 }]);
  });

  it("reads one-shot iterators, and a source that uses one row and one Date again", () => {
    function* reused() {
      const row = { at: new Date(0), n: 0 };
      for (const time of [0, 1, 0]) {
        row.at.setTime(time);
        row.n++;
        yield row;
      }
    }
    const columns = [new Date(0), new Date(1)].values();
    expect(pivotBy(reused(), [], "at", { sum: "n" }, { columns })).to.deep.equal([
      { [EPOCH]: 4, "1970-01-01T00:00:00.001Z": 2 },
    ]);
  });

  it("reads models through their getters", () => {
    const schema = new mongoose.Schema({ day: String, status: String, total: Number });
    const documents = ORDERS.map((order) => new mongoose.Document(order, schema));
    expect(pivotBy(documents, "day", "status", SUM)).to.deep.equal(pivotBy(ORDERS, "day", "status", SUM));
  });

  it("refuses data that is not iterable", () => {
    expect(() => pivotBy("abc", [], "length", "count")).to.throw(TypeError, "pivotBy: expected an array");
  });
});

describe("pivotBy on a List", () => {
  class Orders extends List {}

  it("gives a function the List that summarizeBy gives it, for an empty cell too", () => {
    const classOf = (rows) => rows.constructor;
    for (const [list, expected] of [
      [array(ORDERS), List],
      [Orders.from(ORDERS), Orders],
    ]) {
      expect(list.summarizeBy([], { classOf })[0].classOf).to.equal(expected);
      const [row] = list.pivotBy([], "status", classOf, listing("paid", "lost"));
      expect(row).to.deep.equal({ paid: expected, lost: expected });
    }
  });

  it("gives a callback inside a summary the row itself", () => {
    const [row] = array(ORDERS).pivotBy([], "status", { first: (order) => order, where: isLarge });
    expect(row.open).to.equal(ORDERS[1]);
  });
});
