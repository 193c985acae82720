// The public types of queries. Their methods are declared in the other files of this folder, by family.
import type { CombiningMethods } from "./combining.js";
import type { FilteringMethods } from "./filtering.js";
import type { FindingMethods } from "./finding.js";
import type { QueryKind } from "./kind.js";
import type { PivotingMethods } from "./pivoting.js";
import type { ResultMethods } from "./results.js";
import type { ShapingMethods } from "./shaping.js";
import type { SyncMethods } from "./sync.js";
import type { UnnestingMethods } from "./unnesting.js";
import type { WaitingMethods } from "./waiting.js";

/** The methods that both kinds of query have, with the same arguments. */
interface SharedMethods<M extends QueryKind>
  extends
    FilteringMethods<M>,
    ShapingMethods<M>,
    UnnestingMethods<M>,
    PivotingMethods<M>,
    CombiningMethods<M>,
    FindingMethods<M>,
    ResultMethods<M> {}

/** The methods that only a sorted query has. */
interface TieBreakMethods<M extends QueryKind> {
  /**
   * Sorts the items that the earlier keys left tied, by further keys. It takes the arguments of `orderBy`.
   *
   * @example
   * query(["fig", "pear", "elm"]).orderByDescending("length").thenBy().toArray(); // => ["pear", "elm", "fig"]
   */
  thenBy: ShapingMethods<M>["orderBy"];

  /**
   * Works as `thenBy`, but sorts the tied items in the opposite direction.
   *
   * @example
   * query(["elm", "pear", "fig"]).orderBy("length").thenByDescending().toArray(); // => ["fig", "elm", "pear"]
   */
  thenByDescending: ShapingMethods<M>["orderBy"];
}

/**
 * A lazy sequence. A method that returns another query reads no items. Every other method runs the query.
 *
 * The methods infer the type of the items from `this`, so a `Query<Dog>` is assignable to a `Query<Animal>`.
 */
export interface Query<T> extends Iterable<T>, SharedMethods<"sync">, SyncMethods {}

/** The query that `orderBy` returns. `thenBy` adds further keys to its sort. */
export interface OrderedQuery<T> extends Query<T>, TieBreakMethods<"sync"> {}

/**
 * A lazy sequence whose items arrive over time. It has the same methods as a `Query`, but those that run the
 * query return a promise.
 */
export interface AsyncQuery<T> extends AsyncIterable<T>, SharedMethods<"async">, WaitingMethods {}

/** The async query that `orderBy` returns. `thenBy` adds further keys to its sort. */
export interface OrderedAsyncQuery<T> extends AsyncQuery<T>, TieBreakMethods<"async"> {}
