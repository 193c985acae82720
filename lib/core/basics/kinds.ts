// What kind of value is this? Every test here also recognises values from another realm.
import { DERIVE_HASH, RECORD_WRAPPER } from "./marks.js";

export type AnyRecord = Record<PropertyKey, unknown>;
export type Callback = (...args: unknown[]) => unknown;
export type Pair = readonly [key: unknown, value: unknown];

/** What the layers above `Hash` need to know about it. */
export interface HashLike extends Iterable<Pair> {
  [DERIVE_HASH](pairs: Iterable<Pair>): unknown;
}

/** The built-in name of a value's kind, such as `"Date"` or `"Map"`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isObject(value: unknown): value is AnyRecord {
  return typeof value === "object" && value !== null;
}

export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isFunction(value: unknown): value is Callback {
  return typeof value === "function";
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function isDate(value: unknown): value is Date {
  // Looking for the method first spares ordinary objects the slower tag.
  return isObject(value) && isFunction(value.getTime) && (value instanceof Date || tagOf(value) === "Date");
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && tagOf(value) === "RegExp";
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || tagOf(value) === "Map";
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || (tagOf(value) === "Promise" && isNativePromiseClass(value));
}

/** Query builders borrow the tag of `Promise`, and start work when their `then` is called. */
function isNativePromiseClass(value: unknown): boolean {
  return /^function Promise\(\) \{\s*\[native code]/.test(String((value as object).constructor));
}

export function isHash(value: unknown): value is HashLike {
  return isObject(value) && DERIVE_HASH in value;
}

/** An iterable object. Strings are values here, never lists of characters. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && isFunction(value[Symbol.iterator]) && !(value instanceof String);
}

export function isPlainObject(value: unknown): value is AnyRecord {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.hasOwn(prototype, RECORD_WRAPPER) ||
    // Another realm's Object.prototype, or the empty one that fast parsers give their results.
    (Object.getPrototypeOf(prototype) === null &&
      (Object.hasOwn(prototype, "isPrototypeOf") || Reflect.ownKeys(prototype).length === 0))
  );
}

export function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}
