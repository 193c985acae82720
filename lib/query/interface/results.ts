import type { Accessor, Checked, Value } from "../../core/arguments/accessor-types.js";
import type { Comparison } from "../../core/arguments/comparison-types.js";
import type { Predicate } from "../../core/arguments/predicate-types.js";
import type { Groups, Sum } from "../../core/arguments/result-types.js";

/** Methods that run a query to its end. */
export interface ResultMethods {
  /**
   * How many items satisfy a predicate; with none, how many there are.
   *
   * @example
   * query([0, 1, 2]).count(); // => 3
   */
  count<T>(this: Iterable<T>, predicate?: Predicate<T>): number;

  /**
   * The sum of the items, or of a value of each. Missing values and blank text are skipped.
   *
   * @example
   * query([{ n: "2" }, { n: "3" }]).sum("n"); // => 5
   */
  sum<T>(this: Iterable<T>): Sum<T>;
  sum<T, const A extends Accessor<T>>(this: Iterable<T>, accessor: Checked<T, A>): Sum<Value<T, A>>;

  /**
   * The mean of the items, or of a value of each; `undefined` if there is none.
   *
   * @example
   * query([2, null, 4]).average(); // => 3
   */
  average<T, const A extends Accessor<T>>(this: Iterable<T>, accessor?: Checked<T, A>): number | undefined;

  /**
   * The lowest item, or the lowest value of any item; `undefined` if there is none.
   *
   * @example
   * query(["pear", "fig"]).min("length"); // => 3
   */
  min<T>(this: Iterable<T>): NonNullable<T> | undefined;
  min<T, const A extends Accessor<T>>(
    this: Iterable<T>,
    accessor: Checked<T, A>,
  ): NonNullable<Value<T, A>> | undefined;

  /**
   * The highest item, or the highest value of any item; `undefined` if there is none.
   *
   * @example
   * query(["10", "9"]).max(); // => "10"
   */
  max: ResultMethods["min"];

  /**
   * The first item with the lowest value, or `undefined`.
   *
   * @example
   * query(["pear", "fig"]).minBy("length"); // => "fig"
   */
  minBy<T, const A extends Accessor<T>>(
    this: Iterable<T>,
    accessor: Checked<T, A>,
    comparison?: Comparison<Value<T, A>>,
  ): T | undefined;

  /**
   * The first item with the highest value, or `undefined`.
   *
   * @example
   * query(["fig", "pear"]).maxBy("length"); // => "pear"
   */
  maxBy: ResultMethods["minBy"];

  /**
   * Folds the items into one value. With no initial value it starts from the first item, and throws
   * `NotFoundError` if there is none.
   *
   * @example
   * query([2, 3, 4]).aggregate((product, n) => product * n); // => 24
   */
  aggregate<T>(this: Iterable<T>, fn: (result: T, item: T) => NoInfer<T>): T;
  aggregate<T, R>(this: Iterable<T>, fn: (result: R, item: T) => R, initial: R): R;

  /**
   * The items as a plain array.
   *
   * @example
   * query(new Set([1, 2])).toArray(); // => [1, 2]
   */
  toArray<T>(this: Iterable<T>): T[];

  /**
   * Another name for `toArray`.
   *
   * @example
   * query.range(1, 2).toList(); // => [1, 2]
   */
  toList<T>(this: Iterable<T>): T[];

  /**
   * A record of the last item for each key.
   *
   * @example
   * query([{ id: "a" }]).toDictionary("id"); // => { a: { id: "a" } }
   */
  toDictionary<T, const A extends Accessor<T>>(
    this: Iterable<T>,
    accessor: Checked<T, A>,
  ): Groups<Value<T, A>, T>;

  /**
   * Another name for `toDictionary`.
   *
   * @example
   * query(["fig", "pear"]).toLookup("length"); // => { 3: "fig", 4: "pear" }
   */
  toLookup: ResultMethods["toDictionary"];

  /**
   * A JavaScript iterator over the items. If you stop early, call its `return()` to close the source.
   *
   * @example
   * query.range(5).toIterator().next().value; // => 5
   */
  toIterator<T>(this: Iterable<T>): IterableIterator<T>;

  /**
   * Calls a function with each item, until it returns `LAST`.
   *
   * @example
   * const seen: string[] = [];
   * query(["a", "b"]).forEach((letter) => seen.push(letter));
   * seen; // => ["a", "b"]
   */
  forEach<T>(this: Iterable<T>, fn: (item: T) => unknown): void;
}
