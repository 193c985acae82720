// Turns a column of keys into unsigned 32-bit codes for the radix sort. Sorting the rows by ascending code gives
// the same order as comparing their keys.
//
// There are two steps. The keys first become numbers that sort in ascending order: the direction of the sort is
// already applied to them, and NaN stands for a missing key. Those numbers then become codes.
import type { KeyOrder, SortKey } from "../../values/order.js";
import { Time } from "../../values/time.js";
import type { Column } from "../plain-sort.js";
import { rankTexts } from "./text-ranks.js";

/** Integers get one code each if the highest is less than this far above the lowest. */
export const INTEGER_SPAN_LIMIT = 2 ** 31;

const SIGN_BIT = 0x80000000;
const LOWEST_CODE = 0;
const HIGHEST_CODE = 0xffffffff;

/**
 * Returns the codes of a column whose keys, apart from missing ones, are all numbers, all strings or all times.
 *
 * @returns One or two arrays with a code for each row, the less significant array first. For any other column,
 *   `undefined`.
 */
export function toCodes(column: Column): Uint32Array[] | undefined {
  const numbers = toNumbers(column);
  if (numbers === undefined) return undefined;
  return integerCodes(numbers, column.order) ?? floatCodes(numbers, column.order);
}

/**
 * Turns the keys into numbers that sort in ascending order. The first key that is not missing decides which kind all
 * the other keys must have.
 *
 * @returns `undefined` if a key is of another kind, or cannot be turned into a number.
 */
function toNumbers(column: Column): Float64Array | undefined {
  const { keys, order } = column;
  const firstKey = keys.find((key) => key !== undefined);
  if (typeof firstKey === "string") return rankTexts(column);
  return firstKey instanceof Time ? fromTimes(keys, order.direction) : fromNumbers(keys, order.direction);
}

/** Returns `undefined` if a key is neither a number nor missing. */
function fromNumbers(keys: readonly SortKey[], direction: number): Float64Array | undefined {
  const numbers = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (typeof key === "number") numbers[row] = key * direction;
    else if (key === undefined) numbers[row] = NaN;
    else return undefined;
  }
  return numbers;
}

/** Returns `undefined` if a key is neither a time in whole milliseconds nor missing. */
function fromTimes(keys: readonly SortKey[], direction: number): Float64Array | undefined {
  const numbers = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (key instanceof Time && key.nanoseconds === 0) numbers[row] = key.milliseconds * direction;
    else if (key === undefined) numbers[row] = NaN;
    else return undefined;
  }
  return numbers;
}

/**
 * Codes each integer as its distance from the lowest, which leaves few digits to sort by. The codes start at 1, so
 * that there is room for missing keys at either end.
 *
 * @returns `undefined` if a number has a fraction, or if the numbers are too far apart.
 */
function integerCodes(numbers: Float64Array, order: KeyOrder): Uint32Array[] | undefined {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < numbers.length; row++) {
    // NaN fails all three comparisons, so missing keys are skipped.
    const number = numbers[row];
    if (number < lowest) lowest = number;
    if (number > highest) highest = number;
    if (Math.floor(number) < number) return undefined;
  }
  // The span is NaN if every number is the same infinity.
  const span = highest - lowest;
  if (span >= INTEGER_SPAN_LIMIT || Number.isNaN(span)) return undefined;

  const missingCode = order.missing > 0 ? span + 2 : LOWEST_CODE;
  const codes = new Uint32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    codes[row] = Number.isNaN(number) ? missingCode : number - lowest + 1;
  }
  return [codes];
}

/**
 * Codes each number as the two halves of its 64 bits (IEEE 754). Read as an unsigned integer, those bits sort as
 * the number does, once a positive number has its sign bit set and a negative number has every bit flipped.
 */
function floatCodes(numbers: Float64Array, order: KeyOrder): Uint32Array[] {
  const missingCode = order.missing > 0 ? HIGHEST_CODE : LOWEST_CODE;
  const bits = new DataView(new ArrayBuffer(8));
  const low = new Uint32Array(numbers.length);
  const high = new Uint32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    if (Number.isNaN(number)) {
      high[row] = missingCode;
      continue;
    }
    // Adding 0 turns -0 into 0, with which it must tie.
    bits.setFloat64(0, number + 0);
    // The shift copies the sign bit: this is all ones for a negative number, and all zeros for a positive one.
    const flip = bits.getInt32(0) >> 31;
    high[row] = bits.getInt32(0) ^ (flip | SIGN_BIT);
    low[row] = bits.getInt32(4) ^ flip;
  }
  return [low, high];
}
