// Holds the two indexes to sameValue and sameKey, their plain definitions.
import { expect } from "chai";
import Decimal from "decimal.js";
import fc from "fast-check";
import { sameKey, sameValue } from "../../../../lib/core/values/equality.js";
import { KeyIndex, MAX_SMALL_INTEGER } from "../../../../lib/core/values/fast/key-index.js";
import { ValueIndex } from "../../../../lib/core/values/value-index.js";
import { SEED } from "../../../support/forms.js";
import { anyValue } from "../../../support/values.js";

const SYMBOL = Symbol("name");

/** Numbers on both sides of each limit of the computed ids, and some that would wrap around to those in 32 bits. */
const EDGES = [
  -2,
  -1,
  -0,
  0,
  0.5,
  1,
  2,
  MAX_SMALL_INTEGER,
  MAX_SMALL_INTEGER + 1,
  2 ** 31,
  2 ** 32 - 2,
  2 ** 32,
];
const edge = fc.constantFrom(...EDGES);
const member = fc.oneof(
  edge,
  edge.map((number) => new Decimal(number)),
  fc.constantFrom("a", "b", "0", undefined, SYMBOL, [], {}),
  anyValue,
);

/** Keys that are built from a few members, so that many are equal or differ in only one place. */
const keys = fc.array(member, { minLength: 1, maxLength: 4 }).chain((members) => {
  const one = fc.constantFrom(...members, "a");
  const fields = fc.array(fc.tuple(fc.constantFrom("a", "b", "0", SYMBOL), one), { maxLength: 3 });
  const key = fc.oneof(one, fc.array(one, { maxLength: 4 }), fields.map(Object.fromEntries));
  return fc.array(fc.record({ key, isAdded: fc.boolean() }), { maxLength: 80, size: "max" });
});

function expectIndexToFollow(index, isSame, steps) {
  const distinct = [];
  for (const { key, isAdded } of steps) {
    const id = distinct.findIndex((earlier) => isSame(earlier, key));
    expect([index.find(key), index.has(key)]).to.deep.equal([id, id >= 0]);
    if (isAdded) {
      expect(index.add(key)).to.equal(id < 0 ? distinct.length : id);
      if (id < 0) distinct.push(key);
    }
    expect(index.size).to.equal(distinct.length);
  }
}

describe("ValueIndex", () => {
  it("numbers the values that sameValue tells apart, in the order first seen", () => {
    fc.assert(
      fc.property(keys, (steps) => expectIndexToFollow(new ValueIndex(), sameValue, steps)),
      SEED,
    );
  });
});

describe("KeyIndex", () => {
  it("numbers the keys that sameKey tells apart, in the order first seen", () => {
    fc.assert(
      fc.property(keys, (steps) => expectIndexToFollow(new KeyIndex(), sameKey, steps)),
      { ...SEED, numRuns: 500 },
    );
  });

  it("tells apart every pair of members at the limits of the computed ids", () => {
    const members = ["a", "b", ...EDGES];
    const pairs = members.flatMap((first) => members.map((second) => [first, second]));
    const steps = [...pairs, ...pairs].map((pair) => ({ key: [...pair], isAdded: true }));
    expectIndexToFollow(new KeyIndex(), sameKey, steps);
  });

  it("skips an id that its caller has reserved", () => {
    const index = new KeyIndex();
    const ids = [1, [1], new Date(1)].map((key) => {
      index.reserveId();
      return index.add(key);
    });
    expect(ids).to.deep.equal([1, 3, 5]);
  });
});
