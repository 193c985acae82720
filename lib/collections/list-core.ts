// The methods that a List has beside those of the one table.
import { median } from "../array/aggregate.js";
import { filter } from "../array/filter.js";
import { type Random, toDraw } from "../array/random.js";
import { toCaster } from "../core/arguments/cast.js";
import type { OutputOf, SchemaOrGuard } from "../core/types/schemas.js";
import { checkInteger, limitArguments, refuseAsync } from "../core/arguments/checks.js";
import type { PredicateParam, Matcher } from "../core/types/predicates.js";
import { type PredicateArgs, toSearch, toTest } from "../core/arguments/predicate.js";
import { type Callback, isFunction } from "../core/basics/kinds.js";
import type { List } from "./classes.js";
import { checkMutable, toWriteIndex } from "./guards.js";
import { ListBase } from "./list-base.js";
import { fillList, type ListClass } from "./wrap.js";

/** The class of a list's results: its own, unless it is immutable or checked. */
export function classOf(list: object): ListClass {
  return (list.constructor as typeof List)[Symbol.species];
}

function search(
  method: string,
  list: readonly unknown[],
  given: PredicateArgs,
  from: "findIndex" | "findLastIndex",
): number {
  const test = toSearch(method, given);
  return list[from]((item, index) => test(item, index));
}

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

  /** The items as a plain array. */
  all(): T[] {
    return [...this];
  }

  /** A mutable, unchecked copy. */
  copy(): List<T> {
    return fillList(classOf(this), this);
  }

  /** Given a function, the built-in `filter`; given any other predicate, or none, `where`. */
  override filter(): List<NonNullable<T>>;
  override filter<U>(this: readonly U[], predicate: NoInfer<Matcher<U>>): List<U>;
  // The built-in's two signatures come last: the compiler pairs them off to infer a List's item type.
  override filter<S extends T>(
    guard: (item: T, index: number, array: T[]) => item is S,
    thisArg?: unknown,
  ): List<S>;
  override filter(fn: (item: T, index: number, array: T[]) => unknown, thisArg?: unknown): List<T>;

  override filter(...args: unknown[]): unknown {
    refuseAsync("filter", args[0]);
    if (isFunction(args[0])) return super.filter(args[0], args[1]);
    return fillList(classOf(this), (filter as Callback)(this, ...args) as T[]);
  }

  /** How many items satisfy a predicate; with none, how many there are. */
  count<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): number;
  count(...predicate: PredicateArgs): number {
    if (predicate.length === 0) return this.length;
    const test = toTest("count", predicate);
    return this.all().filter((item, index) => test(item, index)).length;
  }

  /** The middle one of the numbers that `average` takes, or the mean of the middle two. */
  median(): number | undefined {
    return median(this);
  }

  /** Whether there are no items. */
  isEmpty(): boolean {
    return this.length === 0;
  }

  /** Whether the list can change. */
  isMutable(): boolean {
    return !Object.isFrozen(this);
  }

  /** The item at an index; a negative one counts from the end. */
  get(index: number): T | undefined {
    return this.at(checkInteger("get", index));
  }

  /** As `get`, but in place of `undefined` it gives the fallback, or what `fallback(list, index)` returns. */
  getOrElse<D>(index: number, fallback: D | ((list: this, index: number) => D)): Exclude<T, undefined> | D;
  getOrElse(index: number, fallback: unknown): unknown {
    const item = this.at(checkInteger("getOrElse", index));
    if (item !== undefined) return item;
    return isFunction(fallback) ? fallback(this, index) : fallback;
  }

  /** Whether an index, which may count from the end, lies within the list. */
  exists(index: number): boolean {
    return checkInteger("exists", index) >= -this.length && index < this.length;
  }

  /** The first item that satisfies a predicate; with none, the first item. */
  first<U, S extends U>(this: readonly U[], guard: (item: U) => item is S): S | undefined;
  first<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): U | undefined;
  first(...predicate: PredicateArgs): unknown {
    return this[search("first", this, predicate, "findIndex")];
  }

  /** Another name for `first`. */
  firstWhere<U, S extends U>(this: readonly U[], guard: (item: U) => item is S): S | undefined;
  firstWhere<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): U | undefined;
  firstWhere(...predicate: PredicateArgs): unknown {
    return this[search("firstWhere", this, predicate, "findIndex")];
  }

  /** The last item that satisfies a predicate; with none, the last item. */
  lastWhere<U, S extends U>(this: readonly U[], guard: (item: U) => item is S): S | undefined;
  lastWhere<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): U | undefined;
  lastWhere(...predicate: PredicateArgs): unknown {
    return this[search("lastWhere", this, predicate, "findLastIndex")];
  }

  /** The index of what `first` finds, or -1. */
  firstIndex<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): number;
  firstIndex(...predicate: PredicateArgs): number {
    return search("firstIndex", this, predicate, "findIndex");
  }

  /** The index of what `lastWhere` finds, or -1. */
  lastIndex<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): number;
  lastIndex(...predicate: PredicateArgs): number {
    return search("lastIndex", this, predicate, "findLastIndex");
  }

  /** Whether an item satisfies a predicate; with none, whether there is an item. */
  hasAny<U, P = unknown>(this: readonly U[], predicate?: PredicateParam<U, P>): boolean;
  hasAny(...predicate: PredicateArgs): boolean {
    return search("hasAny", this, predicate, "findIndex") >= 0;
  }

  /** A random item, or `undefined` if there is none. */
  random(random?: Random): T | undefined {
    return this[toDraw("random", random)(this.length)];
  }

  /** The `[index, item]` pairs. */
  kv(): List<[number, T]> {
    return fillList(classOf(this), this.entries());
  }

  /** An ordinary list of the items as a schema or type guard coerces them. Throws `CastError` if it refuses one. */
  validated<S extends SchemaOrGuard>(type: S): List<OutputOf<S, T>>;
  validated(type: SchemaOrGuard): unknown {
    const cast = toCaster("validated", type);
    return fillList(
      classOf(this),
      Array.from(this, (item, index) => cast("validated", item, index)),
    );
  }

  /** Puts an item at an index, which may count from the end. Returns the list. */
  set(index: number, item: T): this {
    checkMutable("set", this);
    this[toWriteIndex("set", index, this.length)] = item;
    return this;
  }

  /** Adds items so that the first stands at this index. Returns the list. */
  insert(index: number, ...items: T[]): this {
    checkMutable("insert", this);
    const start = toWriteIndex("insert", index, this.length);
    if (start > this.length) this.length = start;
    const tail = super.splice(start);
    for (const item of [...items, ...tail]) this[this.length] = item;
    return this;
  }

  /** Removes the item at an index, which may count from the end, and returns it. */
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
    for (const [index, item] of this.entries()) (test(item, index) ? removed : kept).push(item);
    kept.forEach((item, index) => (this[index] = item));
    this.length = kept.length;
    return fillList(classOf(this), removed);
  }

  /** Removes every item. Returns the list. */
  clear(): this {
    checkMutable("clear", this);
    this.length = 0;
    return this;
  }
}
