/** A small state that takes one value at a time. Arrays, queries, summaries and windows all use the same ones. */
export interface Aggregate {
  /** `at` is the index of the value's row, for errors. */
  add(value: unknown, at: number): unknown;
  result(): unknown;
}

/** An aggregate that can serve a window: one that can take over what another has been given. */
export interface Mergeable extends Aggregate {
  /** Does what adding the other's values, after its own, would do. */
  merge(later: this): void;
}
