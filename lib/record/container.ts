// Reads and rebuilds the containers that the record methods work on: records, Maps, Hashes and lists of pairs.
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
import { fieldsOf } from "../core/rows/copy.js";
import { findKeysAs } from "../core/values/keyed-map.js";
import { checkPair, recordOf } from "../core/values/records.js";

/** The tags of built-in objects whose contents `Object.entries` cannot see. They would pass for empty records. */
const OPAQUE_TAGS: readonly string[] = [
  "Date",
  "RegExp",
  "Promise",
  "WeakMap",
  "WeakSet",
  "String",
  "Number",
  "Boolean",
];

/**
 * Whether a value is to be read as a list, rather than as a record. An async iterable counts as a list, so
 * that it is refused with a helpful error and not read as an empty record.
 */
export function isListLike(value: unknown): boolean {
  return isIterable(value) || (isObject(value) && Symbol.asyncIterator in value);
}

/** Whether a value is an object whose properties can be read as entries. Rule out `isListLike` first. */
export function isRecord(value: unknown): value is object {
  return isObject(value) && !OPAQUE_TAGS.includes(tagOf(value));
}

/** The entries of a container as two parallel arrays, which saves allocating an array for each entry. */
export type Columns = [keys: unknown[], values: unknown[]];

function columnsOfPairs(method: string, pairs: Iterable<unknown>): Columns {
  const keys: unknown[] = [];
  const values: unknown[] = [];
  for (const entry of pairs) {
    const pair = checkPair(method, entry, keys.length);
    keys.push(pair[0]);
    values.push(pair[1]);
  }
  return [keys, values];
}

/**
 * Returns a snapshot of the entries of a record, a `Map`, a `Hash` or a list of pairs. A callback that
 * changes the container later does not affect the snapshot.
 *
 * @throws TypeError if `container` is none of those.
 */
export function columnsOf(method: string, container: unknown): Columns {
  if (isListLike(container)) return columnsOfPairs(method, checkIterable(method, container));
  if (!isRecord(container)) throw mismatch(method, "a record, a Map or pairs", container);
  const fields = fieldsOf(container, method) as AnyRecord;
  const keys = Object.keys(fields);
  return [keys, keys.map((key) => fields[key])];
}

/** Returns the entries as `[key, value]` pairs. */
export function toPairs([keys, values]: Columns): Pair[] {
  return keys.map((key, index) => [key, values[index]]);
}

/**
 * Returns a new container of the same kind as `original`, holding these entries.
 *
 * A new `Map` always compares its keys as a native `Map` does, even if `original` finds keys by equality. The keys
 * come from a callback, and two of them can be equal without being meant as one key.
 */
export function rebuildWithNewKeys(method: string, original: unknown, columns: Columns): unknown {
  if (!isIterable(original)) {
    const [keys, values] = columns;
    const keyAt = (index: number): unknown => keys[index];
    const valueAt = (index: number): unknown => values[index];
    return recordOf(method, keys.length, keyAt, valueAt);
  }
  const pairs = toPairs(columns);
  if (isHash(original)) return original[DERIVE_HASH](pairs);
  return isMap(original) ? new Map(pairs) : pairs;
}

/**
 * Returns a new container of the same kind as `original`, holding entries whose keys all come from
 * `original`. If that is a `Map` that finds keys by equality, as the result of `groupByMap` does, the new
 * `Map` does so too.
 */
export function rebuildWithSameKeys(method: string, original: unknown, columns: Columns): unknown {
  const rebuilt = rebuildWithNewKeys(method, original, columns);
  return rebuilt instanceof Map ? findKeysAs(original as object, rebuilt) : rebuilt;
}
