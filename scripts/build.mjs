// Builds the package: CommonJS in dist/cjs, and ES modules in dist/esm. The type declarations exist only in
// dist/cjs, because the global augmentations of two copies would clash in a program that reached both.
import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { exports, sideEffects } = JSON.parse(readFileSync("package.json", "utf8"));

/** Runs the compiler with these options, and ends the build if it fails. */
function compile(...options) {
  const { status } = spawnSync(process.execPath, [tsc, "--noEmit", "false", ...options], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(1);
}

/** Writes the ESM declaration file of one entry point of package.json. It re-exports the CommonJS declarations. */
function writeEsmDeclarations(entry) {
  const mainEntry = exports["."];
  const pathTo = (file) => `./${posix.relative(posix.dirname(entry.import.types), file)}`;
  // A program may import only `transform/register`. To name the library's types in its own declarations,
  // its compiler must have seen the main entry point too.
  const importOfMain =
    entry === mainEntry ? "" : `import type {} from "${pathTo(mainEntry.import.default)}";\n`;
  writeFileSync(entry.import.types, `${importOfMain}export * from "${pathTo(entry.require.default)}";\n`);
}

rmSync("dist", { recursive: true, force: true });
compile("--outDir", "dist/cjs", "--declaration");
compile("--outDir", "dist/esm", "--module", "es2022", "--moduleResolution", "bundler", "--noCheck");
copyFileSync("index.d.ts", "dist/cjs/index.d.ts");
writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects })}\n`);

for (const entry of Object.values(exports)) {
  if (entry.import) writeEsmDeclarations(entry);
}
