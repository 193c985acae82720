import { type Hash, List, wrap } from "../collections/classes.js";
import { type EachMethods, fillList } from "../collections/wrap.js";
import { checkIterable } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import { mismatch } from "../core/basics/errors.js";
import { isFunction, isHash, isMap, isPromise } from "../core/basics/kinds.js";
import { DERIVE_HASH } from "../core/basics/marks.js";
import { isListLike, isRecord } from "../record/container.js";
import { installFor, type InstallOptions } from "./install.js";

function runInScope(fn: () => unknown, options: unknown): unknown {
  const undo = installFor("withTransform", options);
  let pending = false;
  try {
    const result = fn();
    if (!isPromise(result)) return result;
    // A new promise, so that a rejection which the caller ignores is still reported.
    const settled = result.finally(undo);
    pending = true;
    return settled;
  } finally {
    if (!pending) undo();
  }
}

function wrapCopy(data: unknown): unknown {
  if (isHash(data)) return data[DERIVE_HASH](data);
  if (isMap(data)) return wrap(new Map(data), "container", List);
  if (isListLike(data)) return fillList(List, checkIterable("withTransform", data));
  if (isRecord(data)) return wrap({ ...data }, "container", List);
  throw mismatch("withTransform", "a function, an array or other iterable, a record or a Map", data);
}

/**
 * Installs the methods, runs `fn`, and undoes the install: also on a throw, and after settling if
 * `fn` returns a `Promise`. The methods' types come from `import "transform/types"`.
 *
 * @example
 * withTransform(() => [1, 2, 1].uniq()); // => [1, 2]
 */
export function withTransform<R>(fn: () => R, options?: InstallOptions): R;
/** A copy of a `Hash`, which has the `*Each` methods already. */
export function withTransform<V>(hash: Iterable<[string, V]> & { [DERIVE_HASH]: unknown }): Hash<V>;
/** A copy of a `Map` that has the five `*Each` methods. No global is touched. */
export function withTransform<K, V>(map: ReadonlyMap<K, V>): Map<K, V> & EachMethods;
/**
 * A copy of the items in a `List`, a real array that has every method. No global is touched.
 *
 * @example
 * withTransform([1, 2, 1]).uniq().all(); // => [1, 2]
 */
export function withTransform<T>(items: Items<T>): List<T>;
/** A copy of a record that has the five `*Each` methods. No global is touched. */
export function withTransform<R extends object>(record: R): R & EachMethods;
export function withTransform(subject: unknown, options?: unknown): unknown {
  return isFunction(subject) ? runInScope(subject, options) : wrapCopy(subject);
}
