// Numbers the periods of one unit, so that counting and listing them is arithmetic. labels.ts explains "wall time".
import { errorMessage, mismatch } from "../basics/errors.js";
import { DAY, type Unit, UNITS, writeLabel } from "./labels.js";

/** Gives consecutive integers to consecutive periods, with no regard to time zones. */
export interface PeriodScale {
  /** Returns the number of the period that holds a wall time. */
  numberOf(wallTime: number): number;
  /** Returns the wall time at which a period starts. */
  startOf(number: number): number;
  /** Returns the label of a period. The period must start in the years 0 to 9999. */
  labelOf(number: number): string;
}

/** What decides where periods start, besides their unit. */
export interface ScaleOptions {
  /** How many hours or minutes make one period, from {@link checkStep}. */
  readonly step?: number;
  /** The wall time at which some week starts. Only weeks need it, and other units ignore it. */
  readonly weekOrigin?: number;
}

/**
 * Returns how many units make one period, which is 1 if `step` is `undefined`.
 *
 * @throws TypeError if the unit takes no step, and RangeError if the step does not divide a day or an hour evenly.
 */
export function checkStep(method: string, unit: Unit, step: unknown): number {
  if (step === undefined) return 1;
  const whole = UNITS[unit].stepDivides;
  if (whole === undefined) throw mismatch(method, 'the unit "hour" or "minute" with the option step', unit);
  if (typeof step === "number" && Number.isInteger(step) && step > 0 && whole % step === 0) return step;
  throw new RangeError(errorMessage(method, `a step that divides ${whole}`, step));
}

/** Returns the months from the start of the year 0 to a wall time. */
function monthsTo(wallTime: number): number {
  const date = new Date(wallTime);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** Returns the wall time that is this many months after the start of the year 0. */
function wallTimeAfter(months: number): number {
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999. Months beyond December carry into the year.
  return new Date(0).setUTCFullYear(0, months);
}

/**
 * Returns a function that writes the label of an hour or a minute. It caches the latest date and each time of day,
 * because a list of such labels can run into millions.
 */
function toTimeLabeller(): (wallTime: number) => string {
  const timesOfDay = new Map<number, string>();
  let latestDay = NaN;
  let date = "";
  return (wallTime) => {
    const day = Math.floor(wallTime / DAY);
    if (day !== latestDay) {
      latestDay = day;
      date = writeLabel(wallTime, "day");
    }
    const sinceMidnight = wallTime - day * DAY;
    let timeOfDay = timesOfDay.get(sinceMidnight);
    if (timeOfDay === undefined) {
      timeOfDay = writeLabel(wallTime, "time").slice(date.length);
      timesOfDay.set(sinceMidnight, timeOfDay);
    }
    return date + timeOfDay;
  };
}

/** Returns the scale that numbers the periods of a unit. */
export function toPeriodScale(unit: Unit, { step = 1, weekOrigin = 0 }: ScaleOptions = {}): PeriodScale {
  const facts = UNITS[unit];
  if ("months" in facts) {
    const { months, shape } = facts;
    return {
      numberOf: (wallTime) => Math.floor(monthsTo(wallTime) / months),
      startOf: (number) => wallTimeAfter(number * months),
      labelOf: (number) => writeLabel(wallTimeAfter(number * months), shape),
    };
  }
  const length = facts.milliseconds * step;
  const origin = unit === "week" ? weekOrigin : 0;
  const write = facts.shape === "time" ? toTimeLabeller() : (wallTime: number) => writeLabel(wallTime, "day");
  return {
    numberOf: (wallTime) => Math.floor((wallTime - origin) / length),
    startOf: (number) => origin + number * length,
    labelOf: (number) => write(origin + number * length),
  };
}
