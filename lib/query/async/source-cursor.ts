// The cursor at the start of every async chain. It turns the promises of a source into items and "not yet".
// Its items are the ones that `for await` would give.
import { mismatch } from "../../core/basics/errors.js";
import { isArray, isFunction, isIterable, isNullish, isObject, isPromise } from "../../core/basics/kinds.js";
import { type Cursor, DONE } from "../cursor.js";
import { cursorOver } from "../source.js";
import type { Channel } from "./channels/channel.js";
import { isAsyncSource, openChannel } from "./channels/index.js";
import { ignore, isThenable } from "./host.js";
import type { AsyncPass } from "./pass.js";

const EXPECTED_SOURCE = "an async iterable, an iterable or a promise of one";

/** Throws unless a value can be the source of an async query, or the `other` of one of its methods. */
export function checkSource(method: string, source: unknown): void {
  if (isFunction(source) || isAsyncSource(source) || isIterable(source) || isThenable(source)) return;
  throw mismatch(method, `${EXPECTED_SOURCE}, or a function that gives one`, source);
}

/**
 * The promises in an array or a Set are all running already, but a pass awaits them one at a time. This keeps one that
 * rejects before its turn from being reported as unhandled. The pass still fails if it reaches that promise.
 */
function markPromisesAsHandled(items: Iterable<unknown>): void {
  // Any other iterable may be lazy, endless, or readable only once.
  if (!isArray(items) && !(items instanceof Set)) return;
  for (const item of items) {
    // Only a real promise is touched. Calling the `then` of a query builder would start its work.
    if (isThenable(item) && isPromise(item)) item.catch(ignore);
  }
}

/**
 * What the next call of `next` will do:
 *
 * - "idle": ask the source for an item.
 * - "pending": say "not yet", because an item or the source itself is on its way.
 * - "item": return the item that has arrived.
 * - "error": throw the error that has arrived.
 * - "ended": return `DONE`, because the source has ended or the cursor was closed.
 */
type State = "idle" | "pending" | "item" | "error" | "ended";

/**
 * A cursor over an async iterable, a web stream, or an iterable whose items may be promises.
 * The source may also be a promise of any of these.
 */
export class SourceCursor implements Cursor {
  readonly #method: string;
  readonly #pass: AsyncPass;
  readonly #listIndex: number | undefined;
  /** An async source is read through this channel. It is `undefined` again once there is nothing left to close. */
  #channel: Channel | undefined;
  /** A synchronous source is read through this cursor. */
  #syncCursor: Cursor | undefined;
  #state: State = "idle";
  /** The item or the error that has arrived. */
  #outcome: unknown;
  /** The promise from the channel's `next`, while it is pending. */
  #pendingRead: Promise<unknown> | undefined;

  /** @param listIndex - Given if the source is a list of `selectMany`: the index of the item that it belongs to. */
  constructor(method: string, pass: AsyncPass, source: unknown, listIndex?: number) {
    this.#method = method;
    this.#pass = pass;
    this.#listIndex = listIndex;
    // A query builder can be both async iterable and thenable. It is iterated, as `for await` would do.
    if (isAsyncSource(source) || !isThenable(source)) this.#takeHold(source);
    else this.#awaitSource(source);
  }

  get #isListOfSelectMany(): boolean {
    return this.#listIndex !== undefined;
  }

  #awaitSource(promise: PromiseLike<unknown>): void {
    const onArrival = (source: unknown): void => {
      const wasClosed = this.#state === "ended";
      this.#state = "idle";
      this.#takeHold(source);
      if (wasClosed) this.#closeSource({ isUrgent: true });
      this.#pass.wake();
    };
    this.#state = "pending";
    // In `selectMany` the promise comes from a callback, and a pass waits for its callbacks before it ends.
    if (this.#isListOfSelectMany) this.#pass.track(promise, onArrival, this.#onSourceError);
    else Promise.resolve(promise).then(onArrival, this.#onSourceError);
  }

  /** Prepares to read a source. Any error is kept until the first read, which may never come. */
  #takeHold(source: unknown): void {
    try {
      if (isAsyncSource(source)) {
        this.#channel = openChannel(this.#method, source, this.#pass);
      } else if (isIterable(source)) {
        this.#syncCursor = cursorOver(this.#method, source);
        markPromisesAsHandled(source);
      } else if (isNullish(source) && this.#isListOfSelectMany) {
        this.#state = "ended";
      } else {
        throw mismatch(this.#method, EXPECTED_SOURCE, source, { at: this.#listIndex });
      }
    } catch (error) {
      this.#state = "error";
      this.#outcome = error;
    }
  }

  next(): unknown {
    const state = this.#state;
    if (this.#pass.isOver || state === "pending") return this.#pass.wait();
    if (state === "idle") return this.#read();
    if (state === "item") {
      this.#state = "idle";
      return this.#outcome;
    }
    if (state === "error") throw this.#outcome;
    return DONE;
  }

  /** Asks the source for an item. Returns the item if it is there already, and otherwise "not yet". */
  #read(): unknown {
    const channel = this.#channel;
    if (!channel) return this.#awaitIfPromise((this.#syncCursor as Cursor).next());

    const buffered = channel.readBuffered ? channel.readBuffered() : null;
    if (buffered !== null) return this.#awaitIfPromise(buffered);
    try {
      this.#pendingRead = Promise.resolve(channel.next());
      this.#pendingRead.then(this.#onIteratorResult, this.#onSourceError);
    } catch (error) {
      // An iterator whose `next` throws has closed itself.
      this.#channel = undefined;
      throw error;
    }
    return this.#wait();
  }

  #awaitIfPromise(item: unknown): unknown {
    if (!isThenable(item)) return item;
    Promise.resolve(item).then(this.#onItemResolved, this.#onItemRejected);
    return this.#wait();
  }

  #wait(): unknown {
    this.#state = "pending";
    return this.#pass.wait();
  }

  // The handlers are fields, so that no closure is created for each item.
  // If the state is no longer "pending" when one of them runs, the cursor has been closed, and the outcome is dropped.

  readonly #onItemResolved = (item: unknown): void => this.#deliver("item", item);
  readonly #onItemRejected = (error: unknown): void => this.#deliver("error", error);
  readonly #onSourceError = (error: unknown): void => this.#deliverEnd("error", error);

  /** This runs for every item, so it stores the item itself and saves the call of `#deliver`. */
  readonly #onIteratorResult = (result: unknown): void => {
    if (this.#state !== "pending") return;
    this.#pendingRead = undefined;
    try {
      if (!isObject(result)) throw mismatch(this.#method, "an iterator's result", result);
      if (result.done) {
        this.#channel?.checkEnd?.();
        return this.#deliverEnd("ended", undefined);
      }
      this.#outcome = result.value;
    } catch (error) {
      return this.#onSourceError(error);
    }
    // `done` and `value` may be getters, which could have aborted the pass.
    if (this.#state === "pending") this.#state = "item";
    this.#pass.wake();
  };

  /** Stores an outcome for `next`, and wakes the pass. */
  #deliver(state: State, outcome: unknown): void {
    if (this.#state !== "pending") return;
    this.#state = state;
    this.#outcome = outcome;
    this.#pass.wake();
  }

  /** Like `#deliver`, for a source that has ended or failed. Such a source has closed itself. */
  #deliverEnd(state: "ended" | "error", outcome: unknown): void {
    if (this.#state !== "pending") return;
    this.#channel?.release?.();
    this.#channel = undefined;
    this.#deliver(state, outcome);
  }

  close(): void {
    this.#closeSource({ isUrgent: this.#pass.isAborted || this.#state === "pending" });
  }

  /**
   * Closes the source. Normally the pass waits until the source has closed, and an error from closing fails the pass.
   *
   * A close is urgent after an abort, during a read that may never settle, and for a source that arrives
   * after the cursor was closed. The errors of an urgent close are ignored, and the pass waits for it only
   * if the channel has `closesDuringRead`.
   */
  #closeSource({ isUrgent }: { isUrgent: boolean }): void {
    const pass = this.#pass;
    const channel = this.#channel;
    const onError = isUrgent ? ignore : (error: unknown) => pass.fail(error);
    this.#state = "ended";
    this.#channel = undefined;
    try {
      this.#syncCursor?.close();
      const closing = channel?.close({ isUrgent, pendingRead: this.#pendingRead });
      if (!isThenable(closing)) return;
      if (isUrgent && !channel?.closesDuringRead) Promise.resolve(closing).catch(ignore);
      else pass.track(closing, ignore, onError);
    } catch (error) {
      onError(error);
    }
  }
}
