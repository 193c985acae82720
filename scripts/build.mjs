// Builds dist/cjs and dist/esm. The declarations exist once, in dist/cjs: if a program reached two copies
// of them, their global augmentations would clash.
import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const { exports, sideEffects } = JSON.parse(readFileSync("package.json", "utf8"));

function compile(...options) {
  const { status } = spawnSync(process.execPath, [tsc, "--noEmit", "false", ...options], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(1);
}

rmSync("dist", { recursive: true, force: true });
compile("--outDir", "dist/cjs", "--declaration");
compile("--outDir", "dist/esm", "--module", "es2022", "--moduleResolution", "bundler", "--noCheck");
copyFileSync("index.d.ts", "dist/cjs/index.d.ts");
writeFileSync("dist/esm/package.json", `${JSON.stringify({ type: "module", sideEffects })}\n`);

for (const entry of Object.values(exports).filter((entry) => entry.import)) {
  const pathTo = (file) => `./${posix.relative(posix.dirname(entry.import.types), file)}`;
  // Through the main entry, a program that imports only another can name our types in its own declarations.
  const main =
    entry === exports["."] ? "" : `import type {} from "${pathTo(exports["."].import.default)}";\n`;
  writeFileSync(entry.import.types, `${main}export * from "${pathTo(entry.require.default)}";\n`);
}
