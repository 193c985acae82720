// "Is this value at least that one?", as checks and junctions ask it.
import { mismatch } from "../basics/errors.js";
import { isMissing } from "../basics/kinds.js";
import { toNumber } from "./numbers.js";
import { ASCENDING, compareKeys, keyByType, type SortKey } from "./order.js";
import { foldCase, textOf } from "./text.js";

export const RELATIONS = ["==", "!=", "<", "<=", ">", ">="] as const;

export type Relation = (typeof RELATIONS)[number];

export type Basis = "numeric" | "string" | "type";

/** A value's key, or `undefined` if it is missing or has none on this basis. */
export type KeyReader = (value: unknown, at?: number) => SortKey;

export function toKeyReader(method: string, basis: Basis, nocase: boolean): KeyReader {
  return (value, at) => {
    if (isMissing(value)) return undefined;
    if (basis === "type") return keyByType(method, value, nocase, at);
    const key = basis === "numeric" ? toNumber(value) : textOf(value);
    if (isMissing(key)) return undefined;
    return nocase && typeof key === "string" ? foldCase(key) : key;
  };
}

/** An absent key differs from everything, and stands in no other relation. */
export function holds(a: SortKey, relation: Relation, b: SortKey): boolean {
  if (a === undefined || b === undefined) return relation === "!=";
  const outcome = compareKeys(a, b, ASCENDING);
  if (outcome === 0) return relation === "==" || relation === "<=" || relation === ">=";
  return relation === "!=" || relation.startsWith(outcome < 0 ? "<" : ">");
}

function basisFor(bound: unknown): Basis {
  if (typeof bound === "number" || typeof bound === "bigint") return "numeric";
  return typeof bound === "string" ? "string" : "type";
}

/** Tests values against a fixed bound: as numbers if it is a number, as text if it is text, otherwise by type. */
export function toBoundTest(
  method: string,
  relation: Relation,
  bound: unknown,
  basis: Basis = basisFor(bound),
  nocase = false,
): (value: unknown, at?: unknown) => boolean {
  const keyOf = toKeyReader(method, basis, nocase);
  const boundKey = keyOf(bound);
  if (boundKey === undefined) {
    throw mismatch(method, `${basis === "numeric" ? "a number" : "a value"} to compare with`, bound);
  }
  return (value, at) => holds(keyOf(value, at as number), relation, boundKey);
}
