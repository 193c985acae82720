import { expect } from "chai";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import * as transform from "../../lib/index.js";
import { ARRAY_TABLE, RECORD_TABLE } from "../../lib/methods/table.js";
import { books, okafor, orbit, tide } from "../support/books.js";
import { FORMS, SEED, seeded, withMethodsInstalled } from "../support/forms.js";
import { EXPECTED, FIRST_RELEASE } from "./expected-results.js";

const NAMES = Object.keys(ARRAY_TABLE);

const scalar = fc.constantFrom(
  0,
  -0,
  1,
  2,
  2.5,
  NaN,
  null,
  undefined,
  true,
  "",
  "1",
  "a",
  "__proto__",
  new Date(1),
);
const scalars = fc.array(scalar);
const rows = fc.array(fc.record({ v: scalar }, { noNullPrototype: true }));
const pairs = fc.array(fc.tuple(scalar, scalar));
const predicate = fc.oneof(
  scalar,
  scalars,
  fc.constantFrom(/1/g, { a: 1 }, (value) => value > 0),
);
const accessor = fc.constantFrom("v", "v.length", (row) => row.v, transform.field("v"));
const comparison = fc.subarray(["desc", "nullsFirst", "nat"]);
const summaries = accessor.map((get) => ({ n: "count", all: { list: get }, kinds: { countDistinct: get } }));
const size = fc.integer({ min: 0, max: 4 });
const random = fc.constant("random");

/** Generators of random input and arguments for each method. */
const CALLS = Object.fromEntries(
  [
    ["compact uniq squished repeated group groupCount groupArray toHash sum average min max", scalars],
    ["anyItems allItems", scalars],
    [
      "where grep reject bisect indexes itemsBefore itemsBeforeIncl itemsAfter itemsAfterIncl",
      scalars,
      predicate,
    ],
    ["filterBy grepBy rejectBy findBy", rows, accessor, predicate],
    ["compactBy mapBy uniqBy sortBy nsortBy sumBy averageBy medianBy part", rows, accessor],
    ["groupBy groupByCount groupByArray groupByMap", rows, accessor],
    ["orderBy minBy maxBy", rows, accessor, comparison],
    [
      "pivotBy",
      rows,
      fc.constantFrom("v", []),
      accessor,
      fc.constantFrom("count", { list: "v" }),
      fc.constantFrom(undefined, { fill: null }, { columns: [1, "a", null] }),
    ],
    ["summarize annotate", rows, summaries],
    ["summarizeBy annotateBy", rows, fc.constantFrom("v", ["v"], []), summaries],
    [
      "joinBy",
      rows,
      rows,
      fc.constantFrom("inner", "outer"),
      accessor,
      accessor,
      fc.constant((a, b) => [a, b]),
    ],
    ["unpivot", rows, fc.constantFrom(["v"], ["v", "w"], [], { except: [] }, { except: ["v"] })],
    [
      "unnest",
      fc.array(fc.record({ v: fc.oneof(scalars, scalars, scalar) }, { noNullPrototype: true })),
      fc.constant("v"),
      fc.record({ keepEmpty: fc.boolean() }),
    ],
    ["keyBy", rows, accessor, fc.option(accessor, { nil: undefined })],
    ["attachOne attachMany", rows, fc.constantFrom("v", "found", "__proto__"), rows, accessor, accessor],
    ["mergeBy", rows, rows, fc.constantFrom("outer", "left", "inner"), accessor],
    ["changesBy", rows, rows, accessor],
    ["toTree", rows, accessor, accessor],
    [
      "flattenTree",
      fc.array(fc.record({ v: fc.oneof(rows, pairs) }, { noNullPrototype: true })),
      fc.constant("v"),
    ],
    [
      "fillGaps",
      rows,
      fc.record({ v: fc.oneof(scalars, fc.constantFrom("seen", { every: 1 })) }),
      fc.constantFrom(undefined, { n: 0 }, { "*": null }),
    ],
    ["order", scalars, comparison],
    ["chunk natatime nsect rotate sliced", scalars, size],
    ["mesh intersection diff", scalars, scalars],
    ["shuffle", scalars, random],
    ["pick roll", scalars, size, random],
    ["mapEach mapEachValue mapEachToArray", pairs, fc.constant((key, value) => [value, key])],
    ["filterEach rejectEach", pairs, predicate],
  ].flatMap(([names, ...call]) => names.split(" ").map((name) => [name, fc.tuple(...call)])),
);

function outcomeOf(call, name, input, args) {
  try {
    const result = call(
      name,
      input,
      args.map((arg) => (arg === "random" ? seeded(5) : arg)),
    );
    return { result: name === "natatime" ? [...result] : name.endsWith("Items") ? result.gt(1) : result };
  } catch (error) {
    expect(error.message).to.match(new RegExp(`^${name}: `));
    return { error: `${error.name}: ${error.message}` };
  }
}

/** The values in an array, an iterator, a Map or a record. */
function valuesIn(result) {
  if (result instanceof Map) return [...result.values()];
  return Symbol.iterator in result ? [...result] : Object.values(result);
}

/** Whether a value has the methods of a wrapper. Nothing may be installed when this is asked. */
const isWrapped = (value) => typeof value?.mapEach === "function";

describe("the result of each method", () => {
  withMethodsInstalled();

  class Subclass extends transform.List {}
  const ARRAY_FORMS = {
    ...FORMS,
    immutable: (name, input, args) => transform.immarray(input)[name](...args),
    checked: (name, input, args) => transform.arrayOf(() => true, input)[name](...args),
    subclass: (name, input, args) => Subclass.from(input)[name](...args),
  };

  it("is written out for every method in the table", () => {
    expect(Object.keys(EXPECTED)).to.have.members(NAMES);
  });

  for (const [name, { input, args, result, read = (value) => value }] of Object.entries(EXPECTED)) {
    it(`${name} returns the expected result in every form`, () => {
      for (const [form, call] of Object.entries(ARRAY_FORMS)) {
        expect(read(call(name, Object.freeze(input), args)), form).to.deep.equal(result);
      }
    });
  }

  for (const name of Object.keys(RECORD_TABLE)) {
    it(`${name} returns the expected result for a record, a Map and a Hash`, () => {
      const { input, args, result, isList } = EXPECTED[name];
      const record = Object.fromEntries(input);
      for (const [form, call] of Object.entries(FORMS)) {
        expect(call(name, record, args), form).to.deep.equal(isList ? result : Object.fromEntries(result));
        expect(call(name, new Map(input), args), form).to.deep.equal(isList ? result : new Map(result));
        const fromHash = call(name, transform.hash(input), args);
        expect([fromHash instanceof transform.Hash, [...fromHash]], form).to.deep.equal([!isList, result]);
      }
    });
  }
});

describe("the record of each method", () => {
  for (const [name, { input, args, wraps }] of Object.entries(EXPECTED)) {
    it(`${name} on a List wraps ${wraps}`, () => {
      const result = FORMS.wrapper(name, input, args);
      if (wraps === "nothing") {
        expect(isWrapped(result)).to.equal(false);
        return;
      }
      // An iterator has no methods to gain.
      expect(isWrapped(result)).to.equal(!result.next);
      expect(new Set(valuesIn(result).map(isWrapped))).to.deep.equal(
        new Set([wraps === "the result and its arrays"]),
      );
    });
  }

  for (const name of NAMES.filter((name) => !ARRAY_TABLE[name].takesArguments)) {
    it(`${name} refuses a number as a method, and ignores an index as a function`, () => {
      const { input, result, read = (value) => value } = EXPECTED[name];
      expect(() => FORMS.wrapper(name, input, [0])).to.throw(
        TypeError,
        `${name}: expected no argument, got 0`,
      );
      expect([input].map(transform[name]).map(read)).to.deep.equal([result]);
    });
  }

  it("yields if and only if the method came after the first release", () => {
    expect(NAMES.filter((name) => !ARRAY_TABLE[name].yields)).to.have.members(FIRST_RELEASE);
  });

  it("passes a List to a summary that is a function, when the method is called on a List", () => {
    const list = transform.array([{ k: "a" }]);
    const summaries = { isList: (group) => group instanceof transform.List };
    expect(list.summarize(summaries)).to.deep.equal({ isList: true });
    expect(list.summarizeBy("k", summaries)).to.deep.equal([{ k: "a", isList: true }]);
    expect(list.annotate(summaries)).to.deep.equal([{ k: "a", isList: true }]);
    expect(list.annotateBy("k", summaries)).to.deep.equal([{ k: "a", isList: true }]);
  });
});

describe("every method in the table", () => {
  withMethodsInstalled();

  for (const name of NAMES) {
    it(`${name} agrees in all three forms, and leaves its input alone`, () => {
      let results = 0;
      const property = fc.property(CALLS[name], ([input, ...args]) => {
        const before = structuredClone(input);
        const [expected, ...others] = Object.values(FORMS).map((call) => outcomeOf(call, name, input, args));
        for (const outcome of others) expect(outcome).to.deep.equal(expected);
        expect(input).to.deep.equal(before);
        expect(expected.result).not.to.equal(input);
        if ("result" in expected) results++;
      });
      fc.assert(property, { ...SEED, numRuns: 60 });
      expect(results).to.be.above(0);
    });

    it(`${name} takes any iterable, gives plain arrays, and refuses the rest`, () => {
      for (const [input, ...args] of fc.sample(CALLS[name], { ...SEED, numRuns: 10 })) {
        const run = (source) => outcomeOf(FORMS.function, name, source, args);
        const elsewhere = runInNewContext("(items) => Array.from(items)")(input);
        for (const source of [input.values(), new Proxy(input, {}), elsewhere, transform.immarray(input)]) {
          const outcome = run(source);
          expect(outcome).to.deep.equal(run(input));
          if (Array.isArray(outcome.result)) expect(outcome.result.constructor).to.equal(Array);
        }
        for (const source of ["text", null, undefined, 5]) expect(run(source)).to.have.property("error");
      }
    });
  }

  it("splits the input between where and reject", () => {
    const property = fc.property(
      rows,
      predicate.filter((test) => !test?.a),
      (input, test) => {
        const kept = input.filterBy("v", test);
        const dropped = input.rejectBy("v", test);
        expect([...kept, ...dropped]).to.have.members(input);
        expect(input.mapBy("v").where(test)).to.deep.equal(kept.mapBy("v"));
        expect(input.mapBy("v").reject(test)).to.deep.equal(dropped.mapBy("v"));
      },
    );
    fc.assert(property, SEED);
  });

  it("loses no item in a group", () => {
    const property = fc.property(rows, accessor, (input, key) => {
      expect(Object.values(input.groupByArray(key)).flat()).to.have.members(input);
      expect([...input.groupByMap(key).values()].flat()).to.have.members(input);
      expect(Object.values(input.groupByCount(key)).sum()).to.equal(input.length);
    });
    fc.assert(property, SEED);
  });

  it("chains", () => {
    const authors = books.filterBy("title", /^The/).uniqBy("title").mapBy("author").uniqBy("name");
    expect(authors.orderBy("name").mapBy("name").uniq().join(", ")).to.equal("Brandt, Okafor");
    const dear = books.rejectBy("isSoldOut").filterBy(["priceWithTax", 0.5], (price) => price > 12);
    expect(dear.mapBy(["priceWithTax", 0.5]).sum()).to.equal(150);
    const shelves = [{ owner: okafor, books: [tide, orbit] }, { books: [] }];
    expect(shelves.mapBy("books").flat().mapBy("price")).to.deep.equal([8, 100]);
  });

  it("has no name of ECMAScript 2025, and none that other code probes for", () => {
    const builtIn = runInNewContext(
      "[Array, Object].flatMap((type) => Object.getOwnPropertyNames(type.prototype))",
    );
    const probed = ["transform", "toArray", "get", "all", "count", "first", "last", "then"];
    expect(NAMES.filter((name) => [...builtIn, ...probed].includes(name))).to.deep.equal([]);
  });
});
