// Reading the arguments of `summarize`, `annotate` and their `By` forms. All are checked before any row is read.
import { itself, toGetter } from "../core/arguments/accessor.js";
import { type Guard, unguarded } from "../core/arguments/guard.js";
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import type { Getter } from "../core/arguments/path.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { isArray, isFunction, isPlainObject, isPropertyKey } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { openRecord } from "../core/values/records.js";
import { readSummary, type Summary } from "./read-summary.js";

/** One of the keys by which rows are grouped. */
export interface GroupKey {
  /** The field of the result that holds the key's value. */
  readonly name: PropertyKey;
  readonly get: Getter;
}

/** The arguments of a call, checked and ready to run. */
export interface Plan {
  readonly keys: readonly GroupKey[];
  readonly summaries: readonly (Summary & { readonly name: PropertyKey })[];
  /** Whether there is one group even if there are no rows, as in `summarize`. */
  readonly alwaysHasGroup: boolean;
}

/** What sets the methods apart. */
interface Call {
  readonly method: string;
  /** Whether the method makes a new row for each group, or adds fields to a copy of each row. */
  readonly makes: "groupRows" | "annotatedRows";
  readonly guard: Guard;
}

/** A list of no keys puts all the rows in one group. */
const NO_KEYS: readonly PropertyKey[] = [];

/** Reads the arguments of `summarize`. */
export function planSummarize(args: unknown[], guard: Guard = unguarded): Plan {
  const plan = toPlan({ method: "summarize", makes: "groupRows", guard }, [NO_KEYS, ...args]);
  return { ...plan, alwaysHasGroup: true };
}

/** Reads the arguments of `summarizeBy`. */
export function planSummarizeBy(args: unknown[], guard: Guard = unguarded): Plan {
  return toPlan({ method: "summarizeBy", makes: "groupRows", guard }, args);
}

/** Reads the arguments of `annotate`. */
export function planAnnotate(args: unknown[]): Plan {
  return toPlan({ method: "annotate", makes: "annotatedRows", guard: unguarded }, [NO_KEYS, ...args]);
}

/** Reads the arguments of `annotateBy`. */
export function planAnnotateBy(args: unknown[]): Plan {
  return toPlan({ method: "annotateBy", makes: "annotatedRows", guard: unguarded }, args);
}

/** Reads the keys of a method that makes a row for each group. The plan finds the groups, and has no summaries. */
export function planGroups(method: string, keys: unknown, guard: Guard): Plan {
  return toPlan({ method, makes: "groupRows", guard }, [keys, {}]);
}

function toPlan(call: Call, args: unknown[]): Plan {
  const { method, makes, guard } = call;
  const [givenKeys, givenSummaries, extra] = args;
  if (extra !== undefined) throw extraArgumentError(method, extra, 1);
  // The guard of an async query refuses an async function anywhere in the arguments.
  guard(method, itself, args);

  const keys = readKeys(call, givenKeys);
  if (!isPlainObject(givenSummaries)) throw mismatch(method, "an object of summaries", givenSummaries);
  const keyNames = keys.map((key) => key.name);
  const summaryNames = ownKeysOf(givenSummaries);
  // An annotated row does not get the keys as fields, so there a summary may have the name of a key.
  refuseRepeatedName(method, makes === "groupRows" ? [...keyNames, ...summaryNames] : keyNames);

  const summaries = summaryNames.map((name) => {
    const context = { method: `${method}: ${describe(name)}`, takesPerRow: makes === "annotatedRows", guard };
    return { name, ...readSummary(givenSummaries[name], context) };
  });
  return { keys, summaries, alwaysHasGroup: false };
}

function readKeys({ method, makes, guard }: Call, given: unknown): GroupKey[] {
  const toKey = (name: PropertyKey, accessor: unknown): GroupKey => ({
    name,
    get: guard(method, toGetter(method, accessor)),
  });
  if (isPlainObject(given)) return ownKeysOf(given).map((name) => toKey(name, given[name]));
  // An annotated row does not get the keys as fields, so there a function needs no name.
  if (makes === "annotatedRows" && isFunction(given)) return [toKey("", given)];

  const names = isArray(given) ? [...given] : [given];
  if (names.every(isPropertyKey) && !looksLikeMethodCall(names)) {
    return names.map((name) => toKey(name, name));
  }
  throw mismatch(method, "a key, a list of keys or an object of accessors", given, {
    hint: "Give a function or a method call a name: { name: accessor }.",
  });
}

/** A list of both strings and numbers, such as `["date.slice", 0, 7]`, was surely meant as a method call. */
function looksLikeMethodCall(names: readonly PropertyKey[]): boolean {
  return names.some((name) => typeof name === "string") && names.some((name) => typeof name === "number");
}

function refuseRepeatedName(method: string, names: readonly PropertyKey[]): void {
  // A record is used, and not a Set, because 1 and "1" name the same field.
  const used = openRecord<boolean>();
  for (const name of names) {
    if (used[name]) throw mismatch(method, "a name that is not used already", name);
    used[name] = true;
  }
}
