// Runs an async pass into a sink, for the methods that return a promise of one result.
import { Feed, type Open, type Sink } from "../cursor.js";
import type { AsyncPass, Consumer } from "./pass.js";

/**
 * Fills a sink, and ends the pass when the sink is complete.
 * It is a class because `advance` runs for every item, and an engine inlines a method more readily than a closure.
 */
class SinkConsumer implements Consumer {
  readonly #pass: AsyncPass;
  readonly #feed: Feed<unknown>;

  constructor(pass: AsyncPass, feed: Feed<unknown>) {
    this.#pass = pass;
    this.#feed = feed;
  }

  advance(): void {
    const isComplete = this.#feed.fill();
    if (isComplete) this.#pass.end();
  }

  close(): void {
    this.#feed.close();
  }
}

/** Starts a pass, and returns a promise of the sink's result. */
export function runToSink(pass: AsyncPass, open: Open, sink: Sink): Promise<unknown> {
  pass.start(new SinkConsumer(pass, new Feed(open, pass, sink)));
  return pass.ended.then(() => sink.result());
}
