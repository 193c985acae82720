// The types of the query methods that convert, sort or group the items.
// See "Overloads that take `never`" in core/types/README.md.
import type {
  AnyAccessor,
  CheckedAccessor,
  KeyParam,
  NameOrCall,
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
  CheckedKeys,
  CheckedSummaries,
  GroupKeys,
  KeyNames,
  InferOrdered,
  SummariesParam,
  Summarized,
} from "../../summaries/types.js";
import type { Query } from "./index.js";
import type { OrderedQueryOf, QueryKind, QueryOf, Receiver } from "./kind.js";

/** One group that `groupBy` returns: a key, and a query of the items that have it. */
export interface Grouping<K, T> {
  key: K;
  values: Query<T>;
}

/** The methods that return a query whose items are converted, sorted or grouped. */
export interface ShapingMethods<M extends QueryKind> {
  /**
   * Passes each item through a Standard Schema or a type guard, and returns a query of the results. The query
   * throws a `CastError` when it reaches an item that is refused.
   *
   * @example
   * query([1, 2]).cast(Number.isInteger).toArray(); // => [1, 2]
   */
  cast<T, S extends T>(
    this: Receiver<M, T>,
    guard: ((item: T) => item is S) & { "~standard"?: never },
  ): QueryOf<M, S>;
  cast<T, S extends SchemaOrGuard>(this: Receiver<M, T>, type: S): QueryOf<M, OutputOf<S, T>>;

  /**
   * Works as `cast`, but drops the items that the schema or guard refuses.
   *
   * @example
   * query([1, "two", 3]).ofType(Number.isInteger).toArray(); // => [1, 3]
   */
  ofType: ShapingMethods<M>["cast"];

  /**
   * Returns a query of the same items. If there are none, the query has the given item as its only one.
   *
   * @example
   * query([]).defaultIfEmpty("none").toArray(); // => ["none"]
   */
  defaultIfEmpty<T, D = undefined>(this: Receiver<M, T>, item?: D): QueryOf<M, T | D>;

  /**
   * Sorts the items by their own values, or by keys that are given as to an array's `orderBy`. The sort is
   * stable, and missing values come last.
   *
   * @example
   * query(["pear", "fig"]).orderBy("length").toArray(); // => ["fig", "pear"]
   */
  orderBy<T, const A extends AnyAccessor<T>, const K extends PropertyKey = never>(
    this: Receiver<M, T>,
    keys: OrderList<T, A> | FirstKey<T, K>,
  ): OrderedQueryOf<M, T>;
  orderBy<
    T,
    const A extends AnyAccessor<T>,
    const B extends AnyAccessor<T> = never,
    const C extends AnyAccessor<T> = never,
    const D extends AnyAccessor<T> = never,
    const E extends AnyAccessor<T> = never,
  >(
    this: Receiver<M, T>,
    ...pairs: OrderPairs<T, A, B, C, D, E>
  ): OrderedQueryOf<M, T>;
  orderBy<T>(
    this: Receiver<M, T>,
    accessor?: undefined,
    comparison?: ComparisonParam<T>,
  ): OrderedQueryOf<M, T>;
  orderBy<T, P extends PropertyKey>(
    this: Receiver<M, T>,
    comparisons: OrderObject<T, P>,
  ): OrderedQueryOf<M, T>;
  orderBy(this: never, ...pairs: never[]): never;
  orderBy(this: never, ...pairs: never[]): never;
  orderBy<T, const A extends AnyAccessor<T> | object>(
    this: Receiver<M, T>,
    ...pairs: OrderVariables<T, A>
  ): OrderedQueryOf<M, T>;

  /**
   * Works as `orderBy`, but sorts in the opposite direction. Missing values still come last.
   *
   * @example
   * query([7, null, 9]).orderByDescending().toArray(); // => [9, 7, null]
   */
  orderByDescending: ShapingMethods<M>["orderBy"];

  /**
   * Returns a query of the items from last to first.
   *
   * @example
   * query([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   */
  reverse<T>(this: Receiver<M, T>): QueryOf<M, T>;

  /**
   * Returns a query with a `{ key, values }` for each key, in the order in which the keys first appear.
   * `values` is a query of the items that have that key.
   *
   * @example
   * query(["oak", "pine", "elm"]).groupBy("length").select((group) => group.values.count()).toArray(); // => [2, 1]
   */
  groupBy<T, const A extends NameOrCall>(
    this: Receiver<M, T>,
    accessor: KeyParam<T, A>,
  ): QueryOf<M, Grouping<Value<T, A>, T>>;
  groupBy<T, K>(this: Receiver<M, T>, accessor: (item: T) => K): QueryOf<M, Grouping<K, T>>;
  groupBy(this: never, accessor: never): never;
  groupBy<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
  ): QueryOf<M, Grouping<Value<T, A>, T>>;

  /**
   * Returns a query with a row for each group, in the order in which the groups first appear. A row has the
   * group's keys and then its summaries. The query holds the state of each group in memory, not the items.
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
    this: Receiver<M, T>,
    keys: CheckedKeys<T, K>,
    summaries: CheckedSummaries<T, S, false, KeyNames<K>> & InferOrdered<O>,
  ): QueryOf<M, Summarized<T, S, K>>;
}
