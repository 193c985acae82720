// How a query runs. Operators are cursors that pull from each other: plain calls, which are several
// times faster than a chain of generators. Whoever opens a cursor closes it, however the pass ends.
import { checkIterable } from "../core/arguments/items.js";
import { isArray, isFunction } from "../core/basics/kinds.js";

export const DONE = Symbol("done");

export interface Cursor {
  /** The next item, or `DONE`, after which it is not called again. */
  readonly next: () => unknown;
  /** Lets go of the sources. Harmless if called again, or after `DONE`. */
  readonly close: () => void;
}

/** Starts one pass. */
export type Open = () => Cursor;

/** Iterators that a pass has begun to use up. */
const used = new WeakSet<object>();

export const holdsNothing = (): void => undefined;

export function arrayCursor(items: readonly unknown[]): Cursor {
  let index = 0;
  return { next: () => (index < items.length ? items[index++] : DONE), close: holdsNothing };
}

function iteratorCursor(method: string, source: Iterable<unknown>): Cursor {
  const iterator = source[Symbol.iterator]();
  if (used.has(iterator)) {
    throw new TypeError(
      `${method}: this iterator has been read already, and can be read only once.\n` +
        "For a source that starts afresh, give a function: query(() => generate()).",
    );
  }
  used.add(iterator);
  let isOpen = true;
  return {
    next() {
      // An iterator that throws or ends has closed itself.
      isOpen = false;
      const step = iterator.next();
      if (step.done) return DONE;
      isOpen = true;
      return step.value;
    },
    close() {
      if (!isOpen) return;
      isOpen = false;
      iterator.return?.();
    },
  };
}

/** `source` is an iterable, or a function that gives one for each pass. */
export function toOpen(method: string, source: unknown): Open {
  if (!isFunction(source)) checkIterable(method, source);
  return () => {
    const items = isFunction(source) ? source() : source;
    return isArray(items) ? arrayCursor(items) : iteratorCursor(method, checkIterable(method, items));
  };
}

/** As in a `for…of` loop, the error that ended a pass outranks one from closing. */
function closeAfterError(cursor: Cursor): void {
  try {
    cursor.close();
  } catch {
    // The caller throws the first error.
  }
}

/** Runs `read` on a new pass, and closes the pass. */
export function during<R>(open: Open, read: (next: () => unknown) => R): R {
  const cursor = open();
  let result: R;
  try {
    result = read(cursor.next);
  } catch (error) {
    closeAfterError(cursor);
    throw error;
  }
  cursor.close();
  return result;
}

/** Visits the items until `visit` returns `true`, and tells whether it did. */
export function until(open: Open, visit: (item: unknown, index: number) => boolean | void): boolean {
  return during(open, (next) => {
    for (let index = 0, item = next(); item !== DONE; item = next())
      if (visit(item, index++) === true) return true;
    return false;
  });
}

export function collect(open: Open): unknown[] {
  return during(open, (next) => {
    const items: unknown[] = [];
    for (let item = next(); item !== DONE; item = next()) items.push(item);
    return items;
  });
}

export function* iterate(open: Open): IterableIterator<unknown> {
  const cursor = open();
  try {
    for (let item = cursor.next(); item !== DONE; item = cursor.next()) yield item;
  } catch (error) {
    closeAfterError(cursor);
    throw error;
  } finally {
    cursor.close();
  }
}

/** An operator with one source: `step` is called once a pass, and makes the new `next` from the source's. */
export function pipe(open: Open, step: (next: () => unknown) => () => unknown): Open {
  return () => {
    const { next, close } = open();
    return { next: step(next), close };
  };
}

/** A cursor that opens its source only when the first item is wanted. */
export function deferred(open: Open): Cursor {
  let cursor: Cursor | undefined;
  return { next: () => (cursor ??= open()).next(), close: () => cursor?.close() };
}

/** Closes both, the inner one first, even if that throws. */
export function closeBoth(inner: Cursor | undefined, outer: Cursor): void {
  try {
    inner?.close();
  } catch (error) {
    closeAfterError(outer);
    throw error;
  }
  outer.close();
}

/** An operator that needs all its input first: `compute` runs when the first item is wanted. */
export function buffered(compute: () => readonly unknown[]): Open {
  return () => deferred(() => arrayCursor(compute()));
}
