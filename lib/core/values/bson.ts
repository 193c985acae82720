// What the values of MongoDB's `bson` package stand for. Each of its classes names itself in `_bsontype`.
// `Code`, `DBRef`, `BSONRegExp` and `BSONSymbol` have no meaning here, and are treated as any other instance is.
import { type AnyRecord, isFunction, isUint8Array } from "../basics/kinds.js";
import { type Exact, parseDecimal } from "./amount.js";
import { textOf } from "./text.js";
import { Unordered } from "./unordered.js";

/** The subtype of `Binary` in which the driver stores a `Buffer`. */
const GENERIC_SUBTYPE = 0;
const UUID_SUBTYPE = 4;
const UUID_BYTE_LENGTH = 16;

/**
 * Whether the value is an `Int32` or a `Double`. These only wrap a JavaScript number, so unlike a decimal they are
 * added and compared with the rounding of numbers.
 */
export function isBsonNumber(value: AnyRecord): value is AnyRecord & { value: number } {
  return (value._bsontype === "Int32" || value._bsontype === "Double") && typeof value.value === "number";
}

/** Whether the value is a `Binary` that prints its bytes as UTF-8. That rules out `UUID`, which is a subclass. */
export function isBsonBinary(value: AnyRecord): boolean {
  return value._bsontype === "Binary" && !isId(value);
}

/** Whether the value is an `ObjectId` or a `UUID`. Among BSON's classes, those have the method `toHexString`. */
function isId(value: AnyRecord): value is AnyRecord & { toHexString(): unknown } {
  return isFunction(value.toHexString);
}

/** Returns the `Meaning` of an instance that has a `_bsontype`, or `undefined` if the instance has no meaning. */
export function meaningOfBson(value: AnyRecord): Exact | string | Uint8Array | Unordered | undefined {
  const type = value._bsontype;
  if (type === "Decimal128" || type === "Long") return parseDecimal(value);
  if (isId(value)) return String(value.toHexString());
  if (isBsonNumber(value)) return value.value;
  if (type === "Binary") return meaningOfBinary(value);
  // A Timestamp is a position in MongoDB's operation log. It inherits from Long, but it is not an amount.
  if (type === "Timestamp") return new Unordered(type, textOf(value) as string);
  return type === "MinKey" || type === "MaxKey" ? new Unordered(type, "") : undefined;
}

/** Returns the meaning of a `Binary`. As in MongoDB, two of them are equal only if their subtypes are equal too. */
function meaningOfBinary(binary: AnyRecord): string | Uint8Array | Unordered | undefined {
  const { buffer, position, sub_type: subtype } = binary;
  if (!isUint8Array(buffer) || typeof position !== "number") return undefined;
  // The buffer may have spare room after `position`.
  const bytes = buffer.subarray(0, position);
  if (subtype === GENERIC_SUBTYPE) return bytes;
  if (subtype === UUID_SUBTYPE && bytes.length === UUID_BYTE_LENGTH) return formatUuid(bytes);
  return new Unordered(`Binary/${String(subtype)}`, bytes);
}

/** Returns the text that a `UUID` with these bytes has. */
function formatUuid(bytes: Uint8Array): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
