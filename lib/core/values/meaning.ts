// Decides what an object stands for: a time, an amount, an id or bytes. Equality, order, checks and sums all rely
// on this file, which is why they agree with each other.
//
// Values from other packages are recognised by their properties (duck typing). Class names and `instanceof` would
// fail, because a minifier renames classes and a program may load two copies of a package.
import { type AnyRecord, isArray, isDate, isFunction, isObject, isPlainObject } from "../basics/kinds.js";
import { type Exact, parseExact } from "./amount.js";
import { CALENDAR_CLASSES, calendarTime } from "./calendar-values.js";
import { INSTANT, instantFromNanoseconds, Time, timeFromSeconds } from "./time.js";

/**
 * What an object stands for:
 * - a `Time`, for an instant or a calendar value
 * - a number or an `Amount`, for a decimal
 * - a string, for an id
 * - a `Uint8Array`, for bytes
 */
export type Meaning = Time | Exact | string | Uint8Array;

interface Printable {
  toString(): string;
}

/** Returns what an object stands for, or `undefined` for an ordinary object, which is equal only to itself. */
export function meaningOf(value: AnyRecord): Meaning | undefined {
  // Plain data, such as parsed JSON, must not pass for one of the classes below by having the same fields.
  if (isPlainData(value)) return undefined;
  if (isDate(value)) return new Time(INSTANT, value.getTime());
  if (isFunction(value.toDate) || isFunction(value.toJSDate)) return meaningOfDateLike(value);
  if (value._bsontype !== undefined) return meaningOfBson(value);
  // Unlike `toString`, `toExponential` gives every digit whatever the package's settings are.
  if (isDecimal(value)) return parseDecimal(value.toExponential());
  if (isBytes(value)) return value;
  return isTemporal(value) ? meaningOfTemporal(value) : undefined;
}

function isPlainData(value: unknown): boolean {
  return isArray(value) || isPlainObject(value);
}

/** Reads an object that can convert itself to a `Date`. */
function meaningOfDateLike(value: AnyRecord): Time | undefined {
  // Firestore's Timestamp has these two fields.
  const { nanoseconds } = value;
  if (typeof nanoseconds === "number" && typeof value.seconds === "number") {
    return timeFromSeconds(INSTANT, value.seconds, nanoseconds);
  }
  // Day.js, Moment and Luxon return their milliseconds from `valueOf`.
  const milliseconds: unknown = value.valueOf?.();
  if (typeof milliseconds !== "number") return undefined;
  return new Time(INSTANT, milliseconds, 0, { isNumeric: true });
}

function meaningOfBson(value: AnyRecord): Meaning | undefined {
  const type = value._bsontype;
  if (type === "Decimal128" || type === "Long") return parseDecimal(value);
  // Among BSON's classes, ObjectId and UUID have this method.
  return isFunction(value.toHexString) ? String(value.toHexString()) : undefined;
}

/** Recognises decimal.js, big.js and bignumber.js by their sign (`s`), exponent (`e`) and digits (`d` or `c`). */
function isDecimal(value: AnyRecord): value is AnyRecord & { toExponential(): unknown } {
  return isFunction(value.toExponential) && "s" in value && "e" in value && ("d" in value || "c" in value);
}

/** Parses a decimal that prints as numeric text, as `"NaN"` or as an infinity. */
function parseDecimal(decimal: unknown): Exact {
  const text = String(decimal);
  return parseExact(text) ?? Number(text);
}

/** Whether the value is a `Uint8Array`, which includes a `Buffer`. */
export function isBytes(value: unknown): value is Uint8Array {
  return isObject(value) && value[Symbol.toStringTag] === "Uint8Array";
}

function isTemporal(value: AnyRecord): boolean {
  return String(value[Symbol.toStringTag]).startsWith("Temporal.");
}

function meaningOfTemporal(value: AnyRecord): Meaning | undefined {
  const { epochNanoseconds } = value;
  if (typeof epochNanoseconds === "bigint") return instantFromNanoseconds(epochNanoseconds);
  const tag = value[Symbol.toStringTag] as string;
  if (!Object.hasOwn(CALENDAR_CLASSES, tag)) return undefined;
  // A value in another calendar prints its ISO date and then the calendar, as in "2024-03-01[u-ca=hebrew]".
  // Temporal's own `compare` uses only the ISO date.
  const [isoText] = (value as Printable).toString().split("[");
  return calendarTime(isoText, tag);
}

/**
 * Returns the result of an object's `valueOf()`, by which an object with no meaning is ordered and summed.
 * It returns the object itself if there is no such method, and for Temporal's classes, whose `valueOf` throws.
 */
export function primitiveOf(value: AnyRecord): unknown {
  return isFunction(value.valueOf) && !isTemporal(value) ? value.valueOf() : value;
}

/** Whether a meaning is that of a missing value: an invalid instant, or a decimal that is `NaN`. */
export function isMissingMeaning(meaning: Meaning | undefined): boolean {
  return Number.isNaN(meaning instanceof Time ? meaning.milliseconds : meaning);
}

/** Whether a value is missing: `null`, `undefined`, `NaN`, a decimal that is `NaN`, or an invalid instant. */
export function isMissing(value: unknown): boolean {
  if (typeof value !== "object") return value === undefined || Number.isNaN(value);
  return value === null || isMissingMeaning(meaningOf(value as AnyRecord));
}
