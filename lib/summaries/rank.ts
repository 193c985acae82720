import type { Aggregate } from "../core/aggregates/aggregate.js";
import { Scale } from "../core/aggregates/scale.js";
import type { Ordering } from "../core/arguments/comparison.js";
import { allocateArray } from "../core/basics/allocate.js";
import { sortRows } from "../core/sort/fast/sort-rows.js";
import { compareKeys, type SortKey } from "../core/values/order.js";

/** Each value's rank from 1. After a tie, a dense rank goes on with no gap. */
export function ranks(method: string, order: Ordering, isDense: boolean): Aggregate {
  const { mode, nocase, extractor } = order.given;
  const scale = new Scale(method, mode || nocase || extractor ? order : undefined);
  const keys: SortKey[] = [];
  return {
    add: (value, at) => keys.push(scale.keyOf(value, at)),
    result() {
      const results = allocateArray<number>(keys.length);
      const rows = sortRows([{ keys, order }]);
      for (let place = 0, rank = 0; keys[rows[place]] !== undefined; place++) {
        const isTie = place > 0 && compareKeys(keys[rows[place - 1]], keys[rows[place]], order) === 0;
        if (!isTie) rank = (isDense ? rank : place) + 1;
        results[rows[place]] = rank;
      }
      return results;
    },
  };
}
