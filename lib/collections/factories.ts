// The eight functions that create a List or a Hash: mutable or immutable, and with or without a checked type.
import { toCaster } from "../core/arguments/cast.js";
import type { Items } from "../core/types/items.js";
import type { InputOf, OutputOf, SchemaOrGuard } from "../core/types/schemas.js";
import { createCheckedList } from "./checked-list.js";
import { Hash, List } from "./classes.js";
import { itemsInArguments, pairsInArguments } from "./factory-arguments.js";
import { type Entries, hashCasters } from "./hash-entries.js";
import { createImmutableList, type ImmutableList } from "./immutable-list.js";
import { createList } from "./list-class.js";

/** A frozen `Hash`, without the mutators. */
export type ImmutableHash<V> = Omit<Hash<V>, "set" | "maybeSet" | "delete" | "clear">;

/** A record whose type is an interface. An interface has no index signature, so `Entries` does not accept it. */
type InterfaceRecord<R> = R & object & { readonly [Symbol.iterator]?: never };

/**
 * A checked `List` of `T`, whose mutators also accept the values `Given` that its schema coerces. For a schema that
 * turns strings into numbers, `CoercingList<number, string | number>` is a `List<number>` that allows `push("7")`.
 *
 * The extra signatures are written as methods, not as properties, so that a plain `List` is assignable to them.
 */
type CoercingList<T, Given> = [Given] extends [T]
  ? List<T>
  : List<T> & {
      push(...items: Given[]): number;
      unshift(...items: Given[]): number;
      splice(start: number, deleteCount: number, ...items: Given[]): List<T>;
      fill(item: Given, start?: number, end?: number): List<T>;
      set(index: number, item: Given): List<T>;
      insert(index: number, ...items: Given[]): List<T>;
    };

/** A checked `Hash` of `V`, whose mutators also accept the values `Given` that its schema coerces. */
type CoercingHash<V, Given> = [Given] extends [V]
  ? Hash<V>
  : Hash<V> & {
      set(key: string | number, value: Given): Hash<V>;
      set(entries: Iterable<readonly [string | number, Given]> | Readonly<Record<string, Given>>): Hash<V>;
      maybeSet(key: string | number, value: Given): Hash<V>;
    };

/**
 * Returns a new `List` of the items.
 *
 * @example
 * array(["b", "a", "b"]).uniq().order().all(); // => ["a", "b"]
 */
export function array<T>(items?: Items<T>): List<T>;
export function array(...args: unknown[]): List {
  return createList(List, itemsInArguments("array", args)) as List;
}

/**
 * Returns a new frozen `List` of the items.
 *
 * @example
 * immarray([1, 2]).isMutable(); // => false
 */
export function immarray<T>(items?: Items<T>): ImmutableList<T>;
export function immarray(...args: unknown[]): ImmutableList<unknown> {
  return createImmutableList(itemsInArguments("immarray", args));
}

/**
 * Returns a new checked `List`. A schema or type guard checks every item that is ever added, and may coerce it.
 *
 * @throws `CastError` if the schema or guard refuses an item.
 * @example
 * arrayOf(Number.isInteger, [1, 2]).push(2.5); // throws CastError
 */
export function arrayOf<S extends SchemaOrGuard>(
  type: S,
  items?: Items<InputOf<S> | OutputOf<S>>,
): CoercingList<OutputOf<S>, InputOf<S> | OutputOf<S>>;
export function arrayOf(type: SchemaOrGuard, ...args: unknown[]): List {
  const cast = toCaster("arrayOf", type);
  return createCheckedList(itemsInArguments("arrayOf", args, cast), cast);
}

/**
 * Returns a new frozen `List` of the items. A schema or type guard checks each item, and may coerce it.
 *
 * @throws `CastError` if the schema or guard refuses an item.
 * @example
 * immarrayOf(Number.isInteger, [1, 2]).sum(); // => 3
 */
export function immarrayOf<S extends SchemaOrGuard>(
  type: S,
  items?: Items<InputOf<S> | OutputOf<S>>,
): ImmutableList<OutputOf<S>>;
export function immarrayOf(type: SchemaOrGuard, ...args: unknown[]): ImmutableList<unknown> {
  return createImmutableList(itemsInArguments("immarrayOf", args, toCaster("immarrayOf", type)));
}

/**
 * Returns a new `Hash` with the entries of a record, a `Map`, a `Hash` or pairs.
 *
 * @example
 * hash({ a: 1 }).set("b", 2).export(); // => { a: 1, b: 2 }
 */
export function hash<R>(record: InterfaceRecord<R>): Hash<R[keyof R]>;
export function hash<V>(entries?: Entries<V>): Hash<V>;
export function hash(...args: unknown[]): Hash {
  return new Hash(pairsInArguments("hash", args));
}

/**
 * Returns a new frozen `Hash` with the entries of a record, a `Map`, a `Hash` or pairs.
 *
 * @example
 * immhash({ a: 1 }).isMutable(); // => false
 */
export function immhash<R>(record: InterfaceRecord<R>): ImmutableHash<R[keyof R]>;
export function immhash<V>(entries?: Entries<V>): ImmutableHash<V>;
export function immhash(...args: unknown[]): ImmutableHash<unknown> {
  return Object.freeze(new Hash(pairsInArguments("immhash", args)));
}

/**
 * Returns a new checked `Hash`. A schema or type guard checks every value that is ever stored, and may coerce it.
 *
 * @throws `CastError` if the schema or guard refuses a value.
 * @example
 * hashOf(Number.isInteger, { a: 1 }).set("b", 2.5); // throws CastError
 */
export function hashOf<S extends SchemaOrGuard>(
  type: S,
  entries?: Entries<InputOf<S> | OutputOf<S>>,
): CoercingHash<OutputOf<S>, InputOf<S> | OutputOf<S>>;
export function hashOf(type: SchemaOrGuard, ...args: unknown[]): Hash {
  const cast = toCaster("hashOf", type);
  const checked = new Hash(pairsInArguments("hashOf", args, cast));
  hashCasters.set(checked, cast);
  return checked;
}

/**
 * Returns a new frozen `Hash` of the entries. A schema or type guard checks each value, and may coerce it.
 *
 * @throws `CastError` if the schema or guard refuses a value.
 * @example
 * immhashOf(Number.isInteger, { a: 1 }).get("a"); // => 1
 */
export function immhashOf<S extends SchemaOrGuard>(
  type: S,
  entries?: Entries<InputOf<S> | OutputOf<S>>,
): ImmutableHash<OutputOf<S>>;
export function immhashOf(type: SchemaOrGuard, ...args: unknown[]): ImmutableHash<unknown> {
  return Object.freeze(new Hash(pairsInArguments("immhashOf", args, toCaster("immhashOf", type))));
}
