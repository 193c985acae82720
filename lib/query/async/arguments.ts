// The arguments that only an async query takes, and those that it alone refuses.
import { checkInteger, type Guard, refuseAsync } from "../../core/arguments/checks.js";
import { errorMessage, mismatch } from "../../core/basics/errors.js";
import {
  type AnyRecord,
  isArray,
  isFunction,
  isObject,
  isPlainObject,
  isPromise,
} from "../../core/basics/kinds.js";
import { isAsyncSource } from "./channels.js";
import { ignore, isThenable, type Signal } from "./host.js";
import type { Invoke, Pace } from "./callbacks.js";

export function readOptions(method: string, options: unknown, names: readonly string[]): AnyRecord {
  if (options === undefined) return {};
  if (!isPlainObject(options))
    throw mismatch(
      method,
      method === "select" || method === "mapBy" ? "nothing after the accessor but options" : "options",
      options,
    );
  const unknown = Object.keys(options).find((name) => !names.includes(name) && options[name] !== undefined);
  if (unknown !== undefined) throw mismatch(method, `an option (${names.join(", ")})`, unknown);
  return options;
}

export function toPace(method: string, options: unknown): Pace | undefined {
  if (options === undefined) return undefined;
  const isForEach = method === "forEach";
  const names = isForEach ? ["concurrency"] : ["concurrency", "ordered"];
  const { concurrency = 1, ordered = !isForEach } = readOptions(method, options, names);
  if (typeof ordered !== "boolean") throw mismatch(method, '"ordered" to be true or false', ordered);
  const limit = checkInteger(method, concurrency, 1);
  return { concurrency: limit, ordered, readsAhead: limit > 1 && !isForEach };
}

export function toMaxWait(options: unknown): number {
  const { maxWait = Infinity } = readOptions("chunk", options, ["maxWait"]);
  if (typeof maxWait === "number" && maxWait >= 0) return maxWait;
  throw new RangeError(errorMessage("chunk", '"maxWait" to be 0 or more milliseconds', maxWait));
}

export function toSignal(options: unknown): Signal | undefined {
  const { signal } = readOptions("asyncQuery", options, ["signal"]);
  if (
    signal === undefined ||
    (isObject(signal) && "aborted" in signal && isFunction(signal.addEventListener))
  )
    return signal as Signal | undefined;
  throw mismatch("asyncQuery", "an AbortSignal", signal);
}

/** A function is given the context too, if there is one. */
export function toInvoke(given: unknown, otherwise: Invoke): Invoke {
  return isFunction(given) ? (item, _, context) => (context ? given(item, context) : given(item)) : otherwise;
}

function refusal(method: string, expected: string, promise: unknown): TypeError {
  // No one will await it. A query builder's `then` would start its work, so that is left alone.
  if (isPromise(promise)) promise.catch(ignore);
  return mismatch(method, expected, promise, {
    hint: "Only select, mapBy, where, selectMany and forEach wait.",
  });
}

/** A comparison or a summary holds its functions up to four levels down. */
function refuseAsyncIn(method: string, given: unknown, depth: number): void {
  refuseAsync(method, given);
  if (depth > 0 && (isArray(given) || isPlainObject(given)))
    for (const member of Object.values(given)) refuseAsyncIn(method, member, depth - 1);
}

export const refusingPromises: Guard = (method, fn, given = fn) => {
  refuseAsyncIn(method, given, 4);
  const guarded = (...args: never[]): unknown => {
    const answer = fn(...args);
    if (isThenable(answer)) throw refusal(method, "an answer at once", answer);
    return answer;
  };
  return guarded as typeof fn;
};

export function guardPredicate(method: string, predicate: unknown): unknown {
  if (isFunction(predicate)) return refusingPromises(method, predicate);
  if (isThenable(predicate) || isAsyncSource(predicate))
    throw refusal(method, "a predicate that is at hand", predicate);
  return predicate;
}
