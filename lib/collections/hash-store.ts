// The storage of a Hash: a Map of its entries, and the rules for changing that Map.
import type { Caster } from "../core/arguments/cast.js";
import { refuseSharedKey } from "../core/values/records.js";
import { castEntries, type Entry } from "./hash-entries.js";

/** Holds the entries of one `Hash`. A write either stores all of its entries, or throws and stores none. */
export class HashStore<V> {
  readonly #entries = new Map<string, V>();
  /** The `lossyKey` of each stored entry that has one, by its string. Most hashes never need this Map. */
  #lossyKeys: Map<string, unknown> | undefined;

  /** The entries, in the order they were added. */
  get entries(): ReadonlyMap<string, V> {
    return this.#entries;
  }

  /**
   * Stores entries, and replaces the value of a key that is there already.
   *
   * @param cast - Coerces each value, if the hash is checked.
   */
  set(method: string, entries: Entry[], cast?: Caster): void {
    this.#refuseKeyCollisions(method, entries);
    for (const { key, value, lossyKey } of castEntries(method, entries, cast)) {
      this.#entries.set(key, value as V);
      if (lossyKey === undefined) continue;
      this.#lossyKeys ??= new Map();
      this.#lossyKeys.set(key, lossyKey);
    }
  }

  /** Stores the first entry of each key that is not there yet. The other values are not coerced. */
  setAbsent(method: string, entries: Entry[], cast?: Caster): void {
    this.#refuseKeyCollisions(method, entries);
    const absent = new Map<string, Entry>();
    for (const entry of entries) {
      if (!this.#entries.has(entry.key) && !absent.has(entry.key)) absent.set(entry.key, entry);
    }
    this.set(method, [...absent.values()], cast);
  }

  /** Replaces all the entries by these pairs, without any check. */
  replaceAll(pairs: Iterable<readonly [string, V]>): void {
    this.#entries.clear();
    for (const [key, value] of pairs) this.#entries.set(key, value);
  }

  /** Removes one entry, if it is there. */
  delete(key: string): void {
    this.#entries.delete(key);
    this.#lossyKeys?.delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    this.#entries.clear();
    this.#lossyKeys = undefined;
  }

  /** Throws if an entry's key has the same string as a stored key, although the two are different values. */
  #refuseKeyCollisions(method: string, entries: Entry[]): void {
    for (const { key, lossyKey } of entries) {
      if (lossyKey !== undefined) refuseSharedKey(method, this.#lossyKeys?.get(key), lossyKey, key);
    }
  }
}
