import { expect } from "chai";
import {
  array,
  asyncQuery,
  checkFields,
  field,
  fields,
  hash,
  immarray,
  List,
  median,
  summarize,
  summarizeBy,
  annotate,
} from "../../lib/index.js";
import { books, moss } from "../support/books.js";
import { cases, rangeError, typeError } from "../support/forms.js";

const of = (...values) => values.map((v) => Object.freeze({ v }));
const column = (name, values, results) => values.map((v, index) => ({ v, [name]: results[index] }));
const proto = (value) => JSON.parse(`{"__proto__": ${JSON.stringify(value)}}`);
const unreadable = [
  {
    get v() {
      throw new Error("read");
    },
  },
];

// prettier-ignore
cases("summaries", [
  ["a path is its own name", books, "summarizeBy", ["author.name", { n: "count" }], [{ "author.name": "Okafor", n: 2 }, { "author.name": "Brandt", n: 2 }]],
  ["named accessors", books, "summarizeBy", [{ sf: ["isIn", "scifi"], cheap: (book) => book.price < 50 }, { n: "count" }], [{ sf: true, cheap: true, n: 1 }, { sf: false, cheap: true, n: 2 }, { sf: true, cheap: false, n: 1 }]],
  ["missing keys are one group, as first read", of(NaN, null, undefined, new Date(NaN), ""), "summarizeBy", ["v", { n: "count" }], [{ v: NaN, n: 4 }, { v: "", n: 1 }]],
  ["keys go by same key", of([1], [1], new Date(1), new Date(1), 1, "1"), "summarizeBy", ["v", { n: "count" }], column("n", [[1], new Date(1), 1, "1"], [2, 2, 1, 1])],
  ["no keys make one group", of(1, 2), "summarizeBy", [[], { n: "count" }], [{ n: 2 }]],
  ["or none without rows", [], "summarizeBy", [[], { n: "count" }], []],
  ["nothing to go on", [], "summarize", [{ a: { sum: "v" }, b: { median: "v" }, c: { list: "v" }, d: { last: "v" }, e: { max: "v", pivot: "v" }, f: (rows) => rows }], { a: 0, b: undefined, c: [], d: undefined, e: {}, f: [] }],
  ["what count counts", of(0, false, " ", null, 5), "summarize", [{ key: { count: "v" }, field: { count: field("v") }, fn: { count: (row) => row.v }, check: { count: checkFields("v", 0) }, kinds: { countDistinct: "v" } }], { key: 3, field: 3, fn: 2, check: 1, kinds: 3 }],
  ["max gives the value as it is", of("v9", "v10"), "summarize", [{ text: { max: "v" }, natural: { max: "v", order: "nat" } }], { text: "v9", natural: "v10" }],
  ["stddev of large values close together", of(1e15 + 1, 1e15 + 2, 1e15 + 3), "summarize", [{ s: { stddev: "v" } }], { s: 1 }],
  ["an undefined option is left out", of(1), "summarize", [{ s: { sum: "v", where: undefined, max: undefined, window: undefined } }], { s: 1 }],
  ["a missing pivot value is null", of(undefined, NaN, 1), "summarize", [{ n: { count: true, pivot: "v" } }], { n: { null: 2, 1: 1 } }],
  ["__proto__ as a name", of(1), "summarize", [proto("count")], proto(1)],
  ["__proto__ as a key", [proto(7)], "summarizeBy", ["__proto__", {}], [proto(7)]],
  ["__proto__ as a pivot value", of("__proto__"), "summarize", [{ n: { count: true, pivot: "v" } }], { n: proto(1) }],
  ["__proto__ as a new field", [{}], "annotate", [proto("rowNumber")], [proto(1)]],
  ["a new name replaces a field, which summaries still read", of(1, 2), "annotate", [{ v: { sum: "v" }, before: { lag: "v" } }], [{ v: 3, before: undefined }, { v: 3, before: 1 }]],
  ["a lone function as the key", of(1, 2, 3), "annotateBy", [(row) => row.v % 2, { n: "count" }], column("n", [1, 2, 3], [2, 1, 2])],
  ["a Hash as a row", [hash({ v: 1 })], "annotate", [{ n: "count" }], [{ v: 1, n: 1 }]],
  ["what leaves a window leaves no trace", of(1e18, Infinity, 1, 2, 3), "annotate", [{ s: { sum: "v", window: 2 } }], column("s", [1e18, Infinity, 1, 2, 3], [1e18, Infinity, Infinity, 3, 5])],
  ["numeric text ranks as numbers, and blanks not at all", of("10", "", "9", "9.0"), "annotate", [{ r: { rank: "v", order: "desc" } }], column("r", ["10", "", "9", "9.0"], [1, undefined, 2, 2])],
  ["arrays rank member by member", of([9, 5], [10, 1], [9, 5], [9, null]), "annotate", [{ r: { rank: "v", order: "desc" } }], column("r", [[9, 5], [10, 1], [9, 5], [9, null]], [2, 1, 2, 4])],
  ["arrays in min and max", of([9, 5], [10, 1]), "summarize", [{ low: { min: "v" }, high: { max: "v" } }], { low: [9, 5], high: [10, 1] }],
  ["arrays in a window", of([10, 1], [9, 5], [9, 4]), "annotate", [{ m: { max: "v", window: 2 } }], column("m", [[10, 1], [9, 5], [9, 4]], [[10, 1], [10, 1], [9, 5]])],
  ["the middle two", of("1", null, 4), "medianBy", ["v"], 2.5],
  ["an outer join", of(1, null), "joinBy", [of(1, 2), "outer", "v", "v", (a, b) => [a?.v, b?.v]], [[1, 1], [null, undefined], [undefined, 2]]],

  ["a bad cell", of(1, "n/a"), "summarize", [{ total: { sum: "v" } }], typeError(/"total": .* "n\/a" at index 1/)],
  ["a bad cell far down", of(...Array(300).fill(1), {}), "summarizeBy", [[], { m: { median: "v" } }], typeError(/"m": .* at index 300/)],
  ["kinds that max refuses, far apart", of(1, null, null, "a"), "annotate", [{ m: { max: "v", window: 2 } }], typeError("at index 3")],
  ["text among numeric text", of("4", "N/A", "10"), "summarize", [{ m: { max: "v" } }], typeError(/got "4" at index 0 and "N\/A" at index 1\.\nConvert the text first, with parseFields/)],
  ["the same with the text first", of("N/A", "4", "10"), "summarize", [{ m: { max: "v" } }], typeError(/got "4" at index 1 and "N\/A" at index 0\.\nConvert the text first, with parseFields/)],
  ["text among numbers to rank", of(null, 4, 7, "N/A"), "annotate", [{ r: { rank: "v" } }], typeError(/got 4 at index 1 and "N\/A" at index 3/)],
  ["a list of keys to rank by", [{ a: 1, b: 2 }], "annotate", [{ r: { rank: ["a", "b"] } }], typeError("rank by several fields, use a function that returns an array")],
  ["fields to rank by", [{ a: 1, b: 2 }], "annotate", [{ r: { rank: fields("a", "b") } }], typeError("use a function that returns an array")],
  ["an item that is no object", [{}, 5], "annotate", [{ n: "count" }], typeError("an object, got 5 at index 1")],
]);

// prettier-ignore
cases("a malformed summary is refused before any row is read", [
  ["two words", { sum: "v", max: "v" }, typeError("an option of sum")],
  ["no word", { total: "v" }, typeError('got "total"')],
  ["an unknown option", { sum: "v", were: Boolean }, typeError('got "were"')],
  ["an unknown text", "sum", typeError("a summary")],
  ["no at", { quantile: "v" }, typeError('"at"')],
  ["at out of range", { quantile: "v", at: 95 }, rangeError('"at" from 0 to 1')],
  ["a direction for max", { max: "v", order: "desc" }, typeError("no direction")],
  ["a comparator", { max: "v", order: (a, b) => a - b }, typeError("one of two")],
  ["a where that is no function", { sum: "v", where: "v" }, typeError("a function")],
  ["an async where", { sum: "v", where: async () => true }, typeError("an async one")],
  ["nullsFirst for a rank", { rank: "v", order: "nullsFirst" }, typeError("nullsFirst")],
  ["where for a rank", { rank: "v", where: Boolean }, typeError("an option of rank")],
  ["a negative offset", { lag: "v", offset: -1 }, rangeError("0 or more")],
  ["an empty window", { sum: "v", window: 0 }, rangeError("1 or more")],
  ["a window on a median", { median: "v", window: 2 }, typeError("an option of median")],
  ["a window with a pivot", { sum: "v", window: 2, pivot: "v" }, typeError("conflicts")],
].map(([title, summary, error]) => [title, unreadable, "annotateBy", ["v", { x: summary }], error]).concat([
  ["a rank for a group", unreadable, "summarizeBy", ["v", { x: { rank: "v" } }], typeError("annotateBy")],
  ["a name used twice", unreadable, "summarizeBy", ["v", { v: "count" }], typeError("not used already")],
  ["a method call as keys", unreadable, "summarizeBy", [["v.slice", 0, 7], {}], typeError("a name")],
  ["a function as keys", unreadable, "summarizeBy", [String, {}], typeError("a name")],
]));

describe("summaries", () => {
  it("give a function a List on a List, and leave rows and lists plain", () => {
    for (const list of [array(books), immarray(books)]) {
      const rows = list.summarizeBy("genre", {
        own: (group) => group instanceof List && group.get(0),
        all: { list: "stock" },
      });
      expect([rows instanceof List, rows[1].own, rows[1].all.constructor]).to.deep.equal([true, moss, Array]);
    }
    expect([array([3, 1, 9]).median(), median([])]).to.deep.equal([3, undefined]);
  });

  it("let what a callback throws pass untouched", () => {
    expect(() => summarize(books, { n: { sum: () => expect.fail("mine") } })).to.throw(/^mine$/);
  });

  it("read each row of an iterable before they take the next", () => {
    function* reused() {
      const row = {};
      for (row.v = 0; row.v < 600; row.v++) yield row;
    }
    expect(summarizeBy(reused(), { odd: (row) => row.v % 2 }, { top: { max: "v" } })).to.deep.equal([
      { odd: 0, top: 598 },
      { odd: 1, top: 599 },
    ]);
  });

  it("refuse a promise from any accessor on an async query", async () => {
    const promise = () => Promise.resolve(1);
    for (const x of [
      { top: promise, take: 1 },
      { mode: promise },
      { correlation: promise, with: "v" },
      { correlation: "v", with: promise },
      { sum: promise, exact: true },
    ]) {
      const error = await asyncQuery(of(1))
        .summarize({ x })
        .catch((error) => error);
      expect(error)
        .to.be.instanceOf(TypeError)
        .with.property("message")
        .that.matches(/^summarize: "x": expected an answer at once/);
    }
  });

  it("compare each value a few times in a window, whatever its size", () => {
    let comparisons = 0;
    const collator = Object.defineProperty(new Intl.Collator(), "compare", { value: () => ++comparisons });
    annotate(of(...Array(5000).fill("a")), { top: { max: "v", order: collator, window: 2000 } });
    expect(comparisons).to.be.within(5000, 5 * 5000);
  });
});
