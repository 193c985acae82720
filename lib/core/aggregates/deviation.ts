import type { Aggregate } from "./aggregate.js";
import { toNumberReader } from "./summand.js";

/** The sample standard deviation, by Welford's method. Measuring from the first value keeps large ones precise. */
export function deviation(method: string): Aggregate {
  const numberOf = toNumberReader(method);
  let origin: number | undefined;
  let [count, mean, squares] = [0, 0, 0];
  return {
    add(value, at) {
      const number = numberOf(value, at);
      if (number !== number) return;
      const step = number - (origin ??= number) - mean;
      mean += step / ++count;
      squares += step * (number - origin - mean);
    },
    result: () => (count > 1 ? Math.sqrt(squares / (count - 1)) : undefined),
  };
}
