// Building records (plain objects) whose keys come from the user's data. Two things can go wrong, and are
// prevented here: a key such as `__proto__` could reach the prototype, and two different values could share a key.
import { mismatch, type Place } from "../basics/errors.js";
import {
  type AnyRecord,
  isArray,
  isDate,
  isObject,
  isPropertyKey,
  isUint8Array,
  type Pair,
} from "../basics/kinds.js";
import { isBsonBinary } from "./bson.js";
import { sameValue } from "./equality.js";
import { type Meaning, meaningOf } from "./meaning.js";
import { textOf } from "./text.js";
import { Time } from "./time.js";
import { tokenOf } from "./token.js";

const USE_A_MAP_HINT = "For other keys, use groupByMap.";

/**
 * Converts a value to a property key. Strings, numbers and symbols are returned as they are.
 *
 * @throws A `TypeError` for an array, and for an object that has no text.
 */
export function toRecordKey(method: string, value: unknown, at?: Place): PropertyKey {
  if (isPropertyKey(value)) return value;
  const text = isArray(value) ? undefined : textOf(value);
  if (text !== undefined) return text;
  throw mismatch(method, "a value that can be written as text", value, { at, hint: USE_A_MAP_HINT });
}

/**
 * Whether a different value of the same kind could have the same text as this one. For example, Day.js prints no
 * milliseconds, and a `Buffer` prints every byte that is not valid UTF-8 as the same character.
 * Every time other than a `Date` is assumed to have such text, whichever package it comes from.
 */
export function hasLossyText(value: unknown): boolean {
  if (!isObject(value) || isDate(value)) return false;
  const meaning = meaningOf(value);
  return meaning instanceof Time || isUint8Array(meaning) || (meaning !== undefined && isBsonBinary(value));
}

function sharedKeyError(method: string, value: unknown, at?: Place): TypeError {
  return mismatch(method, "a key whose text tells it from the others", value, { at, hint: USE_A_MAP_HINT });
}

/**
 * Throws a `TypeError` if `value` would take a record key that belongs to a different value.
 *
 * @param owner - The value that already has the key, or `undefined` if the key is free.
 */
export function refuseSharedKey(method: string, owner: unknown, value: unknown, at?: Place): void {
  if (owner !== undefined && !sameValue(owner, value)) throw sharedKeyError(method, value, at);
}

/** Converts values to the keys of one record. `at` is for error messages. */
export type RecordKeyMaker = (value: unknown, at?: Place) => PropertyKey;

/**
 * Returns a function that works like {@link toRecordKey}, and also throws if two different values with lossy text
 * get the same key. It remembers those values, so each record needs a function of its own.
 */
export function toRecordKeyMaker(method: string): RecordKeyMaker {
  // It keeps tokens and not the values, because the source of the rows may reuse one buffer for all of them.
  let ownerTokens: Map<PropertyKey, unknown> | undefined;
  return (value, at) => {
    const key = toRecordKey(method, value, at);
    if (hasLossyText(value)) {
      const token = tokenOf(meaningOf(value as AnyRecord) as Exclude<Meaning, number>);
      ownerTokens ??= new Map();
      if (!ownerTokens.has(key)) ownerTokens.set(key, token);
      else if (!sameValue(ownerTokens.get(key), token)) throw sharedKeyError(method, value, at);
    }
    return key;
  };
}

/** Returns an empty record to fill. It has no prototype, so `__proto__` and `constructor` are ordinary keys. */
export function openRecord<V = unknown>(): Record<PropertyKey, V> {
  return Object.create(null) as Record<PropertyKey, V>;
}

/** Finishes a record from {@link openRecord} by giving it `Object.prototype`, and returns it. */
export function closeRecord<R extends object>(record: R): R {
  return Object.setPrototypeOf(record, Object.prototype) as R;
}

/**
 * Builds a record of `count` entries. If a key occurs twice, the later value wins.
 *
 * @param keyAt - Returns the key of the entry at an index. It may be any value that {@link toRecordKey} accepts.
 * @param valueAt - Returns the value of the entry at an index.
 */
export function recordOf(
  method: string,
  count: number,
  keyAt: (index: number) => unknown,
  valueAt: (index: number) => unknown,
): AnyRecord {
  const record = openRecord();
  const keyOf = toRecordKeyMaker(method);
  for (let index = 0; index < count; index++) {
    const key = keyAt(index);
    record[typeof key === "string" ? key : keyOf(key, index)] = valueAt(index);
  }
  return closeRecord(record);
}

/** Builds a record from `[key, value]` pairs, as {@link recordOf} does. */
export function recordFrom(method: string, pairs: readonly Pair[]): AnyRecord {
  return recordOf(
    method,
    pairs.length,
    (index) => pairs[index][0],
    (index) => pairs[index][1],
  );
}

/** Returns `pair` if it is an array of two members, and otherwise throws a `TypeError`. */
export function checkPair(method: string, pair: unknown, at?: Place): Pair {
  if (isArray(pair) && pair.length === 2) return pair as Pair;
  throw mismatch(method, "a [key, value] pair", pair, { at });
}

/**
 * Returns the pairs in a list. If the first item is an array, the list is read as `[[key, value], …]`.
 * Otherwise it is read as `[key, value, key, value, …]`.
 *
 * @throws A `TypeError` if an item is not a pair, or if the last key has no value.
 */
export function pairsIn(method: string, items: readonly unknown[]): Pair[] {
  if (isArray(items[0])) {
    for (let index = 0; index < items.length; index++) checkPair(method, items[index], index);
    return items as Pair[];
  }
  if (items.length % 2 === 1) throw mismatch(method, "an even number of keys and values", items);
  return Array.from({ length: items.length / 2 }, (_, index) => [items[2 * index], items[2 * index + 1]]);
}
