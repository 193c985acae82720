import { type Getter, toGetter } from "../core/arguments/accessor.js";
import { checkIterable, type Items, toItems } from "../core/arguments/checks.js";
import { keepByFunction } from "./fast/loops.js";
import { isFunction, isMissing } from "../core/basics/kinds.js";
import { type Given, toTest } from "../core/arguments/predicate.js";
import type { Accessor, Checked, Named } from "../core/arguments/accessor-types.js";
import type { Predicate, PredicateOn, Tag, Tagged, Untagged } from "../core/arguments/predicate-types.js";

/** The items whose test, made on the item or on what `get` reads from it, comes out as `wanted`. */
function select<T>(method: string, source: Items<T>, given: Given, wanted: boolean, get?: Getter): T[] {
  if (get === undefined && given.length === 1 && isFunction(given[0]))
    return keepByFunction(toItems(method, source), given[0], wanted);
  const test = toTest(method, given);
  const items = toItems(method, source);
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (test(get === undefined ? item : get(item, index), index) === wanted) kept.push(item);
  }
  return kept;
}

function selectBy<T>(method: string, items: Items<T>, accessor: unknown, given: Given, wanted: boolean): T[] {
  // With no predicate, a function as the accessor is the whole test.
  if (given.length === 0 && isFunction(accessor)) return select(method, items, [accessor], wanted);
  return select(method, items, given, wanted, toGetter(method, accessor));
}

/**
 * Keeps the items that satisfy a predicate; with none, the truthy items.
 *
 * @example
 * where(["ant", "bee", "asp"], /^a/); // => ["ant", "asp"]
 */
export function where<T>(items: Items<T>): NonNullable<T>[];
export function where<T, S extends T>(items: Items<T>, guard: (item: T) => item is S): S[];
export function where<T>(items: Items<T>, predicate: Predicate<T>): T[];
export function where<T>(items: Items<T>, ...predicate: Given): T[] {
  return select("where", items, predicate, true);
}

/**
 * Another name for `where`.
 *
 * @example
 * grep([0, 1, 2]); // => [1, 2]
 */
export const grep = ((items: Items<unknown>, ...predicate: Given) =>
  select("grep", items, predicate, true)) as typeof where;

/**
 * Another name for `where`.
 *
 * @example
 * filter(["a", "b", "c"], new Set(["c", "a"])); // => ["a", "c"]
 */
export const filter = ((items: Items<unknown>, ...predicate: Given) =>
  select("filter", items, predicate, true)) as typeof where;

/**
 * Drops the items that satisfy a predicate; with none, the truthy items.
 *
 * @example
 * reject([1, 2, 3, 4], [2, 4]); // => [1, 3]
 */
export function reject<T>(items: Items<T>): T[];
export function reject<T, S extends T>(items: Items<T>, guard: (item: T) => item is S): Exclude<T, S>[];
export function reject<T>(items: Items<T>, predicate: Predicate<T>): T[];
export function reject<T>(items: Items<T>, ...predicate: Given): T[] {
  return select("reject", items, predicate, false);
}

/**
 * Keeps the items whose value satisfies a predicate; with none, those whose value is truthy.
 *
 * @example
 * filterBy([{ age: 9 }, { age: 40 }], "age", (age) => age >= 18); // => [{ age: 40 }]
 */
export function filterBy<T, const A extends Named, const V extends Tag<T, A>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  tag: V | readonly V[],
): Tagged<T, A, V>[];
export function filterBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  predicate?: PredicateOn<T, A>,
): T[];
export function filterBy<T>(items: Items<T>, accessor: unknown, ...predicate: Given): T[] {
  return selectBy("filterBy", items, accessor, predicate, true);
}

/**
 * Another name for `filterBy`.
 *
 * @example
 * grepBy([{ name: "Ada" }, { name: "Bo" }], "name", /^A/); // => [{ name: "Ada" }]
 */
export const grepBy = ((items: Items<unknown>, accessor: unknown, ...predicate: Given) =>
  selectBy("grepBy", items, accessor, predicate, true)) as typeof filterBy;

/**
 * Drops the items whose value satisfies a predicate; with none, those whose value is truthy.
 *
 * @example
 * rejectBy([{ done: true }, { done: false }], "done"); // => [{ done: false }]
 */
export function rejectBy<T, const A extends Named, const V extends Tag<T, A>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  tag: V,
): Untagged<T, A, V>[];
export function rejectBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  predicate?: PredicateOn<T, A>,
): T[];
export function rejectBy<T>(items: Items<T>, accessor: unknown, ...predicate: Given): T[] {
  return selectBy("rejectBy", items, accessor, predicate, false);
}

/**
 * The first item whose value satisfies a predicate, or `undefined`.
 *
 * @example
 * findBy([{ id: 1 }, { id: 2 }], "id", 2); // => { id: 2 }
 */
export function findBy<T, const A extends Named, const V extends Tag<T, A>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  tag: V | readonly V[],
): Tagged<T, A, V> | undefined;
export function findBy<T, const A extends Accessor<T>>(
  items: Items<T>,
  accessor: Checked<T, A>,
  predicate?: PredicateOn<T, A>,
): T | undefined;
export function findBy<T>(items: Items<T>, accessor: unknown, ...predicate: Given): T | undefined {
  const get = toGetter("findBy", accessor);
  const test = toTest("findBy", predicate);
  let index = 0;
  for (const item of checkIterable("findBy", items)) {
    if (test(get(item, index), index++)) return item;
  }
  return undefined;
}

/**
 * Drops `null`, `undefined`, `NaN` and invalid Dates. `0`, `""` and `false` stay.
 *
 * @example
 * compact([0, null, "", NaN, 2]); // => [0, "", 2]
 */
export function compact<T>(items: Items<T>): NonNullable<T>[] {
  return select("compact", items, [isMissing], false) as NonNullable<T>[];
}
