// ESLint finds circles of imports that run, and ignores imports of types. This test counts both.
import { expect } from "chai";
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const FOLDER = "lib/collections";

/** The files of the same folder that a file imports or re-exports, types included. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(`${FOLDER}/${file}`, "utf8"));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith("./"))
    .map(({ fileName }) => fileName.slice("./".length).replace(/\.js$/, ".ts"));
}

function leadsBackToItself(file) {
  const reached = new Set(importsOf(file));
  for (const next of reached) for (const imported of importsOf(next)) reached.add(imported);
  return reached.has(file);
}

describe("the imports of lib/collections", () => {
  it("form a circle only among the files that declare List and Hash", () => {
    const files = readdirSync(FOLDER).filter((name) => name.endsWith(".ts"));
    expect(files.filter(leadsBackToItself)).to.have.members([
      "base-classes.ts",
      "classes.ts",
      "hash-core.ts",
      "list-core.ts",
    ]);
  });
});
