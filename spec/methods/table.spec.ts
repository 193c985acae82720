import { expect } from "chai";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import * as transform from "../../lib/index.js";
import { ARRAY_TABLE } from "../../lib/methods/table.js";
import { books, okafor, orbit, tide } from "../support/books.js";
import { FORMS, SEED, seeded, withMethodsInstalled } from "../support/forms.js";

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

/** The input and the arguments to try each method with. */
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
