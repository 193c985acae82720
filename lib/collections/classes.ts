// The public classes List and Hash, and the wiring that gives them the methods of the table.
//
// Each class creates the other: `list.inflate()` returns a Hash, and `hash.keys()` returns a List. The two members
// that need the other class at run time stand in this file, so no import that runs forms a circle.
//
// One circle remains, in types only. base-classes.ts, list-core.ts and hash-core.ts declare what List and Hash
// inherit, and many of those methods return a List or a Hash. So those three files take the two names from here with
// `import type`, which the compiler erases. Only one file for all of it, or a second name for each class in every
// signature, would remove that circle. spec/collections/imports.spec.ts keeps other files out of it.
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { pairsIn } from "../core/values/records.js";
import { ARRAY_TABLE, RECORD_TABLE } from "../methods/table.js";
import { defineMethods } from "../methods/to-methods.js";
import { HashCore } from "./hash-core.js";
import { type ListClass, resultClassOfHash, resultClassOfList } from "./list-class.js";
import { ListCore } from "./list-core.js";
import { passListsToSummaries } from "./list-summaries.js";
import { constructSubclassesWithoutArguments } from "./subclassing.js";
import { defineWrapperMethods, wrapResult } from "./wrap-result.js";

/**
 * A real array that has every method of this library, with nothing installed globally.
 * Create one with `array(items)` or `withTransform(items)`. For a subclass, use `Subclass.from(items)`.
 *
 * @example
 * List.from([3, 1, 3]).uniq().order().all(); // => [1, 3]
 */
export class List<T = unknown> extends ListCore<T> {
  /** Returns a `Hash` of the items, which are `[key, value, key, value]` or `[key, value]` pairs. */
  inflate<U>(this: readonly U[]): Hash<U extends readonly unknown[] ? U[1] : U>;
  inflate(): unknown {
    return new Hash(pairsIn("inflate", this) as [string, unknown][]);
  }
}

/**
 * Holds values under string keys, in the order they were added. No key can hide a method.
 * Create one with `hash(entries)`. For a subclass, use `new Subclass(entries)`.
 *
 * @example
 * new Hash({ keys: 1 }).set("count", 2).keys().all(); // => ["keys", "count"]
 */
export class Hash<V = unknown> extends HashCore<V> {
  /** The class of the lists that the methods return. A subclass of `Hash` can name a subclass of `List` here. */
  static arrayType: ListClass = List;
}

constructSubclassesWithoutArguments(List);
limitArguments(List.prototype, { inflate: 0 });
defineMethods<List>(List.prototype, ARRAY_TABLE, (result, builds, list) =>
  wrapResult(result, builds, resultClassOfList(list)),
);
passListsToSummaries(List.prototype);

defineMethods<Hash>(Hash.prototype, RECORD_TABLE, (result, builds, hash) =>
  wrapResult(result, builds, resultClassOfHash(hash)),
);

defineWrapperMethods(List);
