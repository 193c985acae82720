import { expect } from "chai";
import { allItems, anyItems, intersection, natatime, pick, roll, shuffle } from "../../lib/index.js";
import { cases, rangeError, seeded, typeError } from "../support/forms.js";

const five = [1, 2, 3, 4, 5];
const isEven = (n) => n % 2 === 0;

// prettier-ignore
cases("list utilities", [
  ["the last is shorter", five, "chunk", [2], [[1, 2], [3, 4], [5]]],
  ["nothing", [], "chunk", [2], []],
  ...[0, -2, 1.5, "2", NaN, undefined].flatMap((size) =>
    ["chunk", "natatime", "nsect"].map((method) => [`a size of ${JSON.stringify(size)}`, ["x", "y"], method, [size], rangeError(/integer of 1 or more/)])),
  ["nearly equal", [...five, 6, 7, 8, 9, 10], "nsect", [4], [[1, 2, 3], [4, 5], [6, 7, 8], [9, 10]]],
  ["more sections than items", [1, 2], "nsect", [5], [[1], [2]]],
  ["nothing", [], "nsect", [2], []],
  ["false, then true", five, "part", [isEven], [[1, 3, 5], [2, 4]]],
  ["skipped parts are empty", [2], "part", [(n) => n], [[], [], [2]]],
  ...[-1, 0.5, 1_000_001, "1", null].map((index) => [`an index of ${index}`, [0, index], "part", [(n) => n], rangeError(/at index 1/)]),
  ["matches first", five, "bisect", [isEven], [[2, 4], [1, 3, 5]]],
  ["nothing", [], "bisect", [], [[], []]],
  ["padded", ["a", "b"], "mesh", [[1], new Set([true, false])], ["a", 1, true, "b", undefined, false]],
  ["not a list", [], "mesh", ["ab"], typeError(/iterable/)],
  ["left", five, "rotate", [], [2, 3, 4, 5, 1]],
  ["right, past the length", five, "rotate", [-7], [4, 5, 1, 2, 3]],
  ["nothing", [], "rotate", [3], []],
  ["a fraction", [], "rotate", [0.5], rangeError(/integer/)],
  ["from either end", five, "sliced", [0, -1, 9], [1, 5, undefined]],
  ["an array of indexes", five, "sliced", [[0, 1]], rangeError(/integer/)],
  ["of matches", five, "indexes", [isEven], [1, 3]],
  ["of everything", [0, , null], "indexes", [], [0, 1, 2]],
  ["a match", five, "itemsBefore", [3], [1, 2]],
  ["a match", five, "itemsBeforeIncl", [3], [1, 2, 3]],
  ["a match", five, "itemsAfter", [3], [4, 5]],
  ["a match", five, "itemsAfterIncl", [3], [3, 4, 5]],
  ["no match", five, "itemsBeforeIncl", [9], five],
  ["no match", five, "itemsAfterIncl", [9], []],
  ["of three lists", [3, 1, 2, 1], "intersection", [[1, 1, 2, 3], [3, 1]], [3, 1]],
  ["absent from the middle list", [1], "intersection", [[], [1]], []],
  ["Dates by time", [new Date(1), 1], "intersection", [[new Date(1), "1"]], [new Date(1)]],
  ["symmetric", [1, 2, 2], "diff", [[3, 3, 2]], [1, 3]],
  ["not in all", [1, 2], "diff", [[2, 3], [3, 2, 1]], [1, 3]],
  ["runs", [1, 1, NaN, NaN, 1, undefined, ,], "squished", [], [1, NaN, 1, undefined]],
  ["once each", ["a", "b", "b", "a", "a", "c"], "repeated", [], ["b", "a"]],
  ["none", five, "pick", [0], []],
  ["more than there are", [1, 2], "pick", [9, () => 0], [1, 2]],
  ["a negative count", five, "pick", [-1], rangeError(/0 or more/)],
  ["with repeats", five, "roll", [2, () => 0.99], [5, 5]],
  ["from nothing", [], "roll", [2], []],
  ["a random that gives 1", five, "shuffle", [() => 1], rangeError(/random/)],
  ["a seed in place of random", [], "shuffle", [42], typeError(/a function/)],
]);

describe("list utilities", () => {
  it("iterate over the items as they were", () => {
    const items = [...five];
    const iterator = natatime(items, 3);
    items.length = 0;
    expect([...iterator]).to.deep.equal([
      [1, 2, 3],
      [4, 5],
    ]);
  });

  it("intersect long lists, reading each item once", () => {
    let reads = 0;
    const ids = (from) =>
      new Proxy(
        Array.from({ length: 50_000 }, (_, index) => from + index),
        {
          get: (list, key) => (typeof key === "string" && /^\d/.test(key) && reads++, list[key]),
        },
      );
    expect(intersection(ids(0), ids(49_000))).to.have.length(1000);
    expect(reads).to.equal(100_000);
  });

  for (const [name, draw, outcomes] of [
    ["shuffle", (random) => shuffle([1, 2, 3, 4], random), 24],
    ["pick", (random) => pick([1, 2, 3, 4], 2, random), 12],
    ["roll", (random) => roll([1, 2, 3, 4], 2, random), 16],
  ]) {
    it(`${name} is unbiased, and repeatable`, () => {
      const random = seeded(7);
      const counts = new Map();
      for (let round = 0; round < outcomes * 2000; round++) {
        const outcome = draw(random).join();
        counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
      }
      expect(counts.size).to.equal(outcomes);
      // Four standard deviations either way.
      for (const count of counts.values()) expect(count).to.be.within(1820, 2180);
      expect(draw(seeded(99))).to.deep.equal(draw(seeded(99)));
    });
  }
});

describe("junctions", () => {
  const answers = (junction, value) =>
    ["eq", "ne", "lt", "le", "gt", "ge"].filter((name) => junction[name](value));

  it("ask of any item, or of all", () => {
    expect(answers(anyItems([1, 2]), 2)).to.deep.equal(["eq", "ne", "lt", "le", "ge"]);
    expect(answers(allItems([1, 2]), 2)).to.deep.equal(["le"]);
    expect(answers(anyItems([]), 2)).to.deep.equal([]);
    expect(answers(allItems([]), 2)).to.have.length(6);
  });

  it("rank numeric text against a number, and a missing item against nothing", () => {
    expect(answers(anyItems(["5"]), 10)).to.deep.equal(["ne", "lt", "le"]);
    expect(answers(anyItems([null]), 10)).to.deep.equal(["ne"]);
    expect(answers(allItems([new Date(1)]), new Date(1))).to.deep.equal(["eq", "le", "ge"]);
  });

  it("match any predicate", () => {
    expect([anyItems(["ab", "c"]).match(/^a/), allItems(["ab", "c"]).match(["c"])]).to.deep.equal([
      true,
      false,
    ]);
    expect([anyItems(["ab"]).eq(/^a/), anyItems(["ab"]).ne(/^a/)]).to.deep.equal([true, false]);
  });

  it("refuse operators and missing bounds", () => {
    expect(() => anyItems([1]) > 0).to.throw(TypeError, "cannot be used with an operator");
    expect(() => allItems([1]) == 1).to.throw(TypeError, "cannot be used with an operator");
    expect(() => allItems([]).gt(null)).to.throw(TypeError, "allItems().gt: expected a value");
  });
});
