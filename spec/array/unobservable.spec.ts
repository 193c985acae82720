// The law that tuned paths cannot be observed: a tuned path returns what the plain path returns, and does the same
// things to each row. The rows here are Proxies that record every operation, and some accessors refill and return
// one shared object, so that a path which holds a key and reads it later gets the wrong value.
import { effect, reactive } from "@vue/reactivity";
import { expect } from "chai";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { ITEMS_PER_PICK } from "../../lib/array/fast/deal-few.js";
import { plainFirstOfEachKey } from "../../lib/array/uniq.js";
import { READS_BEFORE_OWN_SITE } from "../../lib/core/arguments/fast/read-sites.js";
import { toCriteria } from "../../lib/core/sort/criteria.js";
import { RUN_LENGTH } from "../../lib/core/sort/fast/merge.js";
import { RADIX_FROM } from "../../lib/core/sort/fast/sort-rows.js";
import { SPARE_CANDIDATES } from "../../lib/core/sort/fast/top.js";
import { plainSort, plainTop } from "../../lib/core/sort/plain-sort.js";
import { KeyIndex, ValueIndex } from "../../lib/core/values/equality.js";
import * as transform from "../../lib/index.js";
import { around } from "../core/sort/tables.js";
import { outcomeOf, recorded } from "../support/observe.js";
import { SEED, seeded } from "../support/forms.js";

const LIMIT = 3;
const SIZES = [
  ...[0, 1, RUN_LENGTH, RUN_LENGTH + 1],
  ...around(2 * LIMIT + SPARE_CANDIDATES + 1),
  ...around(LIMIT * ITEMS_PER_PICK),
  ...around(READS_BEFORE_OWN_SITE),
  ...around(RADIX_FROM),
];

/** Calls `run` on recorded rows. Returns its result, with a name in place of each row, and the log of operations. */
function observe(data, run) {
  const { rows, log: touches } = recorded(data);
  const names = new Map(rows.map((row, index) => [row, `row ${index}`]));
  const withNames = (value) => {
    if (names.has(value)) return names.get(value);
    if (Array.isArray(value)) return value.map(withNames);
    const isRecord = typeof value === "object" && value !== null;
    return isRecord ? Object.entries(value).map(withNames) : value;
  };
  return { result: withNames(run(rows)), touches };
}

/** An accessor that writes the number in a field into the same object on every call, and returns that object. */
function refilling(create, fill) {
  const read = (field, objectOf) => (row) => {
    const number = row[field];
    if (number === null) return null;
    const object = objectOf();
    fill(object, number);
    return object;
  };
  const shared = create();
  return { tuned: (field) => read(field, () => shared), plain: (field) => read(field, create) };
}

const byFunction = (field) => (row) => row[field];
const asText = (field) => (row) => `text ${row[field]}`;

/** Each kind of key as an accessor for the tuned path, and as the simplest accessor that reads the same values. */
const KEYS = {
  "a field name": { tuned: (field) => field, plain: byFunction },
  "a number": { tuned: byFunction, plain: byFunction },
  "a string": { tuned: asText, plain: asText },
  "a shared Date": refilling(
    () => new Date(0),
    (date, number) => date.setTime(number),
  ),
  "a shared array": refilling(
    () => [],
    (array, number) => array.splice(0, 2, number % 3, number),
  ),
  "a shared Buffer": {
    ...refilling(
      () => Buffer.alloc(3),
      (buffer, number) => buffer.write(String(number).padStart(3)),
    ),
    // Bytes can be sorted only as text.
    options: ["str"],
  },
};

const sample = fc.record({
  seed: fc.integer({ min: 1, max: 2 ** 30 }),
  distinct: fc.constantFrom(4, 1000),
  isSorted: fc.constantFrom(false, false, true),
});

function dataOf({ seed, distinct, isSorted }, length) {
  const random = seeded(seed);
  const number = () => (random() < 0.1 ? null : Math.floor(random() * distinct));
  return Array.from({ length }, (_, index) => (isSorted ? { a: index, b: 0 } : { a: number(), b: number() }));
}

/** Calls `check` with random rows of every size. */
function forEverySize(check) {
  const property = fc.property(sample, (settings) => {
    for (const size of SIZES) check(dataOf(settings, size));
  });
  fc.assert(property, { ...SEED, numRuns: 5 });
}

/** Expects the same result, and the same operations on the rows in the same order. */
function expectUnobservable(tuned, plain) {
  forEverySize((data) => deepStrictEqual(observe(data, tuned), observe(data, plain)));
}

describe("tuned paths cannot be observed", () => {
  for (const [kind, { tuned, plain, options = [] }] of Object.entries(KEYS)) {
    describe(`with ${kind} as the key`, () => {
      const oneKey = (accessorOf) => [[accessorOf("a"), options]];
      const twoKeys = (accessorOf) => [...oneKey(accessorOf), [accessorOf("b"), [...options, "desc"]]];

      it("in a sort", () => {
        for (const keysOf of [oneKey, twoKeys]) {
          expectUnobservable(
            (rows) => transform.orderBy(rows, keysOf(tuned)),
            (rows) => plainSort(rows, toCriteria("orderBy", [keysOf(plain)])),
          );
        }
      });

      it("in the first rows of a sorted query", () => {
        // The query reads row by row, and the plain sort column by column, so only the order of the reads differs.
        const inAnyOrder = ({ result, touches }) => ({ result, touches: touches.toSorted() });
        for (const keysOf of [oneKey, twoKeys]) {
          const top = (rows) => transform.query(rows).orderBy(keysOf(tuned)).take(LIMIT).toArray();
          const expected = (rows) => plainTop(rows, toCriteria("orderBy", [keysOf(plain)]), LIMIT);
          forEverySize((data) =>
            deepStrictEqual(inAnyOrder(observe(data, top)), inAnyOrder(observe(data, expected))),
          );
        }
      });

      it("in uniqBy", () => {
        expectUnobservable(
          (rows) => transform.uniqBy(rows, tuned("a")),
          (rows) => plainFirstOfEachKey("uniqBy", rows, plain("a"), new KeyIndex()),
        );
      });

      it("in filters", () => {
        const wanted = plain("a")({ a: 2 });
        for (const method of ["filterBy", "rejectBy", "findBy"]) {
          for (const predicate of [[], [wanted], [[wanted]]]) {
            expectUnobservable(
              (rows) => transform[method](rows, tuned("a"), ...predicate),
              (rows) => transform[method](rows.values(), plain("a"), ...predicate),
            );
          }
        }
      });

      it("in compactBy and in records of groups", () => {
        // An array cannot be the key of a record, so for that kind of key the errors are compared.
        for (const method of ["compactBy", "groupBy", "groupByCount", "groupByArray"]) {
          expectUnobservable(
            (rows) => outcomeOf(() => transform[method](rows, tuned("a"))),
            (rows) => outcomeOf(() => transform[method](rows.values(), plain("a"))),
          );
        }
      });

      it("in mapBy and groupByMap, whose results hold the keys themselves", () => {
        const groupsOf = (source) => [...transform.groupByMap(source, tuned("a")).values()];
        expectUnobservable(groupsOf, (rows) => groupsOf(rows.values()));
        expectUnobservable(
          (rows) => transform.mapBy(rows, tuned("a")).map(String),
          (rows) => transform.mapBy(rows.values(), tuned("a")).map(String),
        );
      });

      it("in a join", () => {
        const join = (rows, accessorOf) =>
          transform.joinBy(
            rows,
            rows.slice(0, 9),
            "outer",
            accessorOf("a"),
            accessorOf("b"),
            (...pair) => pair,
          );
        expectUnobservable(
          (rows) => join(rows, tuned),
          (rows) => join(rows, plain),
        );
      });
    });
  }

  describe("with the rows themselves as values", () => {
    it("in the methods that test, compare or split them", () => {
      const tests = [
        "where",
        "reject",
        "bisect",
        "itemsBefore",
        "itemsBeforeIncl",
        "itemsAfter",
        "itemsAfterIncl",
      ];
      const calls = [
        ...tests.flatMap((method) => [
          [method],
          [method, (row) => row.a === 2],
          [method, 2],
          [method, "text"],
        ]),
        ...[["compact"], ["squished"], ["chunk", 3]],
      ];
      for (const [method, ...args] of calls) {
        expectUnobservable(
          (rows) => transform[method](rows, ...args),
          (rows) => transform[method](rows.values(), ...args),
        );
      }
    });

    it("in uniq", () => {
      expectUnobservable(
        (rows) => transform.uniq(rows),
        (rows) => plainFirstOfEachKey("uniq", rows, (row) => row, new ValueIndex()),
      );
    });

    it("in pick", () => {
      expectUnobservable(
        (rows) => transform.pick(rows, LIMIT, seeded(77777)),
        (rows) => transform.shuffle(rows, seeded(77777)).slice(0, LIMIT),
      );
    });
  });

  it("so Vue runs an effect again only for a field that it read", () => {
    const rows = reactive(Array.from({ length: RADIX_FROM }, (_, index) => ({ a: -index, b: 0 })));
    let runs = 0;
    effect(() => {
      runs++;
      transform.orderBy(rows, "a");
      transform.filterBy(rows, "a", 1);
      transform.query(rows).orderBy("a").take(LIMIT).toArray();
    });
    for (const row of rows) Object.assign(row, { b: 1, added: 1 });
    expect(runs).to.equal(1);
    rows.at(-1).a = 5;
    expect(runs).to.equal(2);
  });
});
