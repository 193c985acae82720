// Comparing rows by their columns of sort keys.
import { compareKeys, type KeyOrder, type SortKey } from "../../values/order.js";

export interface Column {
  readonly keys: readonly SortKey[];
  readonly order: KeyOrder;
}

/** Whether one row belongs after another: `compareKeys` over every column, with numbers and strings settled on the spot. */
export function follows(columns: readonly Column[], first: number, second: number): boolean {
  for (let index = 0, last = columns.length - 1; index <= last; index++) {
    const { keys, order } = columns[index];
    const a = keys[first];
    const b = keys[second];
    // The two branches are alike so that each sees one type only.
    if (typeof a === "number" && typeof b === "number") {
      if (a !== b) return order.direction > 0 ? a > b : a < b;
    } else if (typeof a === "string" && typeof b === "string" && order.collate === undefined) {
      if (index === last || a !== b) return order.direction > 0 ? a > b : a < b;
    } else {
      const outcome = compareKeys(a, b, order);
      if (outcome !== 0) return outcome > 0;
    }
  }
  return false;
}

export function isInOrder(columns: readonly Column[]): boolean {
  // With no column the count is `undefined`, and any order will do.
  const count = columns[0]?.keys.length;
  for (let row = 1; row < count; row++) if (follows(columns, row - 1, row)) return false;
  return true;
}
