// The methods of Hash, apart from the `*Each` methods that classes.ts adds from the table.
import { type Random, toDraw } from "../array/random.js";
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { isFunction, isNullish, isObject, type Pair } from "../core/basics/kinds.js";
import { DERIVE_HASH } from "../core/basics/marks.js";
import type { Comparison } from "../core/types/comparisons.js";
import type { Flat } from "../core/types/results.js";
import { recordFrom } from "../core/values/records.js";
import { KEEP_PASSING, listEach, selectEach } from "../record/each.js";
import type { EachPredicate, ValueCallback } from "../record/types.js";
import { HashBase } from "./base-classes.js";
import type { Hash, List } from "./classes.js";
import { checkMutable } from "./guards.js";
import {
  type Entries,
  entriesInArguments,
  hashCasters,
  type HashKey,
  toHashEntries,
  toHashKey,
} from "./hash-entries.js";
import { groupKeysByValue, keysInAll, keysNotInAll, sortPairsByKey } from "./hash-keys.js";
import { type AtPath, type PathPart, stepInto } from "./hash-path.js";
import { completeHashPrototype, exposeToDeepEquality } from "./hash-prototype.js";
import { HashStore } from "./hash-store.js";
import { createList, resultClassOfHash } from "./list-class.js";

/** The class that `Hash` extends. It is never instantiated on its own. */
export class HashCore<V> extends HashBase implements Iterable<[string, V]> {
  static {
    completeHashPrototype(this.prototype);
  }

  readonly #store = new HashStore<V>();

  constructor(entries: Entries<V> = []) {
    super();
    this.#store.set("Hash", toHashEntries("Hash", entries));
    exposeToDeepEquality(this);
  }

  /** Returns the items in a list of the class that `arrayType` names. */
  #toList<T>(items: Iterable<T>): List<T> {
    return createList(resultClassOfHash(this), items) as List<T>;
  }

  /** Returns a new hash of the same class, with these pairs and none that its constructor adds. */
  #derive<U>(pairs: Iterable<readonly [string, U]>): Hash<U> {
    const derived = new (this.constructor as new () => Hash<U>)();
    derived.#store.replaceAll(pairs);
    return derived;
  }

  #randomEntry(method: string, random?: Random): [string, V] | undefined {
    return [...this][toDraw(method, random)(this.count())];
  }

  /** Returns a new hash of the same class. The `*Each` functions, which cannot import `Hash`, call this. */
  [DERIVE_HASH](pairs: Iterable<Pair>): unknown {
    return this.#derive(toHashEntries("mapEach", pairs).map(({ key, value }) => [key, value]));
  }

  /** Iterates over the `[key, value]` pairs, in the order they were added. */
  [Symbol.iterator](): IterableIterator<[string, V]> {
    return this.#store.entries.entries();
  }

  /** Returns the value of a key, or `undefined`. Given several keys, it returns a list of their values. */
  get(key: HashKey): V | undefined;
  get(first: HashKey, second: HashKey, ...more: HashKey[]): List<V | undefined>;
  get(...keys: HashKey[]): V | undefined | List<V | undefined>;
  get(...keys: HashKey[]): unknown {
    const values = keys.map((key) => this.#store.entries.get(toHashKey("get", key)));
    return values.length === 1 ? values[0] : this.#toList(values);
  }

  /** Returns the value of a key, or the fallback if the key is absent. A function is called with `(hash, key)`. */
  getOrElse<D>(key: HashKey, fallback: D | ((hash: this, key: string) => D)): V | D;
  getOrElse(key: HashKey, fallback: unknown): unknown {
    const text = toHashKey("getOrElse", key);
    if (this.#store.entries.has(text)) return this.#store.entries.get(text);
    return isFunction(fallback) ? fallback(this, text) : fallback;
  }

  /** Returns the value at the end of a path through hashes, Maps, records and arrays, or `undefined`. */
  getPath<const Parts extends readonly PathPart[]>(key: HashKey, ...parts: Parts): AtPath<V, Parts>;
  getPath(...parts: PathPart[]): unknown {
    return parts.reduce<unknown>(stepInto, this);
  }

  /** Returns whether the hash has the key. */
  exists(key: HashKey): boolean {
    return this.#store.entries.has(toHashKey("exists", key));
  }

  /** Returns whether the key holds something other than `null` or `undefined`. */
  defined(key: HashKey): boolean {
    return !isNullish(this.#store.entries.get(toHashKey("defined", key)));
  }

  /** Returns the number of keys. */
  count(): number {
    return this.#store.entries.size;
  }

  /** Returns whether the hash has no keys. */
  isEmpty(): boolean {
    return this.#store.entries.size === 0;
  }

  /** Returns whether the hash can change. */
  isMutable(): boolean {
    return !Object.isFrozen(this);
  }

  /** Returns a list of the keys. */
  keys(): List<string> {
    return this.#toList(this.#store.entries.keys());
  }

  /** Returns a list of the values. */
  values(): List<V> {
    return this.#toList(this.#store.entries.values());
  }

  /** Returns a list of the `[key, value]` pairs. */
  kv(): List<[string, V]> {
    return this.#toList(this);
  }

  /** Returns the pairs sorted by key. It takes a comparator of two keys, or any comparison such as `"desc"`. */
  kvSort(comparator?: (a: string, b: string) => number): List<[string, V]>;
  kvSort(comparison: Comparison<string>): List<[string, V]>;
  kvSort(by?: unknown): List<[string, V]> {
    return this.#toList(sortPairsByKey([...this], by));
  }

  /** Another name for `filterEach`. */
  kvGrep<U>(this: Iterable<[string, U]>, predicate: ValueCallback<Map<string, U>, unknown>): Hash<U>;
  kvGrep<U, P = unknown>(this: Iterable<[string, U]>, predicate?: EachPredicate<Map<string, U>, P>): Hash<U>;
  kvGrep(...predicate: unknown[]): unknown {
    return selectEach("kvGrep", this, predicate, KEEP_PASSING);
  }

  /** Another name for `mapEachToArray`. */
  kvMap<R>(fn: (key: string, value: V) => R): List<Flat<R>> {
    return this.#toList(listEach("kvMap", this, [fn]) as Flat<R>[]);
  }

  /** Returns a hash with only these keys. A key that is absent is left out. */
  sliced(...keys: HashKey[]): Hash<V> {
    const present = keys.map((key) => toHashKey("sliced", key)).filter((key) => this.#store.entries.has(key));
    return this.#derive(present.map((key) => [key, this.#store.entries.get(key) as V]));
  }

  /** Returns a hash from each value to the list of keys that hold it. */
  inverted(): Hash<List<string>> {
    const groups = groupKeysByValue(this.#store.entries);
    return this.#derive(Array.from(groups, ([value, keys]) => [value, this.#toList(keys)]));
  }

  /** Returns the keys that are in this hash and in all the others. */
  intersection(...others: Entries<unknown>[]): List<string> {
    return this.#toList(keysInAll(this.#store.entries, others));
  }

  /** Returns the keys that are in some of the hashes but not in all. */
  diff(...others: Entries<unknown>[]): List<string> {
    return this.#toList(keysNotInAll(this.#store.entries, others));
  }

  /** Returns a random key, or `undefined` if the hash is empty. */
  randomKey(random?: Random): string | undefined {
    return this.#randomEntry("randomKey", random)?.[0];
  }

  /** Returns a random value, or `undefined` if the hash is empty. */
  randomValue(random?: Random): V | undefined {
    return this.#randomEntry("randomValue", random)?.[1];
  }

  /** Returns a random `[key, value]` pair, or `undefined` if the hash is empty. */
  randomKv(random?: Random): [string, V] | undefined {
    return this.#randomEntry("randomKv", random);
  }

  /** Returns a shallow copy, which is mutable and unchecked. */
  copy(): Hash<V> {
    return this.#derive(this);
  }

  /** Returns the entries as one flat list: `[key, value, key, value]`. */
  toArray(): List<string | V> {
    return this.#toList([...this].flat());
  }

  /** Returns the entries as a plain record. */
  export(): Record<string, V> {
    return recordFrom("export", [...this]) as Record<string, V>;
  }

  /** Returns the entries as a plain record, which is frozen unless `rw` is true. */
  inflate(options: { rw: true }): Record<string, V>;
  inflate(options?: { rw?: boolean }): Readonly<Record<string, V>>;
  inflate(options?: { rw?: boolean }): Record<string, V> {
    return options?.rw ? this.export() : Object.freeze(this.export());
  }

  /** Returns the entries as a plain record, for `JSON.stringify`. */
  toJSON(): Record<string, V> {
    return this.export();
  }

  /** Returns the entries as a JSON string. */
  override toString(): string {
    return JSON.stringify(this);
  }

  /** Stores a value, or several entries. Returns the hash. */
  set(key: HashKey, value: V): this;
  set(entries: Entries<V>): this;
  set(...args: unknown[]): this {
    checkMutable("set", this);
    this.#store.set("set", entriesInArguments("set", args), hashCasters.get(this));
    return this;
  }

  /** Works like `set`, but a key that is already there keeps its value. */
  maybeSet(key: HashKey, value: V): this;
  maybeSet(entries: Entries<V>): this;
  maybeSet(...args: unknown[]): this {
    checkMutable("maybeSet", this);
    this.#store.setAbsent("maybeSet", entriesInArguments("maybeSet", args), hashCasters.get(this));
    return this;
  }

  /** Removes keys, and returns a list of their values. The list has `undefined` for a key that was absent. */
  delete(...keys: HashKey[]): List<V | undefined> {
    checkMutable("delete", this);
    const texts = keys.map((key) => toHashKey("delete", key));
    const values = texts.map((key) => this.#store.entries.get(key));
    for (const key of texts) this.#store.delete(key);
    return this.#toList(values);
  }

  /** Removes every key. Returns the hash. */
  clear(): this;
  clear(extra?: unknown): this {
    checkMutable("clear", this);
    if (isFunction(extra) || isObject(extra)) throw extraArgumentError("clear", extra, 0);
    this.#store.clear();
    return this;
  }
}
