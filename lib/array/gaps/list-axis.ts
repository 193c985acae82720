// The axis that is given as an array or another iterable. It has exactly those values, each once.
import { type Axis, type AxisPlan, OFF_AXIS, toDraft } from "./axis.js";
import type { Column } from "./column.js";
import { refuseStrangers } from "./list-checks.js";
import { leastDistinctCount, readList, SHORT_LIST } from "./long-lists.js";

function finishListAxis(column: Column, list: readonly unknown[]): Axis {
  // Each value of the list may add one id to those of the column.
  const positions = new Int32Array(column.values.length + list.length).fill(OFF_AXIS);
  const distinct: unknown[] = [];
  for (const value of list) {
    const id = column.idOf(value);
    if (positions[id] !== OFF_AXIS) continue;
    positions[id] = distinct.length;
    distinct.push(value);
  }

  const unmatchedIds = [...column.values.keys()].filter((id) => positions[id] === OFF_AXIS);
  refuseStrangers(column, distinct, unmatchedIds);
  return { size: distinct.length, positions, listValues: () => distinct };
}

/** Returns the plan for an axis that has the values of an iterable. */
export function planListAxis(given: Iterable<unknown>): AxisPlan {
  return (column) => {
    const list = readList(column.name, given, column.idsOfRows.length);
    if (list.length <= SHORT_LIST) return toDraft(finishListAxis(column, list));
    return { leastSize: leastDistinctCount(list), finish: () => finishListAxis(column, list) };
  };
}
