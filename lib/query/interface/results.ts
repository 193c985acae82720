// The types of the query methods that read every item and return one result.
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  Keyable,
  UsableItem,
  Summable,
  Value,
} from "../../core/types/accessors.js";
import type { ComparisonParam } from "../../core/types/comparisons.js";
import type { PredicateParam } from "../../core/types/predicates.js";
import type { Groups, Sum } from "../../core/types/results.js";
import type { CheckedSummaries, InferOrdered, SummariesParam, Summarized } from "../../summaries/types.js";
import type { Outcome, QueryKind, Receiver } from "./kind.js";

/** The methods that run a query to its end. */
export interface ResultMethods<M extends QueryKind> {
  /**
   * Counts the items that satisfy a predicate. Without a predicate, it counts all the items.
   *
   * @example
   * query([0, 1, 2]).count(); // => 3
   */
  count<T, P = unknown>(this: Receiver<M, T>, predicate?: PredicateParam<T, P>): Outcome<M, number>;

  /**
   * Adds up the items, or the value that an accessor reads from each. It skips `null`, `undefined` and blank strings.
   *
   * @example
   * query([{ n: "2" }, { n: "3" }]).sum("n"); // => 5
   */
  sum<T>(this: Receiver<M, UsableItem<T, Summable>>): Outcome<M, Sum<T>>;
  sum<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessorFor<T, A, Summable>,
  ): Outcome<M, Sum<Value<T, A>>>;

  /**
   * Returns the mean of the items, or of the value that an accessor reads from each. It returns `undefined`
   * if there are no values.
   *
   * @example
   * query([2, null, 4]).average(); // => 3
   */
  average<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor?: CheckedAccessorFor<T, A, Summable>,
  ): Outcome<M, number | undefined>;

  /**
   * Returns the lowest item, or the lowest value that an accessor reads. It returns `undefined` if there are
   * no values.
   *
   * @example
   * query(["pear", "fig"]).min("length"); // => 3
   */
  min<T>(this: Receiver<M, T>): Outcome<M, NonNullable<T> | undefined>;
  min<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
  ): Outcome<M, NonNullable<Value<T, A>> | undefined>;

  /**
   * Returns the highest item, or the highest value that an accessor reads. It returns `undefined` if there
   * are no values.
   *
   * @example
   * query(["10", "9"]).max(); // => "10"
   */
  max: ResultMethods<M>["min"];

  /**
   * Returns the first item that has the lowest value, or `undefined` if no item has a value.
   *
   * @example
   * query(["pear", "fig"]).minBy("length"); // => "fig"
   */
  minBy<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
    comparison?: ComparisonParam<Value<T, A>>,
  ): Outcome<M, T | undefined>;

  /**
   * Returns the first item that has the highest value, or `undefined` if no item has a value.
   *
   * @example
   * query(["fig", "pear"]).maxBy("length"); // => "pear"
   */
  maxBy: ResultMethods<M>["minBy"];

  /**
   * Folds the items into one value, as an array's `reduce` does. Without an initial value, it starts from the
   * first item.
   *
   * @throws `NotFoundError` if there is neither an item nor an initial value.
   * @example
   * query([2, 3, 4]).aggregate((product, n) => product * n); // => 24
   */
  aggregate<T>(this: Receiver<M, T>, fn: (result: T, item: T) => NoInfer<T>): Outcome<M, T>;
  aggregate<T, R>(this: Receiver<M, T>, fn: (result: R, item: T) => R, initial: R): Outcome<M, R>;

  /**
   * Returns one record with the result of each summary over all the items, even if there are no items.
   *
   * @example
   * query([{ n: 2 }, { n: 4 }]).summarize({ rows: "count", mean: { average: "n" } }); // => { rows: 2, mean: 3 }
   */
  summarize<T, const S extends SummariesParam<T, O>, const O = (item: T) => unknown>(
    this: Receiver<M, T>,
    summaries: CheckedSummaries<T, S> & InferOrdered<O>,
  ): Outcome<M, Summarized<T, S>>;

  /**
   * Returns the items as a plain array.
   *
   * @example
   * query(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray<T>(this: Receiver<M, T>): Outcome<M, T[]>;

  /**
   * Another name for `toArray`.
   *
   * @example
   * query.range(1, 2).toList(); // => [1, 2]
   */
  toList<T>(this: Receiver<M, T>): Outcome<M, T[]>;

  /**
   * Returns a record of the items by key. If several items have the same key, the last one is kept.
   *
   * @example
   * query([{ id: "a" }]).toDictionary("id"); // => { a: { id: "a" } }
   */
  toDictionary<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessorFor<T, A, Keyable>,
  ): Outcome<M, Groups<Value<T, A>, T>>;

  /**
   * Another name for `toDictionary`.
   *
   * @example
   * query(["fig", "pear"]).toLookup("length"); // => { 3: "fig", 4: "pear" }
   */
  toLookup: ResultMethods<M>["toDictionary"];
}
