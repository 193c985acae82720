// Reads the two lists of `mergeBy` and `changesBy`.
import { checkIterable, toItems } from "../arguments/items.js";
import { mismatch } from "../basics/errors.js";
import { isFunction, isObject } from "../basics/kinds.js";

/** What error messages call the two lists. */
export const LIST_NAMES = { first: "the first list", second: "the second list" } as const;

function toRows(method: string, items: Iterable<unknown>, list: string): readonly object[] {
  const rows = toItems(method, items);
  const at = rows.findIndex((row) => !isObject(row));
  if (at >= 0) throw mismatch(method, `each row of ${list} to be an object`, rows[at], { at });
  return rows as readonly object[];
}

/**
 * Returns the rows of both lists as arrays. They may be the caller's own arrays, so never change them.
 *
 * @param second - An iterable, or a function that returns one.
 * @throws TypeError if a list is not iterable, or if a row is not an object.
 */
export function readTwoLists(
  method: string,
  first: unknown,
  second: unknown,
): [first: readonly object[], second: readonly object[]] {
  // Both are checked before either is read, since reading uses up an iterator.
  const firstItems = checkIterable(method, first);
  const secondItems = checkIterable(method, isFunction(second) ? second() : second);
  return [toRows(method, firstItems, LIST_NAMES.first), toRows(method, secondItems, LIST_NAMES.second)];
}
