import "transform/types";
import {
  array,
  asyncQuery,
  checkFields,
  field,
  fields,
  type List,
  type Query,
  query,
  type Summaries,
  summarizeBy,
} from "transform";
import { type Book, books, exactly } from "./rows.js";

type Genre = Book["genre"];

exactly<
  {
    genre: Genre;
    "author.name": string;
    n: number;
    cheap: number;
    mean: number | undefined;
    top: Date | undefined;
    first: number | null;
    titles: string[];
    best: Book[];
  }[]
>()(
  books.summarizeBy(["genre", "author.name"], {
    n: "count",
    cheap: { count: (book) => exactly<Book>()(book) },
    mean: { average: (book) => book.price * 2, where: (book) => book.isSoldOut() },
    top: { max: "published" },
    first: { first: "rating" },
    titles: { list: (book) => book.title },
    best: (rows) => rows.orderBy("rating", "desc").slice(0, 3),
  }),
);
exactly<
  { year: number; total: { fantasy?: number; scifi?: number }; rated: { "1"?: number; null?: number } }[]
>()(
  summarizeBy(
    books,
    { year: (book) => book.published.getFullYear() },
    {
      total: { sum: "price", pivot: "genre" },
      rated: { count: true, pivot: (book) => (book.rating ? 1 : null) },
    },
  ),
);
exactly<{ last: string | undefined; n: number; slow: number | undefined; title: string | undefined }>()(
  books.summarize({
    last: { last: "title" },
    n: { count: checkFields("price", { cmp: ">", is: 5 }), where: undefined },
    slow: { quantile: field("price"), at: 0.95 },
    title: { max: "title", order: (title) => exactly<string>()(title) },
  }),
);
exactly<{ id: number; n: string | undefined; place: number; rank: number | undefined; soFar: number }[]>()(
  [{ id: 1, n: 2 }].annotateBy((row) => row.id % 2, {
    n: { lag: (row) => String(row.n), offset: 2 },
    place: "rowNumber",
    rank: { denseRank: "n", order: "desc" },
    soFar: { sum: "n", window: "running" },
  }),
);
exactly<List<{ genre: Genre; rows: List<Book> }>>()(
  array(books).summarizeBy("genre", { rows: (rows) => rows }),
);
exactly<Query<{ n: number }>>()(query(books).summarizeBy([], { n: { countDistinct: "title" } }));
exactly<number>()(books.compactBy("rating")[0].rating);
exactly<string[]>()(
  books.joinBy(books, "left", "title", "title", (book, other) => other?.title ?? book.title),
);

// @ts-expect-error a misspelt key
books.summarizeBy("gnere", { n: "count" });
// @ts-expect-error a misspelt key in a list
books.summarizeBy(["genre", "titel"], { n: "count" });
// @ts-expect-error a misspelt key in a summary
books.summarize({ total: { sum: "prise" } });
// @ts-expect-error an unknown word
books.summarize({ total: { total: "price" } });
// @ts-expect-error an unknown option
books.summarize({ total: { sum: "price", were: () => true } });
// @ts-expect-error two words
books.summarize({ total: { sum: "price", max: "price" } });
// @ts-expect-error no at
books.summarize({ slow: { quantile: "price" } });
// @ts-expect-error a rank needs annotate
books.summarize({ place: { rank: "price" } });
// @ts-expect-error and so does a window
books.summarizeBy("genre", { total: { sum: "price", window: 3 } });
// @ts-expect-error a name that a key has
books.summarizeBy("genre", { genre: "count" });
// @ts-expect-error a function as the keys needs a name
books.summarizeBy((book) => book.genre, { n: "count" });

// The only callback is among the keys, or the key is known only at run time.
exactly<{ year: number; total: number }[]>()(
  books.summarizeBy({ year: (book) => book.published.getFullYear() }, { total: { sum: "price" } }),
);
export const countBy = (rows: Record<string, string>[], key: string) => rows.summarizeBy(key, { n: "count" });

// What `field` and `fields` make, wherever an accessor goes.
exactly<{ key: { genre: Book["genre"] }; total: number; all: { title: string }[] }[]>()(
  books.summarizeBy(
    { key: fields("genre") },
    { total: { sum: field("price"), where: field("isSoldOut") }, all: { list: fields("title") } },
  ),
);
exactly<number[]>()(books.annotate({ sold: { count: field("isSoldOut") } }).mapBy("sold"));
exactly<Book[]>()(books.rejectBy(fields("title", "price"), books.map(fields("title", "price"))));
books.filterBy(fields("price"), (key) => exactly<{ price: number }>()(key));
// @ts-expect-error a misspelt field
books.summarize({ total: { sum: field("prise") } });

exactly<string[]>()(books.compactBy((book) => book.rating, "author.name").mapBy("author.name"));
// @ts-expect-error a misspelt path beside a callback
books.compactBy((book) => book.rating, "author.nmae");

declare const cells: Record<string, string>[];
declare const name: string;
exactly<Record<string, string | number>[]>()(cells.summarizeBy(name, { [`${name}s`]: "count" }));

// `compactBy` removes `undefined` from an optional field too.
declare const sparse: { a?: number; b?: { c?: Date } }[];
exactly<{ a: number; b: { c: Date } }[]>()(sparse.compactBy("a", "b.c"));

// Summaries in a variable
export const measures = {
  n: "count",
  due: { sum: "price", where: (book) => book.isSoldOut() },
  split: { count: true, pivot: "genre" },
  top: { max: "title", order: ["nat", "nocase"] },
  slow: { quantile: field("price"), at: 0.9 },
  year: { min: "published.getFullYear" },
  taxed: { list: ["priceWithTax", 0.2] },
  size: (rows) => rows.length,
} satisfies Summaries<Book>;
exactly<{
  n: number;
  due: number;
  split: { fantasy?: number; scifi?: number };
  top: string | undefined;
  slow: number | undefined;
  year: number | undefined;
  taxed: number[];
  size: number;
}>()(books.summarize(measures));
exactly<number>()(array(books).summarizeBy("genre", measures)[0].due);
exactly<number[]>()(query(books).summarize(measures).taxed);

const windows = {
  place: "rowNumber",
  soFar: { sum: "price", window: "running" },
  before: { lag: "title", offset: 2 },
} satisfies Summaries<Book>;
exactly<string | undefined>()(books.annotate(windows)[0].before);
// @ts-expect-error these need annotate
books.summarize(windows);

export const refused: Summaries<Book> = {
  // @ts-expect-error a misspelt key
  a: { sum: "prise" },
  // @ts-expect-error a misspelt path
  b: { max: "author.nmae" },
  // @ts-expect-error an unknown kind
  c: { avg: "price" },
  // @ts-expect-error an unknown option
  d: { sum: "price", wehre: () => true },
  // @ts-expect-error no at
  e: { quantile: "price" },
};

// top, mode, correlation, the exact sum and carry
type Statistics = { dearest: Book[]; usual: number | undefined; link: number | undefined; due: string };
exactly<Statistics>()(
  books.summarize({
    dearest: { top: "title", take: 3, order: ["asc", (title) => exactly<string>()(title)] },
    usual: { mode: "rating" },
    link: { correlation: (book) => book.price, with: (book) => book.rating },
    due: { sum: "price", exact: true },
  }),
);
export const statistics = {
  dearest: { top: (book) => [book.price, book.title], take: 3, order: "asc" },
  usual: { mode: "rating", where: (book) => book.isSoldOut() },
  link: { correlation: "price", with: "rating" },
  due: { sum: "price", exact: true },
} satisfies Summaries<Book>;
exactly<Statistics>()(books.summarize(statistics));
exactly<Statistics>()(array(books).summarize(statistics));
exactly<Statistics[]>()(summarizeBy(books, [], statistics));
exactly<Query<Statistics>>()(query(books).summarizeBy([], statistics));
exactly<Promise<Statistics>>()(asyncQuery(books).summarize(statistics));
exactly<{ dearest: { fantasy?: Book[]; scifi?: Book[] }; due: { fantasy?: string; scifi?: string } }>()(
  books.summarize({
    dearest: { top: "price", take: 1, pivot: "genre" },
    due: { sum: "price", exact: true, pivot: "genre" },
  }),
);
exactly<{ a: number | undefined; b: number | undefined }>()(
  books.summarize({
    a: { correlation: "price", with: field("rating") },
    b: { correlation: "published.getTime", with: ["priceWithTax", 0.2] },
  }),
);

declare const isExact: boolean;
declare const perhapsExact: true | undefined;
exactly<{ no: number; unset: number; either: string | number; perhaps: string | number }>()(
  books.summarize({
    no: { sum: "price", exact: false },
    unset: { sum: "price", exact: undefined },
    either: { sum: "price", exact: isExact },
    perhaps: { sum: "price", exact: perhapsExact },
  }),
);

declare const levels: { level: bigint | null }[];
exactly<{ level: bigint | undefined; soFar: string; peak: { level: bigint | null }[] }[]>()(
  levels.annotate({
    level: { carry: "level", where: (row) => row.level !== 0n },
    soFar: { sum: "level", exact: true, window: "running" },
    peak: { top: "level", take: 1 },
  }),
);

export function statisticsOf<T extends { n: number }, K extends keyof T>(rows: T[], key: K) {
  const known = rows.summarize({
    best: { top: "n", take: 1 },
    due: { sum: "n", exact: true },
    link: { correlation: "n", with: "n" },
  });
  const byKey = rows.summarize({
    best: { top: key, take: 1 },
    due: { sum: key, exact: true },
    link: { correlation: key, with: key },
    usual: { mode: key },
  });
  const best: T[][] = [known.best, byKey.best];
  const due: string[] = [known.due, byKey.due];
  const link: (number | undefined)[] = [known.link, byKey.link];
  const usual: T[K] | undefined = byKey.usual;
  const carried: number | undefined = rows.annotate({ last: { carry: "n" } })[0].last;
  return { best, due, link, usual, carried };
}

// @ts-expect-error no take
books.summarize({ dearest: { top: "price" } });
// @ts-expect-error no with
books.summarize({ link: { correlation: "price" } });
// @ts-expect-error an undefined with
books.summarize({ link: { correlation: "price", with: undefined } });
// @ts-expect-error a misspelt key under with
books.summarize({ link: { correlation: "price", with: "ratnig" } });
// @ts-expect-error a Date is not a number
books.summarize({ link: { correlation: "price", with: "published" } });
// @ts-expect-error nor is it on the first side
books.summarize({ link: { correlation: "published", with: "price" } });
// @ts-expect-error only a sum is exact
books.summarize({ mean: { average: "price", exact: true } });
// @ts-expect-error carry needs annotate
books.summarize({ last: { carry: "rating" } });
// @ts-expect-error carry takes no pivot
books.annotate({ last: { carry: "rating", pivot: "genre" } });
// @ts-expect-error top takes no window
books.annotate({ dearest: { top: "price", take: 1, window: 3 } });

export const refusedStatistics: Summaries<Book> = {
  // @ts-expect-error no take
  a: { top: "price" },
  // @ts-expect-error no with
  b: { correlation: "price" },
  // @ts-expect-error a misspelt key under with
  c: { correlation: "price", with: "ratnig" },
  // @ts-expect-error exact is a boolean
  d: { sum: "price", exact: "yes" },
};

// A copy can be read and written to, even if the type of one of its fields is generic.
export function annotatedBoxes<V>(boxes: { readonly id: string; value: V }[]): V[] {
  const copies = boxes.annotate({ n: "count" });
  copies[0].id = "first";
  return copies.orderBy("n").map((copy) => copy.value);
}
