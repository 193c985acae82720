// Columns of whole numbers are common, and their sums need no compensation, which is most of a sum's time.
import { itself } from "../../arguments/accessor.js";
import type { Getter } from "../../arguments/path.js";
import type { Callback } from "../../basics/kinds.js";
import type { Total } from "../total.js";

/** This many integers of 32 bits still add exactly. */
export const MOST_INTEGERS = 2 ** 22;

/**
 * Gives an empty `total` the integers that the values start with, and the first other value.
 * The result is how many items it has read. `get` is the getter of `accessor`.
 */
export function addIntegers(total: Total, items: readonly unknown[], get: Getter, accessor: unknown): number {
  const end = Math.min(items.length, MOST_INTEGERS);
  const isDirect = typeof accessor === "function";
  let sum = 0;
  let index = 0;
  let value: unknown;
  if (accessor === itself) {
    for (; index < end && typeof (value = items[index]) === "number" && (value | 0) === value; index++)
      sum += value;
  } else {
    for (; index < end; index++) {
      value = isDirect ? (accessor as Callback)(items[index]) : get(items[index], index);
      if (typeof value !== "number" || (value | 0) !== value) break;
      sum += value;
    }
  }
  total.resume(index, sum, 0);
  if (index < end) total.add(value, index++);
  return index;
}
