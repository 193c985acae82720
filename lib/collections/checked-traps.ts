// The Proxy traps of a checked list. They check each write that does not come from one of the list's own mutators:
// an assignment, `delete`, `Object.defineProperty`, or a borrowed method such as `Array.prototype.push.call(list)`.
import { errorMessage, mismatch } from "../core/basics/errors.js";
import { type CheckedState, fillGap } from "./checked-state.js";

/** A write has no method name, so its errors name the function that created the list. */
const METHOD = "arrayOf";

/** An index as a property key: a whole number without a sign or leading zeros. */
const INDEX_KEY = /^(?:0|[1-9]\d*)$/;

/** Returns the index that a property key stands for, or `undefined` for any other key. */
function toIndex(key: string | symbol): number | undefined {
  return typeof key === "string" && INDEX_KEY.test(key) ? Number(key) : undefined;
}

/** Returns whether a number is an unsigned 32-bit integer, as the length of an array must be. */
function isValidLength(length: number): boolean {
  return length === length >>> 0;
}

/** Returns whether the item would be neither writable nor configurable once the descriptor is applied. */
function wouldBeLocked(list: unknown[], key: PropertyKey, descriptor: PropertyDescriptor): boolean {
  const { writable, configurable } = { ...Object.getOwnPropertyDescriptor(list, key), ...descriptor };
  return !writable && !configurable;
}

/** Sets the length. A greater length leaves a gap, which the type must accept. */
function defineLength(state: CheckedState, descriptor: PropertyDescriptor): boolean {
  const length = Number(descriptor.value);
  if (!isValidLength(length)) throw new RangeError(errorMessage(METHOD, "a valid length", descriptor.value));
  fillGap(METHOD, state, length);
  return Reflect.defineProperty(state.list, "length", { ...descriptor, value: length });
}

/**
 * Coerces and stores one item. If the type refuses the value, this throws `CastError` and the list does not change.
 *
 * @param key - The property key that stands for `index`.
 */
function defineItem(
  state: CheckedState,
  key: PropertyKey,
  index: number,
  descriptor: PropertyDescriptor,
): boolean {
  const { list } = state;
  if ("get" in descriptor || "set" in descriptor) {
    throw mismatch(METHOD, "a value", descriptor.get, { at: index, hint: "An accessor cannot be checked." });
  }
  // `Object.freeze`, for one, changes only the attributes of an item.
  const keepsValue = index < list.length && !("value" in descriptor);
  if (keepsValue) return Reflect.defineProperty(list, key, descriptor);

  const value = state.cast(METHOD, descriptor.value, index);
  // The language forbids a Proxy to define a locked property with a different value than it was given.
  // The engine would throw only after the write, so this throws before it.
  if (!Object.is(value, descriptor.value) && wouldBeLocked(list, key, descriptor)) {
    throw mismatch(METHOD, "a writable item, or one that needs no coercing", descriptor.value, { at: index });
  }
  fillGap(METHOD, state, index);
  return Reflect.defineProperty(list, key, { ...descriptor, value });
}

/** Returns the traps for one list. An assignment to a Proxy ends in `defineProperty`, so no `set` trap is needed. */
export function createTraps(state: CheckedState): ProxyHandler<unknown[]> {
  return {
    defineProperty(list, key, descriptor) {
      if (state.alreadyCast?.has(descriptor.value)) return Reflect.defineProperty(list, key, descriptor);
      if (key === "length" && "value" in descriptor) return defineLength(state, descriptor);
      const index = toIndex(key);
      if (index === undefined) return Reflect.defineProperty(list, key, descriptor);
      return defineItem(state, key, index, descriptor);
    },

    deleteProperty(list, key) {
      const index = toIndex(key);
      if (index === undefined || index >= list.length) return Reflect.deleteProperty(list, key);
      // A borrowed `pop`, `shift` or `splice` deletes the last item before it shortens the list. That is no gap.
      if (index === list.length - 1) return Reflect.set(list, "length", index);
      return Reflect.set(list, key, state.cast(METHOD, undefined, index));
    },
  };
}
