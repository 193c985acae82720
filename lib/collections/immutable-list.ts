import { defineMethod } from "../core/basics/properties.js";
import { List } from "./classes.js";
import { refusal } from "./guards.js";
import { fillList } from "./wrap.js";

// prettier-ignore
export const LIST_MUTATORS = [
  "push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin",
  "set", "insert", "delete", "deleteWhen", "clear",
] as const;

/** A frozen `List`, without the mutators. */
export interface ImmutableList<T> extends Omit<List<T>, (typeof LIST_MUTATORS)[number] | "length" | number> {
  readonly [index: number]: T;
  readonly length: number;
}

class FrozenList<T> extends List<T> {
  static override readonly [Symbol.species] = List;
}

// Freezing is what protects the items. These give a clear error, also where a built-in would find nothing to do.
for (const name of LIST_MUTATORS) {
  defineMethod(FrozenList.prototype, name, () => {
    throw refusal(name);
  });
}

export function freezeList<T>(items: Iterable<T>): ImmutableList<T> {
  return Object.freeze(fillList(FrozenList, items));
}
