import type { Ordering } from "../arguments/comparison.js";
import { ASCENDING, compareKeys, type KeyOrder, type SortKey } from "../values/order.js";
import type { Mergeable } from "./aggregate.js";
import { NUMBERS, Scale } from "./scale.js";

export const LOWEST = -1;
export const HIGHEST = 1;
export type End = typeof LOWEST | typeof HIGHEST;

/** A minimum or maximum: the first of the best values, as it was given. */
export class Extreme extends Scale implements Mergeable {
  #value: unknown;
  #best: SortKey;
  readonly #end: End;
  readonly #order: KeyOrder;

  constructor(method: string, end: End, ordering?: Ordering) {
    super(method, ordering);
    this.#end = end;
    this.#order = ordering ?? ASCENDING;
  }

  /** Tells whether the value is the new best, so that the caller can keep its item. */
  add(value: unknown, at: number): boolean {
    if (typeof value === "number" && value * this.#end <= this.bar() * this.#end) return false;
    return this.#offer(this.keyOf(value, at), value);
  }

  /** The number that a later number must beat; `NaN` if it is not as simple as that. */
  bar(): number {
    return typeof this.#best === "number" && this.kind === NUMBERS ? this.#best : NaN;
  }

  #offer(key: SortKey, value: unknown): boolean {
    if (key === undefined) return false;
    if (this.#best !== undefined && compareKeys(key, this.#best, this.#order) * this.#end <= 0) return false;
    this.#best = key;
    this.#value = value;
    return true;
  }

  merge(later: Extreme): void {
    this.#offer(later.#best, later.#value);
  }

  result(): unknown {
    return this.#value;
  }
}
