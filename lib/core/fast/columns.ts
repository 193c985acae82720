// Comparing rows by their columns of sort keys.
import { compareKeys, type KeyOrder, type SortKey } from "../sort-key.js";

export interface Column {
  readonly keys: readonly SortKey[];
  readonly order: KeyOrder;
}

/** `compareKeys` over every column, with two numbers or two strings settled on the spot. */
export function compareRows(columns: readonly Column[], first: number, second: number): number {
  for (let index = 0; index < columns.length; index++) {
    const { keys, order } = columns[index];
    const a = keys[first];
    const b = keys[second];
    if (typeof a === "number" && typeof b === "number") {
      if (a !== b) return a < b ? -order.direction : order.direction;
    } else if (typeof a === "string" && typeof b === "string" && order.collate === undefined) {
      if (a !== b) return a < b ? -order.direction : order.direction;
    } else {
      const outcome = compareKeys(a, b, order);
      if (outcome !== 0) return outcome;
    }
  }
  return 0;
}

export function isInOrder(columns: readonly Column[]): boolean {
  const count = columns[0].keys.length;
  for (let row = 1; row < count; row++) if (compareRows(columns, row - 1, row) > 0) return false;
  return true;
}
