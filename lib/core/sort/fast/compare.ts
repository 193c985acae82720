// The tuned version of `compareRows`, and the check for rows that are already sorted.
import { compareKeys } from "../../values/order.js";
import type { Column } from "../plain-sort.js";

/**
 * Returns whether row `first` sorts after row `second`, which is `compareRows(columns, first, second) > 0`.
 * Two numbers or two strings are compared here, without a call to `compareKeys`.
 */
export function sortsAfter(columns: readonly Column[], first: number, second: number): boolean {
  for (let index = 0, last = columns.length - 1; index <= last; index++) {
    const { keys, order } = columns[index];
    const a = keys[first];
    const b = keys[second];
    // Numbers and strings have a branch each, so that the engine sees only one type at each `<` and `>`.
    if (typeof a === "number" && typeof b === "number") {
      if (a !== b) return order.direction > 0 ? a > b : a < b;
    } else if (typeof a === "string" && typeof b === "string" && order.collate === undefined) {
      // In the last column a tie returns false anyway, which saves comparing the strings twice.
      if (index === last || a !== b) return order.direction > 0 ? a > b : a < b;
    } else {
      const outcome = compareKeys(a, b, order);
      if (outcome !== 0) return outcome > 0;
    }
  }
  return false;
}

/** Returns whether a sort would leave every row where it is. There must be at least one column. */
export function isInOrder(columns: readonly Column[]): boolean {
  const count = columns[0].keys.length;
  for (let row = 1; row < count; row++) {
    if (sortsAfter(columns, row - 1, row)) return false;
  }
  return true;
}
