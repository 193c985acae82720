// What an editor shows for `toTree` and `flattenTree`.
import { expect } from "chai";
import ts from "typescript";
import { withBooks } from "../support/editor.js";

const SETUP = `
  interface Page { id: number; parentId?: number; title: string }
  interface Folder { name: string; parts: Folder[] }
  declare const pages: Page[];
  declare const folders: Folder[];`;

const open = (code) => withBooks(`${SETUP} ${code}`);

describe("a common mistake with a tree gets one short error", () => {
  // The code, the wrong word, and what would do.
  for (const [code, wrong, right] of [
    ['pages.toTree("di", "parentId")', '"di"', '"id"'],
    ['pages.toTree("id", "parentID")', "parentID", '"parentId"'],
    ['pages.toTree(["title", "id"], ["title", "parentID"])', "parentID", '"parentId"'],
    ['pages.toTree("id", "title")', '"title"', '"expected a key of type": number'],
    ['pages.toTree("id", "parentId", { childern: "parts" })', "childern", "'children'"],
    ['[{ id: 1, of: 1, children: 2 }].toTree("id", "of")', '"children"', "the option `children`"],
    ['folders.flattenTree("prats")', "prats", '"parts"'],
    ['pages.toTree("id", "parentId").flattenTree("childern")', "childern", '"children"'],
    ['folders.flattenTree("name")', '"name"', "an array or other iterable"],
    ["t.flattenTree(folders, (folder) => folder.parts[0])", "Folder", "an array or other iterable"],
  ]) {
    it(code, () => {
      const errors = open(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(right);
    });
  }
});

describe("the editor, on a tree,", () => {
  for (const [code, offer] of [
    ['pages.toTree("|")', "id"],
    ['pages.toTree("id", "|")', "parentId"],
    ['t.toTree(pages, "id", "|")', "parentId"],
    ['pages.toTree(["title", "id"], ["title", "|"])', "parentId"],
    ['pages.toTree("id", "parentId", { | })', "children"],
    ['folders.flattenTree("|")', "parts"],
    ['pages.toTree("id", "parentId").flattenTree("|")', "children"],
  ]) {
    it(`offers ${offer} in ${code}`, () => expect(open(code).completions()).to.include(offer));
  }

  for (const [code, shown] of [
    ['pages.toTree("id", "parentId")', 'TreeNode<Page, "children">[]'],
    ['pages.toTree("id", "parentId", { children: "parts" })[0].parts', 'TreeNode<Page, "parts">[]'],
    ['folders.flattenTree("parts")', "{ item: Folder; depth: number; parent: Folder | undefined; }[]"],
    ['pages.toTree("id", "parentId").flattenTree("children")[0].item', 'TreeNode<Page, "children">'],
  ]) {
    it(`shows ${shown}`, () => {
      const { displayParts } = open(`const |result = ${code};`).hover();
      const text = ts.displayPartsToString(displayParts).replace(/\s+/g, " ");
      expect(text.replace("t.TreeNode", "TreeNode")).to.equal(`const result: ${shown}`);
    });
  }
});
