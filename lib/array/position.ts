// Items by where they stand.
import { itself } from "../core/arguments/accessor.js";
import { checkInteger, refuseExtraArguments } from "../core/arguments/checks.js";
import { checkIterable, copyItems, forEachItem, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { PredicateParam } from "../core/types/predicates.js";
import { type PredicateArgs, toSearch, toTest } from "../core/arguments/predicate.js";
import { isArray } from "../core/basics/kinds.js";
import { allocateArray } from "../core/basics/allocate.js";
import { firstPassing } from "./fast/loops.js";

/**
 * A copy rotated to the left by `steps`; negative steps rotate to the right.
 *
 * @example
 * rotate([1, 2, 3]); // => [2, 3, 1]
 */
export function rotate<T>(items: Items<T>, steps?: number): T[];
export function rotate<T>(items: Items<T>, steps = 1, ...extra: unknown[]): T[] {
  refuseExtraArguments("rotate", [steps, ...extra], 1);
  checkInteger("rotate", steps);
  const all = copyItems("rotate", items);
  const cut = steps % all.length;
  return all.slice(cut).concat(all.slice(0, cut));
}

/**
 * The items at these indexes. A negative index counts from the end; one out of range gives `undefined`.
 *
 * @example
 * sliced(["a", "b", "c"], 0, -1); // => ["a", "c"]
 */
export function sliced<T>(items: Items<T>, ...positions: number[]): (T | undefined)[] {
  const all = toItems("sliced", items);
  const found = allocateArray<T>(positions.length);
  for (let place = 0; place < found.length; place++) {
    const position = positions[place];
    found[place] = all[checkInteger("sliced", position) < 0 ? position + all.length : position];
  }
  return found;
}

/**
 * The indexes of the items that satisfy a predicate; with none, of every item.
 *
 * @example
 * indexes(["a", "b", "a"], "a"); // => [0, 2]
 */
export function indexes<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): number[];
export function indexes<T>(items: Items<T>, ...predicate: PredicateArgs): number[] {
  const test = toSearch("indexes", predicate);
  const found: number[] = [];
  forEachItem("indexes", items, (item, index) => test(item, index) && found.push(index));
  return found;
}

/** One side of a cut made at the first match, or just past it. With no match, the cut is at the end. */
function cutAtMatch<T>(
  method: string,
  items: Items<T>,
  given: PredicateArgs,
  side: "before" | "after",
  past: 0 | 1,
): T[] {
  const test = toTest(method, given);
  if (isArray(items)) {
    const cut = firstPassing(items, itself, test, given[0]) + past;
    // A subclass would slice into its own kind, and a slice keeps holes.
    const all = items.constructor === Array ? items : [...items];
    const part = side === "before" ? all.slice(0, cut) : all.slice(cut);
    return (part.includes(undefined) ? [...part] : part) as T[];
  }
  const kept: T[] = [];
  let index = 0;
  let isPast = false;
  for (const item of checkIterable(method, items)) {
    const isMatch: boolean = !isPast && test(item, index++);
    if ((isPast || (isMatch && !past)) === (side === "after")) kept.push(item);
    isPast ||= isMatch;
    if (isPast && side === "before") break;
  }
  return kept;
}

/**
 * The items before the first match; all of them if nothing matches.
 *
 * @example
 * itemsBefore([1, 2, 3, 4], 3); // => [1, 2]
 */
export function itemsBefore<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsBefore<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return cutAtMatch("itemsBefore", items, predicate, "before", 0);
}

/**
 * The items up to and including the first match; all of them if nothing matches.
 *
 * @example
 * itemsBeforeIncl([1, 2, 3, 4], 3); // => [1, 2, 3]
 */
export function itemsBeforeIncl<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsBeforeIncl<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return cutAtMatch("itemsBeforeIncl", items, predicate, "before", 1);
}

/**
 * The items after the first match; none if nothing matches.
 *
 * @example
 * itemsAfter([1, 2, 3, 4], 3); // => [4]
 */
export function itemsAfter<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsAfter<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return cutAtMatch("itemsAfter", items, predicate, "after", 1);
}

/**
 * The items from the first match on; none if nothing matches.
 *
 * @example
 * itemsAfterIncl([1, 2, 3, 4], 3); // => [3, 4]
 */
export function itemsAfterIncl<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsAfterIncl<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return cutAtMatch("itemsAfterIncl", items, predicate, "after", 0);
}
