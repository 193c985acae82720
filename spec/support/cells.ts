// Random cells for sums and extremes: mostly numbers, which take the tuned paths, with values that end those paths.
import fc from "fast-check";
import { HUGE } from "../../lib/core/aggregates/average.js";

export const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: -9999, max: 9999 }).map((cents) => cents / 100),
  fc.double(),
  fc.constantFrom(
    0,
    -0,
    1e18,
    2 ** 31 - 1,
    2 ** 31,
    -(2 ** 31) - 1,
    HUGE,
    HUGE * (1 - 2 ** -53),
    Number.MAX_VALUE,
  ),
);

/** A cell that a sum or a maximum takes beside numbers. */
export const validCell = fc.oneof(
  { arbitrary: number, weight: 12 },
  fc.constantFrom(null, undefined, NaN, "", "0.10", "-7"),
);

export const anyCell = fc.oneof({ arbitrary: validCell, weight: 14 }, fc.constantFrom(true, 2n, "n/a"));
