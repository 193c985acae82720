// The methods that return another query, shared by synchronous and async queries. Each checks its arguments at once,
// and leaves the work to an operator. Their public types and doc comments are in interface/.
import { itself, toGetters } from "../core/arguments/accessor.js";
import { toCaster, toValidator } from "../core/arguments/cast.js";
import { checkFunction } from "../core/arguments/validate.js";
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { hasAll, type PredicateArgs, type Test, toTest, toTestOn } from "../core/arguments/predicate.js";
import { isFunction } from "../core/basics/kinds.js";
import { type Join, JOIN_HINTS, toJoin } from "../core/rows/join-table.js";
import { toCriteria } from "../core/sort/criteria.js";
import { planSummarizeBy } from "../summaries/plan.js";
import { RowSummarizer } from "../summaries/summarizer.js";
import type { Open } from "./cursor.js";
import { buffer, groupBy, reverse, sort } from "./operators/buffering.js";
import { concat, zip } from "./operators/combine.js";
import { groupJoin, join } from "./operators/join.js";
import {
  defaultIfEmpty,
  ofType,
  select,
  skip,
  skipWhile,
  take,
  takeWhile,
  where,
} from "./operators/per-item.js";
import { distinct, distinctBy, type Equals, except, intersect, toEquals } from "./operators/sets.js";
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

const GROUP_JOIN_HINTS = ["inner", "left"];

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
      distinct: 1,
      zip: 2,
      union: 2,
      intersect: 2,
      except: 2,
    });
  }

  readonly #pipeline: Pipeline;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  /** Like `addStep`, for an operator that also reads a second source. */
  #addStepWithOther<A extends unknown[]>(
    method: string,
    source: unknown,
    operator: (open: Open, other: Open, ...args: A) => Open,
    ...args: A
  ): unknown {
    const { open: other, runner } = this.#pipeline.runner.addSource(method, source);
    return runner.createQuery({ open: operator(this.#pipeline.open, other, ...args), runner });
  }

  #toTest(method: string, predicate: PredicateArgs): Test {
    return toTest(method, guardedPredicate(this.#pipeline, method, predicate));
  }

  #toEquals(method: string, fn: unknown): Equals {
    return toEquals(method, fn, this.#pipeline.runner.guard);
  }

  #toJoin(method: string, hints: readonly string[], args: unknown[]): Join {
    const { guard } = this.#pipeline.runner;
    const spec = toJoin(method, hints, args);
    const key = guard(method, spec.key, args.slice(1));
    return { ...spec, key, otherKey: guard(method, spec.otherKey), joiner: guard(method, spec.joiner) };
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

  concat(...others: unknown[]): unknown {
    let { open, runner } = this.#pipeline;
    for (const source of others) {
      const other = runner.addSource("concat", source);
      open = concat(open, other.open);
      runner = other.runner;
    }
    return runner.createQuery({ open, runner });
  }
  zip(other: unknown, fn?: unknown): unknown {
    const toPair = (left: unknown, right: unknown): unknown => [left, right];
    const combine = fn === undefined ? toPair : this.#pipeline.runner.guard("zip", checkFunction("zip", fn));
    return this.#addStepWithOther("zip", other, zip, combine, "eitherEnds");
  }
  join(...args: unknown[]): unknown {
    const spec = this.#toJoin("join", JOIN_HINTS, args);
    return this.#addStepWithOther("join", spec.other, join, spec);
  }
  groupJoin(...args: unknown[]): unknown {
    const spec = this.#toJoin("groupJoin", GROUP_JOIN_HINTS, args);
    return this.#addStepWithOther(
      "groupJoin",
      spec.other,
      groupJoin,
      spec,
      this.#pipeline.runner.queryOfRows,
    );
  }
  distinct(equals?: unknown): unknown {
    return addStep(this, distinct, this.#toEquals("distinct", equals));
  }
  distinctBy(accessor: unknown, extra?: unknown): unknown {
    return addStep(this, distinctBy, guardedGetter(this.#pipeline, "distinctBy", accessor, extra));
  }
  union(source: unknown, fn?: unknown): unknown {
    const { open, withDuplicates = open } = this.#pipeline;
    const { open: other, runner } = this.#pipeline.runner.addSource("union", source);
    const equals = this.#toEquals("union", fn);
    // Consecutive unions can share one `distinct` only if they all use the default equality.
    if (fn !== undefined) return runner.createQuery({ open: distinct(concat(open, other), equals), runner });
    const all = concat(withDuplicates, other);
    return runner.createQuery({ open: distinct(all, equals), runner, withDuplicates: all });
  }
  intersect(other: unknown, equals?: unknown): unknown {
    return this.#addStepWithOther("intersect", other, intersect, this.#toEquals("intersect", equals));
  }
  except(other: unknown, equals?: unknown): unknown {
    return this.#addStepWithOther("except", other, except, this.#toEquals("except", equals));
  }
}
