import type { Aggregate } from "./aggregate.js";
import { toNumberReader } from "./summand.js";

/** The number below which the share `at` of them lie, interpolated as SQL's `percentile_cont` does. */
export function quantile(method: string, share: number): Aggregate {
  const numberOf = toNumberReader(method);
  const numbers: number[] = [];
  return {
    add(value, at) {
      const number = numberOf(value, at);
      if (number === number) numbers.push(number);
    },
    result() {
      const sorted = new Float64Array(numbers).sort();
      const place = (sorted.length - 1) * share;
      const [low, high, part] = [sorted[Math.floor(place)], sorted[Math.ceil(place)], place % 1];
      if (low === high || numbers.length === 0) return low;
      return isFinite(high - low) ? low + (high - low) * part : low * (1 - part) + high * part;
    },
  };
}
