import { expect } from "chai";
import { compareFields, toBoundTest } from "../../../lib/core/values/relation.js";
import { Decimal as Money } from "../../support/books.js";

describe("a comparison of two fields", () => {
  const cyclic = () => {
    const array = [];
    array.push(array);
    return array;
  };

  // The outcome is -1 if the first is less, and NaN if the two have no common ground.
  // prettier-ignore
  for (const [rule, a, b, basis, outcome] of [
    ["puts a missing member of an array last", [1], [null], undefined, -1],
    ["puts the shorter of two otherwise equal arrays first", [1], [1, 0], undefined, -1],
    ["does not convert the members of arrays", [1], ["2"], undefined, NaN],
    ["gives up on arrays that contain themselves", cyclic(), cyclic(), undefined, NaN],
    ["reads numeric text from valueOf as an exact amount", new Money("0.1"), new Money("0.10000000000000000001"), undefined, -1],
    ["does not round that amount to meet a number", 0.1, new Money("0.10000000000000000001"), undefined, -1],
    ["compares only numbers under numeric", "a", "b", "numeric", NaN],
    ["compares numbers as text under string", 10, 9, "string", -1],
  ]) {
    it(rule, () => {
      expect(Math.sign(compareFields(a, b, basis, false))).to.deep.equal(outcome);
      expect(Math.sign(compareFields(b, a, basis, false))).to.deep.equal(-outcome);
    });
  }
});

describe("a bound", () => {
  it("that is infinite equals itself", () => {
    expect([Infinity, -Infinity, 1].filter(toBoundTest("test", "==", Infinity))).to.deep.equal([Infinity]);
  });

  it("is refused if nothing can be compared with it", () => {
    for (const [bound, basis] of [[{}], [Symbol("s")], [() => 1], [{}, "string"]]) {
      expect(() => toBoundTest("test", "==", bound, basis)).to.throw(TypeError, "a value to compare with");
    }
  });
});
