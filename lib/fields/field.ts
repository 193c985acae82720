// `field`, and the helpers that it shares with `fields` and `checkFields`.
import { FIELD_NAME, toFieldGetter, toGetter } from "../core/arguments/accessor.js";
import type { Getter } from "../core/arguments/path.js";
import { isFunction } from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import type { Field } from "../core/types/accessors.js";

/** Marks a function so that the record methods call it with `(value)`, and not `(key, value)`. Returns the function. */
export function markTakesValue<F extends object>(fn: F): F {
  return Object.defineProperty(fn, TAKES_VALUE, { value: true });
}

/**
 * Returns the getter for a field of `fields` or `checkFields`.
 *
 * @param field - A name or a path, which is read without calling any method, or a function that computes the value.
 */
export function toFieldReader(method: string, field: unknown): Getter {
  return isFunction(field) ? toGetter(method, field) : toFieldGetter(method, field);
}

/**
 * Returns an accessor that reads a property or a path, and never calls a method. Use it for names that come
 * from a request, where `"delete"` must not run `item.delete()`.
 *
 * @param name - A key, or a path such as `"author.name"`.
 * @example
 * mapBy([{ author: { name: "Le Guin" } }], field("author.name")); // => ["Le Guin"]
 */
export function field<const P extends PropertyKey>(name: P): Field<P> {
  const read = toFieldGetter("field", name);
  const accessor = markTakesValue((item: unknown) => read(item));
  return Object.defineProperty(accessor, FIELD_NAME, { value: name }) as Field<P>;
}
