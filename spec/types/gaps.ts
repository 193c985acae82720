import "transform/types";
import { expectTypeOf } from "expect-type";
import { array, fillGaps, type List, period, periods } from "transform";
import { books, exactly, type Shape, shapes } from "./rows.js";

interface Sale {
  day: string;
  shop: "north" | "south";
  n: number;
  tags: string[];
}
declare const sales: Sale[];
declare const days: string[];
type Shop = Sale["shop"];

// Axes and fields with a default stay required, and the other fields become optional.
type ByDay = { day: string; n: number; shop?: Shop; tags?: string[] };
exactly<ByDay[]>()(sales.fillGaps({ day: days }, { n: 0 }));
exactly<ByDay[]>()(fillGaps(new Set(sales), { day: new Set(days) }, { n: 0 }));
exactly<ByDay[]>()(sales.fillGaps({ day: { every: "hour", step: 6 }, n: { every: 5 } }));
exactly<ByDay[]>()(sales.fillGaps({ day: days.values(), n: [1, 2] }));
exactly<List<ByDay>>()(array(sales).fillGaps({ day: array(days) }, { n: 0 }));
exactly<{ day?: string; shop?: Shop; n?: number; tags?: string[] }[]>()(sales.fillGaps({}));
expectTypeOf(sales.fillGaps({ day: "seen", shop: ["north"] }, { n: 0, tags: [] })).toEqualTypeOf<Sale[]>();

// A default or an axis adds its values to the type of the field.
exactly<number | null>()(sales.fillGaps({ day: days }, { n: null })[0].n);
exactly<number | undefined>()(sales.fillGaps({ day: days }, { n: undefined })[0].n);
exactly<Shop | "none">()(sales.fillGaps({ day: days }, { shop: "none" })[0].shop);
exactly<Shop | "east">()(sales.fillGaps({ shop: ["north", "east"] })[0].shop);
exactly<string>()(sales.fillGaps({ shop: days })[0].shop);
declare const nested: { day: string; totals: { ids: number[] }; at: Date }[];
exactly<typeof nested>()(
  nested.fillGaps({ day: days }, { totals: { ids: [] as number[] }, at: new Date(0) }),
);
declare const rated: { stars: 1 | 3 | 5; serial: bigint }[];
exactly<{ stars: number; serial: bigint }[]>()(rated.fillGaps({ stars: { every: 1 }, serial: { every: 1 } }));

// A list leaves out the rows with a missing value, unless it holds one. Other axes keep those rows.
declare const gappy: { day?: string | null; n?: number }[];
exactly<{ day: string; n?: number }[]>()(gappy.fillGaps({ day: days }, { n: 0 }));
exactly<typeof gappy>()(gappy.fillGaps({ day: [...days, null] }));
exactly<typeof gappy>()(gappy.fillGaps({ day: "seen" }));
exactly<typeof gappy>()(gappy.fillGaps({ day: { every: "day" } }));

// "*" is for every other field, but a new row has no methods.
exactly<{ day: string; shop: Shop | null; n: number; tags: string[] | null }[]>()(
  sales.fillGaps({ day: days }, { "*": null, n: 0 }),
);
exactly<(() => boolean) | undefined>()(books.fillGaps({ genre: "seen" }, { "*": 0 })[0].isSoldOut);

// Rows with an index signature.
declare const pivoted: ({ day: string } & Record<string, number>)[];
const [completed] = pivoted.fillGaps({ day: days }, { "*": 0 });
exactly<{ day: string } & { [name: string]: number }>()(completed);
const [partly] = pivoted.fillGaps({ day: days }, { paid: 0, open: null });
exactly<{ day: string; paid: number; open: number | null } & { [name: string]: number | null | undefined }>()(
  partly,
);
declare const loose: Record<string, unknown>[];
exactly<unknown>()(loose.fillGaps({ day: { every: "day" }, n: [1] }, { x: 0 })[0].day);

// Unions, of rows and of arrays.
exactly<({ kind: "circle"; radius: number } | { kind: "square"; side?: number })[]>()(
  shapes.fillGaps({ kind: ["circle", "square"] }, { radius: 0 }),
);
declare const either: Extract<Shape, { kind: "circle" }>[] | Extract<Shape, { kind: "square" }>[];
exactly<"circle" | "square">()(either.fillGaps({ kind: "seen" })[0].kind);
exactly<{ size: "S" | "M"; n: 0 }[]>()(fillGaps([], { size: ["S", "M"] }, { n: 0 }));

// Names and defaults that are known only at run time promise nothing.
declare const name: string;
declare const zeros: Record<string, null>;
declare const maybe: { n?: number };
exactly<string | undefined>()(sales.fillGaps({ [name]: "seen" })[0].day);
exactly<number | null | undefined>()(sales.fillGaps({ day: days }, zeros)[0].n);
exactly<number | undefined>()(sales.fillGaps({ day: days }, maybe)[0].n);

// Arguments in variables.
const axes = { day: { every: "day" }, shop: "seen" } as const;
const defaults = { n: 0 };
exactly<{ day: string; shop: Shop; n: number; tags?: string[] }[]>()(sales.fillGaps(axes, defaults));

// Generic code.
function daily<T extends { day: string; n: number }>(rows: T[], labels: string[]) {
  const filled = rows.fillGaps({ day: labels }, { n: 0 });
  filled.map((row) => row.day.length + row.n);
  // @ts-expect-error -- the constraint has no such field
  rows.fillGaps({ dya: labels });
  // @ts-expect-error -- the constraint has no such field
  rows.fillGaps({ day: labels }, { m: 0 });
  return filled;
}
exactly<ByDay[]>()(daily(sales, days));

function along<T extends object, K extends keyof T>(rows: T[], key: K, values: T[K][]) {
  return fillGaps(rows, { [key]: values }, { "*": null });
}
exactly<number | null>()(along(sales, "day", days)[0].n);

function withDefault<V>(rows: { day: string; value: V }[], value: V) {
  return rows.fillGaps({ day: { every: "day" } }, { value });
}
exactly<{ day: string; value: Date }[]>()(withDefault([], new Date()));

function withList<V>(rows: { key: V; n: number }[], keys: V[]) {
  return rows.fillGaps({ key: keys }, { n: 0 });
}
exactly<{ key: string; n: number }[]>()(withList([], days));

// @ts-expect-error -- a misspelt axis
sales.fillGaps({ dya: days });
// @ts-expect-error -- a misspelt axis beside a right one
sales.fillGaps({ day: days, shpo: "seen" });
// @ts-expect-error -- a path
books.fillGaps({ "author.name": "seen" });
// @ts-expect-error -- a misspelt default
sales.fillGaps({ day: days }, { n: 0, tgas: null });
// @ts-expect-error -- a default with the name of an axis
sales.fillGaps({ day: days }, { day: "" });
// @ts-expect-error -- labels against Dates
books.fillGaps({ published: days });
// @ts-expect-error -- strings against numbers
sales.fillGaps({ n: ["1"] });
// @ts-expect-error -- a unit against Dates
books.fillGaps({ published: { every: "day" } });
// @ts-expect-error -- a number against labels
sales.fillGaps({ day: { every: 1 } });
// @ts-expect-error -- days take no step
sales.fillGaps({ day: { every: "day", step: 2 } });
// @ts-expect-error -- a misspelt option
sales.fillGaps({ day: { every: "hour", steps: 2 } });
// @ts-expect-error -- text is not a list
sales.fillGaps({ day: "day" });
// @ts-expect-error -- the axes are not a list of names
sales.fillGaps(["day"]);
// @ts-expect-error -- the defaults are an object
sales.fillGaps({ day: days }, 0);
// @ts-expect-error -- the items are not rows
days.fillGaps({});

// From raw rows to the rows of a chart.
declare const orders: { at: Date; status: "paid" | "open" | "void"; total: number }[];
const zone = { timeZone: "America/New_York" };
exactly<{ day: string; paid: number; open: number }[]>()(
  orders
    .pivotBy({ day: period("at", "day", zone) }, "status", { sum: "total" }, { columns: ["paid", "open"] })
    .fillGaps({ day: periods("2026-03-01", "2026-03-03", "day", zone) }, { paid: 0, open: 0 }),
);
const [byTitle] = books
  .pivotBy({ day: period("published", "day") }, "title", "count")
  .fillGaps({ day: { every: "day" } }, { "*": 0 });
exactly<string>()(byTitle.day);
exactly<number>()(byTitle.Dune);
