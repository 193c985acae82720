// The channel for a web stream, such as the body of a `fetch` response.
import { ignore } from "../host.js";
import type { Channel } from "./channel.js";

/** The part of a `ReadableStream` that the library uses. */
export interface WebStream {
  getReader(): { read(): Promise<unknown>; cancel(): Promise<unknown>; releaseLock(): void };
}

/** Reads a web stream through a reader. A reader can cancel during a read, which the stream's async iterator cannot. */
export function webStreamChannel(stream: WebStream): Channel {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    close() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      // If the stream failed after the last read, this rejects with an error about items that nobody asked for.
      return cancelled.catch(ignore);
    },
    release: () => reader.releaseLock(),
  };
}
