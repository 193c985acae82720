// The unit and options of `period` and `periods`, and the rule that puts a time in a period.
import { errorMessage, mismatch } from "../basics/errors.js";
import { checkUnit, DAY, isInLabelYears } from "./labels.js";
import { checkStep, type PeriodScale, toPeriodScale } from "./period-scale.js";
import type { TimeReading } from "./read-time.js";
import { toZone, type Zone } from "./zone.js";

/** The days of the week, in order from the weekday of 1970-01-01. */
const WEEKDAYS = ["thursday", "friday", "saturday", "sunday", "monday", "tuesday", "wednesday"] as const;

/** A day on which weeks may start. */
export type Weekday = (typeof WEEKDAYS)[number];

/** The names of the options. */
export const PERIOD_OPTIONS = ["timeZone", "weekStart", "step"] as const;

/** The options, before their values are checked. */
type GivenOptions = { readonly [Name in (typeof PERIOD_OPTIONS)[number]]?: unknown };

/** Returns the wall time at which some week starts. */
function toWeekOrigin(method: string, weekStart: unknown = "monday"): number {
  const days = WEEKDAYS.indexOf(weekStart as Weekday);
  if (days === -1) throw mismatch(method, 'a weekStart in lower case, from "monday" to "sunday"', weekStart);
  return days * DAY;
}

/** The periods of one unit, on the clocks of one zone. */
export class ZonedPeriods {
  readonly scale: PeriodScale;
  readonly zone: Zone;
  readonly #method: string;

  /** @throws TypeError or RangeError if the unit or an option is invalid. */
  constructor(method: string, givenUnit: unknown, options: GivenOptions) {
    const unit = checkUnit(method, givenUnit);
    const step = checkStep(method, unit, options.step);
    this.scale = toPeriodScale(unit, { step, weekOrigin: toWeekOrigin(method, options.weekStart) });
    this.zone = toZone(method, options.timeZone);
    this.#method = method;
  }

  /**
   * Returns the number of the period in which a time falls. An instant is moved into the zone first.
   *
   * @param value - The value that the time was read from. It and its index, `at`, are for the error message.
   * @throws RangeError if the time, or the start of its period, is outside the years 0 to 9999.
   */
  numberOf({ isInstant, milliseconds }: TimeReading, value: unknown, at?: number): number {
    // No offset is as much as a day, so the zone need not be asked about an instant that is further out.
    const isNearLabelYears = isInLabelYears(milliseconds - DAY) || isInLabelYears(milliseconds + DAY);
    const wallTime = isInstant && isNearLabelYears ? this.zone.wallTimeAt(milliseconds) : milliseconds;
    if (!isInLabelYears(wallTime)) {
      throw new RangeError(errorMessage(this.#method, "a time in the years 0 to 9999", value, { at }));
    }
    const number = this.scale.numberOf(wallTime);
    // Only a week can start in an earlier year than a time in it.
    if (!isInLabelYears(wallTime - 7 * DAY) && !isInLabelYears(this.scale.startOf(number))) {
      throw new RangeError(
        errorMessage(this.#method, "a week that starts in the year 0 or later", value, { at }),
      );
    }
    return number;
  }
}
