// Type guards. They also recognise values from another realm, such as an iframe or a `vm` context, for which
// `instanceof` is false.
import { DERIVE_HASH, RECORD_WRAPPER } from "./marks.js";

/** An object of which any property may be read. */
export type AnyRecord = Record<PropertyKey, unknown>;

/** A function from the user, with unknown parameters and result. */
export type Callback = (...args: unknown[]) => unknown;

/** An entry of a record, a `Map` or a `Hash`. */
export type Pair = readonly [key: unknown, value: unknown];

/** The part of `Hash` that is needed by code that cannot import the class. */
export interface HashLike extends Iterable<Pair> {
  [DERIVE_HASH](pairs: Iterable<Pair>): unknown;
}

/** Returns the tag that `Object.prototype.toString` shows for a value: `"Date"` for `[object Date]`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** Whether the value is an object. Arrays count; `null` and functions do not. */
export function isObject(value: unknown): value is AnyRecord {
  return typeof value === "object" && value !== null;
}

/** Whether the value is `null` or `undefined`. */
export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Whether the value is a function. */
export function isFunction(value: unknown): value is Callback {
  return typeof value === "function";
}

/** `Array.isArray`, except that the members get the type `unknown` and not `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Whether the value is a `Date`, valid or not. */
export function isDate(value: unknown): value is Date {
  // Reading the tag is slow, and the test for `getTime` rules out most objects before that.
  return isObject(value) && isFunction(value.getTime) && (value instanceof Date || tagOf(value) === "Date");
}

/** Whether the value is a `RegExp`. */
export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && tagOf(value) === "RegExp";
}

/** Whether the value is a `Uint8Array`, which includes a `Buffer`. */
export function isUint8Array(value: unknown): value is Uint8Array {
  return isObject(value) && value[Symbol.toStringTag] === "Uint8Array";
}

/** Whether the value is a `Map`. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || tagOf(value) === "Map";
}

/**
 * Whether the value is a native promise. Other thenables do not count: some query builders have the tag
 * `"Promise"` too, and calling their `then` would run the query.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || (tagOf(value) === "Promise" && hasNativePromiseConstructor(value));
}

function hasNativePromiseConstructor(value: unknown): boolean {
  const source = String((value as object).constructor);
  return /^function Promise\(\) \{\s*\[native code]/.test(source);
}

/** Whether the value is a `Hash`, from this copy of the library or from another. */
export function isHash(value: unknown): value is HashLike {
  return isObject(value) && DERIVE_HASH in value;
}

/** Whether the value is an iterable object. A string is not, because the library treats it as a single value. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && isFunction(value[Symbol.iterator]) && !(value instanceof String);
}

/**
 * Whether the value is a plain object, and not an array or an instance of a class. Objects with no prototype
 * count, and so do the records that `withTransform` wraps.
 */
export function isPlainObject(value: unknown): value is AnyRecord {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.hasOwn(prototype, RECORD_WRAPPER) ||
    actsAsObjectPrototype(prototype)
  );
}

/**
 * Recognises the `Object.prototype` of another realm, and the empty prototype that parsers such as
 * fast-querystring give their results.
 */
function actsAsObjectPrototype(prototype: object): boolean {
  if (Object.getPrototypeOf(prototype) !== null) return false;
  return Object.hasOwn(prototype, "isPrototypeOf") || Reflect.ownKeys(prototype).length === 0;
}

/** Whether the value is a string that is empty or holds only white space. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

/** Whether the value is a string, a number or a symbol. */
export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}
