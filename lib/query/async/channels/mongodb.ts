// Picks a safe moment to close a cursor of MongoDB. This is the only place where the library knows a particular driver.
//
// The driver learns the id of the server's cursor from the first reply. If it is closed before that reply, it has no id
// to kill, and it never tries again, so the cursor stays open on the server. Waiting for the pending read is no answer,
// because a quiet change stream never delivers an item. No event marks the first reply for every kind of cursor,
// so this file polls for the id.
import { type AnyRecord, isFunction, isObject } from "../../../core/basics/kinds.js";
import { host } from "../host.js";

const POLL_MILLISECONDS = 10;

function isDriverCursorWithoutId(value: unknown): boolean {
  return isObject(value) && isFunction(value.bufferedCount) && "id" in value && value.id === undefined;
}

/** Whether a source is a cursor of MongoDB, or wraps one, that has had no reply from the server yet. */
function lacksCursorId(source: object): boolean {
  // A change stream and a cursor of Mongoose keep the driver's cursor in `cursor`, and `cursor.stream()` in `_cursor`.
  const { cursor, _cursor, eachAsync } = source as AnyRecord;
  const isMongooseStartingUp = cursor === null && isFunction(eachAsync);
  return isMongooseStartingUp || [source, cursor, _cursor].some(isDriverCursorWithoutId);
}

/**
 * Calls `close` at once, and returns its result, unless the source is a cursor of MongoDB that is waiting for its first
 * reply. In that case it returns `undefined`, and calls `close` when the reply has come or the read has failed.
 *
 * @param isReading - Tells whether the source has a read under way.
 * @param close - Closes the source. It must not return a promise that rejects.
 */
export function closeWhenSafe(source: object, isReading: () => boolean, close: () => unknown): unknown {
  if (!isReading() || !lacksCursorId(source)) return close();
  const timer = host.setTimeout(() => closeWhenSafe(source, isReading, close), POLL_MILLISECONDS);
  // If the server never answers, the timer must not keep the process alive.
  if (isObject(timer) && isFunction(timer.unref)) timer.unref();
  return undefined;
}
