// Reads the two sides of a range, a row's value and a bound, and decides whether they meet as times.
import { toTimeComparator } from "../core/calendar/compare-times.js";
import { readTime, type TimeReading } from "../core/calendar/read-time.js";
import type { Zone } from "../core/calendar/zone.js";
import { type Exact, nearestNumber } from "../core/values/amount.js";
import {
  amountOfOperand,
  isNumberOperand,
  NO_COMMON_GROUND,
  type Operand,
  toOperand,
} from "../core/values/operands.js";

/** A value or a bound, with what it stands for. It has an `amount`, or a `time`, or neither. */
export interface Side {
  readonly value: unknown;
  readonly operand: Operand;
  /** The amount of a number, a bigint, a decimal or numeric text. */
  readonly amount: Exact | undefined;
  /** The time of an instant, a calendar value with a date, ISO text, or the label of a month or quarter. */
  readonly time: TimeReading | undefined;
}

/** Works out what a value or a bound stands for. */
export function readSide(value: unknown): Side {
  const operand = toOperand(value);
  const isText = operand.kind === "string";
  const amount = isText || isNumberOperand(operand) ? amountOfOperand(operand) : undefined;
  const mayBeTime = operand.kind === "time" || (isText && amount === undefined);
  return { value, operand, amount, time: mayBeTime ? readTime(value) : undefined };
}

/** Whether a side is a calendar value that names no place in the calendar, such as a `Temporal.PlainTime`. */
export function isDateless({ operand, time }: Side): boolean {
  return operand.kind === "time" && time === undefined;
}

/**
 * Returns the time that a side stands for beside another time. A number is then milliseconds, and text of four
 * digits is a year. Other numeric text is no time, and nor is a number that looks like a year.
 */
export function timeOf({ operand, amount, time }: Side): TimeReading | undefined {
  if (amount === undefined) return time;
  return readTime(operand.kind === "string" ? operand.value : nearestNumber(amount));
}

/** Whether `other` may be read as a time beside `time`. Numeric text may only beside an instant or a full date. */
function mayBeTimeBeside(time: TimeReading, other: Side): boolean {
  const isNumericText = other.amount !== undefined && other.operand.kind === "string";
  return !isNumericText || time.grain === "time" || time.grain === "day";
}

function meetAsTimes(a: Side, b: Side): boolean {
  if (a.time) return mayBeTimeBeside(a.time, b);
  return b.time !== undefined && mayBeTimeBeside(b.time, a);
}

/**
 * Returns a function that compares a side with the bound as times. It gives `NO_COMMON_GROUND` unless one of the
 * two is a time, and the other can be read as one.
 */
export function toComparatorAsTimes(bound: Side, zone: Zone): (side: Side) => number {
  const boundTime = timeOf(bound);
  if (boundTime === undefined) return () => NO_COMMON_GROUND;
  const compare = toTimeComparator(boundTime, zone);
  return (side) => {
    const time = meetAsTimes(side, bound) ? timeOf(side) : undefined;
    return time === undefined ? NO_COMMON_GROUND : compare(time);
  };
}
