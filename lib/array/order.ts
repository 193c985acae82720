// The sorting methods. Each one turns its arguments into criteria, and leaves the sorting to core/sort.
//
// The overloads that take `never` only shape the compiler's error messages. core/types/README.md explains them.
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
import { toCriteria, toCriterion } from "../core/sort/criteria.js";
import { sortItems } from "../core/sort/sort.js";

/**
 * Throws for a call such as `order("num", "desc")`, whose author almost surely meant `order(["num", "desc"])`.
 * As a comparison of its own, "desc" would only break ties. "str" is allowed, because it is a common tie-break.
 */
function refuseBareWord(comparison: unknown, previous: unknown): void {
  if (typeof comparison !== "string" || comparison === "str" || !optionKindOf(comparison)) return;
  const options = [previous, comparison]
    .flat()
    .map((option) => (typeof option === "string" ? describe(option) : "…"));
  throw new TypeError(
    `order: "${comparison}" on its own would only break ties.\n` +
      `Write order([${options.join(", ")}]), or for a tie-break ["${comparison}"].`,
  );
}

/**
 * Sorts the items themselves. The sort is stable, and missing values come last unless `"nullsFirst"` is given.
 *
 * @param comparison - One option, such as `"desc"`, `"num"`, `"nat"` or `"locale"`, or an array of options.
 *   Without it, numbers sort as numbers, dates as dates and strings as strings, in ascending order.
 * @param tieBreaks - Further comparisons, each for the items that the earlier ones find equal.
 * @returns A new array.
 * @example
 * order(["100", "8", null, "30"], ["num", "desc"]); // => ["100", "30", "8", null]
 */
export function order<T>(items: Items<T>, comparison?: ComparisonParam<T>, ...tieBreaks: TieBreak<T>[]): T[];
export function order<T>(items: Items<T>, ...comparisons: unknown[]): T[] {
  // A comparison of `undefined` sorts by type, in ascending order.
  const atLeastOne = comparisons.length === 0 ? [undefined] : comparisons;
  const criteria = atLeastOne.map((comparison, index) => {
    if (index > 0) refuseBareWord(comparison, comparisons[index - 1]);
    return toCriterion("order", itself, comparison, () => "\nTo order by a key, use orderBy.");
  });
  return sortItems(toItems("order", items), criteria);
}

/**
 * Sorts the items by one or more keys. The sort is stable, and missing values come last unless `"nullsFirst"` is given.
 * Numeric strings sort as text unless their comparison is `"num"`.
 *
 * @param keys - Each key is an accessor with a comparison. Write them as arguments,
 *   `"genre", "asc", "price", "desc"`; as one object, `{ genre: "asc", price: "desc" }`; or as one list of pairs,
 *   `[["genre"], ["price", "desc"]]`. Later keys break ties.
 * @returns A new array.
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
 * Sorts the items in ascending order of one or more keys. The sort is stable, and missing values come last.
 * To choose a direction or a comparison, use `orderBy`.
 *
 * @param accessors - A field name, a path, a method call or a function for each key. Later keys break ties.
 *   Without any, the items themselves are sorted.
 * @returns A new array.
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
  const atLeastOne = accessors.length === 0 ? [itself] : accessors;
  const criteria = atLeastOne.map((accessor) => toCriterion("sortBy", accessor));
  return sortItems(toItems("sortBy", items), criteria);
}

/**
 * Sorts the items in ascending order of a key that is read as a number, so that `"9"` comes before `"10"`.
 * The sort is stable, and missing values and blank strings come last.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @returns A new array.
 * @throws TypeError if a key cannot be read as a number.
 * @example
 * nsortBy([{ n: "10" }, { n: "9" }], "n"); // => [{ n: "9" }, { n: "10" }]
 */
export function nsortBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): T[];
export function nsortBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): T[] {
  refuseSecondAccessor("nsortBy", extra);
  const criterion = toCriterion("nsortBy", accessor, "num");
  return sortItems(toItems("nsortBy", items), [criterion]);
}
