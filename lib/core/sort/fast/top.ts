// The first items of a sort, found without holding or sorting the rest.
import { isArray } from "../../basics/kinds.js";
import { ColumnKinds, type SortKey } from "../../values/order.js";
import { Time } from "../../values/time.js";
import type { Criterion } from "../sort.js";
import { type Column, follows } from "./columns.js";
import { sortRows } from "./sort-rows.js";

const NUMBER = 1;
const NUMERIC_TIME = 2;

function kindsIn(key: SortKey): number {
  if (typeof key !== "object") return typeof key === "number" ? NUMBER : 0;
  if (isArray(key)) return key.reduce((kinds: number, member) => kinds | kindsIn(member), 0);
  return key instanceof Time ? (key.isNumeric ? NUMERIC_TIME : 0) : NUMBER;
}

export class TopItems {
  readonly #criteria: readonly Criterion[];
  readonly #limit: number;
  readonly #columns: (Column & { keys: SortKey[]; company: ColumnKinds; kinds: number })[];
  #items: unknown[] = [];
  /** Whether the first `limit` rows are in order, so that the last of them is the one to beat. */
  #hasBar = false;
  /** How Day.js and its like rank beside numbers depends on whether a Date is still to come. Then all must be kept. */
  #canDrop = true;
  /** With one criterion whose key to beat is a number: that, times the direction. Most rows get no further. */
  #numberBar = NaN;

  constructor(criteria: readonly Criterion[], limit: number) {
    this.#criteria = criteria;
    this.#limit = limit;
    this.#columns = criteria.map(({ ordering }) => ({
      keys: [],
      order: ordering,
      company: new ColumnKinds(),
      kinds: 0,
    }));
  }

  add(item: unknown, index: number): void {
    const columns = this.#columns;
    const row = this.#items.length;
    for (let column = 0; column < columns.length; column++) {
      const { method, get, ordering } = this.#criteria[column];
      const { extract, keyOf } = ordering;
      const value = extract ? extract(get(item, index)) : get(item, index);
      const key = keyOf(value, index);
      if (typeof key === "number" && key * ordering.direction >= this.#numberBar) return;
      columns[column].keys[row] = key;
      columns[column].company.admit(method, key, value, index);
      if ((columns[column].kinds |= kindsIn(key)) === (NUMBER | NUMERIC_TIME)) {
        this.#canDrop = this.#hasBar = false;
        this.#numberBar = NaN;
      }
    }
    // The keys of a row that is not taken are written over by the next one's.
    if (this.#hasBar && !follows(columns, this.#limit - 1, row)) return;
    if (this.#items.push(item) > 2 * this.#limit + 8 && this.#canDrop) this.#raiseBar();
  }

  #raiseBar(): void {
    this.#hasBar = this.result().length > 0;
    const [{ keys, order }, second] = this.#columns;
    const bar = keys.at(-1);
    this.#numberBar = typeof bar === "number" && !second ? bar * order.direction : NaN;
  }

  /** Sorts what is held, and drops all beyond the limit. */
  result(): unknown[] {
    const count = this.#items.length;
    for (const column of this.#columns) column.keys.length = count;
    const rows = sortRows(this.#columns);
    const best = <T>(list: T[]): T[] =>
      Array.from({ length: Math.min(count, this.#limit) }, (_, place) => list[rows[place]]);
    for (const column of this.#columns) column.keys = best(column.keys);
    return (this.#items = best(this.#items));
  }
}
