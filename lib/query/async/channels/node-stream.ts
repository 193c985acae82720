// The channel for a Node stream.
//
// A stream's own async iterator behaves like a generator, which leaves three gaps for this channel to fill. Before its
// first `next`, it does not listen for errors, and its `return` does nothing. During a read, its `return` waits.
import { tagOf } from "../../../core/basics/kinds.js";
import { ignore } from "../host.js";
import type { Channel, Closing } from "./channel.js";

/** The part of a `Readable` that the library uses. */
export interface NodeStream extends AsyncIterable<unknown> {
  on(event: string, listener: (error: unknown) => void): unknown;
  removeListener(event: string, listener: (error: unknown) => void): unknown;
  destroy(): unknown;
  read(): unknown;
  readonly destroyed: boolean;
}

/** Reads a Node stream through its iterator, and destroys the stream if the pass ends first. */
export function nodeStreamChannel(stream: NodeStream): Channel {
  const iterator: AsyncIterator<unknown> & { stream?: unknown } = stream[Symbol.asyncIterator]();
  // Node's own iterator, which names its stream, does no more than call `read`. Another iterator may.
  const canBypassIterator = iterator.stream === stream && tagOf(iterator) === "AsyncGenerator";
  const errorsBeforeStart: unknown[] = [];
  let hasStarted = false;

  function onError(error: unknown): void {
    if (!hasStarted) errorsBeforeStart.push(error);
  }

  function removeListeners(): void {
    stream.removeListener("error", onError);
    stream.removeListener("close", removeListeners);
  }

  function readBuffered(): unknown {
    return hasStarted && !stream.destroyed ? stream.read() : null;
  }

  function next(): unknown {
    hasStarted = true;
    if (errorsBeforeStart.length === 0) return iterator.next();
    stream.destroy();
    throw errorsBeforeStart[0];
  }

  function destroy(): void {
    stream.destroy();
  }

  function close({ isUrgent }: Closing): unknown {
    const returned = Promise.resolve(iterator.return?.()).catch(ignore);
    // Where it can, the iterator goes first, because it spares the socket of an HTTP server's request.
    return hasStarted && !isUrgent ? returned.then(destroy) : destroy();
  }

  // The listener stays until "close", because a destroyed stream may still report that its file did not open.
  stream.on("error", onError);
  stream.on("close", removeListeners);
  return {
    next,
    readBuffered: canBypassIterator ? readBuffered : undefined,
    close,
    release: removeListeners,
  };
}
