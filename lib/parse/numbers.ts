// The readers of the kinds "number" and "decimal". The rules are in written-numbers.ts.
import type { DecimalMark } from "./digit-groups.js";
import { readCleanDecimal, readCleanNumber } from "./fast/clean-numbers.js";
import type { Refusal } from "./refusal.js";
import { readWrittenDecimal, readWrittenNumber } from "./written-numbers.js";

export type { DecimalMark };

/**
 * Reads a cell as plain numeric text, so "($1,234.50)" becomes "-1234.50". Every decimal place is kept. The result has
 * no exponent, no needless zero in front and no sign on a zero.
 *
 * @param text - The cell, trimmed and not blank.
 * @param mark - The option `decimalMark`, or `undefined` if the user left it out.
 */
export function readDecimal(text: string, mark: DecimalMark | undefined): string | Refusal {
  return readCleanDecimal(text, mark ?? ".") ?? readWrittenDecimal(text, mark);
}

/**
 * Reads a cell as the nearest number, which is never -0. It refuses a value that would become an infinity,
 * and an integer without an exponent that would become another integer.
 *
 * @param text - The cell, trimmed and not blank.
 * @param mark - The option `decimalMark`, or `undefined` if the user left it out.
 */
export function readNumber(text: string, mark: DecimalMark | undefined): number | Refusal {
  return readCleanNumber(text, mark ?? ".") ?? readWrittenNumber(text, mark);
}
