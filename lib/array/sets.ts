import { checkIterable, type Items } from "../core/arguments/items.js";
import type { ItemOf } from "../core/arguments/result-types.js";
import { ValueIndex } from "../core/values/equality.js";

/** The distinct values, in first-seen order, that are in every list, or else those that are not. */
export function valuesBySpread(method: string, lists: readonly unknown[], inEvery: boolean): unknown[] {
  const index = new ValueIndex();
  const values: unknown[] = [];
  // For each value: in how many lists it is, counting from the first until one lacks it.
  const streaks: number[] = [];
  lists.forEach((list, place) => {
    for (const item of checkIterable(method, list)) {
      const number = inEvery && place > 0 ? index.find(item) : index.add(item);
      if (number === values.length) {
        // As a Set would, it gives 0 for -0.
        values.push(item === 0 ? 0 : item);
        streaks.push(0);
      }
      if (number >= 0 && streaks[number] === place) streaks[number]++;
    }
  });
  return values.filter((_, number) => (streaks[number] === lists.length) === inEvery);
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
