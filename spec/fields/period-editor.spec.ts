import { expect } from "chai";
import { withBooks } from "../support/editor.js";

describe("a mistake in period gets one short error", () => {
  // The code, and two things that the error must show.
  // prettier-ignore
  for (const [code, wrong, advice] of [
    ['books.map(t.period("publihsed", "day"))', "publihsed", '"published"'],
    ['books.mapBy(t.period("publihsed", "day"))', "publihsed", '"published"'],
    ['books.summarizeBy({ day: t.period("publihsed", "day") }, { n: "count" })', "publihsed", "has no field"],
    ['t.query(books).select(t.period("publihsed", "day"))', "publihsed", '"published"'],
    ['books.map(t.fields({ day: t.period("publihsed", "day") }))', "publihsed", "has no field"],
    ['books.mapBy(t.period("tags", "day"))', "string", "Date, ISO text"],
    ['books.summarizeBy({ day: t.period("genre", "day") }, { n: "count" })', "genre", "Date, ISO text"],
    ['t.period((book: { isNew: boolean }) => book.isNew, "day")', "boolean", "Date"],
    ['t.period("published", "days")', "days", '"month"'],
    ['t.period("published", "week", { weekStart: "Sunday" })', "Sunday", '"sunday"'],
    ['t.period("published", "day", { timezone: "UTC" })', "timezone", "timeZone"],
    ['t.periods("2026", "2027", "days")', "days", '"month"'],
  ]) {
    it(code, () => {
      const errors = withBooks(code).errors();
      expect(errors, errors.join("\n")).to.have.length(1);
      expect(errors[0].length, errors[0]).to.be.at.most(500);
      expect(errors[0]).to.contain(wrong).and.contain(advice);
    });
  }
});

describe("the editor completes the arguments of period", () => {
  for (const [code, word] of [
    ['books.map(t.period("|", "day"))', "published"],
    ['books.mapBy(t.period("|", "day"))', "published"],
    ['books.summarizeBy({ day: t.period("|", "day") }, { n: "count" })', "published"],
    ['t.period("published", "|")', "quarter"],
    ['t.period("published", "week", { weekStart: "|" })', "sunday"],
  ]) {
    it(code, () => expect(withBooks(code).completions()).to.include(word));
  }
});
