import { expect } from "chai";
import { runNode } from "./support/run.js";

describe("a bundle", () => {
  it("stays within the size targets", () => {
    const sizes = JSON.parse(
      runNode('import("./bench/size.mjs").then((size) => console.log(JSON.stringify(size.measureSizes())))'),
    );
    const targeted = sizes.filter(({ target }) => target);
    expect(targeted).to.have.length(3);
    for (const { name, bytes, target } of targeted) expect(bytes, name).to.be.within(500, target);
  });
});
