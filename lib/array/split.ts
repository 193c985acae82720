// One list into several, and several into one.
import type { AnyAccessor, CheckedAccessor } from "../core/types/accessors.js";
import { toGetter } from "../core/arguments/accessor.js";
import { checkInteger, refuseExtraArguments } from "../core/arguments/checks.js";
import { copyItems, forEachItem, forEachBatch, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { PredicateParam } from "../core/types/predicates.js";
import { type PredicateArgs, toTest } from "../core/arguments/predicate.js";
import type { ItemOf } from "../core/types/results.js";
import { errorMessage } from "../core/basics/errors.js";
import { chunksOf, splitByTest } from "./fast/loops.js";

/** `part` makes an array for every index up to the highest, so an id passed by mistake must not get through. */
const HIGHEST_PART = 1_000_000;

function* slices<T>(items: T[], size: number): IterableIterator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/**
 * Arrays of `size` items; the last may be shorter.
 *
 * @example
 * chunk([1, 2, 3, 4, 5], 2); // => [[1, 2], [3, 4], [5]]
 */
export function chunk<T>(items: Items<T>, size: number): T[][];
export function chunk<T>(items: Items<T>, size: number, ...extra: unknown[]): T[][] {
  refuseExtraArguments("chunk", [size, ...extra], 1);
  checkInteger("chunk", size, 1);
  return chunksOf(toItems("chunk", items), size);
}

/**
 * An iterator over arrays of `size` items, taken from the items as they are now.
 *
 * @example
 * natatime([1, 2, 3], 2).next().value; // => [1, 2]
 */
export function natatime<T>(items: Items<T>, size: number): IterableIterator<T[]>;
export function natatime<T>(items: Items<T>, size: number, ...extra: unknown[]): IterableIterator<T[]> {
  refuseExtraArguments("natatime", [size, ...extra], 1);
  checkInteger("natatime", size, 1);
  return slices(copyItems("natatime", items), size);
}

/**
 * `count` arrays of nearly equal length; fewer if there are fewer items.
 *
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
 * Puts each item in the array at the index that the accessor gives; `false` is 0 and `true` is 1.
 *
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
 * Two arrays: the items that satisfy a predicate, and the rest.
 *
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
  const parts: [T[], T[]] = [[], []];
  forEachBatch("bisect", items, (run, start) => splitByTest(run, start, test, predicate[0], parts));
  return parts;
}

/**
 * Takes an item from each list in turn, with `undefined` for a list that has run out.
 *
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
  for (let index = 0; index < longest; index++) for (const list of lists) meshed.push(list[index]);
  return meshed;
}
