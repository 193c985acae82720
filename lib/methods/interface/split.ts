import type { Items } from "../../core/arguments/checks.js";
import type { Accessor, Checked } from "../../core/arguments/accessor-types.js";
import type { Predicate } from "../../core/arguments/predicate-types.js";
import type { ArrayOf, Form, ItemOf, PairOf } from "../../core/arguments/result-types.js";

/** Cutting a list up, and combining lists. */
export interface SplitMethods<F extends Form> {
  /**
   * Arrays of `size` items; the last may be shorter.
   *
   * @example
   * [1, 2, 3, 4, 5].chunk(2); // => [[1, 2], [3, 4], [5]]
   */
  chunk<T>(this: readonly T[], size: number): ArrayOf<F, ArrayOf<F, T>>;

  /**
   * An iterator over arrays of `size` items, taken from the items as they are now.
   *
   * @example
   * [1, 2, 3].natatime(2).next().value; // => [1, 2]
   */
  natatime<T>(this: readonly T[], size: number): IterableIterator<ArrayOf<F, T>>;

  /**
   * `count` arrays of nearly equal length; fewer if there are fewer items.
   *
   * @example
   * [1, 2, 3, 4, 5].nsect(2); // => [[1, 2, 3], [4, 5]]
   */
  nsect<T>(this: readonly T[], count: number): ArrayOf<F, ArrayOf<F, T>>;

  /**
   * Puts each item in the array at the index that the accessor gives; `false` is 0 and `true` is 1.
   *
   * @example
   * [1, 2, 3, 4].part((n) => n % 2); // => [[2, 4], [1, 3]]
   */
  part<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
  ): ArrayOf<F, ArrayOf<F, T>>;

  /**
   * Two arrays: the items that satisfy a predicate, and the rest.
   *
   * @example
   * [1, 2, 3, 4].bisect((n) => n > 3); // => [[4], [1, 2, 3]]
   */
  bisect<T, S extends T>(
    this: readonly T[],
    guard: (item: T) => item is S,
  ): PairOf<F, ArrayOf<F, S>, ArrayOf<F, Exclude<T, S>>>;
  bisect<T>(this: readonly T[], predicate?: Predicate<T>): PairOf<F, ArrayOf<F, T>, ArrayOf<F, T>>;

  /**
   * The items at these indexes. A negative index counts from the end; one out of range gives `undefined`.
   *
   * @example
   * ["a", "b", "c"].sliced(0, -1); // => ["a", "c"]
   */
  sliced<T>(this: readonly T[], ...positions: number[]): ArrayOf<F, T | undefined>;

  /**
   * The indexes of the items that satisfy a predicate; with none, of every item.
   *
   * @example
   * ["a", "b", "a"].indexes("a"); // => [0, 2]
   */
  indexes<T>(this: readonly T[], predicate?: Predicate<T>): ArrayOf<F, number>;

  /**
   * The items before the first match; all of them if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsBefore(3); // => [1, 2]
   */
  itemsBefore<T>(this: readonly T[], predicate?: Predicate<T>): ArrayOf<F, T>;

  /**
   * The items up to and including the first match; all of them if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsBeforeIncl(3); // => [1, 2, 3]
   */
  itemsBeforeIncl<T>(this: readonly T[], predicate?: Predicate<T>): ArrayOf<F, T>;

  /**
   * The items after the first match; none if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsAfter(3); // => [4]
   */
  itemsAfter<T>(this: readonly T[], predicate?: Predicate<T>): ArrayOf<F, T>;

  /**
   * The items from the first match on; none if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsAfterIncl(3); // => [3, 4]
   */
  itemsAfterIncl<T>(this: readonly T[], predicate?: Predicate<T>): ArrayOf<F, T>;

  /**
   * Takes an item from each list in turn, with `undefined` for a list that has run out.
   *
   * @example
   * ["a", "b"].mesh([1]); // => ["a", 1, "b", undefined]
   */
  mesh<T, O extends Items<unknown>[]>(
    this: readonly T[],
    ...others: O
  ): ArrayOf<F, T | ItemOf<O[number]> | undefined>;

  /**
   * The distinct values that are in every list, in first-seen order.
   *
   * @example
   * [3, 1, 2, 1].intersection([1, 3, 9]); // => [3, 1]
   */
  intersection<T>(this: readonly T[], ...others: Items<unknown>[]): ArrayOf<F, T>;

  /**
   * The symmetric difference: the distinct values that are not in every list, in first-seen order.
   * For the one-sided difference, use `reject(other)`.
   *
   * @example
   * [1, 2, 3].diff([2, 3, 4]); // => [1, 4]
   */
  diff<T, O extends Items<unknown>[]>(this: readonly T[], ...others: O): ArrayOf<F, T | ItemOf<O[number]>>;
}
