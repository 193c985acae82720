import type { Accessor, Checked, Named, Value } from "../../core/arguments/accessor-types.js";
import type { OutputOf, Type } from "../../core/arguments/cast.js";
import type { Comparison } from "../../core/arguments/comparison-types.js";
import type { Predicate } from "../../core/arguments/predicate-types.js";
import type { ItemOf } from "../../core/arguments/result-types.js";
import type { OrderedQuery, Query } from "./index.js";

/** The items that share a key. */
export interface Grouping<K, T> {
  key: K;
  values: Query<T>;
}

/** Methods that make a query of one query. */
export interface ShapingMethods {
  /**
   * Each item's value.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).select("id").toArray(); // => [1, 2]
   */
  select<T, const A extends Named>(this: Iterable<T>, accessor: Checked<T, A>): Query<Value<T, A>>;
  select<T, V>(this: Iterable<T>, accessor: (item: T) => V): Query<V>;

  /**
   * The members of each item's value, which is an iterable; `null` and `undefined` have none.
   *
   * @example
   * query([{ tags: ["a", "b"] }, { tags: null }]).selectMany("tags").toArray(); // => ["a", "b"]
   */
  selectMany<T, const A extends Named>(
    this: Iterable<T>,
    accessor: Checked<T, A>,
  ): Query<ItemOf<Value<T, A>>>;
  selectMany<T, V>(
    this: Iterable<T>,
    accessor: (item: T) => (Iterable<V> & object) | null | undefined,
  ): Query<V>;

  /**
   * The items that satisfy a predicate; with none, the truthy items.
   *
   * @example
   * query(["ant", "bee"]).where(/^a/).toArray(); // => ["ant"]
   */
  where<T>(this: Iterable<T>): Query<NonNullable<T>>;
  where<T, S extends T>(this: Iterable<T>, guard: (item: T) => item is S): Query<S>;
  where<T>(this: Iterable<T>, predicate: Predicate<T>): Query<T>;

  /**
   * The first `count` items. The source is closed as soon as it has given them.
   *
   * @example
   * query.range(1).take(2).toArray(); // => [1, 2]
   */
  take<T>(this: Iterable<T>, count: number): Query<T>;

  /**
   * The items before the first that fails a predicate.
   *
   * @example
   * query([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<T>(this: Iterable<T>, predicate?: Predicate<T>): Query<T>;

  /**
   * All but the first `count` items.
   *
   * @example
   * query([1, 2, 3]).skip(2).toArray(); // => [3]
   */
  skip<T>(this: Iterable<T>, count: number): Query<T>;

  /**
   * The items from the first that fails a predicate.
   *
   * @example
   * query([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile<T>(this: Iterable<T>, predicate?: Predicate<T>): Query<T>;

  /**
   * Each item as a Standard Schema or type guard coerces it. Throws `CastError` on reaching one that it refuses.
   *
   * @example
   * query([1, 2]).cast(Number.isInteger).toArray(); // => [1, 2]
   */
  cast<T, S extends T>(
    this: Iterable<T>,
    guard: ((item: T) => item is S) & { "~standard"?: never },
  ): Query<S>;
  cast<T, S extends Type>(this: Iterable<T>, type: S): Query<OutputOf<S, T>>;

  /**
   * As `cast`, but it drops the items that the type refuses.
   *
   * @example
   * query([1, "two", 3]).ofType(Number.isInteger).toArray(); // => [1, 3]
   */
  ofType: ShapingMethods["cast"];

  /**
   * The same items; or, if there are none, this one.
   *
   * @example
   * query([]).defaultIfEmpty("none").toArray(); // => ["none"]
   */
  defaultIfEmpty<T, D = undefined>(this: Iterable<T>, item?: D): Query<T | D>;

  /**
   * The items in order of a value, or of themselves. The sort is stable, and missing values come last.
   *
   * @example
   * query(["pear", "fig"]).orderBy("length").toArray(); // => ["fig", "pear"]
   */
  orderBy<T, const A extends Accessor<T>>(
    this: Iterable<T>,
    accessor: Checked<T, A>,
    comparison?: Comparison<Value<T, A>>,
  ): OrderedQuery<T>;
  orderBy<T>(this: Iterable<T>, accessor?: undefined, comparison?: Comparison<T>): OrderedQuery<T>;

  /**
   * As `orderBy`, in the opposite direction. Missing values still come last.
   *
   * @example
   * query([7, null, 9]).orderByDescending().toArray(); // => [9, 7, null]
   */
  orderByDescending: ShapingMethods["orderBy"];

  /**
   * The items from last to first.
   *
   * @example
   * query([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse<T>(this: Iterable<T>): Query<T>;

  /**
   * `{ key, values }` for each key, in first-seen order; `values` is a query.
   *
   * @example
   * query(["oak", "pine", "elm"]).groupBy("length").select((group) => group.values.count()).toArray(); // => [2, 1]
   */
  groupBy<T, const A extends Named>(
    this: Iterable<T>,
    accessor: Checked<T, A>,
  ): Query<Grouping<Value<T, A>, T>>;
  groupBy<T, K>(this: Iterable<T>, accessor: (item: T) => K): Query<Grouping<K, T>>;

  /**
   * Each item once. Arrays and plain objects with the same members are equal, unless a function decides.
   *
   * @example
   * query([[1, 2], [1, 2], [3]]).distinct().toArray(); // => [[1, 2], [3]]
   */
  distinct<T>(this: Iterable<T>, equals?: (a: T, b: T) => unknown): Query<T>;

  /**
   * The first item of each distinct key.
   *
   * @example
   * query(["oak", "elm", "pine"]).distinctBy("length").toArray(); // => ["oak", "pine"]
   */
  distinctBy<T, const A extends Accessor<T>>(this: Iterable<T>, accessor: Checked<T, A>): Query<T>;
}
