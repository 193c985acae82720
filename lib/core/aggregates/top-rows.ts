// The rows with the highest or the lowest values (top-k selection).
//
// The state collects candidates until it has about twice as many as it needs. Then it sorts them, and drops the
// surplus. So it holds rows in proportion to the limit, and takes O(rows × log limit) time.
//
// `TopItems` in sort/fast/top.ts does the same for one long sort by several keys. It costs too much to set up for each
// of a million small groups, and it keeps the rows that have no value.
import type { Pair } from "../basics/kinds.js";
import { compareKeys, type KeyOrder, type SortKey } from "../values/order.js";
import type { Aggregate } from "./aggregate.js";
import type { ComparedValues } from "./compared-values.js";

/** How many candidates are held beyond twice the limit, so that a small limit does not cause constant sorting. */
const SPARE_CANDIDATES = 4;

interface Candidate {
  readonly key: SortKey;
  readonly row: unknown;
}

/** It is given pairs of a value and its row. Its result is the first `limit` rows in the order of their values. */
export class TopRows implements Aggregate {
  readonly #values: ComparedValues;
  readonly #order: KeyOrder;
  readonly #limit: number;
  readonly #candidates: Candidate[] = [];
  /** The key of the last row that was kept when rows were last dropped. A later row must sort before it. */
  #cutoff: SortKey;

  constructor(values: ComparedValues, order: KeyOrder, limit: number) {
    this.#values = values;
    this.#order = order;
    this.#limit = limit;
  }

  add(pair: unknown, at: number): void {
    const [value, row] = pair as Pair;
    const key = this.#values.keyOf(value, at);
    if (key === undefined) return;
    // A row that ties with the cutoff is rejected too, because the earlier row comes first.
    if (this.#cutoff !== undefined && compareKeys(key, this.#cutoff, this.#order) >= 0) return;

    this.#candidates.push({ key, row });
    if (this.#candidates.length > 2 * this.#limit + SPARE_CANDIDATES) this.#sortAndDrop();
  }

  result(): unknown[] {
    this.#sortAndDrop();
    return this.#candidates.map(({ row }) => row);
  }

  /** The sort is stable, so rows that tie stay in the order in which they came. */
  #sortAndDrop(): void {
    const candidates = this.#candidates;
    candidates.sort((a, b) => compareKeys(a.key, b.key, this.#order));
    if (candidates.length <= this.#limit) return;
    candidates.length = this.#limit;
    this.#cutoff = candidates.at(-1)?.key;
  }
}
