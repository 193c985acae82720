// Checks the packed library's type declarations with each supported version of TypeScript.
import { expect } from "chai";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "../support/run.js";
import { hostFile, projectWith, tarball, write } from "./consumer.js";

const COMPILERS = {
  "5.4": hostFile("typescript-5.4/bin/tsc"),
  "6": join(ROOT, "node_modules/typescript/bin/tsc"),
  "7": hostFile("typescript-7/bin/tsc"),
};

/** The packages that the type tests import. */
const IMPORTED = ["@js-temporal", "@types", "bson", "dayjs", "decimal.js", "expect-type", "mongoose", "zod"];

/** A module that uses the global methods without importing the main entry point. */
const GLOBALS_ONLY = `
  import "transform/register";
  export const ids = <T extends { id: string }>(rows: T[]) => [rows.mapBy("id"), rows.groupByArray("id")] as const;`;

describe("the declarations in the packed library", () => {
  let project;

  before(() => {
    project = projectWith(tarball());
    cpSync(join(ROOT, "spec/types"), join(project, "types"), { recursive: true });
    for (const name of IMPORTED)
      symlinkSync(join(ROOT, "node_modules", name), join(project, "node_modules", name));
    const compilerOptions = {
      strict: true,
      target: "es2022",
      module: "node16",
      types: [],
      declaration: true,
      outDir: "out",
    };
    const sources = {
      exported: readFileSync(join(project, "types/exported.ts"), "utf8"),
      globals: GLOBALS_ONLY,
    };
    const files = Object.fromEntries(
      Object.entries(sources).flatMap(([name, text]) => [
        [`${name}.cts`, text],
        [`${name}.mts`, text],
      ]),
    );
    write(project, { ...files, "tsconfig.json": { compilerOptions, files: Object.keys(files) } });
  });

  for (const [version, compiler] of Object.entries(COMPILERS)) {
    const tsc = (...args) => run(process.execPath, [compiler, ...args], project);

    it(`pass the type tests on TypeScript ${version}`, () => {
      expect(tsc("--version")).to.contain(`Version ${version}.`);
      expect(tsc("-p", "types")).to.equal("");
      expect(tsc("-p", "types/models")).to.equal("");
    });

    it(`can be named in a library's declarations on TypeScript ${version}`, () => {
      expect(tsc("-p", ".")).to.equal("");
      const emitted = ["exported", "globals"].flatMap((name) => [`out/${name}.d.cts`, `out/${name}.d.mts`]);
      for (const file of emitted) expect(readFileSync(join(project, file), "utf8")).not.to.match(/\bany\b/);
      write(project, {
        "emitted.json": { extends: "./tsconfig.json", compilerOptions: { outDir: "again" }, files: emitted },
      });
      expect(tsc("-p", "emitted.json")).to.equal("");
    });
  }
});
