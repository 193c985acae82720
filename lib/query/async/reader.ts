// The cursor over a source of an async query. Its items are what `for await` would give.
import { mismatch } from "../../core/basics/errors.js";
import { isFunction, isIterable, isNullish, isObject } from "../../core/basics/kinds.js";
import { type Cursor, DONE } from "../cursor.js";
import { cursorOver } from "../source.js";
import { type Channel, channelOf, isAsyncSource } from "./channels.js";
import { ignore, isThenable } from "./host.js";
import type { AsyncPass } from "./pass.js";

const EXPECTED = "an async iterable, an iterable or a promise of one";

/** Nothing is asked for, something is on its way, an item or an error has come, or there is no more. */
type State = "idle" | "pending" | "item" | "error" | "ended";

export class Reader implements Cursor {
  readonly #method: string;
  readonly #pass: AsyncPass;
  /** For the members of an item in `selectMany`, its index. */
  readonly #at: number | undefined;
  #channel: Channel | undefined;
  #cursor: Cursor | undefined;
  #state: State = "idle";
  #outcome: unknown;

  constructor(method: string, pass: AsyncPass, source: unknown, at?: number) {
    this.#method = method;
    this.#pass = pass;
    this.#at = at;
    if (isAsyncSource(source) || !isThenable(source)) this.#takeHold(source);
    else this.#awaitSource(source);
  }

  #awaitSource(promise: PromiseLike<unknown>): void {
    const onArrival = (source: unknown): void => {
      const isClosed = this.#state === "ended";
      this.#state = "idle";
      this.#takeHold(source);
      if (isClosed) this.#close(true);
      this.#pass.wake();
    };
    this.#state = "pending";
    // The promise of `selectMany` is a callback's, which the pass waits for.
    if (this.#at === undefined) Promise.resolve(promise).then(onArrival, this.#onError);
    else this.#pass.track(promise, onArrival, this.#onError);
  }

  /** What goes wrong here surfaces at the first read. */
  #takeHold(source: unknown): void {
    try {
      if (isAsyncSource(source)) this.#channel = channelOf(this.#method, source, this.#pass);
      else if (isIterable(source)) this.#cursor = cursorOver(this.#method, source);
      else if (isNullish(source) && this.#at !== undefined) this.#state = "ended";
      else throw mismatch(this.#method, EXPECTED, source, { at: this.#at });
    } catch (error) {
      this.#state = "error";
      this.#outcome = error;
    }
  }

  #arrive(state: State, outcome: unknown, hasClosed = state !== "item"): void {
    if (this.#state !== "pending") return;
    this.#state = state;
    this.#outcome = outcome;
    if (hasClosed) {
      // A source that fails or ends has closed itself.
      this.#channel?.release?.();
      this.#channel = undefined;
    }
    this.#pass.wake();
  }

  readonly #onItem = (item: unknown): void => this.#arrive("item", item);
  readonly #onBadItem = (error: unknown): void => this.#arrive("error", error, false);
  readonly #onError = (error: unknown): void => this.#arrive("error", error);
  /** This runs for every item, so it does without `#arrive`. */
  readonly #onStep = (step: unknown): void => {
    if (this.#state !== "pending") return;
    try {
      if (!isObject(step)) throw mismatch(this.#method, "an iterator's result", step);
      if (step.done) return this.#arrive("ended", undefined);
      this.#outcome = step.value;
    } catch (error) {
      return this.#onError(error);
    }
    if (this.#state === "pending") this.#state = "item";
    this.#pass.wake();
  };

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

  #read(): unknown {
    const channel = this.#channel;
    if (channel) {
      const item = channel.poll ? channel.poll() : null;
      if (item !== null) return this.#awaitItem(item);
      try {
        Promise.resolve(channel.next()).then(this.#onStep, this.#onError);
      } catch (error) {
        // If its `next` throws, it has closed itself.
        this.#channel = undefined;
        throw error;
      }
      return this.#wait();
    }
    return this.#awaitItem((this.#cursor as Cursor).next());
  }

  #awaitItem(item: unknown): unknown {
    if (!isThenable(item)) return item;
    Promise.resolve(item).then(this.#onItem, this.#onBadItem);
    return this.#wait();
  }

  #wait(): unknown {
    this.#state = "pending";
    return this.#pass.wait();
  }

  close(): void {
    this.#close(false);
  }

  /** `isLate` is for a source that arrived after it was given up. */
  #close(isLate: boolean): void {
    const pass = this.#pass;
    const channel = this.#channel;
    const isUrgent = isLate || pass.isAborted || this.#state === "pending";
    const onError = isUrgent ? ignore : (error: unknown) => pass.fail(error);
    this.#state = "ended";
    this.#channel = undefined;
    try {
      this.#cursor?.close();
      const closing = channel?.close(isUrgent);
      if (!isThenable(closing)) return;
      if (isUrgent && !channel?.closesPromptly) Promise.resolve(closing).catch(ignore);
      else pass.track(closing, ignore, onError);
    } catch (error) {
      onError(error);
    }
  }
}

export function checkSource(method: string, source: unknown): void {
  if (!isFunction(source) && !isAsyncSource(source) && !isIterable(source) && !isThenable(source))
    throw mismatch(method, `${EXPECTED}, or a function that gives one`, source);
}
