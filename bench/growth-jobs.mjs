// The jobs whose growth is measured.
import * as T from "transform";

/** The text is parsed, so that it is flat, as it is when it comes from a file or a driver. */
export function rowAt(index, count) {
  const id = (index * 7919) % count;
  return { id, name: JSON.parse(`"row ${id}"`), code: JSON.parse(`"c${id % 200}"`), score: Math.sin(index) };
}

const COMPOSITE = "`uniqBy`, composite key";
const RECORDS = "`groupBy`, `mapEachValue`, `filterEach`";

const windows = (window) => (rows) =>
  T.annotate(rows, { total: { sum: "score", window }, best: { max: "score", window } });

const tree = (parentOf) => (rows) => T.flattenTree(T.toTree(rows, "id", parentOf), "children");

const ZONE = { timeZone: "America/New_York" };
const START = Date.UTC(2020, 0, 1);
const MINUTE = 60_000;
const timeOf = (row) => START + row.id * MINUTE;

/** These are given an array. */
export const IN_MEMORY = {
  "plain loop into a `Map`, for scale": (rows) => new Map(rows.map((row) => [row.id, row])),
  "`filterBy`, `mapBy`": (rows) => T.mapBy(T.filterBy(rows, "code", /1/), "score"),
  [COMPOSITE]: (rows) => T.uniqBy(rows, (row) => [row.code, row.id]),
  "`orderBy`, two keys": (rows) => T.orderBy(rows, "code", "asc", "score", "desc"),
  "`orderBy`, distinct text": (rows) => T.orderBy(rows, "name"),
  "`groupByArray`, `groupByMap`": (rows) => [T.groupByArray(rows, "code"), T.groupByMap(rows, "id")],
  "`sumBy`, `maxBy`": (rows) => [T.sumBy(rows, "score"), T.maxBy(rows, "score")],
  [RECORDS]: (rows) => T.filterEach(T.mapEachValue(T.groupBy(rows, "name"), (_, row) => row.id)),
  "`chunk`, `shuffle`, `intersection`": (rows) => [T.chunk(rows, 10), T.intersection(rows, T.shuffle(rows))],
  "query `join`, `distinct`": (rows) =>
    T.query(rows)
      .join(rows, "id", "id", (row) => row.name)
      .distinct()
      .count(),
  "`arrayOf`, `hash`": (rows) => [T.arrayOf(Boolean, rows), T.hash(rows.map((row) => [row.name, row]))],
  "`annotate`, `sum` and `max` over 10 rows": windows(10),
  "`annotate`, `sum` and `max` over 50,000 rows": windows(50_000),
  "`summarizeBy`: `top`, `mode`, `correlation`, exact `sum`": (rows) =>
    T.summarizeBy(rows, "code", {
      top: { top: "score", take: 3 },
      mode: { mode: "id" },
      correlation: { correlation: "score", with: "id" },
      total: { sum: "score", exact: true },
    }),
  "`period`, days in a time zone": (rows) => T.groupByCount(rows, T.period(timeOf, "day", ZONE)),
  "`periods`, as many minutes": (rows) => T.periods(START, START + rows.length * MINUTE, "minute", ZONE),
  "`fillGaps`, every other row missing": (rows) =>
    T.fillGaps(
      T.filterBy(rows, (row) => row.id % 2),
      { id: { every: 1 } },
      { score: 0 },
    ),
  "`pivotBy` into 200 columns, `unpivot`": (rows) =>
    T.unpivot(T.pivotBy(rows, { block: (row) => Math.floor(row.id / 200) }, "code", { sum: "score" }), {
      except: ["block"],
    }),
  "`unnest`, ten members a row": (rows) =>
    T.unnest(
      T.chunk(rows, 10).map((lines, id) => ({ id, lines })),
      "lines",
    ),
  "`keyBy`": (rows) => T.keyBy(rows, "name"),
  "`attachOne`": (rows) => T.attachOne(rows, "next", rows, (row) => row.id + 1, "id"),
  "`attachMany`": (rows) => T.attachMany(rows, "ten", rows, "id", (row) => Math.floor(row.id / 10)),
  "`mergeBy`": (rows) => T.mergeBy(rows, rows.toReversed(), "id"),
  "`changesBy`, with copying the rows": (rows) =>
    T.changesBy(
      rows,
      rows.map((row, index) => ({ ...row, score: index % 10 ? row.score : 0 })),
      "id",
    ),
  "`toTree`, `flattenTree`: one long chain": tree((row) => row.id - 1),
  "`toTree`, `flattenTree`: one wide level": tree(() => 0),
};

export const BY_HAND = {
  [COMPOSITE](rows) {
    const idsByCode = new Map();
    return rows.filter(({ code, id }) => {
      let ids = idsByCode.get(code);
      if (!ids) idsByCode.set(code, (ids = new Set()));
      return !ids.has(id) && ids.add(id);
    });
  },
  [RECORDS](rows) {
    const [byName, ids, kept] = [{}, {}, {}];
    for (const row of rows) byName[row.name] = row;
    for (const name of Object.keys(byName)) ids[name] = byName[name].id;
    for (const name of Object.keys(ids)) if (ids[name]) kept[name] = ids[name];
    return kept;
  },
};

const REPORT = { rows: "count", total: { sum: "score" }, best: { max: "score" } };

/** These are given a function that generates the rows. */
export const STREAMED = {
  "generating the rows, for scale": (rows) => T.query(rows).count(),
  "`summarizeBy`, into 200 groups": (rows) => T.summarizeBy(rows(), "code", REPORT),
  "query `orderBy`, `skip(100)`, `take(20)`": (rows) =>
    T.query(rows).orderBy("score").skip(100).take(20).toArray(),
  "query `unpivot`, `pivotBy` into 400 cells": (rows) =>
    T.query(rows)
      .unpivot(["id", "score"], { name: "column" })
      .pivotBy("code", "column", { sum: "value" })
      .toArray(),
  "query `select(parseFields(…))`, `where(checkForm(…))`": (rows) =>
    T.query(rows)
      .select(T.parseFields({ name: "text", score: "decimal" }))
      .where(T.checkForm({ score: { gte: "0.5" } }))
      .count(),
  "async query `filterBy`, `summarizeBy`": (rows) =>
    T.asyncQuery(async function* () {
      for (const row of rows()) yield row;
    })
      .filterBy("score", (score) => score > 0)
      .summarizeBy("code", REPORT)
      .toArray(),
};
