// The data that a method is given.
import { mismatch } from "../basics/errors.js";
import { isArray, isIterable } from "../basics/kinds.js";

export function checkIterable<T = unknown>(method: string, items: Iterable<T>): Iterable<T>;
export function checkIterable(method: string, items: unknown): Iterable<unknown>;
export function checkIterable(method: string, items: unknown): Iterable<unknown> {
  if (isIterable(items)) return items;
  const isAsync = Symbol.asyncIterator in Object(items);
  throw mismatch(method, "an array or other iterable", items, {
    hint: isAsync ? "An async iterable needs asyncQuery." : undefined,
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

/**
 * One pass with no copy. `read` is given an array whole, so that its loop is a plain one; of another iterable
 * it is given each item as it comes, in an array of one. `start` is the index of the first item given.
 */
export function forEachBatch<T>(
  method: string,
  source: Iterable<T>,
  read: (items: readonly T[], start: number) => void,
): void {
  if (isArray(source)) return read(source as readonly T[], 0);
  let start = 0;
  for (const item of checkIterable(method, source)) read([item], start++);
}

/** One pass with no copy, for the methods in which a call for each item does not show. */
export function forEachItem<T>(
  method: string,
  source: Iterable<T>,
  visit: (item: T, index: number) => unknown,
): void {
  forEachBatch(method, source, (items, start) => {
    for (let index = 0, count = items.length; index < count; index++) visit(items[index], start + index);
  });
}
