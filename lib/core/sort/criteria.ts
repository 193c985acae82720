// The ways in which `orderBy` can be given its keys.
import { describe, mismatch } from "../basics/errors.js";
import { type AnyRecord, isArray, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { type Criterion, toCriterion } from "./sort.js";

function criteriaOfPairs(method: string, args: unknown[]): Criterion[] {
  const criteria: Criterion[] = [];
  for (let index = 0; index === 0 || index < args.length;) {
    const accessor = args[index++];
    const hint = (option: unknown): string =>
      `\nTo order by a second key, give pairs: ${method}(${describe(accessor)}, "asc", ${describe(option)}).`;
    criteria.push(toCriterion(method, accessor, args[index++], hint));
  }
  return criteria;
}

function criteriaOfObject(method: string, comparisons: AnyRecord): Criterion[] {
  const keys = ownKeysOf(comparisons);
  if (keys.length === 0) throw mismatch(method, "at least one key", comparisons);
  const displaced = keys.find((key) => typeof key !== "string" || /^(?:0|[1-9]\d*)$/.test(key));
  if (keys.length > 1 && displaced !== undefined) {
    throw mismatch(method, "no integer or symbol among several keys", displaced, {
      hint: "An object does not keep their order: give pairs.",
    });
  }
  return keys.map((key) => toCriterion(method, key, comparisons[key]));
}

function criteriaOfList(method: string, pairs: readonly unknown[]): Criterion[] {
  return Array.from(pairs, (pair, at) => {
    if (isArray(pair) && (pair.length === 1 || pair.length === 2))
      return toCriterion(method, pair[0], pair[1]);
    throw mismatch(method, "an [accessor, comparison] pair", pair, { at });
  });
}

export function toCriteria(method: string, args: unknown[]): Criterion[] {
  const [first] = args;
  if (args.length === 1 && isPlainObject(first)) return criteriaOfObject(method, first);
  // A method call starts with its name, and a list with a pair.
  const isList = args.length === 1 && isArray(first) && (first.length === 0 || isArray(first[0]));
  return isList ? criteriaOfList(method, first) : criteriaOfPairs(method, args);
}
