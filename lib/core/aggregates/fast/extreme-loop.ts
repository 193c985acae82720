// The tuned way to find the lowest or highest item of an array. The plain way is one call of `extreme.add` for
// each value. This loop leaves out the call for a number that cannot win, as most cannot.
import { isCallback } from "../../arguments/accessor.js";
import type { Getter } from "../../arguments/path.js";
import type { End, Extreme } from "../extreme.js";

/**
 * Gives `extreme` the values of these items.
 *
 * @param start - The index of the first of these items, for error messages.
 * @param get - The getter that was made from `accessor`. An accessor that is a function is called directly.
 * @returns The last item whose value became the best, or `undefined` if no value did.
 */
export function offerAll<T>(
  extreme: Extreme,
  end: End,
  items: readonly T[],
  start: number,
  get: Getter,
  accessor: unknown,
): { item: T } | undefined {
  const isDirect = isCallback(accessor);
  let best: { item: T } | undefined;
  let toBeat = extreme.numberToBeat() * end;
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    const value = isDirect ? accessor(item) : get(item, start + index);
    if (typeof value === "number" && value * end <= toBeat) continue;
    if (extreme.add(value, start + index)) best = { item };
    toBeat = extreme.numberToBeat() * end;
  }
  return best;
}
