// Turns one check on one field, such as `{ cmp: ">=", is: 18 }`, into a function.
import {
  CHECK_KEYS,
  isOperator,
  type Operator,
  OPERATORS,
  ruleOfCheckKey,
} from "../core/arguments/check-shape.js";
import { refuseRowsAsMembers } from "../core/arguments/mistaken-predicates.js";
import { toTest } from "../core/arguments/predicate.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isArray, isPlainObject } from "../core/basics/kinds.js";
import { isModel } from "../core/rows/copy.js";
import { isMissing } from "../core/values/meaning.js";
import { type Basis, compareFields, holds, type Relation, toBoundTest } from "../core/values/relation.js";
import { toFieldReader } from "./field.js";
import { toLikeTest } from "./like.js";
import { toInTest } from "./members.js";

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

type ValueTest = (value: unknown) => boolean;

/**
 * Widens a test so that an array, such as a list of tags, also passes if one of its elements does.
 * Only `is` and `in` do this. The other operators test the array as a whole.
 */
function orAnyElement(test: ValueTest): ValueTest {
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

/** Throws if a check has an unknown key, a value that its key does not accept, or modifiers that conflict. */
function validateKeys(method: string, check: AnyRecord): void {
  for (const key of Object.keys(check)) {
    const rule = ruleOfCheckKey(key);
    if (!rule) throw mismatch(method, `a key of a check (${Object.keys(CHECK_KEYS).join(", ")})`, key);
    if (!rule.accepts(check[key])) throw mismatch(method, `"${key}" to be ${rule.expected}`, check[key]);
  }
  if (check.numeric && check.string) throw new TypeError(`${method}: "numeric" conflicts with "string".`);
}

/** Returns the operator of a check. Throws if the check has none, or more than one. */
function operatorOf(method: string, check: AnyRecord): Operator {
  const operators = Object.keys(check).filter(isOperator);
  if (operators.length === 1) return operators[0];
  const got = operators.map(describe).join(" and ") || "none";
  throw new TypeError(`${method}: expected exactly one of ${OPERATORS.join(", ")} in a check, got ${got}.`);
}

function basisOf(check: AnyRecord): Basis {
  if (check.numeric) return "numeric";
  return check.string ? "string" : undefined;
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
  validateKeys(method, check);
  const operator = operatorOf(method, check);
  const passes = CHECK_BUILDERS[operator](check[operator], {
    method,
    field,
    cmp: (check.cmp ?? "==") as Relation,
    basis: basisOf(check),
    nocase: Boolean(check.nocase),
  });
  return check.nix ? (value, row) => !passes(value, row) : passes;
}
