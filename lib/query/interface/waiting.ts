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

/** What a function is given that can be told to stop. */
export interface Abortable {
  readonly signal: Signal;
}

/** A web stream, also where it is not async iterable. */
type WebStream<T> = {
  getReader(): { read(): Promise<{ done: boolean; value?: T | undefined }> };
  /** Overloads are paired from the last, and the last of a `ReadableStream` may give a reader of bytes. */
  getReader(options?: never): unknown;
};

type Arriving<T> = AsyncIterable<T> | WebStream<T> | Items<T | PromiseLike<T>>;
type Promised<T> = Arriving<T> | PromiseLike<Arriving<T>>;

/** An async iterable, an iterable, a promise of one, or a function that gives any of these for each pass. */
export type AsyncSource<T> = Promised<T> | ((context: Abortable) => Promised<T>);

interface Limit {
  /** How many callbacks may run at once; 1 by default. */
  readonly concurrency?: number | undefined;
}

interface Concurrency extends Limit {
  /** With `false`, results are passed on as they come. */
  readonly ordered?: boolean | undefined;
}

type MemberOf<V> = V extends AsyncIterable<unknown> ? Arrival<V> : Arrival<Awaited<V>>;
type Arrival<V> =
  V extends AsyncIterable<infer T>
    ? T
    : V extends Iterable<infer T>
      ? Awaited<T>
      : V extends WebStream<infer T>
        ? T
        : never;

/** The methods of an async query that can wait. */
export interface WaitingMethods {
  /**
   * Each item's value, awaited if it is a promise. With options, several calls can run at once, each with a signal.
   *
   * @example
   * await asyncQuery([1, 2]).select(async (n) => n * 2, { concurrency: 2 }).toArray(); // => [2, 4]
   */
  select<T, const A extends NameOrCall>(
    this: AsyncIterable<T>,
    accessor: KeyParam<T, A>,
    options?: Concurrency,
  ): AsyncQuery<Awaited<Value<T, A>>>;
  select<T, V>(this: AsyncIterable<T>, accessor: (item: T) => V): AsyncQuery<Awaited<V>>;
  select<T, V>(
    this: AsyncIterable<T>,
    accessor: (item: T, context: Abortable) => V,
    options: Concurrency,
  ): AsyncQuery<Awaited<V>>;
  select(this: never, accessor: never, options?: never): never;
  select<T, const A extends AnyAccessor<T>>(
    this: AsyncIterable<T>,
    accessor: CheckedAccessor<T, A>,
    options?: Concurrency,
  ): AsyncQuery<Awaited<Value<T, A>>>;

  /**
   * Another name for `select`.
   *
   * @example
   * await asyncQuery(["fig", "pear"]).mapBy("length").toArray(); // => [3, 4]
   */
  mapBy: WaitingMethods["select"];

  /**
   * The members of each item's value: an iterable, an async iterable or a promise of one. `null` and `undefined` have none.
   *
   * @example
   * await asyncQuery([1, 2]).selectMany(async (page) => [page, -page]).toArray(); // => [1, -1, 2, -2]
   */
  selectMany<T, const A extends NameOrCall>(
    this: AsyncIterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): AsyncQuery<MemberOf<Value<T, A>>>;
  selectMany<T, V extends Arriving<unknown> | Nullish | PromiseLike<Arriving<unknown> | Nullish>>(
    this: AsyncIterable<T>,
    accessor: (item: T) => V,
  ): AsyncQuery<MemberOf<V>>;
  selectMany(this: never, accessor: never): never;
  selectMany<T, const A extends NameOrCall>(
    this: AsyncIterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): AsyncQuery<MemberOf<Value<T, A>>>;

  /**
   * The items that satisfy a predicate, whose answer is awaited; with none, the truthy items. It takes the options of `select`.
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
    options: Concurrency,
  ): AsyncQuery<T>;

  /**
   * Arrays of `size` items. A shorter one comes at the end, or once its first item has waited `maxWait` milliseconds.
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
   * Starts a pass, and gives its async iterator. If you stop early, call its `return()` to close the sources.
   *
   * @example
   * await asyncQuery([]).toIterator().next(); // => { done: true, value: undefined }
   */
  toIterator<T>(this: AsyncIterable<T>): AsyncIterableIterator<T>;

  /**
   * Calls a function with each item and awaits it, until it gives `LAST`.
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
    options: Limit,
  ): Promise<void>;
}
