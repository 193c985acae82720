// "Is this value at least that one?", as checks and junctions ask it. Unlike a sort, they never answer by the
// rank of a type: two values with no common ground compare as NaN, which fails every relation but "!=".
import { mismatch } from "../basics/errors.js";
import { isArray, isObject } from "../basics/kinds.js";
import { compareExact, comparePrimitives, type Exact, parseExact, nearestNumber } from "./amount.js";
import { sameValue } from "./equality.js";
import { isBytes, isMissing, meaningOf, primitiveOf } from "./meaning.js";
import { toNumber } from "./numbers.js";
import { foldCase, textOf } from "./text.js";
import { compareTimes, INSTANT, millisecondsOf, Time, parseIsoTime } from "./time.js";

export const RELATIONS = ["==", "!=", "<", "<=", ">", ">="] as const;

export type Relation = (typeof RELATIONS)[number];

/** What a check's `numeric` or `string` forces. */
export type Basis = "numeric" | "string" | undefined;

/** One side of a relation. */
interface Side {
  /** The `typeof` of a primitive; or `"decimal"`, `"id"`, `"time"`, `"bytes"`, `"array"`; or `"none"`, if it is missing. */
  readonly kind: string;
  readonly value: unknown;
}

function toSide(value: unknown): Side {
  if (isMissing(value)) return { kind: "none", value };
  if (!isObject(value)) return { kind: typeof value, value };
  if (isArray(value)) return { kind: "array", value };
  const meaning = meaningOf(value);
  if (meaning === undefined) {
    const plain = primitiveOf(value);
    const amount = typeof plain === "string" ? parseExact(plain) : undefined;
    if (amount !== undefined) return { kind: "decimal", value: amount };
    return isObject(plain) ? { kind: "object", value } : toSide(plain);
  }
  if (meaning instanceof Time) return { kind: "time", value: meaning };
  return {
    kind: typeof meaning === "string" ? "id" : isBytes(meaning) ? "bytes" : "decimal",
    value: meaning,
  };
}

const isNumber = ({ kind }: Side): boolean => kind === "number" || kind === "bigint" || kind === "decimal";
const isText = ({ kind }: Side): boolean => kind === "string" || kind === "id";

function amountOf({ kind, value }: Side): Exact | undefined {
  if (value instanceof Time) return value.scale === INSTANT ? millisecondsOf(value) : undefined;
  if (kind === "decimal") return value as Exact;
  return kind === "id" || kind === "none" || isObject(value) ? undefined : toNumber(value);
}

function compareAsNumbers(a: Side, b: Side): number {
  const [x, y] = [amountOf(a), amountOf(b)];
  if (x === undefined || y === undefined) return NaN;
  // A JavaScript number may have been rounded itself, so text is rounded to meet it.
  const againstNumber = a.kind === "number" ? b.kind : b.kind === "number" ? a.kind : undefined;
  if (againstNumber === "string") return comparePrimitives(nearestNumber(x), nearestNumber(y));
  return againstNumber === "bigint" ? comparePrimitives(a.value, b.value) : compareExact(x, y);
}

/** A value as the text that checks compare; `undefined` if it is missing or has none. */
export function toCheckText(value: unknown, nocase: boolean): string | undefined {
  const text = isMissing(value) ? undefined : textOf(value);
  return nocase && text !== undefined ? foldCase(text) : text;
}

function compareAsText(a: unknown, b: unknown, nocase: boolean): number {
  const [x, y] = [toCheckText(a, nocase), toCheckText(b, nocase)];
  return x === undefined || y === undefined ? NaN : comparePrimitives(x, y);
}

function compareToTime(time: Side, other: Side): number {
  const own = time.value as Time;
  if (isNumber(other)) return compareAsNumbers(time, other);
  const theirs = other.kind === "string" ? parseIsoTime(other.value as string, own.scale) : other.value;
  return theirs instanceof Time && theirs.scale === own.scale ? compareTimes(own, theirs) : NaN;
}

/** Deeper than this, an array is taken to contain itself. */
const DEEPEST = 500;

/** Members are not converted, and a missing one comes last, as in a sort. */
function compareLists(a: unknown[], b: unknown[], nocase: boolean, depth: number): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const [x, y] = [toSide(a[index]), toSide(b[index])];
    const [xIsMissing, yIsMissing] = [x.kind === "none", y.kind === "none"];
    let outcome = Number(xIsMissing) - Number(yIsMissing);
    if (!xIsMissing && !yIsMissing)
      outcome = isText(x) === isText(y) ? compareSides(x, y, nocase, depth) : NaN;
    if (outcome !== 0) return outcome;
  }
  return a.length - b.length;
}

function compareSides(a: Side, b: Side, nocase: boolean, depth = 0): number {
  if (a.kind === "time") return compareToTime(a, b);
  if (b.kind === "time") return -compareToTime(b, a);
  if (isText(a) && isText(b)) return compareAsText(a.value, b.value, nocase);
  if (isNumber(a) || isNumber(b) || (a.kind === "boolean" && b.kind === "boolean"))
    return compareAsNumbers(a, b);
  if (a.kind === "array" && b.kind === "array" && depth < DEEPEST)
    return compareLists(a.value as unknown[], b.value as unknown[], nocase, depth + 1);
  return a.kind === "bytes" && sameValue(a.value, b.value) ? 0 : NaN;
}

export function holds(outcome: number, relation: Relation): boolean {
  if (outcome === 0) return relation === "==" || relation === "<=" || relation === ">=";
  return relation === "!=" || (outcome < 0 ? relation[0] === "<" : outcome > 0 && relation[0] === ">");
}

/** Two fields of a row. Neither is a bound that says what is meant, so two numeric texts are numbers. */
export function compareFields(a: unknown, b: unknown, basis: Basis, nocase: boolean): number {
  if (basis === "string") return compareAsText(a, b, nocase);
  const [x, y] = [toSide(a), toSide(b)];
  if (basis === "numeric") return compareAsNumbers(x, y);
  const asNumbers = x.kind === "string" && y.kind === "string" ? compareAsNumbers(x, y) : NaN;
  return asNumbers === asNumbers ? asNumbers : compareSides(x, y, nocase);
}

function toBoundComparer(
  bound: unknown,
  side: Side,
  basis: Basis,
  nocase: boolean,
): (value: unknown) => number {
  if (basis === "string") return (value) => compareAsText(value, bound, nocase);
  if (basis === "numeric" || typeof bound === "number" || typeof bound === "bigint") {
    return (value) =>
      typeof value === "number" && typeof bound === "number"
        ? value === bound
          ? 0
          : value - bound
        : compareAsNumbers(toSide(value), side);
  }
  if (typeof bound !== "string") return (value) => compareSides(toSide(value), side, nocase);
  const text = toCheckText(bound, nocase);
  return (value) => {
    if (typeof value === "string") return comparePrimitives(toCheckText(value, nocase), text);
    const own = toSide(value);
    const outcome = own.kind === "time" || isNumber(own) ? compareSides(own, side, nocase) : NaN;
    return outcome === outcome ? outcome : compareAsText(value, bound, nocase);
  };
}

function isUsable(bound: unknown, side: Side, relation: Relation, basis: Basis): boolean {
  if (basis === "numeric") return amountOf(side) !== undefined;
  if (basis === "string") return toCheckText(bound, false) !== undefined;
  if (side.kind === "bytes") return relation === "==" || relation === "!=";
  return !["none", "object", "symbol", "function"].includes(side.kind);
}

/** Tests values against a fixed bound. */
export function toBoundTest(
  method: string,
  relation: Relation,
  bound: unknown,
  basis?: Basis,
  nocase = false,
): (value: unknown) => boolean {
  const side = toSide(bound);
  if (!isUsable(bound, side, relation, basis)) {
    const isNumeric = basis === "numeric" || typeof bound === "number";
    throw mismatch(method, `${isNumeric ? "a number" : "a value"} to compare with`, bound);
  }
  const compare = toBoundComparer(bound, side, basis, nocase);
  return (value) => holds(compare(value), relation);
}
