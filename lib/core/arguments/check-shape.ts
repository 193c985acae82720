// Defines which keys and values make up a check, such as `{ like: "B%", nocase: true }`.
// `checkFields` validates its checks against this. Predicates use it to refuse a check that was passed by mistake.
import { mismatch } from "../basics/errors.js";
import { type AnyRecord, isFunction, isIterable, isPropertyKey } from "../basics/kinds.js";
import { type Relation, RELATIONS } from "../values/relation.js";

/** The keys that say what a check tests. A check has exactly one of them, unless it is a range. */
export const OPERATORS = ["is", "to", "in", "like", "match"] as const;

/** The name of an operator. */
export type Operator = (typeof OPERATORS)[number];

/**
 * The keys that change how the operator works. `cmp` chooses the relation, which is `==` by default. `numeric` and
 * `string` force how values are read, `nocase` ignores case, and `nix` inverts the result.
 */
type Modifier = "cmp" | "numeric" | "string" | "nocase" | "nix";

/** Says which values a check may have under one key. */
export interface KeyRule {
  readonly accepts: (value: unknown) => boolean;
  /** The accepted values in words, for error messages. */
  readonly expected: string;
}

/** The rule of a key whose value is checked later, if at all. */
export const ANY_VALUE: KeyRule = { accepts: () => true, expected: "any value" };

const FLAG: KeyRule = {
  // 1 and 0 are accepted because that is how Perl writes a flag.
  accepts: (value) => value === undefined || typeof value === "boolean" || value === 0 || value === 1,
  expected: "true or false",
};

/** The rule for each key that a check with one of the `OPERATORS` may have. */
export const CHECK_KEYS: Readonly<Record<Operator | Modifier, KeyRule>> = {
  is: ANY_VALUE,
  to: {
    accepts: (value) => isPropertyKey(value) || isFunction(value),
    expected: "a field name or a function",
  },
  in: { accepts: isIterable, expected: "an array or other iterable" },
  like: { accepts: (value) => typeof value === "string", expected: "a string" },
  match: ANY_VALUE,
  cmp: {
    accepts: (value) => value === undefined || RELATIONS.includes(value as Relation),
    expected: `one of ${RELATIONS.join(" ")}`,
  },
  numeric: FLAG,
  string: FLAG,
  nocase: FLAG,
  nix: FLAG,
};

/** The keys that a check may have, each with its rule. */
export type KeyRules = Readonly<Record<string, KeyRule>>;

/** The rules for the further keys that a range may have. Their values are checked when the range is built. */
export const RANGE_CHECK_KEYS: KeyRules = {
  gt: ANY_VALUE,
  gte: ANY_VALUE,
  lt: ANY_VALUE,
  lte: ANY_VALUE,
  timeZone: ANY_VALUE,
};

function ruleOf(rules: KeyRules, key: string): KeyRule | undefined {
  return Object.hasOwn(rules, key) ? rules[key] : undefined;
}

/** Throws a `TypeError` if a check has an unknown key, or a value that its key does not accept. */
export function validateKeys(method: string, check: AnyRecord, rules: KeyRules): void {
  for (const key of Object.keys(check)) {
    const rule = ruleOf(rules, key);
    if (!rule) throw mismatch(method, `a key of a check (${Object.keys(rules).join(", ")})`, key);
    if (!rule.accepts(check[key])) throw mismatch(method, `"${key}" to be ${rule.expected}`, check[key]);
  }
}

/** Whether a key of a check is an operator, rather than a modifier. */
export function isOperator(key: string): key is Operator {
  return OPERATORS.includes(key as Operator);
}

/** The keys that give the bounds of a range, as in `{ gte: 10 }`, and the relation that each one means. */
export const RANGE_KEYS: Readonly<Record<string, Relation>> = { gt: ">", gte: ">=", lt: "<", lte: "<=" };

/** Whether a key of a check gives a bound of a range. */
export function isRangeKey(key: string): boolean {
  return Object.hasOwn(RANGE_KEYS, key);
}

/** The records built by grouping methods whose keys could be mistaken for a check, such as `{ in: [...] }`. */
const dataRecords = new WeakSet<object>();

/** Notes that the keys of a record come from data, so that it is never taken for a check. Returns the record. */
export function markAsData(record: AnyRecord): AnyRecord {
  const hasKey = (key: string): boolean => key in record;
  if (OPERATORS.some(hasKey) || Object.keys(RANGE_KEYS).some(hasKey)) dataRecords.add(record);
  return record;
}

/** Whether a plain object has exactly one operator, and only keys and values that a check may have. */
export function isCheck(record: AnyRecord): boolean {
  if (dataRecords.has(record)) return false;
  const operators = OPERATORS.filter((key) => Object.hasOwn(record, key));
  return (
    operators.length === 1 &&
    Object.keys(record).every((key) => ruleOf(CHECK_KEYS, key)?.accepts(record[key]))
  );
}

/** Whether a plain object has one or more of the keys `gt`, `gte`, `lt` and `lte`, and no others. */
export function isRange(record: AnyRecord): boolean {
  if (dataRecords.has(record)) return false;
  // Look for these few keys first, to avoid listing all the keys of a large record.
  const hasRangeKey = Object.keys(RANGE_KEYS).some((key) => Object.hasOwn(record, key));
  return hasRangeKey && Object.keys(record).every(isRangeKey);
}
