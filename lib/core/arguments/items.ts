// Validates and reads the data that a method is given, which can be an array or any other iterable.
import { mismatch } from "../basics/errors.js";
import { isArray, isIterable } from "../basics/kinds.js";

/** Returns `items` if it is an iterable object, and throws a `TypeError` otherwise. A string is refused. */
export function checkIterable<T = unknown>(method: string, items: Iterable<T>): Iterable<T>;
/** The same check, for a value whose type is not known. */
export function checkIterable(method: string, items: unknown): Iterable<unknown>;
export function checkIterable(method: string, items: unknown): Iterable<unknown> {
  if (isIterable(items)) return items;
  const isAsync = Symbol.asyncIterator in Object(items);
  throw mismatch(method, "an array or other iterable", items, {
    hint: isAsync ? "An async iterable needs asyncQuery." : undefined,
  });
}

/** Returns the items as an array. An array is returned without being copied, so never change the result. */
export function toItems<T>(method: string, items: Iterable<T>): readonly T[] {
  return (isArray(items) ? items : [...checkIterable(method, items)]) as readonly T[];
}

/** Returns the items in a new plain array, which is safe to change. Holes become `undefined`. */
export function copyItems<T>(method: string, items: Iterable<T>): T[] {
  return [...checkIterable(method, items)];
}

/**
 * Reads the source once without copying it, and hands the items to `read` as arrays. This lets a method have
 * one fast indexed loop for every kind of source. An array is one batch. Any other iterable gives a batch of
 * one for each item, as soon as that item arrives.
 *
 * @param read - Called with each batch, and with the index in the source of the batch's first item.
 */
export function forEachBatch<T>(
  method: string,
  source: Iterable<T>,
  read: (items: readonly T[], start: number) => void,
): void {
  if (isArray(source)) return read(source as readonly T[], 0);
  let start = 0;
  for (const item of checkIterable(method, source)) {
    read([item], start);
    start++;
  }
}

/**
 * Reads the source once without copying it, and calls `visit` with each item and its index. It is simpler to
 * use than `forEachBatch`, and suits methods that do enough work on an item to hide the cost of one more call.
 */
export function forEachItem<T>(
  method: string,
  source: Iterable<T>,
  visit: (item: T, index: number) => unknown,
): void {
  forEachBatch(method, source, (items, start) => {
    for (let index = 0, count = items.length; index < count; index++) visit(items[index], start + index);
  });
}
