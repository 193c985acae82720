// Holds PairTable to PairMap, its plain definition.
import { expect } from "chai";
import fc from "fast-check";
import { PairTable } from "../../../../lib/core/values/fast/pair-table.js";
import { PairMap } from "../../../../lib/core/values/pair-map.js";
import { NOT_FOUND } from "../../../../lib/core/values/value-index.js";
import { SEED } from "../../../support/forms.js";

const integer = fc.oneof(fc.integer({ min: -3, max: 6 }), fc.integer());
const value = fc.oneof(fc.nat(3), fc.nat(2 ** 31 - 2));

describe("PairMap", () => {
  it("keeps the first value of each ordered pair", () => {
    const map = new PairMap();
    const stored = [map.getOrInsert(1, 2, 0), map.getOrInsert(1, 3, 7), map.getOrInsert(1, 2, 9)];
    expect(stored).to.deep.equal([0, 7, 0]);
    expect([map.get(1, 2), map.get(1, 3), map.get(2, 1), map.size]).to.deep.equal([0, 7, NOT_FOUND, 2]);
  });
});

describe("PairTable", () => {
  it("answers as PairMap does after any series of insertions", () => {
    const insertions = fc.array(fc.tuple(integer, integer, value), { maxLength: 150, size: "max" });
    const property = fc.property(insertions, (entries) => {
      const [tuned, plain] = [new PairTable(), new PairMap()].map((table) => [
        entries.map(([a, b, id]) => [table.get(a, b), table.getOrInsert(a, b, id), table.size]),
        entries.map(([a, b]) => [table.get(a, b), table.get(b, a)]),
      ]);
      expect(tuned).to.deep.equal(plain);
    });
    fc.assert(property, SEED);
  });

  it("holds every pair just before and just after each time it grows", () => {
    // The table grows when its size reaches a power of two.
    const isPowerOfTwo = (size) => Number.isInteger(Math.log2(size));
    const property = fc.property(integer, fc.integer({ min: 1, max: 300 }), (start, width) => {
      const [tuned, plain] = [new PairTable(), new PairMap()];
      const pairs = Array.from({ length: 2 ** 12 + 1 }, (_, index) => [
        (start + Math.floor(index / width)) | 0,
        index % width,
      ]);
      for (const [a, b] of pairs) {
        tuned.getOrInsert(a, b, tuned.size);
        plain.getOrInsert(a, b, plain.size);
        if (![plain.size - 1, plain.size, plain.size + 1].some(isPowerOfTwo)) continue;
        expect(tuned.size).to.equal(plain.size);
        expect(pairs.filter(([x, y]) => tuned.get(x, y) !== plain.get(x, y))).to.deep.equal([]);
      }
    });
    fc.assert(property, { ...SEED, numRuns: 10 });
  });
});
