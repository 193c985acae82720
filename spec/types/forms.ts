// Ranges in `checkFields`, and `checkForm`.
import type { ObjectId } from "bson";
import type { Decimal } from "decimal.js";
import { expectTypeOf } from "expect-type";
import type { ParsedQs } from "qs";
import { asyncQuery, checkFields, checkForm, fields, query, where } from "transform";
import "transform/types";
import { type Book, books } from "./rows.js";

interface Order {
  id: ObjectId;
  code: string;
  total: Decimal;
  isPaid: boolean | null;
  days: Date[];
  extra: unknown;
}
declare const orders: Order[];
declare const text: string | null | undefined;
declare const texts: string[];
declare const maybeNumber: number | undefined;
declare const requestQuery: ParsedQs;
declare const anything: unknown;

// Ranges
expectTypeOf(books.where(checkFields("price", { gte: 5, lt: "10" }))).toEqualTypeOf<Book[]>();
books.where(checkFields({ published: { lte: "2026-03-05", timeZone: "Asia/Tokyo", nix: true } }));
books.where(checkFields({ "author.name": { gt: "m", nocase: true }, price: (price) => price > 1 }));
books.where(checkFields((book: Book) => book.tags.length, { gt: 1 }).or("rating", { lt: 2, numeric: true }));
orders.where(checkFields({ total: { gte: orders[0].total } }).and("total", orders[0].total));
// @ts-expect-error: no such field
books.where(checkFields("prise", { gte: 5 }));
// @ts-expect-error: a range takes no other operator
checkFields("price", { gte: 5, is: 6 });
// @ts-expect-error: a range takes no cmp
checkFields("price", { gte: 5, cmp: "<" });
// @ts-expect-error: only a range takes a zone
checkFields("published", { is: "2026-03-05", timeZone: "UTC" });
// @ts-expect-error: a range needs a bound
checkFields("published", { timeZone: "UTC" });
// @ts-expect-error: no such operator
checkFields("price", { gte: 5, let: 9 });

// Every way to apply a form keeps the type of the rows.
const filter = checkForm({ genre: { in: texts }, price: { gte: text, lte: maybeNumber } });
expectTypeOf(books.where(filter)).toEqualTypeOf<Book[]>();
expectTypeOf(books.filter(checkForm({ title: { is: text } }))).toEqualTypeOf<Book[]>();
expectTypeOf(where(books, checkForm({ "author.name": { is: text } }))).toEqualTypeOf<Book[]>();
expectTypeOf(query(books).where(filter.not()).toArray()).toEqualTypeOf<Book[]>();
expectTypeOf(asyncQuery(books).where(filter).toArray()).toEqualTypeOf<Promise<Book[]>>();
expectTypeOf(books.summarize({ n: { count: filter }, sum: { sum: "price", where: filter } })).toEqualTypeOf<{
  n: number;
  sum: number;
}>();
expectTypeOf(books.map(fields({ isHit: checkForm({ price: { gte: 1 } }) }))).toEqualTypeOf<
  { isHit: boolean }[]
>();
books.where(filter.and("rating", { gte: 1 }).or(checkForm({ tags: { is: text } })));
books.where(checkForm({}));

// Text for any field, a number for a text field, gaps, and lists.
books.where(
  checkForm({ published: { is: "2026", gte: new Date(), lt: 5, timeZone: "local" }, genre: { is: "x" } }),
);
books.where(
  checkForm({ title: { is: 1984, in: [1, "a", null] }, price: { is: null, gt: [], in: new Set([1]) } }),
);
books.where(checkForm({ tags: { in: text, nocase: true, nix: true }, rating: { in: 5, numeric: true } }));
orders.where(checkForm({ id: { in: [orders[0].id] }, total: { gte: orders[0].total, lt: 5n } }));
orders.where(checkForm({ isPaid: { is: text, in: [true] }, code: { is: true }, days: { is: new Date() } }));
orders.where(checkForm({ extra: { is: false }, code: { is: anything, in: anything } }));

// The values of Express's `req.query` need no cast.
books.where(checkForm({ genre: { in: requestQuery.genre }, price: { gte: requestQuery.min } }));

// @ts-expect-error: no such field
books.where(checkForm({ prise: { gte: text } }));
// @ts-expect-error: no such field, found when the check is applied
books.where(checkForm({ prise: { gte: text } }).not());
// @ts-expect-error: orders have no genre
orders.where(filter);
// @ts-expect-error: no such operator
checkForm({ title: { like: text } });
// @ts-expect-error: no such operator, beside one that exists
books.where(checkForm({ price: { gte: text, let: text } }));
// @ts-expect-error: no shorthand
checkForm({ title: "Dune" });
// @ts-expect-error: a request must not give the check
checkForm({ title: requestQuery.title });
// @ts-expect-error: nor all the checks
checkForm(requestQuery);
// @ts-expect-error: only in takes a list
checkForm({ title: { is: texts } });
// @ts-expect-error: no lists in the list
checkForm({ title: { in: [texts] } });
// @ts-expect-error: no pattern
checkForm({ title: { is: /a/ } });
// @ts-expect-error: no function
checkForm({ title: { in: () => true } });
// @ts-expect-error: no plain object
checkForm({ price: { is: { gte: 1 } } });
// @ts-expect-error: a price is no boolean
books.where(checkForm({ price: { gte: true } }));
// @ts-expect-error: a boolean is no date
orders.where(checkForm({ isPaid: { in: [new Date()] } }));
// @ts-expect-error: a modifier is no text
checkForm({ title: { is: text, nocase: "on" } });

// Generic helpers
export function atLeast<T, K extends keyof T & string>(rows: T[], key: K, min: T[K]): T[] {
  return rows.where(checkFields(key, { gte: min })).where(checkForm({ [key]: { gte: min } }));
}

export function byIds<T extends { id: string }, V>(rows: T[], ids: T["id"][], other: V): T[] {
  return rows.where(checkForm({ id: { in: ids, is: other } }));
}

export function byPrice<V extends number | undefined>(min: V, prices: V[]): Book[] {
  return books.where(checkForm({ price: { gte: min, in: prices } }));
}
