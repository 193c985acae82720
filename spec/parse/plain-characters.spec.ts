import { expect } from "chai";
import { withPlainCharacters } from "../../lib/parse/plain-characters.js";

describe("the characters of a number or a date", () => {
  it("lose their marks of direction, and the spaces around them", () => {
    expect(withPlainCharacters("\u200f \u200e-12.50\u00a0\u200f₪ ")).to.equal("-12.50\u00a0₪");
  });

  it("become ASCII if they are full-width", () => {
    expect(withPlainCharacters("！＄１，２３４．５～")).to.equal("!$1,234.5~");
  });
});
