// The types of the methods in which a synchronous query differs from an async one. waiting.ts has their async
// forms. See "Overloads that take `never`" in core/types/README.md.
import type {
  AnyAccessor,
  CheckedAccessor,
  KeyParam,
  NameOrCall,
  Value,
} from "../../core/types/accessors.js";
import type { PredicateParam } from "../../core/types/predicates.js";
import type { ItemOf } from "../../core/types/results.js";
import type { Query } from "./index.js";

/** The methods of a synchronous query whose async forms take other arguments, or await their callbacks. */
export interface SyncMethods {
  /**
   * Returns a query of the value that an accessor reads from each item.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).select("id").toArray(); // => [1, 2]
   */
  select<T, const A extends NameOrCall>(this: Iterable<T>, accessor: KeyParam<T, A>): Query<Value<T, A>>;
  select<T, V>(this: Iterable<T>, accessor: (item: T) => V): Query<V>;
  select(this: never, accessor: never): never;
  select<T, const A extends AnyAccessor<T>>(
    this: Iterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): Query<Value<T, A>>;

  /**
   * Reads an iterable from each item, and returns a query of all their members. It skips a value that is
   * `null` or `undefined`.
   *
   * @example
   * query([{ tags: ["a", "b"] }, { tags: null }]).selectMany("tags").toArray(); // => ["a", "b"]
   */
  selectMany<T, const A extends NameOrCall>(
    this: Iterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): Query<ItemOf<Value<T, A>>>;
  selectMany<T, V>(
    this: Iterable<T>,
    accessor: (item: T) => (Iterable<V> & object) | null | undefined,
  ): Query<V>;
  selectMany(this: never, accessor: never): never;
  selectMany<T, const A extends NameOrCall>(
    this: Iterable<T>,
    accessor: CheckedAccessor<T, A>,
  ): Query<ItemOf<Value<T, A>>>;

  /**
   * Keeps the items that satisfy a predicate. Without a predicate, it keeps the truthy items.
   *
   * @example
   * query(["ant", "bee"]).where(/^a/).toArray(); // => ["ant"]
   */
  where<T>(this: Iterable<T>): Query<NonNullable<T>>;
  where<T, S extends T>(this: Iterable<T>, guard: (item: T) => item is S): Query<S>;
  where(this: never, predicate: never): never;
  where(this: never, predicate: never): never;
  where<T, P = unknown>(this: Iterable<T>, predicate: PredicateParam<T, P>): Query<T>;

  /**
   * Another name for `select`.
   *
   * @example
   * query(["fig", "pear"]).mapBy("length").toArray(); // => [3, 4]
   */
  mapBy: SyncMethods["select"];

  /**
   * Splits the items into arrays of `size` items. The last array may be shorter.
   *
   * @example
   * query.range(1, 3).chunk(2).toArray(); // => [[1, 2], [3]]
   */
  chunk<T>(this: Iterable<T>, size: number): Query<T[]>;

  /**
   * Returns an iterator over the items. If you stop early, call its `return()` to close the source.
   *
   * @example
   * query.range(5).toIterator().next().value; // => 5
   */
  toIterator<T>(this: Iterable<T>): IterableIterator<T>;

  /**
   * Calls a function with each item. It stops early if the function returns `LAST`.
   *
   * @example
   * const seen: string[] = [];
   * query(["a", "b"]).forEach((letter) => seen.push(letter));
   * seen; // => ["a", "b"]
   */
  forEach<T>(this: Iterable<T>, fn: (item: T) => unknown): void;
}
