// The channel for a Node stream, including those of the `readable-stream` package.
//
// A stream's own async iterator behaves like a generator, which leaves gaps for this channel to fill. Before its first
// `next`, it neither listens for errors nor stops the stream from flowing, and its `return` does nothing. During a
// read, its `return` waits.
import { tagOf } from "../../../core/basics/kinds.js";
import { ignore, watchPending } from "../host.js";
import type { Channel, Closing } from "./channel.js";
import { closeWhenSafe } from "./mongodb.js";

/** The part of a `Readable` that the library uses. */
export interface NodeStream extends AsyncIterable<unknown> {
  on(event: string, listener: (error: unknown) => void): unknown;
  removeListener(event: string, listener: (error: unknown) => void): unknown;
  destroy(): unknown;
  read(): unknown;
  readonly destroyed: boolean;
  readonly readableFlowing?: boolean | null;
  /**
   * Private state of the stream. No public property tells whether a stream is filling its buffer. In `readable-stream`
   * 3, no public property tells whether it has reached its end either.
   */
  readonly _readableState?: { readonly reading: boolean; readonly ended: boolean; readonly length: number };
}

/** The fields by which Node itself recognises the request that an HTTP server has received. */
interface IncomingMessage {
  readonly _consuming?: unknown;
  readonly _dumped?: unknown;
  /** The response that a client has received has this field, and a server's request does not. */
  readonly req?: { readonly upgradeOrConnect?: unknown };
  socket?: unknown;
}

function isServerRequest({ _consuming, _dumped, req }: IncomingMessage): boolean {
  return (
    typeof _consuming === "boolean" && typeof _dumped === "boolean" && req?.upgradeOrConnect === undefined
  );
}

/**
 * Destroys a stream in the way that leaving a `for await` loop does. If the stream is a request that an HTTP server has
 * received, its socket stays open, so that the server can still answer.
 */
function destroy(stream: NodeStream & IncomingMessage): void {
  if (!stream.destroyed && isServerRequest(stream)) stream.socket = null;
  stream.destroy();
}

/**
 * Throws if a stream has items that were never read, or if it never pushed its end. The error has the code that Node
 * uses for this case.
 */
function checkReadToEnd(method: string, { _readableState: state }: NodeStream): void {
  if (!state || (state.ended && state.length === 0)) return;
  const error = new Error(`${method}: Premature close. The stream was destroyed before its end.`);
  throw Object.assign(error, { code: "ERR_STREAM_PREMATURE_CLOSE" });
}

/** Reads a Node stream through its iterator, and destroys the stream if the pass ends first. */
export function nodeStreamChannel(method: string, stream: NodeStream): Channel {
  const iterator: AsyncIterator<unknown> & { stream?: unknown } = stream[Symbol.asyncIterator]();
  // The standard iterators name their stream, and take their items from its buffer. A subclass may have an iterator
  // that gets them elsewhere, as the cursor of Mongoose does. An item that went into its buffer would be lost.
  const readsFromBuffer = iterator.stream === stream;
  // Where the standard iterator is a generator, it does no more than call `read`.
  const canBypassIterator = readsFromBuffer && tagOf(iterator) === "AsyncGenerator";
  const errorsBeforeStart: unknown[] = [];
  let hasStarted = false;

  function onError(error: unknown): void {
    if (!hasStarted) errorsBeforeStart.push(error);
  }

  function removeListeners(): void {
    stream.removeListener("error", onError);
    stream.removeListener("readable", ignore);
    stream.removeListener("close", removeListeners);
  }

  function readBuffered(): unknown {
    return hasStarted && !stream.destroyed ? stream.read() : null;
  }

  function next(): unknown {
    hasStarted = true;
    if (errorsBeforeStart.length === 0) return iterator.next();
    destroy(stream);
    throw errorsBeforeStart[0];
  }

  /** The iterator of `readable-stream` 3 says that it is done when its stream is destroyed halfway. */
  function checkEnd(): void {
    if (readsFromBuffer && stream.destroyed) checkReadToEnd(method, stream);
  }

  function endIterator(): Promise<unknown> {
    return Promise.resolve(iterator.return?.()).catch(ignore);
  }

  function close({ isUrgent, pendingRead }: Closing): unknown {
    // Where it can, the iterator goes first, so that the stream sees exactly what it would with `for await`.
    if (hasStarted && !isUrgent) return endIterator().then(() => destroy(stream));

    const isReadPending = watchPending(pendingRead);
    const isReading = (): boolean =>
      !stream.destroyed && (isReadPending() || stream._readableState?.reading === true);
    // The iterator's `return` destroys the stream too, so it must wait for the same safe moment.
    return closeWhenSafe(stream, isReading, () => {
      void endIterator();
      destroy(stream);
    });
  }

  // The listener stays until "close", because a destroyed stream may still report that its file did not open.
  stream.on("error", onError);
  stream.on("close", removeListeners);
  // A stream with a "readable" listener does not flow, so it keeps its items until they are read. `pause` would not be
  // enough: Node resumes the output of a child process when the process exits.
  if (readsFromBuffer || stream.readableFlowing) stream.on("readable", ignore);

  return {
    next,
    readBuffered: canBypassIterator ? readBuffered : undefined,
    checkEnd,
    close,
    release: removeListeners,
  };
}
