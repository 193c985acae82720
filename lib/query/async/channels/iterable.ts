// The channels for sources that are read through their async iterator alone.
import { ABORT } from "../iterator.js";
import type { AsyncPass } from "../pass.js";
import type { Channel } from "./channel.js";

/** Reads any async iterable, such as a generator or the cursor of a database driver. */
export function iterableChannel(source: AsyncIterable<unknown>): Channel {
  const iterator = source[Symbol.asyncIterator]();
  return { next: () => iterator.next(), close: () => iterator.return?.() };
}

interface QueryIterator extends AsyncIterator<unknown> {
  [ABORT](reason: unknown): void;
}

/** Reads another async query. If the outer pass is aborted, the inner pass is aborted with the same reason. */
export function queryChannel(query: AsyncIterable<unknown>, pass: AsyncPass): Channel {
  const iterator = query[Symbol.asyncIterator]() as QueryIterator;
  return {
    next: () => iterator.next(),
    close: () => (pass.isAborted ? iterator[ABORT](pass.reason) : iterator.return?.()),
    closesDuringRead: true,
  };
}
