// Exact fractions. An average is worked out as one, so that it is rounded only once, at the end.

/** `numerator / denominator`, where the denominator is positive. It need not be in lowest terms. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A JavaScript number is an integer of up to this many bits, times a power of two. */
const SIGNIFICANT_BITS = 53;

/** The smallest positive number is 2 to this power. */
const LOWEST_EXPONENT = -1074;

/** The exact value of a finite number. That of `0.1` is a little more than a tenth. */
export function fractionOfNumber(number: number): Fraction {
  let whole = number;
  let doublings = 0;
  while (Math.abs(whole % 1) > 0) {
    whole *= 2;
    doublings++;
  }
  return { numerator: BigInt(whole), denominator: 1n << BigInt(doublings) };
}

/** `a + b`. */
export function addFractions(a: Fraction, b: Fraction): Fraction {
  return {
    numerator: a.numerator * b.denominator + b.numerator * a.denominator,
    denominator: a.denominator * b.denominator,
  };
}

/** The number that is nearest to `fraction / count`. A tie goes to the even neighbour, as it does for `/`. */
export function nearestQuotient(fraction: Fraction, count: number): number {
  const isNegative = fraction.numerator < 0n;
  const size = {
    numerator: isNegative ? -fraction.numerator : fraction.numerator,
    denominator: fraction.denominator * BigInt(count),
  };

  // Find the exponent for which `quotient / 2 ** exponent` has 53 bits before the point.
  // The estimate from the bit lengths is either right or one too low.
  let exponent = bitLength(size.numerator) - bitLength(size.denominator) - SIGNIFICANT_BITS;
  const trial = inUnitsOf(size, exponent);
  if (bitLength(trial.numerator / trial.denominator) > SIGNIFICANT_BITS) exponent++;
  exponent = Math.max(exponent, LOWEST_EXPONENT);

  const nearest = Number(roundToInteger(inUnitsOf(size, exponent))) * 2 ** exponent;
  return isNegative ? -nearest : nearest;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

/** The fraction divided by `2 ** exponent`. */
function inUnitsOf({ numerator, denominator }: Fraction, exponent: number): Fraction {
  if (exponent < 0) return { numerator: numerator << BigInt(-exponent), denominator };
  return { numerator, denominator: denominator << BigInt(exponent) };
}

/** Rounds a fraction that is not negative. A tie goes to the even integer. */
function roundToInteger({ numerator, denominator }: Fraction): bigint {
  const below = numerator / denominator;
  const twiceTheRest = 2n * (numerator % denominator);
  const goesUp = twiceTheRest === denominator ? below % 2n === 1n : twiceTheRest > denominator;
  return goesUp ? below + 1n : below;
}
