// Methods that split one list into several, or interleave several lists into one.
import type { AnyAccessor, CheckedAccessor } from "../core/types/accessors.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { checkInteger } from "../core/arguments/validate.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { copyItems, forEachItem, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { PredicateParam } from "../core/types/predicates.js";
import { type PredicateArgs, toTest } from "../core/arguments/predicate.js";
import type { ItemOf } from "../core/types/results.js";
import { errorMessage } from "../core/basics/errors.js";
import { isArray } from "../core/basics/kinds.js";
import { chunksOf, soleFunctionOf, splitByTest } from "./fast/loops.js";

/**
 * The highest index that `part` accepts. It creates an array for every index up to the highest one, so a large id
 * that is passed by mistake would otherwise use up the memory.
 */
const HIGHEST_PART = 1_000_000;

/** Yields consecutive slices of `size` items. The last slice may be shorter. */
function* slices<T>(items: T[], size: number): IterableIterator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/**
 * Splits the items into consecutive arrays of a given size.
 *
 * @param size - The number of items in each array. The last array may have fewer.
 * @returns A new array of arrays.
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * chunk([1, 2, 3, 4, 5], 2); // => [[1, 2], [3, 4], [5]]
 */
export function chunk<T>(items: Items<T>, size: number): T[][];
export function chunk<T>(items: Items<T>, size: number, ...extra: unknown[]): T[][] {
  refuseExtraArguments("chunk", [size, ...extra], 1);
  checkInteger("chunk", size, 1);
  if (isArray(items)) return chunksOf(items as readonly T[], size);
  return [...slices(copyItems("chunk", items), size)];
}

/**
 * Iterates over the items in consecutive arrays of a given size ("n at a time").
 * The items are copied at the call, so later changes to the list do not show.
 *
 * @param size - The number of items in each array. The last array may have fewer.
 * @returns An iterator of arrays.
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * [...natatime([1, 2, 3], 2)]; // => [[1, 2], [3]]
 */
export function natatime<T>(items: Items<T>, size: number): IterableIterator<T[]>;
export function natatime<T>(items: Items<T>, size: number, ...extra: unknown[]): IterableIterator<T[]> {
  refuseExtraArguments("natatime", [size, ...extra], 1);
  checkInteger("natatime", size, 1);
  return slices(copyItems("natatime", items), size);
}

/**
 * Splits the items into a given number of consecutive arrays, whose lengths differ by at most one.
 *
 * @param count - The number of arrays. If there are fewer items than that, each item gets an array of its own.
 * @returns A new array of arrays.
 * @throws RangeError if `count` is not a positive integer.
 * @example
 * nsect([1, 2, 3, 4, 5], 2); // => [[1, 2, 3], [4, 5]]
 */
export function nsect<T>(items: Items<T>, count: number): T[][];
export function nsect<T>(items: Items<T>, count: number, ...extra: unknown[]): T[][] {
  refuseExtraArguments("nsect", [count, ...extra], 1);
  checkInteger("nsect", count, 1);
  const all = copyItems("nsect", items);
  const sections = Math.min(count, all.length);
  const startOf = (section: number): number => Math.ceil((section * all.length) / sections);
  return Array.from({ length: sections }, (_, section) => all.slice(startOf(section), startOf(section + 1)));
}

/**
 * Distributes the items over numbered arrays. The accessor gives the index of the array for each item.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's index.
 *   `false` counts as 0, and `true` as 1.
 * @returns A new array of arrays, up to the highest index. An index that no item has gets an empty array.
 * @throws RangeError if an index is neither a boolean nor an integer from 0 to 1,000,000.
 * @example
 * part([1, 2, 3, 4], (n) => n % 2); // => [[2, 4], [1, 3]]
 */
export function part<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): T[][];
export function part<T>(items: Items<T>, accessor: unknown, extra?: unknown): T[][] {
  const get = toGetter("part", accessor, extra);
  const parts: T[][] = [];
  forEachItem("part", items, (item, at) => {
    const value = get(item, at);
    const index = (typeof value === "boolean" ? Number(value) : value) as number;
    if (!Number.isInteger(index) || index < 0 || index > HIGHEST_PART) {
      throw new RangeError(
        errorMessage("part", `a boolean or an integer from 0 to ${HIGHEST_PART}`, value, { at }),
      );
    }
    while (parts.length <= index) parts.push([]);
    parts[index].push(item);
  });
  return parts;
}

/**
 * Splits the items into those that satisfy a predicate and those that do not.
 *
 * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
 *   Without a predicate, the truthy items pass.
 * @returns Two new arrays, each in the original order: first the items that pass, then the rest.
 * @example
 * bisect([1, 2, 3, 4], (n) => n > 3); // => [[4], [1, 2, 3]]
 */
export function bisect<T, S extends T>(
  items: Items<T>,
  guard: (item: T) => item is S,
): [S[], Exclude<T, S>[]];
export function bisect<T, P = unknown>(items: Items<T>, predicate?: PredicateParam<T, P>): [T[], T[]];
export function bisect<T>(items: Items<T>, ...predicate: PredicateArgs): [T[], T[]] {
  const test = toTest("bisect", predicate);
  if (isArray(items)) return splitByTest(items as readonly T[], test, soleFunctionOf(itself, predicate));
  const passing: T[] = [];
  const failing: T[] = [];
  forEachItem("bisect", items, (item, index) => {
    if (test(item, index)) passing.push(item);
    else failing.push(item);
  });
  return [passing, failing];
}

/**
 * Interleaves several lists: takes the first item of each list, then the second item of each, and so on.
 *
 * @param others - The other lists, as arrays or other iterables.
 * @returns A new flat array. It has `undefined` in the places of a list that has run out.
 * @example
 * mesh(["a", "b"], [1]); // => ["a", 1, "b", undefined]
 */
export function mesh<T, O extends Items<unknown>[]>(
  items: Items<T>,
  ...others: O
): (T | ItemOf<O[number]> | undefined)[];
export function mesh(...sources: Items<unknown>[]): unknown[] {
  const lists = sources.map((source) => toItems("mesh", source));
  const longest = lists.reduce((length, list) => Math.max(length, list.length), 0);
  const meshed: unknown[] = [];
  for (let index = 0; index < longest; index++) {
    for (const list of lists) meshed.push(list[index]);
  }
  return meshed;
}
