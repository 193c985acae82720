// The type of the query method that makes a pivot table.
import type { AnyAccessor, CheckedAccessorFor, Keyable, Value } from "../../core/types/accessors.js";
import type {
  CheckedCellSummary,
  CheckedPivotOptions,
  PivotOptions,
} from "../../summaries/pivot-check-types.js";
import type { PivotRow } from "../../summaries/pivot-types.js";
import type {
  CheckedKeys,
  GroupKeys,
  InferOrderedIn,
  KeyNames,
  SummaryParam,
} from "../../summaries/types.js";
import type { QueryKind, QueryOf, Receiver } from "./kind.js";

/** The method that returns a query of the rows of a pivot table. */
export interface PivotingMethods<M extends QueryKind> {
  /**
   * Returns a query with a row for each group, and a column for each value that `column` reads. It takes the
   * arguments of an array's `pivotBy`. The query holds the state of each cell in memory, not the items.
   *
   * @throws A `TypeError` if a column has the name of a key, and a `RangeError` for more than 5,000,000 cells.
   * @example
   * query([{ day: 1, status: "paid" }, { day: 2, status: "open" }]).pivotBy("day", "status", "count").toArray(); // => [{ day: 1, paid: 1, open: 0 }, { day: 2, paid: 0, open: 1 }]
   */
  pivotBy<
    T,
    const K extends GroupKeys<T>,
    const A extends AnyAccessor<T>,
    const S extends SummaryParam<T, O>,
    const P extends PivotOptions | undefined = undefined,
    const O = (item: T) => unknown,
  >(
    this: Receiver<M, T>,
    keys: CheckedKeys<T, K>,
    column: CheckedAccessorFor<T, A, Keyable>,
    summary: CheckedCellSummary<T, S> & InferOrderedIn<O>,
    options?: CheckedPivotOptions<P, Value<T, A>, KeyNames<K>>,
  ): QueryOf<M, PivotRow<T, K, A, S, P>>;
}
