// Runs jest and vitest with the configuration that docs/recipes.md gives for each.
import { expect } from "chai";
import { filesOfPage } from "../support/manual.js";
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
    write(project, { ...filesOfPage("docs/recipes.md"), "one.test.js": TEST, "two.test.js": TEST });
  });

  const jest = (...args) =>
    JSON.parse(run(hostFile(".bin/jest"), ["--runInBand", "--no-watchman", "--json", ...args], project))
      .numPassedTests;

  it("jest needs the realm, for the arrays that Node makes", () => {
    write(project, { "bare.js": 'require("transform/register");' });
    expect(() => jest("--setupFilesAfterEnv", "./bare.js")).to.throw("sum is not a function");
    expect(jest()).to.equal(2);
  });

  it("vitest needs only the import", () => {
    expect(
      JSON.parse(run(hostFile(".bin/vitest"), ["run", "--globals", "--reporter", "json"], project))
        .numPassedTests,
    ).to.equal(2);
  });
});
