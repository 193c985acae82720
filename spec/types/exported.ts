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

declare const rows: Row[];
export const concrete = [
  ofItems(rows, rows),
  ofItems([1n], [2n]),
  byLiteral(rows),
  byKey(rows, "kind"),
  ofRecord({ a: 1 }),
  ofPairs(new Map([[1, "a"]]), { a: "b" }),
  queried(t.query(rows)),
  collected(["1"], z.string().transform(Number)),
  [t.fields("id", { name: "kind" }), t.checkFields("id", 1).or("kind", "a"), t.install(), t.LAST] as const,
] as const;
