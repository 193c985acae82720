// The frozen List that `immarray` and `immarrayOf` return.
import { defineMethod } from "../core/basics/properties.js";
import { List } from "./classes.js";
import { immutableError } from "./guards.js";
import { createList } from "./list-class.js";
import { LIST_MUTATORS, type ListMutator } from "./list-mutators.js";

/** A frozen `List`, without the mutators. */
export interface ImmutableList<T> extends Omit<List<T>, ListMutator | "length" | number> {
  readonly [index: number]: T;
  readonly length: number;
}

class FrozenList<T> extends List<T> {
  /** The methods of a frozen list return ordinary lists. */
  static override readonly [Symbol.species] = List;
}

// Freezing is what protects the items. These overrides add a clear error, and they also throw where a built-in
// method would have nothing to change, such as `sort` on an empty list.
for (const name of LIST_MUTATORS) {
  defineMethod(FrozenList.prototype, name, () => {
    throw immutableError(name);
  });
}

/** Returns a new frozen list of the items. */
export function createImmutableList<T>(items: Iterable<T>): ImmutableList<T> {
  return Object.freeze(createList(FrozenList, items) as List<T>);
}
