// Writes lib/methods/signatures.ts: the signatures and doc comment of each method, from those of its function.
// A mapped type cannot do this, because it would lose the overloads, their type parameters and the comments.
// With --check the script writes nothing, and fails if the file is out of date. The work is done in signatures/.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { generateSignatures, TARGET } from "./signatures/generate.mjs";
import { SignatureError } from "./signatures/signature-error.mjs";

/** Returns the text of every hand-written file in lib/, by path. */
function readLibrary() {
  const paths = readdirSync("lib", { recursive: true })
    .map((name) => `lib/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && path !== TARGET);
  return new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));
}

async function main() {
  const code = generateSignatures(readLibrary());
  const text = await format(code, { ...(await resolveConfig(TARGET)), filepath: TARGET });

  if (!process.argv.includes("--check")) {
    writeFileSync(TARGET, text);
  } else if (existsSync(TARGET) && readFileSync(TARGET, "utf8") === text) {
    console.log("in step");
  } else {
    console.error(`${TARGET} is out of date: run "npm run api".`);
    process.exitCode = 1;
  }
}

try {
  await main();
} catch (error) {
  if (!(error instanceof SignatureError)) throw error;
  // The fault is in the library's source, so a stack trace of this script would not help.
  console.error(error.message);
  process.exitCode = 1;
}
