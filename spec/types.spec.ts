import { expect } from "chai";
import { readFileSync } from "node:fs";
import ts from "typescript";
import * as transform from "../lib/index.js";
import { ARRAY_TABLE } from "../lib/methods/table.js";
import { editor, withBooks } from "./support/editor.js";
import { runTool } from "./support/run.js";

const NAMES = Object.keys(ARRAY_TABLE);

describe("the built declarations", () => {
  it("pass the type tests", () => {
    expect(runTool("tsc", ["-p", "spec/types"])).to.equal("");
    expect(runTool("tsc", ["-p", "spec/types/models"])).to.equal("");
  });

  it("break the types of no neighbour", () => {
    const options = [
      "--ignoreConfig",
      "--noEmit",
      "--strict",
      "--module",
      "node20",
      "--target",
      "esnext",
      "--types",
      "node",
    ];
    expect(runTool("tsc", [...options, "spec/support/neighbour-types.ts"])).to.equal("");
  });

  it("add no global type unless asked", () => {
    expect(editor('import "transform"; [1].sum();').errors()).to.have.length(1);
    expect(editor('import "transform/register"; [1].sum(); ({}).filterEach();').errors()).to.have.length(1);
    expect(
      editor('import "transform/register/object"; [1].sum(); ({}).filterEach();').errors(),
    ).to.deep.equal([]);
  });

  it("declare the methods of the table, and no others", () => {
    const builtIn = editor("[1].|").completions();
    expect(
      withBooks("books.|")
        .completions()
        .filter((name) => !builtIn.includes(name)),
    ).to.have.members(NAMES);
    expect(transform).to.include.keys(NAMES);
  });

  it("are emitted for every method, as the host tests check", () => {
    const consumer = readFileSync("spec/types/exported.ts", "utf8");
    expect(NAMES.filter((name) => !consumer.includes(`.${name}(`))).to.deep.equal([]);
  });

  it("complete keys, paths and options", () => {
    expect(withBooks('books.mapBy("|")').completions()).to.include.members([
      "title",
      "isSoldOut",
      "author.name",
    ]);
    expect(withBooks('books.uniqBy("author.|")').completions()).to.include("author.address.geo.lat");
    expect(withBooks('books.filterBy("author.mentor.mentor.|")').completions()).to.include(
      "author.mentor.mentor.name",
    );
    expect(withBooks('books.orderBy("price", "asc", "au|")').completions()).to.include("author.name");
    expect(withBooks('books.orderBy("price", "|")').completions()).to.include("desc");

    expect(withBooks('books.mapBy(["|"])').completions()).to.include("priceWithTax");
  });

  it("complete in queries and functions too, and complete values", () => {
    const all = "const all = t.query(books);";
    for (const call of [
      "all.select(",
      "all.orderBy(",
      "all.groupBy(",
      "all.sum(",
      "t.rejectBy(books, ",
      "t.groupByMap(books, ",
    ]) {
      expect(withBooks(`${all} ${call}"|")`).completions(), call).to.include("author.name");
    }
    expect(withBooks('books.filterBy("genre", "|")').completions()).to.have.members(["fantasy", "scifi"]);
  });

  it("suggest the key that was meant", () => {
    expect(withBooks('books.uniqBy("titel")').errors()[0]).to.contain('"title"');
  });

  it("show a doc comment with an example on every method", () => {
    for (const name of NAMES) {
      const { documentation, tags } = withBooks(`books.|${name}`).hover();
      expect(ts.displayPartsToString(documentation), name).not.to.equal("");
      const example = tags.find((tag) => tag.name === "example");
      expect(ts.displayPartsToString(example?.text), name).to.contain(`.${name}(`);
    }
  });

  it("show it on a later overload too", () => {
    const commentOf = (code) => ts.displayPartsToString(withBooks(code).hover().documentation);
    expect(commentOf("books.|mapBy((book) => book)"))
      .to.equal(commentOf('books.|mapBy("title")'))
      .and.not.equal("");
  });
});
