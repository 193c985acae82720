// The operators that must read their whole source before they can give an item: sorting, reversing and grouping.
import { MapGroups } from "../../core/aggregates/groups.js";
import type { Getter } from "../../core/arguments/path.js";
import { TopItems } from "../../core/sort/fast/top.js";
import { sortItems } from "../../core/sort/sort.js";
import type { Criterion } from "../../core/sort/criteria.js";
import { ArrayCursor, DONE, Feed, type Open, type Sink } from "../cursor.js";
import { collect, mapResult } from "../reduce.js";

/**
 * Reads the whole source into a sink when the first item is requested, and then gives the members of the sink's result.
 *
 * @param createSink - Called once for each pass.
 */
export function buffer(open: Open, createSink: () => Sink<readonly unknown[]>): Open {
  return (pass) => {
    const feed = new Feed(open, pass, createSink());
    let results: ArrayCursor | undefined;

    function next(): unknown {
      if (pass.isWaiting) return DONE;
      const isComplete = feed.fill();
      if (!isComplete) return DONE;
      results ??= new ArrayCursor(feed.sink.result());
      return results.next();
    }
    return { next, close: () => feed.close() };
  };
}

/** Gives the items from last to first. */
export function reverse(open: Open): Open {
  return buffer(open, () => mapResult(collect(), (items) => items.reverse()));
}

/**
 * Gives the items in sorted order.
 *
 * @param limit - How many of the items will be read. If it is finite, memory stays in proportion to it, and the items
 * after the first `limit` may be left out.
 */
export function sort(open: Open, criteria: readonly Criterion[], limit: number): Open {
  if (limit < Infinity && criteria.length > 0) return buffer(open, () => new TopItems(criteria, limit));
  return buffer(open, () => mapResult(collect(), (items) => sortItems(items, criteria)));
}

/**
 * Gives `{ key, values }` for each distinct key, in the order in which the keys first appear.
 *
 * @param toQuery - Turns the items of a group into its `values`.
 */
export function groupBy(open: Open, getKey: Getter, toQuery: (items: unknown[]) => unknown): Open {
  return buffer(open, () => {
    const byKey = new MapGroups();
    return {
      add: (item, index) => byKey.add(getKey(item, index), item),
      result: () => Array.from(byKey.groups, ([key, items]) => ({ key, values: toQuery(items) })),
    };
  });
}
