// Compares two versions of a list, row by row.
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { RowComparer } from "../core/rows/changed-fields.js";
import { duplicateKeyError, NO_KEY, RowIndex } from "../core/rows/row-index.js";
import { toRowKey } from "../core/rows/row-key.js";
import { LIST_NAMES, readTwoLists } from "../core/rows/two-lists.js";
import type { Changes, ChangesOptions } from "../core/types/changes.js";
import type { Items } from "../core/types/items.js";
import type { Source } from "../core/types/joins.js";
import type { AnyRowKey, SharedRowKey } from "../core/types/row-keys.js";

/** In place of the index of a row, where there is no such row. */
const NO_ROW = -1;

function duplicateError(list: string, key: unknown, indexes: [number, number]): TypeError {
  const hint = "Use a key that tells the rows apart, such as a list of several fields.";
  return duplicateKeyError("changesBy", { key, indexes, list }, hint);
}

/** The indexes of the rows of one list, by key. Each key may occur only once. */
class UniqueKeys {
  readonly #list: string;
  readonly #index = new RowIndex<number>();

  constructor(list: string) {
    this.#list = list;
  }

  /** Records the key of the row at an index. A row with no key is left out. */
  add(key: unknown, at: number): void {
    const keyId = this.#index.add(key, at);
    if (keyId === NO_KEY) return;
    const firstAt = this.#index.firstRowOf(keyId);
    if (firstAt !== at) throw duplicateError(this.#list, key, [firstAt, at]);
  }

  /** Returns the index of the row that has a key, or `NO_ROW`. */
  indexOf(key: unknown): number {
    const keyId = this.#index.find(key);
    return keyId === NO_KEY ? NO_ROW : this.#index.firstRowOf(keyId);
  }
}

/**
 * Compares these rows with a later version of the list, and returns the rows that were added, removed, changed and
 * left unchanged. Rows are paired by key. A row whose key is missing or blank counts as added or removed.
 *
 * Arrays and plain objects are compared deeply. Dates, decimals, ids and bytes are compared by what they stand for,
 * and a Mongoose or Sequelize model by its `toJSON()`. Any other object, such as a `Map`, agrees only with itself.
 * `null`, `undefined`, `NaN` and an absent field all agree with each other.
 *
 * @param after - The later list: an iterable, or a function that returns one.
 * @param key - A field name, a path, a list of those, or a function. It is read from the rows of both lists.
 * @param options - Either `fields`, the only fields to compare, or `ignore`, the fields not to compare. Each is an
 *   array of field names, which cannot be paths.
 * @returns Four arrays. `removed` has rows of this list, in their order. The others are in the order of `after`.
 *   `changed` holds both versions of each row, with the names of the fields that differ.
 * @throws TypeError if a key occurs twice in one list, or if a row is not an object.
 * @throws RangeError if values are nested more than 500 levels deep, as values that contain themselves are.
 * @see {@link mergeBy} to update one list from another.
 * @example
 * const before = [{ id: 1, price: 5 }, { id: 2, price: 7 }];
 * const after = [{ id: 2, price: 8 }, { id: 3, price: 1 }];
 * const { added, removed, changed, unchanged } = changesBy(before, after, "id");
 * added; // => [{ id: 3, price: 1 }]
 * removed; // => [{ id: 1, price: 5 }]
 * changed; // => [{ before: { id: 2, price: 7 }, after: { id: 2, price: 8 }, fields: ["price"] }]
 * unchanged; // => []
 */
export function changesBy<T extends object, U extends object, const K extends AnyRowKey<T | U>>(
  items: Items<T>,
  after: Source<U>,
  key: SharedRowKey<T, U, K>,
  options?: NoInfer<ChangesOptions<T, U>>,
): Changes<T, U>;
export function changesBy(
  items: Items<unknown>,
  after: unknown,
  key: unknown,
  options?: unknown,
  extra?: unknown,
): unknown {
  const keyOf = toRowKey("changesBy", key);
  const comparer = new RowComparer("changesBy", options);
  if (extra !== undefined) throw extraArgumentError("changesBy", extra, 3);
  const [oldRows, newRows] = readTwoLists("changesBy", items, after);

  const oldKeys = new UniqueKeys(LIST_NAMES.first);
  oldRows.forEach((row, at) => {
    comparer.refusePaths(row, at);
    oldKeys.add(keyOf(row, at), at);
  });

  const added: object[] = [];
  const changed: object[] = [];
  const unchanged: object[] = [];
  const addedKeys = new UniqueKeys(LIST_NAMES.second);
  // For each old row, the index of the new row that has its key.
  const partners = new Int32Array(oldRows.length).fill(NO_ROW);
  newRows.forEach((row, at) => {
    comparer.refusePaths(row, at);
    const rowKey = keyOf(row, at);
    const oldAt = oldKeys.indexOf(rowKey);
    if (oldAt === NO_ROW) {
      addedKeys.add(rowKey, at);
      added.push(row);
      return;
    }
    if (partners[oldAt] !== NO_ROW) throw duplicateError(LIST_NAMES.second, rowKey, [partners[oldAt], at]);
    partners[oldAt] = at;

    const fields = comparer.changedFields(oldRows[oldAt], row, rowKey);
    if (fields === undefined) unchanged.push(row);
    else changed.push({ before: oldRows[oldAt], after: row, fields });
  });

  const removed = Array.from(oldRows).filter((_, at) => partners[at] === NO_ROW);
  return { added, removed, changed, unchanged };
}
