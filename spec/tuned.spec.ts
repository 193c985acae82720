// Tuned code is held to the plain rule that it serves. The sorts have their own spec.
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { MOST_INTEGERS } from "../lib/core/aggregates/fast/total-loop.js";
import { siteOwners, READS_BEFORE_OWN_SITE, READ_SITES } from "../lib/core/arguments/fast/read-sites.js";
import { sortTexts } from "../lib/core/sort/fast/text.js";
import { sameValue } from "../lib/core/values/equality.js";
import * as t from "../lib/index.js";
import { SEED, seeded } from "./support/forms.js";
import { ROOT } from "./support/run.js";

const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double(), fc.constantFrom(0.1, -0, 1e18));
const cell = fc.oneof(
  { arbitrary: number, weight: 12 },
  fc.constantFrom(null, undefined, "", "0.10", true, 2n, "n/a"),
);
const cells = fc.array(cell, { maxLength: 20 });

function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
}

describe("tuned code", () => {
  it("reads a key as row[key] does, for more keys and shapes than it has slots", () => {
    const before = [...siteOwners];
    const odd = [null, "text", Object.freeze([]), { k0: () => "called" }, Object.create({ k1: "inherited" })];
    for (let n = 0; n < 3 * READ_SITES.length; n++) {
      const key = `k${n >> 1}`;
      const rows = [...Array(READS_BEFORE_OWN_SITE + 2).fill({ [`shape${n}`]: 0, [key]: n }), ...odd];
      const values = rows.map((row) => row?.[key]);
      expect(t.mapBy(rows, t.field(key))).to.deep.equal(values);
      expect(t.mapBy(rows, key)).to.deep.equal(
        values.map((value) => (value instanceof Function ? value() : value)),
      );
    }
    expect(siteOwners).to.have.length(READ_SITES.length);
    siteOwners.splice(0, Infinity, ...before);
  });

  it("keeps its slots apart under a minifier", () => {
    const stdin = { contents: 'export { mapBy } from "transform";', resolveDir: ROOT };
    const { text } = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0];
    expect(text.match(/\((\w),(\w)\)=>\1\[\2]/g)).to.have.length(READ_SITES.length);
  });

  it("sorts texts as `<` does", () => {
    const text = fc.array(fc.constantFrom("", "a", "b", "\0", "é", "\u0100", "語", "😀", "\uffff"), {
      maxLength: 4,
    });
    const property = fc.property(
      fc.array(text, { maxLength: 300, size: "max" }),
      fc.string(),
      (parts, start) => {
        const texts = parts.map((units) => start + units.join(""));
        expect(Array.from(sortTexts(texts), (index) => texts[index])).to.deep.equal(texts.toSorted());
      },
    );
    fc.assert(property, SEED);
  });

  it("sorts texts that share a very long start, or each start the next", () => {
    const long = Array.from({ length: 20 }, (_, n) => "x".repeat(100_000) + ((n * 7) % 20));
    const stairs = Array.from({ length: 3000 }, (_, n) => "y".repeat((n * 7) % 3000));
    for (const texts of [long, stairs])
      expect(Array.from(sortTexts(texts), (index) => texts[index])).to.deep.equal(texts.toSorted());
  });

  for (const word of ["sum", "average", "min", "max"]) {
    it(`gives the ${word} that the aggregate gives one value at a time, in a loop and in a tally`, () => {
      const property = fc.property(cells, cells, (first, second) => {
        const expected = [first, second].map((values) => outcomeOf(() => t.query(values)[word]()));
        expect([first, second].map((values) => outcomeOf(() => t[word](values)))).to.deep.equal(expected);
        const rows = [first, second].flatMap((values, k) => [undefined, ...values].map((v) => ({ k, v })));
        const tallied = outcomeOf(() => t.summarizeBy(rows, "k", { x: { [word]: "v" } }).map((row) => row.x));
        expect(tallied).to.deep.equal(expected.includes("TypeError") ? "TypeError" : expected);
      });
      fc.assert(property, { ...SEED, numRuns: 2000 });
    });
  }

  it("sums leading integers as it does any numbers, reading each once", () => {
    const integers = fc.array(fc.integer({ min: -(2 ** 31) - 2, max: 2 ** 31 + 2 }));
    const property = fc.property(integers, cells, (first, rest) => {
      const values = [...first, ...rest];
      const read = [];
      const rows = values.map((value, index) => ({ value, index }));
      const sums = [
        () => t.sum(values),
        () => t.sumBy(rows, "value"),
        () => t.sumBy(rows, (row) => (read.push(row.index), row.value)),
      ];
      expect(sums.map(outcomeOf)).to.deep.equal(Array(3).fill(outcomeOf(() => t.query(values).sum())));
      expect(read).to.deep.equal([...read.keys()]);
    });
    fc.assert(property, SEED);
    const count = MOST_INTEGERS + 1001;
    expect(t.sum(Array(count).fill(2 ** 31 - 1))).to.equal(Number(BigInt(count) * (2n ** 31n - 1n)));
  });

  const near = fc.oneof(
    fc.constantFrom(0, -0, 1, -1, -2, -3, 0.5, 2 ** 30 - 1, 2 ** 30, 2 ** 32 + 1, NaN, "1", 1n, null),
    fc.constantFrom(0, 1, -2, 2 ** 30, NaN).map((value) => new Decimal(value)),
  );

  it("tells composite keys apart as it does their members, be they small integers or not", () => {
    const keys = fc.array(fc.array(near, { maxLength: 2 }), { maxLength: 60, size: "max" });
    const same = (a, b) => a.length === b.length && a.every((member, index) => sameValue(member, b[index]));
    const property = fc.property(keys, keys, (lists, others) => {
      expect(t.uniqBy(lists, (list) => list)).to.have.ordered.members(
        lists.filter((list) => lists.find((other) => same(list, other)) === list),
      );
      expect(t.filterBy(lists, (list) => list, others)).to.have.ordered.members(
        lists.filter((list) => others.some((other) => same(list, other))),
      );
    });
    fc.assert(property, SEED);
  });

  it("filters an array by a value as it does any other iterable", () => {
    const property = fc.property(fc.array(near, { maxLength: 40, size: "max" }), near, (values, wanted) => {
      for (const method of [t.where, t.reject])
        deepStrictEqual(method(values, wanted), method(values.values(), wanted));
    });
    fc.assert(property, SEED);
  });

  it("splits, cuts and compacts an array with holes as it does any other iterable", () => {
    class Sub extends Array {}
    const calls = [
      ["compact"],
      ["compactBy", "valueOf"],
      ["chunk", 3],
      ...["bisect", "itemsBefore", "itemsAfterIncl"].map((name) => [name, (value) => value === 1]),
    ];
    const property = fc.property(fc.sparseArray(cell, { maxLength: 20 }), (items) => {
      for (const [name, ...args] of calls) {
        const expected = t[name](items.values(), ...args);
        for (const array of [items, Sub.from(items)]) deepStrictEqual(t[name](array, ...args), expected);
      }
    });
    fc.assert(property, SEED);
  });

  it("takes the first of a sort by one number as the whole sort has them", () => {
    const comparison = fc.subarray(["desc", "nullsFirst"]);
    const values = fc.array(fc.oneof(number, number, cell), { maxLength: 150, size: "max" });
    const property = fc.property(values, comparison, fc.nat(5), (keys, options, count) => {
      const rows = keys.map((key) => ({ key }));
      expect(t.query(rows).orderBy("key", options).take(count).toArray()).to.have.ordered.members(
        t.orderBy(rows, "key", options).slice(0, count),
      );
    });
    fc.assert(property, SEED);
  });

  it("picks a few as the start of a shuffle", () => {
    const items = t.query.range(1, 200).toArray();
    for (let seed = 1; seed < 300; seed++) {
      const count = seed % 20;
      expect(t.pick(items, count, seeded(seed * 7919))).to.deep.equal(
        t.shuffle(items, seeded(seed * 7919)).slice(0, count),
      );
    }
  });
});
