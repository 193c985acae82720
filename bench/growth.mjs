// Time and memory at ten times the rows. Run with a family, a row count and a contender, it measures that one case.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { BY_HAND, IN_MEMORY, rowAt, STREAMED } from "./growth-jobs.mjs";

function* generate(count) {
  for (let index = 0; index < count; index++) yield rowAt(index, count);
}

async function measureHere(family, count, contender) {
  const run = contender === "byHand" ? BY_HAND[family] : (IN_MEMORY[family] ?? STREAMED[family]);
  const rows = family in STREAMED ? () => generate(count) : [...generate(count)];
  const times = [];
  for (let round = 0; round < 3; round++) {
    globalThis.gc();
    const start = performance.now();
    await run(rows);
    times.push(performance.now() - start);
  }
  return { milliseconds: Math.min(...times), megabytes: process.resourceUsage().maxRSS / 1024 };
}

const thisFile = fileURLToPath(import.meta.url);

/** Each case gets a process of its own, whose heap is limited to this many megabytes. */
function measure(heap, ...args) {
  const flags = [`--max-old-space-size=${heap}`, "--expose-gc"];
  return JSON.parse(execFileSync(process.execPath, [...flags, thisFile, ...args.map(String)]));
}

export function measureGrowth() {
  return {
    inMemory: Object.keys(IN_MEMORY).map((name) => ({
      name,
      small: measure(1024, name, 100_000),
      large: measure(1024, name, 1_000_000),
      byHand: name in BY_HAND ? measure(1024, name, 1_000_000, "byHand") : undefined,
    })),
    streamed: Object.keys(STREAMED).map((name) => ({
      name,
      small: measure(64, name, 500_000),
      large: measure(64, name, 5_000_000),
    })),
  };
}

if (process.argv[1] === thisFile) {
  const [family, count, contender] = process.argv.slice(2);
  console.log(JSON.stringify(await measureHere(family, Number(count), contender)));
}
