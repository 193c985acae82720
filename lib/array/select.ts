// The loop that the filtering methods share.
import { toGetter } from "../core/arguments/accessor.js";
import { forEachItem } from "../core/arguments/items.js";
import { type PredicateArgs, toTestOn } from "../core/arguments/predicate.js";
import { isArray } from "../core/basics/kinds.js";
import type { Items } from "../core/types/items.js";
import { keepByFunction, keepByTest, soleFunctionOf } from "./fast/loops.js";

/** Returns a new array of the items for which `shouldKeep` returns true. This is the plain form of every filter. */
export function keepIf<T>(
  method: string,
  items: Items<T>,
  shouldKeep: (item: T, index: number) => boolean,
): T[] {
  const kept: T[] = [];
  forEachItem(method, items, (item, index) => {
    if (shouldKeep(item, index)) kept.push(item);
  });
  return kept;
}

/**
 * Filters the items by testing the value that `accessor` reads from each item. It returns a new array.
 *
 * @param keep - Whether to return the items that pass the test, or the items that fail it.
 */
export function selectItems<T>(
  method: string,
  items: Items<T>,
  accessor: unknown,
  predicate: PredicateArgs,
  keep: "passing" | "failing",
): T[] {
  const get = toGetter(method, accessor);
  const test = toTestOn(method, accessor, predicate);
  const wanted = keep === "passing";
  if (isArray(items)) {
    const array = items as readonly T[];
    const fn = soleFunctionOf(accessor, predicate);
    return fn ? keepByFunction(array, fn, wanted) : keepByTest(array, get, test, predicate[0], wanted);
  }
  return keepIf(method, items, (item, index) => test(get(item, index), index) === wanted);
}
