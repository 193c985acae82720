// The tuned loops, which run on arrays, are compared with the plain loops, which run on any other iterable.
import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { ITEMS_PER_PICK } from "../../lib/array/fast/deal-few.js";
import { plainFirstOfEachKey } from "../../lib/array/uniq.js";
import { KeyIndex, ValueIndex } from "../../lib/core/values/equality.js";
import * as transform from "../../lib/index.js";
import { outcomeOf } from "../support/observe.js";
import { SEED, seeded } from "../support/forms.js";

class Subclass extends Array {}

const VALUES = [
  ...[0, -0, 1, 2, 0.5, NaN, "", "1", "a", "b", 1n, true, false, null, undefined],
  ...[0, 1, NaN].map((number) => new Decimal(number)),
  ...[1, NaN].map((time) => new Date(time)),
];
const value = fc.constantFrom(...VALUES);
const listOf = (item) =>
  fc.oneof(fc.array(item, { maxLength: 30, size: "max" }), fc.sparseArray(item, { maxLength: 12 }));
const values = listOf(value);
const rows = listOf(fc.record({ v: value, w: value }));

// The functions count their arguments, because a tuned loop must pass the item alone.
const predicate = fc.oneof(
  value.map((wanted) => [wanted]),
  fc.constantFrom(
    [],
    [/a/],
    [[1, "a"]],
    [{ a: 1 }],
    [(item) => item],
    [(...args) => args[args.length - 1] === 1],
  ),
);
const accessor = fc.constantFrom("v", "v.length", ["missingMethod"], (...args) => args[args.length - 1]?.v);

/** Expects the same result, or the same error, from an array, a subclass of Array and an iterator. */
function expectSameForEveryIterable(method, items, args) {
  const outcomeFor = (source) => outcomeOf(() => transform[method](source, ...args));
  const expected = outcomeFor(items.values());
  deepStrictEqual(outcomeFor(items), expected);
  deepStrictEqual(outcomeFor(Subclass.from(items)), expected);
}

const noArguments = fc.constant([]);
const oneAccessor = fc.tuple(accessor);
const accessorAndPredicate = fc.tuple(accessor, predicate).map(([first, rest]) => [first, ...rest]);

const CALLS = [
  { methods: ["where", "reject", "bisect"], items: values, args: predicate },
  {
    methods: ["itemsBefore", "itemsBeforeIncl", "itemsAfter", "itemsAfterIncl"],
    items: values,
    args: predicate,
  },
  { methods: ["compact", "squished", "group", "groupCount", "groupArray"], items: values, args: noArguments },
  { methods: ["chunk"], items: values, args: fc.tuple(fc.integer({ min: 1, max: 13 })) },
  { methods: ["filterBy", "rejectBy", "findBy"], items: rows, args: accessorAndPredicate },
  { methods: ["mapBy", "groupBy", "groupByCount", "groupByArray"], items: rows, args: oneAccessor },
  { methods: ["compactBy"], items: rows, args: fc.oneof(oneAccessor, fc.tuple(accessor, fc.constant("w"))) },
];

describe("the tuned loops", () => {
  for (const { methods, items, args } of CALLS) {
    for (const method of methods) {
      it(`give the result of the plain loop for ${method}, on arrays with and without holes`, () => {
        const property = fc.property(items, args, (list, given) =>
          expectSameForEveryIterable(method, list, given),
        );
        fc.assert(property, { ...SEED, numRuns: 400 });
      });
    }
  }

  it("give the result of the plain loop for each value as the predicate", () => {
    for (const wanted of VALUES) {
      for (const method of ["where", "reject"]) expectSameForEveryIterable(method, VALUES, [wanted]);
    }
  });

  it("give the result of the plain loop for uniq and uniqBy", () => {
    const keys = listOf(fc.oneof(value, fc.array(value, { maxLength: 1 })));
    const property = fc.property(keys, (list) => {
      const wrapped = Array.from(list, (key, index) => ({ key, index }));
      const keyOf = (row) => row.key;
      const firstValues = plainFirstOfEachKey("uniq", list, (item) => item, new ValueIndex());
      const firstRows = plainFirstOfEachKey("uniqBy", wrapped, keyOf, new KeyIndex());
      for (const source of [list, list.values()]) deepStrictEqual(transform.uniq(source), firstValues);
      for (const source of [wrapped, wrapped.values()])
        deepStrictEqual(transform.uniqBy(source, keyOf), firstRows);
    });
    fc.assert(property, SEED);
  });

  it("group into a Map as an index of the keys does, wherever the first object comes", () => {
    const property = fc.property(fc.array(value, { maxLength: 30 }), (keys) => {
      const ids = new KeyIndex();
      const expected = [];
      keys.forEach((key, index) => (expected[ids.add(key)] ??= []).push(index));
      const groups = transform.groupByMap(keys.keys(), (index) => keys[index]);
      expect([...groups.values()]).to.deep.equal(expected);
    });
    fc.assert(property, SEED);
  });

  it("name the index of an item that cannot be the key of a record", () => {
    expect(() => transform.groupCount(["a", "b", {}])).to.throw(TypeError, "at index 2");
  });

  it("name the index of the item at fault", () => {
    const items = ["a", "b", 3];
    for (const method of ["filterBy", "rejectBy", "mapBy", "compactBy", "uniqBy", "groupBy"]) {
      for (const source of [items, items.values()]) {
        expect(() => transform[method](source, ["at", 0]), method).to.throw(TypeError, "got 3 at index 2");
      }
    }
  });
});

describe("picking a few items", () => {
  it("gives the start of a shuffle with the same seed, on both sides of the threshold", () => {
    const sizes = fc.tuple(fc.nat(20), fc.constantFrom(0, 1, 2, 50));
    const property = fc.property(sizes, fc.integer({ min: 1, max: 2 ** 30 }), ([count, beyond], seed) => {
      const items = Array.from({ length: count * ITEMS_PER_PICK + beyond }, (_, index) => `item ${index}`);
      const expected = transform.shuffle(items, seeded(seed)).slice(0, count);
      expect(transform.pick(items, count, seeded(seed))).to.deep.equal(expected);
    });
    fc.assert(property, { ...SEED, numRuns: 1000 });
  });
});
