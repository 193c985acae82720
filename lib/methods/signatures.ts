// Written by `npm run api` from the functions in lib/array and lib/record. Edit those, not this file.
import type { AnyAxes, AnyDefaults, CheckedAxes, CheckedDefaults } from "../array/gaps/argument-types.js";
import type { Filled } from "../array/gaps/result-types.js";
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
import type { Changes, ChangesOptions } from "../core/types/changes.js";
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
import type { Attached } from "../core/types/copies.js";
import type { ForUnion } from "../core/types/generics.js";
import type { Items } from "../core/types/items.js";
import type { JoinHint, JoinSide, OtherKey, Source } from "../core/types/joins.js";
import type {
  AfterSameShape,
  FittingUpdate,
  MergeHint,
  MergeHintParam,
  Merged,
  RequireSameShape,
} from "../core/types/merges.js";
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
  AnyRowKey,
  CheckedRowKey,
  OtherRowKey,
  RowKeyValue,
  SharedRowKey,
} from "../core/types/row-keys.js";
import type { ChildrenAccessor, RequireRoomForChildren, TreeItem, TreeNodes } from "../core/types/trees.js";
import type { CheckedListField, Unnested } from "../core/types/unnest.js";
import type { AnyColumns, CheckedColumns, Unpivoted } from "../core/types/unpivot.js";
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
  CheckedCellSummary,
  CheckedPivotOptions,
  PivotOptions,
} from "../summaries/pivot-check-types.js";
import type { PivotRow } from "../summaries/pivot-types.js";
import type {
  Annotated,
  CheckedKeys,
  CheckedSummaries,
  GroupKeys,
  InferOrdered,
  InferOrderedIn,
  KeyNames,
  SummariesParam,
  Summarized,
  SummaryParam,
} from "../summaries/types.js";

/** The methods of records, Maps and arrays of pairs. Each gives back the kind of container it was called on. */
export interface RecordMethods<F extends Form = Plain> {
  /**
   * Returns a container of the same kind with new keys and values.
   *
   * @param fn - Called with each key and value. It returns a `[key, value]` pair, an array of pairs, or
   * `undefined` to leave the entry out.
   * @example
   * withTransform({ a: 1, b: 2 }).mapEach((key, value) => [key.toUpperCase(), value * 10]); // => { A: 10, B: 20 }
   */
  mapEach<C extends object, R extends Pairs<unknown, unknown>>(
    this: Container<C>,
    fn: EachCallback<C, R>,
  ): Mapped<C, R, F>;

  /**
   * Returns a container of the same kind with the same keys and new values. The callback is called with each
   * key and value, and returns the new value. A function made by `field` or `checkFields` is called with the value alone.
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
   * Returns an array of the callback's results. The keys of a record are visited in natural order, so `"a2"`
   * comes before `"a10"`. A `Map` or a list of pairs is visited in its own order.
   *
   * @param fn - Called with each key and value. It returns one item, or an array of items to add one by one.
   * @example
   * withTransform({ a10: 1, a2: 5 }).mapEachToArray((key, value) => `${key}=${value}`); // => ["a2=5", "a10=1"]
   */
  mapEachToArray<C extends object, R>(this: Container<C>, fn: EachCallback<C, R>): Listed<R, F>;

  /**
   * Returns a container of the same kind with the entries that satisfy a predicate. A function is called with
   * the key and the value. Any other predicate tests the value. Without a predicate, the entries with truthy
   * values are kept.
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
   * Returns a container of the same kind without the entries that `filterEach` would keep.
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
   * Finds the first item whose value satisfies a predicate. No item after that one is read.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's value.
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, it finds the first item whose value is truthy.
   * @returns The item, or `undefined` if there is none.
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
   * Starts a question that is true if it holds for at least one item. For an empty list, the answer is always false.
   *
   * @returns A junction, with the methods `eq`, `ne`, `lt`, `le`, `gt`, `ge` and `match`.
   * @example
   * [3, 12].anyItems().gt(10); // => true
   */
  anyItems<T>(this: readonly T[]): Junction<T>;
  anyItems<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): Junction<L[number]>;

  /**
   * Starts a question that is true if it holds for every item. For an empty list, the answer is always true.
   *
   * @returns A junction, with the methods `eq`, `ne`, `lt`, `le`, `gt`, `ge` and `match`.
   * @example
   * [3, 12].allItems().gt(10); // => false
   */
  allItems<T>(this: readonly T[]): Junction<T>;
  allItems<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): Junction<L[number]>;

  /**
   * Adds up the items, with compensation for rounding. Numeric text, decimals and booleans count as numbers.
   * Missing values and blank strings are skipped.
   *
   * @returns A number, or a bigint if the items are bigints. The sum of nothing is `0`.
   * @throws A `TypeError` for an item that is not numeric.
   * @example
   * [0.1, "0.2", null, 0.3].sum(); // => 0.6
   */
  sum<T>(this: readonly UsableItem<T, Summable>[]): Sum<T>;
  sum<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): Sum<L[number]>;

  /**
   * Adds up each item's value, by the rules of `sum`.
   *
   * @param accessor - A field name, a path or a function that gives each item's value.
   * @returns A number, or a bigint if the values are bigints. The sum of nothing is `0`.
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
   * Returns the mean of the items. It takes the items that `sum` takes, and skips those that `sum` skips.
   *
   * @returns A number, or `undefined` if there is nothing to average.
   * @example
   * [2, null, 4].average(); // => 3
   */
  average<T>(this: readonly UsableItem<T, Summable>[]): number | undefined;
  average<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): number | undefined;

  /**
   * Returns the mean of each item's value, by the rules of `average`.
   *
   * @param accessor - A field name, a path or a function that gives each item's value.
   * @returns A number, or `undefined` if there is nothing to average.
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
   * Returns the median of each item's value, by the rules of `median`.
   *
   * @param accessor - A field name, a path or a function that gives each item's value.
   * @returns A number, or `undefined` if there are no numbers.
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
   * Finds the lowest item. Numeric text counts as a number. Missing values and blank strings are skipped.
   *
   * @returns The item as it is, or `undefined` if there is none.
   * @throws A `TypeError` if the items are of different kinds, such as numbers and other text.
   * @example
   * ["10", "9", null].min(); // => "9"
   */
  min<T>(this: readonly T[]): NonNullable<T> | undefined;
  min<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): NonNullable<L[number]> | undefined;

  /**
   * Finds the first item with the lowest value. Missing values and blank strings are skipped.
   *
   * @param accessor - A field name, a path or a function that gives each item's value.
   * @param comparison - How to compare the values, such as `"nat"` or `"num"`.
   * @returns The item, or `undefined` if no item has a value.
   * @throws A `TypeError` if the values are of different kinds, and no comparison says how to compare them.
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
   * Finds the highest item. Numeric text counts as a number. Missing values and blank strings are skipped.
   *
   * @returns The item as it is, or `undefined` if there is none.
   * @throws A `TypeError` if the items are of different kinds, such as numbers and other text.
   * @example
   * ["10", "9", null].max(); // => "10"
   */
  max<T>(this: readonly T[]): NonNullable<T> | undefined;
  max<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): NonNullable<L[number]> | undefined;

  /**
   * Finds the first item with the highest value. Missing values and blank strings are skipped.
   *
   * @param accessor - A field name, a path or a function that gives each item's value.
   * @param comparison - How to compare the values, such as `"nat"` or `"num"`.
   * @returns The item, or `undefined` if no item has a value.
   * @throws A `TypeError` if the values are of different kinds, and no comparison says how to compare them.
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
   * Summarizes all the items in one record. There is a record even if there are no items.
   *
   * @param summaries - An object from the name of each result to its summary, such as `"count"` or `{ sum: "price" }`.
   * @returns A plain object with a field for each summary.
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
   * Keeps the items that satisfy a predicate.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the truthy items are kept.
   * @returns A new array, in the original order.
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
   * Keeps the items that satisfy a predicate. This is another name for `where`.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the truthy items are kept.
   * @returns A new array, in the original order.
   * @example
   * [0, 1, 2].grep(); // => [1, 2]
   */
  grep: ArrayMethods<F>["where"];

  /**
   * Drops the items that satisfy a predicate.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the truthy items are dropped.
   * @returns A new array of the other items, in the original order.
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
   * Keeps the items whose value satisfies a predicate.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's value.
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the items whose value is truthy are kept.
   * @returns A new array, in the original order.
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
   * Keeps the items whose value satisfies a predicate. This is another name for `filterBy`.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's value.
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the items whose value is truthy are kept.
   * @returns A new array, in the original order.
   * @example
   * [{ name: "Ada" }, { name: "Bo" }].grepBy("name", /^A/); // => [{ name: "Ada" }]
   */
  grepBy: ArrayMethods<F>["filterBy"];

  /**
   * Drops the items whose value satisfies a predicate.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's value.
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the items whose value is truthy are dropped.
   * @returns A new array of the other items, in the original order.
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
   * Drops the missing items: `null`, `undefined`, `NaN` and invalid dates. It keeps `0`, `""` and `false`.
   *
   * @returns A new array, in the original order.
   * @example
   * [0, null, "", NaN, 2].compact(); // => [0, "", 2]
   */
  compact<T>(this: readonly T[]): ArrayOf<F, NonNullable<T>>;
  compact<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, NonNullable<L[number]>>;

  /**
   * Drops the items for which any of the given values is missing: `null`, `undefined`, `NaN` or an invalid date.
   *
   * @param accessors - One or more field names, paths, method calls or functions.
   * @returns A new array, in the original order. For field names and paths, its type says that they are present.
   * @example
   * [{ gross: 5 }, { gross: null }].compactBy("gross"); // => [{ gross: 5 }]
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
   * Reads one value from each item. A path that meets `null` or `undefined` gives `undefined`.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's value.
   * @returns A new array of the values, in the order of the items.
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
   * Removes duplicates, and keeps the first occurrence of each value.
   * Dates, decimals and database ids are compared by value. Other objects, such as rows, are compared by identity.
   *
   * @returns A new array, in the original order.
   * @example
   * [4, NaN, 4, NaN].uniq(); // => [4, NaN]
   */
  uniq<T>(this: readonly T[]): ArrayOf<F, T>;
  uniq<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;

  /**
   * Removes duplicates by key, and keeps the first item of each key.
   * Two arrays, or two plain objects, are the same key if they have the same members.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @returns A new array, in the original order.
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
   * Removes consecutive duplicates: drops each item that is the same value as the item just before it.
   *
   * @returns A new array, in the original order.
   * @example
   * [1, 1, 2, 2, 1].squished(); // => [1, 2, 1]
   */
  squished<T>(this: readonly T[]): ArrayOf<F, T>;
  squished<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;

  /**
   * Finds the values that occur more than once. Values are compared as in `uniq`.
   *
   * @returns A new array with each such value once, in the order of their second occurrences.
   * @example
   * ["a", "b", "a", "c", "a"].repeated(); // => ["a"]
   */
  repeated<T>(this: readonly T[]): ArrayOf<F, T>;
  repeated<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): ArrayOf<F, L[number]>;

  /**
   * Finds the values that are in this list and in every other list.
   * Values are compared as in `uniq`, so two rows are equal only if they are the same object.
   *
   * @param others - The other lists, as arrays or other iterables.
   * @returns A new array without duplicates, in the order of this list.
   * @example
   * [3, 1, 2, 1].intersection([1, 3, 9]); // => [3, 1]
   */
  intersection<T>(this: readonly T[], ...others: Items<unknown>[]): ArrayOf<F, T>;
  intersection<L extends readonly unknown[]>(
    this: L,
    ...others: ForUnion<L, Items<unknown>[]>
  ): ArrayOf<F, L[number]>;

  /**
   * Finds the symmetric difference: the values that are in some of the lists, but not in all of them.
   * Values are compared as in `uniq`. For the values that are only in this list, use `reject(other)`.
   *
   * @param others - The other lists, as arrays or other iterables.
   * @returns A new array without duplicates, in the order in which the values first occur.
   * @example
   * [1, 2, 3].diff([2, 3, 4]); // => [1, 4]
   */
  diff<T, O extends Items<unknown>[]>(this: readonly T[], ...others: O): ArrayOf<F, T | ItemOf<O[number]>>;
  diff<L extends readonly unknown[], O extends Items<unknown>[]>(
    this: L,
    ...others: ForUnion<L, O>
  ): ArrayOf<F, L[number] | ItemOf<O[number]>>;

  /**
   * Sorts the items themselves. The sort is stable, and missing values come last unless `"nullsFirst"` is given.
   *
   * @param comparison - One option, such as `"desc"`, `"num"`, `"nat"` or `"locale"`, or an array of options.
   *   Without it, numbers sort as numbers, dates as dates and strings as strings, in ascending order.
   * @param tieBreaks - Further comparisons, each for the items that the earlier ones find equal.
   * @returns A new array.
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
   * Sorts the items by one or more keys. The sort is stable, and missing values come last unless `"nullsFirst"` is given.
   * Numeric strings sort as text unless their comparison is `"num"`.
   *
   * @param keys - Each key is an accessor with a comparison. Write them as arguments,
   *   `"genre", "asc", "price", "desc"`; as one object, `{ genre: "asc", price: "desc" }`; or as one list of pairs,
   *   `[["genre"], ["price", "desc"]]`. Later keys break ties.
   * @returns A new array.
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
   * Sorts the items in ascending order of one or more keys. The sort is stable, and missing values come last.
   * To choose a direction or a comparison, use `orderBy`.
   *
   * @param accessors - A field name, a path, a method call or a function for each key. Later keys break ties.
   *   Without any, the items themselves are sorted.
   * @returns A new array.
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
   * Sorts the items in ascending order of a key that is read as a number, so that `"9"` comes before `"10"`.
   * The sort is stable, and missing values and blank strings come last.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @returns A new array.
   * @throws TypeError if a key cannot be read as a number.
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
   * Puts the items in random order.
   *
   * @param random - A replacement for `Math.random`. Pass a seeded one to get the same result every time.
   * @returns A new array.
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
   * Chooses items at random, and never the same item twice (sampling without replacement).
   *
   * @param count - How many items to choose. If there are fewer, all of them are returned, shuffled.
   * @param random - A replacement for `Math.random`. Pass a seeded one to get the same result every time.
   * @returns A new array, in the order in which the items were chosen.
   * @throws RangeError if `count` is not an integer of 0 or more.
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
   * Chooses items at random, each time from all of them, as when rolling a die (sampling with replacement).
   *
   * @param count - How many items to choose.
   * @param random - A replacement for `Math.random`. Pass a seeded one to get the same result every time.
   * @returns A new array of `count` items, or an empty array if there are no items to choose from.
   * @throws RangeError if `count` is not an integer of 0 or more.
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
   * Builds a record in which each item is its own key, written as a string.
   *
   * @param fn - An optional reducer, `(current, item, key)`, that returns the new value of the item's group.
   *   `current` is `undefined` for the first item of a group.
   * @returns A plain object with the **last** item of each key, or with the reducer's last result.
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
   * To look items up by key, use `keyBy`. To get an array of all the items of each key, use `groupByArray`.
   *
   * `groupBy` builds a record with one value for each key: the **last** item that has the key, or the result of a reducer.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @param fn - An optional reducer, `(current, item, key)`, that returns the new value of the item's group.
   *   `current` is `undefined` for the first item of a group.
   * @returns A plain object. Its keys are written as strings.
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
   * Builds a record in which items can be looked up by key. If several items have the same key, the **last** one is kept.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @param valueAccessor - An optional accessor that gives the value to store in place of the item.
   * @returns A plain object. Its keys are written as strings, so an item whose key is `null` is stored under `"null"`.
   * @throws TypeError if a key is an array, or an object that cannot be written as a string.
   * @example
   * [{ id: "a", n: 1 }, { id: "b", n: 2 }].keyBy("id"); // => { a: { id: "a", n: 1 }, b: { id: "b", n: 2 } }
   * @example
   * [{ id: "a", n: 1 }, { id: "b", n: 2 }].keyBy("id", "n"); // => { a: 1, b: 2 }
   * @see {@link groupByArray} to keep all the items of each key.
   */
  keyBy<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Keyable>,
  ): Groups<Value<T, A>, T> & F["extras"];
  keyBy<T, const A extends AnyAccessor<T>, const B extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: CheckedAccessorFor<T, A, Keyable>,
    valueAccessor: CheckedAccessor<T, B>,
  ): Groups<Value<T, A>, Value<T, B>> & F["extras"];
  keyBy<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Keyable>,
    ...none: ForUnion<L, []>
  ): Groups<Value<L[number], A>, L[number]> & F["extras"];
  keyBy<
    L extends readonly unknown[],
    const A extends AnyAccessor<L[number]>,
    const B extends AnyAccessor<L[number]>,
  >(
    this: L,
    accessor: CheckedAccessorFor<L[number], A, Keyable>,
    valueAccessor: CheckedAccessor<L[number], B>,
    ...none: ForUnion<L, []>
  ): Groups<Value<L[number], A>, Value<L[number], B>> & F["extras"];

  /**
   * Counts how often each item occurs. Items are compared as strings, so `1` and `"1"` are counted together.
   *
   * @returns A plain object from each item to its count.
   * @example
   * ["oak", "elm", "oak"].groupCount(); // => { oak: 2, elm: 1 }
   */
  groupCount<T>(this: readonly UsableItem<T, Keyable>[]): Groups<T, number> & F["extras"];
  groupCount<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): Groups<L[number], number> & F["extras"];

  /**
   * Counts how many items have each key.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @returns A plain object from each key, written as a string, to its count.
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
   * Builds a record from a flat list, `[key, value, key, value]`, or from pairs, `[[key, value], [key, value]]`.
   * The items are read as pairs if the first item is an array.
   *
   * @returns A plain object. If a key occurs twice, it has the later value.
   * @throws TypeError if a flat list has an odd length, or if an item among pairs is not a pair.
   * @example
   * ["a", 1, "b", 2].toHash(); // => { a: 1, b: 2 }
   */
  toHash<T>(this: readonly T[]): HashOf<T> & F["extras"];
  toHash<L extends readonly unknown[]>(this: L, ...none: ForUnion<L, []>): HashOf<L[number]> & F["extras"];

  /**
   * Groups the items and summarizes each group, as SQL's `GROUP BY` does.
   *
   * @param keys - A key or path, a list of those, or an object from names to accessors.
   * @param summaries - An object from the name of each result to its summary, such as `"count"` or `{ sum: "price" }`.
   * @returns A plain row for each group, in first-seen order. It has the keys, and then the summaries.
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
   * Makes a pivot table, with a row for each group and a column for each value that `column` reads. Each cell holds
   * the summary of its items. Every row has every column.
   *
   * A cell with no items holds what the summary returns for none, such as `0` for a count or a sum.
   *
   * @param keys - A key or path, a list of those, or an object from names to accessors, as `summarizeBy` takes them.
   * @param column - The accessor whose values name the columns. Missing values go in the column `"null"`.
   * @param summary - One summary, such as `"count"` or `{ sum: "price" }`. It cannot have the option `pivot`.
   * @param options - `columns` lists the columns to have, and an item with another value then counts in no cell.
   * `fill` is the value of every cell that has no items, or none that pass the summary's `where`.
   * @returns A plain row for each group, in first-seen order. It has the keys and the columns.
   * @throws A `TypeError` if a column has the name of a key, and a `RangeError` for more than 5,000,000 cells.
   * @example
   * [{ day: 1, status: "paid" }, { day: 2, status: "open" }].pivotBy("day", "status", "count"); // => [{ day: 1, paid: 1, open: 0 }, { day: 2, paid: 0, open: 1 }]
   * [{ day: 1, status: "paid", n: 5 }].pivotBy("day", "status", { sum: "n" }, { columns: ["open", "paid"], fill: null }); // => [{ day: 1, open: null, paid: 5 }]
   * @see {@link summarizeBy} for a row for each combination of values that occurs.
   */
  pivotBy<
    T,
    const K extends GroupKeys<T>,
    const A extends AnyAccessor<T>,
    const S extends SummaryParam<T, O, F>,
    const P extends PivotOptions | undefined = undefined,
    const O = (item: T) => unknown,
  >(
    this: readonly T[],
    keys: CheckedKeys<T, K>,
    column: CheckedAccessorFor<T, A, Keyable>,
    summary: CheckedCellSummary<T, S> & InferOrderedIn<O>,
    options?: CheckedPivotOptions<P, Value<T, A>, KeyNames<K>>,
  ): ArrayOf<F, PivotRow<T, K, A, S, P>>;
  pivotBy<
    L extends readonly unknown[],
    const K extends GroupKeys<L[number]>,
    const A extends AnyAccessor<L[number]>,
    const S extends SummaryParam<L[number], O, F>,
    const P extends PivotOptions | undefined = undefined,
    const O = (item: L[number]) => unknown,
  >(
    this: L,
    keys: CheckedKeys<L[number], K>,
    column: CheckedAccessorFor<L[number], A, Keyable>,
    summary: CheckedCellSummary<L[number], S> & InferOrderedIn<O>,
    options?: CheckedPivotOptions<P, Value<L[number], A>, KeyNames<K>>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, PivotRow<L[number], K, A, S, P>>;

  /**
   * Adds summaries of all the rows, ranks or windows to a copy of each row.
   *
   * @param summaries - An object from the name of each new field to its summary, such as `{ rank: "score" }`.
   * @returns A plain copy of each row, in the original order.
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
   * Adds the summaries, ranks or windows of each row's group to a copy of that row.
   *
   * @param keys - A key or path, a list of those, an object from names to accessors, or a function.
   * @param summaries - An object from the name of each new field to its summary, such as `{ rank: "score" }`.
   * @returns A plain copy of each row, in the original order.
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
   * Copies each row, and adds a field that holds the first matching row of another list, such as an order's customer.
   * The field is `undefined` if no row matches. A key that is missing or blank matches nothing.
   *
   * @param name - The name of the field to add. It replaces a field of the same name.
   * @param other - The other list: an iterable, or a function that returns one. Its rows are not copied.
   * @param key - A field name, a path, a list of those, or a function that gives each row's key.
   * @param otherKey - The same for the rows of `other`. If it is left out, `key` is used for both lists.
   * @returns A new array of plain, shallow copies, one for each row, in the original order.
   * @throws TypeError if a row is not an object, or if the keys are two lists of different lengths.
   * @example
   * [{ by: 7 }, { by: 8 }].attachOne("user", [{ id: 7, name: "Ada" }], "by", "id"); // => [{ by: 7, user: { id: 7, name: "Ada" } }, { by: 8, user: undefined }]
   * @see {@link attachMany} to attach all the matching rows.
   */
  attachOne<T extends object, N extends PropertyKey, U, const K extends AnyRowKey<T | U>>(
    this: readonly T[],
    name: N,
    other: Source<U>,
    key: SharedRowKey<T, U, K>,
  ): ArrayOf<F, Attached<T, N, U | undefined>>;
  attachOne<
    T extends object,
    N extends PropertyKey,
    U,
    const A extends AnyRowKey<T>,
    const B extends AnyRowKey<U>,
  >(
    this: readonly T[],
    name: N,
    other: Source<U>,
    key: CheckedRowKey<T, A>,
    otherKey: OtherRowKey<U, B, RowKeyValue<T, A>>,
  ): ArrayOf<F, Attached<T, N, U | undefined>>;
  attachOne<L extends readonly object[], N extends PropertyKey, U, const K extends AnyRowKey<L[number] | U>>(
    this: L,
    name: N,
    other: Source<U>,
    key: SharedRowKey<L[number], U, K>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Attached<L[number], N, U | undefined>>;
  attachOne<
    L extends readonly object[],
    N extends PropertyKey,
    U,
    const A extends AnyRowKey<L[number]>,
    const B extends AnyRowKey<U>,
  >(
    this: L,
    name: N,
    other: Source<U>,
    key: CheckedRowKey<L[number], A>,
    otherKey: OtherRowKey<U, B, RowKeyValue<L[number], A>>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Attached<L[number], N, U | undefined>>;

  /**
   * Copies each row, and adds a field that holds an array of all the matching rows of another list, such as a
   * customer's orders. The array is empty if no row matches. A key that is missing or blank matches nothing.
   *
   * The matches are in the order of the other list. Rows that have the same key may share one array of matches, so
   * copy that array before you change it.
   *
   * @param name - The name of the field to add. It replaces a field of the same name.
   * @param other - The other list: an iterable, or a function that returns one. Its rows are not copied.
   * @param key - A field name, a path, a list of those, or a function that gives each row's key.
   * @param otherKey - The same for the rows of `other`. If it is left out, `key` is used for both lists.
   * @returns A new array of plain, shallow copies, one for each row, in the original order.
   * @throws TypeError if a row is not an object, or if the keys are two lists of different lengths.
   * @example
   * [{ id: 7 }, { id: 8 }].attachMany("orders", [{ by: 7, n: 1 }, { by: 7, n: 2 }], "id", "by"); // => [{ id: 7, orders: [{ by: 7, n: 1 }, { by: 7, n: 2 }] }, { id: 8, orders: [] }]
   * @see {@link attachOne} to attach only the first matching row.
   */
  attachMany<T extends object, N extends PropertyKey, U, const K extends AnyRowKey<T | U>>(
    this: readonly T[],
    name: N,
    other: Source<U>,
    key: SharedRowKey<T, U, K>,
  ): ArrayOf<F, Attached<T, N, U[]>>;
  attachMany<
    T extends object,
    N extends PropertyKey,
    U,
    const A extends AnyRowKey<T>,
    const B extends AnyRowKey<U>,
  >(
    this: readonly T[],
    name: N,
    other: Source<U>,
    key: CheckedRowKey<T, A>,
    otherKey: OtherRowKey<U, B, RowKeyValue<T, A>>,
  ): ArrayOf<F, Attached<T, N, U[]>>;
  attachMany<L extends readonly object[], N extends PropertyKey, U, const K extends AnyRowKey<L[number] | U>>(
    this: L,
    name: N,
    other: Source<U>,
    key: SharedRowKey<L[number], U, K>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Attached<L[number], N, U[]>>;
  attachMany<
    L extends readonly object[],
    N extends PropertyKey,
    U,
    const A extends AnyRowKey<L[number]>,
    const B extends AnyRowKey<U>,
  >(
    this: L,
    name: N,
    other: Source<U>,
    key: CheckedRowKey<L[number], A>,
    otherKey: OtherRowKey<U, B, RowKeyValue<L[number], A>>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Attached<L[number], N, U[]>>;

  /**
   * Adds a row for each combination of keys that no row has, as a chart needs. Values match as the keys of
   * `summarizeBy` do, so `null`, `undefined` and `NaN` match each other.
   *
   * @param axes - An object from field names to the values that each field goes through:
   * - An array or other iterable gives exactly those values. A row with any other value is left out.
   * - `"seen"` gives the values that the rows have, in first-seen order.
   * - `{ every: "day" }`, or another unit of `period`, gives every label from the lowest in the rows to the highest.
   *   Hours and minutes also take a `step`. `{ every: 5 }` does the same for integers. Missing values come last.
   * @param defaults - The other fields of a new row. The name `"*"` stands for every other field that any row has.
   * A default is not copied, so all the new rows share an array or object that is given here.
   * @returns A new array that goes through the combinations in order, with the first axis changing slowest. For each
   * combination it has the rows that match, which are not copied, or else one new row.
   * @throws TypeError if a value could never be on its axis, such as a `Date` or a month among labels of days.
   * @throws RangeError if the call would make more than 5,000,000 new rows.
   * @example
   * [{ day: "2026-03-01", n: 4 }, { day: "2026-03-03", n: 2 }].fillGaps({ day: { every: "day" } }, { n: 0 }); // => [{ day: "2026-03-01", n: 4 }, { day: "2026-03-02", n: 0 }, { day: "2026-03-03", n: 2 }]
   * @see {@link period} to label the rows, and {@link periods} to list the labels between two dates.
   */
  fillGaps<
    T extends object,
    const A extends AnyAxes<T>,
    const D extends AnyDefaults<T> = Record<never, never>,
  >(
    this: readonly T[],
    axes: CheckedAxes<T, A>,
    defaults?: CheckedDefaults<T, A, D>,
  ): ArrayOf<F, Filled<T, A, D>>;
  fillGaps<
    L extends readonly object[],
    const A extends AnyAxes<L[number]>,
    const D extends AnyDefaults<L[number]> = Record<never, never>,
  >(
    this: L,
    axes: CheckedAxes<L[number], A>,
    defaults?: CheckedDefaults<L[number], A, D>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Filled<L[number], A, D>>;

  /**
   * Joins these items to the rows of another list that have the same key, as a SQL join does (a hash join).
   * A missing key matches nothing. An empty string is an ordinary key, and matches every other empty string.
   *
   * To put the matches on each row, use `attachOne`, `attachMany` or `mergeBy`. They are shorter to write, and faster:
   * on Node 20, a joiner such as `(row, match) => ({ ...row, match })` costs far more than the join itself.
   *
   * @param other - The other list: an iterable, or a function that returns one.
   * @param hint - Optional: `"inner"` (the default), `"left"`, `"right"` or `"outer"`.
   * @param key - A field name, a path, a method call or a function that gives each item's key.
   * @param otherKey - The same for the rows of `other`.
   * @param joiner - Builds a result from an item and a matching row. It gets `undefined` for a side with no match.
   * @returns A new array in the order of these items. Unmatched rows of `other`, if they are kept, come last.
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
   * Updates these rows from the rows of another list that have the same key, and adds the other list's new rows
   * (an upsert).
   *
   * A row that has a match is replaced by a plain copy, with the fields of the match laid over its own. A field that
   * is `undefined` in the match is skipped, but `null` and an empty string overwrite. Several matches are applied in
   * turn, so rows never multiply. A row that matches nothing is not copied. A missing or blank key matches nothing.
   *
   * @param other - The updates: an iterable, or a function that returns one.
   * @param hint - Optional: which rows stay although they match nothing. `"outer"` (the default) keeps those of both
   *   lists, `"left"` keeps only those of this list, and `"inner"` keeps none.
   * @param key - A field name, a path, a list of those, or a function. It is read from the rows of both lists.
   * @returns A new array in the order of these rows. New rows come last, and new rows that share a key become one.
   * @throws TypeError if a row is not an object, or if the call has two keys.
   * @see {@link attachOne} to put the matching row in a field, or to match keys that have different names.
   * @see {@link changesBy} to find out what differs between two lists.
   * @example
   * const stock = [{ sku: "a", name: "Nut", count: 1 }, { sku: "b", name: "Bolt", count: 2 }];
   * const updates = [{ sku: "b", count: 5 }, { sku: "c", count: 9 }];
   * stock.mergeBy(updates, "sku"); // => [{ sku: "a", name: "Nut", count: 1 }, { sku: "b", name: "Bolt", count: 5 }, { sku: "c", count: 9 }]
   * stock.mergeBy(updates, "inner", "sku"); // => [{ sku: "b", name: "Bolt", count: 5 }]
   */
  mergeBy<T extends object, U extends T, const K extends AnyRowKey<T | U>>(
    this: readonly T[],
    other: Source<U> & NoInfer<RequireSameShape<T, U>>,
    key: SharedRowKey<T, U, K>,
  ): ArrayOf<F, T>;
  mergeBy<
    T extends object,
    H extends MergeHint,
    U extends FittingUpdate<T, U, H>,
    const K extends AnyRowKey<T | U>,
  >(
    this: readonly T[],
    other: Source<U> & NoInfer<RequireSameShape<T, U>>,
    hint: H,
    key: SharedRowKey<T, U, K>,
  ): ArrayOf<F, T>;
  mergeBy<T extends object, U extends object, const K extends AnyRowKey<T | U>>(
    this: readonly T[],
    other: Source<U> & NoInfer<AfterSameShape<T>>,
    key: SharedRowKey<T, U, K>,
  ): ArrayOf<F, Merged<T, U>>;
  mergeBy<
    T extends object,
    H extends "outer" | "left" | "inner",
    U extends object,
    const K extends AnyRowKey<T | U>,
  >(
    this: readonly T[],
    other: Source<U> & NoInfer<AfterSameShape<T>>,
    hint: MergeHintParam<H>,
    key: SharedRowKey<T, U, K>,
  ): ArrayOf<F, Merged<T, U, H>>;
  mergeBy<L extends readonly object[], U extends L[number], const K extends AnyRowKey<L[number] | U>>(
    this: L,
    other: Source<U> & NoInfer<RequireSameShape<L[number], U>>,
    key: SharedRowKey<L[number], U, K>,
  ): ArrayOf<F, L[number]>;
  mergeBy<
    L extends readonly object[],
    H extends MergeHint,
    U extends FittingUpdate<L[number], U, H>,
    const K extends AnyRowKey<L[number] | U>,
  >(
    this: L,
    other: Source<U> & NoInfer<RequireSameShape<L[number], U>>,
    hint: H,
    key: SharedRowKey<L[number], U, K>,
  ): ArrayOf<F, L[number]>;
  mergeBy<L extends readonly object[], U extends object, const K extends AnyRowKey<L[number] | U>>(
    this: L,
    other: Source<U> & NoInfer<AfterSameShape<L[number]>>,
    key: SharedRowKey<L[number], U, K>,
  ): ArrayOf<F, Merged<L[number], U>>;
  mergeBy<
    L extends readonly object[],
    H extends "outer" | "left" | "inner",
    U extends object,
    const K extends AnyRowKey<L[number] | U>,
  >(
    this: L,
    other: Source<U> & NoInfer<AfterSameShape<L[number]>>,
    hint: MergeHintParam<H>,
    key: SharedRowKey<L[number], U, K>,
  ): ArrayOf<F, Merged<L[number], U, H>>;

  /**
   * Turns columns into rows, so that a wide table becomes a long one. Other libraries call this melt, fold or pivot longer.
   *
   * Each row gives one copy for each column. The copy has none of the columns. In their place, it has the column's name
   * in the field `name`, and the column's value in the field `value`. A missing value gives a copy too.
   *
   * @param columns - An array of field names, or `{ except: names }` for all the other fields of each row. The names are
   *   not paths. A name that is listed twice counts once, and a number such as `2026` comes out as the string `"2026"`.
   * @param options - `name` and `value` rename the two new fields.
   * @returns A new array of plain copies, row by row and then column by column.
   * @throws TypeError if an item is not an object, or if a new field has the name of a field that stays.
   * @see `pivotBy` to turn rows into columns, and {@link unnest} to turn a list in a field into rows.
   * @example
   * [{ shop: "A", jan: 3, feb: 5 }].unpivot(["jan", "feb"]); // => [{ shop: "A", name: "jan", value: 3 }, { shop: "A", name: "feb", value: 5 }]
   * [{ shop: "A", jan: 3 }].unpivot({ except: ["shop"] }, { name: "month", value: "sold" }); // => [{ shop: "A", month: "jan", sold: 3 }]
   */
  unpivot<
    T extends object,
    const C extends AnyColumns,
    const N extends PropertyKey = "name",
    const V extends PropertyKey = "value",
  >(
    this: readonly T[],
    columns: CheckedColumns<T, C, N, V>,
    options?: { readonly name?: N | undefined; readonly value?: V | undefined },
  ): ArrayOf<F, Unpivoted<T, C, N, V>>;
  unpivot<
    L extends readonly object[],
    const C extends AnyColumns,
    const N extends PropertyKey = "name",
    const V extends PropertyKey = "value",
  >(
    this: L,
    columns: CheckedColumns<L[number], C, N, V>,
    options?: { readonly name?: N | undefined; readonly value?: V | undefined },
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Unpivoted<L[number], C, N, V>>;

  /**
   * Turns a list in a field into rows. Other libraries call this explode, unwind or unroll.
   *
   * Each row gives one copy for each member of its list, with that member in the place of the list. A row gives no copy
   * if its list is empty, or if the field is missing or blank.
   *
   * @param key - The name of the field, which is not a path. The field holds an array, or another iterable such as a `Set`.
   * @param options - With `keepEmpty: true`, a row that has no members gives one copy, with `undefined` in the field.
   * @returns A new array of plain copies, in the order of the rows and then of their members.
   * @throws TypeError if an item is not an object, or if the field holds any other value. Text and bytes are not lists.
   * @see {@link unpivot} to turn columns into rows.
   * @example
   * [{ id: 1, tags: ["a", "b"] }, { id: 2, tags: [] }].unnest("tags"); // => [{ id: 1, tags: "a" }, { id: 1, tags: "b" }]
   * [{ id: 2, tags: [] }].unnest("tags", { keepEmpty: true }); // => [{ id: 2, tags: undefined }]
   */
  unnest<T extends object, const K extends PropertyKey, const Keep extends boolean = false>(
    this: readonly T[],
    key: CheckedListField<T, K>,
    options?: { readonly keepEmpty?: Keep | undefined },
  ): ArrayOf<F, Unnested<T, K, Keep>>;
  unnest<L extends readonly object[], const K extends PropertyKey, const Keep extends boolean = false>(
    this: L,
    key: CheckedListField<L[number], K>,
    options?: { readonly keepEmpty?: Keep | undefined },
    ...none: ForUnion<L, []>
  ): ArrayOf<F, Unnested<L[number], K, Keep>>;

  /**
   * Builds a tree from rows that name their parents, such as the entries of a menu or the comments of a thread.
   * Each node is a copy of a row, with an array `children`. The rows may come in any order, and siblings keep theirs.
   *
   * A row is a root if its parent key is missing or blank, is its own id, or is the id of no row. So no row is lost.
   *
   * @param idKey - A field name, a path, a list of those, or a function that gives each row's id.
   * @param parentKey - The same for the id of each row's parent.
   * @param options - `children` gives another name to the field that holds a node's children.
   * @returns A new array of the roots, in their original order.
   * @throws TypeError if an item is not an object, if an id occurs twice, or if rows form a circle of parents. It also
   * throws if a row already has a value in the field for children, unless that value is an array of objects.
   * @see {@link flattenTree} to list the nodes of a tree.
   * @example
   * [{ id: 2, parentId: 1 }, { id: 1, parentId: null }].toTree("id", "parentId"); // => [{ id: 1, parentId: null, children: [{ id: 2, parentId: 1, children: [] }] }]
   */
  toTree<
    T extends object,
    const A extends AnyRowKey<T>,
    const B extends AnyRowKey<T>,
    const Name extends PropertyKey = "children",
  >(
    this: readonly T[],
    idKey: CheckedRowKey<T, A> & NoInfer<RequireRoomForChildren<T, Name>>,
    parentKey: OtherRowKey<T, B, RowKeyValue<T, A>>,
    options?: { readonly children?: Name },
  ): TreeNodes<T, NoInfer<Name>, F>;
  toTree<
    L extends readonly object[],
    const A extends AnyRowKey<L[number]>,
    const B extends AnyRowKey<L[number]>,
    const Name extends PropertyKey = "children",
  >(
    this: L,
    idKey: CheckedRowKey<L[number], A> & NoInfer<RequireRoomForChildren<L[number], Name>>,
    parentKey: OtherRowKey<L[number], B, RowKeyValue<L[number], A>>,
    options?: { readonly children?: Name },
    ...none: ForUnion<L, []>
  ): TreeNodes<L[number], NoInfer<Name>, F>;

  /**
   * Lists every node of a tree, with its depth and its parent. The items are the roots. The order is depth first, as in
   * a table of contents: a node comes before its children, and those come before the node's next sibling.
   *
   * @param accessor - A field name, a path, a method call or a function that gives a node's children, as an array or
   * another iterable. A missing value means that the node has no children. It is used on the nodes of every level.
   * @returns A new array with `{ item, depth, parent }` for each node. `item` is the node itself, and not a copy.
   * `parent` is the node above it. A root has the depth 0 and the parent `undefined`.
   * @throws TypeError if a node is its own ancestor, or if the accessor gives a string or a value that is not iterable.
   * @see {@link toTree} to build a tree from rows that name their parents.
   * @example
   * ["a"].flattenTree((id) => (id === "a" ? ["b"] : [])); // => [{ item: "a", depth: 0, parent: undefined }, { item: "b", depth: 1, parent: "a" }]
   */
  flattenTree<T, const A extends AnyAccessor<T>>(
    this: readonly T[],
    accessor: ChildrenAccessor<T, A>,
  ): ArrayOf<F, { item: TreeItem<T, A>; depth: number; parent: TreeItem<T, A> | undefined }>;
  flattenTree<L extends readonly unknown[], const A extends AnyAccessor<L[number]>>(
    this: L,
    accessor: ChildrenAccessor<L[number], A>,
    ...none: ForUnion<L, []>
  ): ArrayOf<F, { item: TreeItem<L[number], A>; depth: number; parent: TreeItem<L[number], A> | undefined }>;

  /**
   * Interleaves several lists: takes the first item of each list, then the second item of each, and so on.
   *
   * @param others - The other lists, as arrays or other iterables.
   * @returns A new flat array. It has `undefined` in the places of a list that has run out.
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
   * Rotates the items to the left: items from the start move to the end.
   *
   * @param steps - How many places to rotate by. The default is 1, and a negative number rotates to the right.
   * @returns A new array.
   * @throws RangeError if `steps` is not an integer.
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
   * Reads the items at the given indexes.
   *
   * @param positions - The indexes. A negative index counts from the end.
   * @returns A new array with an item for each index, or `undefined` for an index that is out of range.
   * @throws RangeError if an index is not an integer.
   * @example
   * ["a", "b", "c"].sliced(0, -1); // => ["a", "c"]
   */
  sliced<T>(this: readonly T[], ...positions: number[]): ArrayOf<F, T | undefined>;
  sliced<L extends readonly unknown[]>(
    this: L,
    ...positions: ForUnion<L, number[]>
  ): ArrayOf<F, L[number] | undefined>;

  /**
   * Finds the indexes of the items that satisfy a predicate.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, every item counts, even a falsy one.
   * @returns A new array of indexes, in ascending order.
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
   * Takes the items before the first item that satisfies a predicate.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the first truthy item matches.
   * @returns A new array. It has all the items if nothing matches.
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
   * Takes the items up to and including the first item that satisfies a predicate.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the first truthy item matches.
   * @returns A new array. It has all the items if nothing matches.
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
   * Takes the items after the first item that satisfies a predicate.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the first truthy item matches.
   * @returns A new array. It is empty if nothing matches.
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
   * Takes the first item that satisfies a predicate, and all the items after it.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the first truthy item matches.
   * @returns A new array. It is empty if nothing matches.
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
   * Groups the items that are the same when they are written as strings.
   *
   * @returns A plain object from each such string to an array of its items, in the original order.
   * @example
   * [1, 2, "1"].groupArray(); // => { 1: [1, "1"], 2: [2] }
   */
  groupArray<T>(this: readonly UsableItem<T, Keyable>[]): Groups<T, ArrayOf<F, T>> & F["extras"];
  groupArray<L extends readonly unknown[]>(
    this: L,
    ...none: ForUnion<L, []>
  ): Groups<L[number], ArrayOf<F, L[number]>> & F["extras"];

  /**
   * Groups the items by key. For keys that must keep their type, such as dates or arrays, use `groupByMap`.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @returns A plain object from each key, written as a string, to an array of its items in the original order.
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
   * Groups the items by key, into a `Map` whose keys keep their type.
   * Two arrays, or two plain objects, are the same key if they have the same members. The Map's own `get`, `has`, `set`
   * and `delete` follow that rule too.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's key.
   * @returns A `Map` from each key to an array of its items. The keys are in the order in which they first occur.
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
   * Splits the items into consecutive arrays of a given size.
   *
   * @param size - The number of items in each array. The last array may have fewer.
   * @returns A new array of arrays.
   * @throws RangeError if `size` is not a positive integer.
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
   * Iterates over the items in consecutive arrays of a given size ("n at a time").
   * The items are copied at the call, so later changes to the list do not show.
   *
   * @param size - The number of items in each array. The last array may have fewer.
   * @returns An iterator of arrays.
   * @throws RangeError if `size` is not a positive integer.
   * @example
   * [...[1, 2, 3].natatime(2)]; // => [[1, 2], [3]]
   */
  natatime<T>(this: readonly T[], size: number): IterableIterator<ArrayOf<F, T>>;
  natatime<L extends readonly unknown[]>(
    this: L,
    size: number,
    ...none: ForUnion<L, []>
  ): IterableIterator<ArrayOf<F, L[number]>>;

  /**
   * Splits the items into a given number of consecutive arrays, whose lengths differ by at most one.
   *
   * @param count - The number of arrays. If there are fewer items than that, each item gets an array of its own.
   * @returns A new array of arrays.
   * @throws RangeError if `count` is not a positive integer.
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
   * Distributes the items over numbered arrays. The accessor gives the index of the array for each item.
   *
   * @param accessor - A field name, a path, a method call or a function that gives each item's index.
   *   `false` counts as 0, and `true` as 1.
   * @returns A new array of arrays, up to the highest index. An index that no item has gets an empty array.
   * @throws RangeError if an index is neither a boolean nor an integer from 0 to 1,000,000.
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
   * Splits the items into those that satisfy a predicate and those that do not.
   *
   * @param predicate - A function, a RegExp, a list or set of values, or one value to equal.
   *   Without a predicate, the truthy items pass.
   * @returns Two new arrays, each in the original order: first the items that pass, then the rest.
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

  /**
   * Compares these rows with a later version of the list, and returns the rows that were added, removed, changed and
   * left unchanged. Rows are paired by key. A row whose key is missing or blank counts as added or removed.
   *
   * Arrays and plain objects are compared deeply. Dates, decimals, ids and bytes are compared by what they stand for,
   * and a Mongoose or Sequelize model by its `toJSON()`. Any other object, such as a `Map`, agrees only with itself.
   * `null`, `undefined`, `NaN` and an absent field all agree with each other.
   *
   * @param after - The later list: an iterable, or a function that returns one.
   * @param key - A field name, a path, a list of those, or a function. It is read from the rows of both lists.
   * @param options - Either `fields`, the only fields to compare, or `ignore`, the fields not to compare. Each is an
   *   array of field names, which cannot be paths.
   * @returns Four arrays. `removed` has rows of this list, in their order. The others are in the order of `after`.
   *   `changed` holds both versions of each row, with the names of the fields that differ.
   * @throws TypeError if a key occurs twice in one list, or if a row is not an object.
   * @throws RangeError if values are nested more than 500 levels deep, as values that contain themselves are.
   * @see {@link mergeBy} to update one list from another.
   * @example
   * const before = [{ id: 1, price: 5 }, { id: 2, price: 7 }];
   * const after = [{ id: 2, price: 8 }, { id: 3, price: 1 }];
   * const { added, removed, changed, unchanged } = before.changesBy(after, "id");
   * added; // => [{ id: 3, price: 1 }]
   * removed; // => [{ id: 1, price: 5 }]
   * changed; // => [{ before: { id: 2, price: 7 }, after: { id: 2, price: 8 }, fields: ["price"] }]
   * unchanged; // => []
   */
  changesBy<T extends object, U extends object, const K extends AnyRowKey<T | U>>(
    this: readonly T[],
    after: Source<U>,
    key: SharedRowKey<T, U, K>,
    options?: NoInfer<ChangesOptions<T, U>>,
  ): Changes<T, U, F> & F["extras"];
  changesBy<L extends readonly object[], U extends object, const K extends AnyRowKey<L[number] | U>>(
    this: L,
    after: Source<U>,
    key: SharedRowKey<L[number], U, K>,
    options?: NoInfer<ChangesOptions<L[number], U>>,
    ...none: ForUnion<L, []>
  ): Changes<L[number], U, F> & F["extras"];
}
