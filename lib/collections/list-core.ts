// The methods of List, apart from the built-in ones and those that classes.ts adds from the table.
import { median } from "../array/aggregate.js";
import { filter } from "../array/filter.js";
import { type Random, toDraw } from "../array/random.js";
import { toCaster } from "../core/arguments/cast.js";
import { checkInteger, refuseAsync } from "../core/arguments/validate.js";
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { type PredicateArgs, toSearch, toTest } from "../core/arguments/predicate.js";
import { type Callback, isFunction } from "../core/basics/kinds.js";
import type { Matcher, PredicateParam } from "../core/types/predicates.js";
import type { OutputOf, SchemaOrGuard } from "../core/types/schemas.js";
import { ListBase } from "./base-classes.js";
import type { List } from "./classes.js";
import { checkMutable, toWriteIndex } from "./guards.js";
import { createList, resultClassOfList } from "./list-class.js";

/** Returns the items in a new list, of the class that the results of `list` have. */
function deriveList<T>(list: object, items: Iterable<T>): List<T> {
  return createList(resultClassOfList(list), items) as List<T>;
}

/** Returns the index of the first item that satisfies the predicate, or -1. With no predicate, any item does. */
function indexOfFirstMatch(method: string, list: readonly unknown[], predicate: PredicateArgs): number {
  const test = toSearch(method, predicate);
  return list.findIndex((item, index) => test(item, index));
}

/** Returns the index of the last item that satisfies the predicate, or -1. With no predicate, any item does. */
function indexOfLastMatch(method: string, list: readonly unknown[], predicate: PredicateArgs): number {
  const test = toSearch(method, predicate);
  return list.findLastIndex((item, index) => test(item, index));
}

/** The class that `List` extends. It is never instantiated on its own. */
export class ListCore<T> extends ListBase<T> {
  static {
    limitArguments(this.prototype, {
      all: 0,
      copy: 0,
      isEmpty: 0,
      isMutable: 0,
      kv: 0,
      clear: 0,
      median: 0,
      get: 1,
      exists: 1,
      random: 1,
      validated: 1,
      delete: 1,
      getOrElse: 2,
      set: 2,
    });
  }

  /** Returns the items in a new plain array. */
  all(): T[] {
    return [...this];
  }

  /** Returns a shallow copy, which is mutable and unchecked. */
  copy(): List<T> {
    return deriveList(this, this);
  }

  /** Given a function, this is the built-in `filter`. Given any other predicate, or none, it works like `where`. */
  override filter(): List<NonNullable<T>>;
  override filter<U>(this: readonly U[], predicate: NoInfer<Matcher<U>>): List<U>;
  // The two signatures of the built-in method must come last. To infer a List's item type, the compiler
  // matches the overloads with those of Array, starting from the end.
  override filter<S extends T>(
    guard: (item: T, index: number, array: T[]) => item is S,
    thisArg?: unknown,
  ): List<S>;
  override filter(fn: (item: T, index: number, array: T[]) => unknown, thisArg?: unknown): List<T>;

  override filter(...args: unknown[]): unknown {
    refuseAsync("filter", args[0]);
    if (isFunction(args[0])) return super.filter(args[0], args[1]);
    return deriveList(this, (filter as Callback)(this, ...args) as T[]);
  }

  /** Returns how many items satisfy a predicate. With no predicate, it returns the length. */
  count<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): number;
  count(...predicate: PredicateArgs): number {
    if (predicate.length === 0) return this.length;
    const test = toTest("count", predicate);
    return this.all().filter((item, index) => test(item, index)).length;
  }

  /** Returns the median of the numbers that `average` would use, or `undefined` if there are none. */
  median(): number | undefined {
    return median(this);
  }

  /** Returns whether the list has no items. */
  isEmpty(): boolean {
    return this.length === 0;
  }

  /** Returns whether the list can change. */
  isMutable(): boolean {
    return !Object.isFrozen(this);
  }

  /** Returns the item at an index, or `undefined`. A negative index counts from the end. */
  get(index: number): T | undefined {
    return this.at(checkInteger("get", index));
  }

  /** Works like `get`, but returns the fallback in place of `undefined`. A function is called with `(list, index)`. */
  getOrElse<D>(index: number, fallback: D | ((list: this, index: number) => D)): Exclude<T, undefined> | D;
  getOrElse(index: number, fallback: unknown): unknown {
    const item = this.at(checkInteger("getOrElse", index));
    if (item !== undefined) return item;
    return isFunction(fallback) ? fallback(this, index) : fallback;
  }

  /** Returns whether an index lies within the list. A negative index counts from the end. */
  exists(index: number): boolean {
    return checkInteger("exists", index) >= -this.length && index < this.length;
  }

  /** Returns the first item that satisfies a predicate, or `undefined`. With no predicate, any item does. */
  first<U, S extends U>(this: readonly U[], guard: (item: U) => item is S): S | undefined;
  first<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): U | undefined;
  first(...predicate: PredicateArgs): unknown {
    return this[indexOfFirstMatch("first", this, predicate)];
  }

  /** Another name for `first`. */
  firstWhere<U, S extends U>(this: readonly U[], guard: (item: U) => item is S): S | undefined;
  firstWhere<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): U | undefined;
  firstWhere(...predicate: PredicateArgs): unknown {
    return this[indexOfFirstMatch("firstWhere", this, predicate)];
  }

  /** Returns the last item that satisfies a predicate, or `undefined`. With no predicate, any item does. */
  lastWhere<U, S extends U>(this: readonly U[], guard: (item: U) => item is S): S | undefined;
  lastWhere<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): U | undefined;
  lastWhere(...predicate: PredicateArgs): unknown {
    return this[indexOfLastMatch("lastWhere", this, predicate)];
  }

  /** Returns the index of the item that `first` finds, or -1. */
  firstIndex<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): number;
  firstIndex(...predicate: PredicateArgs): number {
    return indexOfFirstMatch("firstIndex", this, predicate);
  }

  /** Returns the index of the item that `lastWhere` finds, or -1. */
  lastIndex<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): number;
  lastIndex(...predicate: PredicateArgs): number {
    return indexOfLastMatch("lastIndex", this, predicate);
  }

  /** Returns whether any item satisfies a predicate. With no predicate, it returns whether the list has an item. */
  hasAny<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): boolean;
  hasAny(...predicate: PredicateArgs): boolean {
    return indexOfFirstMatch("hasAny", this, predicate) >= 0;
  }

  /** Returns a random item, or `undefined` if the list is empty. */
  random(random?: Random): T | undefined {
    return this[toDraw("random", random)(this.length)];
  }

  /** Returns a list of the `[index, item]` pairs. */
  kv(): List<[number, T]> {
    return deriveList(this, this.entries());
  }

  /**
   * Checks each item with a schema or type guard, and returns an ordinary list of the coerced items.
   *
   * @throws `CastError` if the schema or guard refuses an item.
   */
  validated<S extends SchemaOrGuard>(type: S): List<OutputOf<S, T>>;
  validated(type: SchemaOrGuard): unknown {
    const cast = toCaster("validated", type);
    const items = Array.from(this, (item, index) => cast("validated", item, index));
    return deriveList(this, items);
  }

  /** Puts an item at an index, and returns the list. A negative index counts from the end. */
  set(index: number, item: T): this {
    checkMutable("set", this);
    this[toWriteIndex("set", index, this.length)] = item;
    return this;
  }

  /** Inserts items at an index, and returns the list. A negative index counts from the end. */
  insert(index: number, ...items: T[]): this {
    checkMutable("insert", this);
    const start = toWriteIndex("insert", index, this.length);
    if (start > this.length) this.length = start;
    const tail = super.splice(start);
    for (const item of [...items, ...tail]) this[this.length] = item;
    return this;
  }

  /** Removes the item at an index, and returns it. A negative index counts from the end. */
  delete(index: number): T | undefined {
    checkMutable("delete", this);
    return this.exists(checkInteger("delete", index)) ? super.splice(index, 1)[0] : undefined;
  }

  /** Removes the items that satisfy a predicate, and returns them. */
  deleteWhen<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): List<U>;
  deleteWhen(...predicate: PredicateArgs): unknown {
    checkMutable("deleteWhen", this);
    const test = toTest("deleteWhen", predicate);
    const kept: T[] = [];
    const removed: T[] = [];
    // Every item is tested before the first write, so a predicate that throws leaves the list as it was.
    for (const [index, item] of this.entries()) {
      if (test(item, index)) removed.push(item);
      else kept.push(item);
    }
    for (let index = 0; index < kept.length; index++) this[index] = kept[index];
    this.length = kept.length;
    return deriveList(this, removed);
  }

  /** Removes every item. Returns the list. */
  clear(): this {
    checkMutable("clear", this);
    this.length = 0;
    return this;
  }
}
