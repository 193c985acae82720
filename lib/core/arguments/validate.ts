// Validates the simple arguments that many methods take: functions and integers.
// The checks of `checkFields` are a different thing, and are defined in check-shape.ts.
import { errorMessage, mismatch } from "../basics/errors.js";
import { type Callback, isFunction } from "../basics/kinds.js";

/** Returns `fn` if it is a function, and throws a `TypeError` otherwise. */
export function checkFunction(method: string, fn: unknown): Callback {
  if (isFunction(fn)) return fn;
  throw mismatch(method, "a function", fn);
}

/** Returns `value` if it is an integer of at least `minimum`, and throws a `RangeError` otherwise. */
export function checkInteger(method: string, value: unknown, minimum = -Infinity): number {
  if (Number.isInteger(value) && (value as number) >= minimum) return value as number;
  const expected = minimum === -Infinity ? "an integer" : `an integer of ${minimum} or more`;
  throw new RangeError(errorMessage(method, expected, value));
}

function isAsyncFunction(value: unknown): boolean {
  return (
    isFunction(value) && (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction"
  );
}

/**
 * Throws if `fn` is an `async` function. Call it where the result is not awaited: a promise is always truthy,
 * so an async predicate would pass every item.
 */
export function refuseAsync(method: string, fn: unknown): void {
  if (isAsyncFunction(fn)) {
    throw new TypeError(
      `${method}: expected a function that answers at once, got an async one.\n` +
        "Async answers are awaited by the where and select of an asyncQuery.",
    );
  }
}
