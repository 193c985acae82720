// The types of `keyBy`, `attachOne` and `attachMany`, and of the keys by which rows are matched.
import "transform/types";
import { expectTypeOf } from "expect-type";
import * as t from "transform";
import { type Book, books, exactly, shapes } from "./rows.js";

interface Order {
  readonly id: number;
  shop: string;
  customerId: string | null;
  note?: string;
  save(): void;
}
interface Customer {
  id: string;
  shop: string;
  since: Date;
  address: { city: string };
}
type Plain = { id: number; shop: string; customerId: string | null; note?: string };
type WithOne = {
  id: number;
  shop: string;
  customerId: string | null;
  note?: string;
  by: Customer | undefined;
};
type WithMany = { id: number; shop: string; customerId: string | null; note?: string; by: Customer[] };

declare const orders: Order[];
declare const customers: Customer[];
declare const stream: AsyncIterable<Customer>;
declare const cells: Record<string, string>[];
declare const text: string;

// keyBy

exactly<Record<string, Book>>()(books.keyBy("title"));
exactly<Record<string, Book>>()(t.keyBy(new Set(books), (book) => book.price));
exactly<{ fantasy?: Book; scifi?: Book }>()(books.keyBy("genre"));
exactly<{ true?: string; false?: string }>()(books.keyBy("isSoldOut", "author.name"));
exactly<Record<string, number>>()(books.keyBy(t.field("title"), ["priceWithTax", 0.2]));
exactly<Record<string, { price: number }>>()(books.keyBy("title", t.fields("price")));
exactly<Record<string, Date>>()(
  books.keyBy(
    (book) => book.title,
    (book) => book.published,
  ),
);
exactly<number>()(
  t
    .array(books)
    .keyBy("title", "price")
    .mapEachValue((_, price) => price).any,
);
// @ts-expect-error a misspelt key
books.keyBy("titel");
// @ts-expect-error a misspelt value
books.keyBy("title", "prise");
// @ts-expect-error an array cannot be the key of a record
books.keyBy("tags");

// The result of attaching, in each form

exactly<WithOne[]>()(orders.attachOne("by", customers, "customerId", "id"));
exactly<WithMany[]>()(orders.attachMany("by", customers, "shop"));
exactly<WithOne[]>()(t.attachOne(new Set(orders), "by", () => customers.values(), "shop"));
exactly<WithMany[]>()(t.attachMany(orders, "by", t.query(customers), "customerId", "id"));
exactly<t.List<WithOne>>()(t.array(orders).attachOne("by", customers, "shop"));
exactly<t.List<WithMany>>()(t.immarray(orders).attachMany("by", customers, "customerId", "id"));
exactly<t.Query<WithOne>>()(t.query(orders).attachOne("by", customers, "customerId", "id"));
exactly<t.Query<WithMany>>()(t.query(orders).attachMany("by", customers, "shop"));
exactly<t.AsyncQuery<WithOne>>()(t.asyncQuery(orders).attachOne("by", stream, "shop"));
exactly<t.AsyncQuery<WithMany>>()(t.asyncQuery(orders).attachMany("by", () => stream, "customerId", "id"));
exactly<(string | undefined)[]>()(orders.attachOne("by", customers, "shop").mapBy("by.address.city"));
// @ts-expect-error a synchronous query cannot read a stream
t.query(orders).attachOne("by", stream, "shop");
// @ts-expect-error the rows must be objects
[1, 2].attachOne("by", [1], Number);
// @ts-expect-error the rows must be objects
t.query([1, 2]).attachMany("by", [1], Number);

// A field is replaced, a union stays one, and an index signature stays.
exactly<Customer[]>()(orders.attachMany("note", customers, "shop")[0].note);
exactly<
  ({ kind: "circle"; radius: number; n: number[] } | { kind: "square"; side: number; n: number[] })[]
>()(shapes.attachMany("n", [1], "kind.length", (n) => n));
exactly<{ [name: string]: string | Customer[] }[]>()(cells.attachMany(text, customers, text, "id"));
exactly<string>()(cells.attachMany("by", customers, "shop")[0].other);
exactly<Customer[]>()(cells.attachMany("by", customers, "shop")[0].by);

declare const either: Order[] | Customer[];
exactly<Customer[]>()(either.attachMany("by", customers, "shop")[0].by);
exactly<Customer | undefined>()(either.attachOne("by", customers, (row) => row.shop, "id")[0].by);

// A name that is only known at run time promises no field.
declare const side: "a" | "b";
exactly<({ n: number; a: number[] } | { n: number; b: number[] })[]>()(
  [{ n: 1 }].attachMany(side, [1], "n", Number),
);
exactly<number>()(orders.attachOne(text, customers, "shop")[0].id);
expectTypeOf(orders.attachOne("by", customers, "shop")[0]).toExtend<Plain>();
expectTypeOf(orders.attachOne("by", customers, "shop")[0]).not.toHaveProperty("save");

// Keys

const pair = ["shop", "customerId"] as const;
const names: ("shop" | "customerId")[] = ["shop"];
orders.attachOne("by", customers, pair, ["address.city", "id"]);
orders.attachOne("by", customers, names, "id");
orders.attachOne("by", customers, ["customerId"], "id");
orders.attachOne("by", customers, pair, (customer) => [customer.shop, customer.id]);
orders.attachOne("by", customers, t.field("customerId"), t.field("id"));
orders.attachOne("by", customers, t.fields("shop", { id: "customerId" }), t.fields("id", "shop"));
orders.attachOne("by", customers, t.fields("shop"));
orders.attachOne("by", [], ["shop", "id"]);
orders.attachOne("by", customers, (row) => exactly<Order | Customer>()(row));
orders.attachOne(
  "by",
  customers,
  (order) => exactly<Order>()(order),
  (customer) => exactly<Customer>()(customer),
);
// @ts-expect-error a misspelt key
orders.attachOne("by", customers, "custmerId", "id");
// @ts-expect-error a misspelt member of a list
orders.attachMany("by", customers, pair, ["shop", "di"]);
// @ts-expect-error any string might name a method
orders.attachOne("by", customers, text, "id");
// @ts-expect-error an empty list
orders.attachOne("by", customers, []);
// @ts-expect-error the other list lacks the key
orders.attachOne("by", customers, "customerId");
// @ts-expect-error the other list lacks a member
orders.attachOne("by", customers, pair);
// @ts-expect-error the other list lacks the field
orders.attachOne("by", customers, t.field("customerId"));
// @ts-expect-error this list lacks the field
orders.attachOne("by", customers, t.fields("shop", "since"));
// @ts-expect-error a number never matches a string
orders.attachOne("by", customers, "id");
// @ts-expect-error nor does it inside a list
orders.attachOne("by", customers, ["shop", "id"]);
// @ts-expect-error nor inside an object
orders.attachOne("by", customers, t.fields("shop", "id"));
// @ts-expect-error lists of different lengths
orders.attachOne("by", customers, pair, ["shop", "id", "address.city"]);
// @ts-expect-error a list never matches an object
orders.attachOne("by", customers, pair, t.fields("shop", "id"));
// @ts-expect-error objects with different names
orders.attachOne("by", customers, t.fields("shop", "customerId"), t.fields("shop", "id"));

// Generic code

export function byLiteral<T extends { id: string; shop: string }, U extends { id: string }>(
  rows: T[],
  other: U[],
) {
  const [row] = rows
    .attachOne("one", other, "id")
    .attachMany("many", customers, ["id", "shop"])
    .attachOne("self", rows, ["id", "shop"], ["shop", "id"]);
  const fields: [string, U | undefined, Customer[], T | undefined] = [row.id, row.one, row.many, row.self];
  const omitted: (Omit<T, "one"> & { one: U[] })[] = rows.attachMany("one", other, (item) => item.id);
  const byId: Record<string, T> = rows.keyBy("id");
  rows.attachOne("patch", [] as Partial<T>[], "id");
  rows.attachOne("part", [] as Pick<T, "id" | "shop">[], ["id", "shop"]);
  customers.attachMany("rows", rows, t.fields("id", "shop"));
  // @ts-expect-error a misspelt key
  rows.attachOne("one", other, ["id", "di"]);
  const copies: t.Copied<T, { one: U[] }>[] = rows.attachMany("one", other, "id");
  return [fields, omitted, byId, copies];
}

export function byKey<T extends object, U, K extends keyof T, L extends (keyof T)[], N extends string>(
  rows: T[],
  other: U[],
  keys: { one: K; any: keyof T; list: (keyof T)[]; exact: L; other: keyof U; name: N },
) {
  rows.attachOne("match", rows, keys.one);
  rows.attachOne("match", rows, keys.any);
  rows.attachOne("match", rows, keys.list);
  rows.attachOne("match", rows, keys.exact);
  t.query(rows).attachOne("match", other, [keys.one, keys.any], [keys.other, keys.other]);
  const values: Record<string, T[K]> = rows.keyBy(keys.any, keys.one);
  const attached = rows.attachMany(keys.name, other, keys.one, keys.other);
  const matches: U[] = attached[0][keys.name];
  return { values, attached, matches };
}

declare const keys: { one: "shop"; any: "id"; list: []; exact: []; other: "id"; name: "by" };
exactly<WithMany[]>()(byKey(orders, customers, keys).attached);

// What `annotate` returns in generic code is still an `Omit` with the new fields.
export function annotated<T extends object>(
  row: Omit<T, "n"> & { n: number },
): t.Annotated<T, { n: "count" }> {
  return row;
}
