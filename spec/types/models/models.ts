// Rows as database libraries type them: deep, recursive, and with methods.
import "transform/types";
import type { HydratedDocument, Types } from "mongoose";
import { type Accessor, checkFields, fields, query, rejectEach } from "transform";
import { exactly } from "../rows.js";

// As Prisma and Drizzle type a JSON column, and a row with its relations.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json | undefined };
type Payload<Scalars, Relations> = { [K in keyof (Scalars & Relations)]: (Scalars & Relations)[K] } & {};
interface Decimal {
  readonly d: number[];
  plus(other: Decimal | number | string): Decimal;
  negated(): Decimal;
  toFixed(places?: number): string;
}
interface UserRelations {
  posts: Post[];
  manager: User | null;
}
interface PostRelations {
  author: User;
  parent: Post | null;
}
type User = Payload<
  { id: number; name: string; settings: Json; balance: Decimal; createdAt: Date },
  UserRelations
>;
type Post = Payload<{ id: bigint; meta: Json; kind: "draft" | "live" }, PostRelations>;

declare const posts: Post[];
declare const byPost: Accessor<Post>;

exactly<{ kind: "draft" | "live"; total: number; last: Date | undefined }[]>()(
  posts
    .filterBy("author.manager.manager.name", /a/)
    .filterBy("meta", (meta) => meta !== null)
    .where(checkFields({ kind: "live", "author.settings": { is: null } }))
    .orderBy(byPost, "desc", "author.balance")
    .compactBy("meta", "parent")
    .summarizeBy("kind", { total: { sum: "author.balance" }, last: { max: "parent.author.createdAt" } }),
);
exactly<{ meta: Json; who: string }[]>()(posts.mapBy(fields("meta", { who: "author.name" })));
// @ts-expect-error a misspelt step
posts.uniqBy("author.manager.nmae");

interface Order {
  total: Types.Decimal128;
  customer: Types.ObjectId;
  lines: Types.DocumentArray<{ sku: string }>;
  address: { city: string };
}

declare const orders: HydratedDocument<Order>[];

exactly<{ "address.city": string; total: number }[]>()(
  orders
    .orderBy({ _id: "desc" })
    .uniqBy("customer")
    .summarizeBy("address.city", { total: { sum: "total" } }),
);
exactly<number>()(
  query(orders)
    .join(orders, "customer", "_id", (order) => order)
    .selectMany("lines")
    .distinctBy("sku")
    .count(),
);
exactly<number>()(orders.annotate({ place: "rowNumber" })[0].place);
// @ts-expect-error a misspelt key
orders.mapBy("totl");

// A callback of a record method is typed, although most of a model's properties are methods.
exactly<{ city: string } | undefined>()(rejectEach(orders[0], (key) => key === "customer").address);
