import type { CombiningMethods } from "./combining.js";
import type { FindingMethods } from "./finding.js";
import type { Kind } from "./kind.js";
import type { ResultMethods } from "./results.js";
import type { ShapingMethods } from "./shaping.js";
import type { SyncMethods } from "./sync.js";
import type { WaitingMethods } from "./waiting.js";

interface SharedMethods<M extends Kind>
  extends ShapingMethods<M>, CombiningMethods<M>, FindingMethods<M>, ResultMethods<M> {}

interface TieBreakMethods<M extends Kind> {
  /**
   * Breaks the ties that the earlier keys left.
   *
   * @example
   * query(["fig", "pear", "elm"]).orderByDescending("length").thenBy().toArray(); // => ["pear", "elm", "fig"]
   */
  thenBy: ShapingMethods<M>["orderBy"];

  /**
   * Breaks the ties that the earlier keys left, in descending order.
   *
   * @example
   * query(["elm", "pear", "fig"]).orderBy("length").thenByDescending().toArray(); // => ["fig", "elm", "pear"]
   */
  thenByDescending: ShapingMethods<M>["orderBy"];
}

/**
 * A lazy sequence. Methods that return a query read nothing; the others run it.
 * As with arrays, most take the item type from `this`, so a `Query<Dog>` is a `Query<Animal>`.
 */
export interface Query<T> extends Iterable<T>, SharedMethods<"sync">, SyncMethods {}

/** A query straight after `orderBy`, to which further keys can be added. */
export interface OrderedQuery<T> extends Query<T>, TieBreakMethods<"sync"> {}

/** A lazy sequence whose items arrive over time. It has the methods of a `Query`; those that run it give a promise. */
export interface AsyncQuery<T> extends AsyncIterable<T>, SharedMethods<"async">, WaitingMethods {}

/** An async query straight after `orderBy`, to which further keys can be added. */
export interface OrderedAsyncQuery<T> extends AsyncQuery<T>, TieBreakMethods<"async"> {}
