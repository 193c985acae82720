// The limit of 5,000,000 new rows. The calls run on the built library, in processes with a heap of a known size.
import { expect } from "chai";
import fc from "fast-check";
import { leastDistinctCount, SHORT_LIST } from "../../../lib/array/gaps/long-lists.js";
import { fillGaps, uniqBy } from "../../../lib/index.js";
import { SEED } from "../../support/forms.js";
import { runNode } from "../../support/run.js";

/** The length of the result of a call, or its error. */
function outcomeOf(args, megabytes) {
  const script = `
    const { fillGaps } = require("transform");
    const range = (length) => new Array(length).fill(0).map((_, index) => index);
    function* endless(make) { for (let index = 0; ; index++) yield make(index); }
    try { console.log(fillGaps(${args}).length); } catch (error) { console.log(String(error)); }`;
  return runNode(script, `--max-old-space-size=${megabytes}`).trim();
}

describe("fillGaps refuses too many new rows under a heap of 256 MB", () => {
  for (const [title, args] of Object.entries({
    "a range of integers": "[{ v: 1 }, { v: 1e15 }], { v: { every: 1 } }",
    "a range of bigints": "[{ v: 1n }, { v: 10n ** 400n }], { v: { every: 1 } }",
    "a range of minutes":
      '[{ v: "0001-01-01T00:00" }, { v: "9999-12-31T23:59" }], { v: { every: "minute" } }',
    "axes that multiply past every number": "[], Object.fromEntries(range(200).map((n) => [n, range(99)]))",
    "one row too many, as two rows share a cell": "[{ v: 1 }, { v: 1 }, { v: 5000003 }], { v: { every: 1 } }",
    "one row too many, as a row is left out": "[{ a: -1, b: 0 }], { a: range(3), b: range(1666667) }",
    "a long array": "[], { v: range(5000001) }",
    "an endless iterator that repeats itself": "[], { v: endless((index) => index % 7) }",
    "an endless iterator of strings": '[], { v: endless((index) => "the key number " + index) }',
    "an endless iterator of Dates": "[], { v: endless((index) => new Date(index)) }",
  })) {
    it(title, () => {
      expect(outcomeOf(args, 256)).to.match(
        /^RangeError: fillGaps: expected to make at most 5,000,000 new rows, got [\d,]+ or more/,
      );
    });
  }
});

describe("the limit of fillGaps", () => {
  it("counts only new rows", () => {
    expect(outcomeOf("[{ v: 1 }, { v: 5000002 }], { v: { every: 1 } }", 1024)).to.equal("5000002");
  });

  it("does not count the duplicates in an array", () => {
    const list = Array.from({ length: 2 * SHORT_LIST }, (_, index) => `key ${index % 2}`);
    expect(fillGaps([], { a: list, b: list })).to.have.length(4);
  });

  it("loses nothing from a long iterator, which is packed while it is read", () => {
    for (const make of [(n) => `"${n}\ud800`, (n) => new Date(n), (n) => n]) {
      const list = Array.from({ length: 2 * SHORT_LIST + 1 }, (_, index) => make(index));
      expect(fillGaps([], { v: list.values() }).map((row) => row.v)).to.deep.equal(list);
    }
  });

  it("never overrates the number of distinct values in a list", () => {
    const value = fc.oneof(
      fc.constantFrom(0, -0, NaN, null, undefined, 1, 1n, "1", "", Infinity, new Date(NaN), new Date(1)),
      fc.string({ maxLength: 1 }),
      fc.array(fc.nat(1), { maxLength: 1 }),
    );
    const property = fc.property(fc.array(value, { minLength: 1 }), (list) => {
      const distinct = uniqBy(list, (member) => (Number.isNaN(member?.valueOf() ?? NaN) ? null : member));
      expect(leastDistinctCount(list)).to.be.within(1, distinct.length);
    });
    fc.assert(property, SEED);
  });
});
