// Checks on the arguments that many methods share.
import { complaint, mismatch } from "../basics/errors.js";
import { type Callback, isArray, isFunction, isIterable, isPropertyKey } from "../basics/kinds.js";

/** An array or any other iterable, except a string. */
export type Items<T> = Iterable<T> & object;

export function checkIterable<T = unknown>(method: string, items: Iterable<T>): Iterable<T>;
export function checkIterable(method: string, items: unknown): Iterable<unknown>;
export function checkIterable(method: string, items: unknown): Iterable<unknown> {
  if (isIterable(items)) return items;
  const isAsync = Symbol.asyncIterator in Object(items);
  throw mismatch(method, "an array or other iterable", items, {
    hint: isAsync ? "An async iterable must be collected first." : undefined,
  });
}

/** The items as an array to read from: the caller's own if it is one, so never change it. */
export function toItems<T>(method: string, items: Iterable<T>): readonly T[] {
  return (isArray(items) ? items : [...checkIterable(method, items)]) as readonly T[];
}

/** The items as a plain array of our own, with `undefined` for holes. */
export function copyItems<T>(method: string, items: Iterable<T>): T[] {
  return [...checkIterable(method, items)];
}

export function checkFunction(method: string, fn: unknown): Callback {
  if (isFunction(fn)) return fn;
  throw mismatch(method, "a function", fn);
}

export function checkInteger(method: string, value: unknown, least = -Infinity): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  const expected = least === -Infinity ? "an integer" : `an integer of ${least} or more`;
  throw new RangeError(complaint(method, expected, value));
}

/**
 * Refuses `uniq("id")` and its like, which would ignore the accessor. A number passes, because
 * `lists.map(uniq)` hands over an index.
 */
export function refuseAccessor(method: string, extra: unknown, instead = `${method}By`): void {
  if (typeof extra !== "number" && (isPropertyKey(extra) || isFunction(extra) || isArray(extra))) {
    throw mismatch(method, "no argument", extra, { hint: `For an accessor, use ${instead}.` });
  }
}
