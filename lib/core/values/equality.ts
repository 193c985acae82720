// The library's two rules of equality. `sameValue` and `sameKey` define them, for one pair of values at a time.
// `ValueIndex` and `KeyIndex` are hash tables that apply the same rules to many values.
import { type AnyRecord, isArray, isObject, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { meaningOf } from "./meaning.js";
import { tokenOf } from "./token.js";

export { KeyIndex } from "./fast/key-index.js";
export { ValueIndex } from "./value-index.js";

/** The equality of `Set` and `Map`: like `===`, except that `NaN` equals itself. */
function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

/**
 * Whether two values are the "same value". This is the equality of `Set`, with two additions:
 * - Two objects are the same if they stand for the same thing, as a `Date` and a Day.js value can.
 * - A decimal is the same as the number that prints as its amount. BSON's `Int32` and `Double` are the same as
 *   the number that they hold.
 */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a)) return isObject(b) ? standsForNumber(b, a) : sameValueZero(a, b);
  return isObject(b) ? haveSameMeaning(a, b) : standsForNumber(a, b);
}

/** A number is the only primitive that an object can equal. An id, for example, does not equal its string. */
function standsForNumber(object: AnyRecord, primitive: unknown): boolean {
  return typeof primitive === "number" && sameValueZero(meaningOf(object), primitive);
}

function haveSameMeaning(a: AnyRecord, b: AnyRecord): boolean {
  const meaningA = meaningOf(a);
  const meaningB = meaningOf(b);
  if (meaningA === undefined || meaningB === undefined) return false;
  if (typeof meaningA === "number" || typeof meaningB === "number") return sameValueZero(meaningA, meaningB);
  return sameValueZero(tokenOf(meaningA), tokenOf(meaningB));
}

/**
 * Whether two values are the "same key". This is {@link sameValue}, extended to composite keys: two arrays, or two
 * plain objects, are the same key if their members are the same values.
 *
 * It goes only one level deep. A member that is itself an array or a plain object is compared by identity, so two
 * separate `{ a: [1] }` are different keys.
 */
export function sameKey(a: unknown, b: unknown): boolean {
  if (isArray(a)) return isArray(b) && haveSameItems(a, b);
  if (isPlainObject(a)) return !isArray(b) && isPlainObject(b) && haveSameFields(a, b);
  return sameValue(a, b);
}

function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  // `every` would skip holes, which must count as `undefined`.
  for (let index = 0; index < a.length; index++) {
    if (!sameValue(a[index], b[index])) return false;
  }
  return true;
}

/** The order of the fields does not matter. A field that is `undefined` differs from one that is absent. */
function haveSameFields(a: AnyRecord, b: AnyRecord): boolean {
  const namesA = ownKeysOf(a);
  const namesB = new Set(ownKeysOf(b));
  return (
    namesA.length === namesB.size && namesA.every((name) => namesB.has(name) && sameValue(a[name], b[name]))
  );
}
