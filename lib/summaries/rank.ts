// The summaries `rank` and `denseRank`.
import type { Aggregate } from "../core/aggregates/aggregate.js";
import type { ComparedValues } from "../core/aggregates/compared-values.js";
import type { Ordering } from "../core/arguments/comparison.js";
import { allocateArray } from "../core/basics/allocate.js";
import { sortRows } from "../core/sort/fast/sort-rows.js";
import { compareKeys, type SortKey } from "../core/values/order.js";
import { createComparedValues } from "./options.js";

/** After a tie for first place, the ranks are 1, 1, 3 with `"gapAfterTie"`, and 1, 1, 2 with `"noGaps"`. */
export type Numbering = "gapAfterTie" | "noGaps";

/** Ranks values from 1. The result has a rank for each value, or `undefined` for a missing or blank one. */
export class Ranks implements Aggregate {
  readonly #order: Ordering;
  readonly #numbering: Numbering;
  readonly #values: ComparedValues;
  readonly #keys: SortKey[] = [];

  constructor(method: string, order: Ordering, numbering: Numbering) {
    this.#values = createComparedValues(method, order);
    this.#order = order;
    this.#numbering = numbering;
  }

  add(value: unknown, at: number): void {
    this.#keys.push(this.#values.keyOf(value, at));
  }

  result(): (number | undefined)[] {
    const keys = this.#keys;
    const order = this.#order;
    const ranks = allocateArray<number | undefined>(keys.length);
    const rows = sortRows([{ keys, order }]);
    let rank = 0;
    for (let place = 0; place < rows.length; place++) {
      const key = keys[rows[place]];
      // Missing keys sort last, and take no rank.
      if (key === undefined) break;
      const isTie = place > 0 && compareKeys(keys[rows[place - 1]], key, order) === 0;
      if (!isTie) rank = this.#numbering === "noGaps" ? rank + 1 : place + 1;
      ranks[rows[place]] = rank;
    }
    return ranks;
  }
}
