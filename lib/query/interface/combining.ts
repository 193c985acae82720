// The types of the query methods that take a second source.
import type { AnyAccessor, CheckedAccessor, Value } from "../../core/types/accessors.js";
import type { Attached } from "../../core/types/copies.js";
import type { JoinHint, OtherKey, JoinSide } from "../../core/types/joins.js";
import type {
  AnyRowKey,
  CheckedRowKey,
  OtherRowKey,
  RowKeyValue,
  SharedRowKey,
} from "../../core/types/row-keys.js";
import type { Query } from "./index.js";
import type { QueryKind, QueryOf, Receiver, SourceOf } from "./kind.js";

/** The methods that combine a query with another source, and return a new query. */
export interface CombiningMethods<M extends QueryKind> {
  /**
   * Returns a query of these items, followed by the items of each other source.
   *
   * @example
   * query([1]).concat([2, 3]).toArray(); // => [1, 2, 3]
   */
  concat<T, U>(this: Receiver<M, T>, ...others: SourceOf<M, U>[]): QueryOf<M, T | U>;

  /**
   * Pairs each item with the item at the same position in the other source, until either source ends. If a
   * function is given, its result takes the place of each pair.
   *
   * @example
   * query(["a", "b"]).zip(query.range(1), (letter, n) => letter + n).toArray(); // => ["a1", "b2"]
   */
  zip<T, U>(this: Receiver<M, T>, other: SourceOf<M, U>): QueryOf<M, [T, U]>;
  zip<T, U, R>(this: Receiver<M, T>, other: SourceOf<M, U>, fn: (item: T, other: U) => R): QueryOf<M, R>;

  /**
   * Calls `joiner` for each pair of rows whose keys match, using a hash join. The hint says which unmatched
   * rows to keep: `"inner"` (the default), `"left"`, `"right"` or `"outer"`.
   *
   * The results are in the order of this query, and unmatched rows of the other source come last. A key that
   * is `null` or `undefined` matches nothing.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).join([{ of: 2, n: 9 }], "left", "id", "of", (a, b) => [a.id, b?.n]).toArray(); // => [[1, undefined], [2, 9]]
   */
  join<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Receiver<M, T>,
    other: SourceOf<M, U>,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, other: U) => R,
  ): QueryOf<M, R>;
  join<T, U, H extends JoinHint, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Receiver<M, T>,
    other: SourceOf<M, U>,
    hint: H,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: JoinSide<T, H, "right">, other: JoinSide<U, H, "left">) => R,
  ): QueryOf<M, R>;

  /**
   * Calls `joiner` once for each item, with a query of the rows of the other source that match it. The hint
   * `"inner"` (the default) drops the items that have no match, and `"left"` keeps them.
   *
   * @example
   * query([{ id: 1 }, { id: 2 }]).groupJoin([{ of: 2 }, { of: 2 }], "left", "id", "of", (_, matches) => matches.count()).toArray(); // => [0, 2]
   */
  groupJoin<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Receiver<M, T>,
    other: SourceOf<M, U>,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, matches: Query<U>) => R,
  ): QueryOf<M, R>;
  groupJoin<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: Receiver<M, T>,
    other: SourceOf<M, U>,
    hint: "inner" | "left",
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, matches: Query<U>) => R,
  ): QueryOf<M, R>;

  /**
   * Copies each row, and adds a field that holds the first matching row of the other source. The field is
   * `undefined` if no row matches. A key that is missing or blank matches nothing.
   *
   * @param name - The name of the field to add. It replaces a field of the same name.
   * @param other - The other source. Its rows are held in memory, and are not copied.
   * @param key - A field name, a path, a list of those, or a function that gives each row's key.
   * @param otherKey - The same for the rows of `other`. If it is left out, `key` is used for both sources.
   * @returns A query of plain, shallow copies, which reads this query one row at a time.
   * @throws TypeError if the keys are two lists of different lengths, or later if a row is not an object.
   * @example
   * query([{ by: 7 }, { by: 8 }]).attachOne("user", [{ id: 7 }], "by", "id").toArray(); // => [{ by: 7, user: { id: 7 } }, { by: 8, user: undefined }]
   * @see {@link attachMany} to attach all the matching rows.
   */
  attachOne<T extends object, N extends PropertyKey, U, const K extends AnyRowKey<T | U>>(
    this: Receiver<M, T>,
    name: N,
    other: SourceOf<M, U>,
    key: SharedRowKey<T, U, K>,
  ): QueryOf<M, Attached<T, N, U | undefined>>;
  attachOne<
    T extends object,
    N extends PropertyKey,
    U,
    const A extends AnyRowKey<T>,
    const B extends AnyRowKey<U>,
  >(
    this: Receiver<M, T>,
    name: N,
    other: SourceOf<M, U>,
    key: CheckedRowKey<T, A>,
    otherKey: OtherRowKey<U, B, RowKeyValue<T, A>>,
  ): QueryOf<M, Attached<T, N, U | undefined>>;

  /**
   * Copies each row, and adds a field that holds an array of all the matching rows of the other source, in their
   * order. The array is empty if no row matches. A key that is missing or blank matches nothing.
   *
   * Rows that have the same key may share one array of matches, so copy that array before you change it.
   *
   * @param name - The name of the field to add. It replaces a field of the same name.
   * @param other - The other source. Its rows are held in memory, and are not copied.
   * @param key - A field name, a path, a list of those, or a function that gives each row's key.
   * @param otherKey - The same for the rows of `other`. If it is left out, `key` is used for both sources.
   * @returns A query of plain, shallow copies, which reads this query one row at a time.
   * @throws TypeError if the keys are two lists of different lengths, or later if a row is not an object.
   * @example
   * query([{ id: 7 }, { id: 8 }]).attachMany("orders", [{ by: 7 }], "id", "by").toArray(); // => [{ id: 7, orders: [{ by: 7 }] }, { id: 8, orders: [] }]
   * @see {@link attachOne} to attach only the first matching row.
   */
  attachMany<T extends object, N extends PropertyKey, U, const K extends AnyRowKey<T | U>>(
    this: Receiver<M, T>,
    name: N,
    other: SourceOf<M, U>,
    key: SharedRowKey<T, U, K>,
  ): QueryOf<M, Attached<T, N, U[]>>;
  attachMany<
    T extends object,
    N extends PropertyKey,
    U,
    const A extends AnyRowKey<T>,
    const B extends AnyRowKey<U>,
  >(
    this: Receiver<M, T>,
    name: N,
    other: SourceOf<M, U>,
    key: CheckedRowKey<T, A>,
    otherKey: OtherRowKey<U, B, RowKeyValue<T, A>>,
  ): QueryOf<M, Attached<T, N, U[]>>;

  /**
   * Returns a query of the items of both sources, without duplicates.
   *
   * @example
   * query([1, 2, 1]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<T, U>(
    this: Receiver<M, T>,
    other: SourceOf<M, U>,
    equals?: (a: T | U, b: T | U) => unknown,
  ): QueryOf<M, T | U>;

  /**
   * Keeps the items that are also in the other source, without duplicates.
   *
   * @example
   * query([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
   */
  intersect<T>(this: Receiver<M, T>, other: SourceOf<M, T>, equals?: (a: T, b: T) => unknown): QueryOf<M, T>;

  /**
   * Keeps the items that are not in the other source, without duplicates.
   *
   * @example
   * query([1, 1, 2]).except([2]).toArray(); // => [1]
   */
  except<T>(this: Receiver<M, T>, other: SourceOf<M, T>, equals?: (a: T, b: T) => unknown): QueryOf<M, T>;
}
