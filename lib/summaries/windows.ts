// Summaries that have a result for each row. Each is an aggregate whose result lists those of its group's rows.
import type { Aggregate, Mergeable } from "../core/aggregates/aggregate.js";
import { allValues } from "../core/aggregates/kept.js";

/**
 * An aggregate over each row and the `size - 1` before it. Nothing is ever taken out of a state, which would
 * leave a trace: rows come in blocks of `size`, and a window is an end of the last block plus the start of this one.
 */
export function windowOf(start: () => Mergeable, size: number): Aggregate {
  const results: unknown[] = [];
  // It gives a running window its results, and any other the errors of the whole group.
  const whole = start();
  let ends: Mergeable[] = [];
  let block: Mergeable[] = [];
  let recent = start();

  const slide = (value: unknown, at: number): Mergeable => {
    const [own, window] = [start(), start()];
    own.add(value, at);
    recent.merge(own);
    if (block.push(own) < ends.length) window.merge(ends[block.length]);
    window.merge(recent);
    if (block.length === size) {
      for (let index = size - 1; index > 0; index--) block[index - 1].merge(block[index]);
      [ends, block, recent] = [block, [], start()];
    }
    return window;
  };
  return {
    add(value, at) {
      whole.add(value, at);
      results.push((size === Infinity ? whole : slide(value, at)).result());
    },
    result: () => results,
  };
}

/** The value so many rows on; or back, if `offset` is negative. */
export function shifted(offset: number): Aggregate {
  return allValues((values) => values.map((_, index) => values[index + offset]));
}
