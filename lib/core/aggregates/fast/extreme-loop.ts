import type { Getter } from "../../arguments/path.js";
import type { Callback } from "../../basics/kinds.js";
import type { End, Extreme } from "../extreme.js";

/** Gives `extreme` the values that may beat it. The result holds the last item that did, if any. */
export function bestIn<T>(
  items: readonly T[],
  start: number,
  get: Getter,
  accessor: unknown,
  extreme: Extreme,
  end: End,
): T[] {
  const direct = typeof accessor === "function";
  const best: T[] = [];
  let bar = extreme.bar() * end;
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    const value = direct ? (accessor as Callback)(item) : get(item, start + index);
    if (typeof value === "number" && value * end <= bar) continue;
    if (extreme.add(value, start + index)) best[0] = item;
    bar = extreme.bar() * end;
  }
  return best;
}
