// The advice for a row whose value does not suit its axis. For a time, the cure is nearly always `period`.
import { describe } from "../../core/basics/errors.js";
import { isBlank, isObject } from "../../core/basics/kinds.js";
import { isIsoTextWithTime, readLabel, type Shape, type Unit, UNITS } from "../../core/calendar/labels.js";
import { parseExact } from "../../core/values/amount.js";
import { meaningOf } from "../../core/values/meaning.js";
import { Time } from "../../core/values/time.js";

const BLANK_HINT = "Blank text is not a missing value. Replace it with null first.";

/** The shapes of labels, from the longest period to the shortest. */
const SHAPES: readonly Shape[] = ["year", "quarter", "month", "day", "time"];

/** Returns the shape of a label, or `"time"` for any ISO text with a time of day. Other values have no shape. */
export function shapeOf(value: unknown): Shape | undefined {
  if (typeof value !== "string") return undefined;
  return readLabel(value)?.shape ?? (isIsoTextWithTime(value) ? "time" : undefined);
}

function isTimeObject(value: unknown): boolean {
  return isObject(value) && meaningOf(value) instanceof Time;
}

/** Returns the advice for a value of the field `name` that is not a label of this unit and step. */
export function hintForLabels(name: PropertyKey, value: unknown, unit: Unit, step = 1): string {
  if (isBlank(value)) return BLANK_HINT;
  // `period` refuses a number that looks like a year.
  if (typeof value === "number" && shapeOf(String(value)) === "year") {
    return "For years that are numbers, use { every: 1 } or a list of numbers.";
  }
  // `period` is no cure for a longer period: it would put a whole month's row on the first day of the month.
  const shape = shapeOf(value);
  if (shape !== undefined && SHAPES.indexOf(shape) < SHAPES.indexOf(UNITS[unit].shape)) {
    return `That label stands for a whole ${shape}. Give an axis of ${shape}s, or label the rows from their exact times.`;
  }

  const options = step === 1 ? "" : `, { step: ${step} }`;
  const call = `period(${describe(name)}, "${unit}"${options})`;
  const advice = `Label the rows first, with ${call} as a key of summarizeBy or pivotBy, or inside fields.`;
  if (typeof value === "number") return `${advice} It reads a number as milliseconds since 1970.`;
  if (unit !== "week") return advice;
  if (shape !== "day") return `${advice} Its option weekStart chooses the weekday.`;
  return `If the rows are weeks already, give period and periods the same weekStart. If they are days: ${advice}`;
}

/** Returns the advice for a value that `{ every: n }` cannot count. */
export function hintForIntegers(value: unknown): string {
  if (isBlank(value)) return BLANK_HINT;
  if (typeof value === "string" && parseExact(value) !== undefined) {
    return 'Text never matches a number, so convert the field first. For labels of years, use { every: "year" }.';
  }
  if (isTimeObject(value) || shapeOf(value) !== undefined) {
    return 'For times, label the rows with period and give its unit, as in { every: "day" }.';
  }
  return 'For other values, give a list or "seen". An integer beyond 2 ** 53 must be a bigint.';
}

/** Returns the advice for a value of a kind that its list lacks. `member` is one of the values in the list. */
export function hintForKind(value: unknown, member: unknown): string {
  if (isBlank(value)) return BLANK_HINT;
  if (isTimeObject(member) && (isTimeObject(value) || shapeOf(value) !== undefined)) {
    return "To match times by day or another unit, label the rows with period, and make the list with periods.";
  }
  return "Values of different kinds never match. Convert the field or the list, so that both hold one kind.";
}

/** Whether `period` might be the cure for this value, where a label was expected. */
export function mayBeTime(value: unknown): boolean {
  return typeof value === "number" || isTimeObject(value);
}
