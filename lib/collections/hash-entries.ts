// What goes into a Hash: its keys, and the checks on its values.
import type { Caster } from "../core/arguments/cast.js";
import { mismatch, type Place } from "../core/basics/errors.js";
import { hasLossyText, toRecordKey, toRecordKeyMaker } from "../core/values/records.js";
import { columnsOf, toPairs } from "../record/container.js";

/** A value that can be written as text, which is how a `Hash` keeps its keys. */
export type HashKey = string | number | bigint | boolean | Date | null | undefined;

/** A record, a `Map`, a `Hash` or pairs. */
export type Entries<V> = (Iterable<readonly [HashKey, V]> & object) | Readonly<Record<string, V>>;

/** The type of each checked `Hash`, kept where no caller can reach it. */
export const casters = new WeakMap<object, Caster>();

export function toHashKey(method: string, value: unknown, at?: Place): string {
  const key = toRecordKey(method, value, at);
  if (typeof key === "symbol") throw mismatch(method, "a key that can be written as text", key, { at });
  return String(key);
}

/** The third member is the key as it was given, if its text may be another key's too. */
export type Entry = [key: string, value: unknown, owner?: unknown];

export function toHashEntries(method: string, entries: unknown): Entry[] {
  const keyOf = toRecordKeyMaker(method);
  return toPairs(columnsOf(method, entries)).map(([key, value], index) => {
    const text = toHashKey(method, keyOf(key, index), index);
    return hasLossyText(key) ? [text, value, key] : [text, value];
  });
}

/** The entries in the arguments `(key, value)` or `(entries)`. */
export function entriesInArguments(method: string, args: unknown[]): Entry[] {
  if (args.length === 2)
    return [[toHashKey(method, args[0]), args[1], hasLossyText(args[0]) ? args[0] : undefined]];
  if (args.length === 1) return toHashEntries(method, args[0]);
  throw new TypeError(`${method}: expected a key and a value, or entries, got ${args.length} arguments.`);
}

export function castEntries(method: string, entries: Entry[], cast?: Caster): Entry[] {
  return cast ? entries.map(([key, value, owner]) => [key, cast(method, value, key), owner]) : entries;
}
