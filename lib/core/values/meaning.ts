// What a value stands for. Equality, order, checks and sums all ask here.
// Other packages' values are known by their shape, since a minifier renames classes and a program may load two copies.
import { type AnyRecord, isArray, isDate, isFunction, isObject, isPlainObject } from "../basics/kinds.js";
import { type Exact, parseExact } from "./amount.js";
import { calendarTime, INSTANT, Time } from "./time.js";

/** A `Time` for an instant or calendar value, an amount for a decimal, text for an id, and bytes as they are. */
export type Meaning = Time | Exact | string | Uint8Array;

function temporalMeaning(value: AnyRecord, tag: string): Time | undefined {
  const nanoseconds = value.epochNanoseconds;
  if (typeof nanoseconds === "bigint") {
    const rest = ((nanoseconds % 1000000n) + 1000000n) % 1000000n;
    return new Time(INSTANT, Number((nanoseconds - rest) / 1000000n), Number(rest));
  }
  // Whatever its calendar, a value prints its ISO fields, which are what its class compares.
  const isCalendarValue = /\.Plain(?:Date|Time|YearMonth)/.test(tag);
  return isCalendarValue ? calendarTime((value as Printable).toString().split("[")[0], tag) : undefined;
}

function instantMeaning(value: AnyRecord): Time | undefined {
  const { nanoseconds } = value;
  if (typeof nanoseconds === "number" && typeof value.seconds === "number") {
    return new Time(INSTANT, value.seconds * 1000 + Math.floor(nanoseconds / 1e6), nanoseconds % 1e6);
  }
  const milliseconds: unknown = value.valueOf?.();
  return typeof milliseconds === "number" ? new Time(INSTANT, milliseconds, 0, true) : undefined;
}

interface Printable {
  toString(): string;
}

/** `text` is numeric, `"NaN"` or an infinity. */
function decimalMeaning(text: unknown): Exact {
  return parseExact(String(text)) ?? Number(text);
}

/** Data cannot pass for a class by having its fields. */
function isData(value: unknown): boolean {
  return isArray(value) || isPlainObject(value);
}

/** `undefined` for an object that stands for nothing but itself. */
export function meaningOf(value: AnyRecord): Meaning | undefined {
  if (isData(value)) return undefined;
  if (isDate(value)) return new Time(INSTANT, value.getTime());
  if (isFunction(value.toDate) || isFunction(value.toJSDate)) return instantMeaning(value);

  const bsonType = value._bsontype;
  if (bsonType === "Decimal128" || bsonType === "Long") return decimalMeaning(value);
  // Of BSON's types, ObjectId and UUID have this method.
  if (bsonType !== undefined && isFunction(value.toHexString)) return String(value.toHexString());

  // decimal.js, big.js and bignumber.js keep a sign, an exponent and digits. No setting shortens toExponential().
  if (isFunction(value.toExponential) && "s" in value && "e" in value && ("d" in value || "c" in value)) {
    return decimalMeaning(value.toExponential());
  }
  if (isBytes(value)) return value;
  return isTemporal(value) ? temporalMeaning(value, value[Symbol.toStringTag] as string) : undefined;
}

export function isBytes(value: unknown): value is Uint8Array {
  return isObject(value) && value[Symbol.toStringTag] === "Uint8Array";
}

function isTemporal(value: AnyRecord): boolean {
  return /^Temporal\./.test(String(value[Symbol.toStringTag]));
}

/** What an object with no meaning of its own is ordered and summed by. Temporal's `valueOf` only throws. */
export function primitiveOf(value: AnyRecord): unknown {
  return isFunction(value.valueOf) && !isTemporal(value) ? value.valueOf() : value;
}

export function isMissingMeaning(meaning: Meaning | undefined): boolean {
  return meaning instanceof Time ? isNaN(meaning.milliseconds) : meaning !== meaning;
}

/** `null`, `undefined`, `NaN`, a decimal's `NaN` or an invalid instant. */
export function isMissing(value: unknown): boolean {
  if (typeof value !== "object") return value === undefined || value !== value;
  return value === null || isMissingMeaning(meaningOf(value as AnyRecord));
}
