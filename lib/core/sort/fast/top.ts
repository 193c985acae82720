// The tuned version of `plainTop`: finds the first items of a sort (top-k selection) without holding all the items.
//
// It collects candidates until it has about twice as many as it needs. Then it sorts them and drops all beyond the
// limit. The last one that remains is the "cutoff": a later item is a candidate only if it sorts before that one.
import { isArray } from "../../basics/kinds.js";
import { ColumnKinds, type KeyOrder, type SortKey } from "../../values/order.js";
import { Time } from "../../values/time.js";
import type { Criterion } from "../criteria.js";
import { sortsAfter } from "./compare.js";
import { sortRows } from "./sort-rows.js";

/** How many candidates are held beyond twice the limit, so that a small limit does not cause constant sorting. */
export const SPARE_CANDIDATES = 8;

// Bit flags for the two kinds of key whose order can change while items arrive. A "numeric time" is a Day.js, Moment
// or Luxon value. It sorts among the numbers, unless the column also has a Date, in which case it sorts after them.
const NEITHER = 0;
const NUMBER = 1;
const NUMERIC_TIME = 2;
const BOTH = NUMBER | NUMERIC_TIME;

/** Returns the flags of a key. An array has the flags of all its members. */
function flagsOf(key: SortKey): number {
  if (typeof key === "number") return NUMBER;
  if (typeof key !== "object") return NEITHER;
  if (isArray(key)) return key.reduce((flags: number, member) => flags | flagsOf(member), NEITHER);
  if (key instanceof Time) return key.isNumeric ? NUMERIC_TIME : NEITHER;
  // What remains is an exact amount, such as a decimal.
  return NUMBER;
}

/** The keys of the candidates for one criterion, and what is known about all the keys seen so far. */
interface CandidateColumn {
  keys: SortKey[];
  readonly order: KeyOrder;
  readonly kinds: ColumnKinds;
  flags: number;
}

/**
 * Takes items one at a time, and returns the first `limit` of them in sorted order.
 * It reads all the keys of an item when the item is added, where a full sort reads one column after another.
 */
export class TopItems {
  readonly #criteria: readonly Criterion[];
  readonly #limit: number;
  readonly #columns: CandidateColumn[];
  #candidates: unknown[] = [];
  /** Whether the first `limit` candidates are sorted, so that the last of them is the cutoff. */
  #hasCutoff = false;
  /** False once a column has both numbers and numeric times. Their order is not known until the last item. */
  #canDrop = true;
  /**
   * If there is one criterion and the key of the cutoff is a number: that key times the direction. Otherwise NaN,
   * with which every comparison is false. Most items are rejected by one comparison with this number.
   */
  #cutoffNumber = NaN;

  /** There must be at least one criterion. */
  constructor(criteria: readonly Criterion[], limit: number) {
    this.#criteria = criteria;
    this.#limit = limit;
    this.#columns = criteria.map(({ ordering }) => ({
      keys: [],
      order: ordering,
      kinds: new ColumnKinds(),
      flags: NEITHER,
    }));
  }

  /** Adds the next item. `index` is its position in the source, for error messages. */
  add(item: unknown, index: number): void {
    const columns = this.#columns;
    // The keys go in the row after the last candidate. If the item is rejected, the next item overwrites them.
    const row = this.#candidates.length;
    for (let position = 0; position < columns.length; position++) {
      const { method, get, ordering } = this.#criteria[position];
      const { extract, keyOf } = ordering;
      const read = get(item, index);
      const value = extract ? extract(read) : read;
      const key = keyOf(value, index);
      if (typeof key === "number" && key * ordering.direction >= this.#cutoffNumber) return;

      const column = columns[position];
      column.keys[row] = key;
      column.kinds.admit(method, key, value, index);
      column.flags |= flagsOf(key);
      if (column.flags === BOTH) this.#stopDropping();
    }
    // An item that ties with the cutoff is rejected too, because the sort is stable.
    if (this.#hasCutoff && !sortsAfter(columns, this.#limit - 1, row)) return;

    this.#candidates.push(item);
    const isFull = this.#candidates.length > 2 * this.#limit + SPARE_CANDIDATES;
    if (isFull && this.#canDrop) {
      this.#keepFirstCandidates();
      this.#setCutoff();
    }
  }

  /** Returns the first `limit` items in sorted order, or all the items if there are fewer. */
  result(): unknown[] {
    this.#keepFirstCandidates();
    return this.#candidates;
  }

  /** Sorts the candidates and their keys, and drops all beyond the limit. */
  #keepFirstCandidates(): void {
    const count = this.#candidates.length;
    // This removes the keys that a rejected item may have left behind.
    for (const column of this.#columns) column.keys.length = count;
    const rows = sortRows(this.#columns);
    const length = Math.min(count, this.#limit);
    const firstOf = <T>(list: T[]): T[] => Array.from({ length }, (_, place) => list[rows[place]]);
    for (const column of this.#columns) column.keys = firstOf(column.keys);
    this.#candidates = firstOf(this.#candidates);
  }

  /** Makes the last candidate the cutoff. With a limit of 0 there is no such candidate. */
  #setCutoff(): void {
    this.#hasCutoff = this.#limit > 0;
    const { keys, order } = this.#columns[0];
    const key = keys.at(-1);
    this.#cutoffNumber = typeof key === "number" && this.#columns.length === 1 ? key * order.direction : NaN;
  }

  /** From now on, every item is held until the end. */
  #stopDropping(): void {
    this.#canDrop = false;
    this.#hasCutoff = false;
    this.#cutoffNumber = NaN;
  }
}
