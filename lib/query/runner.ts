// What the methods of a query need from its kind, synchronous or async.
import { toGetter } from "../core/arguments/accessor.js";
import { checkInteger, type Guard } from "../core/arguments/checks.js";
import type { Getter } from "../core/arguments/path.js";
import type { PredicateArgs } from "../core/arguments/predicate.js";
import type { Criterion } from "../core/sort/sort.js";
import type { Open, Sink } from "./cursor.js";

export interface Runner {
  /** The query of a next step. */
  query(recipe: Recipe): unknown;
  /** The result of one pass, or a promise of it. */
  run(open: Open, sink: Sink): unknown;
  /** Takes on a further source: gives what opens it, and the runner of the query that has it too. */
  admit(method: string, source: unknown): [Open, Runner];
  /** A synchronous query of these rows. */
  readonly over: (rows: readonly unknown[]) => unknown;
  readonly guard: Guard;
  /** The guard of a predicate, which need not be a function. */
  readonly guardPredicate: (method: string, predicate: unknown) => unknown;
}

/** All that a query is. */
export interface Recipe {
  readonly open: Open;
  readonly runner: Runner;
  /** After `orderBy`: what `thenBy` adds a key to. */
  readonly sort?: { readonly source: Open; readonly criteria: readonly Criterion[] };
  /** Opens a pass of which at most `limit` items will be read, where that saves work. */
  readonly head?: (limit: number) => Open;
  /** After `union`: the items with their repeats, so that a chain of unions stays flat. */
  readonly united?: Open;
}

export function headOf({ open, head }: Recipe, limit: number): Open {
  return head ? head(limit) : open;
}

export function guardedGetter(
  { runner }: Recipe,
  method: string,
  accessor: unknown,
  extra?: unknown,
): Getter {
  return runner.guard(method, toGetter(method, accessor, extra), accessor);
}

export function guardedGiven({ runner }: Recipe, method: string, given: PredicateArgs): PredicateArgs {
  return given.map((predicate) => runner.guardPredicate(method, predicate));
}

/** `given` is what the criterion was read from. */
export function guardedCriterion(
  { runner }: Recipe,
  { method, get, ordering }: Criterion,
  given: unknown,
): Criterion {
  const extract = ordering.extract && runner.guard(method, ordering.extract);
  return { method, get: runner.guard(method, get, given), ordering: { ...ordering, extract } };
}

export function checkCount(method: string, value: unknown): number {
  return value === Infinity ? value : checkInteger(method, value, 0);
}
