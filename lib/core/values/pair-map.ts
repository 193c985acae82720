// A map whose keys are pairs of integers. This is the plain definition of what fast/pair-table.ts does.
import { NOT_FOUND } from "./value-index.js";

/** Maps an ordered pair of integers to an id. An entry is never changed or removed. */
export class PairMap {
  /** The number of pairs. */
  size = 0;
  readonly #byFirst = new Map<number, Map<number, number>>();

  /** Returns the value of the pair, or `NOT_FOUND`. */
  get(first: number, second: number): number {
    return this.#byFirst.get(first)?.get(second) ?? NOT_FOUND;
  }

  /** Returns the value of the pair. If the pair is new, it first stores `value`, which must not be negative. */
  getOrInsert(first: number, second: number, value: number): number {
    const known = this.get(first, second);
    if (known !== NOT_FOUND) return known;
    const bySecond = this.#byFirst.get(first) ?? new Map<number, number>();
    bySecond.set(second, value);
    this.#byFirst.set(first, bySecond);
    this.size++;
    return value;
  }
}
