// A library that returns our results must be able to write their types into its own declarations.
// The host tests compile this file with `declaration`, and check that it calls every method.
import "transform/types";
import * as t from "transform";
import { z } from "zod";

export interface Row {
  id: string;
  kind: "a" | "b";
  n: number;
  gap: number | null;
  owner: { name: string };
  tags: string[];
}

export function ofItems<T>(items: T[], other: T[]) {
  return [
    [
      items.where(),
      items.grep(),
      items.reject(),
      items.compact(),
      items.uniq(),
      items.squished(),
      items.repeated(),
    ] as const,
    [items.sum(), items.average(), items.min(), items.max(), items.anyItems(), items.allItems()] as const,
    [
      items.order(),
      items.shuffle(),
      items.pick(1),
      items.roll(1),
      items.rotate(),
      items.sliced(1),
      items.indexes(),
    ] as const,
    [
      items.group(),
      items.groupCount(),
      items.groupArray(),
      items.toHash(),
      t.flat(items),
      t.median(items),
    ] as const,
    [items.intersection(other), items.diff(other), items.mesh(other), t.filter(items)] as const,
    [items.itemsBefore(), items.itemsBeforeIncl(), items.itemsAfter(), items.itemsAfterIncl()] as const,
    [items.chunk(1), items.natatime(1), items.nsect(1), items.bisect(), items.part(Boolean)] as const,
  ] as const;
}

export const byLiteral = <T extends Row>(rows: T[]) =>
  [
    [
      rows.mapBy("id"),
      rows.mapBy("owner.name"),
      rows.mapBy(["id.slice", 1]),
      rows.mapBy(t.field("id")),
    ] as const,
    [
      rows.filterBy("kind", "a"),
      rows.grepBy("n"),
      rows.rejectBy("kind", "a"),
      rows.findBy("kind", "a"),
    ] as const,
    [
      rows.compactBy("gap"),
      rows.uniqBy("id"),
      rows.orderBy("n"),
      rows.sortBy("n"),
      rows.nsortBy("n"),
    ] as const,
    [rows.sumBy("n"), rows.averageBy("n"), rows.medianBy("n"), rows.minBy("n"), rows.maxBy("n")] as const,
    [
      rows.groupBy("kind"),
      rows.groupByCount("kind"),
      rows.groupByArray("kind"),
      rows.groupByMap("kind"),
    ] as const,
    [rows.map(t.fields("id", { name: "owner.name" })), rows.map(t.fields("*", { size: "n" }))] as const,
    rows.summarize({ n: { sum: "n" }, top: { max: "id" }, all: (group) => group }),
    rows.summarize({ best: { top: "n", take: 3 }, usual: { mode: "kind" }, due: { sum: "n", exact: true } }),
    rows.annotate({ link: { correlation: "n", with: "n" }, latest: { carry: "gap" } }),
    rows.summarizeBy(["id", "owner.name"], { n: { sum: "n", pivot: "kind" }, ids: { list: "id" } }),
    [rows.annotate({ n: "count" }), rows.annotateBy("id", { before: { lag: "n" } })] as const,
    rows.joinBy(rows, "outer", "id", "id", (a, b) => [a, b] as const),
  ] as const;

export const byKey = <T extends object, K extends keyof T>(rows: T[], key: K) =>
  [
    [
      rows.mapBy(key),
      rows.filterBy(key),
      rows.compactBy(key),
      rows.sumBy(key),
      rows.map(t.fields(key)),
    ] as const,
    [
      rows.groupBy(key),
      rows.groupByArray(key),
      rows.groupByMap(key),
      t.field(key),
      t.checkFields(key, 1),
    ] as const,
    [
      rows.summarizeBy(key, { top: { max: key }, all: { count: true, pivot: key } }),
      rows.annotateBy(key, { next: { lead: key } }),
      rows.summarize({ best: { top: key, take: 1 }, due: { sum: key, exact: Boolean(key) } }),
      rows.annotate({ usual: { mode: key }, link: { correlation: key, with: key }, latest: { carry: key } }),
    ] as const,
    [
      t.withTransform(rows).groupByArray(key),
      t.withTransform(rows).groupBy(key),
      t.withTransform(rows).bisect(),
    ] as const,
  ] as const;

export const ofRecord = <C extends object>(record: C & Record<string, number>) =>
  [
    [t.mapEach(record, (key, value) => [key, value]), t.mapEachValue(record, (_, value) => value)] as const,
    [
      t.mapEachToArray(record, (_, value) => value),
      t.filterEach(record),
      t.rejectEach(record),
      t.toArray(record),
    ] as const,
  ] as const;

export const ofPairs = <K, V>(map: Map<K, V>, record: Record<string, V>) =>
  [
    t.filterEach(map),
    t.mapEachValue(record, (_, value) => [value]),
    t.withTransform(record).mapEach((key, value) => [key, value]),
  ] as const;

export const queried = <T extends Row>(q: t.Query<T>) =>
  [
    [
      q.select("id"),
      q.mapBy("id"),
      q.selectMany("tags"),
      q.groupBy("kind"),
      q.chunk(2),
      q.orderBy("n").thenBy("id"),
    ] as const,
    [
      q.filterBy("kind", "a"),
      q.compactBy("gap"),
      q.summarizeBy("id", { n: { sum: "n" } }),
      q.summarize({}),
    ] as const,
    [
      q.zip(q),
      q.groupJoin(q, "id", "id", (_, found) => found),
      q.cast(z.string()),
      q.ofType(Boolean),
    ] as const,
    [q.sum("n"), q.min("n"), q.toDictionary("id"), q.firstOrDefault(), q.toIterator()] as const,
    [
      t.asyncQuery(q),
      t.asyncQuery(q).select("id"),
      t.asyncQuery(q).selectMany("tags"),
      t.asyncQuery(q).orderBy("n"),
    ] as const,
    [t.asyncQuery(q).sum("n"), t.asyncQuery(q).groupBy("id").toArray()] as const,
  ] as const;

export const collected = <T, S extends z.ZodType>(items: T[], schema: S) =>
  [
    [
      t.array(items),
      t.immarray(items),
      t.array(items).kv().inflate(),
      t.array(items).validated(schema),
    ] as const,
    [t.arrayOf(schema), t.immarrayOf(schema), t.hashOf(schema), t.immhashOf(schema)] as const,
    [
      t.hash({ items }),
      t.immhash({ items }),
      t.hash({ items }).kvMap((_, value) => value),
      t.hash({ items }).inflate(),
    ] as const,
  ] as const;

export const pivoted = <T extends Row, K extends keyof T>(rows: T[], key: K) =>
  [
    rows.pivotBy("id", "kind", { sum: "n" }),
    rows.pivotBy(["id", "n"], "kind", { first: "gap" }, { columns: ["a", "b"], fill: 0 }),
    rows.pivotBy("id", "kind", { max: "n" }, { columns: ["a"] })[0].a,
    rows.pivotBy(key, key, { max: key }),
    t.array(rows).pivotBy("n", "id", (group) => group),
    t.query(rows).pivotBy("n", "owner.name", "count"),
  ] as const;

export const attached = <T extends Row, U extends Row, K extends keyof T, N extends string>(
  items: T[],
  other: U[],
  key: K,
  name: N,
) =>
  [
    [items.keyBy("id"), items.keyBy("kind", "n"), items.keyBy(key, key)] as const,
    [items.attachOne("match", other, "id"), items.attachMany(name, items, [key, "id"], ["n", key])] as const,
    items.attachOne("match", other, "id").attachMany("all", other, ["id", "kind"]),
    [rows.attachOne("match", other, "id"), rows.attachOne(name, rows, "id")] as const,
    t.withTransform(items).attachMany("all", other, "id"),
    t.query(items).attachOne("match", other, "id"),
    t.asyncQuery(items).attachMany(name, other, key, "id"),
  ] as const;

export const trees = <T extends Row, N extends { below?: N[] }, K extends keyof T>(
  rows: T[],
  nodes: N[],
  key: K,
) =>
  [
    rows.toTree("id", "owner.name"),
    rows.toTree(key, key, { children: "below" }),
    rows.toTree("id", "owner.name").flattenTree("children"),
    nodes.flattenTree("below"),
    nodes.flattenTree((node) => node.below),
  ] as const;

export const gapsFilled = <T extends Row, K extends keyof T>(rows: T[], key: K) =>
  [
    rows.fillGaps({ id: "seen", kind: ["a", "b"] }, { n: 0, gap: null }),
    t.fillGaps(rows, { n: { every: 1 } }, { "*": null }),
    t.array(rows).fillGaps({ [key]: "seen" }),
  ] as const;

declare const rows: Row[];
export const concrete = [
  ofItems(rows, rows),
  ofItems([1n], [2n]),
  byLiteral(rows),
  byKey(rows, "kind"),
  trees(rows, rows.toTree("id", "kind", { children: "below" }), "id"),
  rows.toTree("id", "kind").flattenTree("children"),
  pivoted(rows, "kind"),
  ofRecord({ a: 1 }),
  ofPairs(new Map([[1, "a"]]), { a: "b" }),
  queried(t.query(rows)),
  collected(["1"], z.string().transform(Number)),
  [t.fields("id", { name: "kind" }), t.checkFields("id", 1).or("kind", "a"), t.install(), t.LAST] as const,
] as const;

export const unnested = <T extends Row>(items: T[], q: t.Query<T>) =>
  [
    [items.unnest("tags"), items.unnest("tags", { keepEmpty: true }), q.unnest("tags")] as const,
    [items.unpivot(["n", "gap"]), items.unpivot({ except: ["id"] }, { name: "key" })] as const,
    [q.unpivot(["n"]), t.asyncQuery(q).unpivot(["n"]), t.withTransform(items).unnest("tags")] as const,
    items.unnest("tags").map((row) => row.tags),
    items.unpivot(["n", "gap"]).map((row) => [row.name, row.value] as const),
  ] as const;

export const unnestedByKey = <T extends object, K extends keyof T>(items: T[], key: K) =>
  [items.unnest(key), items.unpivot([key]), items.unpivot({ except: [key] })] as const;

export const unnestedMembers = <Id, Member>(items: { id: Id; list: Member[] }[]) =>
  [items.unnest("list"), items.unpivot(["id"]), items.unpivot({ except: ["id"] })] as const;

export const unnestedByOptions = <N extends string, Keep extends boolean>(name: N, keepEmpty: Keep) =>
  [rows.unpivot(["n"], { name }), rows.unnest("tags", { keepEmpty })] as const;

export const unnestedFields = <K extends "n" | "gap" | "tags">(key: K) =>
  [rows.unpivot([key]), rows.unnest(key)] as const;

declare const openRows: ({ day: string } & Record<string, number[]>)[];
export const concreteUnnested = [
  unnested(rows, t.query(rows)),
  unnestedByKey(rows, "tags"),
  [openRows.unnest("paid"), openRows.unpivot(["paid"]), openRows.unpivot({ except: ["day"] })] as const,
] as const;

export const concreteAttached = attached(rows, rows, "kind", "found");

export const twoLists = (rows: Row[], notes: { id: string; text: string }[]) =>
  [
    [rows.mergeBy(rows, "id"), rows.mergeBy(notes, "left", "id"), t.mergeBy(rows, notes, ["id"])] as const,
    [rows.changesBy(notes, "id"), t.array(rows).changesBy(rows, "id", { ignore: ["n"] })] as const,
    rows.changesBy(notes, "id").changed,
  ] as const;

export const twoGenericLists = <T extends Row, U extends { id: string }>(
  rows: T[],
  others: U[],
  parts: Pick<T, "id" | "n">[],
) =>
  [
    [rows.mergeBy(rows, "id"), rows.mergeBy(parts, "left", "id"), rows.mergeBy(parts, "id")] as const,
    [rows.mergeBy(others, "id"), t.array(rows).mergeBy([{ id: "a", rank: 1 }], "inner", "id")] as const,
    [rows.changesBy(others, "id"), t.array(rows).changesBy(rows, "id", { fields: ["n"] })] as const,
    [rows.changesBy(others, "id").changed, t.array(rows).changesBy(rows, "id").changed] as const,
  ] as const;

export const byPeriod = <T extends { at: Date; paidAt?: string }, K extends keyof T>(rows: T[], key: K) =>
  [
    rows.summarizeBy({ day: t.period("at", "day"), paid: t.period("paidAt", "week") }, { n: "count" }),
    [rows.map(t.period("at", "day")), rows.mapBy(t.period("paidAt", "day"))] as const,
    [rows.groupByCount(t.period("at", "day")), rows.map(t.fields({ day: t.period("at", "day") }))] as const,
    [t.period(key, "day"), rows.mapBy(t.period(key, "day")), t.period((row: T) => row.at, "day")] as const,
  ] as const;

export const byTime = <V extends Date | null>(read: (id: string) => V) => t.period(read, "day");

export const ofPeriods = [
  t.period("at", "day"),
  t.period((row: { at?: Date }) => row.at, "hour", { step: 6 }),
  t.fields({ day: t.period("at", "day") }),
  [{ at: new Date() as Date | null }].map(t.period("at", "day")),
  t.periods("2026", "2027", "month"),
  byPeriod([{ at: new Date() }], "at"),
] as const;

declare const rowsWithGaps: ({ day: string } & Record<string, number>)[];
export const concreteGaps = [
  gapsFilled(rows, "kind"),
  rows.fillGaps({ id: { every: "day" } }, { tags: [] }),
  rowsWithGaps.fillGaps({ day: ["2026-03-01"] }, { "*": 0, paid: null }),
] as const;

export const parseAll = <const C extends t.Columns>(rows: object[], columns: C) =>
  [t.parseFields(columns), rows.map(t.parseFields(columns)), rows.mapBy(t.parseFields(columns))] as const;

export function parseWith<V>(convert: (cell: string) => V) {
  return t.parseFields({ value: convert, id: { as: convert, required: true } });
}

export const ofCells = [
  t.parseFields({ id: { as: "text", required: true }, at: "instant", size: (cell) => cell.length }),
  parseAll([], { price: "decimal" }),
  parseWith(BigInt),
] as const;

export const byForm = <T extends { id: string }, K extends keyof T & string>(rows: T[], key: K, min: T[K]) =>
  [
    t.checkForm({ id: { in: ["a"], gte: min } }),
    t.checkForm({ [key]: { is: min } }).or(key, { gte: min }),
    rows.where(t.checkForm({ id: { is: min } })),
  ] as const;

export const ofChecks = <C extends Record<"id", { is: string }>>(checks: C) => t.checkForm(checks);

export const ofForms = [
  t.checkForm({ id: { gte: "1" }, kind: { in: ["a"] } }).not(),
  t.checkFields("id", { gte: 1, lt: 5 }),
  byForm([{ id: "a" }], "id", "b"),
] as const;

export const withoutFields = <T extends Row, K extends keyof T>(rows: T[], key: K, names: string[]) =>
  [
    [rows.map(t.dropFields("id")), rows.mapBy(t.dropFields("id", "n")), t.dropFields("id")(rows[0])] as const,
    [rows.map(t.dropFields(key)), rows.map(t.dropFields(...names)), t.dropFields(key)] as const,
    [
      t.query(rows).select(t.dropFields("id")),
      rows.summarize({ all: { list: t.dropFields("id") } }),
    ] as const,
  ] as const;

export const searched = <T extends Row, K extends keyof T>(rows: T[], key: K, text: string) =>
  [
    rows.where(t.searchFields(text, "id", key, (row) => row.tags)),
    [
      t.searchFields(text, key).and("kind", "a"),
      t.searchFields(text, "id", (row: T) => row.tags).not(),
    ] as const,
  ] as const;

export const ofSearches = [
  t.dropFields("id", "n"),
  t.searchFields("a", "id", "owner.name"),
  t.searchFields("a", (row: Row) => row.tags).not(),
  withoutFields([] as Row[], "kind", []),
  searched([] as Row[], "kind", "a"),
] as const;

// The rows in the middle of these chains have known fields, but some of the fields' types are still generic.
export const chained = <T extends Row & { at: Date }>(items: T[]) => {
  const days = items.summarizeBy(
    { day: t.period("at", "day"), id: "id" },
    { n: "count", tags: { first: "tags" }, best: { top: "n", take: 1 } },
  );
  return [
    days.fillGaps({ day: t.periods("2026", "2026", "day") }, { n: 0 }),
    days.fillGaps({ day: { every: "day" }, id: "seen" }, { "*": null }),
    days.pivotBy("day", "id", { sum: "n" }),
    [days.unpivot(["n", "id"]), days.unnest("tags"), days.keyBy("day")] as const,
    [days.attachOne("row", items, "id"), days.attachMany("rows", items, "id")] as const,
    [days.mergeBy(days, "id"), days.changesBy(days, "id"), days.toTree("id", "id")] as const,
    [days.flattenTree(() => days), days.map(t.dropFields("n"))] as const,
    days.annotate({ last: { carry: "id" } }).orderBy("n"),
    [days.orderBy("day"), days.mapBy("day"), items.attachOne("day", days, "id").uniqBy("id")] as const,
  ] as const;
};
