import "transform/types";
import { filterBy, flat, groupByArray, orderBy, where } from "transform";
import { type Book, books, type Circle, exactly, isString, type Shape, shapes, type Square } from "./rows.js";

exactly<string[]>()(
  books
    .filterBy("title", /^The/)
    .rejectBy("isSoldOut")
    .orderBy(["priceWithTax", 0.2], "desc", "author.name")
    .mapBy("author.name")
    .uniq(),
);

// Predicates
declare const mixed: (string | number | null | undefined)[];
exactly<string[]>()(mixed.where(isString));
exactly<string[]>()(where(mixed, isString));
exactly<string[]>()(mixed.grep(isString));
exactly<(number | null | undefined)[]>()(mixed.reject(isString));
exactly<(string | number)[]>()(mixed.where());
exactly<(string | number)[]>()(mixed.compact());
exactly<[string[], (number | null | undefined)[]]>()(mixed.bisect(isString));
exactly<number[]>()([1, 2].where([2, 3]));
exactly<Book[]>()(books.where(books[0]));
exactly<Book[]>()(books.filterBy("price", 9));
exactly<Book[]>()(books.filterBy("author.name", []).filterBy("isSoldOut", true).rejectBy("isSoldOut", true));
declare const loose: { extra: unknown }[];
exactly<{ extra: unknown }[]>()(
  loose
    .filterBy("extra", 1)
    .rejectBy("extra", "a")
    .filterBy("extra", (extra) => exactly<unknown>()(extra)),
);
exactly<Book[]>()(books.filterBy("genre", "scifi"));
exactly<Book[]>()(books.rejectBy("genre", "scifi"));
exactly<Book[]>()(books.filterBy("price", (price) => exactly<number>()(price)));
exactly<Book[]>()(books.filterBy("isSoldOut", (soldOut) => exactly<boolean>()(soldOut)));
exactly<Book[]>()(
  books.filterBy(
    (book) => book.tags,
    (tags) => exactly<string[]>()(tags),
  ),
);
books.filterBy("isSoldOut", false).filterBy("rating", null).filterBy("published", new Date());
books
  .filterBy("genre", { fantasy: 1 })
  .filterBy("price", new Set([1]))
  .filterBy("title", new Map([["a", 1]]));
books.filterBy(["priceWithTax", 0.2], [1, 2]).filterBy("author.name", "Le Guin");
// @ts-expect-error text is not a number
books.filterBy("price", "9");
// @ts-expect-error nor in a list
books.filterBy("price", ["9"]);
// @ts-expect-error nor in a set
books.rejectBy("author.address.geo.lat", new Set(["9"]));
// @ts-expect-error no such genre
books.filterBy("genre", "poetry");
// @ts-expect-error a function of another type
books.filterBy("price", (price: string) => price);
// @ts-expect-error the lodash habit
books.where({ genre: "scifi" });

// Tagged unions
exactly<Circle[]>()(shapes.filterBy("kind", "circle"));
exactly<Circle[]>()(filterBy(shapes, "kind", ["circle"]));
exactly<Square[]>()(shapes.rejectBy("kind", "circle"));
exactly<Square | undefined>()(shapes.findBy("kind", "square"));
declare const someKind: Shape["kind"];
exactly<Shape[]>()(shapes.rejectBy("kind", someKind));
exactly<{ circle?: Circle[]; square?: Square[] }>()(shapes.groupByArray("kind"));
exactly<{ circle?: Circle[]; square?: Square[] }>()(groupByArray(shapes, "kind"));

// Ordering
exactly<number[]>()([1].order(["num", "desc"], (n) => exactly<number>()(n), "str", ["desc"]));
exactly<Book[]>()(
  books.orderBy(
    "title",
    (title) => exactly<string>()(title),
    (book) => book.price,
    ["desc", (price) => exactly<number>()(price)],
    "published",
  ),
);
exactly<Book[]>()(orderBy(books, "title", /^(?:The )?(.*)/, "author.name", new Intl.Collator("fr")));
exactly<Book[]>()(
  books.orderBy({
    genre: "asc",
    "author.name": ["nocase", "desc"],
    price: (price) => exactly<number>()(price),
  }),
);
exactly<Book[]>()(books.sortBy("genre", (book) => exactly<Book>()(book), "author.name"));
books.orderBy(
  "genre",
  "asc",
  "price",
  "asc",
  "title",
  "asc",
  "rating",
  "asc",
  "published",
  "asc",
  "author.name",
  "desc",
);
// @ts-expect-error an unknown option
books.orderBy("price", "down");
// @ts-expect-error a key where a comparison belongs
books.orderBy("genre", "price");
// @ts-expect-error a misspelt second key
books.orderBy("genre", "asc", "prize");
// @ts-expect-error a misspelt key in the object
books.orderBy({ genre: "asc", prize: "desc" });
// @ts-expect-error an unknown option in the object
books.orderBy({ genre: "up" });
// @ts-expect-error a comparator as the key
books.orderBy((a: Book, b: Book) => a.price - b.price);
// @ts-expect-error a misspelt lone key
books.orderBy("prize");
// @ts-expect-error a misspelt path in the object
books.orderBy({ "author.nmae": "asc" });
// @ts-expect-error a bare word as a tie-break
[1].order("num", "desc");
// @ts-expect-error a comparator
[1].order((a: number, b: number) => a - b);
// @ts-expect-error a misspelt key
books.sortBy("genre", "prize");

// Groups
exactly<Record<string, Book>>()(books.groupBy("title"));
exactly<{ fantasy?: number; scifi?: number }>()(books.groupByCount("genre"));
exactly<{ fantasy?: Book[]; scifi?: Book[] }>()(books.groupByArray("genre"));
exactly<{ true?: Book[]; false?: Book[] }>()(books.groupByArray("isSoldOut"));
exactly<Record<string, Book[]>>()(books.groupByArray("rating"));
exactly<Record<string, number>>()(books.groupByCount("published"));
exactly<Record<string, number>>()(
  books.groupBy("title", (total: number | undefined, book) => (total ?? 0) + book.price),
);
exactly<Map<number | null, Book[]>>()(books.groupByMap("rating"));
exactly<Record<string, number>>()(["a"].groupCount());
declare const entries: [string, number][];
exactly<Record<string, number>>()(entries.toHash());

// Aggregates and utilities
exactly<number>()(books.sumBy("rating"));
exactly<number>()(["1"].sum());
exactly<bigint | 0>()([BigInt(1)].sum());
exactly<number | undefined>()(books.averageBy("price"));
exactly<Book | undefined>()(books.maxBy("title", "nat"));
exactly<number | undefined>()([1, null].min());
exactly<string[]>()(flat(books.mapBy("tags")));
exactly<Book[][]>()(books.chunk(2));
exactly<(number | string | undefined)[]>()([1].mesh(["a"]));
exactly<boolean>()([1].allItems().gt(0));
// @ts-expect-error a bound of another type
[1].allItems().gt("0");
