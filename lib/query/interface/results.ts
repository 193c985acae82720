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
import type { Answer, Kind, Self } from "./kind.js";

/** Methods that run a query to its end. */
export interface ResultMethods<M extends Kind> {
  /**
   * How many items satisfy a predicate; with none, how many there are.
   *
   * @example
   * query([0, 1, 2]).count(); // => 3
   */
  count<T, P = unknown>(this: Self<M, T>, predicate?: PredicateParam<T, P>): Answer<M, number>;

  /**
   * The sum of the items, or of a value of each. Missing values and blank text are skipped.
   *
   * @example
   * query([{ n: "2" }, { n: "3" }]).sum("n"); // => 5
   */
  sum<T>(this: Self<M, UsableItem<T, Summable>>): Answer<M, Sum<T>>;
  sum<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessorFor<T, A, Summable>,
  ): Answer<M, Sum<Value<T, A>>>;

  /**
   * The mean of the items, or of a value of each; `undefined` if there is none.
   *
   * @example
   * query([2, null, 4]).average(); // => 3
   */
  average<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor?: CheckedAccessorFor<T, A, Summable>,
  ): Answer<M, number | undefined>;

  /**
   * The lowest item, or the lowest value of any item; `undefined` if there is none.
   *
   * @example
   * query(["pear", "fig"]).min("length"); // => 3
   */
  min<T>(this: Self<M, T>): Answer<M, NonNullable<T> | undefined>;
  min<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
  ): Answer<M, NonNullable<Value<T, A>> | undefined>;

  /**
   * The highest item, or the highest value of any item; `undefined` if there is none.
   *
   * @example
   * query(["10", "9"]).max(); // => "10"
   */
  max: ResultMethods<M>["min"];

  /**
   * The first item with the lowest value, or `undefined`.
   *
   * @example
   * query(["pear", "fig"]).minBy("length"); // => "fig"
   */
  minBy<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessor<T, A>,
    comparison?: ComparisonParam<Value<T, A>>,
  ): Answer<M, T | undefined>;

  /**
   * The first item with the highest value, or `undefined`.
   *
   * @example
   * query(["fig", "pear"]).maxBy("length"); // => "pear"
   */
  maxBy: ResultMethods<M>["minBy"];

  /**
   * Folds the items into one value. With no initial value it starts from the first item, and throws
   * `NotFoundError` if there is none.
   *
   * @example
   * query([2, 3, 4]).aggregate((product, n) => product * n); // => 24
   */
  aggregate<T>(this: Self<M, T>, fn: (result: T, item: T) => NoInfer<T>): Answer<M, T>;
  aggregate<T, R>(this: Self<M, T>, fn: (result: R, item: T) => R, initial: R): Answer<M, R>;

  /**
   * One record of summaries for all the items, also if there are none.
   *
   * @example
   * query([{ n: 2 }, { n: 4 }]).summarize({ rows: "count", mean: { average: "n" } }); // => { rows: 2, mean: 3 }
   */
  summarize<T, const S extends SummariesParam<T, O>, const O = (item: T) => unknown>(
    this: Self<M, T>,
    summaries: CheckedSummaries<T, S> & InferOrdered<O>,
  ): Answer<M, Summarized<T, S>>;

  /**
   * The items as a plain array.
   *
   * @example
   * query(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray<T>(this: Self<M, T>): Answer<M, T[]>;

  /**
   * Another name for `toArray`.
   *
   * @example
   * query.range(1, 2).toList(); // => [1, 2]
   */
  toList<T>(this: Self<M, T>): Answer<M, T[]>;

  /**
   * A record of the last item for each key.
   *
   * @example
   * query([{ id: "a" }]).toDictionary("id"); // => { a: { id: "a" } }
   */
  toDictionary<T, const A extends AnyAccessor<T>>(
    this: Self<M, T>,
    accessor: CheckedAccessorFor<T, A, Keyable>,
  ): Answer<M, Groups<Value<T, A>, T>>;

  /**
   * Another name for `toDictionary`.
   *
   * @example
   * query(["fig", "pear"]).toLookup("length"); // => { 3: "fig", 4: "pear" }
   */
  toLookup: ResultMethods<M>["toDictionary"];
}
