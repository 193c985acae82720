import { expect } from "chai";
import { Amount, compareExact, parseExact } from "../../../lib/core/values/amount.js";

const compareTexts = (a, b) => compareExact(parseExact(a), parseExact(b));

describe("an exact amount", () => {
  it("is a number only if that number prints as the same amount", () => {
    expect(["1.50", " -2e3 ", "5e-324", "0e999"].map(parseExact)).to.deep.equal([1.5, -2000, 5e-324, 0]);
    for (const text of ["9007199254740993", "4e-324", "1e-999", "1e999"]) {
      expect(parseExact(text), text).to.be.instanceOf(Amount);
    }
  });

  it("keeps its order where the nearest numbers tie", () => {
    const ascending = ["-2e999", "-1e999", "-2e-999", "-1e-999", "0", "1e-999", "2e-999", "1e999", "2e999"];
    for (const [i, a] of ascending.entries()) {
      for (const [j, b] of ascending.entries()) {
        expect(compareTexts(a, b), `${a} and ${b}`).to.equal(Math.sign(i - j));
      }
    }
  });
});
