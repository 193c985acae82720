// Finds out that a list is too long, in little memory. A `Map` of five million values takes over 200 MB, and five
// million `Date`s take twice that, so the plain way to read a list could end the process before the limit is met.
import { describe } from "../../core/basics/errors.js";
import { isArray, isDate } from "../../core/basics/kinds.js";
import { refuseOverLimit } from "../../core/basics/limit.js";
import { METHOD } from "./axis.js";

/** A list of up to this many values is cheap enough to need no special care. */
export const SHORT_LIST = 10_000;

/** Returns a function that gives the values of a chunk back. */
type Unpack = () => readonly unknown[];

function isPlainDate(value: unknown): value is Date {
  return value instanceof Date && Object.getPrototypeOf(value) === Date.prototype;
}

/** Stores a chunk of strings as one string, and a chunk of `Date`s as numbers. Any other chunk is kept as it is. */
function pack(chunk: readonly unknown[]): Unpack {
  // Each packed form is made by a function of its own, because any closure made here keeps `chunk` alive.
  if (chunk.every((value) => typeof value === "string")) return packStrings(JSON.stringify(chunk));
  if (chunk.every(isPlainDate)) return packDates(chunk.map((date) => date.getTime()));
  return () => chunk;
}

function packStrings(json: string): Unpack {
  return () => JSON.parse(json) as string[];
}

function packDates(times: readonly number[]): Unpack {
  return () => times.map((time) => new Date(time));
}

/**
 * Returns the values of a list as an array, and reads an iterator only once.
 *
 * @param rowCount - The number of rows. Each row can spare one value from becoming a new row.
 * @throws RangeError as soon as an iterable that is not an array has given too many values. Duplicates count too,
 * since an iterator that repeats itself may never end.
 */
export function readList(name: PropertyKey, list: Iterable<unknown>, rowCount: number): readonly unknown[] {
  if (isArray(list)) return list;
  const hint = `The axis ${describe(name)} may be endless. Give an array of just the values that you need.`;
  const packed: Unpack[] = [];
  let chunk: unknown[] = [];
  let count = 0;
  for (const value of list) {
    count++;
    refuseOverLimit(METHOD, count - rowCount, "new rows", hint);
    if (chunk.length === SHORT_LIST) {
      packed.push(pack(chunk));
      chunk = [];
    }
    chunk.push(value);
  }
  return packed.flatMap((unpack) => unpack()).concat(chunk);
}

/** Hashes a string to 52 bits: two rounds of FNV-1a, each with a multiplier of its own. */
function hashString(text: string): number {
  let [low, high] = [0x811c9dc5, 0x811c9dc5];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x9e3779b1);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Returns a number that is equal for two values that are the same key, or else `NaN`, which is never counted. */
function fingerprintOf(value: unknown): number {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  if (typeof value === "string") return hashString(value);
  return isDate(value) ? value.getTime() : NaN;
}

/**
 * Returns a lower bound on the number of distinct values in a list that is not empty. It counts their distinct
 * fingerprints, so for numbers, strings and `Date`s it is nearly always exact.
 */
export function leastDistinctCount(list: readonly unknown[]): number {
  const fingerprints = new Float64Array(list.length);
  for (let index = 0; index < list.length; index++) fingerprints[index] = fingerprintOf(list[index]);
  fingerprints.sort();
  // A `NaN` is sorted last, and is not greater than anything.
  let count = 1;
  for (let index = 1; index < fingerprints.length; index++) {
    if (fingerprints[index] > fingerprints[index - 1]) count++;
  }
  return count;
}
