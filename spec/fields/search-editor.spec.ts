// What an editor shows for `searchFields` and `dropFields`.
import { expect } from "chai";
import ts from "typescript";
import { withBooks } from "../support/editor.js";

describe("a mistake in searchFields or dropFields gets one short error", () => {
  // The code, and two things that the error must say.
  for (const [code, wrong, right] of [
    ['books.where(t.searchFields("a", "title", "prise"))', "prise", '"price"'],
    ['books.filter(t.searchFields("a", "author.nmae"))', "nmae", '"author.name"'],
    ['t.query(books).where(t.searchFields("a", (book) => book.title, "prise"))', "prise", '"price"'],
    ['t.searchFields("a", "prise")(books[0])', "prise", "has no field"],
    ['books.where(t.searchFields("title"))', "expected", "at least one field"],
    ['books.map(t.dropFields("title", "prise"))', "prise", '"price"'],
    ['books.mapBy(t.dropFields("prise"))', "prise", '"price"'],
    ['t.query(books).select(t.dropFields("author.name"))', "author.name", '"author"'],
    ['t.dropFields("prise")(books[0])', "prise", "has no field"],
    ['t.dropFields(["price"])', "string[]", "PropertyKey"],
  ]) {
    it(code, () => {
      const errors = withBooks(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(right);
    });
  }
});

describe("the editor, for searchFields and dropFields,", () => {
  for (const code of [
    'books.where(t.searchFields("a", "|"))',
    'books.filter(t.searchFields("a", "genre", "|"))',
    't.query(books).where(t.searchFields("a", "|"))',
    'books.map(t.dropFields("|"))',
    'books.mapBy(t.dropFields("genre", "|"))',
    't.query(books).select(t.dropFields("|"))',
  ]) {
    it(`offers keys in ${code}`, () => {
      expect(withBooks(code).completions()).to.include.members(["title", "price"]);
    });
  }

  it("shows a plain row", () => {
    const { displayParts } = withBooks('const |rows = [{ a: 1, b: 2 }].map(t.dropFields("b"));').hover();
    expect(ts.displayPartsToString(displayParts).replace(/\s+/g, " ")).to.equal(
      "const rows: { a: number; }[]",
    );
  });
});
