// The join of two lists by key. Queries have their own `join`, which uses the same table.
import { JOIN_HINTS, JoinTable, toJoin } from "../core/rows/join-table.js";
import type { AnyAccessor, CheckedAccessor, Value } from "../core/types/accessors.js";
import { forEachItem } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { JoinHint, OtherKey, JoinSide, Source } from "../core/types/joins.js";
import { isFunction } from "../core/basics/kinds.js";

/**
 * Joins these items to the rows of another list that have the same key, as a SQL join does (a hash join).
 * A missing key matches nothing. An empty string is an ordinary key, and matches every other empty string.
 *
 * To put the matches on each row, use `attachOne`, `attachMany` or `mergeBy`. They are shorter to write, and faster:
 * on Node 20, a joiner such as `(row, match) => ({ ...row, match })` costs far more than the join itself.
 *
 * @param other - The other list: an iterable, or a function that returns one.
 * @param hint - Optional: `"inner"` (the default), `"left"`, `"right"` or `"outer"`.
 * @param key - A field name, a path, a method call or a function that gives each item's key.
 * @param otherKey - The same for the rows of `other`.
 * @param joiner - Builds a result from an item and a matching row. It gets `undefined` for a side with no match.
 * @returns A new array in the order of these items. Unmatched rows of `other`, if they are kept, come last.
 * @example
 * joinBy([{ id: 1 }, { id: 2 }], [{ of: 2, n: 9 }], "left", "id", "of", (a, b) => [a.id, b?.n]); // => [[1, undefined], [2, 9]]
 */
export function joinBy<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
  items: Items<T>,
  other: Source<U>,
  key: CheckedAccessor<T, A>,
  otherKey: OtherKey<U, B, Value<T, A>>,
  joiner: (item: T, other: U) => R,
): R[];
export function joinBy<
  T,
  U,
  H extends JoinHint,
  const A extends AnyAccessor<T>,
  const B extends AnyAccessor<U>,
  R,
>(
  items: Items<T>,
  other: Source<U>,
  hint: H,
  key: CheckedAccessor<T, A>,
  otherKey: OtherKey<U, B, Value<T, A>>,
  joiner: (item: JoinSide<T, H, "right">, other: JoinSide<U, H, "left">) => R,
): R[];
export function joinBy(items: Items<unknown>, ...args: unknown[]): unknown[] {
  const join = toJoin("joinBy", JOIN_HINTS, args);
  const { other, joiner, keepsLeft } = join;
  const otherRows = (isFunction(other) ? other() : other) as Items<unknown>;
  const table = new JoinTable(join);
  forEachItem("joinBy", otherRows, (row, at) => table.add(row, at));

  const joined: unknown[] = [];
  forEachItem("joinBy", items, (item, at) => {
    const matches = table.match(item, at);
    for (const row of matches) joined.push(joiner(item, row));
    if (keepsLeft && matches.length === 0) joined.push(joiner(item, undefined));
  });
  for (const row of table.unmatched()) joined.push(joiner(undefined, row));
  return joined;
}
