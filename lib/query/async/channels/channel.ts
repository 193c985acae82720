// The interface that hides the differences between the kinds of async source from the cursor that reads them.

/** The circumstances in which a source is closed early. */
export interface Closing {
  /** Whether the pass cannot wait for the source, because a read is pending or the pass was aborted. */
  readonly isUrgent: boolean;
  /** The promise from the channel's `next`, if it has not settled yet. */
  readonly pendingRead: Promise<unknown> | undefined;
}

/** Reads and closes one async source, for one pass. */
export interface Channel {
  /**
   * Requests the next item. Returns an iterator result, or a promise of one.
   * It is never called while an earlier call is still pending.
   */
  next(): unknown;
  /** Returns an item that the source has buffered, or `null` if there is none. This saves a promise for each item. */
  readonly readBuffered?: (() => unknown) | undefined;
  /** Called when the iterator says that it is done. It throws if the source has in fact been cut short. */
  checkEnd?(): void;
  /** Closes a source that has not ended. It is called at most once, and may return a promise. */
  close(closing: Closing): unknown;
  /** Called in place of `close` if the source has ended or failed by itself. It removes listeners and locks. */
  release?(): void;
  /** Whether the promise from `close` settles even while a read is pending, so that the pass can always wait for it. */
  readonly closesDuringRead?: boolean;
}
