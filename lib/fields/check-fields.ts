import { toTest } from "../core/arguments/predicate.js";
import { isFunction, isPlainObject } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import type { CheckBuilder } from "./check-types.js";
import { toReader, toValueCheck } from "./check.js";
import { markTakesValue } from "./field.js";

type RowTest = (row: unknown) => boolean;

function pairsIn(method: string, args: unknown[]): [field: unknown, check: unknown][] {
  const [first] = args;
  if (args.length === 1 && isPlainObject(first)) return ownKeysOf(first).map((name) => [name, first[name]]);
  if (args.length === 0 || args.length % 2 === 1) {
    throw new TypeError(
      `${method}: expected pairs of a field and a check, or one object of them, got ${args.length} argument(s).`,
    );
  }
  return Array.from({ length: args.length / 2 }, (_, pair) => [args[2 * pair], args[2 * pair + 1]]);
}

function toRowTest(method: string, args: unknown[]): RowTest {
  const [first] = args;
  if (args.length === 1 && isFunction(first)) return toTest(method, args);
  const checks = pairsIn(method, args).map(([field, spec]) => ({
    read: toReader(method, field),
    check: toValueCheck(method, spec),
  }));
  return (row) => {
    for (let index = 0; index < checks.length; index++) {
      const { read, check } = checks[index];
      if (!check(read(row), row)) return false;
    }
    return true;
  };
}

/** A test and the `and`, `or` and `not` that follow it, as a linked list, newest first. */
interface Step {
  readonly before: Step | undefined;
  readonly apply: (outcome: boolean, row: unknown) => boolean;
}

/** The steps run in a loop, so that thousands of `or`s cannot overflow the stack. */
function combinable(before: Step | undefined, apply: Step["apply"]): RowTest {
  const latest = { before, apply };
  let steps: Step[] | undefined;
  const test: RowTest = (row) => {
    if (!before) return apply(true, row);
    if (!steps) {
      steps = [];
      for (let step: Step | undefined = latest; step; step = step.before) steps.push(step);
    }
    return steps.reduceRight((outcome, step) => step.apply(outcome, row), true);
  };
  return Object.assign(markTakesValue(test), {
    and(...args: unknown[]): RowTest {
      const other = toRowTest("and", args);
      return combinable(latest, (outcome, row) => outcome && other(row));
    },
    or(...args: unknown[]): RowTest {
      const other = toRowTest("or", args);
      return combinable(latest, (outcome, row) => outcome || other(row));
    },
    not: (): RowTest => combinable(latest, (outcome) => !outcome),
  });
}

/**
 * A predicate like SQL's WHERE, from pairs of a field and a check, or one object of them; all must
 * hold. It reads properties and paths, and never calls a method. Combine with `.and`, `.or` and `.not()`.
 *
 * @example
 * where([{ age: 17 }, { age: "18" }], checkFields("age", { cmp: ">=", is: 18 })); // => [{ age: "18" }]
 */
export const checkFields = ((...args: unknown[]) => {
  const test = toRowTest("checkFields", args);
  return combinable(undefined, (_, row) => test(row));
}) as CheckBuilder;
