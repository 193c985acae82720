// Building records whose keys come from data.
import { mismatch, type Place } from "../basics/errors.js";
import { type AnyRecord, isArray, isPropertyKey, type Pair } from "../basics/kinds.js";
import { textOf } from "./text.js";

/** The key under which a value is filed in a record. */
export function toKey(method: string, value: unknown, at?: Place): PropertyKey {
  if (isPropertyKey(value)) return value;
  const text = isArray(value) ? undefined : textOf(value);
  if (text !== undefined) return text;
  throw mismatch(method, "a value that can be written as text", value, {
    at,
    hint: "For other keys, use groupByMap.",
  });
}

/** A record under construction. It inherits nothing, so `__proto__` and `constructor` are ordinary keys. */
export function openRecord<V = unknown>(): Record<PropertyKey, V> {
  return Object.create(null) as Record<PropertyKey, V>;
}

/** Turns a record from `openRecord` into an ordinary plain object. */
export function closeRecord<R extends object>(record: R): R {
  return Object.setPrototypeOf(record, Object.prototype) as R;
}

export function recordFrom(method: string, pairs: readonly Pair[]): AnyRecord {
  const record = openRecord();
  pairs.forEach(([key, value], index) => (record[toKey(method, key, index)] = value));
  return closeRecord(record);
}

export function checkPair(method: string, pair: unknown, at?: Place): Pair {
  if (isArray(pair) && pair.length === 2) return pair as Pair;
  throw mismatch(method, "a [key, value] pair", pair, { at });
}

/** The pairs in `[k, v, k, v]` or in `[[k, v], …]`. The first member tells which it is. */
export function pairsIn(method: string, items: readonly unknown[]): Pair[] {
  if (isArray(items[0])) return Array.from(items, (pair, index) => checkPair(method, pair, index));
  if (items.length % 2 === 1) throw mismatch(method, "an even number of keys and values", items);
  return Array.from({ length: items.length / 2 }, (_, pair) => [items[2 * pair], items[2 * pair + 1]]);
}
