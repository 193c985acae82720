// The arguments and results of `summarize`, `summarizeBy`, `annotate` and `annotateBy`.
//
// `T` is the type of a row, `S` of the summaries (or of one summary), and `K` of the keys of the groups.
// The quoted techniques are explained in core/types/README.md. The examples use this type:
//
//     type Sale = { shop: "north" | "south"; price: number };
import type { AnyAccessor, CheckedAccessor, EditorHint, Value } from "../core/types/accessors.js";
import type { Copied } from "../core/types/copies.js";
import type { Expanded, IfResolved, IsUnion, Uninferred } from "../core/types/generics.js";
import type { AnyFunction, IsAny, Nullish } from "../core/types/paths.js";
import type { ArrayOf, Form, KeyText, Plain, Simplify } from "../core/types/results.js";
import type {
  CheckedSummary,
  GivenValue,
  KindOfSummary,
  SummaryShape,
  WidenedAdvice,
} from "./check-types.js";
import type { KindName, KindsWith, SummaryTypes } from "./kind-types.js";

type OrderedKind = KindsWith<"options", "order">;

/**
 * Makes the compiler infer `O` as the union of the accessors of all summaries that accept `order`. From `O`,
 * a function under `order` gets the type of its parameter. It checks nothing. See "Infer, then check".
 */
export type InferOrdered<O> = [O, 0] extends [never, 0]
  ? { readonly [name: string]: { readonly [Kind in OrderedKind]?: O } }
  : unknown;

/**
 * The constraint on the argument that names the summaries. `O` comes from `InferOrdered`. `NoInfer` stops a
 * generic function, such as the one that `field` returns, from changing what is inferred for `T`.
 */
export type SummariesParam<T, O, F extends Form = Plain> = {
  readonly [name: string | symbol]:
    | "count"
    | "rowNumber"
    | ((rows: ArrayOf<F, T>) => unknown)
    | SummaryShape<NoInfer<T>, Value<T, O>>
    | EditorHint<WidenedAdvice>;
};

/** `InferOrdered` for a method that takes a single summary. */
export type InferOrderedIn<O> = [O, 0] extends [never, 0] ? { readonly [Kind in OrderedKind]?: O } : unknown;

/** `SummariesParam` for a method that takes a single summary. `O` comes from `InferOrderedIn`. */
export type SummaryParam<T, O, F extends Form = Plain> = SummariesParam<T, O, F>[string];

/**
 * Refuses a summary's `Name` if a key of the group already has that name. `Taken` is the whole of `string`
 * for keys that are known only at run time, and also while the compiler has not yet typed a callback among
 * the keys. Nothing is refused then.
 *
 *     RequireFreeName<"total", "shop"> // => unknown
 *     RequireFreeName<"shop", "shop"> // => { expected: "a name that no key has" }
 */
export type RequireFreeName<Name, Taken> = string extends Taken
  ? unknown
  : Name extends Taken
    ? { expected: "a name that no key has" }
    : unknown;

/**
 * The parameter for the summaries `S`. Each must suit rows of type `T`, and none may have a name in `Taken`.
 * `IsAnnotating` is `true` for `annotate` and `annotateBy`. See "Infer, then check".
 *
 *     CheckedSummaries<Sale, { n: "count" }> // => { n: "count" }
 *     CheckedSummaries<Sale, { n: "cuont" }, true> // => { n: "count" | "rowNumber" }
 */
export type CheckedSummaries<T, S, IsAnnotating = false, Taken = never> = [S, 0] extends [never, 0]
  ? S
  : Uninferred<
      S,
      string extends keyof S
        ? S
        : {
            [N in keyof S]: CheckedSummary<T, S[N], IsAnnotating> &
              IfResolved<Taken, RequireFreeName<N, Taken>>["is"];
          }
    >;

/** The constraint on the argument that gives the keys: a key or path, a list of them, or named accessors. */
export type GroupKeys<T> = PropertyKey | readonly PropertyKey[] | { readonly [name: string]: AnyAccessor<T> };

/**
 * The parameter for the keys `K`, each checked against rows of type `T`. See "Infer, then check".
 *
 *     CheckedKeys<Sale, ["shop", "prise"]> // => readonly ["shop", "shop" | "price"]
 */
export type CheckedKeys<T, K> = [K, 0] extends [never, 0]
  ? K
  : IfResolved<K, EachKeyChecked<T, K>, CheckedAccessor<T, K>>["is"];

type EachKeyChecked<T, K> = K extends PropertyKey | AnyFunction
  ? CheckedAccessor<T, K>
  : string extends keyof K
    ? K
    : { readonly [N in keyof K]: CheckedAccessor<T, K[N]> };

/**
 * The names that the keys `K` have in a row of the result.
 *
 *     KeyNames<["shop", "price"]> // => "shop" | "price"
 *     KeyNames<{ place: "shop" }> // => "place"
 */
export type KeyNames<K> = K extends PropertyKey ? K : K extends readonly unknown[] ? K[number] : keyof K;

/**
 * The `value` that `SummaryTypes` gives for the summary `S` of the kind `Kind`.
 *
 *     KindValue<Sale, { list: "price" }, "list", never> // => number[]
 */
type KindValue<T, S, Kind extends KindName, IfEmpty> = Expanded<
  Kind,
  SummaryTypes<Value<T, GivenValue<S, Kind>>, IfEmpty, T, S["exact" & keyof S]>[Kind]["value"]
>;

/**
 * `undefined` if the summary `S` has a `where`, which can leave a group with no rows. Otherwise `never`.
 *
 *     IfFiltered<{ first: "price"; where: () => true }> // => undefined
 *     IfFiltered<{ first: "price"; where: undefined }> // => never
 */
type IfFiltered<S> = "where" extends keyof S
  ? [S["where" & keyof S]] extends [undefined]
    ? never
    : undefined
  : never;

/** The result of the summary `S` when it has no `pivot`. */
type WithoutPivot<T, S, IfEmpty> = KindValue<T, S, KindOfSummary<S>, IfEmpty | IfFiltered<S>>;

/**
 * The key under which a `pivot` stores the result for values of type `V`.
 *
 *     PivotKey<1 | "a" | undefined> // => "1" | "a" | "null"
 */
type PivotKey<V> = V extends Nullish ? "null" : IsAny<V> extends true ? string : KeyText<V>;

/**
 * The result of a summary whose `pivot` is the accessor `P`: a record with a `Part` for each value of `P`.
 * If `P` is `undefined`, there is no pivot, and the result is `Whole`.
 *
 *     Pivoted<Sale, "shop", number, bigint> // => { north?: number; south?: number }
 *     Pivoted<Sale, undefined, number, bigint> // => bigint
 */
export type Pivoted<T, P, Part, Whole> = IfResolved<
  T | P,
  | ([P] extends [undefined] ? never : { [K in PivotKey<Value<T, Exclude<P, undefined>>>]?: Part })
  | (undefined extends P ? Whole : never),
  Partial<Record<string, Part>>
>["is"];

/**
 * The result of the summary `S`. `IfEmpty` is `undefined` if the group might be empty, and `never` if it
 * always has a row. A part of a pivot always has a row.
 *
 *     SummaryResult<Sale, "count", never> // => number
 *     SummaryResult<Sale, (rows: Sale[]) => Date, never> // => Date
 *     SummaryResult<Sale, { first: "price" }, undefined> // => number | undefined
 *     SummaryResult<Sale, { first: "price"; pivot: "shop" }, undefined>
 *     // => { north?: number; south?: number }
 */
type SummaryResult<T, S, IfEmpty> = S extends string
  ? number
  : S extends (rows: never) => infer R
    ? R
    : "pivot" extends keyof S
      ? Pivoted<
          T,
          S["pivot" & keyof S],
          KindValue<T, S, KindOfSummary<S>, never>,
          WithoutPivot<T, S, IfEmpty>
        >
      : WithoutPivot<T, S, IfEmpty>;

/** The result of each of the summaries `S`, under its name. */
type SummaryColumns<T, S, IfEmpty> = { -readonly [N in keyof S]: SummaryResult<T, S[N], IfEmpty> };

/**
 * The columns for a list of keys. A column is optional if only the running program knows whether it is listed.
 *
 *     Simplify<ListedKeyColumns<Sale, ["price"]>> // => { price: number }
 *     ListedKeyColumns<Sale, "price"[]> // => { price?: number }
 */
type ListedKeyColumns<T, K extends readonly unknown[]> = K extends readonly [infer First, ...infer Rest]
  ? (IsUnion<First> extends true
      ? { [N in First & PropertyKey]?: Value<T, N> }
      : { [N in First & PropertyKey]: Value<T, N> }) &
      ListedKeyColumns<T, Rest>
  : { [N in K[number] & PropertyKey]?: Value<T, N> };

/**
 * The columns that hold the keys `K` of a group.
 *
 *     KeyColumns<Sale, "price"> // => { price: number }
 *     KeyColumns<Sale, { cost: "price" }> // => { cost: number }
 */
type KeyColumns<T, K> = K extends PropertyKey
  ? { [N in K]: Value<T, N> }
  : K extends readonly unknown[]
    ? ListedKeyColumns<T, K>
    : { -readonly [N in keyof K]: Value<T, K[N]> };

/**
 * One row with the columns of `Keys` and of `Results`. If the names on both sides are known only at run time,
 * any column can hold a key or a result.
 *
 *     MergedColumns<{ shop: string }, { n: number }> // => { shop: string; n: number }
 *     MergedColumns<Record<string, Date>, Record<string, number>> // => Record<string, Date | number>
 */
type MergedColumns<Keys, Results> = string extends keyof Keys & keyof Results
  ? Record<string, Keys[keyof Keys] | Results[keyof Results]>
  : Simplify<Keys & Results>;

/**
 * A row that `summarizeBy` returns for the keys `K` and the summaries `S`. Without `K`, it is the record that
 * `summarize` returns, which exists even if there are no rows.
 *
 *     Summarized<Sale, { a: { first: "price" } }, "shop"> // => { shop: "north" | "south"; a: number }
 *     Summarized<Sale, { a: { first: "price" } }> // => { a: number | undefined }
 */
export type Summarized<T, S, K = undefined> = IfResolved<
  K,
  K extends undefined
    ? Simplify<SummaryColumns<T, S, undefined>>
    : MergedColumns<KeyColumns<T, K>, SummaryColumns<T, S, never>>,
  { [N in K & PropertyKey]: Value<T, K> } & SummaryColumns<T, S, never>
>["is"];

/**
 * A row that `annotate` or `annotateBy` returns: a plain copy of a `T`, with the results of the summaries
 * `S`. The copy has no methods, and a result replaces a field of the same name.
 *
 *     Annotated<{ id: 1; n: string; save(): void }, { n: "count" }> // => { id: 1; n: number }
 */
export type Annotated<T, S> = Copied<T, { -readonly [N in keyof S]: SummaryResult<T, S[N], never> }>;
