// Updates the rows of one list from the rows of another that have the same key (an upsert).
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { copyRow, fieldsOf, putField } from "../core/rows/copy.js";
import { NO_KEY, RowIndex } from "../core/rows/row-index.js";
import { toRowKey } from "../core/rows/row-key.js";
import { readTwoLists } from "../core/rows/two-lists.js";
import type { Items } from "../core/types/items.js";
import type { Source } from "../core/types/joins.js";
import type {
  AfterSameShape,
  FittingUpdate,
  Merged,
  MergeHint,
  MergeHintParam,
  RequireSameShape,
} from "../core/types/merges.js";
import type { AnyRowKey, SharedRowKey } from "../core/types/row-keys.js";

const MERGE_HINTS: readonly unknown[] = ["outer", "left", "inner"] satisfies MergeHint[];

const TWO_KEYS_ADVICE =
  "mergeBy reads one key from both lists. To look rows up by a key that has another name in the other list, " +
  "use attachOne(name, other, key, otherKey).";

/** Returns advice for a call of three arguments whose second is not a hint. */
function adviceForHint(second: unknown, third: unknown): string | undefined {
  if (MERGE_HINTS.includes(third)) return "The hint comes before the key: mergeBy(other, hint, key).";
  return second === "right" ? undefined : TWO_KEYS_ADVICE;
}

/** The arguments of `mergeBy`, checked. */
interface Merge {
  readonly other: unknown;
  readonly hint: MergeHint;
  readonly keyOf: Getter;
}

/** Reads `(other, hint?, key)`. Only their number tells whether there is a hint, because a key can be named "left". */
function toMerge(args: readonly unknown[]): Merge {
  if (args.length !== 2 && args.length !== 3) {
    const count = args.length === 1 ? "1 argument" : `${args.length} arguments`;
    const message = `mergeBy: expected (other, hint?, key), got ${count}.`;
    throw new TypeError(args.length > 3 ? `${message}\n${TWO_KEYS_ADVICE}` : message);
  }
  const [other, hint = "outer"] = args.slice(0, -1);
  if (!MERGE_HINTS.includes(hint)) {
    const advice = adviceForHint(hint, args.at(-1));
    throw mismatch("mergeBy", `one of the hints ${MERGE_HINTS.join(", ")}`, hint, { hint: advice });
  }
  return { other, hint: hint as MergeHint, keyOf: toRowKey("mergeBy", args.at(-1)) };
}

/** Sets the fields of `copy` from `fields`, apart from those that are `undefined`. It returns `copy`. */
function layOver(copy: AnyRecord, fields: object): AnyRecord {
  for (const name of ownKeysOf(fields)) {
    const value = (fields as AnyRecord)[name];
    if (value !== undefined) putField(copy, name, value);
  }
  return copy;
}

function layAllOver(copy: AnyRecord, rows: readonly object[]): AnyRecord {
  for (const row of rows) layOver(copy, fieldsOf(row, "mergeBy"));
  return copy;
}

/** The rows of `other`, by key. */
class Updates {
  readonly #rows: readonly object[];
  readonly #index = new RowIndex<object>();
  /** The id of each row's key. */
  readonly #keyIds: number[];
  /** The ids of the keys that several rows have. */
  readonly #sharedKeyIds = new Set<number>();
  /**
   * For each key id, the fields of all its rows together, once a row has matched that key. Combining them once
   * keeps the time linear when many rows on both sides have one key.
   */
  readonly #patches: (object | undefined)[] = [];

  constructor(rows: readonly object[], keyOf: Getter) {
    this.#rows = rows;
    this.#keyIds = Array.from(rows, (row, at) => this.#add(keyOf(row, at), row));
  }

  #add(key: unknown, row: object): number {
    const keyId = this.#index.add(key, row);
    if (keyId === this.#patches.length) this.#patches.push(undefined);
    else if (keyId !== NO_KEY) this.#sharedKeyIds.add(keyId);
    return keyId;
  }

  /** Returns the fields to lay over a row with this key, or `undefined` if no update has the key. */
  match(key: unknown): object | undefined {
    const keyId = this.#index.find(key);
    if (keyId === NO_KEY) return undefined;
    this.#patches[keyId] ??= this.#sharedKeyIds.has(keyId)
      ? layAllOver({}, this.#index.rowsOf(keyId))
      : fieldsOf(this.#index.firstRowOf(keyId), "mergeBy");
    return this.#patches[keyId];
  }

  /** Yields the rows that nothing has matched. Rows that share a key become one, in the place of the first. */
  *unmatched(): Iterable<object> {
    // Ids are given out in order, so a key's first row is the one at which its id is the next new id.
    let nextNewId = 0;
    for (let at = 0; at < this.#keyIds.length; at++) {
      const keyId = this.#keyIds[at];
      if (keyId === NO_KEY) yield this.#rows[at];
      if (keyId !== nextNewId) continue;
      nextNewId++;
      if (this.#patches[keyId] === undefined) yield this.#asOneRow(keyId);
    }
  }

  #asOneRow(keyId: number): object {
    const first = this.#index.firstRowOf(keyId);
    if (!this.#sharedKeyIds.has(keyId)) return first;
    return layAllOver(copyRow(first, "mergeBy"), this.#index.rowsOf(keyId).slice(1));
  }
}

/**
 * Updates these rows from the rows of another list that have the same key, and adds the other list's new rows
 * (an upsert).
 *
 * A row that has a match is replaced by a plain copy, with the fields of the match laid over its own. A field that
 * is `undefined` in the match is skipped, but `null` and an empty string overwrite. Several matches are applied in
 * turn, so rows never multiply. A row that matches nothing is not copied. A missing or blank key matches nothing.
 *
 * @param other - The updates: an iterable, or a function that returns one.
 * @param hint - Optional: which rows stay although they match nothing. `"outer"` (the default) keeps those of both
 *   lists, `"left"` keeps only those of this list, and `"inner"` keeps none.
 * @param key - A field name, a path, a list of those, or a function. It is read from the rows of both lists.
 * @returns A new array in the order of these rows. New rows come last, and new rows that share a key become one.
 * @throws TypeError if a row is not an object, or if the call has two keys.
 * @see {@link attachOne} to put the matching row in a field, or to match keys that have different names.
 * @see {@link changesBy} to find out what differs between two lists.
 * @example
 * const stock = [{ sku: "a", name: "Nut", count: 1 }, { sku: "b", name: "Bolt", count: 2 }];
 * const updates = [{ sku: "b", count: 5 }, { sku: "c", count: 9 }];
 * mergeBy(stock, updates, "sku"); // => [{ sku: "a", name: "Nut", count: 1 }, { sku: "b", name: "Bolt", count: 5 }, { sku: "c", count: 9 }]
 * mergeBy(stock, updates, "inner", "sku"); // => [{ sku: "b", name: "Bolt", count: 5 }]
 */
export function mergeBy<T extends object, U extends T, const K extends AnyRowKey<T | U>>(
  items: Items<T>,
  other: Source<U> & NoInfer<RequireSameShape<T, U>>,
  key: SharedRowKey<T, U, K>,
): T[];
export function mergeBy<
  T extends object,
  H extends MergeHint,
  U extends FittingUpdate<T, U, H>,
  const K extends AnyRowKey<T | U>,
>(
  items: Items<T>,
  other: Source<U> & NoInfer<RequireSameShape<T, U>>,
  hint: H,
  key: SharedRowKey<T, U, K>,
): T[];
// These two overloads keep the compiler's errors short. See "Overloads that take `never`" in core/types/README.md.
export function mergeBy(items: never, other: never, hint: never, key?: never): never;
export function mergeBy(items: never, other: never, hint: never, key?: never): never;
export function mergeBy<T extends object, U extends object, const K extends AnyRowKey<T | U>>(
  items: Items<T>,
  other: Source<U> & NoInfer<AfterSameShape<T>>,
  key: SharedRowKey<T, U, K>,
): Merged<T, U>[];
export function mergeBy<
  T extends object,
  H extends "outer" | "left" | "inner",
  U extends object,
  const K extends AnyRowKey<T | U>,
>(
  items: Items<T>,
  other: Source<U> & NoInfer<AfterSameShape<T>>,
  hint: MergeHintParam<H>,
  key: SharedRowKey<T, U, K>,
): Merged<T, U, H>[];
export function mergeBy(items: Items<unknown>, ...args: unknown[]): unknown[] {
  const { other, hint, keyOf } = toMerge(args);
  const [rows, otherRows] = readTwoLists("mergeBy", items, other);
  const updates = new Updates(otherRows, keyOf);

  const merged: object[] = [];
  rows.forEach((row, at) => {
    const patch = updates.match(keyOf(row, at));
    if (patch !== undefined) merged.push(layOver(copyRow(row, "mergeBy"), patch));
    else if (hint !== "inner") merged.push(row);
  });
  if (hint === "outer") {
    for (const row of updates.unmatched()) merged.push(row);
  }
  return merged;
}
