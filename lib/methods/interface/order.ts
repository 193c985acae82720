import type { Random } from "../../array/random.js";
import type { Accessor, Checked } from "../../core/arguments/accessor-types.js";
import type {
  Comparison,
  OrderObject,
  OrderPairs,
  SortKeys,
  TieBreak,
} from "../../core/arguments/comparison-types.js";
import type { ArrayOf, Form } from "../../core/arguments/result-types.js";

/** Putting items in order, or out of it. */
export interface OrderMethods<F extends Form> {
  /**
   * A sorted copy. The sort is stable, missing values come last, and later comparisons break ties.
   *
   * @example
   * ["100", "8", null, "30"].order(["num", "desc"]); // => ["100", "30", "8", null]
   */
  order<T>(this: readonly T[], comparison?: Comparison<T>, ...tieBreaks: TieBreak<T>[]): ArrayOf<F, T>;

  /**
   * A copy sorted by one or more keys, given as pairs of an accessor and a comparison, or as one
   * object. The sort is stable, and missing values come last.
   *
   * @example
   * [{ n: 1 }, { n: null }, { n: 3 }].orderBy("n", "desc"); // => [{ n: 3 }, { n: 1 }, { n: null }]
   */
  orderBy<
    T,
    const A extends Accessor<T>,
    const B extends Accessor<T>,
    const C extends Accessor<T>,
    const D extends Accessor<T>,
    const E extends Accessor<T>,
  >(
    this: readonly T[],
    ...pairs: OrderPairs<T, A, B, C, D, E>
  ): ArrayOf<F, T>;
  orderBy<T, P extends PropertyKey>(this: readonly T[], comparisons: OrderObject<T, P>): ArrayOf<F, T>;

  /**
   * A copy in ascending order of each accessor's value, by type; with no accessor, of the items.
   *
   * @example
   * ["pear", "fig", "kiwi"].sortBy("length", (word) => word); // => ["fig", "kiwi", "pear"]
   */
  sortBy<
    T,
    const A extends Accessor<T>,
    const B extends Accessor<T>,
    const C extends Accessor<T>,
    const D extends Accessor<T>,
    const E extends Accessor<T>,
  >(
    this: readonly T[],
    ...accessors: SortKeys<T, A, B, C, D, E>
  ): ArrayOf<F, T>;

  /**
   * A copy in ascending order of a value read as a number.
   *
   * @example
   * [{ n: "10" }, { n: "9" }].nsortBy("n"); // => [{ n: "9" }, { n: "10" }]
   */
  nsortBy<T, const A extends Accessor<T>>(this: readonly T[], accessor: Checked<T, A>): ArrayOf<F, T>;

  /**
   * A copy rotated to the left by `steps`; negative steps rotate to the right.
   *
   * @example
   * [1, 2, 3].rotate(); // => [2, 3, 1]
   */
  rotate<T>(this: readonly T[], steps?: number): ArrayOf<F, T>;

  /**
   * A copy in random order. Give a seeded `random` to make it repeatable.
   *
   * @example
   * [1, 2, 3].shuffle(() => 0.5); // => [2, 3, 1]
   */
  shuffle<T>(this: readonly T[], random?: Random): ArrayOf<F, T>;

  /**
   * `count` random items, none taken twice; all of them, shuffled, if there are fewer.
   *
   * @example
   * [1, 2, 3].pick(2, () => 0.5); // => [2, 3]
   */
  pick<T>(this: readonly T[], count: number, random?: Random): ArrayOf<F, T>;

  /**
   * `count` random items, each drawn from all of them, as with a die. An empty list gives none.
   *
   * @example
   * [1, 2, 3].roll(4, () => 0.5); // => [2, 2, 2, 2]
   */
  roll<T>(this: readonly T[], count: number, random?: Random): ArrayOf<F, T>;
}
