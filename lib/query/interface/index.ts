import type { Items } from "../../core/arguments/items.js";
import type { CombiningMethods } from "./combining.js";
import type { FindingMethods } from "./finding.js";
import type { ResultMethods } from "./results.js";
import type { ShapingMethods } from "./shaping.js";

/** An iterable, or a function that gives one for each pass. */
export type Source<T> = Items<T> | (() => Items<T>);

/**
 * A lazy sequence. Methods that return a query read nothing; the others run it.
 * As with arrays, most take the item type from `this`, so a `Query<Dog>` is a `Query<Animal>`.
 */
export interface Query<T>
  extends Iterable<T>, ShapingMethods, CombiningMethods, FindingMethods, ResultMethods {}

/** A query straight after `orderBy`, to which further keys can be added. */
export interface OrderedQuery<T> extends Query<T> {
  /**
   * Breaks the ties that the earlier keys left.
   *
   * @example
   * query(["fig", "pear", "elm"]).orderByDescending("length").thenBy().toArray(); // => ["pear", "elm", "fig"]
   */
  thenBy: Query<unknown>["orderBy"];

  /**
   * Breaks the ties that the earlier keys left, in descending order.
   *
   * @example
   * query(["elm", "pear", "fig"]).orderBy("length").thenByDescending().toArray(); // => ["fig", "elm", "pear"]
   */
  thenByDescending: Query<unknown>["orderBy"];
}
