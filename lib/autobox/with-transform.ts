// `withTransform`: given a function, it installs the methods while the function runs. Given data, it wraps a copy.
import type { Hash, List } from "../collections/classes.js";
import { wrapCopy } from "../collections/wrap.js";
import type { EachMethods } from "../collections/base-classes.js";
import { isFunction, isPromise } from "../core/basics/kinds.js";
import type { DERIVE_HASH } from "../core/basics/marks.js";
import type { Items } from "../core/types/items.js";
import { installFor, type InstallOptions } from "./install.js";

/** Runs `fn` with the methods installed. If `fn` returns a promise, they stay until that promise settles. */
function runInScope(fn: () => unknown, options: unknown): unknown {
  const undo = installFor("withTransform", options);
  let isUndoDeferred = false;
  try {
    const result = fn();
    if (!isPromise(result)) return result;
    // The caller gets the new promise, so that a rejection which the caller ignores is still reported as unhandled.
    const promise = result.finally(undo);
    isUndoDeferred = true;
    return promise;
  } finally {
    if (!isUndoDeferred) undo();
  }
}

/**
 * Installs the methods, runs `fn`, undoes the install, and returns what `fn` returned. The install is also undone
 * if `fn` throws. If `fn` returns a `Promise`, the methods stay until it settles.
 * The methods' types come from `import "transform/types"`.
 *
 * @example
 * withTransform(() => [1, 2, 1].uniq()); // => [1, 2]
 */
export function withTransform<R>(fn: () => R, options?: InstallOptions): R;
/** Returns a copy of a `Hash`, which has the `*Each` methods already. */
export function withTransform<V>(hash: Iterable<[string, V]> & { [DERIVE_HASH]: unknown }): Hash<V>;
/** Returns a copy of a `Map` that has the five `*Each` methods. Nothing global is changed. */
export function withTransform<K, V>(map: ReadonlyMap<K, V>): Map<K, V> & EachMethods;
/**
 * Returns a copy of the items in a `List`, a real array that has every method. Nothing global is changed.
 *
 * @example
 * withTransform([1, 2, 1]).uniq().all(); // => [1, 2]
 */
export function withTransform<T>(items: Items<T>): List<T>;
/** Returns a copy of a record that has the five `*Each` methods. Nothing global is changed. */
export function withTransform<R extends object>(record: R): R & EachMethods;
export function withTransform(subject: unknown, options?: unknown): unknown {
  return isFunction(subject) ? runInScope(subject, options) : wrapCopy(subject);
}
