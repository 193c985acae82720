// The types of the query methods that look for an item.
import type { PredicateParam, SyncResult } from "../../core/types/predicates.js";
import type { Outcome, QueryKind, Receiver, SourceOf } from "./kind.js";

/** The methods that run a query only as far as they must to find their answer. */
export interface FindingMethods<M extends QueryKind> {
  /**
   * Returns the first item that satisfies a predicate. Without a predicate, it returns the first item.
   *
   * @throws `NotFoundError` if there is no such item.
   * @example
   * query([0, 1]).first(); // => 0
   */
  first<T, S extends T>(this: Receiver<M, T>, guard: (item: T) => item is S): Outcome<M, S>;
  first<T, P = unknown>(this: Receiver<M, T>, predicate?: PredicateParam<T, P>): Outcome<M, T>;

  /**
   * Works as `first`, but returns a default value if there is no such item. The default is the last argument.
   * If the only argument is a function or a RegExp, it is the predicate.
   *
   * @example
   * query([1, 2]).firstOrDefault((n) => n > 5, 0); // => 0
   */
  firstOrDefault<T, S extends T, D = undefined>(
    this: Receiver<M, T>,
    guard: (item: T) => item is S,
    fallback?: D,
  ): Outcome<M, S | D>;
  firstOrDefault<T, P = unknown>(
    this: Receiver<M, T>,
    predicate?: RegExp | ((item: T) => SyncResult<P>),
  ): Outcome<M, T | undefined>;
  firstOrDefault<T, D>(
    this: Receiver<M, T>,
    fallback: D extends (...args: never) => unknown ? never : D,
  ): Outcome<M, T | D>;
  firstOrDefault<T, D, P = unknown>(
    this: Receiver<M, T>,
    predicate: PredicateParam<T, P>,
    fallback: D,
  ): Outcome<M, T | D>;

  /**
   * Returns the last item that satisfies a predicate. Without a predicate, it returns the last item.
   *
   * @throws `NotFoundError` if there is no such item.
   * @example
   * query([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last: FindingMethods<M>["first"];

  /**
   * Works as `last`, but returns a default value if there is no such item.
   *
   * @example
   * query([]).lastOrDefault("none"); // => "none"
   */
  lastOrDefault: FindingMethods<M>["firstOrDefault"];

  /**
   * Returns the only item that satisfies a predicate. Without a predicate, it returns the only item.
   *
   * @throws `NotFoundError` if there is no such item, and `MultipleFoundError` if there are several.
   * @example
   * query(["ant", "bee"]).single(/^b/); // => "bee"
   */
  single: FindingMethods<M>["first"];

  /**
   * Works as `single`, but returns a default value if there is no such item, or if there are several.
   *
   * @example
   * query([1, 2]).singleOrDefault(0); // => 0
   */
  singleOrDefault: FindingMethods<M>["firstOrDefault"];

  /**
   * Returns the item at an index. A negative index counts from the end.
   *
   * @throws `NotFoundError` if there is no item at that index.
   * @example
   * query(["a", "b", "c"]).elementAt(-1); // => "c"
   */
  elementAt<T>(this: Receiver<M, T>, index: number): Outcome<M, T>;

  /**
   * Works as `elementAt`, but returns a default value if there is no item at that index.
   *
   * @example
   * query(["a"]).elementAtOrDefault(5, "none"); // => "none"
   */
  elementAtOrDefault<T, D = undefined>(this: Receiver<M, T>, index: number, fallback?: D): Outcome<M, T | D>;

  /**
   * Returns whether any item satisfies a predicate. Without a predicate, it returns whether there is an item.
   *
   * @example
   * query([0]).any(); // => true
   */
  any<T, P = unknown>(this: Receiver<M, T>, predicate?: PredicateParam<T, P>): Outcome<M, boolean>;

  /**
   * Returns whether every item satisfies a predicate. Without a predicate, every item must be truthy.
   *
   * @example
   * query([2, 4]).all((n) => n % 2 === 0); // => true
   */
  all<T, P = unknown>(this: Receiver<M, T>, predicate?: PredicateParam<T, P>): Outcome<M, boolean>;

  /**
   * Returns whether any item equals the given one. Items are compared as in `distinct`, or by `equals`.
   *
   * @example
   * query([{ id: 1 }]).contains({ id: 1 }); // => true
   */
  contains<T>(this: Receiver<M, T>, item: NoInfer<T>, equals?: (a: T, b: T) => unknown): Outcome<M, boolean>;

  /**
   * Returns whether the other source has equal items in the same order.
   *
   * @example
   * query([1, 2]).sequenceEqual(query.range(1, 2)); // => true
   */
  sequenceEqual<T, U>(
    this: Receiver<M, T>,
    other: SourceOf<M, U>,
    equals?: (item: T, other: U) => unknown,
  ): Outcome<M, boolean>;
}
