// The types of `mergeBy` and `changesBy`.
import "transform/types";
import { expectTypeOf } from "expect-type";
import { array, type Changes, changesBy, field, fields, type List, mergeBy, query } from "transform";
import { books, exactly, type Shape } from "./rows.js";

interface Stock {
  sku: string;
  count: number;
  state: "new" | "used";
  note?: string;
}
type Price = { sku: string; cents: number };

declare const stock: Stock[];
declare const frozen: readonly Readonly<Stock>[];
declare const prices: Price[];
declare const parts: (Partial<Stock> & { sku: string })[];
declare const counts: Pick<Stock, "sku" | "count">[];
declare const shapes: (Shape & { id: number })[];

// Updates that keep the type of the rows

exactly<Stock[]>()(stock.mergeBy(stock, "sku"));
exactly<Stock[]>()(mergeBy(new Set(stock), () => query(stock), "outer", ["sku", "state"]));
exactly<Stock[]>()(stock.mergeBy(frozen, (row) => row.sku.trim()));
exactly<Stock[]>()(stock.mergeBy(stock, field("sku")));
exactly<Stock[]>()(stock.mergeBy(stock, "left", fields("sku", "state")));
exactly<Stock[]>()(stock.mergeBy(parts, "left", "sku"));
exactly<Stock[]>()(mergeBy(stock, counts, "inner", (row) => row.sku));
exactly<Stock[]>()(stock.mergeBy([{ sku: "a", count: 1, state: "new" }], "sku"));
exactly<Stock[]>()(stock.mergeBy([{ sku: "a", state: "new" }], "left", "sku"));
exactly<Stock[]>()(stock.mergeBy([], "sku"));
exactly<Stock[]>()(stock.mergeBy(JSON.parse("[]"), "sku"));
exactly<List<Stock>>()(array(stock).mergeBy(parts, "left", "sku"));
exactly<typeof shapes>()(shapes.mergeBy(shapes, "id"));

// Other updates

type Item = { id: number; a: string; b?: string; both: number };
type Update = { id: number; c: Date; d: Date | undefined; b: null; both: string | undefined };
declare const items: Item[];
declare const updates: Update[];
declare const leftOrInner: "left" | "inner";

type Outer = {
  id: number;
  a?: string;
  b?: string | null;
  both: number | string | undefined;
  c?: Date;
  d?: Date;
};
type Left = { id: number; a: string; b?: string | null; both: number | string; c?: Date; d?: Date };
type Inner = { id: number; a: string; b: string | null; both: number | string; c: Date; d?: Date };
exactly<Outer[]>()(items.mergeBy(updates, "id"));
exactly<Outer[]>()(mergeBy(items, updates, "outer", (row) => row.id));
exactly<Left[]>()(items.mergeBy(updates, "left", "id"));
exactly<Left[]>()(items.mergeBy(updates, leftOrInner, "id"));
exactly<Inner[]>()(mergeBy(items, updates, "inner", "id"));
exactly<List<Inner>>()(array(items).mergeBy(updates, "inner", ["id"]));

// An outer merge adds parts as rows of their own.
exactly<{ sku: string; count: number; state?: Stock["state"]; note?: string }[]>()(
  stock.mergeBy(counts, "sku"),
);
// Updates that are rows with a further field add that field.
exactly<{ sku: string; cents: number; tax?: number }[]>()(
  prices.mergeBy([{ sku: "a", cents: 1, tax: 2 }], "sku"),
);
expectTypeOf(
  stock.mergeBy([{ sku: "a", state: "new", cents: 1 }] as const, "left", "sku")[0].state,
).toEqualTypeOf<Stock["state"]>();
exactly<Price[]>()(mergeBy([], prices, "sku"));

declare const cells: Record<string, string>[];
exactly<Record<string, string>[]>()(cells.mergeBy(cells, "anything"));
expectTypeOf(cells.mergeBy(prices, "inner", "sku")[0].cents).toEqualTypeOf<string | number>();

for (const shape of shapes.mergeBy([{ id: 1, colour: "red" }], "inner", "id")) {
  if (shape.kind === "circle")
    exactly<{ kind: "circle"; radius: number; id: number; colour: string }>()(shape);
}

declare const eitherList: Stock[] | Price[];
exactly<(Stock | Price)[]>()(eitherList.mergeBy(prices, "sku"));
expectTypeOf(eitherList.mergeBy([{ sku: "a", tax: 1 }], "inner", "sku")[0].tax).toEqualTypeOf<number>();

// A copy has no methods.
expectTypeOf(books.mergeBy(books, "title")[0]).not.toHaveProperty("isSoldOut");
expectTypeOf(books.mergeBy(books, "author.name")[0].price).toEqualTypeOf<number>();

// Generic code

export function upserts<T extends { id: string; n: number }, Sub extends T>(
  rows: T[],
  whole: readonly T[],
  subs: Sub[],
  partial: (Partial<T> & { id: string })[],
  picked: Pick<T, "id" | "n">[],
  omitted: Omit<T, "n">[],
): T[][] {
  exactly<T[]>()(rows.mergeBy(whole, "id"));
  exactly<List<T>>()(array(rows).mergeBy(whole, "id"));
  return [
    mergeBy(rows, whole, "outer", ["id", "n"]),
    rows.mergeBy(whole, (row) => row.id),
    rows.mergeBy(subs, "id"),
    rows.mergeBy(partial, "left", "id"),
    mergeBy(rows, partial, "inner", (row) => row.id),
    rows.mergeBy(picked, "left", "id"),
    rows.mergeBy(picked, "inner", "id"),
    rows.mergeBy(omitted, "left", (row) => row.id),
    // @ts-expect-error An outer merge would add parts as rows.
    rows.mergeBy(picked, "id"),
    // @ts-expect-error These updates give a field another type.
    rows.mergeBy([{ id: "a", n: "many" }], "left", "id"),
  ];
}

export const upsertBy = <T extends object>(rows: T[], other: T[], key: keyof T): T[] =>
  rows.mergeBy(other, key);
export const upsertByKey = <T extends object, K extends keyof T>(rows: T[], key: K): T[] =>
  rows.mergeBy(rows, key);

type Boxed<V> = { id: string; value: V };
export const upsertBoxes = <V>(rows: Boxed<V>[]): Boxed<V>[] => rows.mergeBy(rows, "id");

const withPrices = <T extends { sku: string }>(rows: T[]) => rows.mergeBy(prices, "inner", "sku");
exactly<{ sku: string; count: number; cents: number }[]>()(withPrices(counts));
export const skus = <T extends { sku: string }>(rows: T[]): string[] =>
  withPrices(rows).map((row) => row.sku);

// Mistakes

// @ts-expect-error A field of another type is not a part of the row.
export const widened: Stock[] = stock.mergeBy([{ sku: "a", count: "many" }], "left", "sku");
// @ts-expect-error The key is misspelt.
stock.mergeBy(stock, "sk");
// @ts-expect-error Only this side has the key.
stock.mergeBy(prices, "count");
// @ts-expect-error Only the other side has the key.
stock.mergeBy(prices, "left", "cents");
// @ts-expect-error The parts lack the key.
stock.mergeBy(counts, "left", "state");
// @ts-expect-error A number never matches a string.
stock.mergeBy([{ sku: 1 }], "sku");
// @ts-expect-error There is no such hint.
stock.mergeBy(stock, "right", "sku");
// @ts-expect-error A merge has one key.
stock.mergeBy(prices, "sku", "sku");
// @ts-expect-error Rows must be objects.
mergeBy(["a"], ["a"], "length");
// @ts-expect-error So must updates.
mergeBy([{ length: 1 }], ["a"], "length");

// changesBy

exactly<Changes<Stock>>()(stock.changesBy(stock, "sku"));
exactly<Changes<Stock, Price>>()(changesBy(stock, prices, (row) => row.sku, { ignore: ["cents", "note"] }));
exactly<Changes<Stock>>()(stock.changesBy(stock, ["sku", "state"], { fields: ["count"] }));

const changes = stock.changesBy(prices, "sku");
exactly<Price[]>()(changes.added);
exactly<Stock[]>()(changes.removed);
exactly<Price[]>()(changes.unchanged);
exactly<{ before: Stock; after: Price; fields: (keyof Stock | "cents")[] }[]>()(changes.changed);
exactly<List<Stock>>()(array(stock).changesBy(prices, "sku").removed);
exactly<List<Price>>()(array(stock).changesBy(prices, "sku").changed.mapBy("after"));
exactly<("id" | "kind" | "radius" | "side")[]>()(
  shapes.changesBy(shapes, "id", { ignore: ["side"] }).changed[0].fields,
);
exactly<string[]>()(cells.changesBy(cells, "id", { ignore: ["anything"] }).changed[0].fields);
exactly<(Stock | Price)[]>()(eitherList.changesBy(prices, "sku", { fields: ["cents"] }).removed);
exactly<Price[]>()(changesBy([], prices, "sku", { ignore: ["cents"] }).added);

export function sync<T extends { id: string; at: Date }>(old: T[], now: T[], skip: (keyof T)[]): unknown[] {
  const result: Changes<T> = old.changesBy(now, "id", { ignore: ["at"] });
  exactly<T[]>()(changesBy(old, now, "id", { fields: skip }).added);
  return result.changed.flatMap((change) => change.fields.map((name) => change.after[name]));
}

export const boxChanges = <V>(rows: Boxed<V>[]): Changes<Boxed<V>> =>
  rows.changesBy(rows, "id", { fields: ["value"] });

// @ts-expect-error Only this side has the key.
stock.changesBy(prices, "count");
// @ts-expect-error A number never matches a string.
stock.changesBy([{ sku: 1 }], "sku");
// @ts-expect-error The name is misspelt.
stock.changesBy(stock, "sku", { ignore: ["cuont"] });
// @ts-expect-error A name is not a path.
books.changesBy(books, "title", { fields: ["author.name"] });
// @ts-expect-error Only one of the options may be given.
stock.changesBy(stock, "sku", { fields: ["count"], ignore: ["note"] });
// @ts-expect-error There is no such option.
stock.changesBy(stock, "sku", { ignored: ["note"] });
