// Comparisons in the type system.
import type {
  AccessorParam,
  AnyAccessor,
  CheckedAccessor,
  EditorHint,
  NoSuchKey,
  Value,
} from "./accessors.js";
import type { IfResolved, Expanded, Uninferred } from "./generics.js";
import type { HasPath, PathValue } from "./paths.js";

type Word = "asc" | "desc" | "str" | "num" | "nat" | "locale" | "nocase" | "nullsFirst";
type Tool<V> = Intl.Collator | RegExp | ((value: NoInfer<V>) => unknown);

/**
 * How values are ordered: one option, or an array of options in any order.
 *
 * @example
 * const dearestFirst: Comparison<string> = ["num", "desc"];
 * order(["9", "10"], dearestFirst); // => ["10", "9"]
 */
export type Comparison<V> = Word | Tool<V> | readonly Option<V>[];

/** The same as a parameter, which an error spells out. */
export type ComparisonParam<V> = Expanded<
  V,
  | "asc"
  | "desc"
  | "str"
  | "num"
  | "nat"
  | "locale"
  | "nocase"
  | "nullsFirst"
  | Intl.Collator
  | RegExp
  | ((value: NoInfer<V>) => unknown)
  | readonly Option<V>[]
>;

type Option<V> = Word | Tool<V>;

/** The first key of `orderBy`. The hint admits nothing, but has an editor offer the keys in an object. */
export type FirstKey<T, A> = CheckedAccessor<T, A, KeysInObject<T>>;
export type KeysInObject<T> = EditorHint<{ readonly [K in keyof T]?: ComparisonParam<T[K]> }>;

/** A comparison after the first one of `order`, where a bare word would be misread as part of the first. */
export type TieBreak<V> = "str" | Tool<V> | readonly (Word | Tool<V>)[];

/** The arguments of `orderBy`. The first five pairs are checked against the item; any further ones by shape. */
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

/** The same for later keys that are variables of type `Accessor`, which cannot be inferred in an optional place. */
export type OrderVariables<T, A> = [
  accessor: [A, 0] extends [never, 0]
    ? A
    : Uninferred<
        A,
        IfResolved<
          A,
          [A] extends [AnyAccessor<T>] ? CheckedAccessor<T, A> : KeysInObject<T>,
          CheckedAccessor<T, A>
        >["is"]
      >,
  comparison?: ComparisonParam<Value<T, A>>,
  accessor2?: AccessorParam<T>,
  comparison2?: ComparisonParam<unknown>,
  accessor3?: AccessorParam<T>,
  comparison3?: ComparisonParam<unknown>,
];

/** The arguments of `sortBy`, checked as far as those of `orderBy`. */
export type SortKeys<T, A, B, C, D, E> = [
  accessor?: CheckedAccessor<T, A>,
  accessor2?: CheckedAccessor<T, B>,
  accessor3?: CheckedAccessor<T, C>,
  accessor4?: CheckedAccessor<T, D>,
  accessor5?: CheckedAccessor<T, E>,
  ...more: NoInfer<AnyAccessor<T>>[],
];

/** The object form of `orderBy`, with the keys or paths `P`. With none it is `never`, or any function would pass. */
export type OrderObject<T, P extends PropertyKey> = [P] extends [never]
  ? never
  : { readonly [K in P]: K extends unknown ? OrderValue<T, K>["is"] : never };

type OrderValue<T, K> = T extends unknown
  ? { is: HasPath<T, K> extends true ? ComparisonParam<PathValue<T, K>> : NoSuchKey<T, K> }
  : never;

/** The list form of `orderBy`, for keys that are known only at run time. It is tried first, so that a `map` gives it pairs. */
export type OrderList<T, A> = readonly (readonly [
  accessor: CheckedAccessor<T, A>,
  comparison?: ComparisonParam<Value<T, A>>,
])[];
