// The meaning of values that can be equal to each other but have no order.

/**
 * What a value stands for when it can only be tested for equality, as a `Temporal.PlainMonthDay` can.
 * Two such values are equal if both fields are.
 */
export class Unordered {
  /**
   * @param type - The value's class, as one word.
   * @param content - What tells the value from the others of its class.
   */
  constructor(
    readonly type: string,
    readonly content: string | Uint8Array,
  ) {}
}
