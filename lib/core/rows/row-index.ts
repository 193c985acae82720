// The one index of rows by key, under the joins, merges, comparisons and trees. Keys match if they are the "same key",
// which ../values/equality.ts defines. The caller says that a row has no key by passing `undefined`.
import { KeyIndex } from "../values/equality.js";
import { describeKey } from "./row-key.js";

/** The id of no key: of a row that has none, or of a key that is not in the index. */
export const NO_KEY = -1;

/** A hash table from keys to rows. Each distinct key has an id, counted from 0 in the order in which keys are added. */
export class RowIndex<Row = unknown> {
  readonly #keyIds = new KeyIndex();
  readonly #firstRows: Row[] = [];
  /** All the rows of each key. Most keys have one row, so an array is made only when it is needed. */
  readonly #allRows: (Row[] | undefined)[] = [];

  /** The number of distinct keys. */
  get keyCount(): number {
    return this.#firstRows.length;
  }

  /** Adds a row, and returns the id of its key. A row with no key is left out, and gives `NO_KEY`. */
  add(key: unknown, row: Row): number {
    if (key === undefined) return NO_KEY;
    const keyId = this.#keyIds.add(key);
    if (keyId < this.keyCount) this.rowsOf(keyId).push(row);
    else this.#addFirstRow(row);
    return keyId;
  }

  /** Adds a row only if it is the first of its key, so that the index does not hold the later rows. */
  addIfFirst(key: unknown, row: Row): void {
    if (key === undefined) return;
    if (this.#keyIds.add(key) === this.keyCount) this.#addFirstRow(row);
  }

  #addFirstRow(row: Row): void {
    this.#firstRows.push(row);
    this.#allRows.push(undefined);
  }

  /** Returns the id of a key, or `NO_KEY` if no row was added with it. */
  find(key: unknown): number {
    return key === undefined ? NO_KEY : this.#keyIds.find(key);
  }

  /** Returns the first row that was added with the key of this id. */
  firstRowOf(keyId: number): Row {
    return this.#firstRows[keyId];
  }

  /** Returns all the rows of the key with this id, in the order in which they were added. It is always the same array. */
  rowsOf(keyId: number): Row[] {
    this.#allRows[keyId] ??= [this.#firstRows[keyId]];
    return this.#allRows[keyId];
  }
}

/** Where a key that must be unique occurs twice. */
export interface Duplicate {
  readonly key: unknown;
  /** The indexes of the first two rows that have the key. */
  readonly indexes: readonly [number, number];
  /** Names the list, as in `"the second list"`, for a method that takes two. */
  readonly list?: string;
}

/** Returns the error for a key that occurs twice where each row must have a key of its own. */
export function duplicateKeyError(
  method: string,
  { key, indexes, list }: Duplicate,
  hint: string,
): TypeError {
  const place = `index ${indexes[0]} and index ${indexes[1]}${list ? ` of ${list}` : ""}`;
  return new TypeError(
    `${method}: expected each key to occur once, got ${describeKey(key)} at ${place}.\n${hint}`,
  );
}
