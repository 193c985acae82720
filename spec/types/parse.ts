import { expectTypeOf } from "expect-type";
import { asyncQuery, array, type Columns, mapBy, type ParsedRow, parseFields, query } from "transform";
import "transform/types";

declare const cells: Record<string, string>[];
declare const isStrict: boolean;

// Each kind has its type, and only `required: true` removes `undefined`.
expectTypeOf(
  parseFields({ a: "text", b: "number", c: "decimal", d: "boolean", e: "date", f: "instant" })({}),
).toEqualTypeOf<{
  a: string | undefined;
  b: number | undefined;
  c: string | undefined;
  d: boolean | undefined;
  e: string | undefined;
  f: Date | undefined;
}>();
expectTypeOf(
  parseFields({
    a: { as: "number", required: true },
    b: { as: "number", required: false },
    c: { as: "number", required: isStrict },
    d: { as: "instant", from: 0 },
  })([]),
).toEqualTypeOf<{ a: number; b: number | undefined; c: number | undefined; d: Date | undefined }>();

// A function is given a string, and its missing results count as a missing cell.
expectTypeOf(
  parseFields({
    words: (cell) => cell.split(" "),
    size: { as: (cell) => (cell === "?" ? null : cell.length), required: true },
    side: (cell) => (cell === "L" ? "left" : "right"),
    id: BigInt,
    count: parseInt,
    json: JSON.parse,
  })({}),
).toEqualTypeOf<{
  words: string[] | undefined;
  size: number;
  side: "left" | "right" | undefined;
  id: bigint | undefined;
  count: number | undefined;
  json: unknown;
}>();
parseFields({ a: (cell) => expectTypeOf(cell).toEqualTypeOf<string>() });
parseFields({ a: { as: (cell) => expectTypeOf(cell).toEqualTypeOf<string>() } });

// Columns and options can be kept in variables.
const columns = { id: { as: "text", required: true }, price: "number" } as const;
type Sale = { id: string; price: number | undefined };
const german = { decimalMark: ",", dateOrder: "dmy", missing: ["k. A."] };
declare const flags: { decimalMark?: string; dateOrder: string | undefined };
const toSale = parseFields(columns, german);
parseFields(columns, flags);
parseFields(columns, { decimalMark: isStrict ? "," : undefined, timeZone: "local", allowAbsent: true });
expectTypeOf<ParsedRow<typeof columns>>().toEqualTypeOf<Sale>();

const checked = { size: (cell) => cell.length, id: { as: "text", required: true } } satisfies Columns;
expectTypeOf(parseFields(checked)({})).toEqualTypeOf<{ size: number | undefined; id: string }>();

declare const fromSettings: Record<string, "text" | "number">;
expectTypeOf(parseFields(fromSettings)({})).toEqualTypeOf<Record<string, string | number | undefined>>();

// It serves every form, and takes any object as its row.
interface Cells {
  Id: string;
}
declare const named: Cells[];
expectTypeOf(cells.map(toSale)).toEqualTypeOf<Sale[]>();
expectTypeOf(named.mapBy(toSale)).toEqualTypeOf<Sale[]>();
expectTypeOf(mapBy([["a", 1]], toSale)).toEqualTypeOf<Sale[]>();
expectTypeOf([...array(cells).mapBy(toSale)]).toEqualTypeOf<Sale[]>();
expectTypeOf(query(cells).select(toSale).toArray()).toEqualTypeOf<Sale[]>();
expectTypeOf(asyncQuery(cells).select(toSale).toArray()).toEqualTypeOf<Promise<Sale[]>>();
expectTypeOf(cells.mapBy(parseFields({ size: (cell) => cell.length }))).toEqualTypeOf<
  { size: number | undefined }[]
>();
expectTypeOf(
  query(cells)
    .select(parseFields({ n: "number" }))
    .first(),
).toEqualTypeOf<{ n: number | undefined }>();

// Generic helpers compile, and keep the exact type.
const load = <const C extends Columns>(given: C) => cells.map(parseFields(given));
expectTypeOf(load({ id: { as: "text", required: true }, price: "number" })).toEqualTypeOf<Sale[]>();
const loadWith = <V>(convert: (cell: string) => V) => parseFields({ value: convert })({});
expectTypeOf(loadWith(BigInt)).toEqualTypeOf<{ value: bigint | undefined }>();
const pricesOf = <T extends object>(rows: T[]) => rows.mapBy(toSale).sumBy("price");
expectTypeOf(pricesOf(cells)).toEqualTypeOf<number>();

// @ts-expect-error: no such kind
parseFields({ a: "nubmer" });
// @ts-expect-error: no such option of a column
parseFields({ a: { as: "number", requierd: true } });
// @ts-expect-error: no kind
parseFields({ a: { from: "A" } });
// @ts-expect-error: a cell is a string
parseFields({ a: (cell: number) => cell });
// @ts-expect-error: no such option
parseFields(columns, { decimalMarks: "," });
// @ts-expect-error: no such order
parseFields(columns, { dateOrder: "ymd" });
// @ts-expect-error: a row is an object
toSale("a,1");
// @ts-expect-error: no such field
cells.map(toSale).sumBy("prise");
