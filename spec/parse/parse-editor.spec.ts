import { expect } from "chai";
import { withBooks } from "../support/editor.js";

describe("a mistake in parseFields gets one short error", () => {
  // The arguments, and what the error must mention.
  for (const [args, ...words] of [
    ['{ price: "nubmer" }', "nubmer", '"number"'],
    ['{ price: { as: "decmal" } }', "decmal", '"decimal"'],
    ['{ id: "text", size: (cell) => cell.length, price: "float" }', "float", '"decimal"'],
    ['{ price: { as: "number", requierd: true } }', "requierd", "ColumnOptions"],
    ['{ price: { from: "Price" } }', "'as' is missing"],
    ['{ price: "number" }, { decimalMarks: "," }', "decimalMarks", "'decimalMark'"],
    ['{ day: "date" }, { dateOrder: "ymd" }', "ymd", '"dmy"'],
  ]) {
    it(args, () => {
      const errors = withBooks(`t.parseFields(${args})`).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(400);
      for (const word of words) expect(errors[0]).to.contain(word);
    });
  }
});

describe("the editor, in parseFields", () => {
  const KINDS = ["text", "number", "decimal", "boolean", "date", "instant"];
  for (const [code, offered] of [
    ['t.parseFields({ price: "|" })', KINDS],
    ['t.parseFields({ price: { as: "|" } })', KINDS],
    ['t.parseFields({ price: { as: "number", | } })', ["from", "required"]],
    [
      't.parseFields({ day: "date" }, { | })',
      ["decimalMark", "dateOrder", "timeZone", "missing", "allowAbsent"],
    ],
    ['t.parseFields({ day: "date" }, { dateOrder: "|" })', ["dmy", "mdy"]],
    ['t.parseFields({ day: "date", price: "number" })({}).|', ["day", "price"]],
  ] as const) {
    it(`completes ${code}`, () => {
      expect(withBooks(code).completions()).to.have.members(offered);
    });
  }
});
