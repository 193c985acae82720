// `checkForm`, which builds a predicate from the values of a filter form, and leaves out the boxes that are empty.
import {
  ANY_VALUE,
  CHECK_KEYS,
  isRangeKey,
  type KeyRules,
  RANGE_CHECK_KEYS,
  validateKeys,
} from "../core/arguments/check-shape.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isPlainObject } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { toZone } from "../core/calendar/zone.js";
import { type RowTest, toChainableCheck } from "./check-fields.js";
import type { FormCheckBuilder } from "./check-types.js";
import { orAnyElement, type ValueTest } from "./check.js";
import { toFieldReader } from "./field.js";
import { isUnreadableNumber, toEqualityTest } from "./form-equality.js";
import { toFormInTest } from "./form-members.js";
import { readFormList, readFormValue } from "./form-values.js";
import { type Bound, type RangeContext, toRangeTest } from "./range.js";
import { readSide } from "./sides.js";

const METHOD = "checkForm";

/** The keys that a check of a form may have. No operator takes a pattern, a function or the name of a field. */
const FORM_KEYS: KeyRules = {
  is: ANY_VALUE,
  in: ANY_VALUE,
  ...RANGE_CHECK_KEYS,
  nocase: CHECK_KEYS.nocase,
  numeric: CHECK_KEYS.numeric,
  nix: CHECK_KEYS.nix,
};

function toIsTest(wanted: unknown, context: RangeContext): ValueTest {
  const equals = toEqualityTest(readSide(wanted), context);
  return (value) => equals(readSide(value));
}

function toFormRangeTest(bounds: readonly Bound[], context: RangeContext): ValueTest {
  const matchesNothing = bounds.some(([, bound]) => isUnreadableNumber(bound, context));
  return matchesNothing ? () => false : toRangeTest(bounds, context);
}

/** Returns a test for each of `is`, `in` and the range, leaving out those that the form has no value for. */
function toOperatorTests(field: PropertyKey, check: AnyRecord): ValueTest[] {
  const context: RangeContext = {
    method: METHOD,
    field,
    basis: check.numeric ? "numeric" : undefined,
    nocase: Boolean(check.nocase),
    zone: toZone(METHOD, check.timeZone),
    // A date that is typed into the box for a price must not throw when it meets the price 1500.
    refusesYearValues: false,
  };
  const wanted = readFormValue(check.is, { field, operator: "is" });
  const members = readFormList(check.in, { field, operator: "in" });
  const bounds = Object.keys(check)
    .filter(isRangeKey)
    .map((operator): Bound => [operator, readFormValue(check[operator], { field, operator })])
    .filter(([, bound]) => bound !== undefined);

  const tests: ValueTest[] = [];
  if (wanted !== undefined) tests.push(toIsTest(wanted, context));
  if (members.length > 0) tests.push(toFormInTest(members, context));
  if (bounds.length > 0) tests.push(toFormRangeTest(bounds, context));
  return tests.map(orAnyElement);
}

/** Returns the test of one field, or `undefined` if the form has no value for any of its operators. */
function toFieldTest(field: PropertyKey, check: unknown): RowTest | undefined {
  if (!isPlainObject(check)) {
    const hint = "Name the operator, as in { is: value } or { in: values }.";
    throw mismatch(METHOD, `a check for ${describe(field)}`, check, { hint });
  }
  validateKeys(METHOD, check, FORM_KEYS);
  const tests = toOperatorTests(field, check);
  if (tests.length === 0) return undefined;

  const read = toFieldReader(METHOD, field);
  const isInverted = Boolean(check.nix);
  return (row) => {
    const value = read(row);
    const passesAll = tests.every((passes) => passes(value));
    return isInverted ? !passesAll : passesAll;
  };
}

/**
 * Returns a predicate for the values of a filter form or a URL, where an empty box means "do not filter".
 * An operator whose value is missing, blank or an empty list is left out. Text is trimmed, and is only ever
 * compared: it never becomes a pattern, an operator or a method call.
 *
 * @param checks - For each field name or path, an object with any of the operators `is`, `in`, `gt`, `gte`, `lt`
 * and `lte`. It may also have the modifiers `nocase`, `numeric`, `nix` and `timeZone`.
 * @returns A predicate that passes a row if all the checks do. It has `.and(…)`, `.or(…)` and `.not()`.
 * @throws TypeError if a check is malformed, or if a value is a plain object, a function, a RegExp, or a list
 * anywhere but under `in`. RangeError if a `timeZone` is unknown. Both are thrown here, before any row is read.
 * @example
 * const filter = checkForm({ status: { in: "" }, total: { gte: "10", lte: undefined } });
 * where([{ status: "paid", total: 9 }, { status: "open", total: 12 }], filter); // => [{ status: "open", total: 12 }]
 * @see {@link checkFields} for checks whose values are always there.
 */
export const checkForm = ((checks: unknown, extra?: unknown) => {
  if (!isPlainObject(checks)) throw mismatch(METHOD, "an object with a check for each field", checks);
  if (extra !== undefined) throw mismatch(METHOD, "nothing after the checks", extra);
  const tests = ownKeysOf(checks).flatMap((field) => toFieldTest(field, checks[field]) ?? []);
  return toChainableCheck((row) => tests.every((passes) => passes(row)));
}) as FormCheckBuilder;
