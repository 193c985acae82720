import type {
  CheckedAccessors,
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  KeyParam,
  NameOrCall,
  Testable,
  Value,
} from "../../core/types/accessors.js";
import type { OutputOf, SchemaOrGuard } from "../../core/types/schemas.js";
import type {
  ComparisonParam,
  FirstKey,
  OrderList,
  OrderObject,
  OrderPairs,
  OrderVariables,
} from "../../core/types/comparisons.js";
import type {
  PredicateParam,
  PredicateOn,
  Discriminant,
  WithDiscriminant,
  WithoutDiscriminant,
} from "../../core/types/predicates.js";
import type { Compacted } from "../../core/types/results.js";
import type {
  CheckedKeys,
  CheckedSummaries,
  GroupKeys,
  KeyNames,
  InferOrdered,
  SummariesParam,
  Summarized,
} from "../../summaries/types.js";
import type { Query } from "./index.js";
import type { Kind, Next, NextOrdered, Self } from "./kind.js";

/** The items that share a key. */
export interface Grouping<K, T> {
  key: K;
  values: Query<T>;
}

/** Methods that make a query of one query. */
export interface ShapingMethods<M extends Kind> {
  /**
   * The items whose value satisfies a predicate; with none, those whose value is truthy.
   *
   * @example
   * query([{ age: 9 }, { age: 40 }]).filterBy("age", (age) => age >= 18).toArray(); // => [{ age: 40 }]
   */
  filterBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
    tag: V | readonly V[],
  ): Next<M, WithDiscriminant<T, A, V>>;
  filterBy<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): Next<M, T>;
  filterBy(this: never, accessor: never, predicate: never): never;
  filterBy(this: never, accessor: never, predicate: never): never;
  filterBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): Next<M, T>;

  /**
   * The items whose value does not satisfy a predicate; with none, those whose value is falsy.
   *
   * @example
   * query([{ done: true }, { done: false }]).rejectBy("done").toArray(); // => [{ done: false }]
   */
  rejectBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
    tag: V,
  ): Next<M, WithoutDiscriminant<T, A, V>>;
  rejectBy<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): Next<M, T>;
  rejectBy(this: never, accessor: never, predicate: never): never;
  rejectBy(this: never, accessor: never, predicate: never): never;
  rejectBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): Next<M, T>;

  /**
   * The items of which none of these values is missing. For keys and paths, the type of the items says so.
   *
   * @example
   * query([{ gross: null }, { gross: 5 }]).compactBy("gross").first().gross.toFixed(); // => "5"
   */
  compactBy<T, const A extends readonly AnyAccessor<T>[]>(
    this: Self<M, T>,
    ...accessors: CheckedAccessors<T, A>
  ): Next<M, Compacted<T, A>>;

  /**
   * The first `count` items. The source is closed as soon as it has given them.
   *
   * @example
   * query.range(1).take(2).toArray(); // => [1, 2]
   */
  take<T>(this: Self<M, T>, count: number): Next<M, T>;

  /**
   * The items before the first that fails a predicate.
   *
   * @example
   * query([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<T, P = unknown>(this: Self<M, T>, predicate?: PredicateParam<T, P>): Next<M, T>;

  /**
   * All but the first `count` items.
   *
   * @example
   * query([1, 2, 3]).skip(2).toArray(); // => [3]
   */
  skip<T>(this: Self<M, T>, count: number): Next<M, T>;

  /**
   * The items from the first that fails a predicate.
   *
   * @example
   * query([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile<T, P = unknown>(this: Self<M, T>, predicate?: PredicateParam<T, P>): Next<M, T>;

  /**
   * Each item as a Standard Schema or type guard coerces it. Throws `CastError` on reaching one that it refuses.
   *
   * @example
   * query([1, 2]).cast(Number.isInteger).toArray(); // => [1, 2]
   */
  cast<T, S extends T>(
    this: Self<M, T>,
    guard: ((item: T) => item is S) & { "~standard"?: never },
  ): Next<M, S>;
  cast<T, S extends SchemaOrGuard>(this: Self<M, T>, type: S): Next<M, OutputOf<S, T>>;

  /**
   * As `cast`, but it drops the items that the type refuses.
   *
   * @example
   * query([1, "two", 3]).ofType(Number.isInteger).toArray(); // => [1, 3]
   */
  ofType: ShapingMethods<M>["cast"];

  /**
   * The same items; or, if there are none, this one.
   *
   * @example
   * query([]).defaultIfEmpty("none").toArray(); // => ["none"]
   */
  defaultIfEmpty<T, D = undefined>(this: Self<M, T>, item?: D): Next<M, T | D>;

  /**
   * The items in order of themselves, or of keys given as to an array's `orderBy`. The sort is stable, and
   * missing values come last.
   *
   * @example
   * query(["pear", "fig"]).orderBy("length").toArray(); // => ["fig", "pear"]
   */
  orderBy<T, const A extends AnyAccessor<T>, const K extends PropertyKey = never>(
    this: Self<M, T>,
    keys: OrderList<T, A> | FirstKey<T, K>,
  ): NextOrdered<M, T>;
  orderBy<
    T,
    const A extends AnyAccessor<T>,
    const B extends AnyAccessor<T> = never,
    const C extends AnyAccessor<T> = never,
    const D extends AnyAccessor<T> = never,
    const E extends AnyAccessor<T> = never,
  >(
    this: Self<M, T>,
    ...pairs: OrderPairs<T, A, B, C, D, E>
  ): NextOrdered<M, T>;
  orderBy<T>(this: Self<M, T>, accessor?: undefined, comparison?: ComparisonParam<T>): NextOrdered<M, T>;
  orderBy<T, P extends PropertyKey>(this: Self<M, T>, comparisons: OrderObject<T, P>): NextOrdered<M, T>;
  orderBy(this: never, ...pairs: never[]): never;
  orderBy(this: never, ...pairs: never[]): never;
  orderBy<T, const A extends AnyAccessor<T> | object>(
    this: Self<M, T>,
    ...pairs: OrderVariables<T, A>
  ): NextOrdered<M, T>;

  /**
   * As `orderBy`, in the opposite direction. Missing values still come last.
   *
   * @example
   * query([7, null, 9]).orderByDescending().toArray(); // => [9, 7, null]
   */
  orderByDescending: ShapingMethods<M>["orderBy"];

  /**
   * The items from last to first.
   *
   * @example
   * query([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse<T>(this: Self<M, T>): Next<M, T>;

  /**
   * `{ key, values }` for each key, in first-seen order; `values` is a query.
   *
   * @example
   * query(["oak", "pine", "elm"]).groupBy("length").select((group) => group.values.count()).toArray(); // => [2, 1]
   */
  groupBy<T, const A extends NameOrCall>(
    this: Self<M, T>,
    accessor: KeyParam<T, A>,
  ): Next<M, Grouping<Value<T, A>, T>>;
  groupBy<T, K>(this: Self<M, T>, accessor: (item: T) => K): Next<M, Grouping<K, T>>;
  groupBy(this: never, accessor: never): never;
  groupBy<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
  ): Next<M, Grouping<Value<T, A>, T>>;

  /**
   * A row for each group, in first-seen order: its keys, then its summaries. It holds the groups, not the items.
   *
   * @example
   * query([{ k: "a", n: 2 }, { k: "a", n: 4 }]).summarizeBy("k", { total: { sum: "n" } }).toArray(); // => [{ k: "a", total: 6 }]
   */
  summarizeBy<
    T,
    const K extends GroupKeys<T>,
    const S extends SummariesParam<T, O>,
    const O = (item: T) => unknown,
  >(
    this: Self<M, T>,
    keys: CheckedKeys<T, K>,
    summaries: CheckedSummaries<T, S, false, KeyNames<K>> & InferOrdered<O>,
  ): Next<M, Summarized<T, S, K>>;

  /**
   * Each item once. Arrays and plain objects with the same members are equal, unless a function decides.
   *
   * @example
   * query([[1, 2], [1, 2], [3]]).distinct().toArray(); // => [[1, 2], [3]]
   */
  distinct<T>(this: Self<M, T>, equals?: (a: T, b: T) => unknown): Next<M, T>;

  /**
   * The first item of each distinct key.
   *
   * @example
   * query(["oak", "elm", "pine"]).distinctBy("length").toArray(); // => ["oak", "pine"]
   */
  distinctBy<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
  ): Next<M, T>;
}
