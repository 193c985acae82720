// How each kind of async source is read and closed.
import { type Callback, isFunction, isObject, tagOf } from "../../core/basics/kinds.js";
import { useOnce } from "../source.js";
import { ABORT } from "./iterator.js";
import { ignore } from "./host.js";
import type { AsyncPass } from "./pass.js";

export interface Channel {
  next(): unknown;
  /** An item that is there already, which spares a promise; otherwise `null`. */
  readonly poll?: (() => unknown) | undefined;
  /** Closes it early. `isUrgent` says that a read is pending, or the pass aborted. The result may be a promise. */
  close(isUrgent: boolean): unknown;
  /** Lets go of a source that has ended or failed. */
  release?(): void;
  /** Whether closing can be awaited even while a read is pending. */
  readonly closesPromptly?: boolean;
}

interface WebStream {
  getReader(): { read(): Promise<unknown>; cancel(): Promise<unknown>; releaseLock(): void };
}

interface NodeStream extends AsyncIterable<unknown> {
  on(event: string, listener: (error: unknown) => void): unknown;
  removeListener(event: string, listener: (error: unknown) => void): unknown;
  destroy(): unknown;
  read(): unknown;
  readonly destroyed: boolean;
}

function hasMethods(value: unknown, ...names: PropertyKey[]): boolean {
  return isObject(value) && names.every((name) => isFunction(value[name]));
}

export function isAsyncSource(value: unknown): value is object {
  return hasMethods(value, Symbol.asyncIterator) || hasMethods(value, "getReader");
}

/** A reader can cancel during a read, which a web stream's async iterator cannot. */
function webChannel(stream: WebStream): Channel {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    close() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      // A stream that failed after the last read rejects this with its error, which nobody asked for.
      return cancelled.catch(ignore);
    },
    release: () => reader.releaseLock(),
  };
}

/**
 * A Node stream's iterator is a generator: until its first `next` it listens for no error, its `return`
 * does nothing before that, and during a read it waits.
 */
function nodeChannel(stream: NodeStream): Channel {
  const iterator = stream[Symbol.asyncIterator]();
  const early: unknown[] = [];
  let hasStarted = false;
  const onError = (error: unknown): unknown => hasStarted || early.push(error);
  const release = (): void => {
    stream.removeListener("error", onError);
    stream.removeListener("close", release);
  };
  // The listener stays until "close", since a destroyed stream may still report that its file did not open.
  stream.on("error", onError);
  stream.on("close", release);
  // Node's own iterator, which names its stream, reads in just this way. Another may do more.
  const isPlain =
    (iterator as { stream?: unknown }).stream === stream && tagOf(iterator) === "AsyncGenerator";
  return {
    poll: isPlain ? () => (hasStarted && !stream.destroyed ? stream.read() : null) : undefined,
    next() {
      hasStarted = true;
      if (early.length === 0) return iterator.next();
      stream.destroy();
      throw early[0];
    },
    close(isUrgent) {
      const returned = Promise.resolve(iterator.return?.()).catch(ignore);
      // Where it can, the iterator goes first: it spares the socket of a server's request.
      return isUrgent || !hasStarted ? void stream.destroy() : returned.then(() => void stream.destroy());
    },
    release,
  };
}

export function channelOf(method: string, source: object, pass: AsyncPass): Channel {
  const isQuery = tagOf(source) === "AsyncQuery";
  if (!isQuery) useOnce(method, source);
  if (hasMethods(source, "getReader")) return webChannel(source as WebStream);
  if (hasMethods(source, "on", "removeListener", "destroy", "pipe")) return nodeChannel(source as NodeStream);
  const iterator = (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    close: () =>
      isQuery && pass.isAborted
        ? (iterator as unknown as Record<symbol, Callback>)[ABORT](pass.reason)
        : iterator.return?.(),
    closesPromptly: isQuery,
  };
}
