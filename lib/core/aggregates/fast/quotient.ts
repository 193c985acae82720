// The tuned way to divide a compensated sum by a count. The plain way is `nearestQuotient`, whose bigints
// would take most of the time of a moving average. This uses only numbers, and gives up where they fall short.
import { roundingErrorOf } from "../compensation.js";

/** With a smaller sum, the steps below could lose bits to underflow. */
const SMALLEST = 1e-250;

/** Multiplying by this is the first step of cutting a number into two halves of 26 bits. */
const SPLITTER = 2 ** 27 + 1;

function upperHalfOf(number: number): number {
  const scaled = SPLITTER * number;
  return scaled - (scaled - number);
}

/** What rounding takes from `a * b`, by Dekker's method. The products of the halves are all exact. */
function productErrorOf(a: number, b: number): number {
  const aUpper = upperHalfOf(a);
  const aLower = a - aUpper;
  const bUpper = upperHalfOf(b);
  const bLower = b - bUpper;
  return aUpper * bUpper - a * b + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** The number that is nearest to `(rounded + error) / count`, or `undefined` if it takes bigints to find it. */
export function quickQuotient(rounded: number, error: number, count: number): number | undefined {
  const sum = rounded + error;
  const beyondSum = roundingErrorOf(rounded, error);
  const estimate = sum / count;
  // If one number holds the whole sum, the division has rounded only once.
  if (beyondSum === 0) return estimate;
  if (Math.abs(sum) < SMALLEST) return undefined;

  // As in long division: find the exact remainder that the estimate leaves, and divide that too.
  const remainder = sum - estimate * count - productErrorOf(estimate, count);
  // The whole remainder must fit in one number. After an overflow it is `NaN`, which fails this test too.
  if (roundingErrorOf(remainder, beyondSum) !== 0) return undefined;
  return estimate + (remainder + beyondSum) / count;
}
