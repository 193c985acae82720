// The kinds of summary, with one record each. Their types are in kind-types.ts.
// A "state" is the aggregate that takes the values of one group, and gives that group's result.
import type { Aggregate, Mergeable } from "../core/aggregates/aggregate.js";
import { Count, DistinctCount, isPresent } from "../core/aggregates/count.js";
import { Deviation } from "../core/aggregates/deviation.js";
import { type End, Extreme, HIGHEST, LOWEST } from "../core/aggregates/extreme.js";
import { AllValues, FirstValue, LastValue } from "../core/aggregates/kept.js";
import { MEDIAN, Quantile } from "../core/aggregates/quantile.js";
import { AverageState, SumState } from "../core/aggregates/total.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { checkFunction, refuseAsync } from "../core/arguments/validate.js";
import type { Guard } from "../core/arguments/guard.js";
import type { Getter } from "../core/arguments/path.js";
import { mismatch } from "../core/basics/errors.js";
import { isFunction } from "../core/basics/kinds.js";
import { TAKES_VALUE } from "../core/basics/marks.js";
import type { KindName, OptionsOf, SummaryTypes } from "./kind-types.js";
import { type OptionName, type Settings, showInOrder } from "./options.js";
import { Ranks } from "./rank.js";
import { shiftedValues } from "./windows.js";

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
  /** Makes the getter that reads each row's value. Without it, the summary's argument is an ordinary accessor. */
  readonly createGetter?: (method: string, argument: unknown, guard: Guard) => Getter;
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
    options: ["where", "pivot", "window"],
    createState: ({ method }) => new SumState(method),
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
};

function createExtreme({ method, ordering, hasOrder }: Settings, end: End): Extreme {
  return new Extreme(method, end, hasOrder ? ordering : undefined, showInOrder);
}

function refuseDirection({ method, ordering }: Settings): void {
  const { direction } = ordering.given;
  if (direction) throw mismatch(method, 'no direction in "order"', direction);
}

function refuseNullsFirst({ method, ordering }: Settings): void {
  if (ordering.given.nullsFirst) throw mismatch(method, "no rank for missing values", "nullsFirst");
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
  const get = guard(method, toGetter(method, argument));
  return (row, at) => isPresent(get(row, at));
}
