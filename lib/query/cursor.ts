// How a query runs. Operators are cursors that pull from each other: plain calls, which are several
// times faster than a chain of generators. Whoever opens a cursor closes it, however the pass ends.
//
// The same cursors serve an async query. There, `DONE` means "not yet" while the pass is waiting, and
// `next` is called again later. So a cursor keeps its progress in fields, and asks the pass before it acts on an end.

const DONE = Symbol("done");

/**
 * In an ES module, an engine loads an exported or imported name anew at each use, and then compares it the slow,
 * general way. So this file and `async/waiting.ts`, which test every item of an async pass, each keep a constant.
 */
const SHARED_DONE: typeof DONE = DONE;
export { SHARED_DONE as DONE };

export interface Pass {
  readonly isWaiting: boolean;
}

export interface Cursor {
  /** The next item, or `DONE`. */
  next(): unknown;
  /** Lets go of the sources. Harmless if called again, or after the end. */
  close(): void;
}

/** Starts a cursor for one pass. */
export type Open = (pass: Pass) => Cursor;

/** What takes the items of a pass, and makes one result of them. */
export interface Sink<R = unknown> {
  /** Returns `true` if it wants no more. */
  add(item: unknown, index: number): boolean | void;
  result(): R;
  /** Given if `add` only pushes onto this array, which a feed then does itself, to save a call. */
  readonly items?: unknown[];
}

export class ArrayCursor implements Cursor {
  readonly #items: readonly unknown[];
  #index = 0;

  constructor(items: readonly unknown[]) {
    this.#items = items;
  }

  next(): unknown {
    return this.#index < this.#items.length ? this.#items[this.#index++] : DONE;
  }

  /** The next item that passes, with the index that it has in the array. It saves a call for each that does not. */
  seek(keeps: (item: unknown, index: number) => unknown): unknown {
    const items = this.#items;
    for (let index = this.#index; index < items.length; index++) {
      const item = items[index];
      if (!keeps(item, index)) continue;
      this.#index = index + 1;
      return item;
    }
    this.#index = items.length;
    return DONE;
  }

  close(): void {}
}

/** An operator with one source. */
export abstract class Step implements Cursor {
  declare protected readonly source: Cursor;
  declare protected readonly pass: Pass;

  constructor(source: Cursor, pass: Pass) {
    this.source = source;
    this.pass = pass;
  }

  abstract next(): unknown;

  close(): void {
    this.source.close();
  }
}

/** A cursor that opens its source only when the first item is wanted. */
export function deferred(open: Open, pass: Pass): Cursor {
  let cursor: Cursor | undefined;
  return { next: () => (cursor ??= open(pass)).next(), close: () => cursor?.close() };
}

/** Reads a source into a sink. */
export class Feed<R> {
  readonly #open: Open;
  readonly #pass: Pass;
  #cursor: Cursor | undefined;
  #index = 0;
  #isFull = false;
  readonly sink: Sink<R>;

  constructor(open: Open, pass: Pass, sink: Sink<R>) {
    this.#open = open;
    this.#pass = pass;
    this.sink = sink;
  }

  /** Reads on, and tells whether the sink now has all that it needs. If so, the source is closed. */
  fill(): boolean {
    if (this.#isFull) return true;
    const { sink } = this;
    const cursor = (this.#cursor ??= this.#open(this.#pass));
    const { items } = sink;
    let item = cursor.next();
    if (items) for (; item !== DONE; item = cursor.next()) items.push(item);
    while (item !== DONE && sink.add(item, this.#index++) !== true) item = cursor.next();
    if (this.#pass.isWaiting) return false;
    cursor.close();
    return (this.#isFull = true);
  }

  close(): void {
    this.#cursor?.close();
  }
}

type Closable = Pick<Cursor, "close">;

/** As in a `for…of` loop, the error that ended a pass outranks one from closing. */
export function closeAfterError(cursor: Closable): void {
  try {
    cursor.close();
  } catch {
    // The caller throws the first error.
  }
}

/** Closes both, the inner one first, even if that throws. */
export function closeBoth(inner: Closable | undefined, outer: Closable): void {
  try {
    inner?.close();
  } catch (error) {
    closeAfterError(outer);
    throw error;
  }
  outer.close();
}
