// The types of the query methods that keep some of the items and drop the others.
// See "Overloads that take `never`" in core/types/README.md.
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  CheckedAccessors,
  NameOrCall,
  Testable,
} from "../../core/types/accessors.js";
import type {
  PredicateParam,
  PredicateOn,
  Discriminant,
  WithDiscriminant,
  WithoutDiscriminant,
} from "../../core/types/predicates.js";
import type { Compacted } from "../../core/types/results.js";
import type { QueryKind, QueryOf, Receiver } from "./kind.js";

/** The methods that return a query of some of the items, unchanged and in the same order. */
export interface FilteringMethods<M extends QueryKind> {
  /**
   * Keeps the items whose value satisfies a predicate. Without a predicate, it keeps those whose value is truthy.
   *
   * @example
   * query([{ age: 9 }, { age: 40 }]).filterBy("age", (age) => age >= 18).toArray(); // => [{ age: 40 }]
   */
  filterBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
    tag: V | readonly V[],
  ): QueryOf<M, WithDiscriminant<T, A, V>>;
  filterBy<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): QueryOf<M, T>;
  filterBy(this: never, accessor: never, predicate: never): never;
  filterBy(this: never, accessor: never, predicate: never): never;
  filterBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): QueryOf<M, T>;

  /**
   * Drops the items whose value satisfies a predicate. Without a predicate, it drops those whose value is truthy.
   *
   * @example
   * query([{ done: true }, { done: false }]).rejectBy("done").toArray(); // => [{ done: false }]
   */
  rejectBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
    tag: V,
  ): QueryOf<M, WithoutDiscriminant<T, A, V>>;
  rejectBy<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): QueryOf<M, T>;
  rejectBy(this: never, accessor: never, predicate: never): never;
  rejectBy(this: never, accessor: never, predicate: never): never;
  rejectBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): QueryOf<M, T>;

  /**
   * Drops each item from which any of the accessors reads `null` or `undefined`. For keys and paths, the type
   * of the remaining items is narrowed to match.
   *
   * @example
   * query([{ gross: null }, { gross: 5 }]).compactBy("gross").first().gross.toFixed(); // => "5"
   */
  compactBy<T, const A extends readonly AnyAccessor<T>[]>(
    this: Receiver<M, T>,
    ...accessors: CheckedAccessors<T, A>
  ): QueryOf<M, Compacted<T, A>>;

  /**
   * Keeps the first `count` items. The source is closed as soon as they have been read.
   *
   * @example
   * query.range(1).take(2).toArray(); // => [1, 2]
   */
  take<T>(this: Receiver<M, T>, count: number): QueryOf<M, T>;

  /**
   * Keeps the items that come before the first one that fails a predicate.
   *
   * @example
   * query([1, 2, 9, 1]).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile<T, P = unknown>(this: Receiver<M, T>, predicate?: PredicateParam<T, P>): QueryOf<M, T>;

  /**
   * Drops the first `count` items.
   *
   * @example
   * query([1, 2, 3]).skip(2).toArray(); // => [3]
   */
  skip<T>(this: Receiver<M, T>, count: number): QueryOf<M, T>;

  /**
   * Drops items until one fails a predicate, and keeps that item and all the later ones.
   *
   * @example
   * query([1, 2, 9, 1]).skipWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  skipWhile<T, P = unknown>(this: Receiver<M, T>, predicate?: PredicateParam<T, P>): QueryOf<M, T>;

  /**
   * Removes duplicates, and keeps the first of each. Arrays and plain objects are equal if they have the same
   * members. If `equals` is given, it decides instead.
   *
   * @example
   * query([[1, 2], [1, 2], [3]]).distinct().toArray(); // => [[1, 2], [3]]
   */
  distinct<T>(this: Receiver<M, T>, equals?: (a: T, b: T) => unknown): QueryOf<M, T>;

  /**
   * Removes duplicates by key, and keeps the first item of each key.
   *
   * @example
   * query(["oak", "elm", "pine"]).distinctBy("length").toArray(); // => ["oak", "pine"]
   */
  distinctBy<T, const A extends AnyAccessor<T>>(
    this: Receiver<M, T>,
    accessor: CheckedAccessor<T, A>,
  ): QueryOf<M, T>;
}
