// Methods that treat several lists as sets of values.
import { forEachItem } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { ItemOf } from "../core/types/results.js";
import { ValueIndex } from "../core/values/equality.js";

/** Returns 0 for -0, as a Set would, and any other value as it is. */
function withoutNegativeZero(value: unknown): unknown {
  return value === 0 ? 0 : value;
}

/** Returns the distinct values that are in every list, as they occur in the first list. Each list is read once. */
export function valuesInEveryList(method: string, lists: readonly unknown[]): unknown[] {
  const ids = new ValueIndex();
  // For each value, by id: how many lists in a row have it, counting from the first one read.
  const streaks: number[] = [];
  const values: unknown[] = [];
  // The first list is read last. Its values are then only looked up, and come out in its order.
  const readingOrder = [...lists.slice(1), lists[0]];
  readingOrder.forEach((list, listsRead) => {
    forEachItem(method, list as Iterable<unknown>, (item) => {
      const id = listsRead === 0 ? ids.add(item) : ids.find(item);
      if (id === streaks.length) streaks.push(0);
      // This skips a value that an earlier list lacks, and a duplicate within this list.
      if (id < 0 || streaks[id] !== listsRead) return;
      streaks[id]++;
      if (streaks[id] === lists.length) values.push(withoutNegativeZero(item));
    });
  });
  return values;
}

/** Returns the distinct values that at least one list lacks, in first-seen order. Each list is read once. */
export function valuesNotInEveryList(method: string, lists: readonly unknown[]): unknown[] {
  const ids = new ValueIndex();
  // For each value, by id: how many lists in a row have it, counting from the first.
  const streaks: number[] = [];
  const values: unknown[] = [];
  lists.forEach((list, listsRead) => {
    forEachItem(method, list as Iterable<unknown>, (item) => {
      const id = ids.add(item);
      if (id === streaks.length) {
        streaks.push(0);
        values.push(withoutNegativeZero(item));
      }
      if (streaks[id] === listsRead) streaks[id]++;
    });
  });
  return values.filter((_, id) => streaks[id] < lists.length);
}

/**
 * Finds the values that are in this list and in every other list.
 * Values are compared as in `uniq`, so two rows are equal only if they are the same object.
 *
 * @param others - The other lists, as arrays or other iterables.
 * @returns A new array without duplicates, in the order of this list.
 * @example
 * intersection([3, 1, 2, 1], [1, 3, 9]); // => [3, 1]
 */
export function intersection<T>(items: Items<T>, ...others: Items<unknown>[]): T[] {
  return valuesInEveryList("intersection", [items, ...others]) as T[];
}

/**
 * Finds the symmetric difference: the values that are in some of the lists, but not in all of them.
 * Values are compared as in `uniq`. For the values that are only in this list, use `reject(other)`.
 *
 * @param others - The other lists, as arrays or other iterables.
 * @returns A new array without duplicates, in the order in which the values first occur.
 * @example
 * diff([1, 2, 3], [2, 3, 4]); // => [1, 4]
 */
export function diff<T, O extends Items<unknown>[]>(items: Items<T>, ...others: O): (T | ItemOf<O[number]>)[];
export function diff(items: Items<unknown>, ...others: Items<unknown>[]): unknown[] {
  return valuesNotInEveryList("diff", [items, ...others]);
}
