import "transform/types";
import { Temporal } from "@js-temporal/polyfill";
import type { Dayjs } from "dayjs";
import { expectTypeOf } from "expect-type";
import * as t from "transform";
import { checkFields, field, fields, period, periods } from "transform";

interface Order {
  id: number;
  at: Date;
  paidAt: string | null;
  shipment?: { at: Date };
  status: "open" | "paid";
  month: "2026-01" | "2026-02";
  stamp: `${number}-${number}`;
  branded: string & { brand: "iso" };
  isGift: boolean;
  customer: { name: string };
  times: Date[];
  cell: unknown;
  mixed: Date | boolean;
  day: Temporal.PlainDate;
  yearMonth: Temporal.PlainYearMonth;
  zoned: Temporal.ZonedDateTime;
  clock: Temporal.PlainTime;
  dayjs: Dayjs;
  due(): Date;
}
type MaybeLabel = string | undefined;

declare const orders: Order[];
declare const name: string;
const zone = { timeZone: "America/New_York" };
const day = period("at", "day", zone);

// The label is optional only if the value is.
expectTypeOf(orders.map(day)).toEqualTypeOf<string[]>();
expectTypeOf(orders.map(period("paidAt", "day"))).toEqualTypeOf<MaybeLabel[]>();
expectTypeOf(orders.mapBy(period("at", "day"))).toEqualTypeOf<string[]>();
expectTypeOf(orders.mapBy(period("shipment.at", "day"))).toEqualTypeOf<MaybeLabel[]>();
expectTypeOf(t.mapBy(orders, period("cell", "day"))).toEqualTypeOf<MaybeLabel[]>();
expectTypeOf(orders.mapBy(period(name, "day"))).toEqualTypeOf<MaybeLabel[]>();
expectTypeOf(orders.mapBy(period(field("at"), "day"))).toEqualTypeOf<string[]>();
expectTypeOf(day(orders[0])).toEqualTypeOf<string>();
expectTypeOf(([] as Record<string, string>[]).map(day)).toEqualTypeOf<string[]>();
expectTypeOf(([] as ({ at: Date } | { at: null })[]).map(day)).toEqualTypeOf<MaybeLabel[]>();

// A function as the key.
expectTypeOf(orders.map(period((order) => order.due(), "day"))).toEqualTypeOf<string[]>();
expectTypeOf(orders.mapBy(period((order: Order) => order.paidAt, "day"))).toEqualTypeOf<MaybeLabel[]>();
expectTypeOf([new Date()].map(period((at: Date) => at, "day"))).toEqualTypeOf<string[]>();
expectTypeOf(orders.mapBy(period((order: Order) => order.cell, "day"))).toEqualTypeOf<MaybeLabel[]>();

// Wherever `field` serves.
expectTypeOf(
  orders.summarizeBy(
    { day, paid: period("paidAt", "week"), due: period((o: Order) => o.due(), "day") },
    { n: "count" },
  ),
).toEqualTypeOf<{ day: string; paid: MaybeLabel; due: string; n: number }[]>();
expectTypeOf(orders.summarize({ last: { max: day } })).toEqualTypeOf<{ last: MaybeLabel }>();
expectTypeOf(orders.map(fields("id", { day, paid: period("paidAt", "week") }))).toEqualTypeOf<
  { id: number; day: string; paid: MaybeLabel }[]
>();
expectTypeOf(orders.mapBy(fields({ day: period((o: Order) => o.at, "day") }))).toEqualTypeOf<
  { day: string }[]
>();
expectTypeOf(orders.groupByMap(day)).toEqualTypeOf<Map<string, Order[]>>();
expectTypeOf(orders.orderBy(day, "desc")).toEqualTypeOf<Order[]>();
expectTypeOf(orders.filterBy(day, "2026-03-05")).toEqualTypeOf<Order[]>();
expectTypeOf(orders.where(checkFields(day, { like: "2026-%" }))).toEqualTypeOf<Order[]>();
orders.where(checkFields(period("at", "day"), "2026-03-05"));
expectTypeOf(t.mapEachValue({ a: orders[0] }, day)).toEqualTypeOf<{ a: string }>();
expectTypeOf(
  t.mapEachValue(
    { a: new Date() },
    period((at: Date) => at, "day"),
  ),
).toEqualTypeOf<{ a: string }>();
expectTypeOf([...t.withTransform(orders).mapBy(day)]).toEqualTypeOf<string[]>();
expectTypeOf(t.query(orders).select(day).toArray()).toEqualTypeOf<string[]>();
expectTypeOf(t.asyncQuery(orders).select(period("paidAt", "day")).toArray()).toEqualTypeOf<
  Promise<MaybeLabel[]>
>();
expectTypeOf(t.query(orders).summarizeBy({ day }, { n: "count" }).toArray()).toEqualTypeOf<
  { day: string; n: number }[]
>();

// Every kind of value that may be a time.
orders.map(period("id", "day"));
orders.map(period("month", "day"));
orders.map(period("stamp", "day"));
orders.map(period("branded", "day"));
orders.map(period("mixed", "day"));
orders.map(period("day", "day"));
orders.map(period("yearMonth", "day"));
orders.map(period("zoned", "day"));
orders.map(period("dayjs", "day"));

// @ts-expect-error: a misspelt key
orders.map(period("ta", "day"));
// @ts-expect-error: a misspelt key
orders.summarizeBy({ day: period("ta", "day") }, { n: "count" });
// @ts-expect-error: a misspelt key
orders.map(fields({ day: period("ta", "day") }));
// @ts-expect-error: these words are not times
orders.mapBy(period("status", "day"));
// @ts-expect-error: a boolean is not a time
orders.map(fields({ day: period("isGift", "day") }));
// @ts-expect-error: an object is not a time
orders.groupBy(period("customer", "day"));
// @ts-expect-error: an array is not a time
t.query(orders).select(period("times", "day"));
// @ts-expect-error: a time of day has no date
orders.map(period("clock", "day"));
// @ts-expect-error: a method is not called
orders.map(period("due", "day"));
// @ts-expect-error: the function gives no time
period((order: Order) => order.isGift, "day");
// @ts-expect-error: the function reads other rows
orders.map(period((row: { when: Date }) => row.when, "day"));

// The options.
const calendar = { timeZone: "Asia/Tokyo", weekStart: "sunday" };
period("at", "week", calendar);
period("at", "week", { weekStart: "sunday", timeZone: undefined });
expectTypeOf(periods(new Date(), "2026-Q4", "week", calendar)).toEqualTypeOf<string[]>();
periods(orders[0].day, 0, "hour", { ...zone, step: 6 });
// @ts-expect-error: no such unit
period("at", "days");
// @ts-expect-error: no such day
period("at", "week", { weekStart: "Sunday" });
// @ts-expect-error: no such option
periods("2026", "2027", "day", { timezone: "UTC" });
// @ts-expect-error: a bound may not be missing
periods(orders[0].paidAt, "2027", "day");

// Generic code.
function daily<T extends { at: Date; paidAt?: string | null }>(rows: T[]) {
  const days: string[] = rows.map(period("at", "day"));
  const paid: MaybeLabel[] = rows.mapBy(period("paidAt", "day"));
  // @ts-expect-error: the value may be missing
  const required: string[] = rows.mapBy(period("paidAt", "day"));
  rows.map(fields({ day: period("at", "day") }));
  rows.groupByCount(period("at", "day"));
  // @ts-expect-error: a misspelt key
  rows.map(period("ta", "day"));
  const counts = rows.summarizeBy({ day: period("at", "day") }, { n: "count" });
  return { counts, labels: [days, paid, required, counts.map((row) => row.day.slice(5))] };
}
expectTypeOf(daily(orders).counts).toEqualTypeOf<{ day: string; n: number }[]>();

const byKey = <T extends object, K extends keyof T>(rows: T[], key: K) =>
  rows.summarizeBy({ day: period(key, "day") }, { n: "count" });
expectTypeOf(byKey(orders, "paidAt")).toEqualTypeOf<{ day: MaybeLabel; n: number }[]>();

const byReader = <T>(rows: T[], timeOf: (row: T) => Date) => rows.mapBy(period(timeOf, "day"));
expectTypeOf(byReader(orders, (order) => order.at)).toEqualTypeOf<string[]>();

// The comparison "time".
expectTypeOf(orders.orderBy("paidAt", ["time", "desc"])).toEqualTypeOf<Order[]>();
expectTypeOf(orders.maxBy("paidAt", "time")).toEqualTypeOf<Order | undefined>();
orders.annotate({ place: { rank: "paidAt", order: "time" } });
