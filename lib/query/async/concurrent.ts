// The cursor that runs several calls of a callback at once, for `select`, `where` and `forEach` with options.
import { type Cursor, DONE, OperatorCursor, type Pass } from "../cursor.js";
import type { Abortable } from "../interface/waiting.js";
import { type Controller, host, isThenable } from "./host.js";
import type { AsyncPass } from "./pass.js";

/** Computes the result for one item, which may be a promise. `context` is given only if the method has options. */
export type ItemCallback = (item: unknown, index: number, context?: Abortable) => unknown;

/** How the calls of a callback may overlap. */
export interface Concurrency {
  /** The most calls that may run at once. */
  readonly limit: number;
  /** Whether results are passed on in the order of the items. If not, they are passed on as the calls finish. */
  readonly isOrdered: boolean;
  /**
   * Whether a call may start while a finished call's result is waiting to be passed on. It is `false` for `forEach`,
   * which must see each result first, because the result may be `LAST`.
   */
  readonly readsAhead: boolean;
}

/**
 * In an ordered step, finished calls queue up behind a slow one. To bound memory, no call starts while the running and
 * the queued calls together number `BACKLOG_FACTOR * limit`.
 */
const BACKLOG_FACTOR = 2;

/** One call of the callback. */
interface Call {
  readonly item: unknown;
  /** Aborted if the cursor is closed before the result has been passed on. */
  readonly controller: Controller;
  result?: unknown;
}

/**
 * Keeps up to `limit` calls running, and gives their results. As a filter, it gives the items whose result is truthy.
 *
 * Closing the cursor cannot stop a running call. It fires the signal that the call was given, and ignores the
 * call's result or error.
 */
export class ConcurrentCursor extends OperatorCursor {
  declare protected readonly pass: AsyncPass;
  readonly #callback: ItemCallback;
  readonly #concurrency: Concurrency;
  readonly #isFilter: boolean;
  /** The calls that have started and have not been passed on, whether or not they have finished. */
  readonly #backlog = new Set<Call>();
  /** The calls of the backlog that have finished, by their position in the output. */
  readonly #finished = new Map<number, Call>();
  #startedCount = 0;
  #finishedCount = 0;
  /** The position in the output of the call to pass on next. */
  #nextPosition = 0;
  #hasSourceEnded = false;
  #isClosed = false;

  constructor(
    source: Cursor,
    pass: Pass,
    callback: ItemCallback,
    concurrency: Concurrency,
    { isFilter }: { isFilter: boolean },
  ) {
    super(source, pass);
    this.#callback = callback;
    this.#concurrency = concurrency;
    this.#isFilter = isFilter;
  }

  next(): unknown {
    for (;;) {
      this.#startCalls();
      if (this.pass.isOver) return DONE;
      const call = this.#finished.get(this.#nextPosition);
      if (!call) return this.#hasSourceEnded && this.#backlog.size === 0 ? DONE : this.pass.wait();

      this.#backlog.delete(call);
      this.#finished.delete(this.#nextPosition);
      this.#nextPosition++;
      if (!this.#isFilter) return call.result;
      if (call.result) return call.item;
    }
  }

  #mayStartCall(): boolean {
    const { limit, readsAhead } = this.#concurrency;
    if (this.#hasSourceEnded || this.pass.isOver) return false;
    if (!readsAhead && this.#finished.size > 0) return false;
    const running = this.#startedCount - this.#finishedCount;
    return running < limit && this.#backlog.size < BACKLOG_FACTOR * limit;
  }

  /** Starts as many calls as the limits allow and the source has items for. */
  #startCalls(): void {
    while (this.#mayStartCall()) {
      const item = this.source.next();
      if (this.pass.isWaiting) {
        // The source has nothing yet, but a finished call may be ready to be passed on.
        this.pass.stopWaiting();
        return;
      }
      if (item === DONE) this.#hasSourceEnded = true;
      else this.#startCall(item);
    }
  }

  #startCall(item: unknown): void {
    const index = this.#startedCount;
    const call: Call = { item, controller: new host.AbortController() };
    this.#startedCount++;
    this.#backlog.add(call);

    const onResult = (result: unknown): void => {
      call.result = result;
      this.#finished.set(this.#concurrency.isOrdered ? index : this.#finishedCount, call);
      this.#finishedCount++;
    };
    const onError = (error: unknown): void => {
      // Once the cursor is closed nobody wants the item, so its error does not count.
      if (!this.#isClosed) this.pass.fail(error);
    };
    // This is a getter because a signal is costly, and Node creates it only when it is first read.
    const context = {
      get signal() {
        return call.controller.signal;
      },
    };

    const result = this.#callback(item, index, context);
    if (isThenable(result)) this.pass.track(result, onResult, onError);
    else onResult(result);
  }

  override close(): void {
    this.#isClosed = true;
    for (const { controller } of this.#backlog) controller.abort(this.pass.reason);
    super.close();
  }
}
