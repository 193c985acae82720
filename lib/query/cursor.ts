// The protocol by which every query runs, synchronous or async. Read this before the other files of this folder.
//
// A query holds no items. It holds an `Open`: a function that creates a cursor. One run of a query is a *pass*.
//
//   query(rows).where(test).select(get).sum()
//
//   ArrayCursor  <-next()-  WhereCursor  <-next()-  SelectCursor  <-next()-  Feed  -add()->  the sink of sum
//
// - A *cursor* is like an iterator, except that `next()` returns the bare item, or `DONE` if it has none. That saves
//   an object for each item, and a chain of cursors is several times as fast as a chain of generators.
// - An *operator* takes the `Open` of its source and returns a new `Open`. The operators are in operators/.
// - A *sink* receives the items and makes the result. The sinks are in find.ts and reduce.ts.
// - A `Feed` is the loop that pulls items from the last cursor and adds them to a sink.
//
// `DONE` has two meanings, and `pass.isWaiting` tells them apart:
//
//   DONE, and pass.isWaiting is false   There are no more items.
//   DONE, and pass.isWaiting is true    "Not yet": the pass is waiting for a promise or a timer.
//
// A synchronous pass never waits. In an async pass, "not yet" is returned up the whole chain, and async/pass.ts calls
// `next()` again when something has arrived. That is how one implementation of each operator serves both kinds.
//
// So every cursor must follow these rules:
//
// 1. Keep your progress in fields or closure variables, because `next()` may have to return at any pull of the source.
// 2. Check `pass.isWaiting` before you act on the end of the source. A cursor that only hands `DONE` on need not check.
// 3. In `close()`, close every cursor that you opened and that has not ended. Whoever opened you calls it, however the
//    pass ends, and may call it twice.
// 4. If you stop before your source has ended, close the source at once, as `take` does. `concat` and `selectMany`
//    assume that a cursor which has ended holds nothing open.

const DONE = Symbol("done");

/**
 * What a cursor returns in place of an item. The head of this file explains its two meanings.
 *
 * It is exported through a second constant for speed. In an ES module, an engine reloads an exported or imported name
 * at each use, and then compares it the slow, general way. So this file and `async/callbacks.ts`, which test every item
 * of an async pass, each compare with a local constant.
 */
const EXPORTED_DONE: typeof DONE = DONE;
export { EXPORTED_DONE as DONE };

/** One run of a query, as its cursors see it. */
export interface Pass {
  /** Whether this is a pass of an async query. */
  readonly isAsync: boolean;
  /** Whether `DONE` currently means "not yet". It also stays true once an async pass is over. */
  readonly isWaiting: boolean;
}

/** Produces the items of one step of a query, during one pass. */
export interface Cursor {
  /** Returns the next item, or `DONE`. */
  next(): unknown;
  /** Closes the cursor's sources. It is safe to call this twice, or after the last item. */
  close(): void;
}

/** Creates a new cursor for a pass. */
export type Open = (pass: Pass) => Cursor;

/** Receives the items of a pass, and makes one result from them. */
export interface Sink<R = unknown> {
  /** Takes one item. Returns `true` to stop the pass early, when no later item can change the result. */
  add(item: unknown, index: number): boolean | void;
  /** Returns the result. It is called after the last `add`. */
  result(): R;
  /** Set this if `add` does nothing but push onto this array. A `Feed` then pushes directly, which saves a call. */
  readonly items?: unknown[] | undefined;
}

/** A cursor over an array. It sees items that are pushed while it runs. */
export class ArrayCursor implements Cursor {
  readonly #items: readonly unknown[];
  #index = 0;

  constructor(items: readonly unknown[]) {
    this.#items = items;
  }

  next(): unknown {
    const index = this.#index;
    if (index >= this.#items.length) return DONE;
    this.#index = index + 1;
    return this.#items[index];
  }

  /**
   * Returns the next item that passes a test, or `DONE`. The test is given each item's index in the array.
   * `where` uses this to save a call of `next` for each item that it drops.
   */
  nextMatch(test: (item: unknown, index: number) => unknown): unknown {
    const items = this.#items;
    for (let index = this.#index; index < items.length; index++) {
      const item = items[index];
      if (!test(item, index)) continue;
      this.#index = index + 1;
      return item;
    }
    this.#index = items.length;
    return DONE;
  }

  close(): void {}
}

/** The base class for the cursor of an operator that has one source. Closing it closes that source. */
export abstract class OperatorCursor implements Cursor {
  // With `declare`, the fields are not first set to `undefined`, so the engine sees only one type in each.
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

/** Returns a cursor that calls `open` only when its first item is requested. */
export function openLazily(open: Open, pass: Pass): Cursor {
  let cursor: Cursor | undefined;
  return {
    next() {
      cursor ??= open(pass);
      return cursor.next();
    },
    close: () => cursor?.close(),
  };
}

/** Pulls the items of a source into a sink. It can stop at "not yet", and continue later. */
export class Feed<R> {
  readonly #open: Open;
  readonly #pass: Pass;
  #cursor: Cursor | undefined;
  #index = 0;
  #isComplete = false;
  readonly sink: Sink<R>;

  constructor(open: Open, pass: Pass, sink: Sink<R>) {
    this.#open = open;
    this.#pass = pass;
    this.sink = sink;
  }

  /**
   * Adds items to the sink until the source ends, the sink wants no more, or the pass has to wait.
   * The first call opens the source.
   *
   * @returns `true` if the sink is complete, in which case the source has been closed. `false` means "not yet".
   */
  fill(): boolean {
    if (this.#isComplete) return true;
    this.#cursor ??= this.#open(this.#pass);
    const cursor = this.#cursor;
    const { sink } = this;
    const { items } = sink;

    let item = cursor.next();
    if (items) {
      for (; item !== DONE; item = cursor.next()) items.push(item);
    } else {
      for (; item !== DONE; item = cursor.next()) {
        const index = this.#index;
        this.#index = index + 1;
        if (sink.add(item, index) === true) break;
      }
    }

    if (this.#pass.isWaiting) return false;
    cursor.close();
    this.#isComplete = true;
    return true;
  }

  close(): void {
    this.#cursor?.close();
  }
}

type Closable = Pick<Cursor, "close">;

/**
 * Closes a cursor while an error is being thrown, and ignores any error from closing.
 * As in a `for…of` loop, the caller sees the first error.
 */
export function closeAfterError(cursor: Closable): void {
  try {
    cursor.close();
  } catch {
    // The caller rethrows the first error.
  }
}

/** Closes `inner` and then `outer`. If closing `inner` throws, `outer` is still closed. */
export function closeBoth(inner: Closable | undefined, outer: Closable): void {
  try {
    inner?.close();
  } catch (error) {
    closeAfterError(outer);
    throw error;
  }
  outer.close();
}
