// The methods that return another query, shared by synchronous and async queries. Each checks its arguments at once,
// and leaves the work to an operator. Their public types and doc comments are in interface/.
// The joins, the set operations and the other methods that take a second source are in combining-steps.ts.
import { itself, toGetters } from "../core/arguments/accessor.js";
import { toCaster, toValidator } from "../core/arguments/cast.js";
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { hasAll, type PredicateArgs, type Test, toTest, toTestOn } from "../core/arguments/predicate.js";
import { isFunction } from "../core/basics/kinds.js";
import { toUnnester } from "../core/rows/unnest.js";
import { toUnpivoter } from "../core/rows/unpivot.js";
import { toCriteria } from "../core/sort/criteria.js";
import { planPivotBy } from "../summaries/pivot-plan.js";
import { PivotTable } from "../summaries/pivot-table.js";
import { planSummarizeBy } from "../summaries/plan.js";
import { RowSummarizer } from "../summaries/summarizer.js";
import type { Open } from "./cursor.js";
import { buffer, groupBy, reverse, sort } from "./operators/buffering.js";
import {
  defaultIfEmpty,
  expand,
  ofType,
  select,
  skip,
  skipWhile,
  take,
  takeWhile,
  where,
} from "./operators/per-item.js";
import {
  checkCount,
  guardedCriterion,
  guardedGetter,
  guardedPredicate,
  openForFirst,
  type Pipeline,
  type Sorting,
} from "./runner.js";

/** What the direction of each sort criterion is multiplied by. */
const AS_GIVEN = 1;
const REVERSED = -1;

/**
 * Returns the pipeline of a query. Subclasses read it through this function, because a protected property would be
 * visible to users. `StepMethods` assigns the function, since only code inside a class can read its private fields.
 */
export let pipelineOf: (query: StepMethods) => Pipeline;

/**
 * Returns the query that results from applying an operator to `query`.
 * For example, `addStep(query, skip, 2)` is the query whose items come from `skip(open, 2)`.
 */
export function addStep<A extends unknown[]>(
  query: StepMethods,
  operator: (open: Open, ...args: A) => Open,
  ...args: A
): unknown {
  const { open, runner } = pipelineOf(query);
  return runner.createQuery({ open: operator(open, ...args), runner });
}

/** The base class of every query. It holds the pipeline, and has the methods that return another query. */
export class StepMethods {
  static {
    pipelineOf = (query) => query.#pipeline;
    limitArguments(this.prototype, {
      reverse: 0,
      take: 1,
      skip: 1,
      cast: 1,
      ofType: 1,
      defaultIfEmpty: 1,
    });
  }

  readonly #pipeline: Pipeline;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  #toTest(method: string, predicate: PredicateArgs): Test {
    return toTest(method, guardedPredicate(this.#pipeline, method, predicate));
  }

  /** Keeps the items whose value satisfies a predicate. If `keepsMatches` is false, it keeps the other items. */
  #filterByValue(
    method: string,
    accessor: unknown,
    predicate: PredicateArgs,
    { keepsMatches }: { keepsMatches: boolean },
  ): unknown {
    const get = guardedGetter(this.#pipeline, method, accessor);
    const test = toTestOn(method, accessor, guardedPredicate(this.#pipeline, method, predicate));
    return addStep(this, where, (item, index) => test(get(item, index), index) === keepsMatches);
  }

  /** The sorting that `orderBy` starts from: this query's items, with no criteria yet. */
  #newSorting(): Sorting {
    return { source: this.#pipeline.open, criteria: [] };
  }

  /** The sorting that `thenBy` continues. It throws unless the step before was a sort. */
  #currentSorting(method: string): Sorting {
    const { sorting } = this.#pipeline;
    if (!sorting) throw new TypeError(`${method}: expected to follow orderBy or orderByDescending.`);
    return sorting;
  }

  /** Returns the query that is sorted by the criteria of `earlier`, and then by those in `args`. */
  #sortBy(method: string, earlier: Sorting, direction: number, args: unknown[]): unknown {
    const withAccessor = args[0] === undefined ? [itself, ...args.slice(1)] : args;
    const added = toCriteria(method, withAccessor).map((criterion) => {
      const { get, ordering } = guardedCriterion(this.#pipeline, criterion, args);
      return { method, get, ordering: { ...ordering, direction: ordering.direction * direction } };
    });
    const { source } = earlier;
    const criteria = [...earlier.criteria, ...added];
    const limitedTo = (limit: number): Open => sort(source, criteria, limit);
    const { runner } = this.#pipeline;
    return runner.createQuery({
      open: limitedTo(Infinity),
      runner,
      sorting: { source, criteria },
      limitedTo,
    });
  }

  filterBy(accessor: unknown, ...predicate: PredicateArgs): unknown {
    return this.#filterByValue("filterBy", accessor, predicate, { keepsMatches: true });
  }
  rejectBy(accessor: unknown, ...predicate: PredicateArgs): unknown {
    return this.#filterByValue("rejectBy", accessor, predicate, { keepsMatches: false });
  }
  compactBy(...accessors: unknown[]): unknown {
    const { guard } = this.#pipeline.runner;
    const getters = toGetters("compactBy", accessors).map((get) => guard("compactBy", get, accessors));
    return addStep(this, where, (item, index) => hasAll(getters, item, index));
  }
  take(size: unknown): unknown {
    const count = checkCount("take", size);
    const { runner } = this.#pipeline;
    return runner.createQuery({ open: take(openForFirst(this.#pipeline, count), count), runner });
  }
  takeWhile(...predicate: PredicateArgs): unknown {
    return addStep(this, takeWhile, this.#toTest("takeWhile", predicate));
  }
  skip(size: unknown): unknown {
    const count = checkCount("skip", size);
    const { open, runner, limitedTo } = this.#pipeline;
    return runner.createQuery({
      open: skip(open, count),
      runner,
      // In `orderBy(…).skip(m).take(n)`, the sort needs to keep only m + n items.
      limitedTo: limitedTo && ((limit) => skip(limitedTo(count + limit), count)),
    });
  }
  skipWhile(...predicate: PredicateArgs): unknown {
    return addStep(this, skipWhile, this.#toTest("skipWhile", predicate));
  }
  cast(type: unknown): unknown {
    // Here and in `ofType`, the guard is called only so that it throws for an `async` function.
    if (isFunction(type)) this.#pipeline.runner.guard("cast", type);
    const cast = toCaster("cast", type);
    return addStep(this, select, (item, index) => cast("cast", item, index));
  }
  ofType(type: unknown): unknown {
    if (isFunction(type)) this.#pipeline.runner.guard("ofType", type);
    return addStep(this, ofType, toValidator("ofType", type));
  }
  unpivot(...args: unknown[]): unknown {
    return addStep(this, expand, toUnpivoter(args));
  }
  unnest(...args: unknown[]): unknown {
    const open = expand(this.#pipeline.open, toUnnester(args));
    // Any of the lists may be endless, even if the source is not.
    const runner = this.#pipeline.runner.maybeEndless();
    return runner.createQuery({ open, runner });
  }
  defaultIfEmpty(item?: unknown): unknown {
    return addStep(this, defaultIfEmpty, item);
  }

  orderBy(...args: unknown[]): unknown {
    return this.#sortBy("orderBy", this.#newSorting(), AS_GIVEN, args);
  }
  orderByDescending(...args: unknown[]): unknown {
    return this.#sortBy("orderByDescending", this.#newSorting(), REVERSED, args);
  }
  thenBy(...args: unknown[]): unknown {
    return this.#sortBy("thenBy", this.#currentSorting("thenBy"), AS_GIVEN, args);
  }
  thenByDescending(...args: unknown[]): unknown {
    return this.#sortBy("thenByDescending", this.#currentSorting("thenByDescending"), REVERSED, args);
  }
  reverse(): unknown {
    return addStep(this, reverse);
  }
  groupBy(accessor: unknown, extra?: unknown): unknown {
    const getKey = guardedGetter(this.#pipeline, "groupBy", accessor, extra);
    return addStep(this, groupBy, getKey, this.#pipeline.runner.queryOfRows);
  }
  summarizeBy(...args: unknown[]): unknown {
    const plan = planSummarizeBy(args, this.#pipeline.runner.guard);
    return addStep(this, buffer, () => new RowSummarizer(plan));
  }
  pivotBy(...args: unknown[]): unknown {
    const plan = planPivotBy(args, this.#pipeline.runner.guard);
    return addStep(this, buffer, () => new PivotTable(plan));
  }
}
