// The methods that run a query, for both kinds. Each checks its arguments at once, and makes a sink.
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { itself, refuseSecondAccessor } from "../core/arguments/accessor.js";
import { checkFunction, checkInteger, limitArguments } from "../core/arguments/checks.js";
import { type PredicateArgs, type Test, toSearch, toTest } from "../core/arguments/predicate.js";
import { isFunction, isRegExp } from "../core/basics/kinds.js";
import { toCriterion } from "../core/sort/sort.js";
import { planSummarize } from "../summaries/plan.js";
import type { Sink } from "./cursor.js";
import { elementAt, exists, finished, first, last, orDefault, orThrow, type Search, single } from "./find.js";
import { summaryRows } from "./operators/buffering.js";
import { collect, count, dictionary, extremeOf, folded, totalOf } from "./reduce.js";
import { guardedCriterion, guardedGetter, guardedGiven, headOf } from "./runner.js";
import { agreements, toEquals } from "./operators/sets.js";
import { recipeOf, Steps } from "./steps.js";

export class Endings extends Steps {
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

  /** `limit` says how many items the sink can need. */
  #run(sink: Sink, limit = Infinity): unknown {
    const recipe = recipeOf(this);
    return recipe.runner.run(headOf(recipe, limit), sink);
  }

  #search(method: string, given: PredicateArgs): Test {
    return toSearch(method, guardedGiven(recipeOf(this), method, given));
  }

  #searchOrThrow(method: string, search: Search, given: PredicateArgs): unknown {
    const isAny = given.length === 0;
    const sink = orThrow(method, search(this.#search(method, given)), isAny ? "an item" : "a matching item");
    return this.#run(sink, isAny && search === first ? 1 : Infinity);
  }

  /** The default is the last argument, except that a lone function or RegExp is the predicate. */
  #searchOrDefault(method: string, search: Search, args: unknown[]): unknown {
    const hasPredicate = args.length > 1 || isFunction(args[0]) || isRegExp(args[0]);
    const test = this.#search(method, hasPredicate ? [args[0]] : []);
    return this.#run(
      orDefault(search(test), args[hasPredicate ? 1 : 0]),
      !hasPredicate && search === first ? 1 : Infinity,
    );
  }

  #total(method: "sum" | "average", accessor: unknown = itself, extra?: unknown): unknown {
    return this.#run(totalOf(method, guardedGetter(recipeOf(this), method, accessor, extra)));
  }

  #extreme(method: string, end: End, accessor: unknown, comparison?: unknown): unknown {
    const { get, ordering } = guardedCriterion(recipeOf(this), toCriterion(method, accessor, comparison), [
      accessor,
      comparison,
    ]);
    const extreme = new Extreme(method, end, comparison === undefined ? undefined : ordering);
    return this.#run(extremeOf(extreme, get, method.endsWith("By")));
  }

  #dictionary(method: string, accessor: unknown, extra: unknown): unknown {
    return this.#run(dictionary(method, guardedGetter(recipeOf(this), method, accessor, extra)));
  }

  first(...predicate: PredicateArgs): unknown {
    return this.#searchOrThrow("first", first, predicate);
  }
  firstOrDefault(...args: unknown[]): unknown {
    return this.#searchOrDefault("firstOrDefault", first, args);
  }
  last(...predicate: PredicateArgs): unknown {
    return this.#searchOrThrow("last", last, predicate);
  }
  lastOrDefault(...args: unknown[]): unknown {
    return this.#searchOrDefault("lastOrDefault", last, args);
  }
  single(...predicate: PredicateArgs): unknown {
    return this.#searchOrThrow("single", single, predicate);
  }
  singleOrDefault(...args: unknown[]): unknown {
    return this.#searchOrDefault("singleOrDefault", single, args);
  }
  elementAt(index: unknown): unknown {
    const position = checkInteger("elementAt", index);
    return this.#run(orThrow("elementAt", elementAt(position), `an item at index ${position}`));
  }
  elementAtOrDefault(index: unknown, fallback?: unknown): unknown {
    return this.#run(orDefault(elementAt(checkInteger("elementAtOrDefault", index)), fallback));
  }

  any(...predicate: PredicateArgs): unknown {
    return this.#run(exists(this.#search("any", predicate), true));
  }
  all(...predicate: PredicateArgs): unknown {
    const test = toTest("all", guardedGiven(recipeOf(this), "all", predicate));
    return this.#run(exists((item, index) => !test(item, index), false));
  }
  contains(wanted: unknown, fn?: unknown): unknown {
    const equals = toEquals("contains", fn, recipeOf(this).runner.guard);
    return this.#run(exists((item) => Boolean(equals(item, wanted)), true));
  }
  sequenceEqual(source: unknown, fn?: unknown): unknown {
    const recipe = recipeOf(this);
    const [other, runner] = recipe.runner.admit("sequenceEqual", source);
    const places = agreements(recipe.open, other, toEquals("sequenceEqual", fn, runner.guard));
    return runner.run(
      places,
      exists((agrees) => !agrees, false),
    );
  }
  count(...predicate: PredicateArgs): unknown {
    return this.#run(count(this.#search("count", predicate)));
  }
  sum(accessor?: unknown, extra?: unknown): unknown {
    return this.#total("sum", accessor, extra);
  }
  average(accessor?: unknown, extra?: unknown): unknown {
    return this.#total("average", accessor, extra);
  }
  min(accessor: unknown = itself, extra?: unknown): unknown {
    refuseSecondAccessor("min", extra);
    return this.#extreme("min", LOWEST, accessor);
  }
  max(accessor: unknown = itself, extra?: unknown): unknown {
    refuseSecondAccessor("max", extra);
    return this.#extreme("max", HIGHEST, accessor);
  }
  minBy(accessor: unknown, comparison?: unknown): unknown {
    return this.#extreme("minBy", LOWEST, accessor, comparison);
  }
  maxBy(accessor: unknown, comparison?: unknown): unknown {
    return this.#extreme("maxBy", HIGHEST, accessor, comparison);
  }
  aggregate(fn: unknown, ...initial: unknown[]): unknown {
    const fold = recipeOf(this).runner.guard("aggregate", checkFunction("aggregate", fn));
    return this.#run(orThrow("aggregate", folded(fold, initial), "an item or an initial value"));
  }
  summarize(...args: unknown[]): unknown {
    const plan = planSummarize(args, recipeOf(this).runner.guard);
    return this.#run(finished(summaryRows(plan), ([row]) => row));
  }

  toArray(): unknown {
    return this.#run(collect());
  }
  toList(): unknown {
    return this.#run(collect());
  }
  toDictionary(accessor: unknown, extra?: unknown): unknown {
    return this.#dictionary("toDictionary", accessor, extra);
  }
  toLookup(accessor: unknown, extra?: unknown): unknown {
    return this.#dictionary("toLookup", accessor, extra);
  }
}
