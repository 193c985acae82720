// The type of a row that `fillGaps` returns. `T` is the type of a row, `A` of the axes, and `D` of the defaults.
// The quoted techniques are explained in core/types/README.md. The examples use this type:
//
//     type Sale = { day: string | undefined; n: number; note: string };
import type { IfResolved, WaitForRow } from "../../core/types/generics.js";
import type { AnyFunction, IsAny, IsWideKey, Nullish } from "../../core/types/paths.js";
import type { Simplify } from "../../core/types/results.js";

/**
 * A row of type `T`, or a new row that `fillGaps` made from the axes `A` and the defaults `D`. A field that is
 * neither an axis nor has a default is optional. A union is filled member by member.
 *
 *     Filled<Sale, { day: "seen" }, { n: null }> // => { day: string | undefined; n: number | null; note?: string }
 *     Filled<Sale, { day: string[] }, { "*": 0 }> // => { day: string; n: number; note: string | 0 }
 */
export type Filled<T, A, D = Record<never, never>> = IfResolved<
  WaitForRow<T>,
  IsAny<T> extends true
    ? T
    : [T] extends [never]
      ? FilledEach<Record<GivenNames<A, D>, never>, never, A, D>
      : FilledEach<T, T, A, D>,
  FilledGeneric<T, A, D>
>["is"];

/** `Filled` for a generic `T`, whose fields cannot be listed. */
type FilledGeneric<T, A, D> = {
  [N in GivenNames<A, D>]: T[N & keyof T] | NewValue<A, D, N, number>;
} & {
  [N in keyof Omit<T, GivenNames<A, D>>]?: T[N & keyof T] | DefaultValue<D, "*">;
};

/**
 * `Filled` for each member `T` of the union `All`. An index signature stays in an object type of its own, because
 * the named fields need not fit it.
 */
type FilledEach<T, All, A, D> = T extends unknown
  ? FilledFields<NamedFields<T, GivenNames<A, D>>, All, A, D> & FilledIndex<T, D>
  : never;

/**
 * The names that an object surely has. That rules out optional properties and index signatures.
 *
 *     SureNames<{ a: 1; b?: 2; [name: string]: unknown }> // => "a"
 */
type SureNames<X> = keyof {
  [N in keyof X as Record<never, never> extends Pick<X, N> ? never : N]: true;
};

/** The names of the axes and of the defaults, which every new row has. */
type GivenNames<A, D> = SureNames<A> | Exclude<SureNames<D>, "*">;

/** `T` without its index signatures. */
type Declared<T> = { [N in keyof T as IsWideKey<N> extends true ? never : N]: T[N] };

/**
 * The fields that `T` declares, and those of the `Names` that it has through an index signature.
 *
 *     NamedFields<{ day: string } & Record<string, number>, "day" | "paid"> // => { day: string; paid: number }
 */
type NamedFields<T, Names> = Simplify<
  Declared<T> & { [N in Exclude<Names, keyof Declared<T>> & keyof T]: T[N] }
>;

/**
 * The index signatures of `T`, or `unknown` if it has none. Without `"*"`, a new row lacks those fields.
 *
 *     FilledIndex<Record<string, number>, { "*": null }> // => { [name: string]: number | null }
 *     FilledIndex<Record<string, number>, { paid: 0 }> // => { [name: string]: number | undefined }
 */
type FilledIndex<T, D> =
  IsWideKey<keyof T> extends true
    ? {
        [N in keyof T as IsWideKey<N> extends true ? N : never]:
          T[N] | Exclude<DefaultValue<D, N>, T[N]> | ("*" extends SureNames<D> ? never : undefined);
      }
    : unknown;

/**
 * The names of the axes that are lists without a missing value. Such a list leaves out the rows that lack the field.
 *
 *     ListedNames<{ a: string[]; b: (string | null)[]; c: "seen" }> // => "a"
 */
type ListedNames<A> = {
  [N in SureNames<A>]: A[N & keyof A] extends Iterable<NonNullable<unknown>> & object ? N : never;
}[SureNames<A>];

/**
 * Whether every new row has the field `N`, of type `V`. The default `"*"` covers data, and not methods.
 *
 *     IsInNewRows<{ day: "seen" }, { "*": 0 }, "n", number> // => true
 *     IsInNewRows<{ day: "seen" }, { "*": 0 }, "save", () => void> // => false
 */
type IsInNewRows<A, D, N, V> =
  N extends GivenNames<A, D>
    ? true
    : "*" extends SureNames<D>
      ? IsMethod<V> extends true
        ? false
        : true
      : false;

type IsMethod<V> = IsAny<V> extends true ? false : [V] extends [AnyFunction] ? true : false;

/** The named fields of the result: the listed axes, the other fields that new rows have, and the rest. */
type FilledFields<T, All, A, D> = Simplify<
  {
    [N in ListedNames<A> & keyof T]: Exclude<T[N], Nullish> | AddedValue<T, All, A, D, N>;
  } & {
    [N in keyof T as IsInNewRows<A, D, N, T[N]> extends true ? Exclude<N, ListedNames<A>> : never]:
      T[N] | AddedValue<T, All, A, D, N>;
  } & {
    [N in keyof T as IsInNewRows<A, D, N, T[N]> extends true ? never : N]?:
      T[N] | (IsMethod<T[N]> extends true ? never : AddedValue<T, All, A, D, N>);
  }
>;

/**
 * The values that new rows add to the type of the field `N`. An axis is compared with the whole union `All`, so that
 * a list of all the kinds of a discriminated union leaves each member its own kind.
 *
 *     AddedValue<Sale, Sale, {}, { n: 0 | null }, "n"> // => null
 */
type AddedValue<T, All, A, D, N extends keyof T> = Exclude<
  NewValue<A, D, N, IntegerLike<T[N]>>,
  N extends SureNames<A> ? (All extends unknown ? All[N & keyof All] : never) : T[N]
>;

/**
 * The integers that `{ every: n }` makes for a field of type `V`: bigints for bigints, and otherwise numbers.
 *
 *     IntegerLike<1 | 2 | null> // => number
 *     IntegerLike<bigint> // => bigint
 */
type IntegerLike<V> = V extends Nullish ? never : V extends bigint ? bigint : number;

/** The value of the field `N` in a new row. `Integer` is what `{ every: n }` makes. */
type NewValue<A, D, N, Integer> =
  N extends SureNames<A> ? AxisValue<A[N & keyof A], Integer> : DefaultValue<D, N>;

/**
 * The values of the axis `X` that do not come from the rows.
 *
 *     AxisValue<readonly ["a", "b"], number> // => "a" | "b"
 *     AxisValue<{ every: "day" }, number> // => string
 *     AxisValue<"seen", number> // => never
 */
type AxisValue<X, Integer> = X extends string
  ? never
  : X extends Iterable<infer Member>
    ? Member
    : X extends { every: infer Distance }
      ? Distance extends string
        ? string
        : Integer
      : never;

/**
 * The default of the field `N`, or `never` if it has none.
 *
 *     DefaultValue<{ n: 0; "*": null }, "n"> // => 0
 *     DefaultValue<{ n: 0; "*": null }, "note"> // => null
 */
type DefaultValue<D, N> = D[N & keyof D] | (N extends SureNames<D> ? never : D["*" & keyof D]);
