// The options of a summary, such as `at` in `{ quantile: "delay", at: 0.9 }`.
import { ComparedValues } from "../core/aggregates/compared-values.js";
import { checkInteger } from "../core/arguments/validate.js";
import type { Guard } from "../core/arguments/guard.js";
import { type Ordering, refuseComparator, toOrdering } from "../core/arguments/comparison.js";
import { errorMessage, mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isFunction } from "../core/basics/kinds.js";

/**
 * The options that a kind of summary can take. `where`, `pivot` and `window` work in the same way for every kind, so
 * read-summary.ts applies them by wrapping the summary. The accessor `with` is read by the getter of its kind.
 * The other options reach the state through `Settings`.
 */
export type OptionName = "where" | "pivot" | "window" | "order" | "at" | "offset" | "take" | "with" | "exact";

/** What the state of a summary is made from. All of it is checked before the first row is read. */
export interface Settings {
  /** What an error message starts with: the method and the summary's name, as in `summarize: "total"`. */
  readonly method: string;
  /** The option `order`. Without it, this is the ascending order. */
  readonly ordering: Ordering;
  /** Whether the option `order` was given. */
  readonly hasOrder: boolean;
  /** The option `at` of a quantile, from 0 to 1. It is `NaN` for a kind that does not take it. */
  readonly at: number;
  /** The option `offset`, which is 1 by default. */
  readonly offset: number;
  /** The option `take` of `top`: an integer from 0, or `Infinity`. It is `NaN` for a kind that does not take it. */
  readonly take: number;
  /** The option `exact` of a sum, which is `false` by default. */
  readonly exact: boolean;
}

/** Checks the options in `given`, the object that describes a summary whose kind takes `options`. */
export function readSettings(
  method: string,
  options: readonly OptionName[],
  given: AnyRecord,
  guard: Guard,
): Settings {
  const { order, at, offset = 1, take, exact = false } = given;
  return {
    method,
    ordering: readOrder(method, order, guard),
    hasOrder: order !== undefined,
    at: options.includes("at") ? readAt(method, at) : NaN,
    offset: readInteger(method, "offset", offset, 0),
    take: options.includes("take") ? readTake(method, take) : NaN,
    exact: readExact(method, exact),
  };
}

/** Returns how many rows the option `window` spans. A running window spans `Infinity`. */
export function readWindow(method: string, window: unknown): number {
  return window === "running" ? Infinity : readInteger(method, "window", window, 1);
}

/** Returns the code that gives a summary a comparison option, such as `order: "str"`. Error hints show it. */
export function showInOrder(option: string): string {
  return `order: "${option}"`;
}

/**
 * Makes the sort keys for a kind whose `order` may have a direction. If the order gives no more than a direction, the
 * values are compared as `min` and `max` compare them without an order.
 */
export function createComparedValues(method: string, ordering: Ordering): ComparedValues {
  const { direction, mode, nocase, extractor } = ordering.given;
  const saysHowToCompare = Boolean(mode || nocase || extractor);
  // A hint repeats the direction. Otherwise, a user who copied it would turn the order around.
  const showOption = direction ? (option: string) => `order: ["${option}", "${direction}"]` : showInOrder;
  return new ComparedValues(method, saysHowToCompare ? ordering : undefined, showOption);
}

function readOrder(method: string, order: unknown, guard: Guard): Ordering {
  if (order === undefined) return toOrdering(method, undefined);
  const guarded = [order].flat().map((option: unknown) => {
    // This comes first, because a guarded function no longer shows how many parameters it has.
    refuseComparator(method, option);
    return isFunction(option) ? guard(method, option) : option;
  });
  return toOrdering(method, guarded);
}

function readAt(method: string, at: unknown): number {
  const expected = '"at" from 0 to 1';
  if (typeof at !== "number") throw mismatch(method, expected, at);
  if (at >= 0 && at <= 1) return at;
  throw new RangeError(errorMessage(method, expected, at));
}

function readTake(method: string, take: unknown): number {
  return take === Infinity ? take : readInteger(method, "take", take, 0);
}

function readExact(method: string, exact: unknown): boolean {
  if (typeof exact === "boolean") return exact;
  throw mismatch(method, '"exact" to be true or false', exact);
}

function readInteger(method: string, option: OptionName, value: unknown, least: number): number {
  if (typeof value === "number") return checkInteger(method, value, least);
  throw mismatch(method, `"${option}" to be an integer`, value);
}
