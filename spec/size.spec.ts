import { expect } from "chai";
import { buildSync } from "esbuild";
import { ROOT, runNode } from "./support/run.js";

describe("a bundle", () => {
  it("stays within the limits on size", () => {
    const sizes = JSON.parse(
      runNode('import("./bench/size.mjs").then((size) => console.log(JSON.stringify(size.measureSizes())))'),
    );
    const limited = sizes.filter(({ limit }) => limit);
    expect(limited).to.have.length(3);
    for (const { name, bytes, limit } of limited) expect(bytes, name).to.be.within(500, limit);
  });

  it("of query alone holds nothing async", () => {
    const bundleOf = (name) => {
      const stdin = { contents: `export { ${name} } from "transform";`, resolveDir: ROOT };
      return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0]
        .text;
    };
    const asynchronous = /AbortController|new Promise|Promise\.resolve|setTimeout|getReader/;
    expect(bundleOf("query")).not.to.match(asynchronous);
    expect(bundleOf("asyncQuery")).to.match(asynchronous);
  });
});
