// Decides what an object stands for: a time, an amount, an id, bytes and so on. Equality, order, checks and sums
// all rely on this file, which is why they agree with each other. To support another class, recognise it in
// `meaningOf`, and return one of the kinds of `Meaning`.
//
// Values from other packages are recognised by their properties (duck typing). Class names and `instanceof` would
// fail, because a minifier renames classes and a program may load two copies of a package.
import {
  type AnyRecord,
  isArray,
  isBlank,
  isDate,
  isFunction,
  isObject,
  isPlainObject,
  isUint8Array,
} from "../basics/kinds.js";
import { type Exact, parseDecimal } from "./amount.js";
import { meaningOfBson } from "./bson.js";
import { CALENDAR_CLASSES, calendarTime } from "./calendar-values.js";
import { INSTANT, instantFromNanoseconds, Time, timeFromSeconds } from "./time.js";
import { Unordered } from "./unordered.js";

/**
 * What an object stands for:
 * - a `Time`, for an instant or a calendar value
 * - a number or an `Amount`, for a decimal, and a number for BSON's `Int32` and `Double`
 * - a string, for an id, which is BSON's `ObjectId` or `UUID`
 * - a `Uint8Array`, for bytes
 * - an `Unordered`, for other values that can be equal but have no order
 */
export type Meaning = Time | Exact | string | Uint8Array | Unordered;

/** Temporal's classes that have no order without a starting date. Two values are equal if they print alike. */
const UNORDERED_TEMPORAL_TAGS = ["Temporal.PlainMonthDay", "Temporal.Duration"];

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
  if (isUint8Array(value)) return value;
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

/** Recognises decimal.js, big.js and bignumber.js by their sign (`s`), exponent (`e`) and digits (`d` or `c`). */
function isDecimal(value: AnyRecord): value is AnyRecord & { toExponential(): unknown } {
  return isFunction(value.toExponential) && "s" in value && "e" in value && ("d" in value || "c" in value);
}

function isTemporal(value: AnyRecord): boolean {
  return String(value[Symbol.toStringTag]).startsWith("Temporal.");
}

function meaningOfTemporal(value: AnyRecord): Meaning | undefined {
  const { epochNanoseconds } = value;
  if (typeof epochNanoseconds === "bigint") return instantFromNanoseconds(epochNanoseconds);
  const tag = value[Symbol.toStringTag] as string;
  if (UNORDERED_TEMPORAL_TAGS.includes(tag)) return new Unordered(tag, (value as Printable).toString());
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

/** Whether the value stands for bytes: a `Uint8Array`, a `Buffer`, or the BSON `Binary` in which those are stored. */
export function isBytes(value: unknown): boolean {
  return isObject(value) && isUint8Array(meaningOf(value));
}

/** Whether a meaning serves only for equality, and gives its value no place in an order. */
export function isEqualityOnly(meaning: Meaning | undefined): meaning is Uint8Array | Unordered {
  return meaning instanceof Unordered || isUint8Array(meaning);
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

/** Whether a value is neither missing nor a blank string. Only such values are counted. */
export function isPresent(value: unknown): boolean {
  return !isMissing(value) && !isBlank(value);
}
