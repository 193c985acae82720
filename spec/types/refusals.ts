// What always throws or never matches does not compile, and what may work still does.
import "transform/types";
import { array, asyncQuery, checkFields, field, filterEach, type Hash, hash, query, sum } from "transform";
import { type Book, books, exactly } from "./rows.js";

const pair = <A, B>(a: A, b: B) => [a, b] as const;
declare const loose: {
  extra: unknown;
  job: Promise<void>;
  later?: Promise<void>;
  amount: { toFixed(): string };
}[];
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the point of these lines
declare const untyped: any[];

// Sums and record keys
// @ts-expect-error a sum of dates
books.sumBy("published");
// @ts-expect-error an average of them
query(books).average((book) => book.published);
// @ts-expect-error the dates themselves
sum([new Date()]);
// @ts-expect-error a median of them in a summary
books.summarize({ middle: { median: "published" } });
// @ts-expect-error an array as a record key
books.groupByArray((book) => [book.genre, book.price]);
// @ts-expect-error the same in a query
query(books).toDictionary("tags");
exactly<number[]>()([
  loose.sumBy("extra"),
  loose.sumBy("amount"),
  untyped.sumBy("a"),
  books.sumBy("title"),
  [null].sum(),
]);

// Async predicates
// @ts-expect-error not awaited
books.where(async (book) => book.price > 1);
// @ts-expect-error nor as the accessor alone
books.filterBy(async (book) => book.price > 1);
// @ts-expect-error nor on a value
books.rejectBy("price", async (price) => price > 1);
// @ts-expect-error nor in a query
query(books).any(async () => true);
// @ts-expect-error nor in most methods of an async one
asyncQuery(books).takeWhile(async () => true);
// @ts-expect-error nor on a List
array(books).first(async () => true);
// @ts-expect-error nor on a record
filterEach({ a: 1 }, async () => true);
// @ts-expect-error nor in a summary
books.summarize({ n: { count: true, where: async () => true } });
loose
  .where((row) => row.extra)
  .where((row) => row.later)
  .filterBy((row) => row.job, loose[0].job);
untyped.where((row) => row.a).filterBy((row) => row.b);

// Join keys
// @ts-expect-error a number is never text
query([{ id: 1 }]).join([{ id: "1" }], "id", "id", pair);
// @ts-expect-error nor a Date
books.joinBy(books, "left", "published", (book) => book.price, pair);
const titleAndPrice = (book: Book) => pair(book.title, book.price);
// @ts-expect-error nor in a composite key
books.joinBy(books, titleAndPrice, (book) => pair(book.price, book.title), pair);
books.joinBy(books, "rating", "price", pair);
books.joinBy(books, "genre", (book) => book.title, pair);
books.joinBy(loose, "price", "amount", pair);
books.joinBy(loose, "title", "extra", pair);
books.joinBy(untyped, "title", "id", pair);

// Values in checks
enum Tone {
  Dark = "dark",
}
declare const typed: { tone: Tone; id: string & { brand: 1 }; amount: { toFixed(): string } }[];
declare const text: string;
// @ts-expect-error no such genre
books.where(checkFields({ genre: "scfi" }));
// @ts-expect-error text never equals a number
books.where(checkFields({ price: "9" }));
// @ts-expect-error nor in a pair
query(books).count(checkFields("title", "A", "price", "9"));
exactly<Book[]>()(
  books.where(
    checkFields({ genre: text, price: { is: "9" }, rating: null, published: new Date(), title: /a/ }),
  ),
);
typed.where(checkFields({ tone: "dark", id: "a", amount: 5 })).where(checkFields("amount", typed[0].amount));
loose.where(checkFields({ extra: "9" }));
untyped.where(checkFields({ any: 1 }));

// A generic or overloaded function is a predicate like any other.
declare function isCheap(book: Book): boolean;
declare function isCheap(price: number): string;
exactly<Book[]>()(books.where(field("isSoldOut")).reject(isCheap).filterBy("author", field("name")));
exactly<number>()(query(books).takeWhile(field("price")).count(isCheap));

// So is a check within a check, also on a field that may be absent.
declare const parcels: { size?: { width: number } }[];
parcels
  .where(checkFields("size", checkFields("width", 1)))
  .where(checkFields({ size: checkFields({ width: 1 }) }));

// Members of any type do not change the type of the values.
declare const members: Set<ReturnType<typeof JSON.parse>>;
exactly<Hash<number>>()(hash({ a: 1 }).kvGrep(members));
