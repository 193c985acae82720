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

/**
 * The default order for a maximum. When the values are arrays, a missing member must lose to any other member, so it
 * counts as the lowest. A minimum can use `ASCENDING`, in which a missing member counts as the highest.
 */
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

  /**
   * @param ordering - The user's comparison, if there is one.
   * @param showOption - Writes the example in an error's hint. By default, that is a call of `minBy` or `maxBy`.
   */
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
   * Returns the best value so far, if it is a number that `<` can compare with a later number.
   * Otherwise it returns `NaN`. Every comparison with `NaN` is false, so no later number is ruled out by it.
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
