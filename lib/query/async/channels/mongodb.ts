// Picks a safe moment to close a cursor of MongoDB. This is the only place where the library knows a particular driver.
//
// The driver can leave the server's cursor open if it is closed during a read. Before the first reply, it has no id to
// kill. Later, a read that returns to a closed cursor ends the session, which cancels a `killCursors` command that is
// still waiting for a connection. So a cursor is closed after its pending read. A tailable cursor, such as a change
// stream, is the exception: its read may never settle, so it is closed once it has been quiet for a moment.
import { type AnyRecord, isFunction, isObject } from "../../../core/basics/kinds.js";
import { host } from "../host.js";

const POLL_MILLISECONDS = 10;

/** For how many polls the read of a tailable cursor must stay pending, after the first reply, to count as quiet. */
const POLLS_UNTIL_QUIET = 25;

/** Returns the driver's cursor that a source is or wraps, if there is one. */
function driverCursorOf(source: object): AnyRecord | undefined {
  // A change stream and a cursor of Mongoose keep the driver's cursor in `cursor`, and `cursor.stream()` in `_cursor`.
  const { cursor, _cursor } = source as AnyRecord;
  return [source, cursor, _cursor].find(
    (value): value is AnyRecord => isObject(value) && isFunction(value.bufferedCount) && "id" in value,
  );
}

/** A cursor of Mongoose has no cursor of the driver until its middleware has run. */
function isMongooseStartingUp(source: object): boolean {
  const { cursor, eachAsync } = source as AnyRecord;
  return cursor === null && isFunction(eachAsync);
}

/** Whether a cursor has had its first reply, and may now wait without end for new documents. */
function isTailing(cursor: AnyRecord | undefined): boolean {
  if (cursor?.id === undefined) return false;
  return [cursor.cursorOptions, cursor.findOptions].some((options) => isObject(options) && options.tailable);
}

/**
 * Calls `close` at once, and returns its result, unless the source is a cursor of MongoDB with a read under way.
 * In that case it returns `undefined`, and calls `close` when that is safe.
 *
 * @param isReading - Tells whether the source has a read under way.
 * @param close - Closes the source. It must not return a promise that rejects.
 */
export function closeWhenSafe(source: object, isReading: () => boolean, close: () => unknown): unknown {
  if (!isReading() || !(driverCursorOf(source) || isMongooseStartingUp(source))) return close();
  let quietPolls = 0;

  function pollLater(): void {
    const timer = host.setTimeout(poll, POLL_MILLISECONDS);
    // If the server never answers, the timer must not keep the process alive.
    if (isObject(timer) && isFunction(timer.unref)) timer.unref();
  }

  function poll(): void {
    const cursor = driverCursorOf(source);
    // The iterator's `return` has closed it. Closing it again would end the session under its `killCursors` command.
    if (cursor?.killed) return;
    if (isTailing(cursor)) quietPolls++;
    if (isReading() && quietPolls < POLLS_UNTIL_QUIET) pollLater();
    else close();
  }

  pollLater();
  return undefined;
}
