// `checkFields`, which builds a predicate from checks on the fields of a row, and its `and`, `or` and `not`.
import { fieldNameOf } from "../core/arguments/accessor.js";
import { toTest } from "../core/arguments/predicate.js";
import { isFunction, isPlainObject } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import type { CheckBuilder } from "./check-types.js";
import { toValueCheck } from "./check.js";
import { markTakesValue, toFieldReader } from "./field.js";

/** Returns whether a row passes. */
export type RowTest = (row: unknown) => boolean;

/** Returns the pairs in the arguments `(field, check, field, check, …)` or `({ field: check, … })`. */
function toFieldCheckPairs(method: string, args: unknown[]): [field: unknown, check: unknown][] {
  const [first] = args;
  if (args.length === 1 && isPlainObject(first)) return ownKeysOf(first).map((name) => [name, first[name]]);
  if (args.length === 0 || args.length % 2 === 1) {
    throw new TypeError(
      `${method}: expected pairs of a field and a check, or one object of them, got ${args.length} argument(s).`,
    );
  }
  return Array.from({ length: args.length / 2 }, (_, pair) => [args[2 * pair], args[2 * pair + 1]]);
}

/** Returns the test for the arguments of `checkFields`, `and` or `or`: one function, or checks that must all pass. */
function toRowTest(method: string, args: unknown[]): RowTest {
  if (args.length === 1 && isFunction(args[0])) return toTest(method, args);
  const checks = toFieldCheckPairs(method, args).map(([field, check]) => ({
    read: toFieldReader(method, field),
    passes: toValueCheck(method, check, fieldNameOf(field)),
  }));
  return (row) => {
    for (let index = 0; index < checks.length; index++) {
      const { read, passes } = checks[index];
      if (!passes(read(row), row)) return false;
    }
    return true;
  };
}

/**
 * One call in a chain such as `checkFields(…).or(…).not()`. The steps form a linked list, so that adding a
 * step copies nothing and leaves the shorter chain usable.
 */
interface Step {
  /** The step before this one. It is `undefined` for the `checkFields` call that starts the chain. */
  readonly previous: Step | undefined;
  /** Given the outcome of the earlier steps for a row, returns the outcome after this step. */
  readonly apply: (outcome: boolean, row: unknown) => boolean;
}

/** The outcome that the first step is given. That step ignores it. */
const INITIAL_OUTCOME = true;

/** Returns the steps of the chain that ends in `last`, from first to last. */
function listSteps(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | undefined = last; step; step = step.previous) steps.push(step);
  return steps.reverse();
}

/**
 * Returns a test that runs a chain. It uses a loop, because recursion would overflow the stack on thousands of `or`s.
 */
function toChainTest(last: Step): RowTest {
  // The steps are listed at the first row. Listing them at each `or` would make building a long chain quadratic.
  let steps: Step[] | undefined;
  return (row) => {
    if (!last.previous) return last.apply(INITIAL_OUTCOME, row);
    steps ??= listSteps(last);
    let outcome = INITIAL_OUTCOME;
    for (const step of steps) outcome = step.apply(outcome, row);
    return outcome;
  };
}

/** Returns the predicate for the chain that ends in `last`, with the methods that make a longer chain. */
function toChainablePredicate(last: Step): RowTest {
  const extend = (apply: Step["apply"]): RowTest => toChainablePredicate({ previous: last, apply });
  return Object.assign(markTakesValue(toChainTest(last)), {
    and(...args: unknown[]): RowTest {
      const other = toRowTest("and", args);
      return extend((outcome, row) => outcome && other(row));
    },
    or(...args: unknown[]): RowTest {
      const other = toRowTest("or", args);
      return extend((outcome, row) => outcome || other(row));
    },
    not: (): RowTest => extend((outcome) => !outcome),
  });
}

/** Returns a predicate that gives the answers of `test`, and has the methods `and`, `or` and `not`. */
export function toChainableCheck(test: RowTest): RowTest {
  return toChainablePredicate({ previous: undefined, apply: (_, row) => test(row) });
}

/**
 * Returns a predicate that tests the fields of a row, like SQL's WHERE. It takes pairs of a field and a
 * check, or one object of them, and a row passes if all the checks do. It reads properties and paths, and
 * never calls a method. Combine predicates with `.and(…)`, `.or(…)` and `.not()`.
 *
 * For a range, give one or more of `gt`, `gte`, `lt` and `lte`. Numeric text then compares as a number, and a
 * date without a time stands for its whole day.
 *
 * @throws TypeError if a check is malformed, and RangeError if its `timeZone` is unknown.
 * @example
 * where([{ age: 17 }, { age: "18" }], checkFields("age", { cmp: ">=", is: 18 })); // => [{ age: "18" }]
 * where([{ size: "9" }, { size: "10" }], checkFields("size", { gt: "9", lte: 20 })); // => [{ size: "10" }]
 * @see {@link checkForm} for values from a form or a URL, which may be empty.
 */
export const checkFields = ((...args: unknown[]) =>
  toChainableCheck(toRowTest("checkFields", args))) as CheckBuilder;
