// What the compiler knows about each kind of summary. The other types of summaries are derived from this table.
// kinds.ts has the matching table for run time.
import type { Sum } from "../core/types/results.js";

/**
 * The result of a sum of values of type `V`. `Exact` is the type of its option `exact`, or `never` if it has none.
 *
 *     SumOrText<number, never> // => number
 *     SumOrText<number, true> // => string
 *     SumOrText<number, boolean> // => string | number
 */
type SumOrText<V, Exact> = [Exact] extends [never] ? Sum<V> : Exact extends true ? string : Sum<V>;

/**
 * One entry for each kind of summary, under the name that a caller writes, as `sum` in `{ sum: "price" }`.
 * To give a new kind its types, add an entry here. Every entry has four fields:
 *
 * - `value` is the type of the result.
 * - `result` is `"perGroup"` if a group has one result. It is `"perRow"` if each row has its own, which
 *   only `annotate` and `annotateBy` allow.
 * - `reads` says what the accessor must return: `"anything"`, a `"number"` (or what stands for one), or a
 *   `"condition"`. A condition must not be a promise, and may be written as `true`.
 * - `options` is the union of the options that the kind accepts. An option that no kind had before also
 *   needs its type in `SummaryOptions` (check-types.ts), and its name in `OptionName` (options.ts). If it
 *   has no default, add it to `RequiredOption` too.
 *
 * `V` is the type that the accessor returns. `IfEmpty` is `undefined` if the group might be empty, and `never`
 * if it always has a row. `Row` is the type of a row. `Exact` is the type of the summary's option `exact`, and
 * `never` if it has none.
 *
 *     SummaryTypes<Date | null>["max"]["value"] // => Date | undefined
 *     SummaryTypes<string, undefined>["first"]["value"] // => string | undefined
 */
export interface SummaryTypes<V, IfEmpty = never, Row = unknown, Exact = never> {
  count: { value: number; result: "perGroup"; reads: "condition"; options: "where" | "pivot" | "window" };
  countDistinct: { value: number; result: "perGroup"; reads: "anything"; options: "where" | "pivot" };
  sum: {
    value: SumOrText<V, Exact>;
    result: "perGroup";
    reads: "number";
    options: "where" | "pivot" | "window" | "exact";
  };
  average: {
    value: number | undefined;
    result: "perGroup";
    reads: "number";
    options: "where" | "pivot" | "window";
  };
  min: {
    value: NonNullable<V> | undefined;
    result: "perGroup";
    reads: "anything";
    options: "where" | "pivot" | "window" | "order";
  };
  max: {
    value: NonNullable<V> | undefined;
    result: "perGroup";
    reads: "anything";
    options: "where" | "pivot" | "window" | "order";
  };
  median: { value: number | undefined; result: "perGroup"; reads: "number"; options: "where" | "pivot" };
  quantile: {
    value: number | undefined;
    result: "perGroup";
    reads: "number";
    options: "where" | "pivot" | "at";
  };
  stddev: { value: number | undefined; result: "perGroup"; reads: "number"; options: "where" | "pivot" };
  correlation: {
    value: number | undefined;
    result: "perGroup";
    reads: "number";
    options: "where" | "pivot" | "with";
  };
  mode: {
    value: NonNullable<V> | undefined;
    result: "perGroup";
    reads: "anything";
    options: "where" | "pivot";
  };
  top: { value: Row[]; result: "perGroup"; reads: "anything"; options: "where" | "pivot" | "order" | "take" };
  first: { value: V | IfEmpty; result: "perGroup"; reads: "anything"; options: "where" | "pivot" };
  last: { value: V | IfEmpty; result: "perGroup"; reads: "anything"; options: "where" | "pivot" };
  list: { value: V[]; result: "perGroup"; reads: "anything"; options: "where" | "pivot" };
  rank: { value: number | undefined; result: "perRow"; reads: "anything"; options: "order" };
  denseRank: { value: number | undefined; result: "perRow"; reads: "anything"; options: "order" };
  lag: { value: V | undefined; result: "perRow"; reads: "anything"; options: "offset" };
  lead: { value: V | undefined; result: "perRow"; reads: "anything"; options: "offset" };
  carry: { value: NonNullable<V> | undefined; result: "perRow"; reads: "anything"; options: "where" };
}

/** The name of any kind of summary. */
export type KindName = keyof SummaryTypes<unknown>;

/**
 * The options that the kind `Kind` accepts.
 *
 *     OptionsOf<"quantile"> // => "where" | "pivot" | "at"
 */
export type OptionsOf<Kind> = SummaryTypes<unknown>[Kind & KindName]["options"];

/** The options that have no default. A kind that accepts one of them must be given it. */
export type RequiredOption = "at" | "take" | "with";

/**
 * The kinds whose entry has `Wanted` in the field `Field`.
 *
 *     KindsWith<"result", "perRow"> // => "rank" | "denseRank" | "lag" | "lead" | "carry"
 *     KindsWith<"options", "order"> // => "min" | "max" | "top" | "rank" | "denseRank"
 */
export type KindsWith<Field extends "result" | "reads" | "options", Wanted> = {
  [Kind in KindName]: Wanted extends SummaryTypes<unknown>[Kind][Field] ? Kind : never;
}[KindName];
