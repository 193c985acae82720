// Types that must also work where a row or a key is a type parameter.
//
// A condition on a type parameter stays unresolved, and the compiler then lets nothing be assigned to it. But it
// looks `X["is"]` up in the constraint of `X`, which is how the checks in this folder give generic code an answer.
//
// `[A, 0] extends [never, 0] ? A : X` has the compiler infer `A` from an argument, and then check it against `X`.
// Without the zeros it would narrow `A` in the first branch, and so refuse `keyof T`.
//
// Some methods have overloads that take only `never`. When two or three overloads fail, the compiler reports on
// each, at great length; when four do, on the last alone. So the last is the one that says most about a wrong key.

/** `{ is: Known }`; or, as long as `T` holds a type parameter, constrained to `{ is: Generic }`. */
export type IfResolved<T, Known, Generic = unknown> = [T, 0] extends [unknown, infer Zero]
  ? unknown extends Zero
    ? { is: Generic }
    : { is: Known }
  : never;

/** `X`, with nothing inferred for `T` from it. Unlike `NoInfer`, it can be one member of a union. */
export type Uninferred<T, X> = IfResolved<T, X, X>["is"];

export type IsUnion<L, Whole = L> = L extends unknown ? ([Whole] extends [L] ? false : true) : never;

/** The parameters `P` if `L` is a union of arrays; otherwise more than any call gives. */
export type ForUnion<L, P extends readonly unknown[]> =
  true extends IsUnion<L> ? P : [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** `X`, which an error then spells out, in place of the name of the type that is defined as this. */
export type Expanded<T, X> = [T, 0] extends [never, 0] ? X : X;
