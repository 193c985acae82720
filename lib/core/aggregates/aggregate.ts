// What every aggregate has in common. Arrays, queries, summaries and windows all use the same aggregates.

/** A small state that takes one value at a time, and can say its result at any point. A sum is one example. */
export interface Aggregate {
  /** Takes the next value. `at` is the index of the value's row, which error messages show. */
  add(value: unknown, at: number): unknown;
  /** The result for the values that have been added so far. */
  result(): unknown;
}

/** An aggregate that can be combined with another of its class. A sliding window needs this. */
export interface Mergeable extends Aggregate {
  /** Has the same effect as adding all the values that `later` was given. It does not change `later`. */
  merge(later: this): void;
}
