// Methods that remove or find duplicates.
import type { AnyAccessor, CheckedAccessor } from "../core/types/accessors.js";
import { toGetter } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { forEachItem } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Getter } from "../core/arguments/path.js";
import { isArray } from "../core/basics/kinds.js";
import { KeyIndex, sameValue, ValueIndex } from "../core/values/equality.js";
import { keepFirstOfEachKey, keepFirstOfEachRun } from "./fast/loops.js";
import { keepIf } from "./select.js";

/**
 * Returns the first item of each distinct key. This is the definition of `uniq` and `uniqBy`. They call the tuned
 * `keepFirstOfEachKey`, which is faster for every kind of iterable.
 *
 * @param seen - An empty index, which decides when two keys are equal.
 */
export function plainFirstOfEachKey<T>(method: string, items: Items<T>, get: Getter, seen: ValueIndex): T[] {
  return keepIf(method, items, (item, index) => seen.isNew(get(item, index)));
}

/**
 * Removes duplicates, and keeps the first occurrence of each value.
 * Dates, decimals and database ids are compared by value. Other objects, such as rows, are compared by identity.
 *
 * @returns A new array, in the original order.
 * @example
 * uniq([4, NaN, 4, NaN]); // => [4, NaN]
 */
export function uniq<T>(items: Items<T>): T[];
export function uniq<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("uniq", extra);
  return keepFirstOfEachKey("uniq", items, undefined, new ValueIndex());
}

/**
 * Removes duplicates by key, and keeps the first item of each key.
 * Two arrays, or two plain objects, are the same key if they have the same members.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @returns A new array, in the original order.
 * @example
 * uniqBy([{ id: 1 }, { id: 1 }, { id: 2 }], "id"); // => [{ id: 1 }, { id: 2 }]
 */
export function uniqBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): T[];
export function uniqBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): T[] {
  const get = toGetter("uniqBy", accessor, extra);
  return keepFirstOfEachKey("uniqBy", items, get, new KeyIndex());
}

/**
 * Removes consecutive duplicates: drops each item that is the same value as the item just before it.
 *
 * @returns A new array, in the original order.
 * @example
 * squished([1, 1, 2, 2, 1]); // => [1, 2, 1]
 */
export function squished<T>(items: Items<T>): T[];
export function squished<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("squished", extra);
  if (isArray(items)) return keepFirstOfEachRun(items as readonly T[]);
  const kept: T[] = [];
  forEachItem("squished", items, (item) => {
    if (kept.length === 0 || !sameValue(item, kept.at(-1))) kept.push(item);
  });
  return kept;
}

/**
 * Finds the values that occur more than once. Values are compared as in `uniq`.
 *
 * @returns A new array with each such value once, in the order of their second occurrences.
 * @example
 * repeated(["a", "b", "a", "c", "a"]); // => ["a"]
 */
export function repeated<T>(items: Items<T>): T[];
export function repeated<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("repeated", extra);
  const seen = new ValueIndex();
  const seenAgain = new ValueIndex();
  const duplicates: T[] = [];
  forEachItem("repeated", items, (item) => {
    const isFirstOccurrence = seen.isNew(item);
    if (!isFirstOccurrence && seenAgain.isNew(item)) duplicates.push(item);
  });
  return duplicates;
}
