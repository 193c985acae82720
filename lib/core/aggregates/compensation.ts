// Neumaier summation. Adding two numbers rounds the result. A compensated sum keeps two numbers: the rounded
// sum, and the total of what rounding took from it. The second is added to the first at the end.

/** What rounding takes from `a + b`. The exact sum is `a + b` plus this. */
export function roundingErrorOf(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(a) >= Math.abs(b) ? a - sum + b : b - sum + a;
}

/** The result of a compensated sum. Once the sum is infinite, the rounding error means nothing. */
export function compensated(rounded: number, error: number): number {
  return Number.isFinite(rounded) ? rounded + error : rounded;
}
