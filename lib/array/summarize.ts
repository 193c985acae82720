// Summaries of groups of rows, as new rows or as new fields of each row.
import { forEachBatch, forEachItem } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { checkRow, copyRow, putField } from "../core/rows/copy.js";
import { Grouper } from "../summaries/grouper.js";
import {
  type Plan,
  planAnnotate,
  planAnnotateBy,
  planSummarize,
  planSummarizeBy,
} from "../summaries/plan.js";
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

/** A plain row for each group of the items. */
function groupRows(method: string, items: Items<unknown>, plan: Plan): AnyRecord[] {
  const grouper = new Grouper(plan);
  forEachBatch(method, items, (rows, start) => {
    for (let index = 0; index < rows.length; index++) grouper.add(rows[index], start + index);
  });
  return grouper.rows();
}

/** A plain copy of each item, with a field for each summary. */
function annotatedRows(method: string, items: Items<unknown>, plan: Plan): AnyRecord[] {
  const grouper = new Grouper(plan);
  const copies: AnyRecord[] = [];
  const groupOfRow: number[] = [];
  forEachItem(method, items, (row, at) => {
    copies.push(copyRow(checkRow(method, row, at), method));
    groupOfRow.push(grouper.add(row, at));
  });

  plan.summaries.forEach(({ name, result }, summaryIndex) => {
    const results = grouper.resultsOf(summaryIndex);
    const values =
      result === "perRow"
        ? inRowOrder(results as unknown[][], groupOfRow)
        : groupOfRow.map((group) => results[group]);
    for (let index = 0; index < copies.length; index++) putField(copies[index], name, values[index]);
  });
  return copies;
}

/** Each group has an array with a result for each of its rows. This puts them all back in the order of the rows. */
function inRowOrder(resultsOfGroup: readonly unknown[][], groupOfRow: readonly number[]): unknown[] {
  const nextPlace = resultsOfGroup.map(() => 0);
  return groupOfRow.map((group) => {
    const place = nextPlace[group];
    nextPlace[group]++;
    return resultsOfGroup[group][place];
  });
}

/**
 * Summarizes all the items in one record. There is a record even if there are no items.
 *
 * @param summaries - An object from the name of each result to its summary, such as `"count"` or `{ sum: "price" }`.
 * @returns A plain object with a field for each summary.
 * @example
 * summarize([{ n: 2 }, { n: null }, { n: 4 }], { rows: "count", mean: { average: "n" } }); // => { rows: 3, mean: 3 }
 */
export function summarize<T, const S extends SummariesParam<T, O>, const O = (item: T) => unknown>(
  items: Items<T>,
  summaries: CheckedSummaries<T, S> & InferOrdered<O>,
): Summarized<T, S>;
export function summarize(items: Items<unknown>, ...args: unknown[]): unknown {
  return groupRows("summarize", items, planSummarize(args))[0];
}

/**
 * Groups the items and summarizes each group, as SQL's `GROUP BY` does.
 *
 * @param keys - A key or path, a list of those, or an object from names to accessors.
 * @param summaries - An object from the name of each result to its summary, such as `"count"` or `{ sum: "price" }`.
 * @returns A plain row for each group, in first-seen order. It has the keys, and then the summaries.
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
  return groupRows("summarizeBy", items, planSummarizeBy(args));
}

/**
 * Adds summaries of all the rows, ranks or windows to a copy of each row.
 *
 * @param summaries - An object from the name of each new field to its summary, such as `{ rank: "score" }`.
 * @returns A plain copy of each row, in the original order.
 * @example
 * annotate([{ n: 2 }, { n: 4 }], { soFar: { sum: "n", window: "running" } }); // => [{ n: 2, soFar: 2 }, { n: 4, soFar: 6 }]
 */
export function annotate<
  T extends object,
  const S extends SummariesParam<T, O>,
  const O = (item: T) => unknown,
>(items: Items<T>, summaries: CheckedSummaries<T, S, true> & InferOrdered<O>): Annotated<T, S>[];
export function annotate(items: Items<unknown>, ...args: unknown[]): unknown {
  return annotatedRows("annotate", items, planAnnotate(args));
}

/**
 * Adds the summaries, ranks or windows of each row's group to a copy of that row.
 *
 * @param keys - A key or path, a list of those, an object from names to accessors, or a function.
 * @param summaries - An object from the name of each new field to its summary, such as `{ rank: "score" }`.
 * @returns A plain copy of each row, in the original order.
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
  return annotatedRows("annotateBy", items, planAnnotateBy(args));
}
