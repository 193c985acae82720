// The channels for sources that are read through their async iterator alone.
import { type AnyRecord, isFunction, isObject, tagOf } from "../../../core/basics/kinds.js";
import { asyncDisposeSymbol, ignore, watchPending } from "../host.js";
import { ABORT } from "../iterator.js";
import type { AsyncPass } from "../pass.js";
import type { Channel, Closing } from "./channel.js";
import { closeWhenSafe } from "./mongodb.js";

/** Calls the source's own `Symbol.asyncDispose`, or else its `close`, if it has either. */
async function disposeOf(source: object): Promise<void> {
  const methods = source as AnyRecord;
  const disposeKey = asyncDisposeSymbol();
  const dispose = disposeKey && isFunction(methods[disposeKey]) ? methods[disposeKey] : methods.close;
  if (isFunction(dispose)) await dispose.call(source);
}

/** Reads any async iterable, such as a generator or the cursor of a database driver. */
export function iterableChannel(source: AsyncIterable<unknown>): Channel {
  const iterator = source[Symbol.asyncIterator]();
  const isReadThroughGenerator = tagOf(iterator) === "AsyncGenerator" && (iterator as object) !== source;
  let hasStarted = false;

  function next(): unknown {
    hasStarted = true;
    return iterator.next();
  }

  /** An iterator that delivers an item after `return` may have ignored that call, as the cursor of postgres.js does. */
  function returnAgainIfOpen(result: unknown): unknown {
    return isObject(result) && !result.done ? iterator.return?.() : undefined;
  }

  function close({ pendingRead }: Closing): unknown {
    pendingRead?.then(returnAgainIfOpen).catch(ignore);
    const returned = iterator.return?.();
    // A generator's `return` skips its `finally` if it has not started, and is queued while it waits.
    // The cursors and change streams of MongoDB close themselves in such a `finally`.
    const isFinallyOutOfReach = isReadThroughGenerator && (!hasStarted || pendingRead !== undefined);
    if (!isFinallyOutOfReach) return returned;
    // The source may be closed already, and `for await` would not have made this call, so its error is ignored.
    const disposed = closeWhenSafe(source, watchPending(pendingRead), () => disposeOf(source).catch(ignore));
    return Promise.all([returned, disposed]);
  }

  return { next, close };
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
