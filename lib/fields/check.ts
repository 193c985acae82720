// Turns one check on one field, such as `{ cmp: ">=", is: 18 }`, into a function.
import {
  CHECK_KEYS,
  isOperator,
  isRangeKey,
  type KeyRules,
  type Operator,
  OPERATORS,
  RANGE_CHECK_KEYS,
  validateKeys,
} from "../core/arguments/check-shape.js";
import { refuseRowsAsMembers } from "../core/arguments/mistaken-predicates.js";
import { toTest } from "../core/arguments/predicate.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isArray, isPlainObject } from "../core/basics/kinds.js";
import { toZone } from "../core/calendar/zone.js";
import { isModel } from "../core/rows/copy.js";
import { isMissing } from "../core/values/meaning.js";
import { type Basis, compareFields, holds, type Relation, toBoundTest } from "../core/values/relation.js";
import { toFieldReader } from "./field.js";
import { toLikeTest } from "./like.js";
import { toInTest } from "./members.js";
import { toRangeTest } from "./range.js";

/** Returns whether a field's value passes a check. The row is for the operator `to`, which reads another field. */
export type ValueCheck = (value: unknown, row: unknown) => boolean;

/** What an operator needs to know besides its operand, which is the `18` in `{ is: 18 }`. */
interface CheckContext {
  /** The name of the public method, for error messages. */
  readonly method: string;
  /** The key or path of the field that is checked. It is `undefined` if a function computes the value. */
  readonly field: PropertyKey | undefined;
  readonly cmp: Relation;
  /** Whether `numeric` or `string` forces how values are compared. */
  readonly basis: Basis;
  readonly nocase: boolean;
}

/** Returns whether a value passes. */
export type ValueTest = (value: unknown) => boolean;

/**
 * Widens a test so that an array, such as a list of tags, also passes if one of its elements does.
 * Only `is`, `in` and ranges do this. The other operators test the array as a whole.
 */
export function orAnyElement(test: ValueTest): ValueTest {
  return (value) => test(value) || (isArray(value) && value.some((element) => test(element)));
}

/**
 * Applies `cmp` to a test that has no notion of order. `==` keeps the test, `!=` inverts it, and any other
 * `cmp` throws.
 *
 * @param subject - What the error message calls the test.
 */
function applyEqualityCmp(test: ValueTest, subject: string, { method, cmp }: CheckContext): ValueCheck {
  if (cmp === "==") return (value) => test(value);
  if (cmp === "!=") return (value) => !test(value);
  throw mismatch(method, `"cmp" to be == or != with ${subject}`, cmp);
}

/** For each operator, the function that builds its check. The operand has been validated against `CHECK_KEYS`. */
const CHECK_BUILDERS: Readonly<Record<Operator, (operand: unknown, context: CheckContext) => ValueCheck>> = {
  is(bound, context) {
    if (isMissing(bound)) return applyEqualityCmp(isMissing, "a missing value", context);
    const { method, cmp, basis, nocase } = context;
    if (cmp !== "!=") return orAnyElement(toBoundTest(method, cmp, bound, basis, nocase));
    // `!=` is the opposite of `==`, so an array passes only if none of its elements equals the bound.
    const equals = orAnyElement(toBoundTest(method, "==", bound, basis, nocase));
    return (value) => !equals(value);
  },

  to(otherField, { method, cmp, basis, nocase }) {
    const readOther = toFieldReader(method, otherField);
    return (value, row) => holds(compareFields(value, readOther(row), basis, nocase), cmp);
  },

  in(operand, context) {
    const { method, field, basis, nocase } = context;
    const members = [...(operand as Iterable<unknown>)];
    let isMember = toInTest(members, basis, nocase);
    // Refuse a list of whole rows where a list of the field's values was meant. Only plain objects and ORM models
    // count as rows here, because `in` can match an instance of any other class by its text.
    if (field !== undefined && members.every((member) => isPlainObject(member) || isModel(member))) {
      isMember = refuseRowsAsMembers(method, field, new Set(members), isMember);
    }
    return applyEqualityCmp(orAnyElement(isMember), '"in"', context);
  },

  like(pattern, context) {
    const test = toLikeTest(context.method, pattern as string, context.nocase);
    return applyEqualityCmp(test, '"like"', context);
  },

  match(predicate, context) {
    return applyEqualityCmp(
      toTest(context.method, [predicate], { field: context.field }),
      '"match"',
      context,
    );
  },
};

const ALL_KEYS: KeyRules = { ...CHECK_KEYS, ...RANGE_CHECK_KEYS };

/** Returns the operator of a check, or `"range"` if it has bounds in its place. Throws if it has neither, or too many. */
function operatorOf(method: string, check: AnyRecord): Operator | "range" {
  const operators = Object.keys(check).filter(isOperator);
  const rangeKeys = Object.keys(check).filter(isRangeKey);
  if (operators.length === 1 && rangeKeys.length === 0) return operators[0];
  if (operators.length === 0 && rangeKeys.length > 0) return "range";
  const expected = `exactly one of ${OPERATORS.join(", ")} in a check, or else a range (gt, gte, lt, lte)`;
  const got = [...operators, ...rangeKeys].map(describe).join(" and ") || "none";
  throw new TypeError(`${method}: expected ${expected}, got ${got}.`);
}

function basisOf(method: string, check: AnyRecord): Basis {
  if (check.numeric && check.string) throw new TypeError(`${method}: "numeric" conflicts with "string".`);
  if (check.numeric) return "numeric";
  return check.string ? "string" : undefined;
}

function toRangeCheck(check: AnyRecord, context: CheckContext): ValueCheck {
  const { method } = context;
  if (check.cmp !== undefined) throw mismatch(method, 'no "cmp" beside gt, gte, lt or lte', check.cmp);
  const bounds = Object.entries(check).filter(([key]) => isRangeKey(key));
  const zone = toZone(method, check.timeZone);
  return orAnyElement(toRangeTest(bounds, { ...context, zone, refusesYearValues: true }));
}

function toOperatorCheck(check: AnyRecord, operator: Operator, context: CheckContext): ValueCheck {
  if (check.timeZone !== undefined) {
    throw new TypeError(
      `${context.method}: expected "timeZone" only beside gt, gte, lt or lte, got it beside "${operator}".\n` +
        "To match a whole day in a time zone, give the date as both gte and lte.",
    );
  }
  return CHECK_BUILDERS[operator](check[operator], context);
}

/**
 * Returns the function for a check.
 *
 * @param given - A check. Anything but a plain object is short for `{ match: given }`.
 * @param field - The key or path of the field that is checked, if it has one.
 * @throws TypeError if the check is malformed.
 */
export function toValueCheck(method: string, given: unknown, field?: PropertyKey): ValueCheck {
  const check = isPlainObject(given) ? given : { match: given };
  validateKeys(method, check, ALL_KEYS);
  const basis = basisOf(method, check);
  const operator = operatorOf(method, check);
  const context = {
    method,
    field,
    cmp: (check.cmp ?? "==") as Relation,
    basis,
    nocase: Boolean(check.nocase),
  };
  const passes =
    operator === "range" ? toRangeCheck(check, context) : toOperatorCheck(check, operator, context);
  return check.nix ? (value, row) => !passes(value, row) : passes;
}
