// The short cut for clean cells is held to its plain twin.
import { expect } from "chai";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { readCleanDecimal, readCleanNumber } from "../../../lib/parse/fast/clean-numbers.js";
import { readDecimal, readNumber } from "../../../lib/parse/numbers.js";
import { readWrittenDecimal, readWrittenNumber } from "../../../lib/parse/written-numbers.js";
import { SEED } from "../../support/forms.js";

function checkAgainstPlain(text: string): void {
  for (const mark of [undefined, ".", ","] as const) {
    deepStrictEqual(readNumber(text, mark), readWrittenNumber(text, mark), text);
    deepStrictEqual(readDecimal(text, mark), readWrittenDecimal(text, mark), text);
  }
}

describe("the short cut for clean numbers", () => {
  it("takes clean cells", () => {
    expect(["12", "-3.50", "0", "0.07"].map((text) => readCleanNumber(text, "."))).to.eql([
      12, -3.5, 0, 0.07,
    ]);
    expect(["12", "-3,50"].map((text) => readCleanDecimal(text, ","))).to.eql(["12", "-3.50"]);
  });

  it("agrees with the plain version on every text of up to four characters that could mislead it", () => {
    // "/" and ":" are the neighbours of the digits in ASCII.
    const characters = [..."019-.,/:"];
    let texts = [""];
    for (let length = 1; length <= 4; length++) {
      texts = texts.flatMap((text) => characters.map((character) => text + character));
      texts.forEach(checkAgainstPlain);
    }
  });

  it("agrees with the plain version on both sides of its limit on length", () => {
    const digits = fc.array(fc.nat(9), { minLength: 10, maxLength: 18 }).map((all) => all.join(""));
    const cell = fc
      .tuple(fc.constantFrom("", "-"), digits, fc.constantFrom("", ".", ","), fc.nat(18))
      .map(([sign, all, mark, place]) => sign + all.slice(0, place) + mark + all.slice(place));
    fc.assert(fc.property(cell, checkAgainstPlain), { ...SEED, numRuns: 3000 });
  });
});
