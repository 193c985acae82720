// The tuned way to add a whole array to a sum or an average. The plain way is one call of `total.add` for each
// value. These loops keep the sum in local variables while the values are numbers, which is twice as fast.
// If the accessor is a function, they call it directly, because a call through its getter is measurably slower.
import { isCallback, itself } from "../../arguments/accessor.js";
import type { Getter } from "../../arguments/path.js";
import { HUGE } from "../average.js";
import { roundingErrorOf } from "../compensation.js";
import type { Total } from "../total.js";

/** This many integers of 32 bits add up to a safe integer, so their sum needs no compensation. */
export const MOST_INTEGERS = 2 ** 22;

/**
 * Adds each item's value to `total`. It reads each value once, and in order.
 *
 * @param start - The index of the first of these items, for error messages.
 * @param get - The getter that was made from `accessor`.
 */
export function addAll(
  total: Total,
  items: readonly unknown[],
  start: number,
  get: Getter,
  accessor: unknown,
): void {
  const { length } = items;
  let index = 0;
  // The loops below do not look out for bigints, so `add` takes the values until the series is one of numbers.
  for (; index < length && total.series !== "numbers"; index++) {
    total.add(get(items[index], start + index), start + index);
  }
  // `addIntegers` serves only the first batch of items, and only while the sum is exactly a 32-bit integer.
  const holdsInteger = start === 0 && total.error === 0 && (total.rounded | 0) === total.rounded;
  if (holdsInteger) index = addIntegers(total, items, index, get, accessor);
  while (index < length && !total.decimals) index = addNumbers(total, items, index, start, get, accessor);
  // A column that has numeric text or a decimal is likely to have more, for which these loops gain nothing.
  for (; index < length; index++) total.add(get(items[index], start + index), start + index);
}

/**
 * Adds values from the index `from` on, for as long as they are 32-bit integers. Those need no compensation, which
 * saves most of the time. The first other value has been read already, so it is given to `total.add`.
 *
 * @returns The index of the next item to read.
 */
function addIntegers(
  total: Total,
  items: readonly unknown[],
  from: number,
  get: Getter,
  accessor: unknown,
): number {
  const end = Math.min(items.length, MOST_INTEGERS);
  const isDirect = isCallback(accessor);
  let sum = 0;
  let value: unknown;
  let index = from;
  if (accessor === itself) {
    for (; index < end; index++) {
      value = items[index];
      if (typeof value !== "number" || (value | 0) !== value) break;
      sum += value;
    }
  } else {
    for (; index < end; index++) {
      value = isDirect ? accessor(items[index]) : get(items[index], index);
      if (typeof value !== "number" || (value | 0) !== value) break;
      sum += value;
    }
  }
  total.count += index - from;
  total.rounded += sum;
  if (index >= end) return index;
  total.add(value, index);
  return index + 1;
}

/**
 * Adds values from the index `from` on, for as long as they are numbers whose size is below `HUGE`.
 * The first other value has been read already, so it is given to `total.add`.
 *
 * @returns The index of the next item to read.
 */
function addNumbers(
  total: Total,
  items: readonly unknown[],
  from: number,
  start: number,
  get: Getter,
  accessor: unknown,
): number {
  const { length } = items;
  const isItself = accessor === itself;
  const isDirect = isCallback(accessor);
  // `Number()` tells the engine that these are numbers, so that it does not box them in the loop.
  let rounded = Number(total.rounded);
  let error = Number(total.error);
  let value: unknown;
  let index = from;
  for (; index < length; index++) {
    const item = items[index];
    if (isItself) value = item;
    else value = isDirect ? accessor(item) : get(item, start + index);
    // `NaN` fails this test too.
    if (typeof value !== "number" || !(Math.abs(value) < HUGE)) break;
    error += roundingErrorOf(rounded, value);
    rounded += value;
  }
  total.count += index - from;
  total.rounded = rounded;
  total.error = error;
  if (index === length) return index;
  total.add(value, start + index);
  return index + 1;
}
