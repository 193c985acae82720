import { expect } from "chai";
import { filter, findBy, flat, withTransform } from "../../lib/index.js";
import { ash, books, moss, orbit, tide } from "../support/books.js";
import { cases } from "../support/forms.js";

const genres = ["scifi", "", "fantasy", "crime"];

// prettier-ignore
cases("filtering", [
  ["truthy items", genres, "where", [], ["scifi", "fantasy", "crime"]],
  ["a function", genres, "grep", [(genre) => genre.length > 5], ["fantasy"]],
  ["a RegExp", genres, "where", [/i$/], ["scifi"]],
  ["a string", genres, "where", ["crime"], ["crime"]],
  ["a record of keys", genres, "where", [{ fantasy: 1, scifi: undefined }], ["scifi", "fantasy"]],
  ["truthy items", genres, "reject", [], [""]],
  ["a function", genres, "reject", [(genre) => genre.length > 0], [""]],
  ["a RegExp", genres, "reject", [/i/], ["", "fantasy"]],
  ["a string", genres, "reject", ["crime"], ["scifi", "", "fantasy"]],
  ["a record of keys", genres, "reject", [{ fantasy: 1, scifi: 1 }], ["", "crime"]],
  ["a hole is undefined", [1, , 2], "reject", [], [undefined]],
  ["a truthy value", books, "filterBy", ["isSoldOut"], [moss]],
  ["a method with an argument", books, "filterBy", [["isIn", "scifi"]], [tide, orbit]],
  ["a method and a function", books, "filterBy", [["priceWithTax", 0.5], (price) => price > 12], [moss, orbit]],
  ["a string", books, "filterBy", ["author.name", "Brandt"], [moss, ash]],
  ["a RegExp", books, "grepBy", ["title", /^The/], [tide, ash]],
  ["a record of keys", books, "filterBy", ["genre", { crime: 1, fantasy: 1 }], [moss, ash]],
  ["explicit undefined is not left out", [{ a: 1 }, {}], "filterBy", ["a", undefined], [{}]],
  ["a truthy value", books, "rejectBy", ["isSoldOut"], [tide, orbit, ash]],
  ["a method with an argument", books, "rejectBy", [["isIn", "scifi"]], [moss, ash]],
  ["a value", books, "rejectBy", ["price", 8], [moss, orbit]],
  ["the first", books, "findBy", ["price", 8], tide],
  ["none", books, "findBy", ["price", "8"], undefined],
  ["only missing items go", [0, "", false, null, , NaN, new Date(NaN)], "compact", [], [0, "", false]],
  ["built in, and a function", [[1, [2]], [], [, 3]], "flat", [], [1, [2], 3]],
]);

describe("filtering", () => {
  it("has the name filter on the function and on List, where a function gets the built-in", () => {
    expect(filter(genres, /^c/)).to.deep.equal(["crime"]);
    const list = withTransform(genres);
    expect(list.filter(/^c/).mapBy("length")).to.deep.equal([5]);
    expect(list.filter()).to.have.length(3);
    expect(list.filter((_, index) => index === 2).mapBy("length")).to.deep.equal([7]);
  });

  it("stops reading at what findBy finds", () => {
    function* numbers() {
      for (let n = 0; ; n++) yield n;
    }
    expect(findBy(numbers(), (n) => n > 2)).to.equal(3);
  });

  it("flattens a list too long to spread", () => {
    expect(flat([Array(500_000).fill(0)])).to.have.length(500_000);
  });
});
