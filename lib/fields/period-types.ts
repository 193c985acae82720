// The types of the arguments of `period` and `periods`. The quoted techniques are explained in core/types/README.md.
import type { TAKES_VALUE } from "../core/basics/marks.js";
import type { Weekday } from "../core/calendar/zoned-periods.js";
import type { Expanded } from "../core/types/generics.js";

/**
 * `Unit` for use as a parameter type. It repeats the units, since an error would otherwise show only the name of
 * their alias. `T` is any type parameter of the function. See "Types that errors spell out".
 */
export type UnitParam<T> = Expanded<T, "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute">;

/**
 * The options of `period` and `periods`. `W` is the type of the given `weekStart`. In options that are kept in a
 * variable it is `string`, which is checked only at run time. See "Infer, then check".
 */
export interface PeriodOptions<W> {
  /** A name that `Intl` knows, such as `"America/New_York"`, or `"local"` for the machine's zone. The default is `"UTC"`. */
  readonly timeZone?: string | undefined;
  /** The first day of a week. The default is `"monday"`. Other units ignore it. */
  readonly weekStart?: ([W, 0] extends [never, 0] ? W : string extends W ? W | Weekday : Weekday) | undefined;
  /** How many hours or minutes make one period, counted from midnight. It must divide 24, or 60. */
  readonly step?: number | undefined;
}

/**
 * The function that `period` returns for a function that reads a time of type `V` from a `Row`. The result is
 * `LabelOf<V>` written out, since a program's declarations could not name that type.
 */
export interface ComputedPeriod<Row, V> {
  (item: Row): null extends V ? string | undefined : undefined extends V ? string | undefined : string;
  readonly [TAKES_VALUE]: true;
}
