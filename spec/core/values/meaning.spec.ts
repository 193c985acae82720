// Objects that look a little like a known kind, and objects that are known only through valueOf.
import { Temporal } from "@js-temporal/polyfill";
import { expect } from "chai";
import Decimal from "decimal.js";
import { nearestNumber } from "../../../lib/core/values/amount.js";
import { meaningOf, primitiveOf } from "../../../lib/core/values/meaning.js";
import { toNumber } from "../../../lib/core/values/numbers.js";
import { Decimal as Money } from "../../support/books.js";

describe("meaningOf", () => {
  it("does not take every object with toExponential for a decimal", () => {
    expect(meaningOf(new Number(5))).to.equal(undefined);
  });

  it("does not take an instance for a Binary unless it holds bytes", () => {
    class Tagged {
      _bsontype = "Binary";
    }
    expect(meaningOf(new Tagged())).to.equal(undefined);
  });
});

describe("primitiveOf", () => {
  it("does not call Temporal's valueOf, which throws", () => {
    const duration = Temporal.Duration.from("PT1H");
    expect(primitiveOf(duration)).to.equal(duration);
  });
});

describe("toNumber", () => {
  it("reads a long decimal, and the result of valueOf", () => {
    expect(nearestNumber(toNumber(new Decimal("0.10000000000000000001")))).to.equal(0.1);
    expect([new Money("1.50"), new Number(2)].map(toNumber)).to.deep.equal([1.5, 2]);
  });

  it("finds no amount in a calendar value", () => {
    expect(toNumber(Temporal.PlainDate.from("2024-01-01"))).to.equal(undefined);
  });
});
