// What an import costs in a bundle.
import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";

// The tests hold each size to its `limit`. The limits are loose on purpose: they catch a broken tree-shake, and are
// no reason to write shorter code.
const IMPORTS = [
  { name: "`mapBy` alone", code: 'export { mapBy } from "transform";', target: 2000, limit: 2000 },
  { name: "`orderBy` alone", code: 'export { orderBy } from "transform";', target: 8000, limit: 10_000 },
  { name: "`transform/register`", code: 'import "transform/register";', target: 36_000, limit: 44_000 },
  { name: "everything in `transform`", code: 'export * from "transform";' },
];

/** Bytes, minified and gzipped. */
export function measureSizes() {
  return IMPORTS.map(({ name, code, target, limit }) => {
    const stdin = { contents: code, resolveDir: process.cwd() };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
    return { name, target, limit, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
  });
}
