// What an editor shows for `keyBy`, `attachOne` and `attachMany`.
import { expect } from "chai";
import ts from "typescript";
import { withBooks } from "../support/editor.js";

const withRows = (code) =>
  withBooks(`
    const orders = [{ id: 1, shop: "a", userId: "b" }];
    const users = [{ id: "b", shop: "a", name: "c" }];
    ${code}`);

describe("a mistake in keying or attaching gets one short error", () => {
  // The code, and what the error must say.
  // prettier-ignore
  for (const [code, ...words] of [
    ['users.keyBy("nmae")', "nmae", '"name"'],
    ['t.keyBy(users, "id", "nmae")', "nmae", '"name"'],
    ['books.keyBy("tags")', "groupByMap"],
    ['orders.attachOne("user", users, "usrId", "id")', "usrId", '"userId"'],
    ['t.attachMany(orders, "user", users, "userId", "di")', "di", '"name"'],
    ['t.query(orders).attachOne("user", users, ["shop", "usrId"], ["shop", "id"])', "usrId", '"userId"'],
    ['t.asyncQuery(orders).attachMany("user", users, "shpo")', "shpo", '"shop"'],
    ['orders.attachOne("user", users, "userId")', "the other list has no such key", "userId"],
    ['orders.attachOne("user", users, ["shop", "userId"])', "the other list has no such key", "userId"],
    ['orders.attachOne("user", users, "id")', "expected a key of type", "number"],
    ['orders.attachOne("user", users, ["shop", "userId"], ["shop"])', "expected a key of type", "[string, string]"],
    ['orders.attachOne("user", users, [])', "at least one key"],
    ['orders.attachOne(users, "userId", "id")', "PropertyKey"],
  ]) {
    it(code, () => {
      const errors = withRows(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      for (const word of words) expect(errors[0]).to.contain(word);
    });
  }
});

describe("the editor, in keying and attaching", () => {
  for (const [code, key] of [
    ['users.keyBy("|")', "name"],
    ['users.keyBy("id", "|")', "name"],
    ['orders.attachOne("user", users, "|")', "userId"],
    ['orders.attachOne("user", users, ["shop", "|"])', "userId"],
    ['t.attachMany(orders, "user", users, "userId", "|")', "name"],
    ['t.asyncQuery(orders).attachOne("user", users, ["shop", "userId"], ["shop", "|"])', "name"],
  ]) {
    it(`offers keys in ${code}`, () => expect(withRows(code).completions()).to.include(key));
  }

  it("shows a plain row", () => {
    const { displayParts } = withRows(
      'const |rows = [{ n: 1 }].attachMany("all", [1], "n", Number);',
    ).hover();
    const shown = ts.displayPartsToString(displayParts).replace(/\s+/g, " ");
    expect(shown).to.equal("const rows: { n: number; all: number[]; }[]");
  });
});
