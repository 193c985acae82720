import { type AsyncQuery, asyncQuery, type Query, query } from "transform";
import { type Author, type Book, books, exactly, isString } from "./rows.js";

declare const stream: AsyncIterable<Book>;
declare const web: ReadableStream<Book>;
declare function load(name: string, signal?: AbortSignal): Promise<Author[]>;

const all = asyncQuery(stream, { signal: AbortSignal.timeout(5) });
exactly<AsyncQuery<Book>>()(all);
exactly<AsyncQuery<Book>>()(asyncQuery(web));
exactly<AsyncQuery<Book>>()(asyncQuery(books));
exactly<AsyncQuery<Book>>()(asyncQuery(query(books)));
exactly<AsyncQuery<Book>>()(asyncQuery(all));
exactly<AsyncQuery<Book>>()(asyncQuery(books.map(async (book) => book)));
exactly<AsyncQuery<Author>>()(asyncQuery(load("a")));
exactly<AsyncQuery<Author>>()(asyncQuery(({ signal }) => load("a", signal)));
exactly<AsyncQuery<number>>()(
  asyncQuery(async function* () {
    yield 1;
  }),
);

exactly<AsyncQuery<string>>()(all.where(async (book) => book.price > 1).mapBy("author.name"));
exactly<AsyncQuery<Author[]>>()(
  all.select((book, { signal }) => load(book.title, signal), { concurrency: 4 }),
);
exactly<AsyncQuery<Author>>()(all.selectMany((book) => load(book.title)));
exactly<AsyncQuery<Book>>()(all.selectMany(() => stream));
exactly<AsyncQuery<string>>()(asyncQuery([1, "a"]).where(isString));
exactly<AsyncQuery<Book[]>>()(
  all.orderBy("price", "desc", "title").thenBy("rating").chunk(2, { maxWait: 5 }),
);
exactly<AsyncQuery<Query<Book>>>()(all.groupBy("genre").select("values"));
exactly<AsyncQuery<string | undefined>>()(
  all.join(load("a"), "left", "title", "name", (_, author) => author?.name),
);
exactly<Promise<{ genre: Book["genre"]; n: number }[]>>()(all.summarizeBy("genre", { n: "count" }).toArray());
exactly<Promise<number>>()(all.sum("price"));
exactly<Promise<Book | undefined>>()(all.firstOrDefault());
exactly<Promise<void>>()(all.forEach((book, { signal }) => load(book.title, signal), { concurrency: 2 }));
// @ts-expect-error the signal comes only with options
all.select((book: Book, { signal }: { signal: AbortSignal }) => load(book.title, signal));
// @ts-expect-error an unknown option
all.select("title", { parallel: 2 });
// @ts-expect-error a string is not a list
asyncQuery("abc");
// @ts-expect-error a synchronous query takes no stream
query(books).concat(stream);
