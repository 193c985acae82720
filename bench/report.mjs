// Writes the measurements into the docs, between their markers, and the headline into the README.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { format, resolveConfig } from "prettier";
import { chart } from "./chart.mjs";

const PEERS = [
  "lodash",
  "es-toolkit",
  "remeda",
  "radashi",
  "fast-sort",
  "linq",
  "d3-array",
  "arquero",
  "@tidyjs/tidy",
  "ix",
  "streaming-iterables",
  "decimal.js",
];

/** The most that a job in the growth table may take, as a multiple of the time by hand. */
const GROWTH_OVER_HAND = 2;

const versionOf = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")).version;
const times = (ratio) => `${ratio.toFixed(2)}x`;
const duration = (ms) =>
  ms < 1 ? `${Number((ms * 1000).toPrecision(3))} µs` : `${Number(ms.toPrecision(3))} ms`;
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;
const verdict = (isMet) => (isMet ? "met" : "**missed**");
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function machine() {
  const peers = PEERS.map((name) => `${name} ${versionOf(name)}`).join(", ");
  const hardware = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured with Node ${process.version} on ${process.platform}, ${hardware}, against ${peers}.`;
}

function judged({ mean, lowest, results, target }) {
  if (!target) return ["", ""];
  const { floor, overHand } = target;
  const isNearHand = !overHand || results.every(({ ours, byHand }) => ours <= overHand * byHand);
  return [
    `mean ${target.mean}x, none under ${floor}x${overHand ? ` or over ${overHand} times the loop by hand` : ""}`,
    verdict(mean >= target.mean && lowest >= floor && isNearHand),
  ];
}

function summary(groups) {
  return table(
    ["jobs", "geometric mean", "lowest", "target", ""],
    groups.map((group) => [group.name, times(group.mean), times(group.lowest), ...judged(group)]),
  );
}

function growthCells({ name, small, large }) {
  return [
    name,
    duration(small.milliseconds),
    duration(large.milliseconds),
    `${(large.milliseconds / small.milliseconds).toFixed(0)}x`,
    `${small.megabytes.toFixed(0)} MB, then ${large.megabytes.toFixed(0)} MB`,
  ];
}

function besideHand({ large, byHand }) {
  if (!byHand) return "";
  return `${duration(byHand.milliseconds)}, ${verdict(large.milliseconds <= GROWTH_OVER_HAND * byHand.milliseconds)}`;
}

function details({ name, results }) {
  const rows = results.map((job) => [
    job.name,
    duration(job.ours),
    `${job.peer}, ${duration(job.peerTime)}`,
    times(job.ratio),
    job.byHand ? duration(job.byHand) : "",
  ]);
  return table([name, "transform", "fastest other", "ratio", "by hand"], rows);
}

async function fill(path, sections) {
  let text = readFileSync(path, "utf8");
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
    if (!section.test(text)) throw new Error(`${path} has no section "${name}"`);
    text = text.replace(section, () => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`);
  }
  writeFileSync(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}

export async function report({ speed, growth, sizes, types, scope }) {
  writeFileSync("docs/performance.svg", chart(speed));
  await fill("docs/benchmarks.md", { details: speed.map(details).join("\n\n") });
  await fill("docs/performance.md", {
    summary: `${machine()}\n\n${summary(speed)}`,
    growth: table(
      ["methods", "100,000 rows", "1,000,000 rows", "growth", "peak memory", "by hand"],
      growth.inMemory.map((job) => [...growthCells(job), besideHand(job)]),
    ),
    streamed: table(
      ["methods", "500,000 rows", "5,000,000 rows", "growth", "peak memory"],
      growth.streamed.map(growthCells),
    ),
    sizes: table(
      ["import", "size", "target"],
      sizes.map(({ name, bytes, target }) => [
        name,
        kilobytes(bytes),
        target ? `${target / 1000} kB, ${verdict(bytes <= target)}` : "",
      ]),
    ),
    overheads: table(
      ["cost", "time"],
      [
        ["one `withTransform(fn)` scope, in a hot loop", duration(scope)],
        [`type-checking the wide row, TypeScript ${versionOf("typescript")}`, `${types.alone} s`],
        ["the same without `skipLibCheck`, standard library included", `${types.withDeclarations} s`],
      ],
    ),
  });
  await fill("README.md", {
    headline: table(
      ["measure", "result"],
      [
        ...speed.filter(({ target }) => target).map(({ name, mean }) => [name, times(mean)]),
        ...sizes.slice(0, 3).map(({ name, bytes }) => [name, kilobytes(bytes)]),
      ],
    ),
  });
}
