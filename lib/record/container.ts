// The containers of keys and values that the record methods take, and give back.
import { checkIterable } from "../core/arguments/items.js";
import { mismatch } from "../core/basics/errors.js";
import {
  type AnyRecord,
  isHash,
  isIterable,
  isMap,
  isObject,
  type Pair,
  tagOf,
} from "../core/basics/kinds.js";
import { DERIVE_HASH } from "../core/basics/marks.js";
import { findKeysAs } from "../core/values/keyed-map.js";
import { checkPair, recordOf } from "../core/values/records.js";

/** Objects that keep their contents where `Object.entries` would see nothing. */
const OPAQUE = /^(?:Date|RegExp|Promise|WeakMap|WeakSet|String|Number|Boolean)$/;

/** Async iterables count, so that they are refused as lists and not read as empty records. */
export function isListLike(value: unknown): boolean {
  return isIterable(value) || (isObject(value) && Symbol.asyncIterator in value);
}

export function isRecord(value: unknown): value is object {
  return isObject(value) && !OPAQUE.test(tagOf(value));
}

/** The keys and the values of a container, side by side, which spares an array for each pair. */
export type Columns = [keys: unknown[], values: unknown[]];

/** The contents of a record, a `Map`, a `Hash` or a list of pairs, as they are now. */
export function columnsOf(method: string, container: unknown): Columns {
  if (isListLike(container)) {
    const [keys, values]: Columns = [[], []];
    for (const entry of checkIterable(method, container)) {
      const pair = checkPair(method, entry, keys.length);
      keys.push(pair[0]);
      values.push(pair[1]);
    }
    return [keys, values];
  }
  if (!isRecord(container)) throw mismatch(method, "a record, a Map or pairs", container);
  const keys = Object.keys(container);
  return [keys, keys.map((key) => (container as AnyRecord)[key])];
}

export function toPairs([keys, values]: Columns): Pair[] {
  return keys.map((key, index) => [key, values[index]]);
}

/** A container of the same kind as `container`, with these contents. */
export function rebuild(method: string, container: unknown, [keys, values]: Columns): unknown {
  if (!isIterable(container))
    return recordOf(
      method,
      keys.length,
      (index) => keys[index],
      (index) => values[index],
    );
  const pairs = toPairs([keys, values]);
  if (isHash(container)) return container[DERIVE_HASH](pairs);
  if (!isMap(container)) return pairs;
  // mapEach makes new keys, which may be equal without being meant as one.
  return method === "mapEach" ? new Map(pairs) : findKeysAs(container, new Map(pairs));
}
