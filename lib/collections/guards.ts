// What the mutators of List and Hash check first.
import { checkInteger } from "../core/arguments/checks.js";
import { errorMessage } from "../core/basics/errors.js";

const LAST_INDEX = 2 ** 32 - 2;

export function refusal(method: string): TypeError {
  return new TypeError(`${method}: the collection is immutable.\nFor one that can change, use copy().`);
}

export function checkMutable(method: string, collection: object): void {
  if (Object.isFrozen(collection)) throw refusal(method);
}

/** The place to write for an index that may count from the end, or lie past it. */
export function toWriteIndex(method: string, index: unknown, length: number): number {
  const position = checkInteger(method, index, 0 - length);
  if (position > LAST_INDEX)
    throw new RangeError(errorMessage(method, `an index up to ${LAST_INDEX}`, index));
  return position < 0 ? position + length : position;
}
