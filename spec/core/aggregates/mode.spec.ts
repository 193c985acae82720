import { ObjectId } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import { summarize } from "../../../lib/index.js";
import { cases } from "../../support/forms.js";

const HEX = "65e123456789012345678901";

// prettier-ignore
cases("mode", [
  ["the commonest value", ["a", "b", "b", "c"], "b"],
  ["a tie goes to the first seen, not the first to reach the count", ["a", "b", "b", "a"], "a"],
  ["missing and blank values are skipped", [null, null, "", "", NaN, NaN, new Date(NaN), new Date(NaN), 1], 1],
  ["0 and false are values", [1, 0, false, false], false],
  ["nothing", [undefined, " "], undefined],
  ["a number is not its text", [2, 2, 1, "1", 1n], 2],
  ["equal values count together, as the first of them", [1, new Decimal("5.0"), 5], new Decimal(5)],
  ["Dates", [new Date(1), new Date(2), new Date(2)], new Date(2)],
  ["ids", [HEX, new ObjectId(HEX), new ObjectId(HEX)], new ObjectId(HEX)],
  ["composite keys", [[1], { a: 1, b: 2 }, { b: 2, a: 1 }], { a: 1, b: 2 }],
  ["names that objects inherit", ["toString", "__proto__", "__proto__"], "__proto__"],
].map(([title, values, x]) => [title, values.map((v) => ({ v })), "summarize", [{ x: { mode: "v" } }], { x }]));

describe("mode", () => {
  it("counts a shared Date by the time that it had when it was read", () => {
    const shared = new Date();
    const commonest = new Date(2);
    const dateOf = (time) => {
      shared.setTime(time);
      return time === 2 ? commonest : shared;
    };
    expect(summarize([1, 3, 2, 4, 2, 5], { x: { mode: dateOf } }).x).to.equal(commonest);
  });
});
