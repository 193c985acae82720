import "transform/types/object";
import {
  checkFields,
  field,
  filterEach,
  hash,
  type List,
  mapEach,
  mapEachToArray,
  mapEachValue,
  rejectEach,
  toArray,
  withTransform,
} from "transform";
import { type Book, books, exactly } from "./rows.js";

interface Stock {
  pens: number;
  ink: number;
}
declare const stock: Stock;
declare const byTitle: Record<string, Book>;
declare const map: ReadonlyMap<number, Book>;
declare const pairs: [Date, number][];

exactly<{ pens: string; ink: string }>()(mapEachValue(stock, (key, value) => `${key}${value}`));
mapEachValue(stock, (key, value) => [exactly<"pens" | "ink">()(key), exactly<number>()(value)]);
exactly<{ pens?: number; ink?: number }>()(filterEach(stock, (_, value) => value > 1));
exactly<Record<string, number>>()(mapEach(stock, (key, value) => [key.toUpperCase(), value]));
exactly<Record<string, number>>()(
  mapEach(byTitle, (key, book) => (book.rating ? [[key, book.rating]] : undefined)),
);
exactly<string[]>()(mapEachToArray(byTitle, (_, book) => book.tags));
exactly<("pens" | "ink" | number)[]>()(toArray(stock));

exactly<Map<number, string>>()(map.mapEachValue((_, book) => book.title));
exactly<Map<string, number>>()(map.mapEach((id, book) => [book.title, id]));
exactly<[Date, string][]>()(pairs.mapEachValue((_, value) => value.toFixed()));
exactly<[Date, number][]>()(pairs.rejectEach([1, 2]));
exactly<Record<string, Book>>()(
  byTitle.filterEach(checkFields("price", { is: 1 })).rejectEach(field("rating")),
);
exactly<{ fantasy?: number; scifi?: number }>()(
  books.groupByArray("genre").mapEachValue((_, rows) => rows.sumBy("price")),
);

exactly<Record<string, number>>()(byTitle.mapEachValue(field("price")));

// @ts-expect-error not pairs
[1, 2].mapEachValue((_, value) => value);
// @ts-expect-error a predicate of the wrong type
filterEach(stock, "9");
// @ts-expect-error a misspelt field
filterEach(byTitle, checkFields("prize", 1));
// @ts-expect-error not a pair
mapEach(stock, (key) => key);

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- other people's code uses it
export const objects: Object[] = [
  1,
  "a",
  books,
  stock,
  byTitle,
  map,
  withTransform(books),
  withTransform(stock),
  hash(stock),
  () => 1,
];

// Wrappers stay wrapped.
exactly<List<string>>()(withTransform(books).rejectBy("isSoldOut").mapBy("title"));
exactly<string[]>()(
  withTransform(new Set(books))
    .map((book) => book.title)
    .uniq()
    .all(),
);
exactly<List<string>>()(
  withTransform(books)
    .groupByArray("genre")
    .mapEachValue((_, rows) => rows.count())
    .filterEach((_, count) => count > 1)
    .mapEachToArray((genre, count) => `${exactly<"fantasy" | "scifi">()(genre)}${exactly<number>()(count)}`),
);
exactly<List<number>>()(
  withTransform(books)
    .groupByCount("title")
    .mapEachToArray((_, count) => count),
);
exactly<List<number>>()(
  withTransform(books)
    .groupByMap("rating")
    .mapEachToArray((_, rows) => rows.count()),
);
exactly<number>()(withTransform(stock).mapEachValue((_, value) => value * 2).pens);
exactly<List<number>>()(withTransform(map).mapEachToArray((id) => id));
exactly<List<Book>>()(withTransform(books).bisect((book) => book.price > 1)[0]);
exactly<Promise<number>>()(withTransform(async () => [1].sum(), { onConflict: "keep" }));
// @ts-expect-error an unknown option
withTransform(() => 1, { onConflict: "ignore" });

// In generic code, a key indexes the record, and a result is a record with the same keys.
interface Entity {
  id: string;
}
export const changed = <T extends Entity>(a: T, b: T) => filterEach(a, (key, value) => b[key] !== value);
export const present = <T extends Entity>(a: T): Partial<T> => filterEach(a, (_, value) => value != null);
exactly<{ id?: string; n?: number }>()(changed({ id: "a", n: 1 }, { id: "b", n: 1 }));

export function ofGenericRecord<T extends Entity>(a: T, b: T, patch: Partial<T>) {
  const partials: Partial<T>[] = [
    rejectEach(a, (key, value) => b[key] === value),
    rejectEach(a, null),
    a.filterEach((key, value) => patch[key] !== value),
    a.rejectEach((key) => key.startsWith("_") || key === "secret"),
    withTransform(a).filterEach((key, value) => b[key] !== value),
  ];
  const flags: Record<keyof T, boolean>[] = [
    mapEachValue(a, (key, value) => b[key] === value),
    a.mapEachValue((key) => key in patch),
  ];
  const keys: (keyof T)[] = mapEachToArray(a, (key) => [key]);
  const id: string | undefined = filterEach(a).id;
  // @ts-expect-error any field may have been dropped
  const whole: T = filterEach(a);
  const others = [mapEach(a, (key) => [key, b[key]]), filterEach(patch), rejectEach(filterEach(a), null)];
  return [partials, flags, keys, id, whole, others];
}

export const unconstrained = <T extends object>(a: T, b: T): Partial<T> => a.filterEach((key) => b[key]);
export const positive = <T extends Record<string, number>>(a: T): Record<string, number> =>
  filterEach(a, (_, value) => value > 0);

export function ofGenericMap<T extends Map<number, Date>>(a: T) {
  const kept: Map<number, Date> = filterEach(a, (key, value) => a.get(key + 1) === value);
  // @ts-expect-error the key of a Map is not a property
  filterEach(a, (key) => a[key]);
  return kept;
}
// @ts-expect-error the constraint does not hold pairs
export const ofNumbers = <T extends number[]>(a: T) => filterEach(a);

// A callback's parameters have types even if some of the values are functions.
declare const account: { name: string; rename(to: string, force: boolean): void };
filterEach(account, (key) => exactly<"name" | "rename">()(key));
