// The entries of a Hash, and the methods that it has beside those of the one table.
import { type Random, toDraw } from "../array/random.js";
import { valuesBySpread } from "../array/sets.js";
import { MapGroups } from "../core/aggregates/groups.js";
import { extraArgumentError, limitArguments } from "../core/arguments/checks.js";
import type { Comparison } from "../core/types/comparisons.js";
import type { Flat } from "../core/types/results.js";
import { isFunction, isNullish, isObject, type Pair } from "../core/basics/kinds.js";
import { DERIVE_HASH } from "../core/basics/marks.js";
import { sortItems, toCriterion } from "../core/sort/sort.js";
import { ValueIndex } from "../core/values/equality.js";
import { recordFrom, refuseSharedKey, toRecordKeyMaker } from "../core/values/records.js";
import { listEach, selectEach } from "../record/each.js";
import type { EachPredicate, ValueCallback } from "../record/types.js";
import type { Hash, List } from "./classes.js";
import { checkMutable } from "./guards.js";
import { HashBase } from "./hash-base.js";
import {
  castEntries,
  casters,
  type Entries,
  entriesInArguments,
  type Entry,
  type HashKey,
  toHashEntries,
  toHashKey,
} from "./hash-entries.js";
import { type AtPath, type PathPart, stepInto } from "./hash-path.js";
import { fillList, type ListClass } from "./wrap.js";

const CONTENTS = Symbol.for("transform.contents");

export function listClassOf(hash: object): ListClass {
  return (hash.constructor as typeof Hash).arrayType;
}

export class HashCore<V> extends HashBase implements Iterable<[string, V]> {
  static {
    Object.defineProperties(this.prototype, {
      // The tag also keeps Vue from putting a Proxy, which has no private fields, in front of a Hash.
      [Symbol.toStringTag]: { value: "Hash", configurable: true },
      [Symbol.for("nodejs.util.inspect.custom")]: Object.getOwnPropertyDescriptor(this.prototype, "toJSON")!,
    });
    limitArguments(this.prototype, {
      count: 0,
      isEmpty: 0,
      isMutable: 0,
      keys: 0,
      values: 0,
      kv: 0,
      inverted: 0,
      copy: 0,
      toArray: 0,
      export: 0,
      exists: 1,
      defined: 1,
      kvSort: 1,
      kvMap: 1,
      randomKey: 1,
      randomValue: 1,
      randomKv: 1,
      inflate: 1,
      getOrElse: 2,
    });
  }

  readonly #entries = new Map<string, V>();
  /** What each key was made of, where its text may be another's too. */
  #owners: Map<string, unknown> | undefined;

  constructor(entries: Entries<V> = []) {
    super();
    this.#store("Hash", toHashEntries("Hash", entries));
    // Deep-equality checks cannot see private fields, and would find any two hashes equal.
    Object.defineProperty(this, CONTENTS, { get: () => this.export(), enumerable: true });
  }

  #list<T>(items: Iterable<T>): List<T> {
    return fillList(listClassOf(this), items);
  }

  #derive<U>(pairs: Iterable<readonly [string, U]>): Hash<U> {
    const derived = new (this.constructor as new () => Hash<U>)();
    derived.#entries.clear();
    for (const [key, value] of pairs) derived.#entries.set(key, value);
    return derived;
  }

  #refuseSharedKeys(method: string, entries: Entry[]): void {
    for (const [key, , owner] of entries)
      if (owner) refuseSharedKey(method, this.#owners?.get(key), owner, key);
  }

  /** Every key is checked, and every value coerced, before the first is stored. */
  #store(method: string, entries: Entry[]): this {
    this.#refuseSharedKeys(method, entries);
    for (const [key, value, owner] of castEntries(method, entries, casters.get(this))) {
      this.#entries.set(key, value as V);
      if (owner) (this.#owners ??= new Map()).set(key, owner);
    }
    return this;
  }

  #keysBySpread(method: string, others: unknown[], inEvery: boolean): List<string> {
    const keyLists = others.map((other) => toHashEntries(method, other).map(([key]) => key));
    return this.#list(valuesBySpread(method, [this.#entries.keys(), ...keyLists], inEvery) as string[]);
  }

  #randomEntry(method: string, random?: Random): [string, V] | undefined {
    return [...this][toDraw(method, random)(this.count())];
  }

  [DERIVE_HASH](pairs: Iterable<Pair>): unknown {
    return this.#derive(toHashEntries("mapEach", pairs) as [string, unknown][]);
  }

  [Symbol.iterator](): IterableIterator<[string, V]> {
    return this.#entries.entries();
  }

  /** The value under a key; for several keys, a list of their values. */
  get(key: HashKey): V | undefined;
  get(first: HashKey, second: HashKey, ...more: HashKey[]): List<V | undefined>;
  get(...keys: HashKey[]): V | undefined | List<V | undefined>;
  get(...keys: HashKey[]): unknown {
    const values = keys.map((key) => this.#entries.get(toHashKey("get", key)));
    return values.length === 1 ? values[0] : this.#list(values);
  }

  /** The value under a key; if the key is absent, the fallback, or what `fallback(hash, key)` returns. */
  getOrElse<D>(key: HashKey, fallback: D | ((hash: this, key: string) => D)): V | D;
  getOrElse(key: HashKey, fallback: unknown): unknown {
    const text = toHashKey("getOrElse", key);
    if (this.#entries.has(text)) return this.#entries.get(text);
    return isFunction(fallback) ? fallback(this, text) : fallback;
  }

  /** The value at the end of a path through hashes, Maps, records and arrays, or `undefined`. */
  getPath<const Parts extends readonly PathPart[]>(key: HashKey, ...parts: Parts): AtPath<V, Parts>;
  getPath(...parts: PathPart[]): unknown {
    return parts.reduce<unknown>(stepInto, this);
  }

  /** Whether the key is there. */
  exists(key: HashKey): boolean {
    return this.#entries.has(toHashKey("exists", key));
  }

  /** Whether the key holds something other than `null` or `undefined`. */
  defined(key: HashKey): boolean {
    return !isNullish(this.#entries.get(toHashKey("defined", key)));
  }

  /** The number of keys. */
  count(): number {
    return this.#entries.size;
  }

  /** Whether there are no keys. */
  isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  /** Whether the hash can change. */
  isMutable(): boolean {
    return !Object.isFrozen(this);
  }

  /** The keys. */
  keys(): List<string> {
    return this.#list(this.#entries.keys());
  }

  /** The values. */
  values(): List<V> {
    return this.#list(this.#entries.values());
  }

  /** The `[key, value]` pairs. */
  kv(): List<[string, V]> {
    return this.#list(this);
  }

  /** The pairs in order of key: by a comparator of two keys, or by any comparison. */
  kvSort(comparator?: (a: string, b: string) => number): List<[string, V]>;
  kvSort(comparison: Comparison<string>): List<[string, V]>;
  kvSort(by?: unknown): List<[string, V]> {
    if (isFunction(by) && by.length === 2)
      return this.#list([...this].sort(([a], [b]) => by(a, b) as number));
    return this.#list(sortItems([...this], [toCriterion("kvSort", 0, by)]));
  }

  /** Another name for `filterEach`. */
  kvGrep<U>(this: Iterable<[string, U]>, predicate: ValueCallback<Map<string, U>, unknown>): Hash<U>;
  kvGrep<U, P = unknown>(this: Iterable<[string, U]>, predicate?: EachPredicate<Map<string, U>, P>): Hash<U>;
  kvGrep(...predicate: unknown[]): unknown {
    return selectEach("kvGrep", this, predicate, true);
  }

  /** Another name for `mapEachToArray`. */
  kvMap<R>(fn: (key: string, value: V) => R): List<Flat<R>> {
    return this.#list(listEach("kvMap", this, [fn]) as Flat<R>[]);
  }

  /** A hash of those of these keys that are there. */
  sliced(...keys: HashKey[]): Hash<V> {
    const present = keys.map((key) => toHashKey("sliced", key)).filter((key) => this.#entries.has(key));
    return this.#derive(present.map((key) => [key, this.#entries.get(key) as V]));
  }

  /** A hash from each value to the list of keys that hold it. */
  inverted(): Hash<List<string>> {
    const keyOf = toRecordKeyMaker("inverted");
    const filing = new MapGroups<string>();
    for (const [key, value] of this.#entries) filing.add(toHashKey("inverted", keyOf(value, key), key), key);
    return this.#derive(Array.from(filing.groups, ([value, keys]) => [value as string, this.#list(keys)]));
  }

  /** The keys that are in this hash and in all the others. */
  intersection(...others: Entries<unknown>[]): List<string> {
    return this.#keysBySpread("intersection", others, true);
  }

  /** The keys that are in some of the hashes but not in all. */
  diff(...others: Entries<unknown>[]): List<string> {
    return this.#keysBySpread("diff", others, false);
  }

  /** A random key, or `undefined` if there is none. */
  randomKey(random?: Random): string | undefined {
    return this.#randomEntry("randomKey", random)?.[0];
  }

  /** A random value, or `undefined` if there is none. */
  randomValue(random?: Random): V | undefined {
    return this.#randomEntry("randomValue", random)?.[1];
  }

  /** A random `[key, value]` pair, or `undefined` if there is none. */
  randomKv(random?: Random): [string, V] | undefined {
    return this.#randomEntry("randomKv", random);
  }

  /** A mutable, unchecked copy. */
  copy(): Hash<V> {
    return this.#derive(this);
  }

  /** `[key, value, key, value]`. */
  toArray(): List<string | V> {
    return this.#list([...this].flat());
  }

  /** The entries as a plain record. */
  export(): Record<string, V> {
    return recordFrom("export", [...this]) as Record<string, V>;
  }

  /** The entries as a plain record, frozen unless `rw` is true. */
  inflate(options: { rw: true }): Record<string, V>;
  inflate(options?: { rw?: boolean }): Readonly<Record<string, V>>;
  inflate(options?: { rw?: boolean }): Record<string, V> {
    return options?.rw ? this.export() : Object.freeze(this.export());
  }

  /** What `JSON.stringify` writes: the entries as a record. */
  toJSON(): Record<string, V> {
    return this.export();
  }

  /** The entries as JSON. */
  override toString(): string {
    return JSON.stringify(this);
  }

  /** Stores a value, or several entries. Returns the hash. */
  set(key: HashKey, value: V): this;
  set(entries: Entries<V>): this;
  set(...args: unknown[]): this {
    checkMutable("set", this);
    return this.#store("set", entriesInArguments("set", args));
  }

  /** As `set`, but a key that is already there keeps its value. */
  maybeSet(key: HashKey, value: V): this;
  maybeSet(entries: Entries<V>): this;
  maybeSet(...args: unknown[]): this {
    checkMutable("maybeSet", this);
    const entries = entriesInArguments("maybeSet", args);
    this.#refuseSharedKeys("maybeSet", entries);
    const seen = new ValueIndex();
    const fresh = entries.filter(([key]) => !this.#entries.has(key) && seen.isNew(key));
    return this.#store("maybeSet", fresh);
  }

  /** Removes keys, and returns the value of each: `undefined` for one that was absent. */
  delete(...keys: HashKey[]): List<V | undefined> {
    checkMutable("delete", this);
    const texts = keys.map((key) => toHashKey("delete", key));
    const values = texts.map((key) => this.#entries.get(key));
    for (const key of texts) {
      this.#entries.delete(key);
      this.#owners?.delete(key);
    }
    return this.#list(values);
  }

  /** Removes every key. Returns the hash. */
  clear(): this;
  clear(extra?: unknown): this {
    checkMutable("clear", this);
    if (isFunction(extra) || isObject(extra)) throw extraArgumentError("clear", extra, 0);
    this.#entries.clear();
    this.#owners = undefined;
    return this;
  }
}
