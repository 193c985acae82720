// The sources of a synchronous query.
import { checkIterable } from "../core/arguments/items.js";
import { isArray, isFunction } from "../core/basics/kinds.js";
import { ArrayCursor, type Cursor, DONE, type Open } from "./cursor.js";

/** Iterators and async iterables that a pass has begun to use up. */
const used = new WeakSet<object>();

export function useOnce(method: string, source: object): void {
  if (used.has(source)) {
    throw new TypeError(
      `${method}: this iterator has been read already, and can be read only once.\n` +
        "For a source that starts afresh, give a function: () => generate().",
    );
  }
  used.add(source);
}

class IteratorCursor implements Cursor {
  readonly #iterator: Iterator<unknown>;
  #isOpen = true;

  constructor(iterator: Iterator<unknown>) {
    this.#iterator = iterator;
  }

  next(): unknown {
    // An iterator that throws or ends has closed itself.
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

export function cursorOver(method: string, items: unknown): Cursor {
  if (isArray(items)) return new ArrayCursor(items);
  const iterator = checkIterable(method, items)[Symbol.iterator]();
  useOnce(method, iterator);
  return new IteratorCursor(iterator);
}

/** `source` is an iterable, or a function that gives one for each pass. */
export function toOpen(method: string, source: unknown): Open {
  if (!isFunction(source)) checkIterable(method, source);
  return () => cursorOver(method, isFunction(source) ? source() : source);
}
