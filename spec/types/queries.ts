import { checkFields, field, fields, type OrderedQuery, type Query, query, where } from "transform";
import { z } from "zod";
import { type Author, type Book, books, exactly, isString } from "./rows.js";

const all = query(books);
declare const authors: Author[];

exactly<Query<string>>()(all.where((book) => book.price > 1).select("author.name"));
exactly<Query<string>>()(all.selectMany("tags"));
exactly<Query<Book>>()(
  query(function* () {
    yield* books;
  }),
);
exactly<OrderedQuery<Book>>()(all.orderByDescending("price").thenBy("title", (title) => title.trim()));
exactly<Query<Book["genre"]>>()(all.groupBy("genre").select("key"));
exactly<Query<number>>()(all.groupBy("genre").select((group) => group.values.sum("price")));
exactly<number | undefined>()(all.max("rating"));
exactly<Book | undefined>()(all.maxBy("rating"));
exactly<Book | undefined>()(all.firstOrDefault((book) => book.price > 1));
exactly<Book | null>()(all.firstOrDefault(null));
exactly<Book | null>()(all.singleOrDefault((book) => book.price > 1, null));
exactly<number>()(all.aggregate((total, book) => total + book.price, 0));
exactly<Record<string, Book>>()(all.toDictionary("title"));
exactly<Query<[Book, number]>>()(all.zip(query.range()));
// @ts-expect-error thenBy follows orderBy only
all.thenBy("title");
// @ts-expect-error and straight after it
all.orderBy("price").take(3).thenBy("title");

// Joins
all.join(authors, "author.name", "name", (book, author) => [
  exactly<Book>()(book),
  exactly<Author>()(author),
]);
all.join(authors, "left", "author.name", "name", (book, author) => [
  exactly<Book>()(book),
  exactly<Author | undefined>()(author),
]);
all.join(
  authors,
  "right",
  (book) => book.title,
  (author) => author.name,
  (book, author) => [exactly<Book | undefined>()(book), exactly<Author>()(author)],
);
all.join(authors, "outer", field("title"), field("name"), (book, author) => [
  exactly<Book | undefined>()(book),
  exactly<Author | undefined>()(author),
]);
exactly<Query<number>>()(
  query(authors).groupJoin(all, "left", "name", "author.name", (_, written) => written.sum("price")),
);
// @ts-expect-error a misspelt key of the other side
all.join(authors, "title", "nmae", () => 1);
// @ts-expect-error groupJoin has no right join
all.groupJoin(authors, "right", "title", "name", () => 1);

// Types
exactly<Query<number>>()(query(["1"]).cast(z.coerce.number()));
exactly<Query<string>>()(query([1, "a"]).ofType(isString));
exactly<Query<number>>()(query([1]).ofType((n: number) => n > 0));

// fields
exactly<Query<{ title: string; "author.name": string }>>()(all.select(fields("title", "author.name")));
exactly<Query<{ cost: number; shout: string }>>()(
  all.select(fields({ cost: "price", shout: (book: Book) => book.title.toUpperCase() })),
);
exactly<{ a: string; b: string; c: number }[]>()([{ a: 1, b: "x" }].map(fields("*", { a: "b", c: "a" })));
declare const columns: string[];
exactly<Query<{ [column: string]: unknown }>>()(all.select(fields(...columns)));
// @ts-expect-error a misspelt field
all.select(fields("title", "prize"));
// @ts-expect-error a misspelt field to rename
all.select(fields({ cost: "prize" }));
// @ts-expect-error a function of another row
all.select(fields({ name: (author: Author) => author.name }));

// checkFields
exactly<Query<Book>>()(
  all.where(checkFields("title", { like: "The%", nocase: true }, "price", { cmp: ">=", is: 18 })),
);
exactly<Book[]>()(where(books, checkFields({ genre: "scifi", price: { cmp: "<=", to: "rating" } })));
all.where(
  checkFields("title", { is: "A" })
    .or("author.name", { in: ["B"] })
    .and(checkFields({ price: 1 }))
    .not(),
);
all.where(checkFields("price", (price) => exactly<number>()(price)));
all.where(checkFields({ "author.name": { match: (name) => exactly<string>()(name) } }));
all.where(checkFields({ price: 1, title: (title) => exactly<string>()(title) }));
all.where(checkFields((book: Book) => book.tags.length, { is: 2 }).or("price", (price: number) => price > 1));
all.where(checkFields(columns[0], { is: 1 }));
// @ts-expect-error a misspelt field
all.where(checkFields("titel", { is: "A" }));
// @ts-expect-error a misspelt field after or
all.where(checkFields("title", { is: "A" }).or("prize", { is: 1 }));
// @ts-expect-error a misspelt field before or
all.where(checkFields({ titel: "A" }).or(checkFields("price", 1)).not());
// @ts-expect-error a misspelt field in the other check
all.where(checkFields({ title: "A" }).or(checkFields("prize", 1)));
// @ts-expect-error a misspelt field to compare with
all.where(checkFields("price", { to: "ratign" }));
// @ts-expect-error two operators
checkFields("title", { is: "A", like: "B" });
// @ts-expect-error an unknown cmp
checkFields("price", { cmp: "=>", is: 1 });

// What `field`, `fields` and `checkFields` make can be given a name in `fields`.
exactly<{ when: number }[]>()([{ at: 1 }].map(fields({ when: field("at") })));
const renamed = fields("title", { who: field("author.name"), double: (book: Book) => book.price * 2 });
exactly<{ title: string; who: string; double: number }[]>()(books.map(renamed));
exactly<{ title: string; who: string; double: number }>()(renamed(books[0]));
exactly<{ cost: number }[]>()(books.mapBy(fields({ cost: field("price") })));
exactly<{ cost: number }>()(
  query(books)
    .select(fields({ cost: field("price") }))
    .first(),
);
exactly<Book[]>()(books.uniqBy(fields("title", { cost: field("price") })));
exactly<{ key: { cost: number }; all: { name: string }[] }[]>()(
  books.summarizeBy(
    { key: fields({ cost: field("price") }) },
    { all: { list: fields({ name: field("title") }) } },
  ),
);
exactly<{ inner: { title: string; cost: number }; isFree: boolean }[]>()(
  books.map(fields({ inner: fields("title", { cost: field("price") }), isFree: checkFields("price", 0) })),
);
export const firstTime = <T extends { at: number }>(rows: T[]): number =>
  rows.map(fields({ when: field("at") }))[0].when;
// @ts-expect-error a misspelt field
books.map(fields({ cost: field("prise") }));
// @ts-expect-error the same in a nested selector
books.map(fields({ inner: fields("prise") }));
// @ts-expect-error the same in a check
books.map(fields({ isFree: checkFields("prise", 0) }));
// @ts-expect-error a misspelt name beside a `field`
books.map(fields("titel", { cost: field("price") }));
// @ts-expect-error a function beside it needs another row
books.map(fields({ cost: field("price"), size: (row: { size: number }) => row.size }));
