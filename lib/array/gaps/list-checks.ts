// A list leaves out the rows whose value it does not hold. But if a value could never be in the list, the call is
// surely a mistake, and would give a chart of zeros. This file finds those values, and throws.
import { describe } from "../../core/basics/errors.js";
import { isArray, isObject, isPlainObject, isUint8Array } from "../../core/basics/kinds.js";
import { type Label, readLabel, type Unit, UNITS } from "../../core/calendar/labels.js";
import { type PeriodScale, toPeriodScale } from "../../core/calendar/period-scale.js";
import { isMissing, meaningOf } from "../../core/values/meaning.js";
import { Time } from "../../core/values/time.js";
import { Unordered } from "../../core/values/unordered.js";
import { valueError } from "./axis.js";
import type { Column } from "./column.js";
import { hintForKind, hintForLabels, mayBeTime, shapeOf } from "./hints.js";

/** Names the kind of a value that is not missing. Two values of different kinds are never the same key. */
function kindOf(value: unknown): string {
  if (!isObject(value)) return `a ${typeof value}`;
  if (isArray(value)) return "an array";
  if (isPlainObject(value)) return "a plain object";
  const meaning = meaningOf(value);
  if (meaning === undefined) return "an instance of a class";
  if (meaning instanceof Time) return meaning.scale;
  if (meaning instanceof Unordered) return meaning.type;
  if (isUint8Array(meaning)) return "bytes";
  // What is left is an id, or a decimal, which can be the same key as a number.
  return typeof meaning === "string" ? "an id" : "a number";
}

/** The periods that a list of labels is made of. */
interface Grain {
  readonly unit: Unit;
  readonly scale: PeriodScale;
}

function isStartOfPeriod(scale: PeriodScale, { start }: Label): boolean {
  return scale.startOf(scale.numberOf(start)) === start;
}

/** Whether distinct labels, in any order, name two or more periods of a scale that follow each other. */
function areConsecutive(labels: readonly Label[], scale: PeriodScale): boolean {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const label of labels) {
    if (!isStartOfPeriod(scale, label)) return false;
    lowest = Math.min(lowest, scale.numberOf(label.start));
    highest = Math.max(highest, scale.numberOf(label.start));
  }
  return labels.length >= 2 && highest - lowest + 1 === labels.length;
}

/** Returns the unit of distinct labels of one shape. Weeks are written like days, and hours like minutes. */
function unitOf(labels: readonly Label[]): Unit {
  const [{ shape, start }] = labels;
  if (shape === "time") {
    // Hours need not follow each other, since `periods` leaves out an hour that the clocks skipped.
    const hours = toPeriodScale("hour");
    return labels.length >= 2 && labels.every((label) => isStartOfPeriod(hours, label)) ? "hour" : "minute";
  }
  if (shape === "day" && areConsecutive(labels, toPeriodScale("week", { weekOrigin: start }))) return "week";
  return shape;
}

/** Returns the grain of a list of distinct values, or `undefined` unless they are all labels of one shape. */
function grainOf(members: readonly unknown[]): Grain | undefined {
  const labels: Label[] = [];
  for (const member of members) {
    const label = typeof member === "string" ? readLabel(member) : undefined;
    if (label === undefined || label.shape !== (labels[0] ?? label).shape) return undefined;
    labels.push(label);
  }
  if (labels.length === 0) return undefined;
  const unit = unitOf(labels);
  return { unit, scale: toPeriodScale(unit, { weekOrigin: labels[0].start }) };
}

/** If a string is a time of another grain, returns what was expected in its place. `member` is one of the labels. */
function expectedInPlaceOf(text: string, { unit, scale }: Grain, member: unknown): string | undefined {
  if (shapeOf(text) === undefined) return undefined;
  const label = readLabel(text);
  const anyLabel = `a label of the unit "${unit}", such as ${describe(member)},`;
  if (label?.shape !== UNITS[unit].shape) return anyLabel;
  if (isStartOfPeriod(scale, label)) return undefined;
  return unit === "week" ? `a date on the same weekday as ${describe(member)}` : anyLabel;
}

/**
 * Throws a `TypeError` if a value that a list does not hold is of the wrong kind, or is a time of the wrong grain.
 *
 * @param list - The distinct values of the list.
 * @param unmatchedIds - The ids of the values of the column that are not in the list.
 */
export function refuseStrangers(
  column: Column,
  list: readonly unknown[],
  unmatchedIds: readonly number[],
): void {
  const suspects = unmatchedIds.filter((id) => !isMissing(column.values[id]));
  if (suspects.length === 0 || list.length === 0) return;
  const members = list.filter((member) => !isMissing(member));
  const kinds = new Set(members.map(kindOf));
  const grain = grainOf(members);

  for (const id of suspects) {
    const value = column.values[id];
    if (!kinds.has(kindOf(value))) {
      const expected = members.length === 0 ? "a missing value" : [...kinds].join(" or ");
      const hint =
        grain && mayBeTime(value)
          ? hintForLabels(column.name, value, grain.unit)
          : hintForKind(value, members[0]);
      throw valueError(column, id, `${expected}, as in the list,`, hint);
    }
    if (grain === undefined) continue;
    const expected = expectedInPlaceOf(value as string, grain, members[0]);
    if (expected) throw valueError(column, id, expected, hintForLabels(column.name, value, grain.unit));
  }
}
