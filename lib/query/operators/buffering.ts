// Operators that need all their input before they give an item.
import { MapGroups } from "../../core/aggregates/groups.js";
import type { Getter } from "../../core/arguments/path.js";
import { TopItems } from "../../core/sort/fast/top.js";
import { type Criterion, sortItems } from "../../core/sort/sort.js";
import type { Plan } from "../../summaries/plan.js";
import { RowSummarizer } from "../../summaries/summarizer.js";
import { ArrayCursor, DONE, Feed, type Open, type Sink } from "../cursor.js";
import { collect } from "../reduce.js";

/** The source is read into a sink when the first item is wanted. */
export function gathered(open: Open, makeSink: () => Sink<readonly unknown[]>): Open {
  return (pass) => {
    const feed = new Feed(open, pass, makeSink());
    let items: ArrayCursor | undefined;
    return {
      next: () =>
        !pass.isWaiting && feed.fill() ? (items ??= new ArrayCursor(feed.sink.result())).next() : DONE,
      close: () => feed.close(),
    };
  };
}

function rearranged(open: Open, rearrange: (items: unknown[]) => unknown[]): Open {
  return gathered(open, () => {
    const all = collect();
    return { ...all, result: () => rearrange(all.result()) };
  });
}

export function reversed(open: Open): Open {
  return rearranged(open, (items) => items.reverse());
}

/** At least the first `limit` items in order. It holds a number of items in proportion to that. */
export function sorted(open: Open, criteria: readonly Criterion[], limit = Infinity): Open {
  if (limit < Infinity && criteria.length > 0) return gathered(open, () => new TopItems(criteria, limit));
  return rearranged(open, (items) => sortItems(items, criteria));
}

/** `toQuery` makes the query of a group's items. */
export function groupings(open: Open, get: Getter, toQuery: (items: unknown[]) => unknown): Open {
  return gathered(open, () => {
    const filing = new MapGroups();
    return {
      add: (item, index) => filing.add(get(item, index), item),
      result: () => Array.from(filing.groups, ([key, items]) => ({ key, values: toQuery(items) })),
    };
  });
}

/** A sink whose result has one row for each group. */
export function summaryRows(plan: Plan): Sink<unknown[]> {
  return new RowSummarizer(plan);
}
