// A short cut for clean cells, such as "12" and "-3.50". Its plain twin is ../written-numbers.ts.
// A clean cell is perhaps a hyphen, then digits with no needless zero in front, then perhaps the mark and more digits.
import type { DecimalMark } from "../digit-groups.js";

/** Up to 15 digits make an integer that a number holds exactly. */
const MAX_LENGTH = 15;

/** Written out, because `**` need not be exact. */
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

const HYPHEN = 0x2d;
const DIGIT_ZERO = 0x30;

/** Returns the value of a clean cell, or `undefined` if the cell is left to the plain version. */
export function readCleanNumber(text: string, mark: DecimalMark): number | undefined {
  const { length } = text;
  const isNegative = text.charCodeAt(0) === HYPHEN;
  const start = isNegative ? 1 : 0;
  if (length === start || length > MAX_LENGTH) return undefined;

  const markCode = mark.charCodeAt(0);
  let units = 0;
  let wholeEnd = length;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    const digit = code - DIGIT_ZERO;
    if (digit >= 0 && digit <= 9) {
      units = units * 10 + digit;
    } else if (code === markCode && wholeEnd === length) {
      wholeEnd = index;
    } else {
      return undefined;
    }
  }

  const hasBareMark = wholeEnd === start || wholeEnd === length - 1;
  const hasNeedlessZero = text.charCodeAt(start) === DIGIT_ZERO && wholeEnd > start + 1;
  const isNegativeZero = isNegative && units === 0;
  if (hasBareMark || hasNeedlessZero || isNegativeZero) return undefined;

  // Both operands are exact, so the division rounds once, to the nearest number. This is Clinger's fast path.
  const size = wholeEnd === length ? units : units / POWERS_OF_TEN[length - wholeEnd - 1];
  return isNegative ? -size : size;
}

/** Returns a clean cell as plain numeric text, or `undefined` if the cell is left to the plain version. */
export function readCleanDecimal(text: string, mark: DecimalMark): string | undefined {
  if (readCleanNumber(text, mark) === undefined) return undefined;
  return mark === "." ? text : text.replace(",", ".");
}
