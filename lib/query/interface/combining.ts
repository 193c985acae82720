import type { Accessor, Checked } from "../../core/arguments/accessor-types.js";
import type { Query, Source } from "./index.js";

type Hint = "inner" | "left" | "right" | "outer";

/** A side of a join is `undefined` in the rows that the hint keeps from the other side alone. */
type Side<Row, H, Keeping> = H extends Keeping | "outer" ? Row | undefined : Row;

/** Methods that make a query of two sources. */
export interface CombiningMethods {
  /**
   * These items, then those of the other source.
   *
   * @example
   * query([1]).concat([2, 3]).toArray(); // => [1, 2, 3]
   */
  concat<T, U>(this: Iterable<T>, ...others: Source<U>[]): Query<T | U>;

  /**
   * Items taken side by side until either source ends: as pairs, or as what a function makes of them.
   *
   * @example
   * query(["a", "b"]).zip(query.range(1), (letter, n) => letter + n).toArray(); // => ["a1", "b2"]
   */
  zip<T, U>(this: Iterable<T>, other: Source<U>): Query<[T, U]>;
  zip<T, U, R>(this: Iterable<T>, other: Source<U>, fn: (item: T, other: U) => R): Query<R>;

  /**
   * A hash join: `"inner"` (the default), `"left"`, `"right"` or `"outer"`. Rows follow this side, and
   * unmatched rows of the other come last. A missing key matches nothing.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).join([{ of: 2, n: 9 }], "left", "id", "of", (a, b) => [a.id, b?.n]).toArray(); // => [[1, undefined], [2, 9]]
   */
  join<T, U, const A extends Accessor<T>, const B extends Accessor<U>, R>(
    this: Iterable<T>,
    other: Source<U>,
    key: Checked<T, A>,
    otherKey: Checked<U, B>,
    joiner: (item: T, other: U) => R,
  ): Query<R>;
  join<T, U, H extends Hint, const A extends Accessor<T>, const B extends Accessor<U>, R>(
    this: Iterable<T>,
    other: Source<U>,
    hint: H,
    key: Checked<T, A>,
    otherKey: Checked<U, B>,
    joiner: (item: Side<T, H, "right">, other: Side<U, H, "left">) => R,
  ): Query<R>;

  /**
   * One row for each item, joined to a query of its matches. `"inner"` (the default) drops the items
   * that have none; `"left"` keeps them.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).groupJoin([{ of: 2 }, { of: 2 }], "left", "id", "of", (_, matches) => matches.count()).toArray(); // => [0, 2]
   */
  groupJoin<T, U, const A extends Accessor<T>, const B extends Accessor<U>, R>(
    this: Iterable<T>,
    other: Source<U>,
    key: Checked<T, A>,
    otherKey: Checked<U, B>,
    joiner: (item: T, matches: Query<U>) => R,
  ): Query<R>;
  groupJoin<T, U, const A extends Accessor<T>, const B extends Accessor<U>, R>(
    this: Iterable<T>,
    other: Source<U>,
    hint: "inner" | "left",
    key: Checked<T, A>,
    otherKey: Checked<U, B>,
    joiner: (item: T, matches: Query<U>) => R,
  ): Query<R>;

  /**
   * Each item of either source, once.
   *
   * @example
   * query([1, 2, 1]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<T, U>(this: Iterable<T>, other: Source<U>, equals?: (a: T | U, b: T | U) => unknown): Query<T | U>;

  /**
   * Each item that is also in the other source, once.
   *
   * @example
   * query([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
   */
  intersect<T>(this: Iterable<T>, other: Source<T>, equals?: (a: T, b: T) => unknown): Query<T>;

  /**
   * Each item that is not in the other source, once.
   *
   * @example
   * query([1, 1, 2]).except([2]).toArray(); // => [1]
   */
  except<T>(this: Iterable<T>, other: Source<T>, equals?: (a: T, b: T) => unknown): Query<T>;
}
