// What `unpivot` and `unnest` have in common: each turns one row into several copies of it. Their rules are in
// unpivot.ts and unnest.ts. An array makes all the copies at once, and a query makes one at a time.
import type { AnyRecord } from "../basics/kinds.js";

/** How one row turns into copies. The row's fields have been read already, so the source may reuse the row. */
export interface Expansion {
  /** The row gives one copy for each of these. They may be lazy, endless, or readable only once. */
  readonly members: Iterable<unknown>;
  /** Whether a row with no members gives one copy anyway, whose member is `undefined`. */
  readonly keepsEmpty: boolean;
  /** Returns a new copy of the row, for one member. */
  readonly copyWith: (member: unknown) => AnyRecord;
}

/** A call of `unpivot` or `unnest` whose arguments have been checked. It holds no state, so passes can share it. */
export interface Expander {
  /** The name of the public method, for error messages. */
  readonly method: string;
  /** Checks and reads one item. `at` is its index. */
  readonly expansionOf: (item: unknown, at: number) => Expansion;
}
