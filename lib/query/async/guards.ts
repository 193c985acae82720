// Refuses promises where an async query does not await them. A promise is truthy and equals nothing, so as the result
// of a predicate or as a key it would silently give a wrong answer.
import { refuseAsync } from "../../core/arguments/validate.js";
import type { Guard } from "../../core/arguments/guard.js";
import { mismatch } from "../../core/basics/errors.js";
import { isArray, isFunction, isPlainObject, isPromise } from "../../core/basics/kinds.js";
import { isAsyncSource } from "./channels/index.js";
import { ignore, isThenable } from "./host.js";

/** How many levels deep a comparison or a summary can hold a function. */
const DEEPEST_FUNCTION = 4;

/**
 * Returns the error for a promise that will not be awaited. It also keeps a rejection of that promise from
 * being reported as unhandled.
 */
function notAwaitedError(method: string, expected: string, promise: unknown): TypeError {
  // Only a real promise is touched. Calling the `then` of a query builder would start its work.
  if (isPromise(promise)) promise.catch(ignore);
  return mismatch(method, expected, promise, {
    hint: "Only select, mapBy, where, selectMany and forEach wait.",
  });
}

/** Throws if an argument is an `async` function, or holds one within `depth` levels of arrays and plain objects. */
function refuseAsyncWithin(method: string, argument: unknown, depth: number): void {
  refuseAsync(method, argument);
  if (depth > 0 && (isArray(argument) || isPlainObject(argument))) {
    for (const member of Object.values(argument)) refuseAsyncWithin(method, member, depth - 1);
  }
}

/**
 * The `guard` of an async query. It throws at once for an `async` function. Any other function is wrapped,
 * so that it throws if it returns a promise.
 */
export const guardAgainstPromises: Guard = (method, fn, argument = fn) => {
  refuseAsyncWithin(method, argument, DEEPEST_FUNCTION);
  const guarded = (...args: never[]): unknown => {
    const result = fn(...args);
    if (isThenable(result)) throw notAwaitedError(method, "an answer at once", result);
    return result;
  };
  return guarded as typeof fn;
};

/** The `guardPredicate` of an async query. It also refuses a predicate that is itself a promise or an async source. */
export function guardPredicate(method: string, predicate: unknown): unknown {
  if (isFunction(predicate)) return guardAgainstPromises(method, predicate);
  if (isThenable(predicate) || isAsyncSource(predicate)) {
    throw notAwaitedError(method, "a predicate that is at hand", predicate);
  }
  return predicate;
}
