// Checks on the arguments that many methods share.
import { errorMessage, mismatch } from "../basics/errors.js";
import { type Callback, isFunction, isNullish, isObject, isPropertyKey } from "../basics/kinds.js";
import { defineMethod } from "../basics/properties.js";

export function checkFunction(method: string, fn: unknown): Callback {
  if (isFunction(fn)) return fn;
  throw mismatch(method, "a function", fn);
}

export function checkInteger(method: string, value: unknown, least = -Infinity): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  const expected = least === -Infinity ? "an integer" : `an integer of ${least} or more`;
  throw new RangeError(errorMessage(method, expected, value));
}

/** Refuses an `async` function where its promise, which is always truthy, would be taken for the answer. */
export function refuseAsync(method: string, fn: unknown): void {
  if (isFunction(fn) && (fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction") {
    throw new TypeError(
      `${method}: expected a function that answers at once, got an async one.\n` +
        "Async answers are awaited by the where and select of an asyncQuery.",
    );
  }
}

/** The method that takes an accessor, for each one that does not. */
function insteadOf(method: string): string | undefined {
  if (/^(?:uniq|sum|average|min|max|median|compact)$/.test(method))
    return `For an accessor, use ${method}By.`;
  return /^group[CA]/.test(method) ? `For an accessor, use groupBy${method.slice(5)}.` : undefined;
}

export function extraArgumentError(method: string, extra: unknown, taken: number): TypeError {
  return mismatch(method, taken === 0 ? "no argument" : "no further argument", extra, {
    hint: insteadOf(method),
  });
}

/**
 * Refuses `uniq("id")` and its like: an argument beyond the `taken` first of `args`, which would be ignored.
 * An index, or a key and its container, passes: `lists.map(uniq)` and lodash's `mapValues` hand those over.
 */
export function refuseExtraArguments(method: string, args: readonly unknown[], taken = 0): void {
  const extra = args[taken];
  if (isNullish(extra) || typeof extra === "number") return;
  const isIndexOrKey = taken === 0 ? isPropertyKey(args[0]) : typeof args[0] === "number";
  if (args.length !== 2 || !isIndexOrKey || !isObject(args[1]))
    throw extraArgumentError(method, extra, taken);
}

/**
 * Makes methods of a class throw on an argument that they would otherwise ignore.
 * `counts` says how many arguments each method takes, as in `{ reverse: 0, take: 1 }`.
 */
export function limitArguments(prototype: object, counts: Readonly<Record<string, number>>): void {
  for (const [name, taken] of Object.entries(counts)) {
    const method = Reflect.get(prototype, name) as Callback;
    // Written as a member of an object, the new method keeps its name and is not a constructor.
    const { [name]: limited } = {
      [name](this: unknown, ...args: unknown[]): unknown {
        const extra = args[taken];
        // A bound method may be a callback, and be given an index after its argument.
        if (isNullish(extra) || (taken > 0 && typeof extra === "number")) return method.apply(this, args);
        throw extraArgumentError(name, extra, taken);
      },
    };
    defineMethod(prototype, name, limited);
  }
}

/**
 * Stands in front of a getter or callback whose answer is not awaited: an async query has it refuse promises.
 * `given` is the argument that `fn` was made from.
 */
export type Guard = <F extends (...args: never[]) => unknown>(method: string, fn: F, given?: unknown) => F;

export const unguarded: Guard = (_, fn) => fn;
