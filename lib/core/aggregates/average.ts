// The division at the end of an average. The sum is divided as it is kept, with all its digits. Rounding the sum first
// would round twice, so that the average of "0.10", "0.10" and "0.10" would be 0.09999999999999999.
import { quickQuotient } from "./fast/quotient.js";
import { addFractions, type Fraction, fractionOfNumber, nearestQuotient } from "./fraction.js";

/** If every number is below this size, their sum cannot overflow in any list that a program could read. */
export const HUGE = 2 ** 960;

/** The exact value of a compensated sum, whose two parts compensation.ts explains. */
export function fractionOfSum(rounded: number, error: number): Fraction {
  return addFractions(fractionOfNumber(rounded), fractionOfNumber(error));
}

/** The average of `count` numbers whose compensated sum is finite. */
export function averageOfNumbers(rounded: number, error: number, count: number): number {
  return quickQuotient(rounded, error, count) ?? nearestQuotient(fractionOfSum(rounded, error), count);
}
