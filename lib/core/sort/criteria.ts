// Turns the arguments of `orderBy` and the other sorting methods into criteria: one for each key of the sort.
import { toGetter } from "../arguments/accessor.js";
import { type Ordering, refuseComparator, toOrdering } from "../arguments/comparison.js";
import type { Getter } from "../arguments/path.js";
import { describe, mismatch } from "../basics/errors.js";
import { type AnyRecord, isArray, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";

/** One key of a sort: how to read it from an item, and how to order it. */
export interface Criterion {
  /** The name of the method that was given this key, for error messages. */
  readonly method: string;
  readonly get: Getter;
  readonly ordering: Ordering;
}

/**
 * Builds one criterion from an accessor and a comparison.
 *
 * @param hint - Returns advice to append to the error for an unknown comparison option.
 * @throws TypeError if either is invalid, or if the accessor is a comparator such as `(a, b) => a - b`.
 */
export function toCriterion(
  method: string,
  accessor: unknown,
  comparison?: unknown,
  hint?: (option: unknown) => string,
): Criterion {
  refuseComparator(method, accessor);
  return { method, get: toGetter(method, accessor), ordering: toOrdering(method, comparison, hint) };
}

/** Reads the form `orderBy("genre", "asc", "price", "desc")`. The last comparison may be left out. */
function criteriaOfPairs(method: string, args: unknown[]): Criterion[] {
  const criteria: Criterion[] = [];
  // The first pair is read even if there are no arguments, so that the missing accessor is reported.
  const end = Math.max(args.length, 1);
  for (let index = 0; index < end; index += 2) {
    const accessor = args[index];
    const hint = (option: unknown): string =>
      `\nTo order by a second key, give pairs: ${method}(${describe(accessor)}, "asc", ${describe(option)}).`;
    criteria.push(toCriterion(method, accessor, args[index + 1], hint));
  }
  return criteria;
}

/**
 * Whether an object may list this key out of the order in which it was written. An object lists its integer keys
 * first and its symbols last.
 */
function losesItsPlace(key: PropertyKey): boolean {
  return typeof key !== "string" || /^(?:0|[1-9]\d*)$/.test(key);
}

/** Reads the form `orderBy({ genre: "asc", price: "desc" })`. */
function criteriaOfObject(method: string, comparisons: AnyRecord): Criterion[] {
  const keys = ownKeysOf(comparisons);
  if (keys.length === 0) throw mismatch(method, "at least one key", comparisons);
  const displaced = keys.find(losesItsPlace);
  if (keys.length > 1 && displaced !== undefined) {
    throw mismatch(method, "no integer or symbol among several keys", displaced, {
      hint: "An object does not keep their order: give pairs.",
    });
  }
  return keys.map((key) => toCriterion(method, key, comparisons[key]));
}

/** Reads the form `orderBy([["genre"], ["price", "desc"]])`. The list may be empty. */
function criteriaOfList(method: string, pairs: readonly unknown[]): Criterion[] {
  return Array.from(pairs, (pair, at) => {
    const isPair = isArray(pair) && (pair.length === 1 || pair.length === 2);
    if (!isPair) throw mismatch(method, "an [accessor, comparison] pair", pair, { at });
    return toCriterion(method, pair[0], pair[1]);
  });
}

/** Tells a list of pairs from a method call such as `["priceWithTax", 0.5]`, which starts with a name. */
function isListOfPairs(value: unknown): value is readonly unknown[] {
  return isArray(value) && (value.length === 0 || isArray(value[0]));
}

/**
 * Reads the arguments of `orderBy`, in any of its three forms.
 *
 * @returns The criteria, with the most significant first.
 */
export function toCriteria(method: string, args: unknown[]): Criterion[] {
  if (args.length === 1) {
    const only = args[0];
    if (isPlainObject(only)) return criteriaOfObject(method, only);
    if (isListOfPairs(only)) return criteriaOfList(method, only);
  }
  return criteriaOfPairs(method, args);
}
