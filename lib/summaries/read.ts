// Reading the arguments of a summary, all before the first row.
import type { Aggregate, Mergeable } from "../core/aggregates/aggregate.js";
import { isPresent } from "../core/aggregates/count.js";
import { allValues } from "../core/aggregates/kept.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import {
  checkFunction,
  type Guard,
  extraArgumentError,
  refuseAsync,
  unguarded,
} from "../core/arguments/checks.js";
import { refuseComparator } from "../core/arguments/comparison.js";
import type { Getter } from "../core/arguments/path.js";
import { describe, mismatch } from "../core/basics/errors.js";
import {
  type AnyRecord,
  isArray,
  isFunction,
  isPlainObject,
  isPropertyKey,
  type Pair,
} from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import { ownKeysOf } from "../core/basics/properties.js";
import { openRecord } from "../core/values/records.js";
import { checkSize, KINDS } from "./kinds.js";
import { pivotOf } from "./pivot.js";
import { windowOf } from "./windows.js";

/** What a summary reads from a row that fails its `where`. */
export const SKIP = {};

export interface Summary {
  readonly name: PropertyKey;
  /** What its aggregate takes from a row. With none, it takes `true`. */
  readonly get: Getter | undefined;
  readonly start: () => Aggregate;
  /** Whether the aggregate's result lists one for each row. */
  readonly isPerRow?: boolean;
  /** Its word, if a tally can work it out from plain numbers. */
  readonly word?: string | undefined;
  /** The key that it reads, if it does nothing else with a row. Summaries of one key share the reading. */
  readonly key?: unknown;
}

export interface Plan {
  readonly keys: readonly (readonly [name: PropertyKey, get: Getter])[];
  readonly summaries: readonly Summary[];
}

function toRowTest(method: string, fn: unknown, guard: Guard): Getter {
  refuseAsync(method, checkFunction(method, fn));
  return guard(method, toGetter(method, fn));
}

function toCounted(method: string, what: unknown, guard: Guard): Getter | undefined {
  if (what === true) return undefined;
  // Of the functions that take a value, a field reads one, and a check, which has `not`, tests one.
  if (isFunction(what) && ("not" in what || !(TAKES_VALUE in what))) return toRowTest(method, what, guard);
  const get = guard(method, toGetter(method, what));
  return (row, at) => isPresent(get(row, at));
}

function readSummary(
  method: string,
  name: PropertyKey,
  given: unknown,
  isBeside: boolean,
  guard: Guard,
): Summary {
  if (isFunction(given))
    return { name, get: itself, start: () => allValues(guard(method, toGetter(method, given))) };
  const spec =
    given === "count" ? { count: true } : given === "rowNumber" ? { count: true, window: "running" } : given;
  const used = isPlainObject(spec) ? ownKeysOf(spec).filter((key) => spec[key] !== undefined) : [];
  const [word] = used.filter((key) => Object.hasOwn(KINDS, key)) as string[];
  if (!word) throw mismatch(method, `a summary (${Object.keys(KINDS).join(", ")})`, used[0] ?? given);
  const [options, prepare] = KINDS[word];
  for (const key of used) {
    if (key !== word && !options.includes(key as string))
      throw mismatch(method, `an option of ${word} (${options.join(", ")})`, key);
  }
  const { [word]: accessor, where, pivot, window, order } = spec as AnyRecord;
  const isPerRow = window !== undefined || options[0] !== "where";
  if (isPerRow && !isBeside)
    throw mismatch(method, "one result for the group", given, {
      hint: "For one in each row, use annotateBy.",
    });

  const guardOption = (option: unknown): unknown => {
    refuseComparator(method, option);
    return isFunction(option) ? guard(method, option) : option;
  };
  const each = prepare(method, {
    ...(spec as AnyRecord),
    order: order === undefined ? order : [order].flat().map(guardOption),
  });
  let start = each;
  let get = word === "count" ? toCounted(method, accessor, guard) : guard(method, toGetter(method, accessor));
  if (window !== undefined) {
    if (pivot !== undefined) throw new TypeError(`${method}: "window" conflicts with "pivot".`);
    const size = window === "running" ? Infinity : checkSize(method, "window", window, 1);
    start = () => windowOf(each as () => Mergeable, size);
  }
  if (pivot !== undefined) {
    const [keyOf, valueOf] = [guard(method, toGetter(method, pivot)), get];
    get = (row, at) => [keyOf(row, at), !valueOf || valueOf(row, at)];
    start = () => pivotOf(method, each);
  }
  if (where !== undefined) {
    const [passes, valueOf] = [toRowTest(method, where, guard), get];
    // In a window, the row keeps its place.
    get = (row, at) => (passes(row, at) ? !valueOf || valueOf(row, at) : isPerRow ? undefined : SKIP);
  }
  const isPlain = start === each && order === undefined && options.includes("window");
  const isRead = word !== "count" && pivot === undefined && where === undefined;
  return { name, get, start, isPerRow, word: isPlain ? word : undefined, key: isRead ? accessor : undefined };
}

function namedKeys(method: string, keys: unknown, isBeside: boolean): Pair[] {
  if (isPlainObject(keys)) return ownKeysOf(keys).map((name) => [name, keys[name]]);
  if (isBeside && isFunction(keys)) return [[0, keys]];
  const list = isArray(keys) ? [...keys] : [keys];
  const isCall = ["string", "number"].every((type) => list.some((key) => typeof key === type));
  if (!isCall && list.every(isPropertyKey)) return list.map((key) => [key, key]);
  throw mismatch(method, "a key, a list of keys or an object of accessors", keys, {
    hint: "Give a function or a method call a name: { name: accessor }.",
  });
}

/** `args` are the keys and the summaries. `isBeside` is for `annotate`, whose rows do not get the keys. */
export function toPlan(method: string, args: unknown[], isBeside: boolean, guard = unguarded): Plan {
  const [givenKeys, given, extra] = args;
  if (extra !== undefined) throw extraArgumentError(method, extra, 1);
  guard(method, itself, args);
  const keys = namedKeys(method, givenKeys, isBeside).map(
    ([name, accessor]) => [name as PropertyKey, guard(method, toGetter(method, accessor))] as const,
  );
  if (!isPlainObject(given)) throw mismatch(method, "an object of summaries", given);
  const names = ownKeysOf(given);
  const taken = openRecord();
  for (const name of [...keys.map(([key]) => key), ...(isBeside ? [] : names)]) {
    if (name in taken) throw mismatch(method, "a name that is not used already", name);
    taken[name] = true;
  }
  return {
    keys,
    summaries: names.map((name) =>
      readSummary(`${method}: ${describe(name)}`, name, given[name], isBeside, guard),
    ),
  };
}
