import { JOIN_HINTS, JoinTable, toJoin } from "../core/rows/join-table.js";
import type { AnyAccessor, CheckedAccessor, Value } from "../core/types/accessors.js";
import { forEachItem } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { JoinHint, OtherKey, JoinSide, Source } from "../core/types/joins.js";
import { isFunction } from "../core/basics/kinds.js";

/**
 * A hash join: `"inner"` (the default), `"left"`, `"right"` or `"outer"`. Rows follow this side, and
 * unmatched rows of the other come last. A missing key matches nothing.
 *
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
  const table = new JoinTable(join);
  const joined: unknown[] = [];
  forEachItem("joinBy", (isFunction(other) ? other() : other) as Items<unknown>, (row, at) =>
    table.add(row, at),
  );
  forEachItem("joinBy", items, (item, at) => {
    const matches = table.match(item, at);
    for (const row of matches) joined.push(joiner(item, row));
    if (keepsLeft && matches.length === 0) joined.push(joiner(item, undefined));
  });
  for (const row of table.unmatched()) joined.push(joiner(undefined, row));
  return joined;
}
