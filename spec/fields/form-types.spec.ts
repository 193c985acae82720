// What an editor shows for a range and for checkForm. spec/types/forms.ts has the calls that must compile.
import { expect } from "chai";
import { withBooks } from "../support/editor.js";

describe("a mistake in a range or a form gets one short error", () => {
  // The code, and what the error must say.
  for (const [code, ...words] of [
    ['t.checkFields("prise", { gte: 9 })', "prise", '"price"'],
    ["t.checkFields({ prise: { gte: 9 } })", "prise", '"price"'],
    ['t.checkFields("price", { gte: 9, let: 20 })', "let"],
    ['t.checkForm({ prise: { gte: "9" } })', "prise", '"price"'],
    ['t.checkForm({ price: { gte: "9", let: "20" } })', "let", "lt, lte"],
    ['t.checkForm({ title: { like: "a" } })', "like"],
    ['t.checkForm({ title: "a" })', "a check, such as { is: value }"],
    ['t.checkForm({ title: { is: ["a"] } })', "only 'in' takes a list"],
    ["t.checkForm({ title: { is: /a/ } })", "RegExp"],
    ["t.checkForm({ price: { gte: true } })", "the field's kind"],
  ]) {
    it(code, () => {
      const errors = withBooks(`books.where(${code})`).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      for (const word of words) expect(errors[0]).to.contain(word);
    });
  }
});

describe("the editor, in checkForm", () => {
  it("offers the keys of the row", () => {
    const names = withBooks("books.where(t.checkForm({ | }))").completions();
    expect(names).to.include.members(["title", "price"]);
  });

  it("offers the operators and modifiers of a form, and nothing else", () => {
    const options = "is in gt gte lt lte nocase numeric nix timeZone".split(" ");
    for (const code of ["books.where(t.checkForm({ price: { | } }))", "t.checkForm({ price: { | } })"]) {
      expect(withBooks(code).completions(), code).to.have.members(options);
    }
  });
});
