// The types of `dropFields` and `searchFields`.
import "transform/types";
import { expectTypeOf } from "expect-type";
import type { ParsedQs } from "qs";
import {
  array,
  type AsyncQuery,
  asyncQuery,
  checkFields,
  dropFields,
  field,
  type FieldCheck,
  fields,
  filterEach,
  type List,
  mapBy,
  mapEachValue,
  type Query,
  query,
  searchFields,
  where,
} from "transform";
import { type Book, books, exactly, type Shape, shapes } from "./rows.js";

interface User {
  readonly id: number;
  name?: string;
  passwordHash: string;
  team: { secret: string };
  save(): void;
}
interface Shown {
  id: number;
  name?: string;
}
declare const users: User[];
declare const usersById: Record<string, User>;
declare const anyNames: string[];
declare const text: string | null | undefined;

// dropFields gives the row without the fields and without methods, wherever it is used.
const hide = dropFields("passwordHash", "team");
exactly<Shown>()(hide(users[0]));
exactly<Shown[]>()(users.map(hide));
exactly<Shown[]>()(users.mapBy(hide));
exactly<Shown[]>()(users.map(dropFields("passwordHash", "team")));
exactly<Shown[]>()(users.mapBy(dropFields("passwordHash", "team")));
exactly<Shown[]>()(mapBy(users, dropFields("passwordHash", "team")));
exactly<List<Shown>>()(array(users).mapBy(dropFields("passwordHash", "team")));
exactly<Query<Shown>>()(query(users).select(dropFields("passwordHash", "team")));
exactly<AsyncQuery<Shown>>()(asyncQuery(users).select(dropFields("passwordHash", "team")));
expectTypeOf(mapEachValue(usersById, hide)).toEqualTypeOf<Record<string, Shown>>();
expectTypeOf(mapEachValue(usersById, dropFields("passwordHash", "team"))).toEqualTypeOf<
  Record<string, Shown>
>();
exactly<Shown[]>()(users.summarize({ all: { list: hide } }).all);
exactly<{ user: Shown }[]>()(users.map(fields({ user: hide })));
exactly<Promise<Shown>>()(Promise.resolve(users[0]).then(hide));

// A union is copied member by member, and a name needs only one member that has it.
exactly<({ kind: "circle" } | { kind: "square"; side: number })[]>()(shapes.map(dropFields("radius")));
exactly<({ kind: "circle" } | { kind: "square" })[]>()(shapes.mapBy(dropFields("radius", "side")));
const flatten = dropFields("radius");
exactly<({ kind: "circle" } | { kind: "square"; side: number })[]>()(shapes.map(flatten));

// A row of type `any` is accepted, and its copy is not `any`.
expectTypeOf(hide(JSON.parse("{}"))).not.toBeAny();

// Other kinds of name and of row.
declare const token: unique symbol;
exactly<{ a: string }>()(dropFields(token, 1, "2")({ a: "", 1: 0, 2: 0, [token]: 0 }));
exactly<{ a: string }>()(dropFields("b.c", "run")({ a: "", "b.c": 0, run: () => 0 }));
exactly<{ a?: string; b?: number }[]>()([{ a: "", b: 0 }].map(dropFields(...anyNames)));
exactly<{ a: string }>()(dropFields()({ a: "" }));
const SECRETS = ["passwordHash", "team"] as const;
exactly<Shown[]>()(users.map(dropFields(...SECRETS)));
declare const cells: Record<string, string>[];
exactly<{ [name: string]: string }[]>()(cells.map(dropFields("anything")));

// @ts-expect-error: misspelt
users.map(dropFields("passwordHsh"));
const hideMisspelt = dropFields("id", "passwordHsh");
// @ts-expect-error: misspelt, in a function that was made before the row was known
users.map(hideMisspelt);
// @ts-expect-error: misspelt, in a direct call
dropFields("passwordHsh")(users[0]);
// @ts-expect-error: misspelt, for the values of a record
mapEachValue(usersById, dropFields("passwordHsh"));
// @ts-expect-error: a path
users.map(dropFields("team.secret"));
// @ts-expect-error: a path, in a direct call
dropFields("team.secret")(users[0]);
// @ts-expect-error: a list in place of the names
dropFields(["passwordHash"]);
// @ts-expect-error: an array in place of a row
hide(users);
// @ts-expect-error: not an object
dropFields("length")("text");
// @ts-expect-error: a row may be null
[users[0], null].map(hide);

export function publish<T extends { passwordHash: string }>(rows: T[]): Omit<T, "passwordHash">[] {
  // @ts-expect-error: misspelt
  rows.map(dropFields("passwordHsh"));
  return rows.map(dropFields("passwordHash"));
}
export function publishBy<T extends User>(rows: T[]): Omit<T, "passwordHash">[] {
  return rows.mapBy(dropFields("passwordHash"));
}
export function publishOne<T extends User>(row: T): Omit<T, "passwordHash"> {
  hide(row).id satisfies number;
  // @ts-expect-error: misspelt
  dropFields("passwordHsh")(row);
  return dropFields("passwordHash")(row);
}
export function publishLazily<T extends User>(rows: Query<T>): Query<Omit<T, "passwordHash">> {
  return rows.select(dropFields("passwordHash"));
}
export function omit<T, K extends keyof T>(rows: T[], ...names: K[]): Omit<T, K>[] {
  return rows.map(dropFields(...names));
}
const inferred = <T extends object, K extends keyof T>(rows: T[], name: K) => rows.mapBy(dropFields(name));
exactly<({ radius: number } | { side: number })[]>()(inferred(shapes, "kind"));

// searchFields keeps the type of the rows.
exactly<Book[]>()(books.where(searchFields(text, "title", "author.name", "tags", "tags[0]", "U.S. gross")));
exactly<Book[]>()(books.filter(searchFields(text, "title")));
exactly<Book[]>()(where(books, searchFields(2026, "published")));
exactly<Book[]>()(books.where(searchFields(text, ...anyNames)));
exactly<Book[]>()(books.where(searchFields(text, field("title"), "price")));
exactly<Shape[]>()(shapes.where(searchFields(text, "radius", "side")));
exactly<List<Book>>()(array(books).where(searchFields(text, "title")));
exactly<Query<Book>>()(query(books).where(searchFields(text, "title")));
exactly<AsyncQuery<Book>>()(asyncQuery(books).where(searchFields(text, "title")));
expectTypeOf(filterEach(usersById, searchFields(text, "name"))).toEqualTypeOf<Record<string, User>>();
exactly<{ found: number; total: number }>()(
  books.summarize({
    found: { count: searchFields(text, "title") },
    total: { sum: "price", where: searchFields(text, "title") },
  }),
);

// A function gets the row's type from the method. Elsewhere, its annotation says which rows the check accepts.
books.where(searchFields(text, "title", (book) => exactly<Book>()(book)));
query(books).where(searchFields(text, (book) => exactly<Book>()(book), "title"));
const byAuthor = searchFields(text, "title", (book: Book) => book.author.name);
expectTypeOf(byAuthor).toEqualTypeOf<FieldCheck<never, Book>>();
books.where(byAuthor);
// @ts-expect-error: the function reads books
[{ title: "" }].where(byAuthor);

const byField = searchFields(text, field("title"), "price", () => "more words");
books.where(byField);
books.where(searchFields(text, field("title")));
// @ts-expect-error: these rows have no price
[{ title: "" }].where(byField);

// It combines with checkFields in both directions.
const byTitle = searchFields(text, "title", "author.name");
expectTypeOf(byTitle).toEqualTypeOf<FieldCheck<"title" | "author.name">>();
books.where(byTitle.and("genre", "scifi").or(checkFields("price", 0)).not());
books.where(checkFields("genre", "scifi").and(byTitle));
books.where(checkFields("genre", "scifi").and(searchFields(text, "title")));

// @ts-expect-error: misspelt
books.where(searchFields(text, "title", "auther.name"));
// @ts-expect-error: misspelt, beside a function
books.where(searchFields(text, (book) => book.price, "titel"));
// @ts-expect-error: misspelt, in a field
books.where(searchFields(text, field("titel")));
// @ts-expect-error: these rows have no title
shapes.where(byTitle);
// @ts-expect-error: misspelt, in a combination
books.where(checkFields("genre", "scifi").and(searchFields(text, "titel")));
// @ts-expect-error: misspelt, at the start of a combination
books.where(searchFields(text, "titel").and("genre", "scifi"));
// @ts-expect-error: no field
searchFields("title");
// @ts-expect-error: a list in place of the fields
searchFields(text, ["title"]);
declare const requestQuery: ParsedQs;
searchFields(requestQuery.q, "title");
// @ts-expect-error: a pattern in place of the text
searchFields(/a/, "title");

export function search<T, K extends keyof T>(rows: T[], ...keys: K[]): T[] {
  return rows.where(searchFields(text, ...keys));
}
export function searchWith<T extends { name: string }>(
  rows: Query<T>,
  key: keyof T,
  read: (row: T) => string,
) {
  // @ts-expect-error: misspelt
  rows.where(searchFields(text, "nmae"));
  return rows.where(searchFields(text, "name", key, read, (row) => row.name));
}
