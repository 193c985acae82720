// The methods that make a query of a query, for both kinds. Each checks its arguments at once, and leaves
// the work to an operator. The types and the doc comments are in ./interface.
import { JOIN_HINTS, type Join, toJoin } from "../core/rows/join-table.js";
import { itself, toGetters } from "../core/arguments/accessor.js";
import { toCaster, toValidator } from "../core/arguments/cast.js";
import { checkFunction, limitArguments } from "../core/arguments/checks.js";
import { type PredicateArgs, hasAll, type Test, toTest, toTestOn } from "../core/arguments/predicate.js";
import { isFunction } from "../core/basics/kinds.js";
import { toCriteria } from "../core/sort/criteria.js";
import { planSummarizeBy } from "../summaries/plan.js";
import { concat, zip } from "./operators/combine.js";
import type { Open } from "./cursor.js";
import { gathered, groupings, reversed, sorted, summaryRows } from "./operators/buffering.js";
import { groupJoin, join } from "./operators/join.js";
import { checkCount, guardedCriterion, guardedGetter, guardedGiven, headOf, type Recipe } from "./runner.js";
import { byMembership, distinct, distinctBy, type Equals, toEquals } from "./operators/sets.js";
import { defaultIfEmpty, ofType, select, skip, skipWhile, take, takeWhile, where } from "./operators/per-item.js";

export let recipeOf: (query: Steps) => Recipe;

/** The query whose items `open` gives. */
export function follower(query: Steps, open: Open): unknown {
  const { runner } = recipeOf(query);
  return runner.query({ open, runner });
}

export class Steps {
  static {
    recipeOf = (query) => query.#recipe;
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

  readonly #recipe: Recipe;

  constructor(recipe: Recipe) {
    this.#recipe = recipe;
  }

  #then<A extends unknown[]>(operator: (open: Open, ...args: A) => Open, ...args: A): unknown {
    return follower(this, operator(this.#recipe.open, ...args));
  }

  #with<A extends unknown[]>(
    method: string,
    source: unknown,
    operator: (open: Open, other: Open, ...args: A) => Open,
    ...args: A
  ): unknown {
    const [other, runner] = this.#recipe.runner.admit(method, source);
    return runner.query({ open: operator(this.#recipe.open, other, ...args), runner });
  }

  #test(method: string, given: PredicateArgs): Test {
    return toTest(method, guardedGiven(this.#recipe, method, given));
  }

  #equals(method: string, fn: unknown): Equals {
    return toEquals(method, fn, this.#recipe.runner.guard);
  }

  #selectBy(method: string, accessor: unknown, given: PredicateArgs, wanted: boolean): unknown {
    const get = guardedGetter(this.#recipe, method, accessor);
    const test = toTestOn(method, accessor, guardedGiven(this.#recipe, method, given));
    return this.#then(where, () => (item, index) => test(get(item, index), index) === wanted);
  }

  #sortedBy(method: string, direction: number, args: unknown[]): unknown {
    const { open, runner, sort } = this.#recipe;
    const before = method.startsWith("then") ? sort : { source: open, criteria: [] };
    if (!before) throw new TypeError(`${method}: expected to follow orderBy or orderByDescending.`);
    const added = toCriteria(method, args[0] === undefined ? [itself, ...args.slice(1)] : args).map(
      (criterion) => {
        const { get, ordering } = guardedCriterion(this.#recipe, criterion, args);
        return { method, get, ordering: { ...ordering, direction: ordering.direction * direction } };
      },
    );
    const { source } = before;
    const criteria = [...before.criteria, ...added];
    const head = (limit: number): Open => sorted(source, criteria, limit);
    return runner.query({ open: head(Infinity), runner, sort: { source, criteria }, head });
  }

  #join(method: string, hints: readonly string[], args: unknown[]): Join {
    const { guard } = this.#recipe.runner;
    const spec = toJoin(method, hints, args);
    const key = guard(method, spec.key, args.slice(1));
    return { ...spec, key, otherKey: guard(method, spec.otherKey), joiner: guard(method, spec.joiner) };
  }

  filterBy(accessor: unknown, ...predicate: PredicateArgs): unknown {
    return this.#selectBy("filterBy", accessor, predicate, true);
  }
  rejectBy(accessor: unknown, ...predicate: PredicateArgs): unknown {
    return this.#selectBy("rejectBy", accessor, predicate, false);
  }
  compactBy(...accessors: unknown[]): unknown {
    const { guard } = this.#recipe.runner;
    const getters = toGetters("compactBy", accessors).map((get) => guard("compactBy", get, accessors));
    return this.#then(where, () => (item, index) => hasAll(getters, item, index));
  }
  take(size: unknown): unknown {
    const limit = checkCount("take", size);
    return follower(this, take(headOf(this.#recipe, limit), limit));
  }
  takeWhile(...predicate: PredicateArgs): unknown {
    return this.#then(takeWhile, this.#test("takeWhile", predicate));
  }
  skip(size: unknown): unknown {
    const start = checkCount("skip", size);
    const { open, runner, head } = this.#recipe;
    return runner.query({
      open: skip(open, start),
      runner,
      head: head && ((limit) => skip(head(start + limit), start)),
    });
  }
  skipWhile(...predicate: PredicateArgs): unknown {
    return this.#then(skipWhile, this.#test("skipWhile", predicate));
  }
  cast(type: unknown): unknown {
    if (isFunction(type)) this.#recipe.runner.guard("cast", type);
    const cast = toCaster("cast", type);
    return this.#then(select, (item, index) => cast("cast", item, index));
  }
  ofType(type: unknown): unknown {
    if (isFunction(type)) this.#recipe.runner.guard("ofType", type);
    return this.#then(ofType, toValidator("ofType", type));
  }
  defaultIfEmpty(item?: unknown): unknown {
    return this.#then(defaultIfEmpty, item);
  }

  orderBy(...args: unknown[]): unknown {
    return this.#sortedBy("orderBy", 1, args);
  }
  orderByDescending(...args: unknown[]): unknown {
    return this.#sortedBy("orderByDescending", -1, args);
  }
  thenBy(...args: unknown[]): unknown {
    return this.#sortedBy("thenBy", 1, args);
  }
  thenByDescending(...args: unknown[]): unknown {
    return this.#sortedBy("thenByDescending", -1, args);
  }
  reverse(): unknown {
    return this.#then(reversed);
  }
  groupBy(accessor: unknown, extra?: unknown): unknown {
    const recipe = this.#recipe;
    return this.#then(groupings, guardedGetter(recipe, "groupBy", accessor, extra), recipe.runner.over);
  }
  summarizeBy(...args: unknown[]): unknown {
    const plan = planSummarizeBy(args, this.#recipe.runner.guard);
    return this.#then(gathered, () => summaryRows(plan));
  }

  concat(...others: unknown[]): unknown {
    let { open, runner } = this.#recipe;
    for (const source of others) {
      const [other, next] = runner.admit("concat", source);
      [open, runner] = [concat(open, other), next];
    }
    return runner.query({ open, runner });
  }
  zip(other: unknown, fn?: unknown): unknown {
    const pair = (left: unknown, right: unknown): unknown => [left, right];
    const combine = fn === undefined ? pair : this.#recipe.runner.guard("zip", checkFunction("zip", fn));
    return this.#with("zip", other, zip, combine);
  }
  join(...args: unknown[]): unknown {
    return this.#with("join", args[0], join, this.#join("join", JOIN_HINTS, args));
  }
  groupJoin(...args: unknown[]): unknown {
    const spec = this.#join("groupJoin", ["inner", "left"], args);
    return this.#with("groupJoin", args[0], groupJoin, spec, this.#recipe.runner.over);
  }
  distinct(equals?: unknown): unknown {
    return this.#then(distinct, this.#equals("distinct", equals));
  }
  distinctBy(accessor: unknown, extra?: unknown): unknown {
    return this.#then(distinctBy, guardedGetter(this.#recipe, "distinctBy", accessor, extra));
  }
  union(source: unknown, fn?: unknown): unknown {
    const { open, united = open } = this.#recipe;
    const [other, runner] = this.#recipe.runner.admit("union", source);
    const all = concat(fn === undefined ? united : open, other);
    return runner.query({
      open: distinct(all, this.#equals("union", fn)),
      runner,
      united: fn === undefined ? all : undefined,
    });
  }
  intersect(other: unknown, equals?: unknown): unknown {
    return this.#with("intersect", other, byMembership, this.#equals("intersect", equals), true);
  }
  except(other: unknown, equals?: unknown): unknown {
    return this.#with("except", other, byMembership, this.#equals("except", equals), false);
  }
}
