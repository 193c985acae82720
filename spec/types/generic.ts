// Application code that is generic in its rows or keys. Results can be used inside, and are exact at the call.
import "transform/types";
import {
  type Accessor,
  asyncQuery,
  checkFields,
  type Comparison,
  field,
  fields,
  mapBy,
  orderBy,
  type Predicate,
  query,
} from "transform";
import { type Book, books, type Circle, exactly, type Square } from "./rows.js";

export const ids = <T extends { id: string }>(rows: T[]) => rows.mapBy("id");
export const byId = <T extends { id: string }>(rows: T[]): Record<string, T> => rows.groupBy("id");
export const sorted = <T>(rows: T[], key: keyof T) => rows.orderBy(key);
export const column = <T, K extends keyof T>(rows: T[], key: K): T[K][] => rows.mapBy(key);
export const inferred = <T, K extends keyof T>(rows: T[], key: K) => rows.mapBy(key);
export const slim = <T extends { id: string }>(rows: T[]) => rows.map(fields("id"));
export const counted = <T, K extends keyof T>(rows: T[], key: K) => rows.groupByCount(key);

declare const items: { id: "a" | "b"; n: number }[];
exactly<("a" | "b")[]>()(ids(items));
exactly<Book[]>()(sorted(books, "price"));
exactly<boolean[]>()(inferred(books, "isSoldOut"));
exactly<{ id: "a" | "b" }[]>()(slim(items));
exactly<{ fantasy?: number; scifi?: number }>()(counted(books, "genre"));

interface Row {
  id: string;
  n: number;
  gap: number | null;
  owner: { name: string };
  tags: string[];
  isOpen(): boolean;
}

export function literal<T extends Row>(rows: T[], one: T) {
  const texts: string[] = [
    rows.mapBy("id")[0].trim(),
    rows.mapBy("owner.name")[0].trim(),
    rows.mapBy(field("id"))[0].trim(),
    rows.map(fields("id"))[0].id.trim(),
    rows.map(fields("*", { name: "id" }))[0].name.trim(),
    rows.summarizeBy("id", { n: "count" })[0].id.trim(),
    query(rows).selectMany("tags").first().trim(),
  ];
  const numbers: (number | undefined)[] = [
    rows.sumBy("n") + 1,
    rows.averageBy("gap"),
    rows.compactBy("gap")[0].gap + 1,
    rows.groupByCount("id")[one.id],
    rows.summarize({ total: { sum: "n" } }).total + 1,
    rows.summarizeBy(["id"], { top: { max: "n" } })[0].top,
    rows.annotateBy("id", { place: "rowNumber" }).map((row) => row.place + row.n)[0],
    query(rows).max("n"),
    query(rows).sum("n") + 1,
  ];
  const flags: boolean[] = [rows.mapBy("isOpen")[0], rows.mapBy("id").includes(one.id)];
  const same: (T[] | undefined)[] = [
    rows.groupByArray("id")[one.id],
    rows.groupByMap("id").get(one.id),
    rows
      .filterBy("id", one.id)
      .rejectBy("id", /a/)
      .filterBy("n", (n) => n > 1)
      .filterBy("isOpen"),
    rows.filterBy("id", rows.mapBy("id")).where((row) => row.isOpen()),
    rows.where(checkFields({ id: "a" })).where(checkFields("n", { cmp: ">", is: 1 })),
    rows
      .compactBy("gap")
      .sortBy("id", "n")
      .orderBy("n", (n) => -n),
    rows.joinBy(rows, "id", "id", (row) => row),
  ];
  // @ts-expect-error a misspelt key
  rows.sumBy("m");
  // @ts-expect-error text is no number
  const wrong: number[] = rows.mapBy("id");
  return [texts, numbers, flags, same, wrong];
}

export function keyed<T extends object, K extends keyof T>(rows: T[], key: K, any: keyof T, one: T) {
  const values: (T[K] | undefined)[] = [
    rows.mapBy(key)[0],
    query(rows).select(key).first(),
    query(rows).min(key),
    rows.mapBy(field(key))[0],
  ];
  const same: (T[] | T | undefined)[] = [
    rows
      .uniqBy(any)
      .sortBy(any, key)
      .nsortBy(any)
      .orderBy(any, "desc", key)
      .orderBy([[any, "asc"]]),
    rows.filterBy(any).filterBy(key, one[key]).rejectBy(any, null).compactBy(key),
    rows.findBy(any, (value) => value === one[any]),
    rows.maxBy(any),
    rows.groupByMap(key).get(one[key]),
    rows.groupByArray(any).x,
    rows.groupBy(key).x,
    rows.joinBy(rows, key, key, (row) => row),
    query(rows).orderBy(any).thenBy(key).distinctBy(any).toArray(),
  ];
  const numbers: (number | bigint | undefined)[] = [
    rows.sumBy(any),
    rows.medianBy(key),
    rows.summarizeBy(key, { n: "count" })[0].n,
    rows.summarize({ mean: { average: key } }).mean,
    rows.annotateBy(any, { n: "count" })[0].n,
  ];
  // @ts-expect-error any text could name a method
  rows.mapBy(String(key));
  return [values, same, numbers, asyncQuery(rows).select(key).toArray()];
}

export class Table<T extends { id: number }> {
  constructor(readonly rows: readonly T[]) {}
  byId(id: T["id"]): T | undefined {
    return this.rows.findBy("id", id);
  }
  sortedBy(by: Accessor<T>, how?: Comparison<unknown>): T[] {
    return this.rows.orderBy(by, how);
  }
  only(test: Predicate<T>): T[] {
    return this.rows.where(test);
  }
}

// A union of arrays
declare const either: Circle[] | Square[];
exactly<(Circle | Square)[]>()(either.orderBy("kind"));
exactly<(Circle | Square)[]>()(either.orderBy({ kind: "desc" }));
exactly<(Circle | Square)[]>()(either.sortBy("kind"));
exactly<(Circle | Square)[]>()(either.uniqBy((shape) => shape.kind));
exactly<(Circle | Square)[]>()(either.where((shape) => shape.kind.length));
exactly<(Circle | Square)[]>()(either.compactBy("kind"));
exactly<(Circle | Square)[]>()(either.uniq());
exactly<Circle[]>()(either.filterBy("kind", "circle"));
exactly<("circle" | "square")[]>()(either.mapBy("kind"));
exactly<Circle | Square | undefined>()(either.maxBy("kind", "str"));
exactly<{ kind: "circle" | "square"; n: number }[]>()(either.summarizeBy("kind", { n: "count" }));
exactly<(Circle | Square)[]>()(query(either).orderBy("kind").toArray());
// @ts-expect-error a misspelt key
either.uniqBy("kidn");

// Keys that are known only at run time
declare const wanted: { column: keyof Book; direction: "asc" | "desc" }[];
exactly<Book[]>()(books.orderBy(wanted.map((w) => [w.column, w.direction])));
exactly<Book[]>()(
  query(books)
    .orderBy(wanted.map((w) => [field(String(w.column)), w.direction]))
    .toArray(),
);

// A variable is taken wherever its literal is.
declare const by: Accessor<Book>;
declare const test: Predicate<number>;
declare const rowTest: Predicate<Book>;
declare const how: Comparison<number>;
export const accessors: Accessor<Book>[] = [
  "price",
  "author.name",
  ["priceWithTax", 1],
  (book) => book.price,
  field("price"),
];
// @ts-expect-error a misspelt path
export const misspelt: Accessor<Book> = "author.nmae";
books
  .uniqBy(by)
  .orderBy(by, "desc")
  .sortBy(by)
  .filterBy(by)
  .compactBy(by)
  .orderBy([[by]])
  .mapBy(by);
books
  .filterBy("price", test)
  .where(rowTest)
  .orderBy("price", how)
  .orderBy({ price: how })
  .maxBy("price", how);
books.summarizeBy({ key: by }, { total: { sum: by }, top: { max: "price", order: how } });
export const others = [
  books.groupByMap(by),
  books.groupByCount(by),
  mapBy(books, by),
  orderBy(books, by),
  [1].order(how).reject(test),
];
query(books).where(rowTest).orderBy(by).groupBy(by).count();
query(books).select(by).count();
void asyncQuery(books).where(rowTest).select(by).count();

// A selector can be made from a generic key before its row is known.
export const selectorFor = <T, K extends keyof T>(key: K) => fields(key);
