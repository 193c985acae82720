import type { Junction } from "../../array/junction.js";
import type { Accessor, Checked, Value } from "../../core/arguments/accessor-types.js";
import type { Comparison } from "../../core/arguments/comparison-types.js";
import type { Sum } from "../../core/arguments/result-types.js";

/** One answer about all the items. */
export interface AggregateMethods {
  /**
   * The sum, compensated for rounding. Numeric text and booleans count; missing values and blank text are skipped.
   *
   * @example
   * [0.1, "0.2", null, 0.3].sum(); // => 0.6
   */
  sum<T>(this: readonly T[]): Sum<T>;

  /**
   * The sum of each item's value, as `sum` makes it.
   *
   * @example
   * [{ n: 2 }, { n: null }, { n: 3 }].sumBy("n"); // => 5
   */
  sumBy<T, const A extends Accessor<T>>(this: readonly T[], accessor: Checked<T, A>): Sum<Value<T, A>>;

  /**
   * The mean of the values that are neither missing nor blank, or `undefined` if there are none.
   *
   * @example
   * [2, null, 4].average(); // => 3
   */
  average(this: readonly unknown[]): number | undefined;

  /**
   * The mean of each item's value, as `average` makes it.
   *
   * @example
   * [{ n: "2" }, { n: "" }, { n: "4" }].averageBy("n"); // => 3
   */
  averageBy<T, const A extends Accessor<T>>(this: readonly T[], accessor: Checked<T, A>): number | undefined;

  /**
   * The lowest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
   *
   * @example
   * ["10", "9", null].min(); // => "9"
   */
  min<T>(this: readonly T[]): NonNullable<T> | undefined;

  /**
   * The highest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
   *
   * @example
   * ["10", "9", null].max(); // => "10"
   */
  max<T>(this: readonly T[]): NonNullable<T> | undefined;

  /**
   * The first item with the lowest value, or `undefined`. Missing values and blank text are skipped.
   *
   * @example
   * [{ v: "v10" }, { v: "v9" }].minBy("v", "nat"); // => { v: "v9" }
   */
  minBy<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    comparison?: Comparison<Value<T, A>>,
  ): T | undefined;

  /**
   * The first item with the highest value, or `undefined`. Missing values and blank text are skipped.
   *
   * @example
   * ["fig", "pear", "kiwi"].maxBy("length"); // => "pear"
   */
  maxBy<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    comparison?: Comparison<Value<T, A>>,
  ): T | undefined;

  /**
   * A junction whose questions hold if they hold for at least one item.
   *
   * @example
   * [3, 12].anyItems().gt(10); // => true
   */
  anyItems<T>(this: readonly T[]): Junction<T>;

  /**
   * A junction whose questions hold if they hold for every item, and so always if there is none.
   *
   * @example
   * [3, 12].allItems().gt(10); // => false
   */
  allItems<T>(this: readonly T[]): Junction<T>;
}
