// Checks that the Timestamp class of the real Firestore package is treated as a date.
import { Timestamp } from "@firebase/firestore";
import { expect } from "chai";
import { checkFields, groupByMap, max, order, uniq, where } from "../../lib/index.js";

describe("a Firestore Timestamp", () => {
  const [early, late, before1970] = [new Timestamp(100, 1), new Timestamp(100, 2), new Timestamp(-5, 5e8)];

  it("is the same value as its instant in any class, to the nanosecond", () => {
    expect(
      uniq([Timestamp.fromMillis(1500), new Date(1500), early, late, new Timestamp(100, 1)]),
    ).to.have.length(3);
    expect(groupByMap([{ at: before1970 }], "at").has(new Date(-4500))).to.equal(true);
  });

  it("sorts with Dates", () => {
    const date = new Date(100_000);
    expect(order([late, date, early, before1970])).to.have.ordered.members([before1970, date, early, late]);
    expect(max([early, late, date])).to.equal(late);
  });

  it("is checked against a Date or ISO text", () => {
    const rows = [{ at: before1970 }, { at: late }];
    for (const is of [new Date(0), "1970-01-01", early])
      expect(where(rows, checkFields("at", { cmp: ">", is }))).to.deep.equal([rows[1]]);
  });
});
