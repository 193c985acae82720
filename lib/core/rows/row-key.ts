// Defines the key by which `mergeBy`, `attachOne`, `attachMany`, `changesBy` and `toTree` match rows, and when a row
// has none. The keys of `joinBy` differ in two ways: an array is a method call there, and blank text is a key.
import { toGetter } from "../arguments/accessor.js";
import { type Guard, unguarded } from "../arguments/guard.js";
import type { Getter } from "../arguments/path.js";
import { describe, mismatch } from "../basics/errors.js";
import { isArray, isFunction, isObject, isPlainObject, isPropertyKey } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { isPresent } from "../values/meaning.js";
import { textOf } from "../values/text.js";

/** Whether a key passes a test, or for a composite key (an array or a plain object), whether any member does. */
export function someMemberOf(key: unknown, test: (member: unknown) => boolean): boolean {
  if (!isObject(key)) return test(key);
  // Unlike `some`, `findIndex` visits holes, which count as missing.
  if (isArray(key)) return key.findIndex(test) >= 0;
  if (isPlainObject(key)) return ownKeysOf(key).some((name) => test(key[name]));
  return test(key);
}

function isGap(value: unknown): boolean {
  return !isPresent(value);
}

/** Returns the getter of the whole key. A list of names gives an array, except that `["id"]` is the same as `"id"`. */
function toWholeKeyGetter(method: string, key: unknown, guard: Guard): Getter {
  if (isFunction(key) || isPropertyKey(key)) return guard(method, toGetter(method, key), key);
  const isListOfNames = isArray(key) && key.length > 0 && [...key].every(isPropertyKey);
  if (!isListOfNames) throw mismatch(method, "a key (a name, a path, a list of those or a function)", key);

  const getters = key.map((name) => guard(method, toGetter(method, name)));
  if (getters.length === 1) return getters[0];
  return (row, at) => getters.map((get) => get(row, at));
}

/**
 * Returns a getter that gives a row's key, or `undefined` if the row has no key. A row has no key if the value, or
 * any member of a composite key, is missing or blank.
 *
 * @param key - A field name, a path, a list of those, or a function.
 * @throws TypeError if `key` is none of those.
 */
export function toRowKey(method: string, key: unknown, guard: Guard = unguarded): Getter {
  const get = toWholeKeyGetter(method, key, guard);
  return (row, at) => {
    const value = get(row, at);
    return someMemberOf(value, isGap) ? undefined : value;
  };
}

/** Throws if two keys are lists of different lengths, since no row could ever match. */
export function refuseUnequalLists(method: string, key: unknown, otherKey: unknown): void {
  if (!isArray(key) || !isArray(otherKey) || key.length === otherKey.length) return;
  throw mismatch(method, `a second list of as many keys as the first, which has ${key.length}`, otherKey);
}

/** Shows an id, a date or a decimal by its text, which `describe` does not. */
function describeMember(member: unknown): string {
  const text = isObject(member) && !isArray(member) ? textOf(member) : undefined;
  return describe(text ?? member);
}

/** The most members of a composite key that an error message shows. */
const MAX_SHOWN_MEMBERS = 8;

function listMembers(shown: readonly string[]): string {
  const cut = shown.length > MAX_SHOWN_MEMBERS ? [...shown.slice(0, MAX_SHOWN_MEMBERS), "…"] : shown;
  return cut.join(", ");
}

/** Shows a key in an error message, so that the user can find its rows: `7`, `["EU", 7]` or `{ id: 7 }`. */
export function describeKey(key: unknown): string {
  if (isArray(key)) return `[${listMembers(key.map(describeMember))}]`;
  if (!isPlainObject(key)) return describeMember(key);
  return `{ ${listMembers(ownKeysOf(key).map((name) => `${String(name)}: ${describeMember(key[name])}`))} }`;
}
