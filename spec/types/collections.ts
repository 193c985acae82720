import {
  array,
  arrayOf,
  Hash,
  hash,
  hashOf,
  immarray,
  immarrayOf,
  immhash,
  type ImmutableHash,
  type ImmutableList,
  List,
  mapEachValue,
} from "transform";
import { z } from "zod";
import { type Book, books, exactly, isString } from "./rows.js";

const list = array(books);
exactly<List<Book>>()(list.filter((book, index) => book.price > index).slice(1));
exactly<List<string>>()(list.mapBy("title").filter(/^The/));
exactly<List<string>>()(list.mapBy("tags").flat());
exactly<List<List<Book>>>()(list.chunk(2));
exactly<Book | undefined>()(list.first((book) => book.price > 1));
exactly<Book | null>()(list.getOrElse(9, () => null));
exactly<List<[number, Book]>>()(list.kv());
exactly<Hash<Book>>()(list.kv().inflate());
exactly<List<string>>()(array([1, "a"]).validated(isString));
export const plain: Book[] = list;
// @ts-expect-error items one by one
array("a", "b");
// @ts-expect-error a string is not a list
array("ab");

const frozen = immarray([1, 2]);
exactly<ImmutableList<number>>()(frozen);
exactly<List<number>>()(frozen.order("desc"));
exactly<number | undefined>()(frozen.first((n) => n > 1));
export const readable: readonly number[] = frozen;
// @ts-expect-error no built-in mutator
frozen.push(3);
// @ts-expect-error no sorting in place
frozen.sort();
// @ts-expect-error none of ours
frozen.set(0, 1);
// @ts-expect-error no index assignment
frozen[0] = 1;
// @ts-expect-error no length assignment
frozen.length = 0;
// @ts-expect-error not a mutable array
export const writable: number[] = frozen;

export let coerced = arrayOf(z.coerce.number(), ["1"]);
exactly<number>()(coerced.set(0, "2")[0]);
coerced = array([1]);
exactly<number>()(arrayOf(z.string().transform(Number)).push("2"));
exactly<Hash<number>>()(hashOf(z.string().transform(Number)).set("a", "2"));
exactly<List<string>>()(arrayOf(isString));
exactly<ImmutableList<number>>()(immarrayOf(z.string().transform(Number), ["1"]));
exactly<Hash<string>>()(hashOf(z.string(), { a: "x" }));
// @ts-expect-error an item of another type
arrayOf(z.number()).push("1");

const prices = hash({ pen: 2, ink: 9 });
exactly<Hash<number>>()(prices);
exactly<Hash<Book>>()(hash(new Map([[1, books[0]]])));
exactly<Hash<number>>()(hash([["a", 1]]));
exactly<Hash<number>>()(hash<number>());
exactly<Hash<number>>()(hash<number>({ a: 1 }));
exactly<number | undefined>()(prices.get("pen"));
exactly<List<number | undefined>>()(prices.get("pen", "ink"));
exactly<Hash<string>>()(
  prices.filterEach((_, price) => price > 1).mapEachValue((_, price) => price.toFixed()),
);
exactly<Hash<number>>()(prices.mapEach((key, price) => [key + key, price]));
exactly<Hash<string>>()(mapEachValue(immhash(prices), (key, price) => key + price));
exactly<List<number>>()(prices.mapEachToArray((_, price) => price));
exactly<Hash<List<string>>>()(prices.inverted());
exactly<string | undefined>()(hash({ first: books[0] }).getPath("first", "tags", [0]));
exactly<ImmutableHash<number>>()(immhash(prices));
exactly<Hash<number>>()(immhash(prices).copy().set("nib", 1));
// @ts-expect-error no mutator
immhash(prices).set("pen", 3);
// @ts-expect-error a frozen record
prices.inflate().pen = 3;
prices.inflate({ rw: true }).pen = 3;

class Shelf extends List<Book> {
  titles(): List<string> {
    return this.mapBy("title");
  }
}
class Bag<T> extends List<T> {
  size(): number {
    return this.count();
  }
}
class Catalogue extends Hash<Book> {
  static override arrayType = Shelf;
  cheap(): Hash<Book> {
    return this.filterEach((_, book) => book.price < 5);
  }
  prices(): Hash<number> {
    return this.mapEachValue((_, book) => book.price);
  }
}
exactly<Shelf>()(Shelf.from(books));
exactly<number>()(Bag.of(1, 2).size());
exactly<List<number>>()(List.from([1]));
exactly<List<number>>()(new List(1, 2));
exactly<List<Book>>()(new Catalogue({ first: books[0] }).values());
