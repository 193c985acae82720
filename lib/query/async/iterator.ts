// Runs an async pass as an async iterator, for `for await` and `toIterator()`.
//
// The iterator is written by hand. The `return` of an async generator waits for a pending `next`, so it would hang for
// as long as the source is silent.
import { DONE, type Open, openLazily } from "../cursor.js";
import { asyncDisposeSymbol } from "./host.js";
import type { AsyncPass } from "./pass.js";

/**
 * The key of the iterator's method that aborts its pass. When one async query is the source of another, the outer query
 * calls this method to abort the inner one.
 */
export const ABORT: unique symbol = Symbol.for("transform.abort");

type Result = IteratorResult<unknown, unknown>;

function doneResult(): Result {
  return { done: true, value: undefined };
}

/** Starts a pass, and returns its iterator. An item is pulled only when a call of `next` is waiting for one. */
export function toAsyncIterator(pass: AsyncPass, open: Open): AsyncIterableIterator<unknown> {
  const cursor = openLazily(open, pass);
  /** The `resolve` functions of the calls of `next` that have no result yet, oldest first. */
  const requests: ((result: Result | Promise<Result>) => void)[] = [];
  let hasReportedEnd = false;

  function advance(): void {
    while (requests.length > 0 && !pass.isWaiting) {
      const value = cursor.next();
      if (pass.isWaiting) return;
      if (value === DONE) pass.end();
      else requests.shift()?.({ done: false, value });
    }
  }

  /**
   * Returns the result for a call of `next` once the pass is over. If the pass has failed, only the first such call
   * rejects with the error, as with a generator.
   */
  function reportEnd(): Promise<Result> {
    if (hasReportedEnd) return pass.ended.then(doneResult, doneResult);
    hasReportedEnd = true;
    return pass.ended.then(doneResult);
  }

  function answerRemainingRequests(): void {
    for (const resolve of requests.splice(0)) resolve(reportEnd());
  }

  function next(): Promise<Result> {
    if (pass.isOver && requests.length === 0) return reportEnd();
    return new Promise((resolve) => {
      requests.push(resolve);
      pass.wake();
    });
  }

  /** Ends the pass early. It rejects if closing a source fails. */
  function stop(): Promise<Result> {
    if (!pass.isOver) {
      pass.end();
      return reportEnd();
    }
    // An earlier error belongs to items that nobody asked for, so it is dropped. A pending `next` still receives it.
    return pass.ended.then(doneResult, doneResult).finally(() => {
      hasReportedEnd = true;
    });
  }

  /** The iterator's `return`. Like that of a generator, it awaits the value and gives it back. */
  async function stopWithValue(value?: unknown): Promise<Result> {
    const [, awaited] = await Promise.all([stop(), value]);
    return { done: true, value: awaited };
  }

  /** The iterator's `throw`. It rejects with the given error once the sources are closed, even if closing fails. */
  async function stopWithError(error?: unknown): Promise<Result> {
    if (!pass.isOver) {
      // The error goes to this caller alone. A pending `next` is told that the iterator is done.
      hasReportedEnd = true;
      pass.fail(error);
    }
    await stop();
    throw error;
  }

  async function dispose(): Promise<void> {
    await stop();
  }

  pass.ended.then(answerRemainingRequests, answerRemainingRequests);
  pass.start({ advance, close: () => cursor.close() });

  const iterator = {
    [Symbol.asyncIterator]: () => iterator,
    [ABORT]: (reason: unknown) => pass.abort(reason),
    next,
    return: stopWithValue,
    throw: stopWithError,
  };
  const disposeKey = asyncDisposeSymbol();
  if (disposeKey) Object.assign(iterator, { [disposeKey]: dispose });
  return iterator;
}
