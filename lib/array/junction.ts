// `anyItems` and `allItems`. Each returns a junction: an object that asks one question about a whole list.
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { copyItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { PredicateParam } from "../core/types/predicates.js";
import { type PredicateArgs, type Test, toTest } from "../core/arguments/predicate.js";
import { isRegExp } from "../core/basics/kinds.js";
import { sameValue } from "../core/values/equality.js";
import { type Relation, toBoundTest } from "../core/values/relation.js";

/**
 * What an item of type `T` can be compared with by `lt`, `le`, `gt` and `ge`. An object, such as a date or a decimal,
 * can be compared with several kinds of value, so the type is wider than `T`.
 *
 * `Bound<number>` is `number | bigint | object`, and `Bound<Date>` is `number | bigint | string | object`.
 */
type Bound<T> =
  | NonNullable<T>
  | number
  | bigint
  | (T extends string
      ? string | object
      : T extends object
        ? string | object
        : T extends number | bigint
          ? object
          : never);

/**
 * Asks one question about a list. Each method returns whether its test holds for any item, if the junction came from
 * `anyItems`, or for every item, if it came from `allItems`. A missing item fails `lt`, `le`, `gt` and `ge`.
 */
export interface Junction<T> {
  /** Tests whether an item is the same value as `value`. For a RegExp, it tests whether the item matches. */
  eq(value: T | RegExp): boolean;
  /** Tests whether an item differs from `value`. For a RegExp, it tests whether the item does not match. */
  ne(value: T | RegExp): boolean;
  /** Tests whether an item is less than `bound`. */
  lt(bound: Bound<T>): boolean;
  /** Tests whether an item is less than or equal to `bound`. */
  le(bound: Bound<T>): boolean;
  /** Tests whether an item is greater than `bound`. */
  gt(bound: Bound<T>): boolean;
  /** Tests whether an item is greater than or equal to `bound`. */
  ge(bound: Bound<T>): boolean;
  /** Tests whether an item satisfies a predicate. Without a predicate, it tests whether the item is truthy. */
  match<P = unknown>(predicate?: PredicateParam<T, P>): boolean;
}

/** Returns the test of `eq`. */
function toEqualityTest(method: string, value: unknown): Test {
  return isRegExp(value) ? toTest(method, [value]) : (item) => sameValue(item, value);
}

/**
 * Builds a junction over a copy of the items.
 *
 * @param quantifier - The array method that combines the answers for the single items.
 */
function createJunction<T>(method: string, source: Items<T>, quantifier: "some" | "every"): Junction<T> {
  const items = copyItems(method, source);
  const holds = (test: Test): boolean => items[quantifier]((item, index) => test(item, index));
  const compare = (name: string, relation: Relation, bound: unknown): boolean =>
    holds(toBoundTest(`${method}().${name}`, relation, bound));

  return {
    eq: (value) => holds(toEqualityTest(method, value)),
    ne: (value) => {
      const isEqual = toEqualityTest(method, value);
      return holds((item) => !isEqual(item));
    },
    lt: (bound) => compare("lt", "<", bound),
    le: (bound) => compare("le", "<=", bound),
    gt: (bound) => compare("gt", ">", bound),
    ge: (bound) => compare("ge", ">=", bound),
    match: (...predicate: PredicateArgs) => holds(toTest(`${method}().match`, predicate)),
    // Without this method, `anyItems(list) > 5` would be false whatever the list holds.
    [Symbol.toPrimitive]() {
      throw new TypeError(`${method}: a junction cannot be used with an operator.\nUse eq, gt and so on.`);
    },
  } as Junction<T>;
}

/**
 * Starts a question that is true if it holds for at least one item. For an empty list, the answer is always false.
 *
 * @returns A junction, with the methods `eq`, `ne`, `lt`, `le`, `gt`, `ge` and `match`.
 * @example
 * anyItems([3, 12]).gt(10); // => true
 */
export function anyItems<T>(items: Items<T>): Junction<T>;
export function anyItems<T>(items: Items<T>, ...extra: unknown[]): Junction<T> {
  refuseExtraArguments("anyItems", extra);
  return createJunction("anyItems", items, "some");
}

/**
 * Starts a question that is true if it holds for every item. For an empty list, the answer is always true.
 *
 * @returns A junction, with the methods `eq`, `ne`, `lt`, `le`, `gt`, `ge` and `match`.
 * @example
 * allItems([3, 12]).gt(10); // => false
 */
export function allItems<T>(items: Items<T>): Junction<T>;
export function allItems<T>(items: Items<T>, ...extra: unknown[]): Junction<T> {
  refuseExtraArguments("allItems", extra);
  return createJunction("allItems", items, "every");
}
