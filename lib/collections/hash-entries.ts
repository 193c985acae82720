// What goes into a Hash: its keys, and the checks on its values.
import type { Caster } from "../core/arguments/cast.js";
import { mismatch, type Place } from "../core/basics/errors.js";
import { toKey } from "../core/values/records.js";
import { entriesOf } from "../record/container.js";

/** A value that can be written as text, which is how a `Hash` keeps its keys. */
export type HashKey = string | number | bigint | boolean | Date | null | undefined;

/** A record, a `Map`, a `Hash` or pairs. */
export type Entries<V> = (Iterable<readonly [HashKey, V]> & object) | Readonly<Record<string, V>>;

/** The type of each checked `Hash`, kept where no caller can reach it. */
export const casters = new WeakMap<object, Caster>();

export function toHashKey(method: string, value: unknown, at?: Place): string {
  const key = toKey(method, value, at);
  if (typeof key === "symbol") throw mismatch(method, "a key that can be written as text", key, { at });
  return String(key);
}

export function toHashEntries(method: string, entries: unknown): [string, unknown][] {
  return entriesOf(method, entries).map(([key, value], index) => [toHashKey(method, key, index), value]);
}

/** The entries in the arguments `(key, value)` or `(entries)`. */
export function entriesInArguments(method: string, args: unknown[]): [string, unknown][] {
  if (args.length === 2) return [[toHashKey(method, args[0]), args[1]]];
  if (args.length === 1) return toHashEntries(method, args[0]);
  throw new TypeError(`${method}: expected a key and a value, or entries, got ${args.length} arguments.`);
}

export function castEntries(
  method: string,
  entries: [string, unknown][],
  cast?: Caster,
): [string, unknown][] {
  return cast ? entries.map(([key, value]) => [key, cast(method, value, key)]) : entries;
}
