// How two values, which may be of different kinds, are compared by a check of `checkFields`.
// `anyItems` and `allItems` follow the same rules.
//
// A sort orders values of different types by the rank of their types. A check never does that. It looks for "common
// ground", which is a form that both values can take. For example, `5` and `"10"` can both be read as numbers.
// If two values have no common ground, the comparators here return `NaN`.
import { type AnyRecord, isArray, isObject } from "../basics/kinds.js";
import { compareExact, comparePrimitives, type Exact, nearestNumber, parseExact } from "./amount.js";
import { isBsonNumber } from "./bson.js";
import { sameValue } from "./equality.js";
import { parseIsoTime } from "./iso-time.js";
import { isEqualityOnly, isMissing, isMissingMeaning, meaningOf, primitiveOf } from "./meaning.js";
import { toNumber } from "./numbers.js";
import { MAX_ARRAY_DEPTH } from "./order.js";
import { foldCase, textOf } from "./text.js";
import { compareTimes, INSTANT, millisecondsOf, Time } from "./time.js";

/** One of the two values in a comparison, labelled with its kind and reduced to what it stands for. */
export type Operand =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "bigint"; readonly value: bigint }
  | { readonly kind: "decimal"; readonly value: Exact }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "string" | "id"; readonly value: string }
  | { readonly kind: "time"; readonly value: Time }
  | { readonly kind: "array"; readonly value: readonly unknown[] }
  // Bytes, or another object that can be equal to a value but not less or greater.
  | { readonly kind: "equalityOnly"; readonly value: AnyRecord }
  | { readonly kind: "missing"; readonly value: unknown }
  // A symbol, a function, or an object that has neither a meaning nor a primitive `valueOf()`.
  | { readonly kind: "incomparable"; readonly value: unknown };

/** The outcome of comparing two values that have no common ground. It fails every relation except `!=`. */
export const NO_COMMON_GROUND = NaN;

/** Classifies a value for comparison. */
export function toOperand(value: unknown): Operand {
  if (isArray(value)) return { kind: "array", value };
  if (isObject(value)) return operandOfObject(value);
  if (isMissing(value)) return { kind: "missing", value };
  if (typeof value === "number") return { kind: "number", value };
  if (typeof value === "string") return { kind: "string", value };
  if (typeof value === "bigint") return { kind: "bigint", value };
  if (typeof value === "boolean") return { kind: "boolean", value };
  return { kind: "incomparable", value };
}

function operandOfObject(value: AnyRecord): Operand {
  const meaning = meaningOf(value);
  if (meaning === undefined) return operandByValueOf(value);
  if (isMissingMeaning(meaning)) return { kind: "missing", value };
  if (meaning instanceof Time) return { kind: "time", value: meaning };
  if (typeof meaning === "string") return { kind: "id", value: meaning };
  if (isEqualityOnly(meaning)) return { kind: "equalityOnly", value };
  if (isBsonNumber(value)) return { kind: "number", value: value.value };
  return { kind: "decimal", value: meaning };
}

function operandByValueOf(value: AnyRecord): Operand {
  const primitive = primitiveOf(value);
  if (isObject(primitive)) return { kind: "incomparable", value };
  // A class whose `valueOf` returns numeric text is taken to be a decimal.
  const amount = typeof primitive === "string" ? parseExact(primitive) : undefined;
  return amount === undefined ? toOperand(primitive) : { kind: "decimal", value: amount };
}

/** Whether the operand is a number, a bigint or a decimal. Numeric text does not count. */
export function isNumberOperand({ kind }: Operand): boolean {
  return kind === "number" || kind === "bigint" || kind === "decimal";
}

function isTextOperand({ kind }: Operand): boolean {
  return kind === "string" || kind === "id";
}

/** Returns the operand as an exact amount, or `undefined` if it has none. An instant counts as its milliseconds. */
export function amountOfOperand(operand: Operand): Exact | undefined {
  switch (operand.kind) {
    case "number":
    case "decimal":
      return operand.value;
    case "string":
    case "bigint":
    case "boolean":
      return toNumber(operand.value);
    case "time":
      return operand.value.scale === INSTANT ? millisecondsOf(operand.value) : undefined;
    default:
      return undefined;
  }
}

function areOfKinds(a: Operand, b: Operand, one: Operand["kind"], other: Operand["kind"]): boolean {
  return (a.kind === one && b.kind === other) || (a.kind === other && b.kind === one);
}

/** Compares two operands by their amounts. They have no common ground if either has no amount. */
export function compareAsNumbers(a: Operand, b: Operand): number {
  return compareByAmounts(a, amountOfOperand(a), b, amountOfOperand(b));
}

/** {@link compareAsNumbers} for a caller that has the amounts already, so that a bound's text is parsed only once. */
export function compareByAmounts(
  a: Operand,
  amountA: Exact | undefined,
  b: Operand,
  amountB: Exact | undefined,
): number {
  if (amountA === undefined || amountB === undefined) return NO_COMMON_GROUND;
  // The number may itself have been rounded from such text, so the text is rounded in the same way.
  if (areOfKinds(a, b, "number", "string")) {
    return comparePrimitives(nearestNumber(amountA), nearestNumber(amountB));
  }
  // These compare as `<` does, by the number's binary value and not by the decimal that it prints as.
  if (areOfKinds(a, b, "number", "bigint")) return comparePrimitives(a.value, b.value);
  return compareExact(amountA, amountB);
}

/**
 * Returns the string by which checks compare a value, or `undefined` if the value is missing or has no text.
 *
 * @param nocase - Whether to fold the case of the result.
 */
export function toCheckText(value: unknown, nocase = false): string | undefined {
  const text = isMissing(value) ? undefined : textOf(value);
  return nocase && text !== undefined ? foldCase(text) : text;
}

/** Compares two values as strings. They have no common ground if either is missing or has no text. */
export function compareAsText(a: unknown, b: unknown, nocase: boolean): number {
  const textA = toCheckText(a, nocase);
  const textB = toCheckText(b, nocase);
  if (textA === undefined || textB === undefined) return NO_COMMON_GROUND;
  return comparePrimitives(textA, textB);
}

/** Returns the operand as a time of the given scale, if it is one or is ISO text for one. */
function timeOfOperand(operand: Operand, scale: string): Time | undefined {
  if (operand.kind === "string") return parseIsoTime(operand.value, scale);
  return operand.kind === "time" && operand.value.scale === scale ? operand.value : undefined;
}

function compareTimeWith(time: Operand & { kind: "time" }, other: Operand): number {
  if (isNumberOperand(other)) return compareAsNumbers(time, other);
  const otherTime = timeOfOperand(other, time.value.scale);
  return otherTime ? compareTimes(time.value, otherTime) : NO_COMMON_GROUND;
}

/**
 * Compares one member from each of two arrays. As in a sort, a missing member comes last, and a string is never
 * converted to a number or a time.
 */
function compareMembers(a: Operand, b: Operand, nocase: boolean, depth: number): number {
  if (a.kind === "missing") return b.kind === "missing" ? 0 : 1;
  if (b.kind === "missing") return -1;
  return isTextOperand(a) === isTextOperand(b) ? compareOperands(a, b, nocase, depth) : NO_COMMON_GROUND;
}

/** Lexicographic order: the first members that differ decide, and otherwise the shorter array is the lesser. */
function compareArrays(a: readonly unknown[], b: readonly unknown[], nocase: boolean, depth: number): number {
  if (depth >= MAX_ARRAY_DEPTH) return NO_COMMON_GROUND;
  for (let index = 0; index < a.length && index < b.length; index++) {
    const outcome = compareMembers(toOperand(a[index]), toOperand(b[index]), nocase, depth + 1);
    if (outcome !== 0) return outcome;
  }
  return a.length - b.length;
}

/**
 * Compares two operands on whatever common ground their kinds have.
 *
 * @param depth - The number of arrays that enclose the operands. Only the recursion passes it.
 * @returns A negative number if `a` is less, a positive number if it is greater, zero, or `NO_COMMON_GROUND`.
 */
export function compareOperands(a: Operand, b: Operand, nocase: boolean, depth = 0): number {
  if (a.kind === "time") return compareTimeWith(a, b);
  if (b.kind === "time") return -compareTimeWith(b, a);
  if (isTextOperand(a) && isTextOperand(b)) return compareAsText(a.value, b.value, nocase);
  if (isNumberOperand(a) || isNumberOperand(b)) return compareAsNumbers(a, b);
  if (a.kind === "boolean" && b.kind === "boolean") return compareAsNumbers(a, b);
  if (a.kind === "array" && b.kind === "array") return compareArrays(a.value, b.value, nocase, depth);
  return a.kind === "equalityOnly" && sameValue(a.value, b.value) ? 0 : NO_COMMON_GROUND;
}
