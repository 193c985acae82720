import type { Field } from "../core/types/accessors.js";
import { toFieldGetter } from "../core/arguments/accessor.js";
import { TAKES_VALUE } from "../core/basics/marks.js";

/** Tells `filterEach` and its kin to give this function the value, not the key. */
export function markTakesValue<F extends object>(fn: F): F {
  return Object.defineProperty(fn, TAKES_VALUE, { value: true });
}

/**
 * An accessor that reads a property or path and never calls a method. Use it for names that come
 * from a request, where `"delete"` must not run `item.delete()`.
 *
 * @example
 * mapBy([{ author: { name: "Le Guin" } }], field("author.name")); // => ["Le Guin"]
 */
export function field<const P extends PropertyKey>(name: P): Field<P> {
  const read = toFieldGetter("field", name);
  return markTakesValue((item: unknown) => read(item)) as Field<P>;
}
