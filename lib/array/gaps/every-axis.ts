// The axes `{ every: n }` and `{ every: unit }`, which run from the lowest value that the rows have to the highest.
// Sizes and positions are worked out by arithmetic, so a range costs nothing until its values are listed.
import { checkOptions } from "../../core/arguments/options.js";
import { checkInteger } from "../../core/arguments/validate.js";
import { describe, mismatch } from "../../core/basics/errors.js";
import { isObject } from "../../core/basics/kinds.js";
import { checkUnit, readLabel, type Unit, UNITS } from "../../core/calendar/labels.js";
import { checkStep, toPeriodScale } from "../../core/calendar/period-scale.js";
import { isMissing, meaningOf } from "../../core/values/meaning.js";
import { type AxisDraft, type AxisPlan, METHOD, toDraft, valueError } from "./axis.js";
import type { Column } from "./column.js";
import { hintForIntegers, hintForLabels } from "./hints.js";

/** Evenly spaced values, of which the lowest has the position 0. */
interface Range {
  /** Returns the position of the value with this id, and throws if the value falls between two positions. */
  positionOf(id: number): number;
  valueAt(position: number): unknown;
}

/** Makes the range for a column, from the ids of its values that are not missing. There is at least one of those. */
type RangeMaker = (column: Column, ids: readonly number[]) => Range;

function draftRangeAxis(column: Column, makeRange: RangeMaker): AxisDraft {
  const { values } = column;
  const ids = [...values.keys()].filter((id) => !isMissing(values[id]));
  const missing = values.filter(isMissing);
  if (ids.length === 0) return toDraft({ size: missing.length, positions: [0], listValues: () => missing });

  const range = makeRange(column, ids);
  const positions = new Float64Array(values.length);
  let length = 0;
  for (const id of ids) {
    positions[id] = range.positionOf(id);
    length = Math.max(length, positions[id] + 1);
  }
  // All the missing values share one id, and it comes after the range.
  if (missing.length > 0) positions[values.findIndex(isMissing)] = length;

  return toDraft({
    size: length + missing.length,
    positions,
    listValues: () => Array.from({ length }, (_, position) => range.valueAt(position)).concat(missing),
  });
}

/** Returns the lowest of some numbers or bigints, by id. */
function lowestOf<N extends number | bigint>(byId: readonly N[], ids: readonly number[]): N {
  let lowest = byId[ids[0]];
  for (const id of ids) {
    if (byId[id] < lowest) lowest = byId[id];
  }
  return lowest;
}

/** Reads a bigint, or a value that is the same key as a safe integer, as the decimal 5.0 is. */
function readInteger(column: Column, id: number): bigint {
  const value = column.values[id];
  if (typeof value === "bigint") return value;
  const number = isObject(value) ? meaningOf(value) : value;
  if (Number.isSafeInteger(number)) return BigInt(number as number);
  throw valueError(column, id, "an integer", hintForIntegers(value));
}

/** The range of `{ every: n }`. It counts in bigints, since two safe integers can be more than 2 ** 53 apart. */
function integerRange(column: Column, ids: readonly number[], every: bigint): Range {
  const hasBigints = typeof column.values[ids[0]] === "bigint";
  const integers = new Array<bigint>(column.values.length);
  for (const id of ids) {
    integers[id] = readInteger(column, id);
    if ((typeof column.values[id] === "bigint") !== hasBigints) {
      const expected = hasBigints ? "only bigints" : "only numbers";
      throw valueError(column, id, expected, "A bigint never matches a number, so convert the field first.");
    }
  }
  const lowest = lowestOf(integers, ids);

  return {
    positionOf(id) {
      const distance = integers[id] - lowest;
      if (distance % every === 0n) return Number(distance / every);
      const hint = `Round the field down to a multiple of ${every} first, or use { every: 1 }.`;
      throw valueError(column, id, `${lowest} plus a multiple of ${every}`, hint);
    },
    valueAt(position) {
      const integer = lowest + BigInt(position) * every;
      return hasBigints ? integer : Number(integer);
    },
  };
}

/** The range of `{ every: unit, step }`. */
function labelRange(column: Column, ids: readonly number[], unit: Unit, step: number): Range {
  const refusal = (id: number, expected: string): TypeError =>
    valueError(column, id, expected, hintForLabels(column.name, column.values[id], unit, step));

  const starts = new Array<number>(column.values.length);
  for (const id of ids) {
    const value = column.values[id];
    const label = typeof value === "string" ? readLabel(value) : undefined;
    if (label?.shape !== UNITS[unit].shape) throw refusal(id, `a label of the unit "${unit}"`);
    starts[id] = label.start;
  }
  const lowest = lowestOf(starts, ids);
  const scale = toPeriodScale(unit, { step, weekOrigin: lowest });
  const first = scale.numberOf(lowest);

  return {
    positionOf(id) {
      const number = scale.numberOf(starts[id]);
      if (scale.startOf(number) === starts[id]) return number - first;
      if (unit === "week") throw refusal(id, `a date on the same weekday as "${scale.labelOf(first)}"`);
      throw refusal(id, `a label of the unit "${unit}" with the step ${step}`);
    },
    valueAt: (position) => scale.labelOf(first + position),
  };
}

/** Checks the argument `{ every, step }` of the axis `name`, and returns its plan. */
export function planEveryAxis(name: PropertyKey, given: object): AxisPlan {
  const { every, step } = checkOptions(METHOD, given, ["every", "step"]);
  if (typeof every === "string") {
    const unit = checkUnit(METHOD, every);
    const unitsPerPeriod = checkStep(METHOD, unit, step);
    const makeLabels: RangeMaker = (column, ids) => labelRange(column, ids, unit, unitsPerPeriod);
    return (column) => draftRangeAxis(column, makeLabels);
  }

  if (typeof every !== "number") {
    throw mismatch(METHOD, `a unit or a number as every on the axis ${describe(name)}`, every);
  }
  if (step !== undefined) {
    throw mismatch(METHOD, `no step beside a number on the axis ${describe(name)}`, step, {
      hint: "The number is the step: { every: 5 } counts in fives.",
    });
  }
  const distance = BigInt(checkInteger(METHOD, every, 1));
  const makeIntegers: RangeMaker = (column, ids) => integerRange(column, ids, distance);
  return (column) => draftRangeAxis(column, makeIntegers);
}
