// The containers of keys and values that the record methods take, and give back.
import { checkIterable } from "../core/arguments/items.js";
import { mismatch } from "../core/basics/errors.js";
import { isHash, isIterable, isMap, isObject, type Pair, tagOf } from "../core/basics/kinds.js";
import { DERIVE_HASH } from "../core/basics/marks.js";
import { findKeysAs } from "../core/values/keyed-map.js";
import { checkPair, recordFrom } from "../core/values/records.js";

/** Objects that keep their contents where `Object.entries` would see nothing. */
const OPAQUE = /^(?:Date|RegExp|Promise|WeakMap|WeakSet|String|Number|Boolean)$/;

/** Async iterables count, so that they are refused as lists and not read as empty records. */
export function isListLike(value: unknown): boolean {
  return isIterable(value) || (isObject(value) && Symbol.asyncIterator in value);
}

export function isRecord(value: unknown): value is object {
  return isObject(value) && !OPAQUE.test(tagOf(value));
}

/** The pairs of a record, a `Map`, a `Hash` or a list of pairs, each a new array. */
export function entriesOf(method: string, container: unknown): Pair[] {
  if (isListLike(container)) {
    return Array.from(checkIterable(method, container), (entry, index) => {
      const [key, value] = checkPair(method, entry, index);
      return [key, value];
    });
  }
  if (isRecord(container)) return Object.entries(container);
  throw mismatch(method, "a record, a Map or pairs", container);
}

/** A container of the same kind as `container`, holding `pairs`. */
export function rebuild(method: string, container: unknown, pairs: Pair[]): unknown {
  if (isHash(container)) return container[DERIVE_HASH](pairs);
  // mapEach makes new keys, which may be equal without being meant as one.
  if (isMap(container)) return method === "mapEach" ? new Map(pairs) : findKeysAs(container, new Map(pairs));
  return isIterable(container) ? pairs : recordFrom(method, pairs);
}
