// Aggregates that keep values as they are.
import type { Aggregate } from "./aggregate.js";

/** The first value, or the last. */
export function oneValue(isLast: boolean): Aggregate {
  let kept: unknown;
  let count = 0;
  return { add: (value) => (isLast || count++ === 0) && (kept = value), result: () => kept };
}

/** What `finish` makes of all the values. */
export function allValues(finish: (values: unknown[]) => unknown): Aggregate {
  const values: unknown[] = [];
  return { add: (value) => values.push(value), result: () => finish(values) };
}
