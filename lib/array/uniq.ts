import { itself, toGetter } from "../core/arguments/accessor.js";
import { copyItems, type Items, refuseAccessor, toItems } from "../core/arguments/checks.js";
import { firstSightings, keyInterner, sameValue, valueInterner } from "../core/values/equality.js";
import { keepFirsts } from "./fast/loops.js";
import type { Accessor, Checked } from "../core/arguments/accessor-types.js";

/**
 * Keeps the first of each distinct value. Dates go by their time, other objects by identity.
 *
 * @example
 * uniq([4, NaN, 4, NaN]); // => [4, NaN]
 */
export function uniq<T>(items: Items<T>): T[];
export function uniq<T>(items: Items<T>, extra?: unknown): T[] {
  refuseAccessor("uniq", extra);
  return keepFirsts(toItems("uniq", items), itself, itself, valueInterner());
}

/**
 * Keeps the first item of each distinct key. Arrays and plain objects with the same members are one key.
 *
 * @example
 * uniqBy([{ id: 1 }, { id: 1 }, { id: 2 }], "id"); // => [{ id: 1 }, { id: 2 }]
 */
export function uniqBy<T, const A extends Accessor<T>>(items: Items<T>, accessor: Checked<T, A>): T[];
export function uniqBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): T[] {
  const get = toGetter("uniqBy", accessor, extra);
  return keepFirsts(toItems("uniqBy", items), accessor, get, keyInterner());
}

/**
 * Drops each item that repeats the one just before it.
 *
 * @example
 * squished([1, 1, 2, 2, 1]); // => [1, 2, 1]
 */
export function squished<T>(items: Items<T>): T[] {
  return copyItems("squished", items).filter(
    (item, index, all) => index === 0 || !sameValue(item, all[index - 1]),
  );
}

/**
 * Each value that occurs more than once, in the order of its second occurrence.
 *
 * @example
 * repeated(["a", "b", "a", "c", "a"]); // => ["a"]
 */
export function repeated<T>(items: Items<T>): T[] {
  const isFirst = firstSightings(valueInterner());
  const isSecond = firstSightings(valueInterner());
  return copyItems("repeated", items).filter((item) => !isFirst(item) && isSecond(item));
}
