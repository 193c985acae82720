// The entry point for every method that sorts. plain-sort.ts defines the result, and fast/ computes it quickly.
import type { Criterion } from "./criteria.js";
import { tunedSort } from "./fast/sort-items.js";

/**
 * Sorts items by one or more keys. The sort is stable, and each accessor runs once for each item.
 *
 * @param criteria - The keys, with the most significant first. With none, the items keep their order.
 * @returns A new plain array, with `undefined` in place of any hole.
 */
export function sortItems<T>(items: readonly T[], criteria: readonly Criterion[]): T[] {
  return criteria.length === 0 ? [...items] : tunedSort(items, criteria);
}
