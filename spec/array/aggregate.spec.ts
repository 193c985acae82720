import { expect } from "chai";
import { max, min, sum } from "../../lib/index.js";
import { books, Decimal, orbit, tide } from "../support/books.js";
import { cases, typeError } from "../support/forms.js";

// prettier-ignore
cases("aggregates", [
  ["compensated", [0.1, 0.2, 0.3], "sum", [], 0.6],
  ["small beside large", [1, 1e100, 1, -1e100], "sum", [], 2],
  ["infinite", [1, Infinity], "sum", [], Infinity],
  ["numeric text, blanks and nulls", ["3", " 4 ", "", null], "sum", [], 7],
  ["booleans and decimals", [true, false, new Decimal("1.5"), NaN], "sum", [], 2.5],
  ["nothing", [], "sum", [], 0],
  ["bigints", [20n, null, 22n], "sum", [], 42n],
  ["other text", [3, "n/a", 4], "sum", [], typeError(/"n\/a" at index 1\.\n.*parseFields/)],
  ["a formatted amount", ["1,210.10"], "sum", [], typeError(/"1,210.10" at index 0\.\n.*parseFields/)],
  ["bigints among numbers", [1n, 1], "sum", [], typeError(/all bigints or all numbers.*index 1/)],
  ["a Date", [new Date(1)], "sum", [], typeError(/Date\) at index 0\.$/)],
  ["an array", [[1]], "sum", [], typeError(/an array/)],
  ["an accessor", [], "sum", ["price"], typeError(/use sumBy/)],
  ["a key", books, "sumBy", ["price"], 128],
  ["skips the missing", [2, null, 4], "average", [], 3],
  ["nothing", [], "average", [], undefined],
  ["bigints", [1n, 2n], "average", [], 1.5],
  ["a key", books, "averageBy", ["price"], 32],
  ["numeric text", ["10", "9"], "max", [], "10"],
  ["numbers, numeric text and blanks", [5, "", "-1", NaN, 3n], "min", [], "-1"],
  ["Dates", [new Date(2), new Date(NaN), new Date(1)], "min", [], new Date(1)],
  ["ISO dates", ["2024-01-09", "2024-10-01"], "max", [], "2024-10-01"],
  ["nothing but missing values", [null, " "], "max", [], undefined],
  ["a mix", [1, "n/a"], "max", [], typeError(/1 at index 0 and "n\/a" at index 1\.\nConvert the text first, with parseFields/)],
  ["a mix with the text first", ["n/a", 1], "max", [], typeError(/1 at index 1 and "n\/a" at index 0\.\nConvert the text first, with parseFields/)],
  ["a Date among text", ["2024-01-09", new Date(1)], "max", [], typeError(/Date\) at index 1 and "2024-01-09" at index 0\.\nGive a comparison, as in maxBy\(accessor, "time"\)/)],
  ["arrays, member by member", [[9, 5], [10, 1], [10]], "max", [], [10, 1]],
  ["arrays, member by member", [[10, 1], [9, 5], [9, 6]], "min", [], [9, 5]],
  ["a missing member never wins", [[1, null], [1, 2], [null, 3]], "max", [], [1, 2]],
  ["a missing member never wins", [[1, null], [1, 2], [null, 0]], "min", [], [1, 2]],
  ["an array among numbers", [1, [2]], "max", [], typeError(/1 at index 0 and an array of length 1 at index 1/)],
  ["a Date among numbers", [1, new Date(1)], "min", [], typeError(/Give a comparison/)],
  ["objects", [{}], "min", [], typeError(/Give a comparison/)],
  ["the row of numeric text", [{ n: "10" }, { n: "9" }], "maxBy", ["n"], { n: "10" }],
  ["the first of equals", books, "minBy", ["price"], tide],
  ["the first of equals", books, "maxBy", ["genre"], tide],
  ["a method", books, "maxBy", [["priceWithTax", 1]], orbit],
  ["a comparison settles a mix", [["n/a"], [1], [""]], "minBy", [0, "str"], [1]],
  ["never a missing value", [[null], [2]], "minBy", [0, "nullsFirst"], [2]],
  ["an unknown option", [], "maxBy", [0, "big"], typeError(/not a comparison option/)],
]);

describe("aggregates", () => {
  it("take two million numbers", () => {
    const numbers = Array.from({ length: 2_000_000 }, (_, index) => 1_000_000 - index);
    expect([min(numbers), max(numbers), sum(numbers)]).to.deep.equal([-999_999, 1_000_000, 1_000_000]);
  });

  it("can be handed to map", () => {
    expect([[1, 2], [3]].map(sum)).to.deep.equal([3, 3]);
  });
});
