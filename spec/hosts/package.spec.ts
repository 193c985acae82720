// Checks the published package: what it contains, how it installs, and how it and its types load.
import { expect } from "chai";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { brokenLinksIn } from "../support/manual.js";
import { ROOT, run, runTool } from "../support/run.js";
import { expectedJob, hostFile, newFolder, projectWith, tarball, write } from "./consumer.js";

const PROGRAM = `
  import "transform/register";
  import "transform/register/object";
  import "transform/types";
  import "transform/types/object";
  import { array, type List } from "transform";
  const list: List<number> = array([2, 1]);
  const total: number = [{ n: 1 }].sumBy("n") + list.sum() + ({ a: 1 }).mapEachValue((_, n) => n).a;
  // @ts-expect-error a misspelt key
  [{ n: 1 }].uniqBy("m");
  console.log(total);
  export {};`;

describe("the package", () => {
  let project;
  before(() => (project = projectWith(tarball())));

  it("is clean for publint and attw, and has no dependency", () => {
    expect(runTool("publint", ["--strict", tarball()])).to.contain("All good");
    expect(runTool("attw", [tarball()])).to.contain("No problems found");
    const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
    expect(Object.keys(packages)).to.deep.equal(["", "node_modules/transform"]);
  });

  it("holds all that its manual links to", () => {
    const copy = newFolder();
    cpSync(join(project, "node_modules/transform"), copy, { recursive: true });
    expect(brokenLinksIn(copy)).to.deep.equal([]);
    rmSync(join(copy, "docs/recipes.md"));
    expect(brokenLinksIn(copy)).to.include("README.md: docs/recipes.md");
  });

  it("installs from a git URL", () => {
    const repository = newFolder();
    const filter = (path) => ![".git", "node_modules", "dist"].includes(basename(path));
    cpSync(ROOT, repository, { recursive: true, filter });
    const git = (...args) =>
      run("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", ...args], repository);
    git("init");
    git("add", ".");
    git("commit", "--message", "Snapshot");
    const output = run(process.execPath, ["main.mjs"], projectWith(`git+file://${repository}`));
    expect(JSON.parse(output)).to.deep.equal(expectedJob());
  });

  it("loads as ESM beside CommonJS, with no conflict", () => {
    write(project, {
      "both.cjs": `
        console.warn = console.log;
        require("transform/register");
        import("transform/register").then(() => import("transform")).then((esm) => {
          esm.install({ onConflict: "throw" })();
          console.log(esm.List === require("transform").List, esm.LAST === require("transform").LAST, [1].sum());
        });`,
    });
    expect(run(process.execPath, ["both.cjs"], project)).to.equal("false true 1\n");
  });

  for (const [resolution, module, files] of [
    ["node10", "commonjs", ["program.ts"]],
    ["node16", "node16", ["program.cts", "program.mts"]],
    ["bundler", "esnext", ["program.ts"]],
  ]) {
    it(`has its types under the ${resolution} resolution`, () => {
      write(project, Object.fromEntries(files.map((name) => [name, PROGRAM])));
      const options = [
        "--strict",
        "--noEmit",
        "--target",
        "es2022",
        "--module",
        module,
        "--moduleResolution",
        resolution,
      ];
      expect(
        run(process.execPath, [hostFile("typescript-5.4/bin/tsc"), ...options, ...files], project),
      ).to.equal("");
    });
  }

  it("runs under ts-node without --files", () => {
    write(project, {
      "program.ts": PROGRAM,
      "ts-node.json": { compilerOptions: { strict: true, module: "node16" } },
    });
    expect(runTool("ts-node", ["--project", "ts-node.json", "program.ts"], project)).to.equal("5\n");
  });

  it("runs under ts-node from its source too", () => {
    expect(runTool("ts-node", ["--print", "--eval", 'import "./register"; [1, 2].sum()'])).to.equal("3\n");
  });
});
