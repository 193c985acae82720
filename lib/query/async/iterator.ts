// The two ways in which a pass is consumed: into a sink, or by an async iterator.
import { deferred, DONE, Feed, type Open, type Sink } from "../cursor.js";
import type { AsyncPass, Work } from "./pass.js";

/** A class, because `advance` runs for every item, and an engine inlines a method more readily than a closure. */
class Filling implements Work {
  readonly #pass: AsyncPass;
  readonly #feed: Feed<unknown>;

  constructor(pass: AsyncPass, feed: Feed<unknown>) {
    this.#pass = pass;
    this.#feed = feed;
  }

  advance(): void {
    if (this.#feed.fill()) this.#pass.end();
  }

  close(): void {
    this.#feed.close();
  }
}

export function runToSink(pass: AsyncPass, open: Open, sink: Sink): Promise<unknown> {
  pass.start(new Filling(pass, new Feed(open, pass, sink)));
  return pass.ended.then(() => sink.result());
}

/** On the iterator of an async query: the method that passes an abort on to it. */
export const ABORT: unique symbol = Symbol.for("transform.abort");

type Outcome = IteratorResult<unknown, undefined>;

/** Written by hand, because an async generator's `return` waits for a pending `next`, and so may hang. */
export function toAsyncIterator(pass: AsyncPass, open: Open): AsyncIterableIterator<unknown> {
  const cursor = deferred(open, pass);
  const requests: ((outcome: Outcome | Promise<Outcome>) => void)[] = [];
  let hasTold = false;

  const done = (): Outcome => ({ done: true, value: undefined });
  /** Only the first to ask is told of an error. */
  const afterEnd = (): Promise<Outcome> => {
    const onError = hasTold ? done : undefined;
    hasTold = true;
    return pass.ended.then(done, onError);
  };
  const advance = (): void => {
    while (requests.length > 0 && !pass.isWaiting) {
      const value = cursor.next();
      if (pass.isWaiting) return;
      if (value === DONE) pass.end();
      else requests.shift()?.({ done: false, value });
    }
  };
  const answerRest = (): void => requests.splice(0).forEach((answer) => answer(afterEnd()));
  pass.ended.then(answerRest, answerRest);
  pass.start({ advance, close: () => cursor.close() });

  const iterator = {
    [Symbol.asyncIterator]: () => iterator,
    [ABORT]: (reason: unknown) => pass.abort(reason),
    next(): Promise<Outcome> {
      if (pass.isOver && requests.length === 0) return afterEnd();
      return new Promise((resolve) => {
        requests.push(resolve);
        pass.wake();
      });
    },
    return(): Promise<Outcome> {
      // An error that came before belongs to items that were not asked for, unless a `next` is still to hear of it.
      if (pass.isOver) return pass.ended.then(done, done).finally(() => (hasTold = true));
      pass.end();
      return afterEnd();
    },
  };
  return iterator;
}
