// Takes a written number apart. Nothing here depends on which character is the decimal mark.
import { mayEndInFullStop } from "./currencies.js";
import { isMinus, readAffixes } from "./number-affixes.js";

/** The parts of a written number. "(1,234.5e3 %)" is negative, is a percentage, and has "1,234.5" and 3. */
export interface NumberParts {
  readonly isNegative: boolean;
  readonly isPercent: boolean;
  /** The text before the exponent: digits, with any marks and separators. It has not been checked. */
  readonly mantissa: string;
  readonly exponent: number | undefined;
  /** Whether a dash stands in place of the fraction, as in "20.-". That mark and dash are not in `mantissa`. */
  readonly hasDashForFraction: boolean;
}

/**
 * Captures the text before the number, the number from its first digit to its last, a mark after the last digit, and
 * the rest. A mark just before the first digit belongs to the number. The pattern cannot fail once it has met a digit,
 * so it takes linear time.
 */
const AROUND_DIGITS = /^(\D*?)([.,]?\d(?:.*\d)?)([.,]?)(\D*)$/s;

/** Captures the sign and the digits of an exponent. It needs a digit, so the E of "5EUR" does not start one. */
const EXPONENT = /e([-+\u2212\u2013]?)(\d+)$/i;

function splitExponent(text: string): Pick<NumberParts, "mantissa" | "exponent"> {
  const match = EXPONENT.exec(text);
  if (match === null) return { mantissa: text, exponent: undefined };
  const [, sign, digits] = match;
  const size = Number(digits);
  return { mantissa: text.slice(0, match.index), exponent: isMinus(sign) ? -size : size };
}

/** Returns the parts of a written number, or `undefined` if it has no digit, or if the text around them is not allowed. */
export function splitNumber(text: string): NumberParts | undefined {
  const match = AROUND_DIGITS.exec(text);
  if (match === null) return undefined;
  const [, before, digits, closingMark, rest] = match;
  if (digits.startsWith(".") && mayEndInFullStop(before)) return undefined;

  const hasDashForFraction = closingMark !== "" && isMinus(rest.charAt(0));
  const affixes = readAffixes(before, hasDashForFraction ? rest.slice(1) : rest);
  if (affixes === undefined) return undefined;
  // In "20. -" and "20.--", the last dash might be a minus, or might stand for the fraction.
  if (closingMark !== "" && affixes.hasSignAfter) return undefined;

  const { isNegative, isPercent } = affixes;
  const { mantissa, exponent } = splitExponent(hasDashForFraction ? digits : digits + closingMark);
  // Only prices are written with a dash for the fraction.
  if (hasDashForFraction && (isPercent || exponent !== undefined)) return undefined;
  return { isNegative, isPercent, mantissa, exponent, hasDashForFraction };
}
