// The kinds of summary, with one record each. Their types are in kind-types.ts.
// A "state" is the aggregate that takes the values of one group, and gives that group's result.
import type { Aggregate, Mergeable } from "../core/aggregates/aggregate.js";
import { Correlation } from "../core/aggregates/correlation.js";
import { Count, DistinctCount } from "../core/aggregates/count.js";
import { Deviation } from "../core/aggregates/deviation.js";
import { ExactTotal } from "../core/aggregates/exact-total.js";
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { AllValues, FirstValue, LastPresentValue, LastValue } from "../core/aggregates/kept.js";
import { Mode } from "../core/aggregates/mode.js";
import { MEDIAN, Quantile } from "../core/aggregates/quantile.js";
import { TopRows } from "../core/aggregates/top-rows.js";
import { AverageState, SumState } from "../core/aggregates/total.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { checkFunction, refuseAsync } from "../core/arguments/validate.js";
import type { Guard } from "../core/arguments/guard.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isFunction } from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import { isPresent } from "../core/values/meaning.js";
import type { KindName, OptionsOf, SummaryTypes } from "./kind-types.js";
import { createComparedValues, type OptionName, type Settings, showInOrder } from "./options.js";
import { Ranks } from "./rank.js";
import { RunningWindow, shiftedValues } from "./windows.js";

/** The summaries for which fast/tally.ts has a tuned path. */
export type TallyName = "count" | "sum" | "average" | "min" | "max";

interface KindWithoutWindow {
  /**
   * `"perGroup"`: the state's result is one value for the whole group.
   * `"perRow"`: it is an array with a value for each row of the group, so only `annotate` takes this kind.
   */
  readonly result: "perGroup" | "perRow";
  /** The options that this kind takes, in the order in which an error lists them. */
  readonly options: readonly Exclude<OptionName, "window">[];
  /** Makes the state of one group. */
  readonly createState: (settings: Settings) => Aggregate;
  /** Throws for settings that are valid elsewhere, but that this kind cannot use. */
  readonly checkSettings?: (settings: Settings) => void;
  /**
   * Makes the getter that reads each row's value. Without it, the summary's argument is an ordinary accessor.
   * `description` is the whole object that the user gave, with its options.
   */
  readonly createGetter?: (method: string, argument: unknown, guard: Guard, description: AnyRecord) => Getter;
  /** Names a tuned path that gives the same results as the state. A new kind needs none. */
  readonly tally?: TallyName;
}

/** Only a kind whose states can be merged may take the option `window`. */
interface KindWithWindow extends Omit<KindWithoutWindow, "options" | "createState"> {
  readonly options: readonly OptionName[];
  readonly createState: (settings: Settings) => Mergeable;
}

/** Everything that the library knows about one kind of summary. */
export type SummaryKind = KindWithoutWindow | KindWithWindow;

/** A record for each kind in `SummaryTypes`, and for no other. The compiler checks that the two agree. */
type KindTable = {
  readonly [Name in KindName]: SummaryKind & {
    readonly result: SummaryTypes<unknown>[Name]["result"];
    readonly options: readonly OptionsOf<Name>[];
  };
};

/** The kinds of summary by name. Nothing here is called or spread, so a bundler can drop the table if it is unused. */
export const KINDS: KindTable = {
  count: {
    result: "perGroup",
    options: ["where", "pivot", "window"],
    createState: () => new Count(),
    createGetter: toCountTest,
    tally: "count",
  },
  countDistinct: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: () => new DistinctCount(),
  },
  sum: {
    result: "perGroup",
    options: ["where", "pivot", "window", "exact"],
    createState: ({ method, exact }) => (exact ? new ExactTotal(method) : new SumState(method)),
    tally: "sum",
  },
  average: {
    result: "perGroup",
    options: ["where", "pivot", "window"],
    createState: ({ method }) => new AverageState(method),
    tally: "average",
  },
  min: {
    result: "perGroup",
    options: ["where", "pivot", "window", "order"],
    createState: (settings) => createExtreme(settings, LOWEST),
    checkSettings: refuseDirection,
    tally: "min",
  },
  max: {
    result: "perGroup",
    options: ["where", "pivot", "window", "order"],
    createState: (settings) => createExtreme(settings, HIGHEST),
    checkSettings: refuseDirection,
    tally: "max",
  },
  median: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: ({ method }) => new Quantile(method, MEDIAN),
  },
  quantile: {
    result: "perGroup",
    options: ["where", "pivot", "at"],
    createState: ({ method, at }) => new Quantile(method, at),
  },
  stddev: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: ({ method }) => new Deviation(method),
  },
  correlation: {
    result: "perGroup",
    options: ["where", "pivot", "with"],
    createState: ({ method }) => new Correlation(method),
    createGetter: toBothSidesGetter,
  },
  mode: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: () => new Mode(),
  },
  top: {
    result: "perGroup",
    options: ["where", "pivot", "order", "take"],
    createState: createTopRows,
    checkSettings: refuseNullsOnTop,
    createGetter: toValueAndRowGetter,
  },
  first: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: () => new FirstValue(),
  },
  last: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: () => new LastValue(),
  },
  list: {
    result: "perGroup",
    options: ["where", "pivot"],
    createState: () => new AllValues(itself),
  },
  rank: {
    result: "perRow",
    options: ["order"],
    createState: ({ method, ordering }) => new Ranks(method, ordering, "gapAfterTie"),
    checkSettings: refuseNullsFirst,
  },
  denseRank: {
    result: "perRow",
    options: ["order"],
    createState: ({ method, ordering }) => new Ranks(method, ordering, "noGaps"),
    checkSettings: refuseNullsFirst,
  },
  lag: {
    result: "perRow",
    options: ["offset"],
    createState: ({ offset }) => shiftedValues(-offset),
  },
  lead: {
    result: "perRow",
    options: ["offset"],
    createState: ({ offset }) => shiftedValues(offset),
  },
  carry: {
    result: "perRow",
    options: ["where"],
    createState: () => new RunningWindow(new LastPresentValue()),
  },
};

function createExtreme({ method, ordering, hasOrder }: Settings, end: End): Extreme {
  return new Extreme(method, end, hasOrder ? ordering : undefined, showInOrder);
}

function createTopRows({ method, ordering, take }: Settings): TopRows {
  // A sort is ascending unless it is told otherwise, but `top` starts with the highest value.
  const direction = ordering.given.direction === "asc" ? 1 : -1;
  const order = { direction, missing: ordering.missing, collate: ordering.collate };
  return new TopRows(createComparedValues(method, ordering), order, take);
}

function refuseDirection({ method, ordering }: Settings): void {
  const { direction } = ordering.given;
  if (direction) throw mismatch(method, 'no direction in "order"', direction);
}

function refuseNullsFirst({ method, ordering }: Settings): void {
  if (ordering.given.nullsFirst) throw mismatch(method, "no rank for missing values", "nullsFirst");
}

function refuseNullsOnTop({ method, ordering }: Settings): void {
  if (!ordering.given.nullsFirst) return;
  throw mismatch(method, 'no place for missing values in "order"', "nullsFirst", {
    hint: "top skips the rows that have no value.",
  });
}

/** Makes the getter of an ordinary accessor. */
export function toValueGetter(method: string, accessor: unknown, guard: Guard): Getter {
  return guard(method, toGetter(method, accessor));
}

/** Makes the getter of a function that says whether a row passes, as the option `where` does. */
export function toRowTest(method: string, test: unknown, guard: Guard): Getter {
  refuseAsync(method, checkFunction(method, test));
  return guard(method, toGetter(method, test));
}

/** The getter of a count of all the rows. */
export function everyRow(): boolean {
  return true;
}

/** `count` counts every row, the rows that pass a test, or the rows in which an accessor finds a value. */
function toCountTest(method: string, argument: unknown, guard: Guard): Getter {
  if (argument === true) return everyRow;
  // Every function is a test, except one from `field`, which is an accessor. The functions from `field` and from
  // `checkFields` both have the mark `TAKES_VALUE`, but only those from `checkFields` have a property `not`.
  const isTest = isFunction(argument) && (!(TAKES_VALUE in argument) || "not" in argument);
  if (isTest) return toRowTest(method, argument, guard);
  const get = toValueGetter(method, argument, guard);
  return (row, at) => isPresent(get(row, at));
}

/** `top` compares values, but returns their rows. */
function toValueAndRowGetter(method: string, argument: unknown, guard: Guard): Getter {
  const get = toValueGetter(method, argument, guard);
  return (row, at) => [get(row, at), row];
}

/** `correlation` reads two values from each row. */
function toBothSidesGetter(method: string, argument: unknown, guard: Guard, description: AnyRecord): Getter {
  if (description.with === undefined) throw mismatch(method, '"with" to be an accessor', undefined);
  const getX = toValueGetter(method, argument, guard);
  const getY = toValueGetter(method, description.with, guard);
  return (row, at) => [getX(row, at), getY(row, at)];
}
