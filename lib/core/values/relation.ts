// The relations that `checkFields`, `anyItems` and `allItems` test, such as "is this value at least 18?". A value is
// compared either with another field of its row, or with a bound. A bound is a fixed value, such as that 18.
// The rules for comparing each pair of kinds are in operands.ts.
import { mismatch } from "../basics/errors.js";
import { comparePrimitives } from "./amount.js";
import {
  amountOfOperand,
  compareAsNumbers,
  compareAsText,
  compareByAmounts,
  compareOperands,
  isNumberOperand,
  NO_COMMON_GROUND,
  type Operand,
  toCheckText,
  toOperand,
} from "./operands.js";

/** The values that a check's `cmp` accepts. */
export const RELATIONS = ["==", "!=", "<", "<=", ">", ">="] as const;

/** One of `RELATIONS`. */
export type Relation = (typeof RELATIONS)[number];

/**
 * How a check's option `numeric` or `string` forces both values to be read.
 * With `undefined`, the kinds of the values decide.
 */
export type Basis = "numeric" | "string" | undefined;

/**
 * Whether the outcome of a comparison satisfies a relation.
 *
 * @param outcome - A comparator's result, or `NaN` for values with no common ground, which satisfies only `!=`.
 */
export function holds(outcome: number, relation: Relation): boolean {
  switch (relation) {
    case "==":
      return outcome === 0;
    case "!=":
      return outcome !== 0;
    case "<":
      return outcome < 0;
    case "<=":
      return outcome <= 0;
    case ">":
      return outcome > 0;
    case ">=":
      return outcome >= 0;
  }
}

/**
 * Compares two fields of a row, for a check's `to`. There is no bound whose type could show what the user means,
 * so two numeric strings are compared as numbers.
 *
 * @returns An outcome for {@link holds}.
 */
export function compareFields(a: unknown, b: unknown, basis: Basis, nocase: boolean): number {
  if (basis === "string") return compareAsText(a, b, nocase);
  const operandA = toOperand(a);
  const operandB = toOperand(b);
  if (basis === "numeric") return compareAsNumbers(operandA, operandB);
  if (operandA.kind === "string" && operandB.kind === "string") {
    const outcome = compareAsNumbers(operandA, operandB);
    if (!Number.isNaN(outcome)) return outcome;
  }
  return compareOperands(operandA, operandB, nocase);
}

/** Compares a value with a bound, and returns an outcome for {@link holds}. */
type BoundComparator = (value: unknown) => number;

function toNumericComparator(bound: unknown, boundOperand: Operand): BoundComparator {
  const boundAmount = amountOfOperand(boundOperand);
  return (value) => {
    // Two numbers are the usual case, and need no operand. Subtraction alone would fail for equal infinities.
    if (typeof value === "number" && typeof bound === "number") return value === bound ? 0 : value - bound;
    const operand = toOperand(value);
    return compareByAmounts(operand, amountOfOperand(operand), boundOperand, boundAmount);
  };
}

/**
 * Returns the comparator for a bound that is a string. If the value is a time or a number, and the bound can be read
 * as one too, they are compared in that form. In every other case they are compared as strings.
 */
function toStringComparator(bound: string, boundOperand: Operand, nocase: boolean): BoundComparator {
  const boundText = toCheckText(bound, nocase);
  const boundAmount = amountOfOperand(boundOperand);
  return (value) => {
    if (typeof value === "string") return comparePrimitives(toCheckText(value, nocase), boundText);
    const operand = toOperand(value);
    if (boundAmount !== undefined && isNumberOperand(operand)) {
      return compareByAmounts(operand, amountOfOperand(operand), boundOperand, boundAmount);
    }
    if (operand.kind === "time") {
      const outcome = compareOperands(operand, boundOperand, nocase);
      if (!Number.isNaN(outcome)) return outcome;
    }
    const text = toCheckText(value, nocase);
    return text === undefined ? NO_COMMON_GROUND : comparePrimitives(text, boundText);
  };
}

/** Chooses the comparator once, from the basis and the type of the bound, so that no row repeats the choice. */
function toBoundComparator(
  bound: unknown,
  boundOperand: Operand,
  basis: Basis,
  nocase: boolean,
): BoundComparator {
  if (basis === "string") return (value) => compareAsText(value, bound, nocase);
  if (basis === "numeric" || typeof bound === "number" || typeof bound === "bigint") {
    return toNumericComparator(bound, boundOperand);
  }
  if (typeof bound === "string") return toStringComparator(bound, boundOperand, nocase);
  return (value) => compareOperands(toOperand(value), boundOperand, nocase);
}

/** Whether any value could be compared with the bound. If none could, the check is a mistake. */
function isUsableBound(bound: unknown, boundOperand: Operand, relation: Relation, basis: Basis): boolean {
  if (basis === "numeric") return amountOfOperand(boundOperand) !== undefined;
  if (basis === "string") return toCheckText(bound) !== undefined;
  if (boundOperand.kind === "equalityOnly") return relation === "==" || relation === "!=";
  return boundOperand.kind !== "missing" && boundOperand.kind !== "incomparable";
}

/**
 * Returns a function that tests whether `value <relation> bound` is true.
 *
 * @param nocase - Whether strings are compared without regard to case.
 * @throws A `TypeError` if nothing could be compared with the bound.
 */
export function toBoundTest(
  method: string,
  relation: Relation,
  bound: unknown,
  basis?: Basis,
  nocase = false,
): (value: unknown) => boolean {
  const boundOperand = toOperand(bound);
  if (!isUsableBound(bound, boundOperand, relation, basis)) {
    const needsNumber = basis === "numeric" || typeof bound === "number";
    throw mismatch(method, `${needsNumber ? "a number" : "a value"} to compare with`, bound);
  }
  const compare = toBoundComparator(bound, boundOperand, basis, nocase);
  return (value) => holds(compare(value), relation);
}
