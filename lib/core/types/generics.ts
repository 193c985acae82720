// The tools for types that must also work where a row or a key is a type parameter.
// README.md, in this folder, explains how each of them works.

/**
 * Chooses between two types by whether `T` is known yet. Read the choice with `["is"]`. It is `Known` once
 * `T` is resolved. As long as `T` is generic, the compiler treats it as `Generic`. See "The `["is"]` lookup".
 *
 *     IfResolved<string, "known", "generic">["is"] // => "known"
 */
export type IfResolved<T, Known, Generic = unknown> = [T, 0] extends [unknown, infer Zero]
  ? unknown extends Zero
    ? { is: Generic }
    : { is: Known }
  : never;

/**
 * A type that stays generic for as long as `T` does. `IfResolved` can wait for a union of several of these. In a union
 * of the types themselves, an `any` or an `unknown` would swallow the others.
 *
 *     WaitFor<unknown> // => 0
 */
export type WaitFor<T> = T extends unknown ? 0 : never;

/**
 * `WaitFor` a row and the types of its fields. A result that is built field by field must wait for both. Otherwise
 * the compiler writes it out half finished in a program's declarations, and then cannot read those back.
 *
 *     WaitForRow<{ id: number }> // => 0
 */
export type WaitForRow<T> = WaitFor<T> | WaitFor<T[keyof T]>;

/**
 * `X`, hidden from the compiler while it infers `T`. Unlike `NoInfer`, it can be one member of a union.
 *
 *     Uninferred<string, string[]> // => string[]
 */
export type Uninferred<T, X> = IfResolved<T, X, X>["is"];

/**
 * Whether `T` is a union. Each member of `T` is compared with `Whole`, which keeps all of them.
 *
 *     IsUnion<"a" | "b"> // => true
 *     IsUnion<string> // => false
 */
export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** More parameters than any call has arguments. The compiler leaves such an overload out of its errors. */
type TooManyParameters = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/**
 * The rest parameters of an overload that applies only if `L`, the type of the array, is a union of array
 * types. For any other `L`, the overload asks for so many arguments that the compiler skips it.
 *
 *     ForUnion<string[] | number[], [size: number]> // => [size: number]
 *     ForUnion<string[], [size: number]> // => TooManyParameters
 */
export type ForUnion<L, Params extends readonly unknown[]> =
  true extends IsUnion<L> ? Params : TooManyParameters;

/**
 * `X`, which an error shows in full, in place of the name of the alias. `T` is any type parameter of that
 * alias. See "Types that errors spell out".
 *
 *     Expanded<string, "asc" | "desc"> // => "asc" | "desc"
 */
export type Expanded<T, X> = [T, 0] extends [never, 0] ? X : X;
