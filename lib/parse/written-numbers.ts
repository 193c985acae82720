// Reads a number as people write it. This is the plain version; fast/clean-numbers.ts is a short cut for clean cells.
// The value stays in digits until the last step, so a percentage or an exponent never causes a rounding error.
import { type DecimalMark, type Digits, otherMark, splitDigits } from "./digit-groups.js";
import { isAccountingZero } from "./number-affixes.js";
import { type NumberParts, splitNumber } from "./number-parts.js";
import { ambiguousComma, beyondNumber, notANumber, wrongMark } from "./number-refusals.js";
import { withPlainCharacters } from "./plain-characters.js";
import { Refusal } from "./refusal.js";

/** A longer cell is refused unread. The longest decimal that sums exactly has about 1,000 characters when its digits are grouped. */
const MAX_LENGTH = 2000;

const MAX_EXPONENT = 400;

const NONZERO_DIGIT = /[1-9]/;

/** The zeros at the start of a whole part. They never include its last digit. */
const LEADING_ZEROS = /^0+(?=\d)/;

/** The value of a cell, with the decimal point in its final place. `whole` has at least one digit. */
interface Value extends Digits {
  readonly isNegative: boolean;
  /** Whether the cell was written with an exponent, and so makes no claim to be exact. */
  readonly hadExponent: boolean;
}

const ZERO: Value = { isNegative: false, whole: "0", fraction: "", hadExponent: false };

function digitsUnder(parts: NumberParts, mark: DecimalMark): Digits | undefined {
  // "1.234,-" has no fraction, so its point cannot be the decimal mark.
  if (parts.hasDashForFraction && parts.mantissa.includes(mark)) return undefined;
  return splitDigits(parts.mantissa, mark);
}

/** Reads the digits under the chosen mark. It tries the other mark only to refuse the cell, or to find the right hint. */
function readDigits(parts: NumberParts, chosenMark: DecimalMark | undefined): Digits | Refusal {
  const mark = chosenMark ?? ".";
  const digits = digitsUnder(parts, mark);
  if (digits === undefined) {
    const fitsOtherMark = digitsUnder(parts, otherMark(mark)) !== undefined;
    return fitsOtherMark ? wrongMark(mark) : notANumber(parts.mantissa);
  }
  const isCommaInDoubt = chosenMark === undefined && parts.mantissa.includes(",");
  return isCommaInDoubt && digitsUnder(parts, ",") !== undefined ? ambiguousComma() : digits;
}

/** Multiplies by `10 ** places`, and keeps every digit of the fraction: 7.50 moved by -2 is 0.0750. */
function movePoint({ whole, fraction }: Digits, places: number): Digits {
  const point = whole.length + places;
  const digits = whole + fraction;
  if (point <= 0) return { whole: "0", fraction: "0".repeat(-point) + digits };
  const padded = digits.padEnd(point, "0");
  return { whole: padded.slice(0, point).replace(LEADING_ZEROS, ""), fraction: padded.slice(point) };
}

function readValue(cell: string, mark: DecimalMark | undefined): Value | Refusal {
  if (cell.length > MAX_LENGTH) return new Refusal(`a number of at most ${MAX_LENGTH} characters`);
  const text = withPlainCharacters(cell);
  const parts = splitNumber(text);
  if (parts === undefined) return isAccountingZero(text) ? ZERO : notANumber(text);

  const digits = readDigits(parts, mark);
  if (digits instanceof Refusal) return digits;
  const exponent = parts.exponent ?? 0;
  if (Math.abs(exponent) > MAX_EXPONENT) {
    return new Refusal(`a number with an exponent from -${MAX_EXPONENT} to ${MAX_EXPONENT}`);
  }

  const { whole, fraction } = movePoint(digits, parts.isPercent ? exponent - 2 : exponent);
  const isNegative = parts.isNegative && !isZero(digits);
  return { isNegative, whole, fraction, hadExponent: parts.exponent !== undefined };
}

function isZero({ whole, fraction }: Digits): boolean {
  return !NONZERO_DIGIT.test(whole) && !NONZERO_DIGIT.test(fraction);
}

function toText({ isNegative, whole, fraction }: Value): string {
  const sign = isNegative ? "-" : "";
  return fraction === "" ? `${sign}${whole}` : `${sign}${whole}.${fraction}`;
}

/** Whether the cell spells out an integer, and `nearest` is a different one. "9007199254740993.00" counts too. */
function isChangedInteger(value: Value, nearest: number): boolean {
  if (Number.isSafeInteger(nearest) || value.hadExponent || NONZERO_DIGIT.test(value.fraction)) return false;
  return BigInt(Math.abs(nearest)) !== BigInt(value.whole);
}

function toNearestNumber(value: Value): number | Refusal {
  const nearest = Number(toText(value));
  if (!Number.isFinite(nearest)) return beyondNumber("a value within the range of a JavaScript number");
  if (isChangedInteger(value, nearest)) {
    return beyondNumber("an integer that a JavaScript number can hold exactly");
  }
  // A tiny negative value rounds to -0.
  return nearest === 0 ? 0 : nearest;
}

/** The plain version of `readDecimal`. It is complete without the short cut. */
export function readWrittenDecimal(text: string, mark: DecimalMark | undefined): string | Refusal {
  const value = readValue(text, mark);
  return value instanceof Refusal ? value : toText(value);
}

/** The plain version of `readNumber`. It is complete without the short cut. */
export function readWrittenNumber(text: string, mark: DecimalMark | undefined): number | Refusal {
  const value = readValue(text, mark);
  return value instanceof Refusal ? value : toNearestNumber(value);
}
