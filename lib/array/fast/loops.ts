// Loops whose work on each item is so little that the step through a getter or a test would show.
// They call an accessor or predicate that is a function directly.
import type { Getter } from "../../core/arguments/path.js";
import type { Callback } from "../../core/basics/kinds.js";
import { slots } from "../../core/basics/slots.js";

export function keepByFunction<T>(items: readonly T[], fn: Callback, wanted: boolean, kept: T[]): void {
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (fn(item) ? wanted : !wanted) kept.push(item);
  }
}

/** The value of each item. `get` is the getter of `accessor`. */
export function readAll(items: readonly unknown[], accessor: unknown, get: Getter): unknown[] {
  const direct = typeof accessor === "function";
  const count = items.length;
  const values = slots(count);
  for (let index = 0; index < count; index++) {
    values[index] = direct ? (accessor as Callback)(items[index]) : get(items[index], index);
  }
  return values;
}
