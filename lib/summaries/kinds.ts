// The kinds of summary: a row each. Their types are in ./types.ts.
import type { Aggregate } from "../core/aggregates/aggregate.js";
import { Count, countDistinct } from "../core/aggregates/count.js";
import { deviation } from "../core/aggregates/deviation.js";
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { allValues, oneValue } from "../core/aggregates/kept.js";
import { quantile } from "../core/aggregates/quantile.js";
import { Total } from "../core/aggregates/total.js";
import { itself } from "../core/arguments/accessor.js";
import { checkInteger } from "../core/arguments/checks.js";
import { toOrdering } from "../core/arguments/comparison.js";
import { errorMessage, mismatch } from "../core/basics/errors.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { ranks } from "./rank.js";
import { shifted } from "./windows.js";

/** Reads the options of a summary, and gives what starts its state in each group. */
type Prepare = (method: string, spec: AnyRecord) => () => Aggregate;

function extreme(method: string, { order }: AnyRecord, end: End): () => Aggregate {
  const ordering = order === undefined ? order : toOrdering(method, order);
  if (ordering?.given.direction) throw mismatch(method, 'no direction in "order"', ordering.given.direction);
  return () => new Extreme(method, end, ordering);
}

function rank(method: string, { order }: AnyRecord, isDense: boolean): () => Aggregate {
  const ordering = toOrdering(method, order);
  if (ordering.missing < 0) throw mismatch(method, "no rank for missing values", "nullsFirst");
  return () => ranks(method, ordering, isDense);
}

function shift(method: string, { offset = 1 }: AnyRecord, direction: number): () => Aggregate {
  const steps = checkSize(method, "offset", offset, 0);
  return () => shifted(direction * steps);
}

export function checkSize(method: string, option: string, value: unknown, least: number): number {
  if (typeof value === "number") return checkInteger(method, value, least);
  throw mismatch(method, `"${option}" to be an integer`, value);
}

function checkShare(method: string, at: unknown): number {
  if (typeof at === "number" && at >= 0 && at <= 1) return at;
  throw new (typeof at === "number" ? RangeError : TypeError)(errorMessage(method, '"at" from 0 to 1', at));
}

const SHARED = ["where", "pivot"];
const MERGEABLE = ["where", "pivot", "window"];

/**
 * A kind that does not take `where` has a result for each row.
 * The table calls and spreads nothing, so that a bundler can drop it.
 */
export const KINDS: Record<string, [options: string[], prepare: Prepare]> = {
  count: [MERGEABLE, () => () => new Count()],
  countDistinct: [SHARED, () => countDistinct],
  sum: [MERGEABLE, (method) => () => new Total(method, "sum")],
  average: [MERGEABLE, (method) => () => new Total(method, "average")],
  min: [["where", "pivot", "window", "order"], (method, spec) => extreme(method, spec, LOWEST)],
  max: [["where", "pivot", "window", "order"], (method, spec) => extreme(method, spec, HIGHEST)],
  median: [SHARED, (method) => () => quantile(method, 0.5)],
  quantile: [
    ["where", "pivot", "at"],
    (method, { at }) => quantile.bind(null, method, checkShare(method, at)),
  ],
  stddev: [SHARED, (method) => () => deviation(method)],
  first: [SHARED, () => () => oneValue(false)],
  last: [SHARED, () => () => oneValue(true)],
  list: [SHARED, () => () => allValues(itself)],
  rank: [["order"], (method, spec) => rank(method, spec, false)],
  denseRank: [["order"], (method, spec) => rank(method, spec, true)],
  lag: [["offset"], (method, spec) => shift(method, spec, -1)],
  lead: [["offset"], (method, spec) => shift(method, spec, 1)],
};
