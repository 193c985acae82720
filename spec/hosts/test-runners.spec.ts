// The set-up that docs/recipes.md gives for each runner, in that runner.
import { expect } from "chai";
import { run } from "../support/run.js";
import { hostFile, projectWith, tarball, write } from "./consumer.js";

const TEST = `
  test("the methods are on every array", async () => {
    expect([1, 2].sum()).toBe(3);
    expect((await new Response("[3, 4]").json()).sum()).toBe(7);
    expect(process.getBuiltinModule("fs").readdirSync(".").where(/^movies/)).toHaveLength(1);
  });`;

describe("under a test runner", () => {
  let project;
  before(() => {
    project = projectWith(tarball());
    write(project, { "one.test.js": TEST, "two.test.js": TEST });
  });

  const jest = (setup) => {
    write(project, { "setup.js": setup });
    const args = ["--runInBand", "--no-watchman", "--json", "--setupFilesAfterEnv", "./setup.js"];
    return JSON.parse(run(hostFile(".bin/jest"), args, project)).numPassedTests;
  };

  it("jest needs the realm, for the arrays that Node makes", () => {
    expect(() => jest('require("transform/register");')).to.throw("sum is not a function");
    expect(
      jest('afterAll(require("transform").install({ realm: structuredClone([]), onConflict: "throw" }));'),
    ).to.equal(2);
  });

  it("vitest needs only the import", () => {
    write(project, {
      "setup.mjs": 'import "transform/register";',
      "vitest.config.mjs": 'export default { test: { globals: true, setupFiles: ["./setup.mjs"] } };',
    });
    expect(
      JSON.parse(run(hostFile(".bin/vitest"), ["run", "--reporter", "json"], project)).numPassedTests,
    ).to.equal(2);
  });
});
