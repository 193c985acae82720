// Written by `npm run api` from the functions in lib/array and lib/record. Edit those, not this file.
import type { Junction } from "../array/junction.js";
import type { Random } from "../array/random.js";
import type {
  AccessorParam,
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  CheckedAccessors,
  KeyParam,
  Keyable,
  NameOrCall,
  Summable,
  Testable,
  UsableItem,
  Value,
} from "../core/types/accessors.js";
import type {
  ComparisonParam,
  FirstKey,
  OrderList,
  OrderObject,
  OrderPairs,
  OrderVariables,
  SortKeys,
  TieBreak,
} from "../core/types/comparisons.js";
import type { ForUnion } from "../core/types/generics.js";
import type { Items } from "../core/types/items.js";
import type { JoinHint, JoinSide, OtherKey, Source } from "../core/types/joins.js";
import type {
  Discriminant,
  PredicateOn,
  PredicateParam,
  WithDiscriminant,
  WithoutDiscriminant,
} from "../core/types/predicates.js";
import type {
  ArrayOf,
  Compacted,
  Form,
  GroupArrays,
  GroupReducer,
  Groups,
  HashOf,
  ItemOf,
  PairOf,
  Plain,
  Sum,
} from "../core/types/results.js";
import type {
  Container,
  EachCallback,
  EachPredicate,
  Filtered,
  Listed,
  Mapped,
  Pairs,
  ValueCallback,
  ValueIn,
  WithValues,
} from "../record/types.js";
import type {
  Annotated,
  CheckedKeys,
  CheckedSummaries,
  GroupKeys,
  InferOrdered,
  KeyNames,
  SummariesParam,
  Summarized,
} from "../summaries/types.js";

/** The methods of records, Maps and arrays of pairs. Each gives back the kind of container it was called on. */
export interface RecordMethods<F extends Form = Plain> {
  /**
   * New keys and values. The callback returns a pair, an array of pairs, or `undefined` for none.
   *
   * @example
   * withTransform({ a: 1, b: 2 }).mapEach((key, value) => [key.toUpperCase(), value * 10]); // => { A: 10, B: 20 }
   */
  mapEach<C extends object, R extends Pairs<unknown, unknown>>(
    this: Container<C>,
    fn: EachCallback<C, R>,
  ): Mapped<C, R, F>;

  /**
   * The same keys with new values.
   *
   * @example
   * withTransform({ a: 1, b: 2 }).mapEachValue((_, value) => value * 10); // => { a: 10, b: 20 }
   */
  mapEachValue<C extends object, R extends ValueCallback<C, unknown>>(
    this: Container<C>,
    reader: R,
  ): WithValues<C, Value<ValueIn<C>, R>, F>;
  mapEachValue<C extends object, V>(this: Container<C>, fn: EachCallback<C, V>): WithValues<C, V, F>;

  /**
   * An array of what the callback returns, an item or an array of items. A record's keys are visited
   * in natural order; a `Map` or pairs in their own.
   *
   * @example
   * withTransform({ a10: 1, a2: 5 }).mapEachToArray((key, value) => `${key}=${value}`); // => ["a2=5", "a10=1"]
   */
  mapEachToArray<C extends object, R>(this: Container<C>, fn: EachCallback<C, R>): Listed<R, F>;

  /**
   * Keeps the entries that pass. A function is given the key and the value; any other predicate tests
   * the value; with none, truthy values pass.
   *
   * @example
   * withTransform({ a: 1, b: 20 }).filterEach((_, value) => value > 9); // => { b: 20 }
   */
  filterEach<C extends object>(this: Container<C>, predicate: ValueCallback<C, unknown>): Filtered<C, F>;
  filterEach<C extends object, P = unknown>(
    this: Container<C>,
    predicate?: EachPredicate<C, P>,
  ): Filtered<C, F>;

  /**
   * Drops the entries that `filterEach` would keep.
   *
   * @example
   * withTransform({ a: 0, b: null }).rejectEach(null); // => { a: 0 }
   */
  rejectEach<C extends object>(this: Container<C>, predicate: ValueCallback<C, unknown>): Filtered<C, F>;
  rejectEach<C extends object, P = unknown>(
    this: Container<C>,
    predicate?: EachPredicate<C, P>,
  ): Filtered<C, F>;
}

/**
 * The methods of native arrays and of `List`.
 *
 * Each takes its item type from `this`, not from a parameter of the interface. The members are then
 * the same on every array type, so adding them cannot change which arrays are assignable to which.
 */
export interface ArrayMethods<F extends Form = Plain> extends RecordMethods<F> {
  /**
   * The first item whose value satisfies a predicate, or `undefined`.
   *
   * @example
   * [{ id: 1 }, { id: 2 }].findBy("id", 2); // => { id: 2 }
   */
  findBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    tag: V | readonly V[],
  ): WithDiscriminant<T, A, V> | undefined;
  findBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): T | undefined;
  findBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): T | undefined;
  findBy<
    L extends readonly unknown[],
    const A extends NameOrCall,
    const V extends Discriminant<L[number], A>,
  >(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    tag: V | readonly V[],
  ): WithDiscriminant<L[number], A, V> | undefined;
  findBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>, P = unknown>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    predicate: PredicateOn<L[number], A, P>,
  ): L[number] | undefined;
  findBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Testable>,
    ...none: ForUnion<L, []>
  ): L[number] | undefined;

  /**
   * A junction whose questions hold if they hold for at least one item.
   *
   * @example
   * [3, 12].anyItems().gt(10); // => true
   */
  anyItems<T>(this: readonly T[]): Junction<T>;
  anyItems<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): Junction<L[number]>;

  /**
   * A junction whose questions hold if they hold for every item, and so always if there is none.
   *
   * @example
   * [3, 12].allItems().gt(10); // => false
   */
  allItems<T>(this: readonly T[]): Junction<T>;
  allItems<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): Junction<L[number]>;

  /**
   * The sum, compensated for rounding. Numeric text and booleans count; missing values and blank text are skipped.
   *
   * @example
   * [0.1, "0.2", null, 0.3].sum(); // => 0.6
   */
  sum<T>(this: readonly UsableItem<T, Summable>[]): Sum<T>;
  sum<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): Sum<L[number]>;

  /**
   * The sum of each item's value, as `sum` makes it.
   *
   * @example
   * [{ n: 2 }, { n: null }, { n: 3 }].sumBy("n"); // => 5
   */
  sumBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Summable>,
  ): Sum<Value<T, A>>;
  sumBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Summable>,
    ...none: ForUnion<L, []>
  ): Sum<Value<L[number], A>>;

  /**
   * The mean of the values that are neither missing nor blank, or `undefined` if there are none.
   *
   * @example
   * [2, null, 4].average(); // => 3
   */
  average<T>(this: readonly UsableItem<T, Summable>[]): number | undefined;
  average<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): number | undefined;

  /**
   * The mean of each item's value, as `average` makes it.
   *
   * @example
   * [{ n: "2" }, { n: "" }, { n: "4" }].averageBy("n"); // => 3
   */
  averageBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Summable>,
  ): number | undefined;
  averageBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Summable>,
    ...none: ForUnion<L, []>
  ): number | undefined;

  /**
   * The median of each item's value, as `median` makes it.
   *
   * @example
   * [{ n: 1 }, { n: null }, { n: 4 }].medianBy("n"); // => 2.5
   */
  medianBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Summable>,
  ): number | undefined;
  medianBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Summable>,
    ...none: ForUnion<L, []>
  ): number | undefined;

  /**
   * The lowest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
   *
   * @example
   * ["10", "9", null].min(); // => "9"
   */
  min<T>(this: readonly T[]): NonNullable<T> | undefined;
  min<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): NonNullable<L[number]> | undefined;

  /**
   * The first item with the lowest value, or `undefined`. Missing values and blank text are skipped.
   *
   * @example
   * [{ v: "v10" }, { v: "v9" }].minBy("v", "nat"); // => { v: "v9" }
   */
  minBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    comparison?: ComparisonParam<Value<T, A>>,
  ): T | undefined;
  minBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    comparison?: ComparisonParam<Value<L[number], A>>,
    ...none: ForUnion<L, []>
  ): L[number] | undefined;

  /**
   * The highest item, or `undefined`. The items are all numbers or numeric text, all Dates, or all other text.
   *
   * @example
   * ["10", "9", null].max(); // => "10"
   */
  max<T>(this: readonly T[]): NonNullable<T> | undefined;
  max<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): NonNullable<L[number]> | undefined;

  /**
   * The first item with the highest value, or `undefined`. Missing values and blank text are skipped.
   *
   * @example
   * ["fig", "pear", "kiwi"].maxBy("length"); // => "pear"
   */
  maxBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    comparison?: ComparisonParam<Value<T, A>>,
  ): T | undefined;
  maxBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    comparison?: ComparisonParam<Value<L[number], A>>,
    ...none: ForUnion<L, []>
  ): L[number] | undefined;

  /**
   * One record of summaries for all the items, also if there are none.
   *
   * @example
   * [{ n: 2 }, { n: null }, { n: 4 }].summarize({ rows: "count", mean: { average: "n" } }); // => { rows: 3, mean: 3 }
   */
  summarize<T, const S extends SummariesParam<T, O, F>, const O = (item: T) => unknown>(
    this: readonly T[],
    summaries: CheckedSummaries<T, S> & InferOrdered<O>,
  ): Summarized<T, S>;
  summarize<
    L extends readonly unknown[],
    const S extends SummariesParam<L[number], O, F>,
    const O = (item: L[number]) => unknown,
  >(
    this: L,
    summaries: CheckedSummaries<L[number], S> & InferOrdered<O>,
    ...none: ForUnion<L, []>
  ): Summarized<L[number], S>;

  /**
   * Keeps the items that satisfy a predicate; with none, the truthy items.
   *
   * @example
   * ["ant", "bee", "asp"].where(/^a/); // => ["ant", "asp"]
   */
  where<T>(this: readonly T[]): ArrayOf<F, NonNullable<T>>;
  where<T, S extends T>(this: readonly T[], guard: (item: T) => item is S): ArrayOf<F, S>;
  where<T, P = unknown>(this: readonly T[], predicate: PredicateParam<T, P>): ArrayOf<F, T>;
  where<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, NonNullable<L[number]>>;
  where<L extends readonly unknown[], S extends L[number]>(
    this: L,
    guard: (item: L[number]) => item is S,
  ): ArrayOf<F, S>;
  where<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate: PredicateParam<L[number], P>,
  ): ArrayOf<F, L[number]>;

  /**
   * Another name for `where`.
   *
   * @example
   * [0, 1, 2].grep(); // => [1, 2]
   */
  grep: ArrayMethods<F>["where"];

  /**
   * Drops the items that satisfy a predicate; with none, the truthy items.
   *
   * @example
   * [1, 2, 3, 4].reject([2, 4]); // => [1, 3]
   */
  reject<T>(this: readonly T[]): ArrayOf<F, T>;
  reject<T, S extends T>(this: readonly T[], guard: (item: T) => item is S): ArrayOf<F, Exclude<T, S>>;
  reject<T, P = unknown>(this: readonly T[], predicate: PredicateParam<T, P>): ArrayOf<F, T>;
  reject<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;
  reject<L extends readonly unknown[], S extends L[number]>(
    this: L,
    guard: (item: L[number]) => item is S,
  ): ArrayOf<F, Exclude<L[number], S>>;
  reject<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate: PredicateParam<L[number], P>,
  ): ArrayOf<F, L[number]>;

  /**
   * Keeps the items whose value satisfies a predicate; with none, those whose value is truthy.
   *
   * @example
   * [{ age: 9 }, { age: 40 }].filterBy("age", (age) => age >= 18); // => [{ age: 40 }]
   */
  filterBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    tag: V | readonly V[],
  ): ArrayOf<F, WithDiscriminant<T, A, V>>;
  filterBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): ArrayOf<F, T>;
  filterBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): ArrayOf<F, T>;
  filterBy<
    L extends readonly unknown[],
    const A extends NameOrCall,
    const V extends Discriminant<L[number], A>,
  >(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    tag: V | readonly V[],
  ): ArrayOf<F, WithDiscriminant<L[number], A, V>>;
  filterBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>, P = unknown>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    predicate: PredicateOn<L[number], A, P>,
  ): ArrayOf<F, L[number]>;
  filterBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Testable>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * Another name for `filterBy`.
   *
   * @example
   * [{ name: "Ada" }, { name: "Bo" }].grepBy("name", /^A/); // => [{ name: "Ada" }]
   */
  grepBy: ArrayMethods<F>["filterBy"];

  /**
   * Drops the items whose value satisfies a predicate; with none, those whose value is truthy.
   *
   * @example
   * [{ done: true }, { done: false }].rejectBy("done"); // => [{ done: false }]
   */
  rejectBy<T, const A extends NameOrCall, const V extends Discriminant<T, A>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    tag: V,
  ): ArrayOf<F, WithoutDiscriminant<T, A, V>>;
  rejectBy<T, const A extends AnyAccessor<T>, P = unknown>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
    predicate: PredicateOn<T, A, P>,
  ): ArrayOf<F, T>;
  rejectBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Testable>,
  ): ArrayOf<F, T>;
  rejectBy<
    L extends readonly unknown[],
    const A extends NameOrCall,
    const V extends Discriminant<L[number], A>,
  >(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    tag: V,
  ): ArrayOf<F, WithoutDiscriminant<L[number], A, V>>;
  rejectBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>, P = unknown>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    predicate: PredicateOn<L[number], A, P>,
  ): ArrayOf<F, L[number]>;
  rejectBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Testable>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * Drops `null`, `undefined`, `NaN` and invalid dates. `0`, `""` and `false` stay.
   *
   * @example
   * [0, null, "", NaN, 2].compact(); // => [0, "", 2]
   */
  compact<T>(this: readonly T[]): ArrayOf<F, NonNullable<T>>;
  compact<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, NonNullable<L[number]>>;

  /**
   * Keeps the items of which none of these values is missing. For keys and paths, the type of the items says so.
   *
   * @example
   * [{ gross: 5 }, { gross: null }].compactBy("gross")[0].gross.toFixed(); // => "5"
   */
  compactBy<T, const A extends readonly AnyAccessor<T>[]>(
    this: readonly T[],
    ...accessors: CheckedAccessors<T, A>
  ): ArrayOf<F, Compacted<T, A>>;
  compactBy<L extends readonly unknown[], const A extends readonly AnyAccessor<L[number]>[]>(
    this: L,
    ...accessors: ForUnion<L, CheckedAccessors<L[number], A>>
  ): ArrayOf<F, Compacted<L[number], A>>;

  /**
   * Each item's value: a property, a path, a method's result or a function's.
   *
   * @example
   * [{ author: { name: "Le Guin" } }, { author: null }].mapBy("author.name"); // => ["Le Guin", undefined]
   */
  mapBy<T, const A extends NameOrCall>(this: readonly T[], accessor: KeyParam<T, A>): ArrayOf<F, Value<T, A>>;
  mapBy<T, V>(this: readonly T[], accessor: (item: T) => V): ArrayOf<F, V>;
  mapBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
  ): ArrayOf<F, Value<T, A>>;
  mapBy<L extends readonly unknown[], V>(this: L, accessor: (item: L[number]) => V): ArrayOf<F, V>;
  mapBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
  ): ArrayOf<F, Value<L[number], A>>;

  /**
   * Keeps the first of each distinct value. Dates, decimals and ids go by what they stand for, other objects by identity.
   *
   * @example
   * [4, NaN, 4, NaN].uniq(); // => [4, NaN]
   */
  uniq<T>(this: readonly T[]): ArrayOf<F, T>;
  uniq<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;

  /**
   * Keeps the first item of each distinct key. Arrays and plain objects with the same members are one key.
   *
   * @example
   * [{ id: 1 }, { id: 1 }, { id: 2 }].uniqBy("id"); // => [{ id: 1 }, { id: 2 }]
   */
  uniqBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
  ): ArrayOf<F, T>;
  uniqBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * Drops each item that repeats the one just before it.
   *
   * @example
   * [1, 1, 2, 2, 1].squished(); // => [1, 2, 1]
   */
  squished<T>(this: readonly T[]): ArrayOf<F, T>;
  squished<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;

  /**
   * Each value that occurs more than once, in the order of its second occurrence.
   *
   * @example
   * ["a", "b", "a", "c", "a"].repeated(); // => ["a"]
   */
  repeated<T>(this: readonly T[]): ArrayOf<F, T>;
  repeated<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;

  /**
   * The distinct values that are in every list, in first-seen order.
   *
   * @example
   * [3, 1, 2, 1].intersection([1, 3, 9]); // => [3, 1]
   */
  intersection<T>(this: readonly T[], ...others: Items<unknown>[]): ArrayOf<F, T>;
  intersection<L extends readonly unknown[]>(
    this: L,
    ...others: ForUnion<L, Items<unknown>[]>
  ): ArrayOf<F, L[number]>;

  /**
   * The symmetric difference: the distinct values that are not in every list, in first-seen order.
   * For the one-sided difference, use `reject(other)`.
   *
   * @example
   * [1, 2, 3].diff([2, 3, 4]); // => [1, 4]
   */
  diff<T, O extends Items<unknown>[]>(this: readonly T[], ...others: O): ArrayOf<F, T | ItemOf<O[number]>>;
  diff<L extends readonly unknown[], O extends Items<unknown>[]>(
    this: L,
    ...others: ForUnion<L, O>
  ): ArrayOf<F, L[number] | ItemOf<O[number]>>;

  /**
   * A sorted copy. The sort is stable, missing values come last, and later comparisons break ties.
   *
   * @example
   * ["100", "8", null, "30"].order(["num", "desc"]); // => ["100", "30", "8", null]
   */
  order<T>(this: readonly T[], comparison?: ComparisonParam<T>, ...tieBreaks: TieBreak<T>[]): ArrayOf<F, T>;
  order<L extends readonly unknown[]>(
    this: L,
    comparison?: ComparisonParam<L[number]>,
    ...tieBreaks: ForUnion<L, TieBreak<L[number]>[]>
  ): ArrayOf<F, L[number]>;

  /**
   * A copy sorted by one or more keys, given as pairs of an accessor and a comparison, as one
   * object, or as one list of pairs. The sort is stable, and missing values come last.
   *
   * @example
   * [{ n: 1 }, { n: null }, { n: 3 }].orderBy("n", "desc"); // => [{ n: 3 }, { n: 1 }, { n: null }]
   */
  orderBy<T, const A extends AnyAccessor<T>, const K extends PropertyKey = never>(
    this: readonly T[],
    keys: OrderList<T, A> | FirstKey<T, K>,
  ): ArrayOf<F, T>;
  orderBy<
    T,
    const A extends AnyAccessor<T>,
    const B extends AnyAccessor<T>,
    const C extends AnyAccessor<T>,
    const D extends AnyAccessor<T>,
    const E extends AnyAccessor<T>,
  >(
    this: readonly T[],
    ...pairs: OrderPairs<T, A, B, C, D, E>
  ): ArrayOf<F, T>;
  orderBy<T, P extends PropertyKey>(this: readonly T[], comparisons: OrderObject<T, P>): ArrayOf<F, T>;
  orderBy<T, const A extends AnyAccessor<T> | object>(
    this: readonly T[],
    ...pairs: OrderVariables<T, A>
  ): ArrayOf<F, T>;
  orderBy<
    L extends readonly unknown[],
    const A extends AnyAccessor<L[number]>,
    const K extends PropertyKey = never,
  >(
    this: L,
    keys: OrderList<L[number], A> | FirstKey<L[number], K>,
  ): ArrayOf<F, L[number]>;
  orderBy<
    L extends readonly unknown[],
    const A extends AnyAccessor<L[number]>,
    const B extends AnyAccessor<L[number]>,
    const C extends AnyAccessor<L[number]>,
    const D extends AnyAccessor<L[number]>,
    const E extends AnyAccessor<L[number]>,
  >(
    this: L,
    ...pairs: OrderPairs<L[number], A, B, C, D, E>
  ): ArrayOf<F, L[number]>;
  orderBy<L extends readonly unknown[], P extends PropertyKey>(
    this: L,
    comparisons: OrderObject<L[number], P>,
  ): ArrayOf<F, L[number]>;
  orderBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]> | object>(
    this: L,
    ...pairs: OrderVariables<L[number], A>
  ): ArrayOf<F, L[number]>;

  /**
   * A copy in ascending order of each accessor's value, by type; with no accessor, of the items.
   *
   * @example
   * ["pear", "fig", "kiwi"].sortBy("length", (word) => word); // => ["fig", "kiwi", "pear"]
   */
  sortBy<
    T,
    const A extends AnyAccessor<T>,
    const B extends AnyAccessor<T>,
    const C extends AnyAccessor<T>,
    const D extends AnyAccessor<T>,
    const E extends AnyAccessor<T>,
  >(
    this: readonly T[],
    ...accessors: SortKeys<T, A, B, C, D, E>
  ): ArrayOf<F, T>;
  sortBy<T>(this: readonly T[], ...accessors: AccessorParam<T>[]): ArrayOf<F, T>;
  sortBy<
    L extends readonly unknown[],
    const A extends AnyAccessor<L[number]>,
    const B extends AnyAccessor<L[number]>,
    const C extends AnyAccessor<L[number]>,
    const D extends AnyAccessor<L[number]>,
    const E extends AnyAccessor<L[number]>,
  >(
    this: L,
    ...accessors: SortKeys<L[number], A, B, C, D, E>
  ): ArrayOf<F, L[number]>;
  sortBy<L extends readonly unknown[]>(
    this: L,
    ...accessors: AccessorParam<L[number]>[]
  ): ArrayOf<F, L[number]>;

  /**
   * A copy in ascending order of a value read as a number.
   *
   * @example
   * [{ n: "10" }, { n: "9" }].nsortBy("n"); // => [{ n: "9" }, { n: "10" }]
   */
  nsortBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
  ): ArrayOf<F, T>;
  nsortBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * A copy in random order. Give a seeded `random` to make it repeatable.
   *
   * @example
   * [1, 2, 3].shuffle(() => 0.5); // => [2, 3, 1]
   */
  shuffle<T>(this: readonly T[], random?: Random): ArrayOf<F, T>;
  shuffle<L extends readonly unknown[]>(
    this: L,
    random?: Random,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * `count` random items, none taken twice; all of them, shuffled, if there are fewer.
   *
   * @example
   * [1, 2, 3].pick(2, () => 0.5); // => [2, 3]
   */
  pick<T>(this: readonly T[], count: number, random?: Random): ArrayOf<F, T>;
  pick<L extends readonly unknown[]>(
    this: L,
    count: number,
    random?: Random,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * `count` random items, each drawn from all of them, as with a die. An empty list gives none.
   *
   * @example
   * [1, 2, 3].roll(4, () => 0.5); // => [2, 2, 2, 2]
   */
  roll<T>(this: readonly T[], count: number, random?: Random): ArrayOf<F, T>;
  roll<L extends readonly unknown[]>(
    this: L,
    count: number,
    random?: Random,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * A record of the last item under each item's own text, or of `fn(current, item, key)`.
   *
   * @example
   * ["a", "b", "a"].group((seen: string | undefined, item) => (seen ?? "") + item); // => { a: "aa", b: "b" }
   */
  group<T>(this: readonly UsableItem<T, Keyable>[]): Groups<T, T> & F["extras"];
  group<T, R>(this: readonly UsableItem<T, Keyable>[], fn: GroupReducer<T, T, R>): Groups<T, R> & F["extras"];
  group<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): Groups<L[number], L[number]> & F["extras"];
  group<L extends readonly unknown[], R>(
    this: L,
    fn: GroupReducer<L[number], L[number], R>,
    ...none: ForUnion<L, []>
  ): Groups<L[number], R> & F["extras"];

  /**
   * A record of the **last** item for each key, or of `fn(current, item, key)`. For all the items
   * of each key, use `groupByArray`.
   *
   * @example
   * [{ id: "a", n: 1 }, { id: "a", n: 2 }].groupBy("id"); // => { a: { id: "a", n: 2 } }
   */
  groupBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Keyable>,
  ): Groups<Value<T, A>, T> & F["extras"];
  groupBy<T, const A extends AnyAccessor<T>, R>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Keyable>,
    fn: GroupReducer<T, Value<T, A>, R>,
  ): Groups<Value<T, A>, R> & F["extras"];
  groupBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Keyable>,
    ...none: ForUnion<L, []>
  ): Groups<Value<L[number], A>, L[number]> & F["extras"];
  groupBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>, R>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Keyable>,
    fn: GroupReducer<L[number], Value<L[number], A>, R>,
    ...none: ForUnion<L, []>
  ): Groups<Value<L[number], A>, R> & F["extras"];

  /**
   * A record of how often each item occurs.
   *
   * @example
   * ["oak", "elm", "oak"].groupCount(); // => { oak: 2, elm: 1 }
   */
  groupCount<T>(this: readonly UsableItem<T, Keyable>[]): Groups<T, number> & F["extras"];
  groupCount<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): Groups<L[number], number> & F["extras"];

  /**
   * A record of how many items have each key.
   *
   * @example
   * ["oak", "elm", "pine"].groupByCount("length"); // => { 3: 2, 4: 1 }
   */
  groupByCount<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Keyable>,
  ): Groups<Value<T, A>, number> & F["extras"];
  groupByCount<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Keyable>,
    ...none: ForUnion<L, []>
  ): Groups<Value<L[number], A>, number> & F["extras"];

  /**
   * A record from `[key, value, key, value]`, or from `[[key, value], …]`.
   *
   * @example
   * ["a", 1, "b", 2].toHash(); // => { a: 1, b: 2 }
   */
  toHash<T>(this: readonly T[]): HashOf<T> & F["extras"];
  toHash<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): HashOf<L[number]> & F["extras"];

  /**
   * A row for each group, in first-seen order: its keys, then its summaries. The keys are a key or path, a list
   * of them, or an object of names and accessors.
   *
   * @example
   * [{ k: "a", n: 2 }, { k: "a", n: 4 }].summarizeBy("k", { rows: "count", total: { sum: "n" } }); // => [{ k: "a", rows: 2, total: 6 }]
   */
  summarizeBy<
    T,
    const K extends GroupKeys<T>,
    const S extends SummariesParam<T, O, F>,
    const O = (item: T) => unknown,
  >(
    this: readonly T[],
    keys: CheckedKeys<T, K>,
    summaries: CheckedSummaries<T, S, false, KeyNames<K>> & InferOrdered<O>,
  ): ArrayOf<F, Summarized<T, S, K>>;
  summarizeBy<
    L extends readonly unknown[],
    const K extends GroupKeys<L[number]>,
    const S extends SummariesParam<L[number], O, F>,
    const O = (item: L[number]) => unknown,
  >(
    this: L,
    keys: CheckedKeys<L[number], K>,
    summaries: CheckedSummaries<L[number], S, false, KeyNames<K>> & InferOrdered<O>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Summarized<L[number], S, K>>;

  /**
   * A plain copy of each row, with summaries of all the rows, ranks or windows added.
   *
   * @example
   * [{ n: 2 }, { n: 4 }].annotate({ soFar: { sum: "n", window: "running" } }); // => [{ n: 2, soFar: 2 }, { n: 4, soFar: 6 }]
   */
  annotate<T extends object, const S extends SummariesParam<T, O, F>, const O = (item: T) => unknown>(
    this: readonly T[],
    summaries: CheckedSummaries<T, S, true> & InferOrdered<O>,
  ): ArrayOf<F, Annotated<T, S>>;
  annotate<
    L extends readonly object[],
    const S extends SummariesParam<L[number], O, F>,
    const O = (item: L[number]) => unknown,
  >(
    this: L,
    summaries: CheckedSummaries<L[number], S, true> & InferOrdered<O>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Annotated<L[number], S>>;

  /**
   * A plain copy of each row, in its place, with the summaries, ranks or windows of its group added.
   *
   * @example
   * [{ k: "a" }, { k: "b" }, { k: "a" }].annotateBy("k", { place: "rowNumber" }); // => [{ k: "a", place: 1 }, { k: "b", place: 1 }, { k: "a", place: 2 }]
   */
  annotateBy<
    T extends object,
    const K extends GroupKeys<T> | ((item: T) => unknown),
    const S extends SummariesParam<T, O, F>,
    const O = (item: T) => unknown,
  >(
    this: readonly T[],
    keys: CheckedKeys<T, K>,
    summaries: CheckedSummaries<T, S, true> & InferOrdered<O>,
  ): ArrayOf<F, Annotated<T, S>>;
  annotateBy<
    L extends readonly object[],
    const K extends GroupKeys<L[number]> | ((item: L[number]) => unknown),
    const S extends SummariesParam<L[number], O, F>,
    const O = (item: L[number]) => unknown,
  >(
    this: L,
    keys: CheckedKeys<L[number], K>,
    summaries: CheckedSummaries<L[number], S, true> & InferOrdered<O>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Annotated<L[number], S>>;

  /**
   * A hash join: `"inner"` (the default), `"left"`, `"right"` or `"outer"`. Rows follow this side, and
   * unmatched rows of the other come last. A missing key matches nothing.
   *
   * @example
   * [{ id: 1 }, { id: 2 }].joinBy([{ of: 2, n: 9 }], "left", "id", "of", (a, b) => [a.id, b?.n]); // => [[1, undefined], [2, 9]]
   */
  joinBy<T, U, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: readonly T[],
    other: Source<U>,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: T, other: U) => R,
  ): ArrayOf<F, R>;
  joinBy<T, U, H extends JoinHint, const A extends AnyAccessor<T>, const B extends AnyAccessor<U>, R>(
    this: readonly T[],
    other: Source<U>,
    hint: H,
    key: CheckedAccessor<T, A>,
    otherKey: OtherKey<U, B, Value<T, A>>,
    joiner: (item: JoinSide<T, H, "right">, other: JoinSide<U, H, "left">) => R,
  ): ArrayOf<F, R>;
  joinBy<
    L extends readonly unknown[],
    U,
    const A extends AnyAccessor<L[number]>,
    const B extends AnyAccessor<U>,
    R,
  >(
    this: L,
    other: Source<U>,
    key: CheckedAccessor<L[number], A>,
    otherKey: OtherKey<U, B, Value<L[number], A>>,
    joiner: (item: L[number], other: U) => R,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, R>;
  joinBy<
    L extends readonly unknown[],
    U,
    H extends JoinHint,
    const A extends AnyAccessor<L[number]>,
    const B extends AnyAccessor<U>,
    R,
  >(
    this: L,
    other: Source<U>,
    hint: H,
    key: CheckedAccessor<L[number], A>,
    otherKey: OtherKey<U, B, Value<L[number], A>>,
    joiner: (item: JoinSide<L[number], H, "right">, other: JoinSide<U, H, "left">) => R,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, R>;

  /**
   * Takes an item from each list in turn, with `undefined` for a list that has run out.
   *
   * @example
   * ["a", "b"].mesh([1]); // => ["a", 1, "b", undefined]
   */
  mesh<T, O extends Items<unknown>[]>(
    this: readonly T[],
    ...others: O
  ): ArrayOf<F, T | ItemOf<O[number]> | undefined>;
  mesh<L extends readonly unknown[], O extends Items<unknown>[]>(
    this: L,
    ...others: ForUnion<L, O>
  ): ArrayOf<F, L[number] | ItemOf<O[number]> | undefined>;

  /**
   * A copy rotated to the left by `steps`; negative steps rotate to the right.
   *
   * @example
   * [1, 2, 3].rotate(); // => [2, 3, 1]
   */
  rotate<T>(this: readonly T[], steps?: number): ArrayOf<F, T>;
  rotate<L extends readonly unknown[]>(
    this: L,
    steps?: number,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * The items at these indexes. A negative index counts from the end; one out of range gives `undefined`.
   *
   * @example
   * ["a", "b", "c"].sliced(0, -1); // => ["a", "c"]
   */
  sliced<T>(this: readonly T[], ...positions: number[]): ArrayOf<F, T | undefined>;
  sliced<L extends readonly unknown[]>(
    this: L,
    ...positions: ForUnion<L, number[]>
  ): ArrayOf<F, L[number] | undefined>;

  /**
   * The indexes of the items that satisfy a predicate; with none, of every item.
   *
   * @example
   * ["a", "b", "a"].indexes("a"); // => [0, 2]
   */
  indexes<T, P = unknown>(this: readonly T[], predicate?: PredicateParam<T, P>): ArrayOf<F, number>;
  indexes<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate?: PredicateParam<L[number], P>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, number>;

  /**
   * The items before the first match; all of them if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsBefore(3); // => [1, 2]
   */
  itemsBefore<T, P = unknown>(this: readonly T[], predicate?: PredicateParam<T, P>): ArrayOf<F, T>;
  itemsBefore<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate?: PredicateParam<L[number], P>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * The items up to and including the first match; all of them if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsBeforeIncl(3); // => [1, 2, 3]
   */
  itemsBeforeIncl<T, P = unknown>(this: readonly T[], predicate?: PredicateParam<T, P>): ArrayOf<F, T>;
  itemsBeforeIncl<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate?: PredicateParam<L[number], P>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * The items after the first match; none if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsAfter(3); // => [4]
   */
  itemsAfter<T, P = unknown>(this: readonly T[], predicate?: PredicateParam<T, P>): ArrayOf<F, T>;
  itemsAfter<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate?: PredicateParam<L[number], P>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * The items from the first match on; none if nothing matches.
   *
   * @example
   * [1, 2, 3, 4].itemsAfterIncl(3); // => [3, 4]
   */
  itemsAfterIncl<T, P = unknown>(this: readonly T[], predicate?: PredicateParam<T, P>): ArrayOf<F, T>;
  itemsAfterIncl<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate?: PredicateParam<L[number], P>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, L[number]>;

  /**
   * A record of the items under each item's own text.
   *
   * @example
   * [1, 2, "1"].groupArray(); // => { 1: [1, "1"], 2: [2] }
   */
  groupArray<T>(this: readonly UsableItem<T, Keyable>[]): Groups<T, ArrayOf<F, T>> & F["extras"];
  groupArray<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): Groups<L[number], ArrayOf<F, L[number]>> & F["extras"];

  /**
   * A record of the items that have each key.
   *
   * @example
   * ["oak", "elm", "pine"].groupByArray("length"); // => { 3: ["oak", "elm"], 4: ["pine"] }
   */
  groupByArray<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Keyable>,
  ): GroupArrays<T, A, F> & F["extras"];
  groupByArray<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Keyable>,
    ...none: ForUnion<L, []>
  ): GroupArrays<L[number], A, F> & F["extras"];

  /**
   * A `Map` of the items that have each key. Keys keep their type and first-seen order; arrays and
   * plain objects with the same members are one key, to `get` and `has` too.
   *
   * @example
   * ["pine", "oak", "elm"].groupByMap("length"); // => new Map([[4, ["pine"]], [3, ["oak", "elm"]]])
   */
  groupByMap<T, const A extends NameOrCall>(
    this: readonly T[],
    accessor: KeyParam<T, A>,
  ): Map<Value<T, A>, ArrayOf<F, T>> & F["extras"];
  groupByMap<T, V>(this: readonly T[], accessor: (item: T) => V): Map<V, ArrayOf<F, T>> & F["extras"];
  groupByMap<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
  ): Map<Value<T, A>, ArrayOf<F, T>> & F["extras"];
  groupByMap<L extends readonly unknown[], V>(
    this: L,
    accessor: (item: L[number]) => V,
  ): Map<V, ArrayOf<F, L[number]>> & F["extras"];
  groupByMap<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
  ): Map<Value<L[number], A>, ArrayOf<F, L[number]>> & F["extras"];

  /**
   * Arrays of `size` items; the last may be shorter.
   *
   * @example
   * [1, 2, 3, 4, 5].chunk(2); // => [[1, 2], [3, 4], [5]]
   */
  chunk<T>(this: readonly T[], size: number): ArrayOf<F, ArrayOf<F, T>>;
  chunk<L extends readonly unknown[]>(
    this: L,
    size: number,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, ArrayOf<F, L[number]>>;

  /**
   * An iterator over arrays of `size` items, taken from the items as they are now.
   *
   * @example
   * [1, 2, 3].natatime(2).next().value; // => [1, 2]
   */
  natatime<T>(this: readonly T[], size: number): IterableIterator<ArrayOf<F, T>>;
  natatime<L extends readonly unknown[]>(
    this: L,
    size: number,
    ...none: ForUnion<L, []>
  ): IterableIterator<ArrayOf<F, L[number]>>;

  /**
   * `count` arrays of nearly equal length; fewer if there are fewer items.
   *
   * @example
   * [1, 2, 3, 4, 5].nsect(2); // => [[1, 2, 3], [4, 5]]
   */
  nsect<T>(this: readonly T[], count: number): ArrayOf<F, ArrayOf<F, T>>;
  nsect<L extends readonly unknown[]>(
    this: L,
    count: number,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, ArrayOf<F, L[number]>>;

  /**
   * Puts each item in the array at the index that the accessor gives; `false` is 0 and `true` is 1.
   *
   * @example
   * [1, 2, 3, 4].part((n) => n % 2); // => [[2, 4], [1, 3]]
   */
  part<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessor<T, A>,
  ): ArrayOf<F, ArrayOf<F, T>>;
  part<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessor<L[number], A>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, ArrayOf<F, L[number]>>;

  /**
   * Two arrays: the items that satisfy a predicate, and the rest.
   *
   * @example
   * [1, 2, 3, 4].bisect((n) => n > 3); // => [[4], [1, 2, 3]]
   */
  bisect<T, S extends T>(
    this: readonly T[],
    guard: (item: T) => item is S,
  ): PairOf<F, ArrayOf<F, S>, ArrayOf<F, Exclude<T, S>>>;
  bisect<T, P = unknown>(
    this: readonly T[],
    predicate?: PredicateParam<T, P>,
  ): PairOf<F, ArrayOf<F, T>, ArrayOf<F, T>>;
  bisect<L extends readonly unknown[], S extends L[number]>(
    this: L,
    guard: (item: L[number]) => item is S,
  ): PairOf<F, ArrayOf<F, S>, ArrayOf<F, Exclude<L[number], S>>>;
  bisect<L extends readonly unknown[], P = unknown>(
    this: L,
    predicate?: PredicateParam<L[number], P>,
  ): PairOf<F, ArrayOf<F, L[number]>, ArrayOf<F, L[number]>>;
}
