// One pass of an async query. It calls the cursors again whenever something has arrived, and sees to the end.
import { type Cursor, DONE, type Pass } from "../cursor.js";
import { type Controller, host, ignore, type Signal } from "./host.js";

/** A source that a pass takes hold of at its start, and the ones before it in the query. */
export interface Held {
  readonly hold: (pass: AsyncPass) => Cursor;
  readonly before: Held | undefined;
}

/** What a pass runs: `advance` goes as far as it can without waiting. */
export interface Work {
  advance(): void;
  close(): void;
}

export class AsyncPass implements Pass {
  isWaiting = false;
  /** From here on no callback starts. */
  isOver = false;
  isAborted = false;
  /** Settles once nothing is left running, or at an abort. */
  readonly ended: Promise<void>;
  readonly held = new Map<Held, Cursor>();

  #work: Work | undefined;
  #isAdvancing = false;
  #isClosed = false;
  /** How many callbacks and closings have not settled. */
  #unsettled = 0;
  #failure: { error: unknown } | undefined;
  #settle: () => void = ignore;
  #controller: Controller | undefined;

  constructor(sources: Held | undefined, signal: Signal | undefined) {
    const onAbort = (): void => this.abort(signal?.reason);
    this.ended = new Promise((resolve, reject) => {
      this.#settle = () => {
        signal?.removeEventListener("abort", onAbort);
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- what was thrown passes through
        if (this.#failure) reject(this.#failure.error);
        else resolve();
      };
    });
    for (let source = sources; source; source = source.before) this.held.set(source, source.hold(this));
    if (signal?.aborted) onAbort();
    else signal?.addEventListener("abort", onAbort);
  }

  /** For a function source. It is the pass's own, so that listeners do not pile up on the query's. */
  get signal(): Signal {
    return (this.#controller ??= new host.AbortController()).signal;
  }

  /** What ended the pass, if it went wrong. */
  get reason(): unknown {
    return this.#failure?.error;
  }

  start(work: Work): void {
    this.#work = work;
    this.wake();
  }

  /** What a cursor returns when it has nothing yet. */
  wait(): typeof DONE {
    this.isWaiting = true;
    return DONE;
  }

  /** For a cursor that has something else to do while its source has nothing. */
  stopWaiting(): void {
    this.isWaiting = this.isOver;
  }

  wake(): void {
    if (this.#isAdvancing) return;
    if (!this.isOver) {
      this.isWaiting = false;
      this.#isAdvancing = true;
      try {
        this.#work?.advance();
      } catch (error) {
        this.fail(error);
      }
      this.#isAdvancing = false;
    }
    if (this.isOver) this.#finish();
  }

  /** The pass does not end before this promise has settled. */
  track(promise: unknown, onValue: (value: unknown) => void, onError: (error: unknown) => void): void {
    const handle = (handler: (outcome: unknown) => void) => (outcome: unknown) => {
      handler(outcome);
      this.#unsettled--;
      this.wake();
    };
    this.#unsettled++;
    Promise.resolve(promise).then(handle(onValue), handle(onError));
  }

  end(): void {
    this.isOver = this.isWaiting = true;
    this.wake();
  }

  /** The first error is the one that counts. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.end();
  }

  abort(reason: unknown): void {
    this.#failure = { error: reason };
    this.isAborted = this.isOver = true;
    this.end();
    this.#controller?.abort(reason);
  }

  #finish(): void {
    if (!this.#isClosed) {
      // Closing may call back in, and must be through before the pass settles.
      this.#isClosed = this.#isAdvancing = true;
      this.#work?.close();
      for (const cursor of this.held.values()) cursor.close();
      this.#isAdvancing = false;
    }
    if (this.#unsettled === 0 || this.isAborted) this.#settle();
  }
}
