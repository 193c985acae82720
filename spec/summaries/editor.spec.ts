import { expect } from "chai";
import { withBooks } from "../support/editor.js";

describe("a mistake in a summary gets one short error", () => {
  // The summary, and what the error must mention.
  for (const [summary, ...words] of [
    ['{ top: "price" }', "'take' is missing"],
    ['{ top: "prise", take: 3 }', "prise", '"price"'],
    ['{ top: "price", take: 3, order: "ascending" }', "ascending", '"asc"'],
    ['{ mode: "gnere" }', "gnere", '"genre"'],
    ['{ correlation: "price" }', "'with' is missing"],
    ['{ correlation: "price", with: "ratnig" }', "ratnig", '"rating"'],
    ['{ correlation: "price", with: "published" }', "a number or numeric text"],
    ['{ sum: "price", exatc: true }', "exatc", '"exact"'],
    ['{ carry: "rating" }', "no such summary", "carry"],
  ]) {
    it(summary, () => {
      const errors = withBooks(`books.summarize({ x: ${summary} })`).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      for (const word of words) expect(errors[0]).to.contain(word);
    });
  }
});

describe("the editor, in a summary", () => {
  for (const code of [
    'books.summarize({ x: { top: "|", take: 1 } })',
    'books.summarize({ x: { correlation: "price", with: "|" } })',
    'books.annotate({ x: { carry: "|" } })',
    '({ x: { correlation: "price", with: "|" } }) satisfies t.Summaries<(typeof books)[0]>',
  ]) {
    it(`offers keys in ${code}`, () => {
      expect(withBooks(code).completions()).to.include.members(["rating", "price"]);
    });
  }
});
