// Comparisons in the type system.
import type { Accessor, Checked, Value } from "./accessor-types.js";
import type { HasPath, PathValue } from "./path-types.js";

type Word = "asc" | "desc" | "str" | "num" | "nat" | "locale" | "nocase" | "nullsFirst";
type Tool<V> = Intl.Collator | RegExp | ((value: NoInfer<V>) => unknown);

/** One option, or an array of options in any order. */
export type Comparison<V> = Word | Tool<V> | readonly (Word | Tool<V>)[];

/** A comparison after the first one of `order`, where a bare word would be misread as part of the first. */
export type TieBreak<V> = "str" | Tool<V> | readonly (Word | Tool<V>)[];

/** The arguments of `orderBy`. The first five pairs are checked against the item; any further ones by shape. */
export type OrderPairs<T, A, B, C, D, E> = [
  accessor: Checked<T, A>,
  comparison?: Comparison<Value<T, A>>,
  accessor2?: Checked<T, B>,
  comparison2?: Comparison<Value<T, B>>,
  accessor3?: Checked<T, C>,
  comparison3?: Comparison<Value<T, C>>,
  accessor4?: Checked<T, D>,
  comparison4?: Comparison<Value<T, D>>,
  accessor5?: Checked<T, E>,
  comparison5?: Comparison<Value<T, E>>,
  ...more: (NoInfer<Accessor<T>> | Comparison<never>)[],
];

/** The arguments of `sortBy`, checked as far as those of `orderBy`. */
export type SortKeys<T, A, B, C, D, E> = [
  accessor?: Checked<T, A>,
  accessor2?: Checked<T, B>,
  accessor3?: Checked<T, C>,
  accessor4?: Checked<T, D>,
  accessor5?: Checked<T, E>,
  ...more: NoInfer<Accessor<T>>[],
];

/** The object form of `orderBy`, with the keys or paths `P`. With none it is `never`, or any function would pass. */
export type OrderObject<T, P extends PropertyKey> = [P] extends [never]
  ? never
  : { readonly [K in P]: K extends unknown ? OrderValue<T, K>["is"] : never };

type OrderValue<T, K> = T extends unknown
  ? { is: HasPath<T, K> extends true ? Comparison<PathValue<T, K>> : never }
  : never;

/** The list form of `orderBy`, for keys that are known only at run time. */
export type OrderList<T, A> = readonly (readonly [
  accessor: Checked<T, A>,
  comparison?: Comparison<Value<T, A>>,
])[];
