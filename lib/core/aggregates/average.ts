// The division at the end of an average. Dividing a sum that has been rounded would round twice, and make the average of three times "0.10"
// 0.09999999999999999. So the sum is divided as it is kept, with all its digits.
import { quickQuotient } from "./fast/quotient.js";
import { addFractions, type Fraction, fractionOfNumber, nearestQuotient } from "./fraction.js";

/** No sum of numbers below this size can overflow, however many there are. */
export const HUGE = 2 ** 960;

/** The exact value of a compensated sum. */
export function fractionOfSum(rounded: number, error: number): Fraction {
  return addFractions(fractionOfNumber(rounded), fractionOfNumber(error));
}

/** The average of `count` numbers whose compensated sum is finite. */
export function averageOfNumbers(rounded: number, error: number, count: number): number {
  return quickQuotient(rounded, error, count) ?? nearestQuotient(fractionOfSum(rounded, error), count);
}
