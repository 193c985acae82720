// Reads the keys and entries that are given to a Hash, and coerces the values of a checked Hash.
import type { Caster } from "../core/arguments/cast.js";
import { mismatch, type Place } from "../core/basics/errors.js";
import { hasLossyText, toRecordKey, toRecordKeyMaker } from "../core/values/records.js";
import { columnsOf, toPairs } from "../record/container.js";

/** A value that can be a key of a `Hash`. The `Hash` converts it to a string. */
export type HashKey = string | number | bigint | boolean | Date | null | undefined;

/** A record, a `Map`, a `Hash` or an iterable of `[key, value]` pairs. */
export type Entries<V> = (Iterable<readonly [HashKey, V]> & object) | Readonly<Record<string, V>>;

/** An entry that is ready to be stored. */
export interface Entry {
  readonly key: string;
  readonly value: unknown;
  /**
   * The key as it was given, if a different key could have the same string. For example, the string of a Day.js
   * object leaves out the milliseconds. It is `undefined` for all other keys.
   */
  readonly lossyKey: unknown;
}

/** The function that coerces the values of each checked `Hash`. It is kept here, where no caller can reach it. */
export const hashCasters = new WeakMap<object, Caster>();

/** Converts a key to a string, as records do. Throws a `TypeError` for a symbol, or for a value with no string. */
export function toHashKey(method: string, value: unknown, at?: Place): string {
  const key = toRecordKey(method, value, at);
  if (typeof key === "symbol") throw mismatch(method, "a key that can be written as text", key, { at });
  return String(key);
}

function toEntry(key: string, value: unknown, givenKey: unknown): Entry {
  return { key, value, lossyKey: hasLossyText(givenKey) ? givenKey : undefined };
}

/**
 * Reads the entries of a record, a `Map`, a `Hash` or pairs.
 * Throws if two different keys get the same string because that string leaves something out (see `Entry.lossyKey`).
 */
export function toHashEntries(method: string, entries: unknown): Entry[] {
  const keyOf = toRecordKeyMaker(method);
  return toPairs(columnsOf(method, entries)).map(([givenKey, value], index) =>
    toEntry(toHashKey(method, keyOf(givenKey, index), index), value, givenKey),
  );
}

/** Reads the arguments of `set` and `maybeSet`, which are `(key, value)` or `(entries)`. */
export function entriesInArguments(method: string, args: unknown[]): Entry[] {
  if (args.length === 1) return toHashEntries(method, args[0]);
  if (args.length === 2) return [toEntry(toHashKey(method, args[0]), args[1], args[0])];
  throw new TypeError(`${method}: expected a key and a value, or entries, got ${args.length} arguments.`);
}

/** Returns the entries with their values coerced. Without `cast`, it returns them as they are. */
export function castEntries(method: string, entries: Entry[], cast?: Caster): Entry[] {
  if (!cast) return entries;
  return entries.map(({ key, value, lossyKey }) => ({ key, value: cast(method, value, key), lossyKey }));
}
