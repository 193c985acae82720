// Methods that select items by their position in the list.
import { itself } from "../core/arguments/accessor.js";
import { checkInteger } from "../core/arguments/validate.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { checkIterable, copyItems, forEachItem, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { PredicateParam } from "../core/types/predicates.js";
import { type PredicateArgs, toSearch, toTest } from "../core/arguments/predicate.js";
import { isArray } from "../core/basics/kinds.js";
import { allocateArray } from "../core/basics/allocate.js";
import { indexOfFirstPassing, sliceOf, soleFunctionOf } from "./fast/loops.js";

/**
 * Rotates the items to the left: items from the start move to the end.
 *
 * @param steps - How many places to rotate by. The default is 1, and a negative number rotates to the right.
 * @returns A new array.
 * @throws RangeError if `steps` is not an integer.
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
 * Reads the items at the given indexes.
 *
 * @param positions - The indexes. A negative index counts from the end.
 * @returns A new array with an item for each index, or `undefined` for an index that is out of range.
 * @throws RangeError if an index is not an integer.
 * @example
 * sliced(["a", "b", "c"], 0, -1); // => ["a", "c"]
 */
export function sliced<T>(items: Items<T>, ...positions: number[]): (T | undefined)[] {
  const all = toItems("sliced", items);
  const found = allocateArray<T>(positions.length);
  for (let place = 0; place < found.length; place++) {
    const position = checkInteger("sliced", positions[place]);
    found[place] = all[position < 0 ? position + all.length : position];
  }
  return found;
}

/**
 * Finds the indexes of the items that satisfy a predicate.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, every item counts, even a falsy one.
 * @returns A new array of indexes, in ascending order.
 * @example
 * indexes(["a", "b", "a"], "a"); // => [0, 2]
 */
export function indexes<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): number[];
export function indexes<T>(items: Items<T>, ...predicate: PredicateArgs): number[] {
  const test = toSearch("indexes", predicate);
  const found: number[] = [];
  forEachItem("indexes", items, (item, index) => {
    if (test(item, index)) found.push(index);
  });
  return found;
}

/** Whether the first item that satisfies the predicate is itself a part of the result. */
interface CutOptions {
  readonly includesMatch: boolean;
}

/** Returns the items before the first match. It reads no item after the match. */
function takeUntilMatch<T>(
  method: string,
  items: Items<T>,
  predicate: PredicateArgs,
  { includesMatch }: CutOptions,
): T[] {
  const test = toTest(method, predicate);
  if (isArray(items)) {
    const match = indexOfFirstPassing(items, itself, test, soleFunctionOf(itself, predicate));
    return sliceOf(items as readonly T[], 0, includesMatch ? match + 1 : match);
  }
  const kept: T[] = [];
  for (const item of checkIterable(method, items)) {
    const index = kept.length;
    if (test(item, index)) {
      if (includesMatch) kept.push(item);
      break;
    }
    kept.push(item);
  }
  return kept;
}

/** Returns the items after the first match. It tests no item after the match. */
function skipUntilMatch<T>(
  method: string,
  items: Items<T>,
  predicate: PredicateArgs,
  { includesMatch }: CutOptions,
): T[] {
  const test = toTest(method, predicate);
  if (isArray(items)) {
    const match = indexOfFirstPassing(items, itself, test, soleFunctionOf(itself, predicate));
    return sliceOf(items as readonly T[], includesMatch ? match : match + 1);
  }
  const kept: T[] = [];
  let hasMatched = false;
  forEachItem(method, items, (item, index) => {
    if (hasMatched) {
      kept.push(item);
    } else if (test(item, index)) {
      hasMatched = true;
      if (includesMatch) kept.push(item);
    }
  });
  return kept;
}

/**
 * Takes the items before the first item that satisfies a predicate.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the first truthy item matches.
 * @returns A new array. It has all the items if nothing matches.
 * @example
 * itemsBefore([1, 2, 3, 4], 3); // => [1, 2]
 */
export function itemsBefore<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsBefore<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return takeUntilMatch("itemsBefore", items, predicate, { includesMatch: false });
}

/**
 * Takes the items up to and including the first item that satisfies a predicate.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the first truthy item matches.
 * @returns A new array. It has all the items if nothing matches.
 * @example
 * itemsBeforeIncl([1, 2, 3, 4], 3); // => [1, 2, 3]
 */
export function itemsBeforeIncl<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsBeforeIncl<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return takeUntilMatch("itemsBeforeIncl", items, predicate, { includesMatch: true });
}

/**
 * Takes the items after the first item that satisfies a predicate.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the first truthy item matches.
 * @returns A new array. It is empty if nothing matches.
 * @example
 * itemsAfter([1, 2, 3, 4], 3); // => [4]
 */
export function itemsAfter<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsAfter<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return skipUntilMatch("itemsAfter", items, predicate, { includesMatch: false });
}

/**
 * Takes the first item that satisfies a predicate, and all the items after it.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the first truthy item matches.
 * @returns A new array. It is empty if nothing matches.
 * @example
 * itemsAfterIncl([1, 2, 3, 4], 3); // => [3, 4]
 */
export function itemsAfterIncl<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): T[];
export function itemsAfterIncl<T>(items: Items<T>, ...predicate: PredicateArgs): T[] {
  return skipUntilMatch("itemsAfterIncl", items, predicate, { includesMatch: true });
}
