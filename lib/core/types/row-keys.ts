// The types of the key by which `mergeBy`, `attachOne`, `attachMany`, `changesBy` and `toTree` match rows.
// The quoted techniques are explained in README.md. The examples use this type:
//
//     type Stock = { shop: string; sku: number };
import type { CheckedAccessor, Value } from "./accessors.js";
import type { IfResolved } from "./generics.js";
import type { RequireMatchable } from "./joins.js";

/** The constraint on a key: a field name or a path, a list of those, or a function. */
export type AnyRowKey<T> = PropertyKey | readonly PropertyKey[] | ((item: T) => unknown);

/**
 * The parameter for the key `K` of rows of type `T`. See "Infer, then check".
 *
 *     CheckedRowKey<Stock, "sku"> // => "sku"
 *     CheckedRowKey<Stock, ["shop", "sk"]> // => readonly ["shop", "shop" | "sku"]
 */
export type CheckedRowKey<T, K> = [K, 0] extends [never, 0]
  ? K
  : IfResolved<K, EachNameChecked<T, K>, CheckedAccessor<T, K>>["is"];

type EachNameChecked<T, K> = K extends readonly unknown[]
  ? { readonly [I in keyof K]: CheckedAccessor<T, K[I]> }
  : CheckedAccessor<T, K>;

/**
 * The value of the key `K` in a row of type `T`. A list of one name is the same as that name.
 *
 *     RowKeyValue<Stock, ["sku"]> // => number
 *     RowKeyValue<Stock, ["shop", "sku"]> // => [string, number]
 */
export type RowKeyValue<T, K> = K extends readonly [infer Only]
  ? Value<T, Only>
  : K extends readonly unknown[]
    ? { -readonly [I in keyof K]: Value<T, K[I]> }
    : Value<T, K>;

/**
 * The parameter for the key `B` of the other side, whose rows have the type `U`. It is refused if its values can
 * never equal this side's keys, of type `V`.
 */
export type OtherRowKey<U, B, V> = CheckedRowKey<U, B> & NoInfer<RequireMatchable<V, RowKeyValue<U, B>>>;
