// Methods that turn each item into a value, or into its members.
//
// The overloads that take `never` only shape the compiler's error messages. core/types/README.md explains them.
import type { AnyAccessor, CheckedAccessor, KeyParam, NameOrCall, Value } from "../core/types/accessors.js";
import { toGetter } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { checkIterable, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Flat } from "../core/types/results.js";
import { isArray } from "../core/basics/kinds.js";
import { readValues } from "./fast/loops.js";

/**
 * Reads one value from each item. A path that meets `null` or `undefined` gives `undefined`.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's value.
 * @returns A new array of the values, in the order of the items.
 * @example
 * mapBy([{ author: { name: "Le Guin" } }, { author: null }], "author.name"); // => ["Le Guin", undefined]
 */
export function mapBy<T, const A extends NameOrCall>(
  items: Items<T>,
  accessor: KeyParam<T, A>,
): Value<T, A>[];
export function mapBy<T, V>(items: Items<T>, accessor: (item: T) => V): V[];
export function mapBy(items: never, accessor: never): never;
export function mapBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): Value<T, A>[];
export function mapBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown[] {
  const get = toGetter("mapBy", accessor, extra);
  if (isArray(items)) return readValues(items, accessor, get);
  return Array.from(checkIterable("mapBy", items), (item, index) => get(item, index));
}

/**
 * Replaces each item that is an array with its members, one level deep, as the built-in `flat()` does.
 *
 * @returns A new array.
 * @example
 * flat([[1, 2], [3, [4]], 5]); // => [1, 2, 3, [4], 5]
 */
export function flat<T>(items: Items<T>): Flat<T>[];
export function flat<T>(items: Items<T>, ...extra: unknown[]): unknown[] {
  refuseExtraArguments("flat", extra);
  const members: unknown[] = [];
  // `forEach` skips holes, as the built-in `flat` does.
  toItems("flat", items).forEach((item) => {
    if (isArray(item)) item.forEach((member) => members.push(member));
    else members.push(item);
  });
  return members;
}
