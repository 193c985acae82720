// The work behind the methods of Hash that sort, group or compare its keys. Everything here returns plain data.
import { valuesInEveryList, valuesNotInEveryList } from "../array/sets.js";
import { isFunction } from "../core/basics/kinds.js";
import { sortItems } from "../core/sort/sort.js";
import { toCriterion } from "../core/sort/criteria.js";
import { toRecordKeyMaker } from "../core/values/records.js";
import { toHashEntries, toHashKey } from "./hash-entries.js";

/** The accessor that reads the key of a `[key, value]` pair. */
const KEY_OF_PAIR = 0;

/**
 * Sorts pairs by key, for `kvSort`. It may reorder the array that it is given.
 *
 * @param by - A function of two parameters is a comparator of keys. Anything else is read as a comparison.
 */
export function sortPairsByKey<V>(pairs: [string, V][], by: unknown): [string, V][] {
  if (isFunction(by) && by.length === 2) return pairs.sort(([a], [b]) => by(a, b) as number);
  return sortItems(pairs, [toCriterion("kvSort", KEY_OF_PAIR, by)]);
}

/** Groups the keys by the string of their value, for `inverted`. */
export function groupKeysByValue(entries: ReadonlyMap<string, unknown>): Map<string, string[]> {
  const toKey = toRecordKeyMaker("inverted");
  const keysByValue = new Map<string, string[]>();
  for (const [key, value] of entries) {
    const valueText = toHashKey("inverted", toKey(value, key), key);
    const keys = keysByValue.get(valueText);
    if (keys) keys.push(key);
    else keysByValue.set(valueText, [key]);
  }
  return keysByValue;
}

/** Returns an array of keys for each source. A source is a record, a `Map`, a `Hash` or an iterable of pairs. */
function keyListsOf(method: string, sources: unknown[]): string[][] {
  return sources.map((source) => toHashEntries(method, source).map(({ key }) => key));
}

/** Returns the keys that a hash's entries and all the others have, for `intersection`. */
export function keysInAll(entries: ReadonlyMap<string, unknown>, others: unknown[]): string[] {
  const keyLists = [entries.keys(), ...keyListsOf("intersection", others)];
  return valuesInEveryList("intersection", keyLists) as string[];
}

/** Returns the keys that a hash's entries or one of the others has, but not all of them, for `diff`. */
export function keysNotInAll(entries: ReadonlyMap<string, unknown>, others: unknown[]): string[] {
  const keyLists = [entries.keys(), ...keyListsOf("diff", others)];
  return valuesNotInEveryList("diff", keyLists) as string[];
}
