// The operators that await a user's callback for each item: `select` and `where`. `forEach` is built on `select`.
// The cursors in this file make one call at a time. With options, the cursor in concurrent.ts is used instead.
import { type Cursor, DONE as IMPORTED_DONE, type Open, OperatorCursor, type Pass } from "../cursor.js";
import { type Concurrency, ConcurrentCursor, type ItemCallback } from "./concurrent.js";
import { isThenable } from "./host.js";
import type { AsyncPass } from "./pass.js";

/** A local constant is faster to compare with than an import. The comment on the export says why. */
const DONE = IMPORTED_DONE;

/** A call of the callback that returned a promise. */
interface AwaitedCall {
  readonly item: unknown;
  hasResult: boolean;
  result: unknown;
}

/**
 * Calls a callback for one item at a time, and reads nothing ahead. A result that is not a promise is used at once.
 *
 * Each subclass has a `next` of its own, although the two are alike. An engine inlines one function into another, but
 * not into itself, so a shared `next` would slow down `where(…).select(…)`.
 */
abstract class SequentialCursor extends OperatorCursor {
  declare protected readonly pass: AsyncPass;
  declare protected readonly callback: ItemCallback;
  protected index = 0;
  /** The call that returned a promise, until `next` has used its result. */
  protected awaited: AwaitedCall | undefined;
  #isClosed = false;

  constructor(source: Cursor, pass: Pass, callback: ItemCallback) {
    super(source, pass);
    this.callback = callback;
  }

  /** Arranges for the promise's result to be stored in `awaited`, and returns "not yet". */
  protected waitFor(item: unknown, promise: PromiseLike<unknown>): unknown {
    const call: AwaitedCall = { item, hasResult: false, result: undefined };
    this.awaited = call;
    const onResult = (result: unknown): void => {
      call.result = result;
      call.hasResult = true;
    };
    const onError = (error: unknown): void => {
      // Once the cursor is closed nobody wants the item, so its error does not count.
      if (!this.#isClosed) this.pass.fail(error);
    };
    this.pass.track(promise, onResult, onError);
    return this.pass.wait();
  }

  override close(): void {
    this.#isClosed = true;
    super.close();
  }
}

// Both cursors check `pass.isOver` after each pull and each call, because the user's code may have aborted the pass.

class SequentialSelectCursor extends SequentialCursor {
  next(): unknown {
    const { pass, awaited } = this;
    if (awaited) {
      if (!awaited.hasResult) return pass.wait();
      this.awaited = undefined;
      return awaited.result;
    }
    const item = this.source.next();
    if (item === DONE || pass.isOver) return DONE;
    const result = this.callback(item, this.index);
    this.index++;
    if (isThenable(result)) return this.waitFor(item, result);
    return pass.isOver ? DONE : result;
  }
}

class SequentialWhereCursor extends SequentialCursor {
  next(): unknown {
    const { pass, source, awaited } = this;
    if (awaited) {
      if (!awaited.hasResult) return pass.wait();
      this.awaited = undefined;
      if (awaited.result) return awaited.item;
    }
    for (;;) {
      const item = source.next();
      if (item === DONE || pass.isOver) return DONE;
      const result = this.callback(item, this.index);
      this.index++;
      if (isThenable(result)) return this.waitFor(item, result);
      if (pass.isOver) return DONE;
      if (result) return item;
    }
  }
}

/** Replaces each item with the callback's awaited result. */
export function selectAwaited(
  open: Open,
  callback: ItemCallback,
  concurrency: Concurrency | undefined,
): Open {
  if (!concurrency) return (pass) => new SequentialSelectCursor(open(pass), pass, callback);
  return (pass) => new ConcurrentCursor(open(pass), pass, callback, concurrency, { isFilter: false });
}

/** Keeps the items for which the callback's awaited result is truthy. */
export function whereAwaited(open: Open, callback: ItemCallback, concurrency: Concurrency | undefined): Open {
  if (!concurrency) return (pass) => new SequentialWhereCursor(open(pass), pass, callback);
  return (pass) => new ConcurrentCursor(open(pass), pass, callback, concurrency, { isFilter: true });
}
