import { forEachBatch } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isObject } from "../core/basics/kinds.js";
import { fieldsOf, putField } from "../core/rows/copy.js";
import { Grouper } from "../summaries/grouper.js";
import { toPlan } from "../summaries/read.js";
import type {
  Annotated,
  CheckedKeys,
  CheckedSummaries,
  GroupKeys,
  KeyNames,
  InferOrdered,
  SummariesParam,
  Summarized,
} from "../summaries/types.js";

function grouped(method: string, items: Items<unknown>, args: unknown[]): Grouper {
  const grouper = new Grouper(toPlan(method, args, false), method === "summarize");
  forEachBatch(method, items, (rows, start) => grouper.add(rows, start));
  return grouper;
}

function annotated(method: string, items: Items<unknown>, args: unknown[]): AnyRecord[] {
  const plan = toPlan(method, args, true);
  const grouper = new Grouper(plan);
  const copies: AnyRecord[] = [];
  const groups: number[] = [];
  forEachBatch(method, items, (rows, start) => {
    for (const row of rows) {
      if (!isObject(row)) throw mismatch(method, "an object", row, { at: copies.length });
      // To a bare `{ ...row }` Node 20 gives a shape of its own for each field added, at thrice the memory.
      copies.push({ __proto__: Object.prototype, ...fieldsOf(row) });
    }
    grouper.add(rows, start, (number) => groups.push(number));
  });
  grouper.results().forEach((results, summary) => {
    const { name, isPerRow } = plan.summaries[summary];
    const places = results.map(() => 0);
    groups.forEach((number, row) => {
      const result = results[number];
      putField(copies[row], name, isPerRow ? (result as unknown[])[places[number]++] : result);
    });
  });
  return copies;
}

/**
 * One record of summaries for all the items, also if there are none.
 *
 * @example
 * summarize([{ n: 2 }, { n: null }, { n: 4 }], { rows: "count", mean: { average: "n" } }); // => { rows: 3, mean: 3 }
 */
export function summarize<T, const S extends SummariesParam<T, O>, const O = (item: T) => unknown>(
  items: Items<T>,
  summaries: CheckedSummaries<T, S> & InferOrdered<O>,
): Summarized<T, S>;
export function summarize(items: Items<unknown>, ...args: unknown[]): unknown {
  return grouped("summarize", items, [[], ...args]).rows()[0];
}

/**
 * A row for each group, in first-seen order: its keys, then its summaries. The keys are a key or path, a list
 * of them, or an object of names and accessors.
 *
 * @example
 * summarizeBy([{ k: "a", n: 2 }, { k: "a", n: 4 }], "k", { rows: "count", total: { sum: "n" } }); // => [{ k: "a", rows: 2, total: 6 }]
 */
export function summarizeBy<
  T,
  const K extends GroupKeys<T>,
  const S extends SummariesParam<T, O>,
  const O = (item: T) => unknown,
>(
  items: Items<T>,
  keys: CheckedKeys<T, K>,
  summaries: CheckedSummaries<T, S, false, KeyNames<K>> & InferOrdered<O>,
): Summarized<T, S, K>[];
export function summarizeBy(items: Items<unknown>, ...args: unknown[]): unknown {
  return grouped("summarizeBy", items, args).rows();
}

/**
 * A plain copy of each row, with summaries of all the rows, ranks or windows added.
 *
 * @example
 * annotate([{ n: 2 }, { n: 4 }], { soFar: { sum: "n", window: "running" } }); // => [{ n: 2, soFar: 2 }, { n: 4, soFar: 6 }]
 */
export function annotate<
  T extends object,
  const S extends SummariesParam<T, O>,
  const O = (item: T) => unknown,
>(items: Items<T>, summaries: CheckedSummaries<T, S, true> & InferOrdered<O>): Annotated<T, S>[];
export function annotate(items: Items<unknown>, ...args: unknown[]): unknown {
  return annotated("annotate", items, [[], ...args]);
}

/**
 * A plain copy of each row, in its place, with the summaries, ranks or windows of its group added.
 *
 * @example
 * annotateBy([{ k: "a" }, { k: "b" }, { k: "a" }], "k", { place: "rowNumber" }); // => [{ k: "a", place: 1 }, { k: "b", place: 1 }, { k: "a", place: 2 }]
 */
export function annotateBy<
  T extends object,
  const K extends GroupKeys<T> | ((item: T) => unknown),
  const S extends SummariesParam<T, O>,
  const O = (item: T) => unknown,
>(
  items: Items<T>,
  keys: CheckedKeys<T, K>,
  summaries: CheckedSummaries<T, S, true> & InferOrdered<O>,
): Annotated<T, S>[];
export function annotateBy(items: Items<unknown>, ...args: unknown[]): unknown {
  return annotated("annotateBy", items, args);
}
