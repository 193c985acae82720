import type { PredicateParam, SyncResult } from "../../core/types/predicates.js";
import type { Answer, Kind, Other, Self } from "./kind.js";

/** Methods that look for an item. */
export interface FindingMethods<M extends Kind> {
  /**
   * The first item that satisfies a predicate; with none, the first item. Throws `NotFoundError` if there is none.
   *
   * @example
   * query([0, 1]).first(); // => 0
   */
  first<T, S extends T>(this: Self<M, T>, guard: (item: T) => item is S): Answer<M, S>;
  first<T, P = unknown>(this: Self<M, T>, predicate?: PredicateParam<T, P>): Answer<M, T>;

  /**
   * As `first`, with a default in place of the error. The default is the last argument; a lone
   * function or RegExp is the predicate.
   *
   * @example
   * query([1, 2]).firstOrDefault((n) => n > 5, 0); // => 0
   */
  firstOrDefault<T, S extends T, D = undefined>(
    this: Self<M, T>,
    guard: (item: T) => item is S,
    fallback?: D,
  ): Answer<M, S | D>;
  firstOrDefault<T, P = unknown>(
    this: Self<M, T>,
    predicate?: RegExp | ((item: T) => SyncResult<P>),
  ): Answer<M, T | undefined>;
  firstOrDefault<T, D>(
    this: Self<M, T>,
    fallback: D extends (...args: never) => unknown ? never : D,
  ): Answer<M, T | D>;
  firstOrDefault<T, D, P = unknown>(
    this: Self<M, T>,
    predicate: PredicateParam<T, P>,
    fallback: D,
  ): Answer<M, T | D>;

  /**
   * The last item that satisfies a predicate; with none, the last item. Throws `NotFoundError` if there is none.
   *
   * @example
   * query([1, 2, 3]).last((n) => n < 3); // => 2
   */
  last: FindingMethods<M>["first"];

  /**
   * As `last`, with a default in place of the error.
   *
   * @example
   * query([]).lastOrDefault("none"); // => "none"
   */
  lastOrDefault: FindingMethods<M>["firstOrDefault"];

  /**
   * The only item that satisfies a predicate; with none, the only item. Throws `NotFoundError` or `MultipleFoundError`.
   *
   * @example
   * query(["ant", "bee"]).single(/^b/); // => "bee"
   */
  single: FindingMethods<M>["first"];

  /**
   * As `single`, with a default in place of either error.
   *
   * @example
   * query([1, 2]).singleOrDefault(0); // => 0
   */
  singleOrDefault: FindingMethods<M>["firstOrDefault"];

  /**
   * The item at an index; a negative one counts from the end. Throws `NotFoundError` if there is none.
   *
   * @example
   * query(["a", "b", "c"]).elementAt(-1); // => "c"
   */
  elementAt<T>(this: Self<M, T>, index: number): Answer<M, T>;

  /**
   * As `elementAt`, with a default in place of the error.
   *
   * @example
   * query(["a"]).elementAtOrDefault(5, "none"); // => "none"
   */
  elementAtOrDefault<T, D = undefined>(this: Self<M, T>, index: number, fallback?: D): Answer<M, T | D>;

  /**
   * Whether an item satisfies a predicate; with none, whether there is an item.
   *
   * @example
   * query([0]).any(); // => true
   */
  any<T, P = unknown>(this: Self<M, T>, predicate?: PredicateParam<T, P>): Answer<M, boolean>;

  /**
   * Whether every item satisfies a predicate; with none, whether every item is truthy.
   *
   * @example
   * query([2, 4]).all((n) => n % 2 === 0); // => true
   */
  all<T, P = unknown>(this: Self<M, T>, predicate?: PredicateParam<T, P>): Answer<M, boolean>;

  /**
   * Whether an item equals this one, as `distinct` sees it or as a function decides.
   *
   * @example
   * query([{ id: 1 }]).contains({ id: 1 }); // => true
   */
  contains<T>(this: Self<M, T>, item: NoInfer<T>, equals?: (a: T, b: T) => unknown): Answer<M, boolean>;

  /**
   * Whether the other source has equal items in the same order.
   *
   * @example
   * query([1, 2]).sequenceEqual(query.range(1, 2)); // => true
   */
  sequenceEqual<T, U>(
    this: Self<M, T>,
    other: Other<M, U>,
    equals?: (item: T, other: U) => unknown,
  ): Answer<M, boolean>;
}
