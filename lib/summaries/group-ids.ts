// Telling which group a row is in. This is the plain version; fast/group-ids.ts is the tuned one.
import { KeyIndex } from "../core/values/equality.js";
import { isMissing } from "../core/values/meaning.js";

/**
 * Splits groups by one more key. Each grouping key has one of these.
 *
 * All rows start in group 0. The first key splits that group by its values, the second key splits each of the
 * resulting groups, and so on. At each step, the groups get the ids 0, 1, 2, … in first-seen order.
 */
export interface GroupIds {
  /** The id of the group of a row that the earlier keys put in the group `parent`, and that has this value. */
  idOf(parent: number, value: unknown): number;
}

/** Gives the same id to values that are the same key, and one id to all the missing values. */
export function idOfValue(index: KeyIndex, value: unknown): number {
  return index.add(isMissing(value) ? null : value);
}

/** Keeps the ids of the groups in a `Map`. */
export class PlainGroupIds implements GroupIds {
  readonly #values = new KeyIndex();
  readonly #ids = new Map<string, number>();

  idOf(parent: number, value: unknown): number {
    const pair = `${parent} ${idOfValue(this.#values, value)}`;
    const id = this.#ids.get(pair) ?? this.#ids.size;
    this.#ids.set(pair, id);
    return id;
  }
}
