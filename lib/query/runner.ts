// What a query is made of. Synchronous and async queries share their methods, in steps.ts, combining-steps.ts
// and endings.ts. Whatever differs between the two kinds, those methods get from the query's `Runner`.
import { toGetter } from "../core/arguments/accessor.js";
import { checkInteger } from "../core/arguments/validate.js";
import type { Guard } from "../core/arguments/guard.js";
import type { Getter } from "../core/arguments/path.js";
import type { PredicateArgs } from "../core/arguments/predicate.js";
import type { Criterion } from "../core/sort/criteria.js";
import type { Open, Sink } from "./cursor.js";

/** Builds and runs the queries of one kind. The two kinds are in lazy-query.ts and async/async-query.ts. */
export interface Runner {
  /** Wraps a pipeline in a query object of this kind. */
  createQuery(pipeline: Pipeline): unknown;
  /** Runs one pass into a sink. Returns the sink's result, or for an async query a promise of it. */
  run(open: Open, sink: Sink): unknown;
  /**
   * Checks a source that the user gave: a query's first source, or the `other` of a method.
   * Returns the function that opens the source, and the runner that any query which reads it must use.
   */
  addSource(method: string, source: unknown): Pipeline;
  /** Returns the runner for a query that may be endless, even if its sources are known to end. */
  maybeEndless(): Runner;
  /** Returns a synchronous query over rows in memory, such as the `values` of a group. */
  readonly queryOfRows: (rows: readonly unknown[]) => unknown;
  /**
   * Wraps a callback whose result is not awaited. In an async query, the wrapper throws if the callback returns a
   * promise. In a synchronous query, the callback is returned as it is.
   */
  readonly guard: Guard;
  /** Like `guard`, for a predicate, which may be any value and not only a function. */
  readonly guardPredicate: (method: string, predicate: unknown) => unknown;
}

/** A source and the criteria to sort it by. */
export interface Sorting {
  readonly source: Open;
  readonly criteria: readonly Criterion[];
}

/** The whole state of a query. It never changes: each step makes a new one. */
export interface Pipeline {
  /** Creates the cursor over the query's items. */
  readonly open: Open;
  readonly runner: Runner;
  /** Set directly after `orderBy` or `thenBy`, so that `thenBy` can add a criterion. */
  readonly sorting?: Sorting;
  /** Returns a cheaper `open` for a reader that needs only the first `limit` items. It is set after a sort. */
  readonly limitedTo?: (limit: number) => Open;
  /**
   * Opens the items of a `union` before their duplicates are removed. It is set directly after a `union` that uses the
   * default equality, so that a chain of unions removes duplicates only once.
   */
  readonly withDuplicates?: Open;
}

/** Returns the cheapest way to open a pipeline of which at most `limit` items will be read. It may still give more. */
export function openForFirst({ open, limitedTo }: Pipeline, limit: number): Open {
  return limitedTo ? limitedTo(limit) : open;
}

/**
 * Turns an accessor into a getter, behind the runner's guard.
 *
 * @param extra - The argument that followed the accessor. Anything but `undefined` is a `TypeError`.
 */
export function guardedGetter(
  { runner }: Pipeline,
  method: string,
  accessor: unknown,
  extra?: unknown,
): Getter {
  return runner.guard(method, toGetter(method, accessor, extra), accessor);
}

/** Puts a method's predicate, if it was given one, behind the runner's guard. */
export function guardedPredicate(
  { runner }: Pipeline,
  method: string,
  predicate: PredicateArgs,
): PredicateArgs {
  return predicate.map((argument) => runner.guardPredicate(method, argument));
}

/**
 * Puts the functions of a sort criterion behind the runner's guard.
 *
 * @param args - The arguments that the criterion was read from. The guard searches them for `async` functions.
 */
export function guardedCriterion(
  { runner }: Pipeline,
  { method, get, ordering }: Criterion,
  args: unknown,
): Criterion {
  const extract = ordering.extract && runner.guard(method, ordering.extract);
  return { method, get: runner.guard(method, get, args), ordering: { ...ordering, extract } };
}

/** Returns a number of items, after checking that it is an integer of 0 or more, or `Infinity`. */
export function checkCount(method: string, value: unknown): number {
  return value === Infinity ? value : checkInteger(method, value, 0);
}
