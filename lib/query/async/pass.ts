// One run of an async query. Read the head of ../cursor.ts first.
//
// The cursors of an async query are the same synchronous ones as in any query. None of them awaits. In place of that:
//
// 1. `wake()` clears `isWaiting` and calls the consumer's `advance()`, which pulls items for as long as it gets them.
// 2. A cursor that needs a promise subscribes to it, and returns `pass.wait()`. That sets `isWaiting` and returns
//    `DONE`, which now means "not yet". Each cursor above it returns `DONE` in turn, and `advance()` returns.
// 3. When the promise settles, the cursor stores the outcome and calls `wake()`, which starts again at 1.
//
// Anything may wake the pass, so a cursor can be pulled while its own promise is still pending. It then says "not yet"
// again. Items that are already there flow through without a single promise.
//
// A pass ends in one of three ways:
//
//   end()     The consumer has all that it needs.     `ended` resolves.
//   fail()    A source or a callback has thrown.      `ended` rejects with the first error.
//   abort()   The query's signal has fired.           `ended` rejects with the signal's reason.
//
// Each of them sets `isOver`, leaves `isWaiting` true for good so that every cursor stops, and closes all sources.
// After `end` and `fail`, `ended` first waits for the promises that were given to `track`: running callbacks, and
// sources that are closing. After `abort` it waits for nothing.
import { type Cursor, DONE, type Pass } from "../cursor.js";
import { abortReasonOf, onAbort } from "./abort.js";
import { type Controller, host, ignore, type Signal } from "./host.js";

/**
 * A source that the user gave as a value, not as a function. Such a source exists already and may fail at any moment.
 * So a pass takes hold of it at the start, and closes it at the end even if it was never read.
 */
export interface HeldSource {
  readonly createCursor: (pass: AsyncPass) => Cursor;
  /** The query's previous held source. They form a linked list, so that queries can share its tail. */
  readonly previous: HeldSource | undefined;
}

/** Whatever pulls items from the last cursor of a pass: a sink's feed, or an async iterator. */
export interface Consumer {
  /** Pulls items until it has enough or the pass has to wait. It calls `end()` once it will need no more. */
  advance(): void;
  /** Closes the last cursor, and through it all the others. */
  close(): void;
}

/** The state of one run of an async query. The head of this file explains how it is driven. */
export class AsyncPass implements Pass {
  readonly isAsync = true;
  isWaiting = false;
  /** Whether the pass has ended, failed or been aborted. From then on, no callback may start. */
  isOver = false;
  isAborted = false;
  /** Settles once the pass is over and nothing is left running, or at once on an abort. */
  readonly ended: Promise<void>;

  readonly #heldCursors = new Map<HeldSource, Cursor>();
  #consumer: Consumer | undefined;
  /** True while cursors are being pulled or closed. They may call `wake`, which must not enter them again. */
  #isInsideCursors = false;
  #hasClosedCursors = false;
  /** How many of the promises given to `track` have not settled. */
  #pendingCount = 0;
  /** The error is wrapped in an object, because `undefined` can be thrown too. */
  #failure: { error: unknown } | undefined;
  #settleEnded: () => void = ignore;
  #stopListeningForAbort: () => void = ignore;
  readonly #controllers: Controller[] = [];

  constructor(lastHeld: HeldSource | undefined, signal: Signal | undefined) {
    this.ended = new Promise((resolve, reject) => {
      this.#settleEnded = () => {
        this.#stopListeningForAbort();
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- what was thrown passes through
        if (this.#failure) reject(this.#failure.error);
        else resolve();
      };
    });
    for (let source = lastHeld; source; source = source.previous) {
      this.#heldCursors.set(source, source.createCursor(this));
    }
    if (signal?.aborted) this.abort(abortReasonOf(signal));
    else if (signal) this.#stopListeningForAbort = onAbort(signal, (reason) => this.abort(reason));
  }

  /**
   * Returns a signal for one call of a function source, which fires if the pass is aborted.
   * Each call has its own, so that the sources' listeners do not pile up on one signal.
   */
  createSignal(): Signal {
    const controller = new host.AbortController();
    this.#controllers.push(controller);
    if (this.isAborted) controller.abort(this.reason);
    return controller.signal;
  }

  /** The error or the abort's reason that ended the pass, if there is one. */
  get reason(): unknown {
    return this.#failure?.error;
  }

  /** Returns the cursor that was created for a held source when the pass began. */
  cursorOf(source: HeldSource): Cursor {
    return this.#heldCursors.get(source) as Cursor;
  }

  /** Sets the consumer, and lets it pull for the first time. */
  start(consumer: Consumer): void {
    this.#consumer = consumer;
    this.wake();
  }

  /** A cursor says "not yet" with `return pass.wait()`. It must see to it that `wake` is called later. */
  wait(): typeof DONE {
    this.isWaiting = true;
    return DONE;
  }

  /**
   * Clears the "not yet" that a cursor got from its source. A cursor calls this if it may still have an item to give.
   */
  stopWaiting(): void {
    if (!this.isOver) this.isWaiting = false;
  }

  /** Lets the consumer pull again, because something has changed. If the pass is over, this completes its ending. */
  wake(): void {
    if (this.#isInsideCursors) return;
    if (!this.isOver) {
      this.isWaiting = false;
      this.#isInsideCursors = true;
      try {
        this.#consumer?.advance();
      } catch (error) {
        this.fail(error);
      }
      this.#isInsideCursors = false;
    }
    if (this.isOver) this.#closeAndSettle();
  }

  /**
   * Hands a promise's outcome to one of two handlers, and then wakes the pass.
   * Unless the pass is aborted, `ended` does not settle before this promise has.
   */
  track(promise: unknown, onValue: (value: unknown) => void, onError: (error: unknown) => void): void {
    this.#pendingCount++;
    Promise.resolve(promise).then(
      (value) => this.#onTrackedSettled(onValue, value),
      (error) => this.#onTrackedSettled(onError, error),
    );
  }

  #onTrackedSettled(handler: (outcome: unknown) => void, outcome: unknown): void {
    handler(outcome);
    this.#pendingCount--;
    this.wake();
  }

  /** Ends the pass normally. */
  end(): void {
    this.isOver = true;
    this.isWaiting = true;
    this.wake();
  }

  /** Ends the pass with an error. If it has failed already, the earlier error stays. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.end();
  }

  /** Ends the pass at once. The reason replaces any earlier error. */
  abort(reason: unknown): void {
    this.#failure = { error: reason };
    this.isAborted = true;
    this.end();
    for (const controller of this.#controllers) controller.abort(reason);
  }

  /** Closes the cursors, the first time that it is called. Settles `ended` if there is nothing left to wait for. */
  #closeAndSettle(): void {
    if (!this.#hasClosedCursors) {
      this.#hasClosedCursors = true;
      // Closing a cursor may call `wake`, which must not settle the pass before the other cursors are closed.
      this.#isInsideCursors = true;
      this.#consumer?.close();
      for (const cursor of this.#heldCursors.values()) cursor.close();
      this.#isInsideCursors = false;
    }
    if (this.#pendingCount === 0 || this.isAborted) this.#settleEnded();
  }
}
