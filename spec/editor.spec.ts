import { expect } from "chai";
import ts from "typescript";
import { withBooks } from "./support/editor.js";

const SETUP = `
  import type { Row } from "./wide.js";
  declare const wide: Row[];
  const plain = [{ id: 1, name: "a", address: { city: "b", street: "c" }, at: new Date(), tags: ["d"] }];`;

describe("a common mistake gets one short error", () => {
  // The code, the wrong word, and what would do.
  // prettier-ignore
  for (const [code, wrong, right] of [
    ...["orderBy", "sortBy", "mapBy", "uniqBy", "filterBy", "sumBy", "maxBy", "groupBy", "groupByMap", "compactBy"].flatMap((method) => [
      [`books.${method}("prise")`, "prise", '"price"'],
      [`t.${method}(plain, "nmae")`, "nmae", '"name"'],
    ]),
    ...["select", "selectMany", "orderBy", "groupBy", "filterBy", "sum"].flatMap((method) => [
      [`t.query(books).${method}("prise")`, "prise", '"price"'],
      [`t.asyncQuery(plain).${method}("nmae")`, "nmae", '"name"'],
    ]),
    ['wide.orderBy("cuont1")', "cuont1", '"count1"'],
    ['wide.mapBy("owner.cuont1")', "cuont1", '"owner.count1"'],
    ['books.filterBy("prise", 9)', "prise", '"price"'],
    ['t.rejectBy(books, "prise", 9)', "prise", '"price"'],
    ['books.filterBy("genre", "scfi")', "scfi", '"scifi"'],
    ['books.orderBy("genre", "asc", "prise")', "prise", '"price"'],
    ['books.orderBy("price", "descending")', "descending", '"desc"'],
    ['t.query(plain).orderBy("id", "descending")', "descending", '"desc"'],
    ['books.orderBy({ prise: "desc" })', "prise", "price"],
    ['books.orderBy({ price: "descending" })', "descending", '"desc"'],
    ['books.where(t.checkFields("prise", { is: 9 }))', "prise", '"price"'],
    ['books.where(t.checkFields({ prise: 9 }))', "prise", '"price"'],
    ['books.where(t.checkFields({ genre: "scfi" }))', "scfi", '"scifi"'],
    ['books.mapBy(t.fields("prise"))', "prise", '"price"'],
    ['books.summarizeBy("gnere", { n: "count" })', "gnere", '"genre"'],
    ['books.summarize({ total: { sum: "prise" } })', "prise", '"price"'],
    ['books.summarize({ total: { sum: "price", wehre: () => true } })', "wehre", "where"],
    ['books.summarize({ mean: { avg: "price" } })', "avg", "average"],
    ['books.sumBy("published")', "published", "a number or numeric text"],
    ['books.groupByArray("tags")', "tags", "groupByMap"],
    ['books.where(async () => true)', "Promise", "asyncQuery"],
    ['books.joinBy(plain, "title", "id", () => 1)', '"id"', "string"],
    ...[
      'plain.uniqBy(["id", "name"])',
      't.groupByMap(plain, ["id", "name"])',
      't.query(plain).distinctBy(["id", "name"])',
      'plain.joinBy(plain, ["id", "name"], ["id", "name"], () => 1)',
      't.query(books).join(plain, "title", ["id", "name"], () => 1)',
      'plain.summarize({ n: { countDistinct: ["id", "name"] } })',
    ].map((code) => [code, "an array is a method call", "fields('id', 'name')"]),
    ['books.uniqBy(["title", "price"])', "an array is a method call", "fields('title', 'price')"],
    ['books.orderBy(["title", "price"])', "an array is a method call", "orderBy(key, 'asc', key2)"],
    ['books.uniqBy(["priceWithTx", 1])', "priceWithTx", '"priceWithTax"'],
    ['const kept = { n: "count" }; books.summarize(kept)', "string", "satisfies Summaries<Row>"],
    ['const kept = { n: "count" }; t.query(books).summarizeBy("genre", kept)', "string", "satisfies Summaries<Row>"],
    ['const kept = { n: { sum: "id" } }; plain.summarize(kept)', "string", "satisfies Summaries<Row>"],
    ['({ n: { sum: "prise" } }) satisfies t.Summaries<(typeof books)[0]>', "prise", '"price"'],
  ]) {
    it(code, () => {
      const errors = withBooks(`${SETUP} ${code}`).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(right);
    });
  }
});

describe("the editor", () => {
  for (const code of [
    "books.orderBy({ | })",
    'books.orderBy([["|"]])',
    'books.where(t.checkFields("|"))',
    "books.where(t.checkFields({ | }))",
    'books.mapBy(t.fields("|"))',
    'books.map(t.fields("title", "|"))',
    't.query(books).select(t.fields("|"))',
    'books.summarizeBy("|")',
    'books.summarizeBy(["genre", "|"], {})',
    'books.summarize({ total: { sum: "|" } })',
    '({ total: { sum: "|" } }) satisfies t.Summaries<(typeof books)[0]>',
    'books.compactBy("|")',
    'books.joinBy(books, "title", "|", () => 1)',
    't.asyncQuery(books).select("|")',
  ]) {
    it(`offers keys in ${code}`, () =>
      expect(withBooks(code).completions()).to.include.members(["title", "price"]));
  }

  it("offers the options of a check, and nothing else", () => {
    const options = "is to in like match cmp numeric string nocase nix gt gte lt lte timeZone".split(" ");
    for (const code of ['books.where(t.checkFields("price", { | }))', 't.checkFields("price", { | })'])
      expect(withBooks(code).completions(), code).to.have.members(options);
  });

  it("offers the words of a summary", () => {
    expect(withBooks("books.summarize({ total: { | } })").completions()).to.include.members([
      "sum",
      "median",
    ]);
  });

  for (const [code, row] of [
    ['books.mapBy(t.fields("title", { cost: "price" }))', "{ title: string; cost: number; }"],
    ['books.summarizeBy("title", { n: "count" })', "{ title: string; n: number; }"],
    ['[books.summarize({ top: { max: "price" } })]', "{ top: number | undefined; }"],
    ['[{ a: 1 }].annotate({ n: "rowNumber" })', "{ a: number; n: number; }"],
    ['[{ a: books[0].rating }].compactBy("a")', "{ a: number; }"],
  ]) {
    it(`shows a plain row for ${code}`, () => {
      const { displayParts } = withBooks(`const |rows = ${code};`).hover();
      expect(ts.displayPartsToString(displayParts).replace(/\s+/g, " ")).to.equal(`const rows: ${row}[]`);
    });
  }
});
