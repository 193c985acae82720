// A least-significant-digit (LSD) radix sort of row numbers by unsigned 32-bit codes. It is stable.

const CODE_BITS = 32;
/** A code is sorted as three digits of this many bits. */
const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** Returns the numbers from 0 up to, but not including, `count`. */
export function rowNumbers(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/**
 * Returns the row numbers in ascending order of their codes.
 *
 * @param codeColumns - At least one array with a code for each row. The least significant array comes first.
 */
export function radixSort(codeColumns: readonly Uint32Array[]): Uint32Array {
  let rows = rowNumbers(codeColumns[0].length);
  let spare: Uint32Array = new Uint32Array(rows.length);
  const buckets = new Uint32Array(DIGIT_MASK + 1);
  for (const codes of codeColumns) {
    const varying = varyingBits(codes);
    for (let shift = 0; shift < CODE_BITS; shift += DIGIT_BITS) {
      const isSameInEveryRow = ((varying >>> shift) & DIGIT_MASK) === 0;
      if (isSameInEveryRow) continue;
      sortByDigit(codes, shift, buckets, rows, spare);
      [rows, spare] = [spare, rows];
    }
  }
  return rows;
}

/** Returns a mask of the bits that are not the same in all the codes. */
function varyingBits(codes: Uint32Array): number {
  let varying = 0;
  for (let row = 0; row < codes.length; row++) varying |= codes[row] ^ codes[0];
  return varying;
}

/**
 * A counting sort: copies the row numbers from `source` to `target`, in the order of one digit of their codes.
 *
 * @param shift - The position of the digit's lowest bit.
 * @param buckets - Scratch space with an element for each digit. It holds first the number of rows with that digit,
 *   and then the place in `target` for the next such row.
 */
function sortByDigit(
  codes: Uint32Array,
  shift: number,
  buckets: Uint32Array,
  source: Uint32Array,
  target: Uint32Array,
): void {
  buckets.fill(0);
  for (let row = 0; row < codes.length; row++) buckets[(codes[row] >>> shift) & DIGIT_MASK]++;
  for (let digit = 0, start = 0; digit <= DIGIT_MASK; digit++) {
    const size = buckets[digit];
    buckets[digit] = start;
    start += size;
  }
  for (let index = 0; index < source.length; index++) {
    const row = source[index];
    const digit = (codes[row] >>> shift) & DIGIT_MASK;
    const place = buckets[digit];
    buckets[digit] = place + 1;
    target[place] = row;
  }
}
