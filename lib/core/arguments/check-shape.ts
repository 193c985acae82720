// What a check such as { like: "B%" } looks like. Predicates need to know too, in order to refuse one.
import { type AnyRecord, isFunction, isIterable, isPropertyKey } from "../basics/kinds.js";
import { type Relation, RELATIONS } from "../values/relation.js";

export const OPERATORS: readonly string[] = ["is", "to", "in", "like", "match"];
export const FLAGS: readonly string[] = ["numeric", "string", "nocase", "nix"];

/** Whether `value` may stand under `key` in a check. */
export function fitsCheck(key: string, value: unknown): boolean {
  if (key === "to") return isPropertyKey(value) || isFunction(value);
  if (key === "in") return isIterable(value);
  if (key === "like") return typeof value === "string";
  if (key === "cmp") return value === undefined || RELATIONS.includes(value as Relation);
  // Perl's 1 and 0 are flags too.
  if (FLAGS.includes(key))
    return value === undefined || typeof value === "boolean" || value === 0 || value === 1;
  return OPERATORS.includes(key);
}

function looksLikeCheck(record: AnyRecord): boolean {
  const operators = OPERATORS.filter((key) => Object.hasOwn(record, key));
  return operators.length === 1 && Object.keys(record).every((key) => fitsCheck(key, record[key]));
}

/** Records of groups whose keys happen to spell a check, such as `{ in: [...] }`. */
const lookalikes = new WeakSet<object>();

export function markAsData(record: AnyRecord): AnyRecord {
  if (OPERATORS.some((key) => key in record)) lookalikes.add(record);
  return record;
}

export function isCheck(record: AnyRecord): boolean {
  return !lookalikes.has(record) && looksLikeCheck(record);
}
