// The channel for a web stream, such as the body of a `fetch` response.
import { ignore } from "../host.js";
import type { AsyncPass } from "../pass.js";
import type { Channel } from "./channel.js";

/** The part of a `ReadableStream` that the library uses. */
export interface WebStream {
  getReader(): { read(): Promise<unknown>; cancel(reason: unknown): Promise<unknown>; releaseLock(): void };
}

/** Reads a web stream through a reader. A reader can cancel during a read, which the stream's async iterator cannot. */
export function webStreamChannel(stream: WebStream, pass: AsyncPass): Channel {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    close() {
      // The pass does not wait for `cancel`. On one branch of a `tee()`, it settles only once the other branch is
      // finished. It rejects if the stream failed after the last read, but nobody asked for those items.
      reader.cancel(pass.isAborted ? pass.reason : undefined).catch(ignore);
      reader.releaseLock();
    },
    release: () => reader.releaseLock(),
  };
}
