// One check on one field, such as { cmp: ">=", is: 18 }.
import { toFieldGetter, toGetter } from "../core/arguments/accessor.js";
import { fitsCheck, FLAGS, OPERATORS } from "../core/arguments/check-shape.js";
import type { Getter } from "../core/arguments/path.js";
import { toTest } from "../core/arguments/predicate.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isFunction, isPlainObject } from "../core/basics/kinds.js";
import { isMissing } from "../core/values/meaning.js";
import {
  type Basis,
  compareFields,
  holds,
  type Relation,
  RELATIONS,
  toBoundTest,
  toCheckText,
} from "../core/values/relation.js";
import { toLike } from "./like.js";
import { toMemberCheck } from "./members.js";

/** Tests a field's value. The row is there for `to`, which compares with another field. */
export type ValueCheck = (value: unknown, row: unknown) => boolean;

interface Options {
  readonly cmp: Relation;
  readonly basis: Basis;
  readonly nocase: boolean;
}

const EXPECTED: Partial<Record<string, string>> = {
  to: "a field name or a function",
  in: "an array or other iterable",
  like: "a string",
  cmp: `one of ${RELATIONS.join(" ")}`,
};

/** A field is named, and then only read, or is computed by a function. */
export function toReader(method: string, field: unknown): Getter {
  return isFunction(field) ? toGetter(method, field) : toFieldGetter(method, field);
}

function operatorOf(method: string, check: AnyRecord): string {
  const keys = Object.keys(check);
  const known = [...OPERATORS, "cmp", ...FLAGS];
  for (const key of keys) {
    if (!known.includes(key)) throw mismatch(method, `a key of a check (${known.join(", ")})`, key);
    if (!fitsCheck(key, check[key]))
      throw mismatch(method, `"${key}" to be ${EXPECTED[key] ?? "true or false"}`, check[key]);
  }
  if (check.numeric && check.string) throw new TypeError(`${method}: "numeric" conflicts with "string".`);
  const operators = keys.filter((key) => OPERATORS.includes(key));
  if (operators.length === 1) return operators[0];
  const got = operators.map(describe).join(" and ") || "none";
  throw new TypeError(`${method}: expected exactly one of ${OPERATORS.join(", ")} in a check, got ${got}.`);
}

/** For checks that hold or fail, and have no order: `!=` is their opposite. */
function equalOrNot(method: string, subject: string, cmp: Relation, check: ValueCheck): ValueCheck {
  if (cmp !== "==" && cmp !== "!=") throw mismatch(method, `"cmp" to be == or != with ${subject}`, cmp);
  return cmp === "==" ? check : (value, row) => !check(value, row);
}

function boundCheck(method: string, bound: unknown, { cmp, basis, nocase }: Options): ValueCheck {
  if (isMissing(bound)) return equalOrNot(method, "a missing value", cmp, isMissing);
  return toBoundTest(method, cmp, bound, basis, nocase);
}

function fieldCheck(method: string, field: unknown, { cmp, basis, nocase }: Options): ValueCheck {
  const read = toReader(method, field);
  return (value, row) => holds(compareFields(value, read(row), basis, nocase), cmp);
}

function likeCheck(method: string, pattern: string, { nocase }: Options): ValueCheck {
  const matches = toLike(method, pattern, nocase);
  return (value) => {
    const text = toCheckText(value, false);
    return text !== undefined && matches(text);
  };
}

function operatorCheck(method: string, operator: string, operand: unknown, options: Options): ValueCheck {
  if (operator === "is") return boundCheck(method, operand, options);
  if (operator === "to") return fieldCheck(method, operand, options);
  let check: ValueCheck;
  if (operator === "in")
    check = toMemberCheck([...(operand as Iterable<unknown>)], options.basis, options.nocase);
  else if (operator === "like") check = likeCheck(method, operand as string, options);
  else {
    const test = toTest(method, [operand]);
    check = (value) => test(value);
  }
  return equalOrNot(method, `"${operator}"`, options.cmp, check);
}

export function toValueCheck(method: string, spec: unknown): ValueCheck {
  const check = isPlainObject(spec) ? spec : { match: spec };
  const operator = operatorOf(method, check);
  const passes = operatorCheck(method, operator, check[operator], {
    cmp: (check.cmp ?? "==") as Relation,
    basis: check.numeric ? "numeric" : check.string ? "string" : undefined,
    nocase: Boolean(check.nocase),
  });
  return check.nix ? (value, row) => !passes(value, row) : passes;
}
