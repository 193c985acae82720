// The public type for summaries that are kept in a variable.
//
// At a call, the compiler infers the summaries and then checks them. `satisfies` infers nothing, so this type
// lists in advance what is allowed. The examples use this type:
//
//     type Sale = { price: number; at: Date };
import type { Accessor } from "../core/types/accessors.js";
import type { Comparison } from "../core/types/comparisons.js";
import type { Simplify } from "../core/types/results.js";
import type { SummaryOptions } from "./check-types.js";
import type { KindName, KindsWith, OptionsOf, RequiredOption } from "./kind-types.js";

/**
 * The paths that go into a string, a `Date` or an array in a field of `Row`. `Accessor` does not list these.
 * The rest of such a path is checked where the summaries are used.
 *
 *     PathsIntoValues<Sale> // => `at.${string}` | `at[${string}`
 */
type PathsIntoValues<Row, K = keyof Row> = K extends keyof Row & string
  ? NonNullable<Row[K]> extends string | Date | readonly unknown[]
    ? `${K}.${string}` | `${K}[${string}`
    : never
  : never;

type StoredAccessor<Row> = Accessor<Row> | PathsIntoValues<Row>;

/**
 * The type of the option `K`. `SummaryOptions` accepts any string for `pivot`, `with` and `order`, so those get
 * stricter types here.
 */
type StoredOption<Row, K extends string> = K extends "pivot" | "with"
  ? StoredAccessor<Row> | undefined
  : K extends "order"
    ? Comparison<never> | undefined
    : SummaryOptions<Row, unknown>[K];

/** A summary of any of the kinds `Kind`, with the options of that kind. */
type SummaryOf<Row, Kind extends KindName = KindName> = Kind extends unknown
  ? Simplify<
      {
        readonly [K in Kind]:
          StoredAccessor<Row> | (Kind extends KindsWith<"reads", "condition"> ? true : never);
      } & {
        readonly [K in OptionsOf<Kind> & RequiredOption]: NonNullable<StoredOption<Row, K>>;
      } & { readonly [K in Exclude<OptionsOf<Kind>, RequiredOption>]?: StoredOption<Row, K> }
    >
  : never;

/** One summary of rows of type `Row`. */
type Summary<Row> = "count" | "rowNumber" | ((rows: Row[]) => unknown) | SummaryOf<Row>;

/**
 * Summaries of rows of type `Row`, for keeping in a variable. Write it after `satisfies`, which checks the keys
 * and keeps the results exact. As the variable's declared type, it would lose the names of the summaries.
 *
 * @example
 * const measures = { n: "count", due: { sum: "total" } } satisfies Summaries<{ total: number }>;
 * summarize([{ total: 2 }, { total: 3 }], measures); // => { n: 2, due: 5 }
 */
export type Summaries<Row> = { readonly [name: string]: Summary<Row> };
