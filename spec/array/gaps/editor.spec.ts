import { expect } from "chai";
import { withBooks } from "../../support/editor.js";

describe("a common mistake with fillGaps gets one short error", () => {
  // The code, the wrong word, and what would do.
  // prettier-ignore
  for (const [code, wrong, right] of [
    ['books.fillGaps({ gnere: "seen" })', "gnere", '"genre"'],
    ['t.fillGaps(books, { genre: "seen", prise: [1] })', "prise", '"price"'],
    ['t.fillGaps(books, { genre: "seen" }, { prise: 0 })', "prise", '"price"'],
    ['books.fillGaps({ genre: "seen" }, { price: 0, ratng: null })', "ratng", '"rating"'],
    ['books.fillGaps({ genre: "seen" }, { genre: "scifi" })', "scifi", "a name that no axis has"],
    ['books.fillGaps({ genre: "sen" })', "sen", '"seen"'],
    ['books.fillGaps({ published: ["2026-03-01"] })', "2026-03-01", '"expected a list of": Date'],
    ['books.fillGaps({ published: { every: "day" } })', "Date", "period"],
    ['books.fillGaps({ title: { every: "days" } })', "days", '"day"'],
    ['books.fillGaps({ title: { every: "hour", stp: 2 } })', "stp", '"step"'],
    ['const axes = { genre: "seen" }; books.fillGaps(axes)', "string", "as const"],
  ]) {
    it(code, () => {
      const errors = withBooks(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(right);
    });
  }
});

describe("the editor completes the arguments of fillGaps", () => {
  for (const [code, offered] of [
    ["books.fillGaps({ | })", "genre"],
    ['t.fillGaps(books, { genre: "seen", | })', "price"],
    ['books.fillGaps({ genre: "seen" }, { | })', "price"],
    ['books.fillGaps({ genre: "|" })', "seen"],
    ['books.fillGaps({ title: { every: "|" } })', "week"],
  ]) {
    it(code, () => expect(withBooks(code).completions()).to.include(offered));
  }
});
