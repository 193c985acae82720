// The operator `is` of `checkForm`. It is that of `checkFields`, widened for what a form can say.
import { parseBoolean } from "../core/values/booleans.js";
import { isNumberOperand } from "../core/values/operands.js";
import { toBoundTest } from "../core/values/relation.js";
import type { RangeContext } from "./range.js";
import { readSide, type Side, toComparatorAsTimes } from "./sides.js";

/** Returns whether a row's value, as `readSide` reads it, equals the form's value. */
export type EqualityTest = (side: Side) => boolean;

/** Whether a form's value is text that the modifier `numeric` cannot read. Such text matches nothing. */
export function isUnreadableNumber(value: unknown, { basis }: RangeContext): boolean {
  return basis === "numeric" && typeof value === "string" && readSide(value).amount === undefined;
}

/**
 * Returns the test for being equal to a value of a form. Beyond what `checkFields` finds equal, a date or a label
 * equals every time in its period, and a word such as "yes" equals its boolean.
 */
export function toEqualityTest(wanted: Side, context: RangeContext): EqualityTest {
  const { method, basis, nocase, zone } = context;
  if (isUnreadableNumber(wanted.value, context)) return () => false;
  const isEqual = toBoundTest(method, "==", wanted.value, basis, nocase);
  if (basis === "numeric" || isNumberOperand(wanted.operand)) return ({ value }) => isEqual(value);

  if (typeof wanted.value === "boolean") {
    return ({ value }) => (typeof value === "string" ? parseBoolean(value) === wanted.value : isEqual(value));
  }

  const wantedBoolean = typeof wanted.value === "string" ? parseBoolean(wanted.value) : undefined;
  const compareAsTimes = toComparatorAsTimes(wanted, zone);
  return (side) => {
    if (typeof side.value === "boolean" && wantedBoolean !== undefined) return side.value === wantedBoolean;
    const outcome = compareAsTimes(side);
    return Number.isNaN(outcome) ? isEqual(side.value) : outcome === 0;
  };
}
