import { expect } from "chai";
import { parseBoolean } from "../../../lib/core/values/booleans.js";

describe("a boolean in text", () => {
  it("is one of six words or its opposite, in any case", () => {
    for (const word of ["true", "Yes", "Y", "t", " ON ", "1"])
      expect(parseBoolean(word), word).to.equal(true);
    for (const word of ["FALSE", "no", "n", "F", "off", "0"])
      expect(parseBoolean(word), word).to.equal(false);
  });

  it("is nothing else", () => {
    for (const word of ["", "2", "1.0", "ja", "yes please"])
      expect(parseBoolean(word), word).to.equal(undefined);
  });
});
