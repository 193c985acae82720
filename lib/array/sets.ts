import { forEachItem } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { ItemOf } from "../core/types/results.js";
import { ValueIndex } from "../core/values/equality.js";

/** The distinct values, in first-seen order, that are in every list, or else those that are not. */
export function valuesBySpread(method: string, lists: readonly unknown[], inEvery: boolean): unknown[] {
  const index = new ValueIndex();
  const values: unknown[] = [];
  // For each value: in how many lists it is, counting from the first until one lacks it.
  const streaks: number[] = [];
  // For an intersection the first list comes last, so that its values need only be looked up.
  (inEvery ? [...lists.slice(1), lists[0]] : lists).forEach((list, place) =>
    forEachItem(method, list as Iterable<unknown>, (item) => {
      const number = inEvery && place > 0 ? index.find(item) : index.add(item);
      const isNew = number === streaks.length && streaks.push(0);
      const isInEvery = number >= 0 && streaks[number] === place && ++streaks[number] === lists.length;
      // As a Set would, it gives 0 for -0.
      if (inEvery ? isInEvery : isNew) values.push(item === 0 ? 0 : item);
    }),
  );
  return inEvery ? values : values.filter((_, number) => streaks[number] < lists.length);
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
