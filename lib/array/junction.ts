import { refuseExtraArguments } from "../core/arguments/checks.js";
import { copyItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { PredicateParam } from "../core/types/predicates.js";
import { type PredicateArgs, type Test, toTest } from "../core/arguments/predicate.js";
import { isRegExp } from "../core/basics/kinds.js";
import { sameValue } from "../core/values/equality.js";
import { type Relation, toBoundTest } from "../core/values/relation.js";

/** What an item can be ranked against. An object, such as a date or a decimal, has common ground with several kinds. */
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

/** Asks one question of any, or of all, of the items. A missing item is neither below nor above anything. */
export interface Junction<T> {
  /** Is the same value; or, given a RegExp, matches it. */
  eq(value: T | RegExp): boolean;
  /** Is not the same value; or, given a RegExp, does not match it. */
  ne(value: T | RegExp): boolean;
  /** Is less than the bound. */
  lt(bound: Bound<T>): boolean;
  /** Is at most the bound. */
  le(bound: Bound<T>): boolean;
  /** Is greater than the bound. */
  gt(bound: Bound<T>): boolean;
  /** Is at least the bound. */
  ge(bound: Bound<T>): boolean;
  /** Satisfies a predicate; with none, is truthy. */
  match<P = unknown>(predicate?: PredicateParam<T, P>): boolean;
}

function junction<T>(
  method: string,
  source: Items<T>,
  quantifier: "some" | "every",
  extra: unknown[],
): Junction<T> {
  refuseExtraArguments(method, extra);
  const items = copyItems(method, source);
  const ask = (test: Test): boolean => items[quantifier]((item, index) => test(item, index));
  const equals = (value: unknown, wanted: boolean): boolean => {
    const test: Test = isRegExp(value) ? toTest(method, [value]) : (item) => sameValue(item, value);
    return ask((item) => test(item) === wanted);
  };
  const ranks = (name: string, relation: Relation) => (bound: unknown) =>
    ask(toBoundTest(`${method}().${name}`, relation, bound));

  return {
    eq: (value) => equals(value, true),
    ne: (value) => equals(value, false),
    lt: ranks("lt", "<"),
    le: ranks("le", "<="),
    gt: ranks("gt", ">"),
    ge: ranks("ge", ">="),
    match: (...predicate: PredicateArgs) => ask(toTest(`${method}().match`, predicate)),
    [Symbol.toPrimitive]() {
      throw new TypeError(`${method}: a junction cannot be used with an operator.\nUse eq, gt and so on.`);
    },
  } as Junction<T>;
}

/**
 * A junction whose questions hold if they hold for at least one item.
 *
 * @example
 * anyItems([3, 12]).gt(10); // => true
 */
export function anyItems<T>(items: Items<T>): Junction<T>;
export function anyItems<T>(items: Items<T>, ...extra: unknown[]): Junction<T> {
  return junction("anyItems", items, "some", extra);
}

/**
 * A junction whose questions hold if they hold for every item, and so always if there is none.
 *
 * @example
 * allItems([3, 12]).gt(10); // => false
 */
export function allItems<T>(items: Items<T>): Junction<T>;
export function allItems<T>(items: Items<T>, ...extra: unknown[]): Junction<T> {
  return junction("allItems", items, "every", extra);
}
