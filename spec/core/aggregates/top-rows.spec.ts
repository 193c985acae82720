import { expect } from "chai";
import fc from "fast-check";
import { array, maxBy, minBy, orderBy, summarize } from "../../../lib/index.js";
import { cases, rangeError, SEED, seeded, typeError } from "../../support/forms.js";
import { runNode } from "../../support/run.js";

const of = (...values) => values.map((v, id) => Object.freeze({ id, v }));
const topOf = (rows, options) => summarize(rows, { x: { top: "v", ...options } }).x;

// prettier-ignore
cases("top", [
  ["highest first, ties in their own order", of(1, 3, 2, 3, 2), { take: 3 }, [1, 3, 2]],
  ["desc is the default", of(1, 3, 2), { take: 2, order: "desc" }, [1, 2]],
  ["asc gives the lowest, ties in their own order", of(2, 1, 2, 1), { take: 3, order: "asc" }, [1, 3, 0]],
  ["rows without a value are skipped", of(null, " ", 0, NaN, new Date(NaN), undefined), { take: 9 }, [2]],
  ["nothing", [], { take: 1 }, []],
  ["take 0", of(1, 2, 3, 4, 5, 6, 7), { take: 0 }, []],
  ["take Infinity", of(1, 2, 3), { take: Infinity }, [2, 1, 0]],
  ["numeric text counts as a number", of("9", "10", 9.5, 11n), { take: 4, order: "asc" }, [0, 2, 1, 3]],
  ["every digit counts", of("9007199254740992", "9007199254740993"), { take: 1 }, [1]],
  ["a missing member of an array loses", of([9, null], [9, 1], [10, 0]), { take: 3 }, [2, 1, 0]],
  ["and loses under asc", of([9, null], [9, 1], [10, 0]), { take: 3, order: "asc" }, [1, 0, 2]],
  ["a comparison without a direction gives the highest", of("v9", "v10"), { take: 1, order: "nat" }, [1]],
  ["a comparison with asc", of("v10", "v9"), { take: 1, order: ["nat", "asc"] }, [1]],
  ["a collator", of("é", "z", "a"), { take: 3, order: new Intl.Collator("en") }, [1, 0, 2]],
  ["a function that finds no value", of("x", "ab", "abc"), { take: 3, order: (v) => v[1] }, [1, 2]],
].map(([title, rows, options, ids]) => [title, rows, "summarize", [{ x: { top: "v", ...options } }], { x: ids.map((id) => rows[id]) }]));

// prettier-ignore
cases("top refuses", [
  ["no take", {}, typeError('"take" to be an integer, got undefined')],
  ["text as take", { take: "3" }, typeError('"take" to be an integer')],
  ["a negative take", { take: -1 }, rangeError("0 or more")],
  ["a fraction as take", { take: 1.5 }, rangeError("0 or more")],
  ["nullsFirst", { take: 1, order: "nullsFirst" }, typeError("top skips the rows")],
  ["a window", { take: 1, window: 2 }, typeError("an option of top")],
  ["a mix of kinds, after rows were dropped", { take: 1 }, typeError(/"x": expected values of one kind.* at index 20/)],
  ["a mix, with a hint that keeps the direction", { take: 1, order: "asc" }, typeError('order: ["str", "asc"]')],
].map(([title, options, error]) => [title, of(...Array(20).keys(), "n/a"), "annotate", [{ x: { top: "v", ...options } }], error]));

describe("top", () => {
  it("gives the start of a sort, which is what maxBy or minBy chooses", () => {
    const values = fc.array(fc.option(fc.integer({ min: -20, max: 20 })), { maxLength: 120, size: "max" });
    const property = fc.property(
      values,
      fc.integer({ min: 1, max: 12 }),
      fc.constantFrom("asc", "desc"),
      (list, take, order) => {
        const rows = of(...list);
        const present = rows.filter((row) => row.v !== null);
        const top = topOf(rows, { take, order });
        expect(top).to.have.ordered.members(orderBy(present, "v", order).slice(0, take));
        expect(top[0]).to.equal((order === "asc" ? minBy : maxBy)(rows, "v"));
      },
    );
    fc.assert(property, SEED);
  });

  it("gives a plain array of the rows themselves on a List", () => {
    const rows = of(1, 2);
    const { x } = array(rows).summarize({ x: { top: "v", take: 1 } });
    expect(x.constructor).to.equal(Array);
    expect(x[0]).to.equal(rows[1]);
  });

  it("allows an accessor to return one shared Date", () => {
    const shared = new Date();
    const top = (row) => {
      shared.setTime(row.v);
      return shared;
    };
    expect(topOf(of(2, 9, 5), { top, take: 2 }).map((row) => row.v)).to.deep.equal([9, 5]);
  });

  it("compares each value a few times, even if every value is the highest so far", () => {
    const random = seeded(1);
    const rows = Array.from({ length: 20000 }, (_, index) => ({
      v: String(1e6 + index + Math.floor(random() * 50)),
    }));
    let comparisons = 0;
    const compare = (a, b) => {
      comparisons++;
      return a - b;
    };
    const order = Object.defineProperty(new Intl.Collator(), "compare", { value: compare });
    topOf(rows, { take: 200, order });
    expect(comparisons).to.be.within(rows.length, 20 * rows.length);
  });

  it("holds few of three million rows, in a heap of 32 MB", () => {
    const program = `
      const { summarize } = require("transform");
      function* rows() { for (let v = 0; v < 3e6; v++) yield { v }; }
      console.log(JSON.stringify(summarize(rows(), { two: { top: "v", take: 2 }, none: { top: "v", take: 0 } })));`;
    expect(JSON.parse(runNode(program, "--max-old-space-size=32"))).to.deep.equal({
      two: [{ v: 2999999 }, { v: 2999998 }],
      none: [],
    });
  });
});
