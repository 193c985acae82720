// Refuses arguments that a method would silently ignore, such as the "id" in `uniq("id")`.
import { mismatch } from "../basics/errors.js";
import { type Callback, isNullish, isObject, isPropertyKey } from "../basics/kinds.js";
import { defineMethod } from "../basics/properties.js";

/** For each method that takes no accessor, the method that does the same with one. */
const METHOD_WITH_ACCESSOR: Readonly<Record<string, string>> = {
  average: "averageBy",
  compact: "compactBy",
  groupArray: "groupByArray",
  groupCount: "groupByCount",
  max: "maxBy",
  median: "medianBy",
  min: "minBy",
  sum: "sumBy",
  uniq: "uniqBy",
};

/**
 * Returns the error for an argument that a method does not take.
 *
 * @param taken - How many arguments the method takes, not counting its data.
 */
export function extraArgumentError(method: string, extra: unknown, taken: number): TypeError {
  const expected = taken === 0 ? "no argument" : "no further argument";
  if (!Object.hasOwn(METHOD_WITH_ACCESSOR, method)) return mismatch(method, expected, extra);
  return mismatch(method, expected, extra, { hint: `For an accessor, use ${METHOD_WITH_ACCESSOR[method]}.` });
}

/**
 * Whether `args` look like what an iterating function passes to its callback after the item: an index and the
 * array, as in `lists.map(uniq)`, or a key and the object, as in lodash's `mapValues(lists, uniq)`.
 */
function areCallbackArguments(args: readonly unknown[], taken: number): boolean {
  if (args.length !== 2) return false;
  const [position, container] = args;
  // If the method takes an argument, a string in that place is more likely an accessor than a key.
  const isPosition = taken === 0 ? isPropertyKey(position) : typeof position === "number";
  return isPosition && isObject(container);
}

/**
 * Throws if a function was given more arguments than it takes. So that the function can be used as a
 * callback, an extra index is allowed, and so is an index or a key followed by its container.
 *
 * @param args - The arguments after the data.
 * @param taken - How many of those the function takes.
 */
export function refuseExtraArguments(method: string, args: readonly unknown[], taken = 0): void {
  const extra = args[taken];
  if (isNullish(extra) || typeof extra === "number" || areCallbackArguments(args, taken)) return;
  throw extraArgumentError(method, extra, taken);
}

/**
 * Replaces methods of a class with versions that throw on an argument that they would otherwise ignore.
 *
 * @param counts - How many arguments each method takes, as in `{ reverse: 0, take: 1 }`.
 */
export function limitArguments(prototype: object, counts: Readonly<Record<string, number>>): void {
  for (const [name, taken] of Object.entries(counts)) {
    const method = Reflect.get(prototype, name) as Callback;
    // Method syntax gives the new function the right name, and keeps it from being used as a constructor.
    const replacement = {
      [name](this: unknown, ...args: unknown[]): unknown {
        const extra = args[taken];
        // A bound method can be used as a callback, and is then given an index after its own argument.
        const isCallbackIndex = taken > 0 && typeof extra === "number";
        if (isNullish(extra) || isCallbackIndex) return method.apply(this, args);
        throw extraArgumentError(name, extra, taken);
      },
    };
    defineMethod(prototype, name, replacement[name]);
  }
}
