// The types of the sources of an async query, and of its methods that await a callback or a timer. sync.ts
// has their synchronous forms. See "Overloads that take `never`" in core/types/README.md.
import type {
  AnyAccessor,
  CheckedAccessor,
  KeyParam,
  NameOrCall,
  Value,
} from "../../core/types/accessors.js";
import type { Items } from "../../core/types/items.js";
import type { Nullish } from "../../core/types/paths.js";
import type { Matcher } from "../../core/types/predicates.js";
import type { Signal } from "../async/host.js";
import type { AsyncQuery } from "./index.js";

/** The argument through which a source or a callback learns that its work is no longer needed. */
export interface Abortable {
  readonly signal: Signal;
}

/** A web `ReadableStream`, which not every runtime makes async iterable. */
type WebStream<T> = {
  getReader(): { read(): Promise<{ done: boolean; value?: T | undefined }> };
  /**
   * The compiler pairs overloads from the last one when it infers `T`. The last overload of a
   * `ReadableStream` may return a reader of bytes, so this one is here to be paired with it.
   */
  getReader(options?: never): unknown;
};

/** Anything that an async query can read items from. The items of a synchronous iterable are awaited. */
type Sequence<T> = AsyncIterable<T> | WebStream<T> | Items<T | PromiseLike<T>>;

type SequenceOrPromise<T> = Sequence<T> | PromiseLike<Sequence<T>>;

/**
 * An async iterable, an iterable, a web stream, or a promise of one. It can also be a function that returns
 * any of these, which is called each time the query runs.
 */
export type AsyncSource<T> = SequenceOrPromise<T> | ((context: Abortable) => SequenceOrPromise<T>);

/** The options of `forEach`. */
interface ConcurrencyOptions {
  /** How many callbacks may run at once. The default is 1. */
  readonly concurrency?: number | undefined;
}

/** The options of `select` and `where`. */
interface SelectOptions extends ConcurrencyOptions {
  /** If `false`, each result is passed on as soon as it is ready, and not in the order of the items. */
  readonly ordered?: boolean | undefined;
}

/**
 * The members that `selectMany` takes from a value of type `V`. A promise is awaited first, unless it is
 * async iterable itself.
 *
 *     AwaitedMember<Promise<Date[] | null>> // => Date
 */
type AwaitedMember<V> = V extends AsyncIterable<unknown> ? ItemRead<V> : ItemRead<Awaited<V>>;

/**
 * The items that an async query reads from the sequence `V`.
 *
 *     ItemRead<Promise<Date>[]> // => Date
 */
type ItemRead<V> =
  V extends AsyncIterable<infer T>
    ? T
    : V extends Iterable<infer T>
      ? Awaited<T>
      : V extends WebStream<infer T>
        ? T
        : never;

/** The methods of an async query that await a callback or a timer. */
export interface WaitingMethods {
  /**
   * Returns a query of the value that an accessor reads from each item, and awaits a value that is a promise.
   * With options, several calls can run at once, and each call is given an abort signal.
   *
   * @example
   * await asyncQuery([1, 2]).select(async (n) => n * 2, { concurrency: 2 }).toArray(); // => [2, 4]
   */
  select<T, const A extends NameOrCall>(
    this: AsyncIterable<T>,
    accessor: KeyParam<T, A>,
    options?: SelectOptions,
  ): AsyncQuery<Awaited<Value<T, A>>>;
  select<T, V>(this: AsyncIterable<T>, accessor: (item: T) => V): AsyncQuery<Awaited<V>>;
  select<T, V>(
    this: AsyncIterable<T>,
    accessor: (item: T, context: Abortable) => V,
    options: SelectOptions,
  ): AsyncQuery<Awaited<V>>;
  select(this: never, accessor: never, options?: never): never;
  select<T, const A extends AnyAccessor<T>>(
    this: AsyncIterable<T>,
    accessor: CheckedAccessor<T, A>,
    options?: SelectOptions,
  ): AsyncQuery<Awaited<Value<T, A>>>;

  /**
   * Another name for `select`.
   *
   * @example
   * await asyncQuery(["fig", "pear"]).mapBy("length").toArray(); // => [3, 4]
   */
  mapBy: WaitingMethods["select"];

  /**
   * Reads an iterable, an async iterable or a promise of one from each item, and returns a query of all their
   * members. It skips a value that is `null` or `undefined`.
   *
   * @example
   * await asyncQuery([1, 2]).selectMany(async (page) => [page, -page]).toArray(); // => [1, -1, 2, -2]
   */
  selectMany<T, const A extends NameOrCall>(
    this: AsyncIterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): AsyncQuery<AwaitedMember<Value<T, A>>>;
  selectMany<T, V extends Sequence<unknown> | Nullish | PromiseLike<Sequence<unknown> | Nullish>>(
    this: AsyncIterable<T>,
    accessor: (item: T) => V,
  ): AsyncQuery<AwaitedMember<V>>;
  selectMany(this: never, accessor: never): never;
  selectMany<T, const A extends NameOrCall>(
    this: AsyncIterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): AsyncQuery<AwaitedMember<Value<T, A>>>;

  /**
   * Keeps the items that satisfy a predicate, and awaits the predicate's result. Without a predicate, it
   * keeps the truthy items. It takes the same options as `select`.
   *
   * @example
   * await asyncQuery([1, 2, 3]).where(async (n) => n > 1).toArray(); // => [2, 3]
   */
  where<T>(this: AsyncIterable<T>): AsyncQuery<NonNullable<T>>;
  where<T, S extends T>(this: AsyncIterable<T>, guard: (item: T) => item is S): AsyncQuery<S>;
  where<T>(this: AsyncIterable<T>, predicate: NoInfer<((item: T) => unknown) | Matcher<T>>): AsyncQuery<T>;
  where<T>(
    this: AsyncIterable<T>,
    predicate: NoInfer<((item: T, context: Abortable) => unknown) | Matcher<T>>,
    options: SelectOptions,
  ): AsyncQuery<T>;

  /**
   * Splits the items into arrays of `size` items. The last array may be shorter. An array is also passed on
   * early, once its first item has waited for `maxWait` milliseconds.
   *
   * @example
   * await asyncQuery([1, 2, 3]).chunk(2, { maxWait: 100 }).toArray(); // => [[1, 2], [3]]
   */
  chunk<T>(
    this: AsyncIterable<T>,
    size: number,
    options?: { readonly maxWait?: number | undefined },
  ): AsyncQuery<T[]>;

  /**
   * Starts a pass over the items, and returns its async iterator. If you stop early, call its `return()` to
   * close the sources.
   *
   * @example
   * await asyncQuery([]).toIterator().next(); // => { done: true, value: undefined }
   */
  toIterator<T>(this: AsyncIterable<T>): AsyncIterableIterator<T>;

  /**
   * Calls a function with each item, and awaits its result. It stops early if that result is `LAST`.
   *
   * @example
   * const saved: string[] = [];
   * await asyncQuery(["a", "b"]).forEach(async (letter) => saved.push(letter));
   * saved; // => ["a", "b"]
   */
  forEach<T>(this: AsyncIterable<T>, fn: (item: T) => unknown): Promise<void>;
  forEach<T>(
    this: AsyncIterable<T>,
    fn: (item: T, context: Abortable) => unknown,
    options: ConcurrencyOptions,
  ): Promise<void>;
}
