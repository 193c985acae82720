import "transform/types";
import { expectTypeOf } from "expect-type";
import {
  array,
  type AsyncQuery,
  asyncQuery,
  checkFields,
  field,
  type List,
  pivotBy,
  type Query,
  query,
  type Summaries,
} from "transform";
import { type Circle, exactly, type Square } from "./rows.js";

type Status = "paid" | "open";

interface Order {
  day: string;
  shop: { name: string };
  status: Status;
  coupon?: "ten" | null;
  size: 1 | 2;
  total: number;
  units: bigint;
  at: Date;
  tags: string[];
  isLate(): boolean;
}

declare const orders: Order[];

// A literal tuple of columns gives required fields, in every form.
type Totals = { day: string; paid: number; open: number };
const both = { columns: ["paid", "open"] } as const;
exactly<Totals[]>()(orders.pivotBy("day", "status", { sum: "total" }, { columns: ["paid", "open"] }));
exactly<Totals[]>()(pivotBy(new Set(orders), "day", "status", "count", both));
exactly<List<Totals>>()(array(orders).pivotBy("day", "status", "count", both));
exactly<Query<Totals>>()(query(orders).pivotBy("day", "status", "count", both));
exactly<AsyncQuery<Totals>>()(asyncQuery(orders).pivotBy("day", "status", "count", both));
exactly<{ "shop.name": string; size: 1 | 2; paid: number }[]>()(
  orders.pivotBy(["shop.name", "size"], "status", "count", { columns: ["paid", "paid"] }),
);
exactly<{ "5": number; null: number }[]>()(orders.pivotBy([], "total", "count", { columns: [5, undefined] }));
exactly<{ "1": number; "2": number }[]>()(orders.pivotBy([], "size", "count", { columns: ["1", 2] }));
exactly<{ day: string }[]>()(orders.pivotBy("day", "status", "count", { columns: [] }));

// Any other literal union gives optional fields.
type MaybeTotals = { day: string; paid?: number; open?: number };
declare const statuses: Status[];
exactly<MaybeTotals[]>()(orders.pivotBy("day", "status", "count"));
exactly<MaybeTotals[]>()(orders.pivotBy("day", "status", "count", undefined));
exactly<MaybeTotals[]>()(orders.pivotBy("day", "status", "count", {}));
exactly<MaybeTotals[]>()(orders.pivotBy("day", "status", "count", { columns: undefined }));
exactly<MaybeTotals[]>()(orders.pivotBy("day", "shop.name", "count", { columns: statuses }));
exactly<MaybeTotals[]>()(orders.pivotBy("day", "status", "count", { columns: new Set(statuses) }));
exactly<MaybeTotals[]>()(orders.pivotBy("day", "status", "count", { columns: array(statuses) }));
exactly<{ ten?: number; null?: number }[]>()(orders.pivotBy([], "coupon", "count"));
exactly<{ true?: number; false?: number }[]>()(orders.pivotBy([], "isLate", "count"));
exactly<{ paid: number; open?: number }[]>()(
  orders.pivotBy([], "status", "count", { columns: ["paid", statuses[0]] }),
);
exactly<{ paid: number; open?: number }[]>()(
  orders.pivotBy([], "status", "count", { columns: ["paid", ...statuses] }),
);
exactly<{ paid: string; open?: number }[]>()(orders.pivotBy({ paid: "day" }, "status", "count"));

declare const maybe: { columns?: readonly ["paid"] };
exactly<number | undefined>()(orders.pivotBy("day", "status", "count", maybe)[0].paid);

// Other text gives an index signature, beside which the keys keep their types.
type ByShop = { day: string } & Record<string, number>;
declare const names: string[];
const byShop = orders.pivotBy("day", "shop.name", "count");
exactly<ByShop[]>()(byShop);
exactly<ByShop[]>()(orders.pivotBy("day", "at", "count"));
exactly<ByShop[]>()(orders.pivotBy("day", "status", "count", { columns: names }));
exactly<ByShop[]>()(orders.pivotBy("day", "at", "count", { columns: [new Date()] }));
exactly<string>()(byShop[0].day);
exactly<number>()(byShop[0].north);
exactly<string[]>()(byShop.orderBy("day", "nat").filterBy("day", "2026-03-01").mapBy("day"));
exactly<number[]>()(byShop.mapBy("north"));
exactly<{ day: string; n: number }[]>()(byShop.summarizeBy("day", { n: { sum: "north" } }));
exactly<string>()(byShop.annotate({ n: "rowNumber" })[0].day);
exactly<string>()(byShop.unpivot({ except: ["day"] })[0].day);
exactly<number>()(byShop.unpivot({ except: ["day"] })[0].value);
exactly<Date[]>()(query(orders).pivotBy("at", "day", "count").orderBy("at").select("at").toArray());

// The type of a cell
const paid = { columns: ["paid"] } as const;
const isLate = (order: Order) => order.isLate();
exactly<number | undefined>()(orders.pivotBy([], "status", { first: "total" }, paid)[0].paid);
exactly<string[]>()(orders.pivotBy([], "status", { list: "day" }, paid)[0].paid);
exactly<bigint | 0>()(orders.pivotBy([], "status", { sum: "units" }, paid)[0].paid);
exactly<number | null>()(orders.pivotBy([], "status", "count", { ...paid, fill: null })[0].paid);
exactly<number | "-">()(orders.pivotBy([], "status", "count", { ...paid, fill: "-" })[0].paid);
exactly<number | undefined>()(orders.pivotBy([], "status", "count", { ...paid, fill: undefined })[0].paid);
exactly<number>()(orders.pivotBy([], "status", { first: "total" }, { ...paid, fill: 0 })[0].paid);
exactly<Date | null>()(
  orders.pivotBy([], "status", { last: "at", where: isLate }, { ...paid, fill: null })[0].paid,
);
exactly<{ paid?: number | null; open?: number | null }[]>()(
  orders.pivotBy([], "status", "count", { fill: null }),
);
// A cell whose values are all missing is not filled, so its average can still be `undefined`.
exactly<number | undefined>()(
  orders.pivotBy([], "status", { average: "total" }, { ...paid, fill: 0 })[0].paid,
);

exactly<Order[]>()(orders.pivotBy([], "status", { top: "total", take: 2, order: "asc" }, paid)[0].paid);
exactly<1 | 2 | undefined>()(orders.pivotBy([], "status", { mode: "size" }, paid)[0].paid);
exactly<number | undefined>()(
  orders.pivotBy([], "status", { correlation: "total", with: "size" }, paid)[0].paid,
);
exactly<string | null>()(
  orders.pivotBy([], "status", { sum: "total", exact: true }, { ...paid, fill: null })[0].paid,
);

const measures = { due: { sum: "total", where: isLate } } satisfies Summaries<Order>;
exactly<Totals[]>()(orders.pivotBy("day", "status", measures.due, both));

// Callbacks get the types of their parameters.
exactly<{ year: number; big?: number; small?: number }[]>()(
  orders.pivotBy(
    { year: (order) => order.at.getFullYear() },
    (order) => (order.total > 9 ? "big" : "small"),
    {
      sum: (order) => order.total,
      where: (order) => order.isLate(),
    },
  ),
);
exactly<{ year: number; big: Order[] }[]>()(
  pivotBy(
    orders,
    { year: (order) => order.at.getFullYear() },
    (order) => (order.total > 9 ? "big" : "small"),
    (rows) => rows,
    { columns: ["big"] },
  ),
);
exactly<{ year: number; paid: number }[]>()(
  orders.pivotBy({ year: (order) => order.at.getFullYear() }, "status", { sum: "total" }, paid),
);
exactly<List<{ paid: List<Order> }>>()(array(orders).pivotBy([], "status", (rows) => rows, paid));
exactly<Query<{ paid: Order[] | null }>>()(
  query(orders).pivotBy([], "status", (rows) => rows, { ...paid, fill: null }),
);
exactly<{ paid: Date | undefined }[]>()(
  orders.pivotBy([], "status", { max: "at", order: (at) => exactly<Date>()(at) }, paid),
);
exactly<Totals[]>()(
  orders.pivotBy(
    { day: field("day") },
    field("status"),
    { sum: field("total"), where: checkFields("size", 1) },
    both,
  ),
);
exactly<{ "2026": number }[]>()(orders.pivotBy([], ["day.slice", 0, 4], "count", { columns: [2026] }));

// A union of arrays, and names that are known only at run time
declare const shapes: Circle[] | Square[];
exactly<{ circle?: number; square?: number }[]>()(shapes.pivotBy([], "kind", "count"));
declare const cells: Record<string, string>[];
exactly<Record<string, string | number>[]>()(cells.pivotBy(names[0], names[1], { sum: names[2] }));
exactly<number>()(cells.pivotBy(names[0], names[1], "count", { columns: ["a"] })[0].a);
exactly<ByShop[]>()(cells.pivotBy("day", "shop", { sum: "total" }));

// Generic helpers
export function totalsOf<T extends Order>(rows: T[]) {
  const table = rows.pivotBy("day", "status", "count", { columns: ["paid", "open"] });
  expectTypeOf(table[0].paid).toEqualTypeOf<number>();
  table[0].day.toUpperCase();
  return table;
}
exactly<Totals[]>()(totalsOf(orders));

export const crossTab = <T, K extends keyof T, C extends keyof T>(rows: T[], key: K, column: C) =>
  rows.pivotBy(key, column, "count");
exactly<MaybeTotals[]>()(crossTab(orders, "day", "status"));

export const lastOf = <T, V extends keyof T, Fill>(
  rows: T[],
  name: (row: T) => string,
  value: V,
  fill: Fill,
) => query(rows).pivotBy([], name, { last: value }, { fill }).toArray();
exactly<Date | null>()(lastOf(orders, (order) => order.day, "at", null)[0].north);

export const countsIn = <const C extends readonly Status[]>(columns: C) =>
  orders.pivotBy("day", "status", "count", { columns });
exactly<{ day: string; open: number }[]>()(countsIn(["open"]));

// @ts-expect-error a misspelt key
orders.pivotBy("dya", "status", "count");
// @ts-expect-error a misspelt column
orders.pivotBy("day", "staus", "count");
// @ts-expect-error an array cannot name a column
orders.pivotBy("day", "tags", "count");
// @ts-expect-error a misspelt key in the summary
orders.pivotBy("day", "status", { sum: "totl" });
// @ts-expect-error dates cannot be added
orders.pivotBy("day", "status", { sum: "at" });
// @ts-expect-error a pivot in the summary
orders.pivotBy("day", "status", { sum: "total", pivot: "size" });
// @ts-expect-error a pivot that is a callback
query(orders).pivotBy("day", "status", { count: true, pivot: (order) => order.size });
// @ts-expect-error a window
orders.pivotBy("day", "status", { sum: "total", window: 2 });
// @ts-expect-error a result for each row
orders.pivotBy("day", "status", "rowNumber");
// @ts-expect-error a carry has a result for each row
orders.pivotBy("day", "status", { carry: "total" });
// @ts-expect-error an object of summaries
orders.pivotBy("day", "status", { due: { sum: "total" } });
// @ts-expect-error a column that no row can have
orders.pivotBy("day", "status", "count", { columns: ["piad"] });
// @ts-expect-error a column with the name of a key
orders.pivotBy("day", "shop.name", "count", { columns: ["day"] });
// @ts-expect-error a string is not a list
orders.pivotBy("day", "shop.name", "count", { columns: "north" });
// @ts-expect-error an unknown option
orders.pivotBy("day", "status", "count", { fill: 0, colums: ["paid"] });
// @ts-expect-error a column that was not listed
orders.pivotBy("day", "status", "count", paid).mapBy("open");
