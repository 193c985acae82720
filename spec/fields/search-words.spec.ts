// However many words there are, the test must agree with looking for each of them on its own.
import { expect } from "chai";
import fc from "fast-check";
import { toWordsTest } from "../../lib/fields/search-words.js";
import { SEED } from "../support/forms.js";

/** Long words that use up the ones that are looked for one by one, so that shorter words go to the automaton. */
const FILLERS = Array.from({ length: 16 }, (_, index) => `filler-number-${index}`.toUpperCase());

describe("the test for the words of a search", () => {
  it("agrees with includes, on words that overlap and contain each other", () => {
    const unit = fc.constantFrom("a", "b", "\uffff");
    const words = fc.array(fc.string({ unit, minLength: 1, maxLength: 4 }), { maxLength: 6 });
    const texts = fc.array(fc.string({ unit, maxLength: 60, size: "max" }), { minLength: 5 });
    const outcomes = new Set();
    const property = fc.property(words, texts, fc.integer({ min: 12, max: 16 }), (short, bodies, count) => {
      const hasAll = toWordsTest([...short, ...FILLERS.slice(0, count)]);
      for (const body of [...bodies, short.join(""), short.slice(1).join("")]) {
        const expected = short.every((word) => body.includes(word));
        expect(hasAll(FILLERS.join("") + body)).to.equal(expected);
        outcomes.add(expected);
      }
    });
    fc.assert(property, { ...SEED, numRuns: 1000 });
    expect(outcomes.size).to.equal(2);
  });

  it("goes through a text only a few times, even if it has every one of thousands of words", () => {
    const words = Array.from({ length: 5000 }, (_, index) => `${index}.`);
    const text = words.join("");
    let searches = 0;
    const watched = Object.assign(new String(text), {
      includes(word) {
        searches++;
        return text.includes(word);
      },
    });
    expect(toWordsTest(words)(watched)).to.equal(true);
    expect(searches).to.be.within(1, 20);
  });
});
