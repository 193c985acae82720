// The types of `unpivot` and `unnest`.
import "transform/types";
import { expectTypeOf } from "expect-type";
import { array, type AsyncQuery, asyncQuery, type List, type Query, query, unnest, unpivot } from "transform";
import { books, exactly, shapes } from "./rows.js";

interface Sales {
  readonly shop: string;
  jan: number;
  feb: number;
  save(): void;
}
interface Long {
  shop: string;
  name: "jan" | "feb";
  value: number;
}
declare const sales: Sales[];
declare const anyText: string;
declare const anyFlag: boolean;

// unpivot, in every form.
exactly<Long[]>()(unpivot(sales, ["jan", "feb"]));
exactly<Long[]>()(unpivot(new Set(sales), { except: ["shop"] }));
exactly<Long[]>()(sales.unpivot(["jan", "feb", "jan"]));
exactly<Long[]>()(sales.unpivot({ except: ["shop"] }, {}));
expectTypeOf(array(sales).unpivot(["jan", "feb"])).toExtend<List<Long>>();
exactly<Long[]>()([...array(sales).unpivot(["jan", "feb"])]);
exactly<Long[]>()(query(sales).unpivot(["jan", "feb"]).toArray());
exactly<Promise<Long[]>>()(
  asyncQuery(sales)
    .unpivot({ except: ["shop"] })
    .toArray(),
);

// The new fields can be renamed.
exactly<{ shop: string; month: "jan" | "feb"; sold: number }[]>()(
  sales.unpivot(["jan", "feb"], { name: "month", value: "sold" }),
);
exactly<{ shop: string; feb: number; name: "jan"; jan: number }[]>()(
  sales.unpivot(["jan"], { value: "jan" }),
);
exactly<string>()(sales.unpivot(["jan"], { name: anyText })[0].shop);

// Columns of different types give a union that the name discriminates.
declare const readings: { id: 1; low: number; high: number; note?: string }[];
const long = readings.unpivot({ except: ["id"] });
exactly<
  ({ id: 1; name: "low" | "high"; value: number } | { id: 1; name: "note"; value: string | undefined })[]
>()(long);
exactly<number[]>()(long.map((row) => (row.name === "note" ? 0 : row.value)));
exactly<(string | undefined)[]>()(long.filterBy("name", "note").mapBy("value"));
exactly<{ name: "low" | "high" | "note"; n: number }[]>()(long.summarizeBy("name", { n: "count" }));

// A field that stays keeps its `?`, and each member of a union is unpivoted by itself.
exactly<{ id: 1; note?: string; name: "low" | "high"; value: number }[]>()(readings.unpivot(["low", "high"]));
exactly<{ note?: string; id: 1; name: "low" | "high"; value: number }[]>()(
  readings.unpivot({ except: ["id", "note"] }),
);
exactly<
  ({ kind: "circle"; name: "radius"; value: number } | { kind: "square"; name: "side"; value: number })[]
>()(shapes.unpivot({ except: ["kind"] }));
exactly<
  (
    | { kind: "circle"; name: "radius"; value: number }
    | { kind: "square"; side: number; name: "radius"; value: undefined }
  )[]
>()(shapes.unpivot(["radius"]));
declare const eitherList: { id: 1; a: string }[] | { id: 2; a: Date }[];
exactly<({ id: 1; name: "a"; value: string } | { id: 2; name: "a"; value: Date })[]>()(
  eitherList.unpivot(["a"]),
);

// A list that is not a tuple may lack any of its names.
declare const months: ("jan" | "feb")[];
exactly<{ shop: string; jan?: number; feb?: number; name: "jan" | "feb"; value: number }[]>()(
  sales.unpivot(months),
);
const MONTHS = ["jan", "feb"] as const;
exactly<Long[]>()(sales.unpivot(MONTHS));
exactly<never[]>()(sales.unpivot([]));

// A numeric column can be written either way, and its name is a string.
declare const years: { id: 1; 2025: number; "2026": number }[];
type Year = { id: 1; name: "2025" | "2026"; value: number };
exactly<Year[]>()(years.unpivot([2025, 2026]));
exactly<Year[]>()(years.unpivot(["2025", "2026"]));
exactly<Year[]>()(years.unpivot({ except: ["id"] }));

// Rows with an index signature.
declare const pivot: ({ day: Date } & Record<string, number>)[];
declare const cells: Record<string, string>[];
exactly<{ day: Date; name: string; value: number }[]>()(pivot.unpivot({ except: ["day"] }));
exactly<{ id: string; name: string; value: string }[]>()(cells.unpivot({ except: ["id"] }));
const [paid] = pivot.unpivot(["paid", "open"]);
exactly<[Date, "paid" | "open", number, number]>()([
  paid.day,
  paid.name,
  paid.value,
  paid.other,
] as const satisfies unknown[]);
const [some] = pivot.unpivot([anyText]);
exactly<[Date, string, number]>()([some.day, some.name, some.value] as const satisfies unknown[]);
exactly<string>()(cells.unpivot({ except: [anyText] })[0].other);
exactly<string>()([JSON.parse("{}")].unpivot({ except: ["id"] })[0].name);

// The rows that pivotBy gives.
const byTitle = books.pivotBy("published", "title", { sum: "price" });
exactly<{ published: Date; name: string; value: number }[]>()(byTitle.unpivot({ except: ["published"] }));
const byGenre = books.pivotBy("title", "genre", "count", { columns: ["fantasy", "scifi"] });
exactly<{ title: string; name: "fantasy" | "scifi"; value: number }[]>()(
  byGenre.unpivot({ except: ["title"] }),
);

// A column may be called like a new field, but a field that stays may not.
declare const people: { name: string; value?: number; age: number }[];
exactly<{ age: number; name: "name"; value: string }[]>()(
  people.unpivot(["name", "value"]).filterBy("name", "name"),
);
people.unpivot(["age"], { name: "key", value: "amount" });
declare const meters: { low: number; value(): number }[];
exactly<{ name: "low"; value: number }[]>()(meters.unpivot(["low"]));
// @ts-expect-error the field name stays
people.unpivot(["age", "value"]);
// @ts-expect-error the optional field value stays
people.unpivot(["age"], { name: "key" });
// @ts-expect-error the field name stays
query(people).unpivot({ except: ["name"] });
// @ts-expect-error the field shop stays
sales.unpivot(["jan"], { value: "shop" });
// @ts-expect-error the two new fields have one name
sales.unpivot(["jan"], { name: "value" });

// @ts-expect-error a misspelt column
sales.unpivot(["jan", "fbe"]);
// @ts-expect-error a misspelt field
sales.unpivot({ except: ["shpo"] });
// @ts-expect-error a path is not a column
books.unpivot(["author.name"]);
// @ts-expect-error a name that is known only at run time
sales.unpivot([anyText]);
// @ts-expect-error a misspelt option
sales.unpivot(["jan"], { name: "month", vlaue: "sold" });
// @ts-expect-error an option among the columns
sales.unpivot({ except: ["shop"], name: "month" });
// @ts-expect-error the items are not objects
[1].unpivot([]);

interface Post {
  readonly id: number;
  tags: readonly string[];
  save(): void;
}
type Tagged = { id: number; tags: string };
type MaybeTagged = { id: number; tags: string | undefined };
declare const posts: Post[];

// unnest, in every form.
exactly<Tagged[]>()(unnest(posts, "tags"));
exactly<Tagged[]>()(posts.unnest("tags"));
expectTypeOf(array(posts).unnest("tags")).toExtend<List<Tagged>>();
exactly<Query<Tagged>>()(query(posts).unnest("tags"));
exactly<AsyncQuery<Tagged>>()(asyncQuery(posts).unnest("tags"));

exactly<Tagged[]>()(posts.unnest("tags", {}));
exactly<Tagged[]>()(posts.unnest("tags", { keepEmpty: false }));
exactly<MaybeTagged[]>()(posts.unnest("tags", { keepEmpty: true }));
exactly<MaybeTagged[]>()(posts.unnest("tags", { keepEmpty: anyFlag }));
exactly<Query<MaybeTagged>>()(query(posts).unnest("tags", { keepEmpty: true }));

// What counts as a list.
declare function rowsOf<V>(): { list: V }[];
exactly<{ list: Date }[]>()(rowsOf<Set<Date> | null | undefined>().unnest("list"));
exactly<{ list: number }[]>()(rowsOf<Float64Array | "">().unnest("list"));
exactly<{ list: Date | null }[]>()(rowsOf<List<Date | null> | string>().unnest("list"));
exactly<{ list: [string, Date] }[]>()(rowsOf<Map<string, Date>>().unnest("list"));
exactly<{ list: 1 | "a" }[]>()(rowsOf<[1, "a"]>().unnest("list"));
exactly<{ list: unknown }[]>()(rowsOf<unknown>().unnest("list"));
exactly<{ list: Date }[]>()(rowsOf<Generator<Date[]>>().unnest("list").unnest("list"));
// @ts-expect-error text is not a list
rowsOf<string>().unnest("list");
// @ts-expect-error bytes are not a list
rowsOf<Uint8Array | null>().unnest("list");
// @ts-expect-error a promise is not a list
asyncQuery(rowsOf<Promise<string[]>>()).unnest("list");
// @ts-expect-error an object whose fields are all optional is not a list
rowsOf<{ city?: string }>().unnest("list");

// Optional fields, unions and index signatures.
declare const drafts: { id: number; tags?: string[] }[];
exactly<Tagged[]>()(drafts.unnest("tags"));
declare const events: ({ kind: "order"; lines: Date[] } | { kind: "visit" })[];
exactly<{ kind: "order"; lines: Date }[]>()(events.unnest("lines"));
exactly<({ kind: "order"; lines: Date | undefined } | { kind: "visit"; lines: undefined })[]>()(
  events.unnest("lines", { keepEmpty: true }),
);
declare const twoLists: { a: 1[]; b: 2[] }[];
exactly<({ a: 1; b: 2[] } | { a: 1[]; b: 2 })[]>()(twoLists.unnest(anyFlag ? "a" : "b"));
declare const lists: ({ day: Date } & Record<string, number[]>)[];
const [one] = lists.unnest("paid");
exactly<[Date, number, number[]]>()([one.day, one.paid, one.open] as const satisfies unknown[]);
exactly<number | number[]>()(lists.unnest(anyText)[0].paid);

// @ts-expect-error a named field that holds no list, beside an index signature that does
lists.unnest("day");
// @ts-expect-error a misspelt key
posts.unnest("tgas");
// @ts-expect-error a number is not a list
posts.unnest("id");
// @ts-expect-error no key
posts.unnest();
// @ts-expect-error a misspelt option
posts.unnest("tags", { keepEmtpy: true });

// Generic helpers compile, can use their results, and give their callers exact types.
function byTag<T extends { id: number; tags: string[] }>(rows: T[]) {
  const tagged = rows.unnest("tags");
  expectTypeOf(tagged.map((row) => row.tags.toUpperCase() + row.id.toFixed())).toEqualTypeOf<string[]>();
  tagged.groupByCount("tags");
  tagged.orderBy("tags").sumBy("id");
  tagged.summarizeBy("tags", { n: "count" });
  query(rows).unnest("tags").select("tags");
  tagged.unpivot(["id"]).map((row) => row.tags.length + row.value.toFixed());
  // @ts-expect-error a row may have no tag
  rows.unnest("tags", { keepEmpty: true }).map((row) => row.tags.length);
  // @ts-expect-error a number is not a list
  rows.unnest("id");
  const declared: (Omit<T, "tags"> & { tags: string })[] = tagged;
  return declared.length > 0 ? tagged : [];
}
exactly<{ id: number; at: Date; tags: "a" }[]>()(byTag([{ id: 1, at: new Date(), tags: ["a" as const] }]));

function byMonth<T extends { shop: string; jan: number; feb: number }>(rows: T[]) {
  const result = rows.unpivot(["jan", "feb"], { name: "month" });
  result.map((row) => row.shop.length + row.month.length + row.value.toFixed());
  result.summarizeBy("month", { total: { sum: "value" } });
  result.orderBy("shop").sumBy("value");
  const others = rows.unpivot({ except: ["shop"] });
  others.map((row) => row.shop.length + row.name.length);
  others.orderBy("shop").groupByCount("name");
  // @ts-expect-error the row may have other columns, of any type
  others.map((row) => row.value.toFixed());
  result satisfies (Omit<T, "jan" | "feb"> & { month: "jan" | "feb"; value: number })[];
  // @ts-expect-error a misspelt column
  rows.unpivot(["jna"]);
  // @ts-expect-error the field shop stays
  rows.unpivot(["jan"], { name: "shop" });
  return result;
}
exactly<{ shop: string; month: "jan" | "feb"; value: number }[]>()(byMonth(sales));

const totals = <T extends Record<string, number>>(rows: T[]) =>
  rows.unpivot({ except: ["year"] }).summarizeBy("name", { total: { sum: "value" } });
exactly<{ name: "paid"; total: number }[]>()(totals([{ year: 2026, paid: 1 }]));

const explode = <T extends object, K extends keyof T>(rows: T[], key: K) => rows.unnest(key);
exactly<Tagged[]>()(explode(posts, "tags"));

function melt<T extends object, K extends keyof T>(rows: T[], first: K, second: K, others: K[]) {
  const values: T[K][] = rows.unpivot(others).map((row) => row.value);
  return [values, rows.unpivot([first, second]), query(rows).unpivot({ except: others })] as const;
}
exactly<"jan" | "feb">()(melt(sales, "jan", "feb", [])[1][0].name);

const meltAs = <N extends string>(name: N) => sales.unpivot(["jan", "feb"], { name });
exactly<{ shop: string; month: "jan" | "feb"; value: number }[]>()(meltAs("month"));

function membersOf<T extends Record<K, string[]>, K extends keyof T>(rows: T[], key: K) {
  return rows.unnest(key).map((row) => row[key]);
}
exactly<string[]>()(membersOf([{ tags: ["a"] }], "tags"));

function wrapped<Member>(
  rows: { id: number; list: Member[] }[],
  pairs: { id: number; a: Member; b: Member }[],
) {
  const members: Member[] = rows.unnest("list").map((row) => row.list);
  const values: Member[] = pairs.unpivot(["a", "b"]).map((row) => row.value);
  return [members, values];
}
exactly<Date[][]>()(wrapped<Date>([], []));

function withGenericFields<Id, Tags extends string[]>(rows: { id: Id; n: number; tags: Tags }[]) {
  const tagged: { id: Id; tags: string }[] = rows.unnest("tags");
  const cells: { id: Id; name: "n"; value: number }[] = rows.unpivot(["n"]);
  return [tagged, cells] as const;
}
exactly<Date>()(withGenericFields([{ id: new Date(), n: 1, tags: ["a"] }])[0][0].id);

// An empty array literal takes any name.
unnest([], "tags");
unpivot([], ["jan"]);
