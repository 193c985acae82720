import { expect } from "chai";
import { naturalKey, textOf } from "../../../lib/core/values/text.js";

describe("textOf", () => {
  it("writes an invalid Date as String does", () => {
    expect(textOf(new Date(NaN))).to.equal("Invalid Date");
  });
});

describe("naturalKey", () => {
  it("ignores leading zeros", () => {
    expect(naturalKey("a007")).to.equal(naturalKey("a7"));
  });

  it("orders runs of digits whose lengths do not fit in one character", () => {
    expect(naturalKey("9".repeat(0xffff)) < naturalKey("1".repeat(0x10000))).to.equal(true);
  });
});
