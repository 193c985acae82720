// The plain sort is what the tuned sorts are compared with, so these tests spell out its results.
import { expect } from "chai";
import { plainSort, plainTop } from "../../../lib/core/sort/plain-sort.js";
import { criteriaOf } from "./tables.js";

// prettier-ignore
const rows = [[2, "b", "first"], [null, "a", "second"], [10, "a", "third"], [2, "a", "fourth"], [2, "b", "fifth"]];
const namesOf = (sorted) => sorted.map((row) => row[2]);
const sortedBy = (...comparisons) => namesOf(plainSort(rows, criteriaOf(comparisons)));

describe("the plain sort", () => {
  it("keeps ties in their order and missing keys last, in both directions", () => {
    expect(sortedBy("asc")).to.deep.equal(["first", "fourth", "fifth", "third", "second"]);
    expect(sortedBy("desc")).to.deep.equal(["third", "first", "fourth", "fifth", "second"]);
  });

  it("breaks ties by the later criteria", () => {
    expect(sortedBy("asc", "asc")).to.deep.equal(["fourth", "first", "fifth", "third", "second"]);
  });

  it("sorts by what the function in a comparison returns", () => {
    expect(sortedBy((n) => String(n))).to.deep.equal(["third", "first", "fourth", "fifth", "second"]);
  });

  it("keeps the order if there is no criterion", () => {
    expect(sortedBy()).to.deep.equal(namesOf(rows));
  });

  it("gives the first items of the sort as the top, or all of them if there are fewer", () => {
    const top = (limit) => namesOf(plainTop(rows, criteriaOf(["desc"]), limit));
    expect([top(0), top(2), top(9)]).to.deep.equal([[], ["third", "first"], sortedBy("desc")]);
  });
});
