// A stable radix sort of row numbers by unsigned 32-bit codes.

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

export function rowNumbers(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** `codeColumns` runs from the least significant to the most. */
export function radixSort(codeColumns: readonly Uint32Array[]): Uint32Array {
  let rows = rowNumbers(codeColumns[0].length);
  let spare: Uint32Array = rows.slice();

  const starts = new Uint32Array(DIGIT_MASK + 1);
  for (const codes of codeColumns) {
    let varying = 0;
    for (let row = 0; row < codes.length; row++) varying |= codes[row] ^ codes[0];
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((varying >>> shift) & DIGIT_MASK) === 0) continue;
      distribute(codes, shift, starts.fill(0), rows, spare);
      [rows, spare] = [spare, rows];
    }
  }
  return rows;
}

/** `starts` is all zeros, and is used to find where the rows of each digit begin. */
function distribute(
  codes: Uint32Array,
  shift: number,
  starts: Uint32Array,
  from: Uint32Array,
  to: Uint32Array,
): void {
  for (let row = 0; row < codes.length; row++) starts[(codes[row] >>> shift) & DIGIT_MASK]++;
  for (let digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
    const size = starts[digit];
    starts[digit] = total;
    total += size;
  }
  for (let index = 0; index < from.length; index++) {
    const row = from[index];
    to[starts[(codes[row] >>> shift) & DIGIT_MASK]++] = row;
  }
}
