import type { AnyAccessor, CheckedAccessor, Value } from "../../core/types/accessors.js";
import type { JoinHint, OtherKey, JoinSide } from "../../core/types/joins.js";
import type { Query } from "./index.js";
import type { Kind, Next, Other, Self } from "./kind.js";

/** Methods that make a query of two sources. */
export interface CombiningMethods<M extends Kind> {
  /**
   * These items, then those of the other source.
   *
   * @example
   * query([1]).concat([2, 3]).toArray(); // => [1, 2, 3]
   */
  concat<T, U>(this: Self<M, T>, ...others: Other<M, U>[]): Next<M, T | U>;

  /**
   * Items taken side by side until either source ends: as pairs, or as what a function makes of them.
   *
   * @example
   * query(["a", "b"]).zip(query.range(1), (letter, n) => letter + n).toArray(); // => ["a1", "b2"]
   */
  zip<T, U>(this: Self<M, T>, other: Other<M, U>): Next<M, [T, U]>;
  zip<T, U, R>(this: Self<M, T>, other: Other<M, U>, fn: (item: T, other: U) => R): Next<M, R>;

  /**
   * A hash join: `"inner"` (the default), `"left"`, `"right"` or `"outer"`. Rows follow this side, and
   * unmatched rows of the other come last. A missing key matches nothing.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).join([{ of: 2, n: 9 }], "left", "id", "of", (a, b) => [a.id, b?.n]).toArray(); // => [[1, undefined], [2, 9]]
   */
  join<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Self<M, T>,
    other: Other<M, U>,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, other: U) => R,
  ): Next<M, R>;
  join<T, U, H extends JoinHint, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Self<M, T>,
    other: Other<M, U>,
    hint: H,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: JoinSide<T, H, "right">, other: JoinSide<U, H, "left">) => R,
  ): Next<M, R>;

  /**
   * One row for each item, joined to a query of its matches. `"inner"` (the default) drops the items
   * that have none; `"left"` keeps them.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).groupJoin([{ of: 2 }, { of: 2 }], "left", "id", "of", (_, matches) => matches.count()).toArray(); // => [0, 2]
   */
  groupJoin<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Self<M, T>,
    other: Other<M, U>,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, matches: Query<U>) => R,
  ): Next<M, R>;
  groupJoin<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Self<M, T>,
    other: Other<M, U>,
    hint: "inner" | "left",
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, matches: Query<U>) => R,
  ): Next<M, R>;

  /**
   * Each item of either source, once.
   *
   * @example
   * query([1, 2, 1]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<T, U>(this: Self<M, T>, other: Other<M, U>, equals?: (a: T | U, b: T | U) => unknown): Next<M, T | U>;

  /**
   * Each item that is also in the other source, once.
   *
   * @example
   * query([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
   */
  intersect<T>(this: Self<M, T>, other: Other<M, T>, equals?: (a: T, b: T) => unknown): Next<M, T>;

  /**
   * Each item that is not in the other source, once.
   *
   * @example
   * query([1, 1, 2]).except([2]).toArray(); // => [1]
   */
  except<T>(this: Self<M, T>, other: Other<M, T>, equals?: (a: T, b: T) => unknown): Next<M, T>;
}
