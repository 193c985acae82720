// List and Hash each build the other, so they meet here, and no file has to import one that imports it.
import { limitArguments } from "../core/arguments/checks.js";
import { pairsIn } from "../core/values/records.js";
import { ARRAY_TABLE, RECORD_TABLE } from "../methods/table.js";
import { defineMethods } from "../methods/to-methods.js";
import { HashCore, listClassOf } from "./hash-core.js";
import { classOf, ListCore } from "./list-core.js";
import { giveSummariesLists } from "./list-summaries.js";
import { constructSubclassesBare } from "./species.js";
import { type ListClass, toWrap } from "./wrap.js";

/**
 * A real array that has every method of this library, with no global installed.
 * Make one with `array(items)` or `withTransform(items)`; make one of a subclass with `Subclass.from(items)`.
 *
 * @example
 * List.from([3, 1, 3]).uniq().order().all(); // => [1, 3]
 */
export class List<T = unknown> extends ListCore<T> {
  /** A `Hash` from `[key, value, key, value]`, or from pairs. */
  inflate<U>(this: readonly U[]): Hash<U extends readonly unknown[] ? U[1] : U>;
  inflate(): unknown {
    return new Hash(pairsIn("inflate", this) as [string, unknown][]);
  }
}

/**
 * Values under string keys, in the order they were added. No key can hide a method.
 * Make one with `hash(entries)`; make one of a subclass with `new Subclass(entries)`.
 *
 * @example
 * new Hash({ keys: 1 }).set("count", 2).keys().all(); // => ["keys", "count"]
 */
export class Hash<V = unknown> extends HashCore<V> {
  /** The class of the lists that this class returns. A subclass can name its own. */
  static arrayType: ListClass = List;
}

constructSubclassesBare(List);
limitArguments(List.prototype, { inflate: 0 });

export const wrap = toWrap(List);

defineMethods<List>(List.prototype, ARRAY_TABLE, (result, builds, list) =>
  wrap(result, builds, classOf(list)),
);
giveSummariesLists(List.prototype);
defineMethods<Hash>(Hash.prototype, RECORD_TABLE, (result, builds, hash) =>
  wrap(result, builds, listClassOf(hash)),
);
