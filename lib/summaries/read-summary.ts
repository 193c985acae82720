// Reading one summary, such as `{ sum: "total", where: isPaid }`, into what is needed to run it.
import type { Aggregate, Mergeable } from "../core/aggregates/aggregate.js";
import { AllValues } from "../core/aggregates/kept.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import type { Guard } from "../core/arguments/guard.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isFunction, isPlainObject } from "../core/basics/kinds.js";
import { ownKeysOf } from "../core/basics/properties.js";
import type { KindName } from "./kind-types.js";
import { KINDS, type SummaryKind, type TallyName, toRowTest, toValueGetter } from "./kinds.js";
import { readSettings, readWindow } from "./options.js";
import { Pivot } from "./pivot.js";
import { RunningWindow, SlidingWindow } from "./windows.js";

/** What the getter of a summary returns for a row that fails its `where`. The state is not given such a row. */
export const SKIP = {};

/** A summary that is ready to run. */
export interface Summary {
  /** Reads from a row the value that the state is given, or `SKIP`. */
  readonly get: Getter;
  /**
   * The accessor that `get` was made from, if `get` does nothing else.
   * When consecutive summaries have the same accessor, the value is read from a row only once.
   */
  readonly accessor?: unknown;
  /** Makes the state of one group. */
  readonly createState: () => Aggregate;
  /** Whether the state's result is one value, or an array with a value for each row of the group. */
  readonly result: SummaryKind["result"];
  /** The tuned path that may stand in for the state, if there is one. */
  readonly tally?: TallyName | undefined;
}

/** What reading a summary needs to know about the call that it is part of. */
export interface SummaryContext {
  /** What an error message starts with: the method and the summary's name. */
  readonly method: string;
  /** Whether the method can use a result for each row, as `annotate` can. */
  readonly takesPerRow: boolean;
  readonly guard: Guard;
}

/**
 * Checks and prepares a summary, which is a word, a function, or an object with the name of a kind.
 *
 * @throws A `TypeError` for a malformed summary, and a `RangeError` for an option that is out of range.
 */
export function readSummary(given: unknown, context: SummaryContext): Summary {
  const { method, guard } = context;
  if (isFunction(given)) {
    const getResult = guard(method, toGetter(method, given));
    return { get: itself, createState: () => new AllValues(getResult), result: "perGroup" };
  }

  const description = expandWord(given);
  const name = kindNameIn(method, description);
  const { [name]: argument, where, pivot, window } = description as AnyRecord;
  const kind: SummaryKind = KINDS[name];
  if (!context.takesPerRow && (kind.result === "perRow" || window !== undefined)) {
    throw mismatch(method, "one result for the group", given, {
      hint: "For one in each row, use annotateBy.",
    });
  }

  const settings = readSettings(method, kind.options, description as AnyRecord, guard);
  kind.checkSettings?.(settings);
  let summary: Summary = {
    get:
      kind.createGetter?.(method, argument, guard, description as AnyRecord) ??
      toValueGetter(method, argument, guard),
    accessor: kind.createGetter ? undefined : argument,
    createState: () => kind.createState(settings),
    result: kind.result,
    // A tally compares numbers with `<`, so it cannot follow an order. It adds them in binary, so it is not exact.
    tally: settings.hasOrder || settings.exact ? undefined : kind.tally,
  };

  if (window !== undefined && pivot !== undefined) {
    throw new TypeError(`${method}: "window" conflicts with "pivot".`);
  }
  if (window !== undefined) summary = withWindow(summary, readWindow(method, window));
  if (pivot !== undefined) summary = withPivot(summary, method, toValueGetter(method, pivot, guard));
  if (where !== undefined) summary = withWhere(summary, toRowTest(method, where, guard));
  return summary;
}

/** Writes out the two summaries that can be given as a word. */
function expandWord(given: unknown): unknown {
  if (given === "count") return { count: true };
  if (given === "rowNumber") return { count: true, window: "running" };
  return given;
}

/** Finds the name of the kind among the keys of a summary, and checks that all the other keys are its options. */
function kindNameIn(method: string, description: unknown): KindName {
  const keys = isPlainObject(description)
    ? ownKeysOf(description).filter((key) => description[key] !== undefined)
    : [];
  const name = keys.find((key) => Object.hasOwn(KINDS, key)) as KindName | undefined;
  if (name === undefined) {
    throw mismatch(method, `a summary (${Object.keys(KINDS).join(", ")})`, keys[0] ?? description);
  }

  const options: readonly PropertyKey[] = KINDS[name].options;
  const unknownKey = keys.find((key) => key !== name && !options.includes(key));
  if (unknownKey !== undefined) {
    throw mismatch(method, `an option of ${name} (${options.join(", ")})`, unknownKey);
  }
  return name;
}

/** Applies the option `window`, so that each row gets a result. A `size` of `Infinity` is a running window. */
function withWindow({ get, accessor, createState }: Summary, size: number): Summary {
  // The type `SummaryKind` lets a kind take `window` only if its states can be merged.
  const createMergeable = createState as () => Mergeable;
  return {
    get,
    accessor,
    createState: () =>
      size === Infinity ? new RunningWindow(createState()) : new SlidingWindow(createMergeable, size),
    result: "perRow",
  };
}

/** Applies the option `pivot`. The getter then returns the pairs that a `Pivot` takes. */
function withPivot({ get, createState, result }: Summary, method: string, getPivotValue: Getter): Summary {
  return {
    get: (row, at) => [getPivotValue(row, at), get(row, at)],
    createState: () => new Pivot(method, createState),
    result,
  };
}

/** Applies the option `where`. The getter then reads a value only from a row that passes. */
function withWhere(summary: Summary, passes: Getter): Summary {
  const { get } = summary;
  // If each row gets a result, a row that fails must keep its place. It is then a row without a value.
  const failed = summary.result === "perRow" ? undefined : SKIP;
  return { ...summary, accessor: undefined, get: (row, at) => (passes(row, at) ? get(row, at) : failed) };
}
