// Cursors over the sources of a synchronous query: arrays, other iterables, and functions that return one.
import { checkIterable } from "../core/arguments/items.js";
import { isArray, isFunction } from "../core/basics/kinds.js";
import { ArrayCursor, type Cursor, DONE, type Open } from "./cursor.js";

/** The iterators and async iterables that some pass has already taken. */
const usedSources = new WeakSet<object>();

/**
 * Records that a pass has taken a source which can be read only once.
 *
 * @throws TypeError if the source was taken before. A second pass would silently find it empty.
 */
export function markAsUsed(method: string, source: object): void {
  if (usedSources.has(source)) {
    throw new TypeError(
      `${method}: this iterator has been read already, and can be read only once.\n` +
        "For a source that starts afresh, give a function: () => generate().",
    );
  }
  usedSources.add(source);
}

/** A cursor over an iterator. Like `for…of`, it calls `return` only if it stops before the iterator does. */
class IteratorCursor implements Cursor {
  readonly #iterator: Iterator<unknown>;
  #isOpen = true;

  constructor(iterator: Iterator<unknown>) {
    this.#iterator = iterator;
  }

  next(): unknown {
    // An iterator that throws or ends has closed itself, so it counts as closed until it has returned an item.
    this.#isOpen = false;
    const step = this.#iterator.next();
    if (step.done) return DONE;
    this.#isOpen = true;
    return step.value;
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#iterator.return?.();
  }
}

/** Returns a cursor over an array or another iterable. Anything else is a `TypeError`. */
export function cursorOver(method: string, items: unknown): Cursor {
  if (isArray(items)) return new ArrayCursor(items);
  const iterator = checkIterable(method, items)[Symbol.iterator]();
  markAsUsed(method, iterator);
  return new IteratorCursor(iterator);
}

/**
 * Checks a source, and returns the function that opens it.
 *
 * @param source - An iterable, or a function that returns one for each pass.
 */
export function toOpen(method: string, source: unknown): Open {
  if (!isFunction(source)) checkIterable(method, source);
  return () => cursorOver(method, isFunction(source) ? source() : source);
}
