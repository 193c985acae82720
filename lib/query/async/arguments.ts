// Reads the arguments that only an async query takes: its options, and the callbacks that it awaits.
import { checkInteger } from "../../core/arguments/validate.js";
import { errorMessage, mismatch } from "../../core/basics/errors.js";
import {
  type AnyRecord,
  type Callback,
  isFunction,
  isObject,
  isPlainObject,
} from "../../core/basics/kinds.js";
import type { Concurrency, ItemCallback } from "./concurrent.js";
import type { Signal } from "./host.js";

/** The options that a method accepts. */
interface OptionRules {
  readonly names: readonly string[];
  /** What the error says was expected, if the argument is not an object. The default is "options". */
  readonly expected?: string;
}

/** The options of a method that awaits its callback. */
export interface ConcurrencyRules extends OptionRules {
  /** Whether the results go on to a later step. If not, there is no order to keep and no reason to read ahead. */
  readonly passesResultsOn: boolean;
}

/**
 * The rules for `select` and `mapBy`. A second argument that is not an object was probably meant as a second accessor.
 */
export const SELECT_OPTIONS: ConcurrencyRules = {
  names: ["concurrency", "ordered"],
  expected: "nothing after the accessor but options",
  passesResultsOn: true,
};

/** The rules for `where`. */
export const WHERE_OPTIONS: ConcurrencyRules = { names: ["concurrency", "ordered"], passesResultsOn: true };

/** The rules for `forEach`. */
export const FOR_EACH_OPTIONS: ConcurrencyRules = { names: ["concurrency"], passesResultsOn: false };

/** Returns the options as a record. It throws if they are not a plain object, or if an unknown option has a value. */
function readOptions(
  method: string,
  options: unknown,
  { names, expected = "options" }: OptionRules,
): AnyRecord {
  if (options === undefined) return {};
  if (!isPlainObject(options)) throw mismatch(method, expected, options);
  const unknownName = Object.keys(options).find(
    (name) => !names.includes(name) && options[name] !== undefined,
  );
  if (unknownName !== undefined) throw mismatch(method, `an option (${names.join(", ")})`, unknownName);
  return options;
}

/** Reads the options `concurrency` and `ordered`. Returns `undefined` if the method was given no options at all. */
export function toConcurrency(
  method: string,
  options: unknown,
  rules: ConcurrencyRules,
): Concurrency | undefined {
  if (options === undefined) return undefined;
  const { concurrency = 1, ordered = rules.passesResultsOn } = readOptions(method, options, rules);
  if (typeof ordered !== "boolean") throw mismatch(method, '"ordered" to be true or false', ordered);
  const limit = checkInteger(method, concurrency, 1);
  return { limit, isOrdered: ordered, readsAhead: limit > 1 && rules.passesResultsOn };
}

/** Throws if `selectMany` is given the options of `select`, and says how to get what they ask for. */
export function refuseSelectManyOptions(extra: unknown): void {
  if (!isPlainObject(extra)) return;
  throw mismatch("selectMany", "nothing after the accessor", extra, {
    hint: "To run several calls at once, use select(fn, { concurrency }) followed by selectMany((items) => items).",
  });
}

/** Reads the option `maxWait` of `chunk`, in milliseconds. The default is `Infinity`. */
export function toMaxWait(options: unknown): number {
  const { maxWait = Infinity } = readOptions("chunk", options, { names: ["maxWait"] });
  if (typeof maxWait === "number" && maxWait >= 0) return maxWait;
  throw new RangeError(errorMessage("chunk", '"maxWait" to be 0 or more milliseconds', maxWait));
}

/** Recognises a signal by its shape, so that one from a polyfill or from another realm is accepted. */
function isSignal(value: unknown): value is Signal {
  return isObject(value) && "aborted" in value && isFunction(value.addEventListener);
}

/** Reads the option `signal` of `asyncQuery`. */
export function toSignal(options: unknown): Signal | undefined {
  const { signal } = readOptions("asyncQuery", options, { names: ["signal"] });
  if (signal === undefined || isSignal(signal)) return signal;
  throw mismatch("asyncQuery", "an AbortSignal", signal);
}

/** Adapts a user's function, which is given the item, and the context if there is one, but never the index. */
export function toItemCallback(fn: Callback): ItemCallback {
  return (item, _, context) => (context ? fn(item, context) : fn(item));
}
