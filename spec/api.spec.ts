// The public surface is pinned in api/. After a deliberate addition, run `npm run api`.
import { expect } from "chai";
import { readFileSync } from "node:fs";
import { run, runTool } from "./support/run.js";

describe("the public surface", () => {
  it("has the pinned names", () => {
    const pinned = JSON.parse(readFileSync("api/surface.json", "utf8"));
    expect(JSON.parse(run(process.execPath, ["scripts/surface.mjs"]))).to.deep.equal(pinned);
  });

  it("gives each method the signatures and comment of its function", () => {
    expect(run(process.execPath, ["scripts/signatures.mjs", "--check"])).to.equal("in step\n");
  });

  it("has the pinned signatures", () => {
    expect(runTool("api-extractor", ["run", "--config", "api/api-extractor.json"])).to.contain(
      "completed successfully",
    );
  });
});
