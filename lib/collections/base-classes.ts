// The classes at the root of List and Hash. At run time they are `Array` and an empty class. Their types declare
// the methods that classes.ts adds from the table, which the compiler cannot see being added.
import type { RECORD_WRAPPER } from "../core/basics/marks.js";
import type { Items } from "../core/types/items.js";
import type { Form } from "../core/types/results.js";
import type { ArrayMethods, RecordMethods } from "../methods/signatures.js";
import type { HASH_FORM } from "../record/types.js";
import type { Hash, List } from "./classes.js";

/** What a wrapped record or `Map` has in addition to its data: the five `*Each` methods. */
export interface EachMethods extends RecordMethods<Wrapped> {
  readonly [RECORD_WRAPPER]: true;
}

/**
 * The `Form` of the methods on a `List`, a wrapped record or a wrapped `Map`. A form says which containers the methods
 * return. In this form, a method returns a `List<T>` where its function returns `T[]`. A record or `Map` that it
 * returns has the `*Each` methods.
 */
export interface Wrapped extends Form {
  readonly array: List<this["content"]>;
  readonly extras: EachMethods;
}

/** The callback of a built-in method such as `map`. */
type ItemCallback<T, R> = (item: T, index: number, array: T[]) => R;

/** The built-in methods whose result has the class of the list that they are called on. */
interface BuiltInsReturningList<T> {
  map<U>(fn: ItemCallback<T, U>, thisArg?: unknown): List<U>;
  flatMap<U>(fn: ItemCallback<T, U | readonly U[]>, thisArg?: unknown): List<U>;
  flat<A, D extends number = 1>(this: A, depth?: D): List<FlatArray<A, D>>;
  slice(start?: number, end?: number): List<T>;
  concat(...items: (T | ConcatArray<T>)[]): List<T>;
  splice(start: number, deleteCount?: number, ...items: T[]): List<T>;
}

/**
 * What `from` and `of` return, when they are called on the class of `L` with items of type `T`.
 *
 * - `List.from([1])` returns `List<number>`.
 * - With `class Tagged<T> extends List<T>`, `Tagged.from([1])` returns `List<number> & Tagged<unknown>`.
 * - With `class Prices extends List<number>`, `Prices.from([1])` returns `Prices`.
 */
type ListHolding<L extends unknown[], T> =
  List<unknown> extends L ? List<T> : unknown extends L[number] ? List<T> & L : L;

/** The constructor and the static members that `List` inherits. */
interface ListBaseClass {
  new <T>(...items: T[]): ArrayMethods<Wrapped> & BuiltInsReturningList<T> & T[];
  new <T>(length: number): ArrayMethods<Wrapped> & BuiltInsReturningList<T> & T[];
  from<L extends unknown[], T extends L[number]>(
    this: new () => L,
    items: Items<T> | ArrayLike<T>,
  ): ListHolding<L, T>;
  from<L extends unknown[], S, T extends L[number]>(
    this: new () => L,
    items: Items<S> | ArrayLike<S>,
    fn: (item: S, index: number) => T,
  ): ListHolding<L, T>;
  of<L extends unknown[], T extends L[number][]>(this: new () => L, ...items: T): ListHolding<L, T[number]>;
  readonly [Symbol.species]: new () => unknown[];
}

/** `Array`, typed with the methods of the table. */
export const ListBase = Array as unknown as ListBaseClass;

/** Tells the result types of the `*Each` methods, which cannot import `Hash`, how to write `Hash<V>`. */
interface HashForm extends Form {
  readonly array: Hash<this["content"]>;
}

/** An empty class, typed with the `*Each` methods. */
export const HashBase = class {} as new () => RecordMethods<Wrapped> & { readonly [HASH_FORM]: HashForm };
