// The methods that end a chain by running the query, shared by synchronous and async queries. Each checks its arguments
// at once, creates a sink, and has the runner fill it. Their public types and doc comments are in interface/.
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { AverageState, SumState } from "../core/aggregates/total.js";
import { itself, refuseSecondAccessor } from "../core/arguments/accessor.js";
import { checkFunction, checkInteger } from "../core/arguments/validate.js";
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { type PredicateArgs, type Test, toSearch, toTest } from "../core/arguments/predicate.js";
import { isFunction, isRegExp } from "../core/basics/kinds.js";
import { toCriterion } from "../core/sort/criteria.js";
import { planSummarize } from "../summaries/plan.js";
import { RowSummarizer } from "../summaries/summarizer.js";
import { CombiningSteps } from "./combining-steps.js";
import type { Sink } from "./cursor.js";
import {
  elementAt,
  FIRST_MATCH,
  LAST_MATCH,
  noMatch,
  orDefault,
  orThrow,
  type Search,
  SINGLE_MATCH,
  someMatch,
} from "./find.js";
import { equalAtEachPosition, toEquals } from "./operators/sets.js";
import { collect, count, dictionary, extremeItem, extremeValue, fold, mapResult, total } from "./reduce.js";
import { guardedCriterion, guardedGetter, guardedPredicate, openForFirst } from "./runner.js";
import { pipelineOf } from "./steps.js";

/** Adds the methods that return a result. In an async query, each returns a promise of its result. */
export class EndingMethods extends CombiningSteps {
  static {
    limitArguments(this.prototype, {
      toArray: 0,
      toList: 0,
      elementAt: 1,
      elementAtOrDefault: 2,
      contains: 2,
      sequenceEqual: 2,
      minBy: 2,
      maxBy: 2,
    });
  }

  /**
   * Runs one pass into a sink, and returns its result.
   *
   * @param itemsNeeded - The most items that the sink can need.
   */
  #run(sink: Sink, itemsNeeded = Infinity): unknown {
    const pipeline = pipelineOf(this);
    return pipeline.runner.run(openForFirst(pipeline, itemsNeeded), sink);
  }

  /** Turns an optional predicate into a test. Without a predicate, every item passes. */
  #toSearchTest(method: string, predicate: PredicateArgs): Test {
    return toSearch(method, guardedPredicate(pipelineOf(this), method, predicate));
  }

  #findOrThrow(method: string, search: Search, predicate: PredicateArgs): unknown {
    const sink = search.createSink(this.#toSearchTest(method, predicate));
    if (predicate.length > 0) return this.#run(orThrow(method, sink, "a matching item"));
    return this.#run(orThrow(method, sink, "an item"), search.itemsNeeded);
  }

  /** `args` is `(predicate?, fallback?)`. A lone argument is the fallback, unless it is a function or a RegExp. */
  #findOrDefault(method: string, search: Search, args: unknown[]): unknown {
    const hasPredicate = args.length > 1 || isFunction(args[0]) || isRegExp(args[0]);
    const sink = search.createSink(this.#toSearchTest(method, hasPredicate ? [args[0]] : []));
    if (hasPredicate) return this.#run(orDefault(sink, args[1]));
    return this.#run(orDefault(sink, args[0]), search.itemsNeeded);
  }

  #total(
    method: string,
    state: SumState | AverageState,
    accessor: unknown = itself,
    extra?: unknown,
  ): unknown {
    return this.#run(total(state, guardedGetter(pipelineOf(this), method, accessor, extra)));
  }

  /** `createSink` decides whether the result is the lowest or highest value, or the item that has it. */
  #findExtreme(
    method: string,
    end: End,
    createSink: typeof extremeValue,
    accessor: unknown,
    comparison?: unknown,
  ): unknown {
    const criterion = toCriterion(method, accessor, comparison);
    const { get, ordering } = guardedCriterion(pipelineOf(this), criterion, [accessor, comparison]);
    const extreme = new Extreme(method, end, comparison === undefined ? undefined : ordering);
    return this.#run(createSink(extreme, get));
  }

  #toDictionary(method: string, accessor: unknown, extra: unknown): unknown {
    return this.#run(dictionary(method, guardedGetter(pipelineOf(this), method, accessor, extra)));
  }

  first(...predicate: PredicateArgs): unknown {
    return this.#findOrThrow("first", FIRST_MATCH, predicate);
  }
  firstOrDefault(...args: unknown[]): unknown {
    return this.#findOrDefault("firstOrDefault", FIRST_MATCH, args);
  }
  last(...predicate: PredicateArgs): unknown {
    return this.#findOrThrow("last", LAST_MATCH, predicate);
  }
  lastOrDefault(...args: unknown[]): unknown {
    return this.#findOrDefault("lastOrDefault", LAST_MATCH, args);
  }
  single(...predicate: PredicateArgs): unknown {
    return this.#findOrThrow("single", SINGLE_MATCH, predicate);
  }
  singleOrDefault(...args: unknown[]): unknown {
    return this.#findOrDefault("singleOrDefault", SINGLE_MATCH, args);
  }
  elementAt(index: unknown): unknown {
    const position = checkInteger("elementAt", index);
    return this.#run(orThrow("elementAt", elementAt(position), `an item at index ${position}`));
  }
  elementAtOrDefault(index: unknown, fallback?: unknown): unknown {
    return this.#run(orDefault(elementAt(checkInteger("elementAtOrDefault", index)), fallback));
  }

  any(...predicate: PredicateArgs): unknown {
    return this.#run(someMatch(this.#toSearchTest("any", predicate)));
  }
  all(...predicate: PredicateArgs): unknown {
    const test = toTest("all", guardedPredicate(pipelineOf(this), "all", predicate));
    return this.#run(noMatch((item, index) => !test(item, index)));
  }
  contains(wanted: unknown, fn?: unknown): unknown {
    const equals = toEquals("contains", fn, pipelineOf(this).runner.guard);
    return this.#run(someMatch((item) => Boolean(equals(item, wanted))));
  }
  sequenceEqual(source: unknown, fn?: unknown): unknown {
    const pipeline = pipelineOf(this);
    const { open: other, runner } = pipeline.runner.addSource("sequenceEqual", source);
    const equals = toEquals("sequenceEqual", fn, runner.guard);
    const noneDiffers = noMatch((isEqual) => !isEqual);
    return runner.run(equalAtEachPosition(pipeline.open, other, equals), noneDiffers);
  }
  count(...predicate: PredicateArgs): unknown {
    return this.#run(count(this.#toSearchTest("count", predicate)));
  }
  sum(accessor?: unknown, extra?: unknown): unknown {
    return this.#total("sum", new SumState("sum"), accessor, extra);
  }
  average(accessor?: unknown, extra?: unknown): unknown {
    return this.#total("average", new AverageState("average"), accessor, extra);
  }
  min(accessor: unknown = itself, extra?: unknown): unknown {
    refuseSecondAccessor("min", extra);
    return this.#findExtreme("min", LOWEST, extremeValue, accessor);
  }
  max(accessor: unknown = itself, extra?: unknown): unknown {
    refuseSecondAccessor("max", extra);
    return this.#findExtreme("max", HIGHEST, extremeValue, accessor);
  }
  minBy(accessor: unknown, comparison?: unknown): unknown {
    return this.#findExtreme("minBy", LOWEST, extremeItem, accessor, comparison);
  }
  maxBy(accessor: unknown, comparison?: unknown): unknown {
    return this.#findExtreme("maxBy", HIGHEST, extremeItem, accessor, comparison);
  }
  aggregate(fn: unknown, ...initial: unknown[]): unknown {
    const reducer = pipelineOf(this).runner.guard("aggregate", checkFunction("aggregate", fn));
    return this.#run(orThrow("aggregate", fold(reducer, initial), "an item or an initial value"));
  }
  summarize(...args: unknown[]): unknown {
    const plan = planSummarize(args, pipelineOf(this).runner.guard);
    // A summarizer returns a row for each group, and without keys there is exactly one group.
    return this.#run(mapResult<unknown[], unknown>(new RowSummarizer(plan), ([row]) => row));
  }

  toArray(): unknown {
    return this.#run(collect());
  }
  toList(): unknown {
    return this.#run(collect());
  }
  toDictionary(accessor: unknown, extra?: unknown): unknown {
    return this.#toDictionary("toDictionary", accessor, extra);
  }
  toLookup(accessor: unknown, extra?: unknown): unknown {
    return this.#toDictionary("toLookup", accessor, extra);
  }
}
