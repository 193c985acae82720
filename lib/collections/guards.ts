// The checks that the mutators of List and Hash make before they change anything.
import { checkInteger } from "../core/arguments/validate.js";
import { errorMessage } from "../core/basics/errors.js";

/** The highest index that a JavaScript array can have. */
const MAX_ARRAY_INDEX = 2 ** 32 - 2;

/** Returns the error for a mutator that is called on an immutable collection. */
export function immutableError(method: string): TypeError {
  return new TypeError(`${method}: the collection is immutable.\nFor one that can change, use copy().`);
}

/** Throws a `TypeError` if the collection is frozen. */
export function checkMutable(method: string, collection: object): void {
  if (Object.isFrozen(collection)) throw immutableError(method);
}

/**
 * Returns the position at which `set` or `insert` writes. A negative index counts from the end of the list, and
 * a positive index may lie past the end.
 *
 * @throws `RangeError` if the index is not an integer, lies before the start, or is too high for an array.
 */
export function toWriteIndex(method: string, index: unknown, length: number): number {
  const position = checkInteger(method, index, -length);
  if (position > MAX_ARRAY_INDEX) {
    throw new RangeError(errorMessage(method, `an index up to ${MAX_ARRAY_INDEX}`, index));
  }
  return position < 0 ? position + length : position;
}
