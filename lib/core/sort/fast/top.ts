// The first items of a sort, found without holding or sorting the rest.
import { Company, type SortKey } from "../../values/order.js";
import type { Criterion } from "../sort.js";
import { type Column, follows } from "./columns.js";
import { sortRows } from "./sort-rows.js";

export class TopItems {
  readonly #criteria: readonly Criterion[];
  readonly #limit: number;
  readonly #columns: (Column & { keys: SortKey[]; company: Company })[];
  #items: unknown[] = [];
  /** Whether the first `limit` rows are in order, so that the last of them is the one to beat. */
  #hasBar = false;

  constructor(criteria: readonly Criterion[], limit: number) {
    this.#criteria = criteria;
    this.#limit = limit;
    this.#columns = criteria.map(({ ordering }) => ({ keys: [], order: ordering, company: new Company() }));
  }

  add(item: unknown, index: number): void {
    const columns = this.#columns;
    const row = this.#items.length;
    for (let column = 0; column < columns.length; column++) {
      const { method, get, ordering } = this.#criteria[column];
      const { extract, keyOf } = ordering;
      const value = extract ? extract(get(item, index)) : get(item, index);
      const key = (columns[column].keys[row] = keyOf(value, index));
      columns[column].company.admit(method, key, value, index);
    }
    // The keys of a row that is not taken are written over by the next one's.
    if (this.#hasBar && !follows(columns, this.#limit - 1, row)) return;
    if (this.#items.push(item) > 2 * this.#limit + 8) this.#hasBar = this.result().length > 0;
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
