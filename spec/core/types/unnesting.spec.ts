// What an editor shows for `unpivot` and `unnest`. Their result types are tested in spec/types/unnesting.ts.
import { expect } from "chai";
import ts from "typescript";
import { withBooks } from "../../support/editor.js";

const SETUP = 'const sales = [{ shop: "A", jan: 1, feb: 2 }]; const people = [{ name: "Ada", age: 36 }];';

const editorWith = (code) => withBooks(`${SETUP} ${code}`);

describe("the editor, on unpivot and unnest", () => {
  // The code, and the words that its error must have.
  for (const [code, ...words] of [
    ['sales.unpivot(["jan", "fbe"])', "fbe", '"feb"'],
    ['t.unpivot(sales, { except: ["shpo"] })', "shpo", '"shop"'],
    ['t.query(sales).unpivot(["fbe"])', "fbe", '"feb"'],
    ['sales.unpivot("jan")', "jan", "[]", "except"],
    ['sales.unpivot(["jan"], { nmae: "month" })', "nmae", "name"],
    ['people.unpivot(["age"])', "this field stays", "the option name"],
    ['t.asyncQuery(sales).unpivot({ except: ["shop"] }, { value: "shop" })', "the option value", '"shop"'],
    ['sales.unpivot(["jan"], { name: "value" })', "must differ"],
    ['books.unnest("tgas")', "tgas", '"tags"'],
    ['t.query(books).unnest("title")', "title", '"tags"'],
    ['t.unnest(sales, "shop")', "a field that holds an array"],
    ['books.unnest("tags", { keepEmtpy: true })', "keepEmtpy", "keepEmpty"],
  ]) {
    it(`gives one short error for ${code}`, () => {
      const errors = editorWith(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      for (const word of words) expect(errors[0]).to.contain(word);
    });
  }

  for (const [code, names] of [
    ['sales.unpivot(["|"])', ["shop", "jan", "feb"]],
    ['t.unpivot(sales, ["jan", "|"])', ["shop", "jan", "feb"]],
    ['t.query(sales).unpivot({ except: ["|"] })', ["shop", "jan", "feb"]],
    ['people.unpivot(["|"])', ["name", "age"]],
    ["sales.unpivot({ | })", ["except"]],
    ['sales.unpivot(["jan"], { | })', ["name", "value"]],
    ['books.unnest("|")', ["tags"]],
    ['t.asyncQuery(books).unnest("|")', ["tags"]],
  ]) {
    it(`completes ${code}`, () => expect(editorWith(code).completions()).to.have.members(names));
  }

  for (const [code, row] of [
    ['sales.unpivot(["jan", "feb"])', '{ shop: string; name: "jan" | "feb"; value: number; }'],
    ['[{ id: 1, tags: ["a"] }].unnest("tags")', "{ id: number; tags: string; }"],
  ]) {
    it(`shows a plain row for ${code}`, () => {
      const { displayParts } = editorWith(`const |rows = ${code};`).hover();
      expect(ts.displayPartsToString(displayParts).replace(/\s+/g, " ")).to.equal(`const rows: ${row}[]`);
    });
  }
});
