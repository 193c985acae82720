// The operator `in` of a check, which tests whether a value is one of a list of members.
import { Amount, nearestNumber } from "../core/values/amount.js";
import { ValueIndex } from "../core/values/equality.js";
import { tokenOf } from "../core/values/token.js";
import { isMissing } from "../core/values/meaning.js";
import { toNumber } from "../core/values/numbers.js";
import { hasLossyText } from "../core/values/records.js";
import type { Basis } from "../core/values/relation.js";
import { toCheckText } from "../core/values/operands.js";

type MemberTest = (value: unknown) => boolean;

/**
 * Returns a primitive that is the same for values of exactly the same amount.
 * It returns `undefined` if the value is not numeric.
 */
function exactAmountKey(value: unknown): unknown {
  const amount = toNumber(value);
  return amount instanceof Amount ? tokenOf(amount) : amount;
}

/** Returns the JavaScript number nearest to a value, or `NaN` if the value is not numeric. */
function roundToNumber(value: unknown): number {
  return nearestNumber(toNumber(value) ?? NaN);
}

/**
 * Returns a test that compares as numbers. Amounts are compared exactly, with one exception that `is` also
 * makes: when a string meets a JavaScript number, the string is first rounded to a number.
 */
function toNumericTest(members: unknown[]): MemberTest {
  const exactAmounts = new Set(members.map(exactAmountKey));
  const numbers = new Set(members.filter((member) => typeof member === "number"));
  const roundedStrings = new Set(members.filter((member) => typeof member === "string").map(roundToNumber));
  return (value) => {
    const key = exactAmountKey(value);
    if (key === undefined || Number.isNaN(key)) return false;
    if (exactAmounts.has(key)) return true;
    if (typeof value === "number") return roundedStrings.has(value);
    return typeof value === "string" && numbers.has(roundToNumber(value));
  };
}

/** Returns a test that compares as text. A value that is missing or has no text fails. */
function toTextTest(members: unknown[], nocase: boolean): MemberTest {
  const texts = new Set(members.map((member) => toCheckText(member, nocase)));
  texts.delete(undefined);
  return (value) => texts.has(toCheckText(value, nocase));
}

/**
 * Returns a test that passes a value if it is the same value as a member, or has the same text.
 *
 * Text alone is not enough for dates and bytes. Two equal dates can print differently, and two different ones can print
 * alike, since Day.js leaves out milliseconds. So if both sides have such lossy text, only their values count.
 */
function toValueOrTextTest(members: unknown[], nocase: boolean): MemberTest {
  const values = new ValueIndex().addAll(members.filter((member) => !isMissing(member)));
  const matchesAnyText = toTextTest(members, nocase);
  const membersWithExactText = members.filter((member) => !hasLossyText(member));
  const matchesExactText = toTextTest(membersWithExactText, nocase);
  return (value) => {
    if (values.has(value)) return true;
    return hasLossyText(value) ? matchesExactText(value) : matchesAnyText(value);
  };
}

/**
 * Returns a test for whether a value is one of the members. Each test takes constant time.
 *
 * @param basis - Whether the check's `numeric` or `string` forces how values are compared.
 */
export function toInTest(members: unknown[], basis: Basis, nocase: boolean): MemberTest {
  if (basis === "numeric") return toNumericTest(members);
  if (basis === "string") return toTextTest(members, nocase);
  return toValueOrTextTest(members, nocase);
}
