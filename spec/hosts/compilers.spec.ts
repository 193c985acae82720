import { expect } from "chai";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "../support/run.js";
import { hostFile, projectWith, tarball, write } from "./consumer.js";

const COMPILERS = {
  "5.4": hostFile("typescript-5.4/bin/tsc"),
  "6": join(ROOT, "node_modules/typescript/bin/tsc"),
  "7": hostFile("typescript-7/bin/tsc"),
};

// A library that returns our results must be able to write their types into its own declarations.
const LIBRARY = `
  import * as t from "transform";
  const rows = [{ id: 1, kind: "a" }];
  export const results = [
    t.field("id"), t.fields("id", { name: "kind" }), t.checkFields("id", 1).or("kind", "a"),
    t.query(rows).groupBy("kind").orderBy("key"), t.immarray(rows), t.immhash({ a: 1 }), t.anyItems([1]), t.sum([1n]),
    t.withTransform(rows).groupByArray("kind"), t.withTransform(rows).groupByMap("id"), t.withTransform(rows).bisect(),
  ] as const;
  export const generic = <T extends { id: number }>(items: T[]) => t.orderBy(t.filterBy(items, "id", 1), "id");`;

describe("the declarations in the packed library", () => {
  let project;

  before(() => {
    project = projectWith(tarball());
    cpSync(join(ROOT, "spec/types"), join(project, "types"), { recursive: true });
    symlinkSync(join(ROOT, "node_modules/zod"), join(project, "node_modules/zod"));
    const compilerOptions = {
      strict: true,
      target: "es2022",
      module: "node16",
      types: [],
      declaration: true,
      outDir: "out",
    };
    write(project, { "library.ts": LIBRARY, "tsconfig.json": { compilerOptions, files: ["library.ts"] } });
  });

  for (const [version, compiler] of Object.entries(COMPILERS)) {
    const tsc = (...args) => run(process.execPath, [compiler, ...args], project);

    it(`pass the type tests on TypeScript ${version}`, () => {
      expect(tsc("--version")).to.contain(`Version ${version}.`);
      expect(tsc("-p", "types")).to.equal("");
    });

    it(`can be named in a library's declarations on TypeScript ${version}`, () => {
      expect(tsc("-p", ".")).to.equal("");
    });
  }
});
