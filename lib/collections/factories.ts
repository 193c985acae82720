import { type Caster, toCaster } from "../core/arguments/cast.js";
import type { InputOf, OutputOf, SchemaOrGuard } from "../core/types/schemas.js";
import { checkIterable } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import { describe } from "../core/basics/errors.js";
import { isObject } from "../core/basics/kinds.js";
import { checkList } from "./checked-list.js";
import { Hash, List } from "./classes.js";
import { castEntries, casters, type Entries, type HashKey, toHashEntries } from "./hash-entries.js";
import { freezeList, type ImmutableList } from "./immutable-list.js";
import { fillList } from "./wrap.js";

/** A frozen `Hash`, without the mutators. */
export type ImmutableHash<V> = Omit<Hash<V>, "set" | "maybeSet" | "delete" | "clear">;

/** An object typed by an interface, which has no index signature and so is not `Entries`. */
type Fields<R> = R & object & { readonly [Symbol.iterator]?: never };

/** A checked `List` also takes what its schema coerces. Written as methods, these fit a plain `List` too. */
type ListOf<T, Given> = [Given] extends [T]
  ? List<T>
  : List<T> & {
      push(...items: Given[]): number;
      unshift(...items: Given[]): number;
      splice(start: number, deleteCount: number, ...items: Given[]): List<T>;
      fill(item: Given, start?: number, end?: number): List<T>;
      set(index: number, item: Given): List<T>;
      insert(index: number, ...items: Given[]): List<T>;
    };

type CoercingHash<V, Given> = [Given] extends [V]
  ? Hash<V>
  : Hash<V> & {
      set(key: string | number, value: Given): Hash<V>;
      set(entries: Iterable<readonly [string | number, Given]> | Readonly<Record<string, Given>>): Hash<V>;
      maybeSet(key: string | number, value: Given): Hash<V>;
    };

/** The one source in a factory's arguments. Items given one by one, as in Perl, are refused. */
function sourceIn(method: string, args: unknown[], example: string, checked: boolean): object {
  const [source = []] = args;
  if (args.length <= 1 && isObject(source)) return source;
  const got = args.length > 1 ? `${args.length} of them` : describe(source);
  throw new TypeError(
    `${method}: expected one iterable, got ${got}.\nWrite ${method}(${checked ? "type, " : ""}${example}).`,
  );
}

function itemsIn(method: string, args: unknown[], cast?: Caster): Iterable<unknown> {
  const example = `[${args
    .slice(0, 3)
    .map((item) => (isObject(item) ? "…" : describe(item)))
    .join(", ")}]`;
  const items = checkIterable(method, sourceIn(method, args, example, !!cast));
  return cast ? Array.from(items, (item, index) => cast(method, item, index)) : items;
}

function hashOfArguments(method: string, args: unknown[], cast?: Caster): Hash {
  const entries = toHashEntries(method, sourceIn(method, args, "{ key: value }", !!cast));
  return new Hash(
    castEntries(method, entries, cast).map(
      ([key, value, owner]) => [(owner ?? key) as HashKey, value] as const,
    ),
  );
}

/**
 * A `List` of these items.
 *
 * @example
 * array(["b", "a", "b"]).uniq().order().all(); // => ["a", "b"]
 */
export function array<T>(items?: Items<T>): List<T>;
export function array(...args: unknown[]): List {
  return fillList(List, itemsIn("array", args));
}

/**
 * A frozen `List` of these items.
 *
 * @example
 * immarray([1, 2]).isMutable(); // => false
 */
export function immarray<T>(items?: Items<T>): ImmutableList<T>;
export function immarray(...args: unknown[]): ImmutableList<unknown> {
  return freezeList(itemsIn("immarray", args));
}

/**
 * A `List` in which a schema or type guard checks, and may coerce, every item ever added.
 *
 * @example
 * arrayOf(Number.isInteger, [1, 2]).push(2.5); // throws CastError
 */
export function arrayOf<S extends SchemaOrGuard>(
  type: S,
  items?: Items<InputOf<S> | OutputOf<S>>,
): ListOf<OutputOf<S>, InputOf<S> | OutputOf<S>>;
export function arrayOf(type: SchemaOrGuard, ...args: unknown[]): List {
  const cast = toCaster("arrayOf", type);
  return checkList(itemsIn("arrayOf", args, cast), cast);
}

/**
 * A frozen `List` whose items a schema or type guard has checked, and may have coerced.
 *
 * @example
 * immarrayOf(Number.isInteger, [1, 2]).sum(); // => 3
 */
export function immarrayOf<S extends SchemaOrGuard>(
  type: S,
  items?: Items<InputOf<S> | OutputOf<S>>,
): ImmutableList<OutputOf<S>>;
export function immarrayOf(type: SchemaOrGuard, ...args: unknown[]): ImmutableList<unknown> {
  return freezeList(itemsIn("immarrayOf", args, toCaster("immarrayOf", type)));
}

/**
 * A `Hash` of a record, a `Map`, a `Hash` or pairs.
 *
 * @example
 * hash({ a: 1 }).set("b", 2).export(); // => { a: 1, b: 2 }
 */
export function hash<R>(record: Fields<R>): Hash<R[keyof R]>;
export function hash<V>(entries?: Entries<V>): Hash<V>;
export function hash(...args: unknown[]): Hash {
  return hashOfArguments("hash", args);
}

/**
 * A frozen `Hash` of a record, a `Map`, a `Hash` or pairs.
 *
 * @example
 * immhash({ a: 1 }).isMutable(); // => false
 */
export function immhash<R>(record: Fields<R>): ImmutableHash<R[keyof R]>;
export function immhash<V>(entries?: Entries<V>): ImmutableHash<V>;
export function immhash(...args: unknown[]): ImmutableHash<unknown> {
  return Object.freeze(hashOfArguments("immhash", args));
}

/**
 * A `Hash` in which a schema or type guard checks, and may coerce, every value ever stored.
 *
 * @example
 * hashOf(Number.isInteger, { a: 1 }).set("b", 2.5); // throws CastError
 */
export function hashOf<S extends SchemaOrGuard>(
  type: S,
  entries?: Entries<InputOf<S> | OutputOf<S>>,
): CoercingHash<OutputOf<S>, InputOf<S> | OutputOf<S>>;
export function hashOf(type: SchemaOrGuard, ...args: unknown[]): Hash {
  const cast = toCaster("hashOf", type);
  const checked = hashOfArguments("hashOf", args, cast);
  casters.set(checked, cast);
  return checked;
}

/**
 * A frozen `Hash` whose values a schema or type guard has checked, and may have coerced.
 *
 * @example
 * immhashOf(Number.isInteger, { a: 1 }).get("a"); // => 1
 */
export function immhashOf<S extends SchemaOrGuard>(
  type: S,
  entries?: Entries<InputOf<S> | OutputOf<S>>,
): ImmutableHash<OutputOf<S>>;
export function immhashOf(type: SchemaOrGuard, ...args: unknown[]): ImmutableHash<unknown> {
  return Object.freeze(hashOfArguments("immhashOf", args, toCaster("immhashOf", type)));
}
