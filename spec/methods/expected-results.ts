// One call of each method, with its result written out. table.spec.ts checks every form of the method against it.

const fig = { name: "fig", kind: "fruit", price: 5 };
const leek = { name: "leek", kind: "vegetable", price: 2 };
const pear = { name: "pear", kind: "fruit", price: 11 };
const ROWS = [fig, leek, pear];
const LETTERS = ["a", "b", "c", "d"];
const REPEATS = [1, 2, 2, 1, 3];
const PAIRS = Object.entries({ a: 1, b: 20 });

/** Stands in for `Math.random`. */
const half = () => 0.5;

const NOTHING = "nothing";
const RESULT = "the result";
const ARRAYS_TOO = "the result and its arrays";

/**
 * - `input`, `args` and `result` are the call and what it returns.
 * - `wraps` says what gains the methods when the call is made on a List.
 * - `read` turns a result that cannot be compared, such as an iterator, into data.
 * - `isList` marks a record method that returns a list, whatever container it is called on.
 */
// prettier-ignore
export const EXPECTED = {
  findBy: { input: ROWS, args: ["kind", "fruit"], result: fig, wraps: NOTHING },
  anyItems: {
    input: [3, 12],
    args: [],
    result: [true, false],
    wraps: NOTHING,
    read: (junction) => [junction.gt(10), junction.gt(12)],
  },
  allItems: {
    input: [3, 12],
    args: [],
    result: [false, true],
    wraps: NOTHING,
    read: (junction) => [junction.gt(10), junction.gt(2)],
  },
  sum: { input: [1, "2", null, 6], args: [], result: 9, wraps: NOTHING },
  sumBy: { input: ROWS, args: ["price"], result: 18, wraps: NOTHING },
  average: { input: [1, "2", null, 6], args: [], result: 3, wraps: NOTHING },
  averageBy: { input: ROWS, args: ["price"], result: 6, wraps: NOTHING },
  medianBy: { input: ROWS, args: ["price"], result: 5, wraps: NOTHING },
  min: { input: [4, null, 2, 9], args: [], result: 2, wraps: NOTHING },
  minBy: { input: ROWS, args: ["price"], result: leek, wraps: NOTHING },
  max: { input: [4, null, 9, 2], args: [], result: 9, wraps: NOTHING },
  maxBy: { input: ROWS, args: ["price"], result: pear, wraps: NOTHING },
  summarize: {
    input: ROWS,
    args: [{ rows: "count", total: { sum: "price" } }],
    result: { rows: 3, total: 18 },
    wraps: NOTHING,
  },

  where: { input: ["ant", "bee", "asp"], args: [/^a/], result: ["ant", "asp"], wraps: RESULT },
  grep: { input: [0, 1, 2, 3], args: [[3, 1]], result: [1, 3], wraps: RESULT },
  reject: { input: ["ant", "bee", "asp"], args: [/^a/], result: ["bee"], wraps: RESULT },
  filterBy: { input: ROWS, args: ["kind", "fruit"], result: [fig, pear], wraps: RESULT },
  grepBy: { input: ROWS, args: ["name", /e/], result: [leek, pear], wraps: RESULT },
  rejectBy: { input: ROWS, args: ["kind", "fruit"], result: [leek], wraps: RESULT },
  compact: { input: [0, null, "", NaN, [2]], args: [], result: [0, "", [2]], wraps: RESULT },
  compactBy: { input: [{ n: 0 }, { n: null }, {}], args: ["n"], result: [{ n: 0 }], wraps: RESULT },
  mapBy: { input: ROWS, args: ["name"], result: ["fig", "leek", "pear"], wraps: RESULT },
  uniq: { input: REPEATS, args: [], result: [1, 2, 3], wraps: RESULT },
  uniqBy: { input: ROWS, args: ["kind"], result: [fig, leek], wraps: RESULT },
  squished: { input: REPEATS, args: [], result: [1, 2, 1, 3], wraps: RESULT },
  repeated: { input: REPEATS, args: [], result: [2, 1], wraps: RESULT },
  intersection: { input: [3, 1, 2], args: [[2, 3, 4]], result: [3, 2], wraps: RESULT },
  diff: { input: [3, 1, 2], args: [[2, 3, 4]], result: [1, 4], wraps: RESULT },
  order: { input: [2, null, 10, 3], args: ["desc"], result: [10, 3, 2, null], wraps: RESULT },
  orderBy: { input: ROWS, args: ["kind", "asc", "price", "desc"], result: [pear, fig, leek], wraps: RESULT },
  sortBy: { input: ROWS, args: ["price"], result: [leek, fig, pear], wraps: RESULT },
  nsortBy: {
    input: [{ n: "10" }, { n: "9" }],
    args: ["n"],
    result: [{ n: "9" }, { n: "10" }],
    wraps: RESULT,
  },
  shuffle: { input: [1, 2, 3], args: [half], result: [2, 3, 1], wraps: RESULT },
  pick: { input: [1, 2, 3], args: [2, half], result: [2, 3], wraps: RESULT },
  roll: { input: [1, 2, 3], args: [4, half], result: [2, 2, 2, 2], wraps: RESULT },
  group: { input: ["a", "b", "a"], args: [], result: { a: "a", b: "b" }, wraps: RESULT },
  groupBy: { input: ROWS, args: ["kind"], result: { fruit: pear, vegetable: leek }, wraps: RESULT },
  keyBy: { input: ROWS, args: ["kind", "price"], result: { fruit: 11, vegetable: 2 }, wraps: RESULT },
  groupCount: { input: ["a", "b", "a"], args: [], result: { a: 2, b: 1 }, wraps: RESULT },
  groupByCount: { input: ROWS, args: ["kind"], result: { fruit: 2, vegetable: 1 }, wraps: RESULT },
  toHash: { input: ["a", 1, "b", [2]], args: [], result: { a: 1, b: [2] }, wraps: RESULT },
  summarizeBy: {
    input: ROWS,
    args: ["kind", { total: { sum: "price" } }],
    result: [{ kind: "fruit", total: 16 }, { kind: "vegetable", total: 2 }],
    wraps: RESULT,
  },
  pivotBy: {
    input: ROWS,
    args: [[], "kind", { sum: "price" }],
    result: [{ fruit: 16, vegetable: 2 }],
    wraps: RESULT,
  },
  annotate: {
    input: [{ n: 2 }, { n: 4 }],
    args: [{ total: { sum: "n" } }],
    result: [{ n: 2, total: 6 }, { n: 4, total: 6 }],
    wraps: RESULT,
  },
  annotateBy: {
    input: [{ k: "a" }, { k: "b" }, { k: "a" }],
    args: ["k", { rows: "count" }],
    result: [{ k: "a", rows: 2 }, { k: "b", rows: 1 }, { k: "a", rows: 2 }],
    wraps: RESULT,
  },
  unpivot: {
    input: [{ shop: "A", jan: 3, feb: 5 }],
    args: [["jan", "feb"]],
    result: [{ shop: "A", name: "jan", value: 3 }, { shop: "A", name: "feb", value: 5 }],
    wraps: RESULT,
  },
  unnest: {
    input: [{ id: 1, tags: ["a", "b"] }, { id: 2, tags: [] }],
    args: ["tags"],
    result: [{ id: 1, tags: "a" }, { id: 1, tags: "b" }],
    wraps: RESULT,
  },
  attachOne: {
    input: [fig, leek],
    args: ["like", [pear, fig], "kind"],
    result: [{ ...fig, like: pear }, { ...leek, like: undefined }],
    wraps: RESULT,
  },
  attachMany: {
    input: [fig, leek],
    args: ["like", [pear, fig], "kind"],
    result: [{ ...fig, like: [pear, fig] }, { ...leek, like: [] }],
    wraps: RESULT,
  },
  fillGaps: {
    input: ROWS,
    args: [{ kind: ["nut", "fruit"] }, { price: 0 }],
    result: [{ kind: "nut", price: 0 }, fig, pear],
    wraps: RESULT,
  },
  joinBy: {
    input: ROWS,
    args: [[{ kind: "fruit", aisle: 7 }], "kind", "kind", (row, place) => [row.name, place.aisle]],
    result: [["fig", 7], ["pear", 7]],
    wraps: RESULT,
  },
  mergeBy: {
    input: [fig, leek],
    args: [[{ name: "leek", price: 3 }, pear], "name"],
    result: [fig, { name: "leek", kind: "vegetable", price: 3 }, pear],
    wraps: RESULT,
  },
  changesBy: {
    input: ROWS,
    args: [[{ ...fig, price: 6 }, pear, { name: "kale" }], "name"],
    result: {
      added: [{ name: "kale" }],
      removed: [leek],
      changed: [{ before: fig, after: { ...fig, price: 6 }, fields: ["price"] }],
      unchanged: [pear],
    },
    wraps: ARRAYS_TOO,
  },
  toTree: {
    input: [{ id: 2, of: 1 }, { id: 1 }],
    args: ["id", "of"],
    result: [{ id: 1, children: [{ id: 2, of: 1, children: [] }] }],
    wraps: RESULT,
  },
  flattenTree: {
    input: ["ab"],
    args: [(text) => (text.length > 1 ? [...text] : undefined)],
    result: [
      { item: "ab", depth: 0, parent: undefined },
      { item: "a", depth: 1, parent: "ab" },
      { item: "b", depth: 1, parent: "ab" },
    ],
    wraps: RESULT,
  },
  mesh: { input: ["a", "b"], args: [[1]], result: ["a", 1, "b", undefined], wraps: RESULT },
  rotate: { input: LETTERS, args: [1], result: ["b", "c", "d", "a"], wraps: RESULT },
  sliced: { input: LETTERS, args: [-1, 0], result: ["d", "a"], wraps: RESULT },
  indexes: { input: REPEATS, args: [1], result: [0, 3], wraps: RESULT },
  itemsBefore: { input: LETTERS, args: ["c"], result: ["a", "b"], wraps: RESULT },
  itemsBeforeIncl: { input: LETTERS, args: ["c"], result: ["a", "b", "c"], wraps: RESULT },
  itemsAfter: { input: LETTERS, args: ["c"], result: ["d"], wraps: RESULT },
  itemsAfterIncl: { input: LETTERS, args: ["c"], result: ["c", "d"], wraps: RESULT },
  mapEach: {
    input: PAIRS,
    args: [(key, n) => [key + key, n + 1]],
    result: [["aa", 2], ["bb", 21]],
    wraps: RESULT,
  },
  mapEachValue: {
    input: PAIRS,
    args: [(key, n) => key + n],
    result: [["a", "a1"], ["b", "b20"]],
    wraps: RESULT,
  },
  mapEachToArray: {
    input: PAIRS,
    args: [(key, n) => [n, key]],
    result: [1, "a", 20, "b"],
    wraps: RESULT,
    isList: true,
  },
  filterEach: { input: PAIRS, args: [(_, n) => n > 9], result: [["b", 20]], wraps: RESULT },
  rejectEach: { input: PAIRS, args: [(_, n) => n > 9], result: [["a", 1]], wraps: RESULT },

  groupArray: { input: ["a", "b", "a"], args: [], result: { a: ["a", "a"], b: ["b"] }, wraps: ARRAYS_TOO },
  groupByArray: {
    input: ROWS,
    args: ["kind"],
    result: { fruit: [fig, pear], vegetable: [leek] },
    wraps: ARRAYS_TOO,
  },
  groupByMap: {
    input: ROWS,
    args: ["name.length"],
    result: new Map([[3, [fig]], [4, [leek, pear]]]),
    wraps: ARRAYS_TOO,
  },
  chunk: { input: LETTERS, args: [3], result: [["a", "b", "c"], ["d"]], wraps: ARRAYS_TOO },
  natatime: {
    input: LETTERS,
    args: [3],
    result: [["a", "b", "c"], ["d"]],
    wraps: ARRAYS_TOO,
    read: (iterator) => [...iterator],
  },
  nsect: { input: LETTERS, args: [3], result: [["a", "b"], ["c"], ["d"]], wraps: ARRAYS_TOO },
  part: { input: [1, 2, 3], args: [(n) => n % 2], result: [[2], [1, 3]], wraps: ARRAYS_TOO },
  bisect: { input: [1, 2, 3], args: [(n) => n % 2], result: [[1, 3], [2]], wraps: ARRAYS_TOO },
};

/** The methods of the first release, which take their name from other code. Never add to this list. */
// prettier-ignore
export const FIRST_RELEASE = [
  "findBy", "anyItems", "allItems", "sum", "sumBy", "average", "averageBy", "min", "minBy", "max", "maxBy",
  "where", "grep", "reject", "filterBy", "grepBy", "rejectBy", "compact", "mapBy", "uniq", "uniqBy",
  "squished", "repeated", "intersection", "diff", "order", "orderBy", "sortBy", "nsortBy", "shuffle",
  "pick", "roll", "group", "groupBy", "groupCount", "groupByCount", "toHash", "mesh", "rotate", "sliced",
  "indexes", "itemsBefore", "itemsBeforeIncl", "itemsAfter", "itemsAfterIncl", "mapEach", "mapEachValue",
  "mapEachToArray", "filterEach", "rejectEach", "groupArray", "groupByArray", "groupByMap", "chunk",
  "natatime", "nsect", "part", "bisect",
];
