// Minimums and maximums.
import type { Ordering } from "../arguments/comparison.js";
import { ASCENDING, compareKeys, type KeyOrder, type SortKey } from "../values/order.js";
import type { Mergeable } from "./aggregate.js";
import { ComparedValues, type ShowOption } from "./compared-values.js";

/** The end of the order at which a minimum lies. */
export const LOWEST = -1;

/** The end of the order at which a maximum lies. */
export const HIGHEST = 1;

/** `LOWEST` or `HIGHEST`. Multiplying a comparator's outcome by it gives a positive number for the better value. */
export type End = typeof LOWEST | typeof HIGHEST;

/** In an array, a missing member loses to any other. For a minimum, the ascending order has that effect already. */
const MISSING_LOWEST: KeyOrder = { direction: 1, missing: -1, collate: undefined };

const showInMinBy: ShowOption = (option) => `minBy(accessor, "${option}")`;
const showInMaxBy: ShowOption = (option) => `maxBy(accessor, "${option}")`;

/** A minimum or a maximum. Its result is the first of the best values, as it was given. */
export class Extreme implements Mergeable {
  readonly #values: ComparedValues;
  readonly #end: End;
  readonly #order: KeyOrder;
  #bestValue: unknown;
  #bestKey: SortKey;

  /** Errors show how to give a comparison to `minBy` or `maxBy`, unless `showOption` shows another way. */
  constructor(method: string, end: End, ordering?: Ordering, showOption?: ShowOption) {
    const showInMethod = end === LOWEST ? showInMinBy : showInMaxBy;
    this.#values = new ComparedValues(method, ordering, showOption ?? showInMethod);
    this.#end = end;
    this.#order = ordering ?? (end === LOWEST ? ASCENDING : MISSING_LOWEST);
  }

  /** Returns whether the value is the new best, so that the caller can keep the item that has it. */
  add(value: unknown, at: number): boolean {
    const cannotWin = typeof value === "number" && value * this.#end <= this.numberToBeat() * this.#end;
    return !cannotWin && this.#keepIfBetter(this.#values.keyOf(value, at), value);
  }

  /**
   * The number that a later number must beat. It is `NaN`, which fails every comparison,
   * unless the values so far are numbers that `<` compares rightly.
   */
  numberToBeat(): number {
    return typeof this.#bestKey === "number" && this.#values.holdsNumbers() ? this.#bestKey : NaN;
  }

  merge(later: Extreme): void {
    this.#keepIfBetter(later.#bestKey, later.#bestValue);
  }

  result(): unknown {
    return this.#bestValue;
  }

  #keepIfBetter(key: SortKey, value: unknown): boolean {
    if (key === undefined) return false;
    const isBetter =
      this.#bestKey === undefined || compareKeys(key, this.#bestKey, this.#order) * this.#end > 0;
    if (!isBetter) return false;
    this.#bestKey = key;
    this.#bestValue = value;
    return true;
  }
}
