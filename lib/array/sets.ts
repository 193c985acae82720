import { checkIterable, type Items } from "../core/arguments/checks.js";
import { valueInterner } from "../core/values/equality.js";
import type { ItemOf } from "../core/arguments/result-types.js";

/** The distinct values, in first-seen order, that are in every list, or else those that are not. */
export function valuesBySpread(method: string, lists: readonly unknown[], inEvery: boolean): unknown[] {
  const intern = valueInterner();
  // For each value: in how many lists it is, counting from the first until one lacks it.
  const streaks = new Map<unknown, number>();
  lists.forEach((list, place) => {
    for (const item of checkIterable(method, list)) {
      const value = intern(item);
      const streak = streaks.get(value) ?? 0;
      streaks.set(value, streak === place ? place + 1 : streak);
    }
  });
  return [...streaks.keys()].filter((value) => (streaks.get(value) === lists.length) === inEvery);
}

/**
 * The distinct values that are in every list, in first-seen order.
 *
 * @example
 * intersection([3, 1, 2, 1], [1, 3, 9]); // => [3, 1]
 */
export function intersection<T>(items: Items<T>, ...others: Items<unknown>[]): T[] {
  return valuesBySpread("intersection", [items, ...others], true) as T[];
}

/**
 * The symmetric difference: the distinct values that are not in every list, in first-seen order.
 * For the one-sided difference, use `reject(other)`.
 *
 * @example
 * diff([1, 2, 3], [2, 3, 4]); // => [1, 4]
 */
export function diff<T, O extends Items<unknown>[]>(items: Items<T>, ...others: O): (T | ItemOf<O[number]>)[];
export function diff(items: Items<unknown>, ...others: Items<unknown>[]): unknown[] {
  return valuesBySpread("diff", [items, ...others], false);
}
