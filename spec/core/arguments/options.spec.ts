import { expect } from "chai";
import { checkOptions } from "../../../lib/core/arguments/options.js";

describe("an object of options", () => {
  const check = (given) => checkOptions("test", given, ["name", "value"]);

  it("may be left out", () => {
    expect(check(undefined)).to.deep.equal({});
    expect(check({ name: "x" })).to.deep.equal({ name: "x" });
  });

  it("may not have an unknown name, or be anything but a plain object", () => {
    expect(() => check({ nmae: "x" })).to.throw(TypeError, 'one of the options name, value, got "nmae"');
    for (const given of [null, "name", ["name"], 0, new Map()]) {
      expect(() => check(given)).to.throw(TypeError, "expected an object of options (name, value)");
    }
  });
});
