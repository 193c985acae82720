import type { AccessorParam, AnyAccessor, CheckedAccessor } from "../core/types/accessors.js";
import { itself, refuseSecondAccessor } from "../core/arguments/accessor.js";
import type {
  ComparisonParam,
  FirstKey,
  OrderList,
  OrderObject,
  OrderPairs,
  OrderVariables,
  SortKeys,
  TieBreak,
} from "../core/types/comparisons.js";
import { optionKindOf } from "../core/arguments/comparison.js";
import { toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import { describe } from "../core/basics/errors.js";
import { toCriteria } from "../core/sort/criteria.js";
import { type Criterion, sortItems, toCriterion } from "../core/sort/sort.js";

function sorted<T>(method: string, items: Items<T>, criteria: Criterion[]): T[] {
  return sortItems(toItems(method, items), criteria);
}

function refuseBareWord(comparison: unknown, previous: unknown): void {
  if (typeof comparison !== "string" || comparison === "str" || !optionKindOf(comparison)) return;
  const joined = [previous, comparison]
    .flat()
    .map((option) => (typeof option === "string" ? describe(option) : "…"));
  throw new TypeError(
    `order: "${comparison}" on its own would only break ties.\n` +
      `Write order([${joined.join(", ")}]), or for a tie-break ["${comparison}"].`,
  );
}

/**
 * A sorted copy. The sort is stable, missing values come last, and later comparisons break ties.
 *
 * @example
 * order(["100", "8", null, "30"], ["num", "desc"]); // => ["100", "30", "8", null]
 */
export function order<T>(items: Items<T>, comparison?: ComparisonParam<T>, ...tieBreaks: TieBreak<T>[]): T[];
export function order<T>(items: Items<T>, ...comparisons: unknown[]): T[] {
  const criteria = (comparisons.length === 0 ? [undefined] : comparisons).map((comparison, index) => {
    if (index > 0) refuseBareWord(comparison, comparisons[index - 1]);
    return toCriterion("order", itself, comparison, () => "\nTo order by a key, use orderBy.");
  });
  return sorted("order", items, criteria);
}

/**
 * A copy sorted by one or more keys, given as pairs of an accessor and a comparison, as one
 * object, or as one list of pairs. The sort is stable, and missing values come last.
 *
 * @example
 * orderBy([{ n: 1 }, { n: null }, { n: 3 }], "n", "desc"); // => [{ n: 3 }, { n: 1 }, { n: null }]
 */
export function orderBy<T, const A extends AnyAccessor<T>, const K extends PropertyKey = never>(
  items: Items<T>,
  keys: OrderList<T, A> | FirstKey<T, K>,
): T[];
export function orderBy<
  T,
  const A extends AnyAccessor<T>,
  const B extends AnyAccessor<T>,
  const C extends AnyAccessor<T>,
  const D extends AnyAccessor<T>,
  const E extends AnyAccessor<T>,
>(items: Items<T>, ...pairs: OrderPairs<T, A, B, C, D, E>): T[];
export function orderBy<T, P extends PropertyKey>(items: Items<T>, comparisons: OrderObject<T, P>): T[];
export function orderBy(items: never, ...pairs: never[]): never;
export function orderBy(items: never, ...pairs: never[]): never;
export function orderBy<T, const A extends AnyAccessor<T> | object>(
  items: Items<T>,
  ...pairs: OrderVariables<T, A>
): T[];
export function orderBy<T>(items: Items<T>, ...args: unknown[]): T[] {
  const criteria = toCriteria("orderBy", args);
  return sortItems(toItems("orderBy", items), criteria);
}

/**
 * A copy in ascending order of each accessor's value, by type; with no accessor, of the items.
 *
 * @example
 * sortBy(["pear", "fig", "kiwi"], "length", (word) => word); // => ["fig", "kiwi", "pear"]
 */
export function sortBy<
  T,
  const A extends AnyAccessor<T>,
  const B extends AnyAccessor<T>,
  const C extends AnyAccessor<T>,
  const D extends AnyAccessor<T>,
  const E extends AnyAccessor<T>,
>(items: Items<T>, ...accessors: SortKeys<T, A, B, C, D, E>): T[];
export function sortBy(items: never, ...accessors: never[]): never;
export function sortBy(items: never, ...accessors: never[]): never;
export function sortBy<T>(items: Items<T>, ...accessors: AccessorParam<T>[]): T[];
export function sortBy<T>(items: Items<T>, ...accessors: unknown[]): T[] {
  const criteria = (accessors.length === 0 ? [itself] : accessors).map((accessor) =>
    toCriterion("sortBy", accessor),
  );
  return sorted("sortBy", items, criteria);
}

/**
 * A copy in ascending order of a value read as a number.
 *
 * @example
 * nsortBy([{ n: "10" }, { n: "9" }], "n"); // => [{ n: "9" }, { n: "10" }]
 */
export function nsortBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): T[];
export function nsortBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): T[] {
  refuseSecondAccessor("nsortBy", extra);
  return sorted("nsortBy", items, [toCriterion("nsortBy", accessor, "num")]);
}
