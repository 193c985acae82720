// The types of the arguments of `fillGaps`. `T` is the type of a row, `A` of the axes, and `D` of the defaults.
// The quoted techniques are explained in core/types/README.md. The examples use this type:
//
//     type Sale = { day: string; n: number };
import type { Unit } from "../../core/calendar/labels.js";
import type { EditorHint } from "../../core/types/accessors.js";
import type { IfResolved, Uninferred } from "../../core/types/generics.js";
import type { Items } from "../../core/types/items.js";
import type { RequireMatchable } from "../../core/types/joins.js";
import type { IsWideKey, Keys, Nullish } from "../../core/types/paths.js";

/** The axis `{ every, step }`. Only hours and minutes take a step. */
type Every = { readonly every: `${Unit}` | number; readonly step?: number | undefined };

/** Any value at all. Unlike `unknown`, it does not swallow the other members of a union, which an editor offers. */
type Anything = NonNullable<unknown> | Nullish;

/** The advice in an error about axes that are kept in a variable, where `"seen"` has been widened to `string`. */
type WidenedAdvice = "a variable needs as const";

/** One axis. */
type Axis = "seen" | Every | Items<unknown>;

/** The constraint on the axes. It gives an editor the names and values to offer, and `CheckedAxes` does the checks. */
export type AnyAxes<T> = IfResolved<T, { readonly [N in NamesOf<T>]?: "seen" | Every | Anything }>["is"] &
  object;

/** The constraint on the defaults. It names an array, so that the default `[]` is not inferred as `readonly`. */
export type AnyDefaults<T> = IfResolved<
  T,
  { readonly [N in NamesOf<T> | "*"]?: FieldOf<T, N> | unknown[] | Anything },
  { readonly [name: string]: unknown[] | Anything } | object
>["is"] &
  object;

/**
 * The names of the fields of any member of the union `T`.
 *
 *     NamesOf<{ a: 1 } | { b: 2 }> // => "a" | "b"
 */
type NamesOf<T> = T extends unknown ? keyof T : never;

/**
 * The type of the field `N`, in those members of `T` that have it.
 *
 *     FieldOf<{ a: 1 } | { a: 2 } | { b: 3 }, "a"> // => 1 | 2
 */
type FieldOf<T, N> = T extends unknown ? T[N & keyof T] : never;

/**
 * `Then` if `T` has the field `N`, and otherwise an error. A name that is known only at run time passes, and so does
 * any name if `T` is `never`, as it is for an empty array literal. See "Error messages as types".
 *
 *     IfField<Sale, "day", true> // => true
 *     IfField<Sale, "dya", true> // => { "no such field": "dya"; expected: "day" | "n" }
 */
type IfField<T, N, Then> = [T] extends [never]
  ? unknown
  : IsWideKey<N> extends true
    ? unknown
    : N extends NamesOf<T>
      ? Then
      : { "no such field": N; expected: Keys<T> };

/**
 * Refuses the axis `X` if its values can never match a field of type `V`, or if it has an option too many.
 *
 *     RequireSuitable<number, { every: 1 }> // => unknown
 *     RequireSuitable<Date, string[]> // => { "expected a list of": Date }
 */
type RequireSuitable<V, X> = X extends string
  ? unknown
  : X extends Iterable<infer Member>
    ? unknown extends RequireMatchable<V, Member>
      ? unknown
      : { "expected a list of": V }
    : X extends Every
      ? RequireCountable<V, X["every"]> & RequireNoOtherOption<X>
      : unknown;

/** Refuses a unit for a field that holds no labels, and a number for a field that holds no integers. */
type RequireCountable<V, Distance> = Distance extends Unit
  ? unknown extends RequireMatchable<V, string>
    ? unknown
    : { "expected a field of labels, as period gives, and not of": V }
  : unknown extends RequireMatchable<V, number | bigint>
    ? unknown
    : { "expected a field of integers, and not of": V };

/** Refuses a misspelt option, and a step for a unit that takes none. */
type RequireNoOtherOption<X extends Every> = [Exclude<keyof X, keyof Every>] extends [never]
  ? X extends { step: number }
    ? [X["every"] & ("hour" | "minute")] extends [never]
      ? { expected: "a step only for hours or minutes" }
      : unknown
    : unknown
  : { "no such option": Exclude<keyof X, keyof Every>; expected: "every" | "step" };

/** The check of one axis. A generic `T` is judged by its constraint. See "The `["is"]` lookup". */
type RequireAxis<T, N, X> = IfResolved<
  T,
  IfField<T, N, RequireSuitable<FieldOf<T, N>, X>>,
  (T extends unknown ? { is: IfField<T, N, unknown> } : never)["is"]
>["is"];

/**
 * The parameter for the axes `A`. Each must name a field of `T`, and suit it. Under a computed name any string
 * passes, because the compiler may widen `"seen"` there. See "Infer, then check".
 *
 *     CheckedAxes<Sale, { day: "seen" }> // => { day: "seen" }
 */
export type CheckedAxes<T, A> = [A, 0] extends [never, 0]
  ? A
  : Uninferred<
      A,
      A extends readonly unknown[]
        ? { expected: "an object from field names to axes" }
        : string extends keyof A
          ? { readonly [name: string]: string | Every | Items<unknown> }
          : { [N in keyof A]: CheckedAxis<T, N, A[N]> }
    >;

/** The type that is asked of the axis `X` of the field `N`. If `X` is no axis at all, an error lists the axes. */
type CheckedAxis<T, N, X> = IfResolved<
  X,
  [X] extends [Axis] ? X & RequireAxis<T, N, X> : "seen" | Every | Items<unknown> | EditorHint<WidenedAdvice>,
  Axis
>["is"];

/** The check of the default named `N`: an axis may not have that name, and `T` must. */
type RequireDefault<T, A, N> = N extends (string extends keyof A ? never : keyof A)
  ? { expected: "a name that no axis has" }
  : N extends "*"
    ? unknown
    : IfResolved<
        T,
        IfField<T, N, unknown>,
        (T extends unknown ? { is: IfField<T, N, unknown> } : never)["is"]
      >["is"];

/**
 * The parameter for the defaults `D`. While `D` is empty it is the constraint, from which an editor takes its
 * completions. See "Infer, then check".
 *
 *     CheckedDefaults<Sale, { day: "seen" }, { n: 0; "*": null }> // => { n: 0; "*": null }
 */
export type CheckedDefaults<T, A, D> = [D, 0] extends [never, 0]
  ? D
  : Uninferred<
      D,
      string extends keyof D
        ? D
        : [keyof D] extends [never]
          ? AnyDefaults<T>
          : { [N in keyof D]: DefaultOrError<D[N], RequireDefault<T, A, N>> }
    >;

/** The default `V`, unless its check failed. An intersection would not do: with `null` it gives only `never`. */
type DefaultOrError<V, Check> = [V] extends [Nullish] ? (unknown extends Check ? V : Check) : V & Check;
