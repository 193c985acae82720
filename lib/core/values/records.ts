// Building records whose keys come from data.
import { mismatch, type Place } from "../basics/errors.js";
import { type AnyRecord, isArray, isDate, isObject, isPropertyKey, type Pair } from "../basics/kinds.js";
import { sameValue } from "./equality.js";
import { isBytes, meaningOf } from "./meaning.js";
import { textOf } from "./text.js";
import { Time } from "./time.js";

const WAY_OUT = "For other keys, use groupByMap.";

/** The key under which a value is filed in a record. */
export function toRecordKey(method: string, value: unknown, at?: Place): PropertyKey {
  if (isPropertyKey(value)) return value;
  const text = isArray(value) ? undefined : textOf(value);
  if (text !== undefined) return text;
  throw mismatch(method, "a value that can be written as text", value, { at, hint: WAY_OUT });
}

/** Whether its text may be another's too: Day.js drops its milliseconds, and a `Buffer` need not be UTF-8. */
export function hasLossyText(value: unknown): boolean {
  if (!isObject(value) || isDate(value)) return false;
  const meaning = meaningOf(value);
  return meaning instanceof Time || isBytes(meaning);
}

/** Refuses to file a value under the key that a different one has. `owner` is `undefined` if none has it. */
export function refuseSharedKey(method: string, owner: unknown, value: unknown, at?: Place): void {
  if (owner === undefined || sameValue(owner, value)) return;
  throw mismatch(method, "a key whose text tells it from the others", value, { at, hint: WAY_OUT });
}

export type RecordKeyMaker = (value: unknown, at?: Place) => PropertyKey;

/** `toKey` for the keys of one record. */
export function toRecordKeyMaker(method: string): RecordKeyMaker {
  let owners: Map<PropertyKey, unknown> | undefined;
  return (value, at) => {
    const key = toRecordKey(method, value, at);
    if (hasLossyText(value)) {
      refuseSharedKey(method, (owners ??= new Map()).get(key), value, at);
      // A reader may fill the same buffer again.
      owners.set(key, isBytes(value) ? new Uint8Array(value) : value);
    }
    return key;
  };
}

/** A record under construction. It inherits nothing, so `__proto__` and `constructor` are ordinary keys. */
export function openRecord<V = unknown>(): Record<PropertyKey, V> {
  return Object.create(null) as Record<PropertyKey, V>;
}

/** Turns a record from `openRecord` into an ordinary plain object. */
export function closeRecord<R extends object>(record: R): R {
  return Object.setPrototypeOf(record, Object.prototype) as R;
}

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

export function recordFrom(method: string, pairs: readonly Pair[]): AnyRecord {
  return recordOf(
    method,
    pairs.length,
    (index) => pairs[index][0],
    (index) => pairs[index][1],
  );
}

export function checkPair(method: string, pair: unknown, at?: Place): Pair {
  if (isArray(pair) && pair.length === 2) return pair as Pair;
  throw mismatch(method, "a [key, value] pair", pair, { at });
}

/** The pairs in `[k, v, k, v]` or in `[[k, v], …]`. The first member tells which it is. */
export function pairsIn(method: string, items: readonly unknown[]): Pair[] {
  if (isArray(items[0])) {
    for (let index = 0; index < items.length; index++) checkPair(method, items[index], index);
    return items as Pair[];
  }
  if (items.length % 2 === 1) throw mismatch(method, "an even number of keys and values", items);
  return Array.from({ length: items.length / 2 }, (_, pair) => [items[2 * pair], items[2 * pair + 1]]);
}
