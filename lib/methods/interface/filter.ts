import type { Accessor, Checked, Named, Value } from "../../core/arguments/accessor-types.js";
import type { Predicate, PredicateOn, Tag, Tagged, Untagged } from "../../core/arguments/predicate-types.js";
import type { ArrayOf, Form } from "../../core/arguments/result-types.js";

/** Choosing items, and reading their values. */
export interface FilterMethods<F extends Form> {
  /**
   * Keeps the items that satisfy a predicate; with none, the truthy items.
   *
   * @example
   * ["ant", "bee", "asp"].where(/^a/); // => ["ant", "asp"]
   */
  where<T>(this: readonly T[]): ArrayOf<F, NonNullable<T>>;
  where<T, S extends T>(this: readonly T[], guard: (item: T) => item is S): ArrayOf<F, S>;
  where<T>(this: readonly T[], predicate: Predicate<T>): ArrayOf<F, T>;

  /**
   * Another name for `where`.
   *
   * @example
   * [0, 1, 2].grep(); // => [1, 2]
   */
  grep: FilterMethods<F>["where"];

  /**
   * Drops the items that satisfy a predicate; with none, the truthy items.
   *
   * @example
   * [1, 2, 3, 4].reject([2, 4]); // => [1, 3]
   */
  reject<T>(this: readonly T[]): ArrayOf<F, T>;
  reject<T, S extends T>(this: readonly T[], guard: (item: T) => item is S): ArrayOf<F, Exclude<T, S>>;
  reject<T>(this: readonly T[], predicate: Predicate<T>): ArrayOf<F, T>;

  /**
   * Keeps the items whose value satisfies a predicate; with none, those whose value is truthy.
   *
   * @example
   * [{ age: 9 }, { age: 40 }].filterBy("age", (age) => age >= 18); // => [{ age: 40 }]
   */
  filterBy<T, const A extends Named, const V extends Tag<T, A>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    tag: V | readonly V[],
  ): ArrayOf<F, Tagged<T, A, V>>;
  filterBy<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    predicate?: PredicateOn<T, A>,
  ): ArrayOf<F, T>;

  /**
   * Another name for `filterBy`.
   *
   * @example
   * [{ name: "Ada" }, { name: "Bo" }].grepBy("name", /^A/); // => [{ name: "Ada" }]
   */
  grepBy: FilterMethods<F>["filterBy"];

  /**
   * Drops the items whose value satisfies a predicate; with none, those whose value is truthy.
   *
   * @example
   * [{ done: true }, { done: false }].rejectBy("done"); // => [{ done: false }]
   */
  rejectBy<T, const A extends Named, const V extends Tag<T, A>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    tag: V,
  ): ArrayOf<F, Untagged<T, A, V>>;
  rejectBy<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    predicate?: PredicateOn<T, A>,
  ): ArrayOf<F, T>;

  /**
   * The first item whose value satisfies a predicate, or `undefined`.
   *
   * @example
   * [{ id: 1 }, { id: 2 }].findBy("id", 2); // => { id: 2 }
   */
  findBy<T, const A extends Named, const V extends Tag<T, A>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    tag: V | readonly V[],
  ): Tagged<T, A, V> | undefined;
  findBy<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
    predicate?: PredicateOn<T, A>,
  ): T | undefined;

  /**
   * Drops `null`, `undefined`, `NaN` and invalid Dates. `0`, `""` and `false` stay.
   *
   * @example
   * [0, null, "", NaN, 2].compact(); // => [0, "", 2]
   */
  compact<T>(this: readonly T[]): ArrayOf<F, NonNullable<T>>;

  /**
   * Each item's value: a property, a path, a method's result or a function's.
   *
   * @example
   * [{ author: { name: "Le Guin" } }, { author: null }].mapBy("author.name"); // => ["Le Guin", undefined]
   */
  mapBy<T, const A extends Named>(this: readonly T[], accessor: Checked<T, A>): ArrayOf<F, Value<T, A>>;
  mapBy<T, V>(this: readonly T[], accessor: (item: T) => V): ArrayOf<F, V>;

  /**
   * Keeps the first of each distinct value. Dates go by their time, other objects by identity.
   *
   * @example
   * [4, NaN, 4, NaN].uniq(); // => [4, NaN]
   */
  uniq<T>(this: readonly T[]): ArrayOf<F, T>;

  /**
   * Keeps the first item of each distinct key. Arrays and plain objects with the same members are one key.
   *
   * @example
   * [{ id: 1 }, { id: 1 }, { id: 2 }].uniqBy("id"); // => [{ id: 1 }, { id: 2 }]
   */
  uniqBy<T, const A extends Accessor<T>>(this: readonly T[], accessor: Checked<T, A>): ArrayOf<F, T>;

  /**
   * Drops each item that repeats the one just before it.
   *
   * @example
   * [1, 1, 2, 2, 1].squished(); // => [1, 2, 1]
   */
  squished<T>(this: readonly T[]): ArrayOf<F, T>;

  /**
   * Each value that occurs more than once, in the order of its second occurrence.
   *
   * @example
   * ["a", "b", "a", "c", "a"].repeated(); // => ["a"]
   */
  repeated<T>(this: readonly T[]): ArrayOf<F, T>;
}
