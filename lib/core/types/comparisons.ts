// The types of comparisons, and of the arguments of `order`, `orderBy` and `sortBy`.
// The quoted techniques are explained in README.md.
import type { AccessorParam, AnyAccessor, CheckedAccessor, EditorHint, Value } from "./accessors.js";
import type { NoSuchKey } from "./field-names.js";
import type { Expanded, IfResolved, Uninferred } from "./generics.js";
import type { HasPath, PathValue } from "./paths.js";

/** The options of a comparison that are strings. `ComparisonParam` repeats this list. */
type OrderKeyword = "asc" | "desc" | "str" | "num" | "time" | "nat" | "locale" | "nocase" | "nullsFirst";

/** The other options: a collator, and a RegExp or function that extracts what to compare from each value. */
type CustomOrder<V> = Intl.Collator | RegExp | ((value: NoInfer<V>) => unknown);

type OrderOption<V> = OrderKeyword | CustomOrder<V>;

/**
 * Says how values are ordered: one option, or an array of options in any order.
 *
 * @example
 * const dearestFirst: Comparison<string> = ["num", "desc"];
 * order(["9", "10"], dearestFirst); // => ["10", "9"]
 */
export type Comparison<V> = OrderKeyword | CustomOrder<V> | readonly OrderOption<V>[];

/**
 * `Comparison<V>` for use as a parameter type. It repeats the options, since an error would otherwise show
 * only the names of their aliases. See "Types that errors spell out".
 *
 *     ComparisonParam<Date> // => Comparison<Date>
 */
export type ComparisonParam<V> = Expanded<
  V,
  | "asc"
  | "desc"
  | "str"
  | "num"
  | "time"
  | "nat"
  | "locale"
  | "nocase"
  | "nullsFirst"
  | Intl.Collator
  | RegExp
  | ((value: NoInfer<V>) => unknown)
  | readonly OrderOption<V>[]
>;

/**
 * A comparison of `order` after the first one. A keyword other than `"str"` must be in an array, since a
 * reader would take `order("num", "desc")` for a single comparison.
 */
export type TieBreak<V> = "str" | CustomOrder<V> | readonly (OrderKeyword | CustomOrder<V>)[];

/** Accepts nothing, but makes an editor offer the keys of `T` inside `orderBy({ … })`. */
type KeysInObject<T> = EditorHint<{ readonly [K in keyof T]?: ComparisonParam<T[K]> }>;

/** The first argument of `orderBy` as an accessor, with completions for the object form too. */
export type FirstKey<T, A> = CheckedAccessor<T, A, KeysInObject<T>>;

/**
 * The arguments of `orderBy(key, comparison, key, comparison, …)`. Each of the first five keys has a type
 * parameter of its own, and is checked against the item. Only the shape of any further arguments is checked.
 */
export type OrderPairs<T, A, B, C, D, E> = [
  accessor: FirstKey<T, A>,
  comparison?: ComparisonParam<Value<T, A>>,
  accessor2?: CheckedAccessor<T, B>,
  comparison2?: ComparisonParam<Value<T, B>>,
  accessor3?: CheckedAccessor<T, C>,
  comparison3?: ComparisonParam<Value<T, C>>,
  accessor4?: CheckedAccessor<T, D>,
  comparison4?: ComparisonParam<Value<T, D>>,
  accessor5?: CheckedAccessor<T, E>,
  comparison5?: ComparisonParam<Value<T, E>>,
  ...more: (NoInfer<AnyAccessor<T>> | Comparison<never>)[],
];

/**
 * `Checked`, which is the `CheckedAccessor` of `A`, but with an error message that suits a sort.
 *
 * If `A` is an array that was meant as a list of keys, `Checked` is a string that advises the caller to use
 * `fields`. A sort cannot compare the objects that `fields` builds, so this type gives other advice.
 *
 *     WithSortAdvice<"id", "id"> // => "id"
 *     WithSortAdvice<["id", "x"], "use fields">
 *     // => "an array is a method call: for several keys, use orderBy(key, 'asc', key2)"
 */
type WithSortAdvice<A, Checked> = [A, Checked] extends [readonly unknown[], string]
  ? "an array is a method call: for several keys, use orderBy(key, 'asc', key2)"
  : Checked;

/**
 * The arguments of `orderBy` when a later key is a variable of type `Accessor<T>`. `OrderPairs` refuses that,
 * because the compiler cannot infer such a union for an optional parameter.
 *
 * These belong to the last overload, which is the one that errors describe. So a first argument that is not
 * an accessor is compared with the object form. See "Overloads that take `never`" and "Infer, then check".
 */
export type OrderVariables<T, A> = [
  accessor: [A, 0] extends [never, 0]
    ? A
    : Uninferred<
        A,
        IfResolved<
          A,
          [A] extends [AnyAccessor<T>] ? WithSortAdvice<A, CheckedAccessor<T, A>> : KeysInObject<T>,
          CheckedAccessor<T, A>
        >["is"]
      >,
  comparison?: ComparisonParam<Value<T, A>>,
  accessor2?: AccessorParam<T>,
  comparison2?: ComparisonParam<unknown>,
  accessor3?: AccessorParam<T>,
  comparison3?: ComparisonParam<unknown>,
];

/** The arguments of `sortBy`. As in `OrderPairs`, the first five keys are checked against the item. */
export type SortKeys<T, A, B, C, D, E> = [
  accessor?: CheckedAccessor<T, A>,
  accessor2?: CheckedAccessor<T, B>,
  accessor3?: CheckedAccessor<T, C>,
  accessor4?: CheckedAccessor<T, D>,
  accessor5?: CheckedAccessor<T, E>,
  ...more: NoInfer<AnyAccessor<T>>[],
];

/**
 * The argument of `orderBy({ price: "desc" })`, whose keys or paths are `P`. Without any key it is `never`,
 * because every function would be assignable to an empty object type.
 *
 *     OrderObject<{ id: number }, "id"> // => { readonly id: Comparison<number> }
 *     OrderObject<{ id: number }, "di"> // => { readonly di: { "no such key": "di"; expected: "id" } }
 */
export type OrderObject<T, P extends PropertyKey> = [P] extends [never]
  ? never
  : { readonly [K in P]: K extends unknown ? ComparisonAt<T, K>["is"] : never };

/** The comparison for the key `K`, or an error if `T` has no such key. See "The `["is"]` lookup". */
type ComparisonAt<T, K> = T extends unknown
  ? { is: HasPath<T, K> extends true ? ComparisonParam<PathValue<T, K>> : NoSuchKey<T, K> }
  : never;

/**
 * The argument of `orderBy([[key, comparison], …])`, for keys that are known only at run time. Its overload
 * comes first, so that in `orderBy(columns.map(…))` the compiler takes what the callback returns as a pair.
 */
export type OrderList<T, A> = readonly (readonly [
  accessor: CheckedAccessor<T, A>,
  comparison?: ComparisonParam<Value<T, A>>,
])[];
