import { Temporal } from "@js-temporal/polyfill";
import { expect } from "chai";
import { ASCENDING, compareKeys, keyByType, MAX_ARRAY_DEPTH } from "../../../lib/core/values/order.js";
import * as t from "../../../lib/index.js";

describe("the order of sort keys", () => {
  it("is reversed in a descending sort, between types and between lengths of arrays too", () => {
    const ascending = [1, new Date(0), "a", [], [1], [1, 1]].map((value) => keyByType("test", value));
    for (const direction of [1, -1]) {
      for (let index = 1; index < ascending.length; index++) {
        const outcome = compareKeys(ascending[index], ascending[index - 1], { ...ASCENDING, direction });
        expect(Math.sign(outcome), `at ${index}`).to.equal(direction);
      }
    }
  });

  it("lets each position in an array hold a different kind", () => {
    const day = Temporal.PlainDate.from("2024-01-01");
    const [later, earlier] = [2, 1].map((number) => [day, number]);
    expect(t.order([later, earlier])).to.have.ordered.members([earlier, later]);
  });

  it("takes nested arrays up to the limit, and no deeper", () => {
    let nested = [];
    for (let depth = 0; depth < MAX_ARRAY_DEPTH; depth++) nested = [nested];
    expect(t.order([nested])).to.have.length(1);
    expect(() => t.order([[nested]])).to.throw(RangeError, "nested arrays");
  });
});
