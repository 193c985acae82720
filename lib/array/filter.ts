import type {
  CheckedAccessors,
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  NameOrCall,
  Testable,
} from "../core/types/accessors.js";
import { itself, toGetter, toGetters } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/checks.js";
import { checkIterable, forEachItem, forEachBatch } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type {
  PredicateParam,
  PredicateOn,
  Discriminant,
  WithDiscriminant,
  WithoutDiscriminant,
} from "../core/types/predicates.js";
import { type PredicateArgs, hasAll, toTestOn } from "../core/arguments/predicate.js";
import type { Compacted } from "../core/types/results.js";
import { isArray, isFunction } from "../core/basics/kinds.js";
import { isMissing } from "../core/values/meaning.js";
import { firstPassing, keepByFunction, keepByTest, keepPresent } from "./fast/loops.js";

/** The items whose value passes, or else those whose value does not. */
function selectBy<T>(
  method: string,
  source: Items<T>,
  accessor: unknown,
  given: PredicateArgs,
  wanted: boolean,
): T[] {
  const get = toGetter(method, accessor);
  const test = toTestOn(method, accessor, given);
  // With no predicate, a function as the accessor is the whole test.
  const whole = given.length === 0 ? accessor : accessor === itself ? given[0] : undefined;
  if (isArray(source)) {
    const items = source as readonly T[];
    return isFunction(whole)
      ? keepByFunction(items, whole, wanted)
      : keepByTest(items, get, test, given[0], wanted);
  }
  const kept: T[] = [];
  forEachItem(method, source, (item, index) => test(get(item, index), index) === wanted && kept.push(item));
  return kept;
}

function select<T>(method: string, items: Items<T>, given: PredicateArgs, wanted: boolean): T[] {
  return selectBy(method, items, itself, given, wanted);
}

/**
 * Keeps the items that satisfy a predicate; with none, the truthy items.
 *
 * @example
 * where(["ant", "bee", "asp"], /^a/); // => ["ant", "asp"]
 */
export function where<T>(items: Items<T>): NonNullable<T>[];
export function where<T, S extends T>(items: Items<T>, guard: (item: T) => item is S): S[];
export function where(items: never, predicate: never): never;
export function where(items: never, predicate: never): never;
export function where<T, P = unknown>(items: Items<T>, predicate: PredicateParam<T, P>): T[];
export function where<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return select("where", items, predicate, true);
}

/**
 * Another name for `where`.
 *
 * @example
 * grep([0, 1, 2]); // => [1, 2]
 */
export const grep = ((items: Items<unknown>, ...predicate: PredicateArgs) =>
  select("grep", items, predicate, true)) as typeof where;

/**
 * Another name for `where`.
 *
 * @example
 * filter(["a", "b", "c"], new Set(["c", "a"])); // => ["a", "c"]
 */
export const filter = ((items: Items<unknown>, ...predicate: PredicateArgs) =>
  select("filter", items, predicate, true)) as typeof where;

/**
 * Drops the items that satisfy a predicate; with none, the truthy items.
 *
 * @example
 * reject([1, 2, 3, 4], [2, 4]); // => [1, 3]
 */
export function reject<T>(items: Items<T>): T[];
export function reject<T, S extends T>(items: Items<T>, guard: (item: T) => item is S): Exclude<T, S>[];
export function reject(items: never, predicate: never): never;
export function reject(items: never, predicate: never): never;
export function reject<T, P = unknown>(items: Items<T>, predicate: PredicateParam<T, P>): T[];
export function reject<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return select("reject", items, predicate, false);
}

/**
 * Keeps the items whose value satisfies a predicate; with none, those whose value is truthy.
 *
 * @example
 * filterBy([{ age: 9 }, { age: 40 }], "age", (age) => age >= 18); // => [{ age: 40 }]
 */
export function filterBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  tag: V | readonly V[],
): WithDiscriminant<T, A, V>[];
export function filterBy(items: never, accessor: never, predicate: never): never;
export function filterBy(items: never, accessor: never, predicate: never): never;
export function filterBy<T, const A extends AnyAccessor<T>, P = unknown>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  predicate: PredicateOn<T, A, P>,
): T[];
export function filterBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Testable>,
): T[];
export function filterBy<T>(items: Items<T>, accessor: unknown, ...predicate: PredicateArgs): T[] {
  return selectBy("filterBy", items, accessor, predicate, true);
}

/**
 * Another name for `filterBy`.
 *
 * @example
 * grepBy([{ name: "Ada" }, { name: "Bo" }], "name", /^A/); // => [{ name: "Ada" }]
 */
export const grepBy = ((items: Items<unknown>, accessor: unknown, ...predicate: PredicateArgs) =>
  selectBy("grepBy", items, accessor, predicate, true)) as typeof filterBy;

/**
 * Drops the items whose value satisfies a predicate; with none, those whose value is truthy.
 *
 * @example
 * rejectBy([{ done: true }, { done: false }], "done"); // => [{ done: false }]
 */
export function rejectBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  tag: V,
): WithoutDiscriminant<T, A, V>[];
export function rejectBy(items: never, accessor: never, predicate: never): never;
export function rejectBy(items: never, accessor: never, predicate: never): never;
export function rejectBy<T, const A extends AnyAccessor<T>, P = unknown>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  predicate: PredicateOn<T, A, P>,
): T[];
export function rejectBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Testable>,
): T[];
export function rejectBy<T>(items: Items<T>, accessor: unknown, ...predicate: PredicateArgs): T[] {
  return selectBy("rejectBy", items, accessor, predicate, false);
}

/**
 * The first item whose value satisfies a predicate, or `undefined`.
 *
 * @example
 * findBy([{ id: 1 }, { id: 2 }], "id", 2); // => { id: 2 }
 */
export function findBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  tag: V | readonly V[],
): WithDiscriminant<T, A, V> | undefined;
export function findBy(items: never, accessor: never, predicate: never): never;
export function findBy(items: never, accessor: never, predicate: never): never;
export function findBy<T, const A extends AnyAccessor<T>, P = unknown>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
  predicate: PredicateOn<T, A, P>,
): T | undefined;
export function findBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Testable>,
): T | undefined;
export function findBy<T>(items: Items<T>, accessor: unknown, ...predicate: PredicateArgs): T | undefined {
  const get = toGetter("findBy", accessor);
  const test = toTestOn("findBy", accessor, predicate);
  if (isArray(items)) return items[firstPassing(items, get, test, predicate.length === 0 && accessor)] as T;
  let index = 0;
  for (const item of checkIterable("findBy", items)) {
    if (test(get(item, index), index++)) return item;
  }
  return undefined;
}

/**
 * Drops `null`, `undefined`, `NaN` and invalid dates. `0`, `""` and `false` stay.
 *
 * @example
 * compact([0, null, "", NaN, 2]); // => [0, "", 2]
 */
export function compact<T>(items: Items<T>): NonNullable<T>[];
export function compact<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("compact", extra);
  const kept: T[] = [];
  forEachBatch("compact", items, (run) => keepPresent(run, kept));
  return kept;
}

/**
 * Keeps the items of which none of these values is missing. For keys and paths, the type of the items says so.
 *
 * @example
 * compactBy([{ gross: 5 }, { gross: null }], "gross")[0].gross.toFixed(); // => "5"
 */
export function compactBy<T, const A extends readonly AnyAccessor<T>[]>(
  items: Items<T>,
  ...accessors: CheckedAccessors<T, A>
): Compacted<T, A>[];
export function compactBy<T>(items: Items<T>, ...accessors: unknown[]): T[] {
  const getters = toGetters("compactBy", accessors);
  const kept: T[] = [];
  const [get] = getters;
  forEachBatch("compactBy", items, (run, start) => {
    for (let index = 0, count = run.length; index < count; index++) {
      const item = run[index];
      if (getters.length === 1 ? !isMissing(get(item, start + index)) : hasAll(getters, item, start + index))
        kept.push(item);
    }
  });
  return kept;
}
