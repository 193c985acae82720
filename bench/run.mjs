// `npm run bench` measures everything and rewrites the figures in the docs.
// `npm run bench -- uniqBy` times the jobs that match, and writes nothing.
import { measureGrowth } from "./growth.mjs";
import { measureScope, measureTypes } from "./overheads.mjs";
import { report } from "./report.mjs";
import { measureSizes } from "./size.mjs";
import { measureSpeed } from "./speed.mjs";

const only = process.argv[2];
const speed = await measureSpeed(new RegExp(only ?? ""));

if (only === undefined) {
  await report({
    speed,
    growth: measureGrowth(),
    sizes: measureSizes(),
    types: measureTypes(),
    scope: measureScope(),
  });
  console.log("Wrote docs/performance.md, docs/benchmarks.md, their chart, and the headline in README.md.");
}
