// Methods that keep, drop or find items by a test.
//
// The overloads that take `never` only shape the compiler's error messages. core/types/README.md explains them.
import type {
  CheckedAccessors,
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  NameOrCall,
  Testable,
} from "../core/types/accessors.js";
import { itself, toGetter, toGetters } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { checkIterable } from "../core/arguments/items.js";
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
import { isArray } from "../core/basics/kinds.js";
import { isMissing } from "../core/values/meaning.js";
import { indexOfFirstPassing, keepPresent, keepPresentBy, soleFunctionOf } from "./fast/loops.js";
import { keepIf, selectItems } from "./select.js";

/**
 * Keeps the items that satisfy a predicate.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the truthy items are kept.
 * @returns A new array, in the original order.
 * @example
 * where(["ant", "bee", "asp"], /^a/); // => ["ant", "asp"]
 */
export function where<T>(items: Items<T>): NonNullable<T>[];
export function where<T, S extends T>(items: Items<T>, guard: (item: T) => item is S): S[];
export function where(items: never, predicate: never): never;
export function where(items: never, predicate: never): never;
export function where<T, P = unknown>(items: Items<T>, predicate: PredicateParam<T, P>): T[];
export function where<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return selectItems("where", items, itself, predicate, "passing");
}

/**
 * Keeps the items that satisfy a predicate. This is another name for `where`.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the truthy items are kept.
 * @returns A new array, in the original order.
 * @example
 * grep([0, 1, 2]); // => [1, 2]
 */
export const grep = ((items: Items<unknown>, ...predicate: PredicateArgs) =>
  selectItems("grep", items, itself, predicate, "passing")) as typeof where;

/**
 * Keeps the items that satisfy a predicate. This is another name for `where`.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the truthy items are kept.
 * @returns A new array, in the original order.
 * @example
 * filter(["a", "b", "c"], new Set(["c", "a"])); // => ["a", "c"]
 */
export const filter = ((items: Items<unknown>, ...predicate: PredicateArgs) =>
  selectItems("filter", items, itself, predicate, "passing")) as typeof where;

/**
 * Drops the items that satisfy a predicate.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the truthy items are dropped.
 * @returns A new array of the other items, in the original order.
 * @example
 * reject([1, 2, 3, 4], [2, 4]); // => [1, 3]
 */
export function reject<T>(items: Items<T>): T[];
export function reject<T, S extends T>(items: Items<T>, guard: (item: T) => item is S): Exclude<T, S>[];
export function reject(items: never, predicate: never): never;
export function reject(items: never, predicate: never): never;
export function reject<T, P = unknown>(items: Items<T>, predicate: PredicateParam<T, P>): T[];
export function reject<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return selectItems("reject", items, itself, predicate, "failing");
}

/**
 * Keeps the items whose value satisfies a predicate.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's value.
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the items whose value is truthy are kept.
 * @returns A new array, in the original order.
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
  return selectItems("filterBy", items, accessor, predicate, "passing");
}

/**
 * Keeps the items whose value satisfies a predicate. This is another name for `filterBy`.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's value.
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the items whose value is truthy are kept.
 * @returns A new array, in the original order.
 * @example
 * grepBy([{ name: "Ada" }, { name: "Bo" }], "name", /^A/); // => [{ name: "Ada" }]
 */
export const grepBy = ((items: Items<unknown>, accessor: unknown, ...predicate: PredicateArgs) =>
  selectItems("grepBy", items, accessor, predicate, "passing")) as typeof filterBy;

/**
 * Drops the items whose value satisfies a predicate.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's value.
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the items whose value is truthy are dropped.
 * @returns A new array of the other items, in the original order.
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
  return selectItems("rejectBy", items, accessor, predicate, "failing");
}

/**
 * Finds the first item whose value satisfies a predicate. No item after that one is read.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's value.
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, it finds the first item whose value is truthy.
 * @returns The item, or `undefined` if there is none.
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
  if (isArray(items)) {
    const fn = soleFunctionOf(accessor, predicate);
    return items[indexOfFirstPassing(items, get, test, fn)] as T | undefined;
  }
  let index = 0;
  for (const item of checkIterable("findBy", items)) {
    if (test(get(item, index), index)) return item;
    index++;
  }
  return undefined;
}

/**
 * Drops the missing items: `null`, `undefined`, `NaN` and invalid dates. It keeps `0`, `""` and `false`.
 *
 * @returns A new array, in the original order.
 * @example
 * compact([0, null, "", NaN, 2]); // => [0, "", 2]
 */
export function compact<T>(items: Items<T>): NonNullable<T>[];
export function compact<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("compact", extra);
  if (isArray(items)) return keepPresent(items as readonly T[]);
  return keepIf("compact", items, (item) => !isMissing(item));
}

/**
 * Drops the items for which any of the given values is missing: `null`, `undefined`, `NaN` or an invalid date.
 *
 * @param accessors - One or more field names, paths, method calls or functions.
 * @returns A new array, in the original order. For field names and paths, its type says that they are present.
 * @example
 * compactBy([{ gross: 5 }, { gross: null }], "gross"); // => [{ gross: 5 }]
 */
export function compactBy<T, const A extends readonly AnyAccessor<T>[]>(
  items: Items<T>,
  ...accessors: CheckedAccessors<T, A>
): Compacted<T, A>[];
export function compactBy<T>(items: Items<T>, ...accessors: unknown[]): T[] {
  const getters = toGetters("compactBy", accessors);
  if (isArray(items) && getters.length === 1) return keepPresentBy(items as readonly T[], getters[0]);
  return keepIf("compactBy", items, (item, index) => hasAll(getters, item, index));
}
