// Comparisons in the type system.
import type { Accessing, AnyAccessor, Checked, Hinting, NoSuchKey, Value } from "./accessors.js";
import type { Once, Spelled, Uninferred } from "./generics.js";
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
export type Comparing<V> = Spelled<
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
export type FirstKey<T, A> = Checked<T, A, KeysInObject<T>>;
export type KeysInObject<T> = Hinting<{ readonly [K in keyof T]?: Comparing<T[K]> }>;

/** A comparison after the first one of `order`, where a bare word would be misread as part of the first. */
export type TieBreak<V> = "str" | Tool<V> | readonly (Word | Tool<V>)[];

/** The arguments of `orderBy`. The first five pairs are checked against the item; any further ones by shape. */
export type OrderPairs<T, A, B, C, D, E> = [
  accessor: FirstKey<T, A>,
  comparison?: Comparing<Value<T, A>>,
  accessor2?: Checked<T, B>,
  comparison2?: Comparing<Value<T, B>>,
  accessor3?: Checked<T, C>,
  comparison3?: Comparing<Value<T, C>>,
  accessor4?: Checked<T, D>,
  comparison4?: Comparing<Value<T, D>>,
  accessor5?: Checked<T, E>,
  comparison5?: Comparing<Value<T, E>>,
  ...more: (NoInfer<AnyAccessor<T>> | Comparison<never>)[],
];

/** The same for later keys that are variables of type `Accessor`, which cannot be inferred in an optional place. */
export type OrderVariables<T, A> = [
  accessor: [A, 0] extends [never, 0]
    ? A
    : Uninferred<
        A,
        Once<A, [A] extends [AnyAccessor<T>] ? Checked<T, A> : KeysInObject<T>, Checked<T, A>>["is"]
      >,
  comparison?: Comparing<Value<T, A>>,
  accessor2?: Accessing<T>,
  comparison2?: Comparing<unknown>,
  accessor3?: Accessing<T>,
  comparison3?: Comparing<unknown>,
];

/** The arguments of `sortBy`, checked as far as those of `orderBy`. */
export type SortKeys<T, A, B, C, D, E> = [
  accessor?: Checked<T, A>,
  accessor2?: Checked<T, B>,
  accessor3?: Checked<T, C>,
  accessor4?: Checked<T, D>,
  accessor5?: Checked<T, E>,
  ...more: NoInfer<AnyAccessor<T>>[],
];

/** The object form of `orderBy`, with the keys or paths `P`. With none it is `never`, or any function would pass. */
export type OrderObject<T, P extends PropertyKey> = [P] extends [never]
  ? never
  : { readonly [K in P]: K extends unknown ? OrderValue<T, K>["is"] : never };

type OrderValue<T, K> = T extends unknown
  ? { is: HasPath<T, K> extends true ? Comparing<PathValue<T, K>> : NoSuchKey<T, K> }
  : never;

/** The list form of `orderBy`, for keys that are known only at run time. It is tried first, so that a `map` gives it pairs. */
export type OrderList<T, A> = readonly (readonly [
  accessor: Checked<T, A>,
  comparison?: Comparing<Value<T, A>>,
])[];
