// Time and memory at ten times the rows. Run with a family and a row count, it measures that one case.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as T from "transform";

const FAMILIES = {
  "plain loop into a `Map`, for scale": (rows) => new Map(rows.map((row) => [row.id, row])),
  "`filterBy`, `mapBy`": (rows) => T.mapBy(T.filterBy(rows, "code", /1/), "score"),
  "`uniqBy`, composite key": (rows) => T.uniqBy(rows, (row) => [row.code, row.id]),
  "`orderBy`, two keys": (rows) => T.orderBy(rows, "code", "asc", "score", "desc"),
  "`orderBy`, distinct text": (rows) => T.orderBy(rows, "name"),
  "`groupByArray`, `groupByMap`": (rows) => [T.groupByArray(rows, "code"), T.groupByMap(rows, "id")],
  "`sumBy`, `maxBy`": (rows) => [T.sumBy(rows, "score"), T.maxBy(rows, "score")],
  "`mapEachValue`, `filterEach`": (rows) =>
    T.filterEach(T.mapEachValue(T.groupBy(rows, "name"), (_, row) => row.id)),
  "`chunk`, `shuffle`, `intersection`": (rows) => [T.chunk(rows, 10), T.intersection(rows, T.shuffle(rows))],
  "query `join`, `distinct`": (rows) =>
    T.query(rows)
      .join(rows, "id", "id", (row) => row.name)
      .distinct()
      .count(),
  "`arrayOf`, `hash`": (rows) => [T.arrayOf(Boolean, rows), T.hash(rows.map((row) => [row.name, row]))],
};

function measureHere(family, count) {
  const rows = Array.from({ length: count }, (_, index) => {
    const id = (index * 7919) % count;
    return {
      id,
      name: JSON.parse(`"row ${id}"`),
      code: JSON.parse(`"c${id % 200}"`),
      score: Math.sin(index),
    };
  });
  const times = [0, 1, 2].map(() => {
    globalThis.gc();
    const start = performance.now();
    FAMILIES[family](rows);
    return performance.now() - start;
  });
  return { milliseconds: Math.min(...times), megabytes: process.resourceUsage().maxRSS / 1024 };
}

const thisFile = fileURLToPath(import.meta.url);

/** Each case gets a process of its own, with a heap of 1 GiB. */
export function measureGrowth() {
  const measure = (family, count) =>
    JSON.parse(
      execFileSync(process.execPath, [
        "--max-old-space-size=1024",
        "--expose-gc",
        thisFile,
        family,
        String(count),
      ]),
    );
  return Object.keys(FAMILIES).map((name) => ({
    name,
    small: measure(name, 100_000),
    large: measure(name, 1_000_000),
  }));
}

if (process.argv[1] === thisFile)
  console.log(JSON.stringify(measureHere(process.argv[2], Number(process.argv[3]))));
