// The types of the key by which `mergeBy`, `attachOne`, `attachMany`, `changesBy` and `toTree` match rows.
// The quoted techniques are explained in README.md. The examples use these types:
//
//     type Stock = { shop: string; sku: number };
//     type Price = { sku: number; cents: number };
import type { CheckedAccessor, Value } from "./accessors.js";
import type { IfResolved, IsUnion, WaitFor } from "./generics.js";
import type { CanMatch } from "./joins.js";
import type { AnyFunction, HasPath } from "./paths.js";

/** The constraint on a key: a field name or a path, a list of those, or a function. */
export type AnyRowKey<T> = PropertyKey | readonly PropertyKey[] | ((item: T) => unknown);

// The key of one list

/**
 * The parameter for the key `K` of rows of type `T`. See "Infer, then check".
 *
 *     CheckedRowKey<Stock, "sku"> // => "sku"
 *     CheckedRowKey<Stock, ["shop", "sk"]> // => readonly ["shop", "shop" | "sku"]
 *     CheckedRowKey<Stock, []> // => { expected: "at least one key" }
 */
export type CheckedRowKey<T, K> = [K, 0] extends [never, 0]
  ? K
  : IfResolved<K, EachNameChecked<T, K>, CheckedAccessor<T, K> | readonly (keyof T)[]>["is"];

/** `CheckedRowKey` for a `K` that is not generic, although the members of a list may be. */
type EachNameChecked<T, K> = K extends readonly []
  ? { expected: "at least one key" }
  : K extends readonly unknown[]
    ? { readonly [I in keyof K]: CheckedAccessor<T, K[I]> }
    : CheckedAccessor<T, K>;

/**
 * The value of the key `K` in a row of type `T`. A list of one name is the same as that name.
 *
 *     RowKeyValue<Stock, ["sku"]> // => number
 *     RowKeyValue<Stock, ["shop", "sku"]> // => [string, number]
 *     RowKeyValue<Stock, "sku"[]> // => number | number[]
 */
export type RowKeyValue<T, K> = K extends readonly [infer Only]
  ? Value<T, Only>
  : K extends readonly [unknown, unknown, ...unknown[]]
    ? { -readonly [I in keyof K]: Value<T, K[I]> }
    : K extends readonly (infer Name)[]
      ? Value<T, Name> | Value<T, Name>[]
      : Value<T, K>;

// Whether the keys of two lists can match

/**
 * Whether a key of type `V` is a list, a plain object with known fields such as `fields` builds, or anything else.
 * The type of a class, or any other interface, is not assignable to a `Record`.
 *
 *     ShapeOf<[string, number]> // => "list"
 *     ShapeOf<Stock> // => "plain"
 *     ShapeOf<Date | Record<string, number>> // => "other"
 */
type ShapeOf<V> = [keyof V] extends [never]
  ? "other"
  : string extends keyof V
    ? "other"
    : [V] extends [readonly unknown[]]
      ? "list"
      : [V, IsUnion<V>] extends [Record<string, unknown>, false]
        ? "plain"
        : "other";

/**
 * The members of a composite key, or the key itself if it is not a composite.
 *
 *     MembersOf<[string, number] | Date> // => string | number | Date
 *     MembersOf<Stock> // => string | number
 */
type MembersOf<V> = V extends readonly unknown[] ? V[number] : ShapeOf<V> extends "plain" ? V[keyof V] : V;

/**
 * The required fields of the plain object `A` that `B` lacks, or whose values in `B` can never match.
 *
 *     UnmatchedFields<Stock, Price> // => "shop"
 *     UnmatchedFields<Stock, { shop: "north"; sku: string }> // => "sku"
 */
type UnmatchedFields<A, B, N = keyof A> = N extends keyof A & keyof B
  ? CanMatch<A[N], B[N]> extends true
    ? never
    : N
  : undefined extends A[N & keyof A]
    ? never
    : N;

/**
 * `CanMatch`, which also looks inside plain objects, and knows that such an object never matches a list.
 *
 *     CanKeysMatch<Stock, Price> // => false
 *     CanKeysMatch<Stock, [string, number]> // => false
 *     CanKeysMatch<Stock, { shop: "north"; sku: 7 }> // => true
 */
type CanKeysMatch<A, B> = [ShapeOf<A>, ShapeOf<B>] extends ["plain", "plain"]
  ? [UnmatchedFields<A, B> | UnmatchedFields<B, A>] extends [never]
    ? true
    : false
  : "plain" | "list" extends ShapeOf<A> | ShapeOf<B>
    ? false
    : CanMatch<A, B>;

/** Refuses keys of type `Other` if they can never match keys of type `V`. Keys that have a generic member pass. */
type RequireMatchingKeys<V, Other> = IfResolved<
  WaitFor<MembersOf<V>> | WaitFor<MembersOf<Other>>,
  CanKeysMatch<V, Other> extends true ? unknown : { "expected a key of type": V }
>["is"];

/**
 * The parameter for the key `B` of the other list, whose rows have the type `U`. It is refused if its values can
 * never match this list's keys, of type `V`.
 */
export type OtherRowKey<U, B, V> = CheckedRowKey<U, B> & NoInfer<RequireMatchingKeys<V, RowKeyValue<U, B>>>;

// One key for two lists

/**
 * Those of the names in the key `K` that rows of type `T` do not have.
 *
 *     AbsentNames<Price, ["shop", "sku"]> // => "shop"
 *     AbsentNames<Price, "sku"> // => never
 */
type AbsentNames<T, K> = K extends readonly unknown[]
  ? AbsentNames<T, K[number]>
  : K extends PropertyKey
    ? HasPath<T, K> extends true
      ? never
      : K
    : never;

/**
 * What the key `K` of rows of type `T` must also be, to serve for the other list's rows, of type `U`. A key that is
 * wrong for `T` passes, so that one mistake gets one error.
 *
 *     RequireInOther<Stock, Price, "shop"> // => { "the other list has no such key": "shop" }
 *     RequireInOther<Stock, Price, "sku"> // => unknown
 */
type RequireInOther<T, U, K> = [K] extends [AnyFunction]
  ? ((item: T) => unknown) & ((item: U) => unknown)
  : [AbsentNames<T, K>] extends [never]
    ? [AbsentNames<U, K>] extends [never]
      ? unknown
      : { "the other list has no such key": AbsentNames<U, K> }
    : unknown;

/** `WaitFor` the row `T`, the names in the key `K`, and the values that those names read. */
type WaitForKey<T, K> = WaitFor<T> | WaitFor<MembersOf<K>> | WaitFor<T[MembersOf<K> & keyof T]>;

/**
 * The parameter for one key that is read from two lists, whose rows have the types `T` and `U`. Declare the key as
 * `const K extends AnyRowKey<T | U>`, so that a callback is given the rows of both.
 */
export type SharedRowKey<T, U, K> = CheckedRowKey<T, K> &
  NoInfer<
    IfResolved<
      WaitForKey<T, K> | WaitForKey<U, K>,
      RequireInOther<T, U, K>,
      CheckedRowKey<U, K> | keyof U
    >["is"] &
      RequireMatchingKeys<RowKeyValue<T, K>, RowKeyValue<U, K>>
  >;
