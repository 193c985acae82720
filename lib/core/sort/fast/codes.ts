// Turns a column into unsigned 32-bit codes that order the rows exactly as its keys do.
import type { KeyOrder } from "../../values/order.js";
import { Time } from "../../values/time.js";
import type { Column } from "./columns.js";
import { mergeSort } from "./merge.js";
import { sortTexts } from "./text.js";

/** Once the distinct texts are this share of the rows, looking for repeats costs more than it saves. */
const DISTINCT_SHARE = 0.2;

/** One or two codes a row, the less significant first; `undefined` if the column does not lend itself. */
export function toCodes(column: Column): Uint32Array[] | undefined {
  const type = typeof column.keys.find((key) => key !== undefined);
  const numbers = type === "string" ? textRanks(column) : numbersOf(column, type);
  return numbers && (integerCodes(numbers, column.order) ?? floatCodes(numbers, column.order));
}

// In the numbers made below, the direction is already applied and NaN stands for a missing key.

function numbersOf({ keys, order }: Column, type: string): Float64Array | undefined {
  const numbers = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (typeof key === "number" && type === "number") numbers[row] = key * order.direction;
    else if (key === undefined) numbers[row] = NaN;
    else if (key instanceof Time && key.nanoseconds === 0 && type === "object")
      numbers[row] = key.milliseconds * order.direction;
    else return undefined;
  }
  return numbers;
}

function textRanks({ keys, order }: Column): Float64Array | undefined {
  const ids = new Map<string, number>();
  const texts: string[] = [];
  const numbers = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    const key = keys[row];
    if (typeof key === "string") {
      const isLookedUp = texts.length < keys.length * DISTINCT_SHARE;
      let id = isLookedUp ? ids.get(key) : undefined;
      if (id === undefined) {
        id = texts.push(key) - 1;
        if (isLookedUp) ids.set(key, id);
      }
      numbers[row] = id;
    } else if (key === undefined) numbers[row] = NaN;
    else return undefined;
  }

  const { collate, direction } = order;
  const sorted = collate ? mergeSort([{ keys: texts, order }]) : sortTexts(texts);
  const ranks = new Uint32Array(texts.length);
  for (let place = 1; place < sorted.length; place++) {
    const previous = sorted[place - 1];
    // A collator can call two different texts equal, and then they must tie.
    const [before, text] = [texts[previous], texts[sorted[place]]];
    ranks[sorted[place]] = ranks[previous] + ((collate ? collate(before, text) : before !== text) ? 1 : 0);
  }
  for (let row = 0; row < numbers.length; row++) {
    const id = numbers[row];
    if (id === id) numbers[row] = ranks[id] * (collate ? 1 : direction);
  }
  return numbers;
}

/** Integers close together are counted from the lowest, which leaves few bits to sort by. */
function integerCodes(numbers: Float64Array, order: KeyOrder): Uint32Array[] | undefined {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    if (number < lowest) lowest = number;
    if (number > highest) highest = number;
    if (Math.floor(number) < number) return undefined;
  }
  if (!(highest - lowest < 2 ** 31)) return undefined;

  const missing = order.missing > 0 ? highest - lowest + 2 : 0;
  const codes = new Uint32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    codes[row] = number === number ? number - lowest + 1 : missing;
  }
  return [codes];
}

/** A float's bits order as the float does, once positives have the sign bit set and negatives every bit flipped. */
function floatCodes(numbers: Float64Array, order: KeyOrder): Uint32Array[] {
  const bits = new DataView(new ArrayBuffer(8));
  const low = new Uint32Array(numbers.length);
  const high = new Uint32Array(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row];
    if (number === number) {
      // Adding 0 turns -0 into 0, with which it must tie.
      bits.setFloat64(0, number + 0);
      const flip = bits.getInt32(0) >> 31;
      high[row] = bits.getInt32(0) ^ (flip | 0x80000000);
      low[row] = bits.getInt32(4) ^ flip;
    } else if (order.missing > 0) high[row] = 0xffffffff;
  }
  return [low, high];
}
