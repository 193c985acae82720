import { expect } from "chai";
import ts from "typescript";
import { withBooks } from "../support/editor.js";

describe("a common mistake in pivotBy gets one short error", () => {
  // The code, the wrong word, and what would do.
  // prettier-ignore
  for (const [code, wrong, right] of [
    ['books.pivotBy("titel", "genre", "count")', "titel", '"title"'],
    ['books.pivotBy("title", "gnere", "count")', "gnere", '"genre"'],
    ['t.pivotBy(books, "title", "genre", { sum: "prise" })', "prise", '"price"'],
    ['t.query(books).pivotBy("title", "genre", "cuont")', "cuont", '"count"'],
    ['books.pivotBy("title", "tags", "count")', "tags", "written as text"],
    ['books.pivotBy("title", "genre", { avg: "price" })', "avg", "average"],
    ['books.pivotBy("title", "genre", { total: { sum: "price" } })', "total", "no such summary"],
    ['books.pivotBy("title", "genre", { sum: "price", wehre: () => true })', "wehre", "where"],
    ['books.pivotBy("title", "genre", { sum: "price", pivot: "rating" })', "rating", "a summary without pivot"],
    ['books.pivotBy("title", "genre", "count", { columns: ["scfi"] })', "scfi", '"scifi"'],
    ['books.pivotBy("title", "author.name", "count", { columns: ["title"] })', "string", "a name that no key has"],
    ['books.pivotBy("title", "genre", "count", { colums: ["scifi"] })', "colums", "columns"],
    ['books.pivotBy("title", "genre", "count", { fill: 0, colums: ["scifi"] })', "colums", "columns"],
  ]) {
    it(code, () => {
      const errors = withBooks(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(right);
    });
  }
});

describe("the editor, in a call of pivotBy", () => {
  for (const [code, offered] of [
    ['books.pivotBy("|")', ["title", "author.name"]],
    ['books.pivotBy("title", "|")', ["genre", "author.name"]],
    ['t.query(books).pivotBy("title", "genre", { sum: "|" })', ["price"]],
    ['books.pivotBy("title", "genre", { | })', ["sum", "average"]],
    ['books.pivotBy("title", "genre", "count", { | })', ["columns", "fill"]],
    ['books.pivotBy("title", "genre", "count", { columns: ["|"] })', ["fantasy", "scifi"]],
  ]) {
    it(`completes ${code}`, () => {
      expect(withBooks(code).completions()).to.include.members(offered);
    });
  }

  it("shows a plain row", () => {
    const code = 'const |rows = books.pivotBy("title", "genre", "count", { columns: ["scifi"] });';
    const text = ts.displayPartsToString(withBooks(code).hover().displayParts).replace(/\s+/g, " ");
    expect(text).to.equal("const rows: { title: string; scifi: number; }[]");
  });
});
