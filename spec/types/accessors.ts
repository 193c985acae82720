import "transform/types";
import { field, mapBy } from "transform";
import { type Author, type Book, books, exactly, shapes } from "./rows.js";

// Keys, paths, methods and functions give exact results.
exactly<string[]>()(books.mapBy("title"));
exactly<boolean[]>()(books.mapBy("isSoldOut"));
exactly<number[]>()(books.mapBy(["priceWithTax", 0.2]));
exactly<string[]>()(books.mapBy(["author.greet", "Hello"]));
exactly<(string | undefined)[]>()(books.mapBy(["editor.greet", "Hello"]));
exactly<string[]>()(books.mapBy("author.address.city"));
exactly<(number | undefined)[]>()(books.mapBy("author.address.geo.lat"));
exactly<(string | undefined)[]>()(books.mapBy("author.mentor.mentor.mentor.address.city"));
exactly<(Author | undefined)[]>()(books.mapBy("editor"));
exactly<(number | null)[]>()(books.mapBy("rating"));
exactly<number[]>()(books.mapBy("U.S. gross"));
exactly<number[]>()(books.mapBy("published.getFullYear"));
exactly<number[]>()(books.mapBy("tags.length"));
exactly<string[]>()(books.mapBy("tags.0"));
exactly<number[]>()(books.mapBy((book) => book.price));
exactly<(number | undefined)[]>()(shapes.mapBy("radius"));
exactly<(number | undefined)[]>()(["a", null].mapBy("length"));
exactly<string[]>()(mapBy(new Set(books), "author.name"));

declare const pairs: (readonly [string, number])[];
exactly<number[]>()(pairs.mapBy(1));
declare const either: "title" | "price";
exactly<(string | number)[]>()(books.mapBy(either));
declare const id: unique symbol;
declare const tagged: { [id]: bigint }[];
exactly<bigint[]>()(tagged.mapBy(id));
declare const csv: Record<string, string>[];
exactly<string[]>()(csv.mapBy("any column"));
exactly<string[]>()(csv.mapBy("U.S. gross"));

// field reads, and never calls.
declare const fromRequest: string;
exactly<string[]>()(books.mapBy(field("author.name")));
exactly<(() => boolean)[]>()(books.mapBy(field("isSoldOut")));
exactly<unknown[]>()(books.mapBy(field(fromRequest)));
exactly<number[]>()(books.map(field("price")));
exactly<number>()(books.sumBy(field("price")));
exactly<Book[]>()(books.orderBy(field(fromRequest), "desc"));

// @ts-expect-error a misspelt key
books.mapBy("titel");
// @ts-expect-error a misspelt step
books.mapBy("author.adress.city");
// @ts-expect-error a misspelt last step
books.uniqBy("author.mentor.mentor.nmae");
// @ts-expect-error a wrong method argument
books.mapBy(["priceWithTax", "0.2"]);
// @ts-expect-error a missing method argument
books.mapBy(["priceWithTax"]);
// @ts-expect-error a method that needs an argument
books.mapBy("priceWithTax");
// @ts-expect-error not a method
books.mapBy(["price", 1]);
// @ts-expect-error any string could name a method: that needs field()
books.mapBy(fromRequest);
// @ts-expect-error a misspelt field
books.mapBy(field("titel"));
// @ts-expect-error a misspelt field, where the value is not used
books.uniqBy(field("author.nmae"));
// @ts-expect-error the callback gets the item only
books.mapBy((book: Book, index: number) => book.price + index);
// @ts-expect-error a string is not a list
mapBy("abc", "length");
