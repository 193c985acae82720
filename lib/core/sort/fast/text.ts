// A most-significant-digit (MSD) radix sort of strings. It splits the strings into buckets by their first UTF-16
// code unit, then splits each bucket by the second unit, and so on. A prefix that many strings share is therefore
// read once for each string, where a comparison sort would read it in every comparison.
import { rowNumbers } from "./radix.js";

/** A range with fewer strings than this is sorted by insertion. */
export const BUCKETS_FROM = 12;

/** The digit of a string that has ended. Any other digit is a code unit plus 1, so a prefix sorts first. */
const ENDED = 0;
const HIGHEST_DIGIT = 0xffff + 1;

/** Digits that are further apart than this are split in two rounds, first by their high bits. */
const WIDEST_SPAN = 255;
const LOW_BITS = 8;
const MOST_BUCKETS = (HIGHEST_DIGIT >> LOW_BITS) + 1;

/** The working memory of one sort. A "place" is an index into `rows`. */
interface TextSort {
  readonly texts: readonly string[];
  /** The indexes of the strings, in the order reached so far. */
  readonly rows: Uint32Array;
  /** A copy of the range of `rows` that is being split. */
  readonly spare: Uint32Array;
  /** The current digit of the string at each place of that range. */
  readonly digits: Uint32Array;
  /** For each bucket, first its size, and then the place for its next string. */
  readonly buckets: Uint32Array;
  /**
   * A stack of the ranges that are still to be sorted. Each range is three numbers: its start, its end, and the
   * length of the prefix that its strings share. Recursion would overflow the call stack on long strings.
   */
  readonly pending: number[];
}

/** Returns the indexes of the strings, in the order in which `<` puts the strings. */
export function sortTexts(texts: readonly string[]): Uint32Array {
  const count = texts.length;
  const rows = rowNumbers(count);
  const pending = [0, count, 0];
  const sort: TextSort = {
    texts,
    rows,
    spare: new Uint32Array(count),
    digits: new Uint32Array(count),
    buckets: new Uint32Array(MOST_BUCKETS),
    pending,
  };
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const end = pending.pop() as number;
    const start = pending.pop() as number;
    if (end - start < BUCKETS_FROM) insertionSort(sort, start, end);
    else splitRange(sort, start, end, depth);
  }
  return rows;
}

function insertionSort({ texts, rows }: TextSort, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const row = rows[next];
    const text = texts[row];
    let place = next;
    while (place > start && texts[rows[place - 1]] > text) {
      rows[place] = rows[place - 1];
      place--;
    }
    rows[place] = row;
  }
}

/** Orders a range by the code unit at index `depth`, and adds the parts that need more sorting to `pending`. */
function splitRange(sort: TextSort, start: number, end: number, depth: number): void {
  const { texts, rows, spare, digits, pending } = sort;
  let lowest = HIGHEST_DIGIT;
  let highest = ENDED;
  for (let place = start; place < end; place++) {
    const row = rows[place];
    const text = texts[row];
    const digit = depth < text.length ? text.charCodeAt(depth) + 1 : ENDED;
    spare[place] = row;
    digits[place] = digit;
    if (digit < lowest) lowest = digit;
    if (digit > highest) highest = digit;
  }
  // If every string has ended, they are all equal.
  if (highest === ENDED) return;
  if (lowest === highest) pending.push(start, end, depth + 1);
  else fillBuckets(sort, start, end, depth, lowest, highest);
}

/** A counting sort of a range by its `digits`, which run from `lowest` to `highest`. */
function fillBuckets(
  { rows, spare, digits, buckets, pending }: TextSort,
  start: number,
  end: number,
  depth: number,
  lowest: number,
  highest: number,
): void {
  const isWide = highest - lowest > WIDEST_SPAN;
  const shift = isWide ? LOW_BITS : 0;
  // A bucket of a wide range holds several digits, so it must be split again at the same depth.
  const nextDepth = isWide ? depth : depth + 1;
  const bucketCount = ((highest - lowest) >> shift) + 1;

  buckets.fill(0, 0, bucketCount);
  for (let place = start; place < end; place++) buckets[(digits[place] - lowest) >> shift]++;
  for (let bucket = 0, bucketStart = start; bucket < bucketCount; bucket++) {
    const size = buckets[bucket];
    if (size > 1) pending.push(bucketStart, bucketStart + size, nextDepth);
    buckets[bucket] = bucketStart;
    bucketStart += size;
  }
  for (let place = start; place < end; place++) {
    const bucket = (digits[place] - lowest) >> shift;
    rows[buckets[bucket]] = spare[place];
    buckets[bucket]++;
  }
}
