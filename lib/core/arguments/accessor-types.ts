// Accessors in the type system. A method takes `Checked<T, A>` and reads a `Value<T, A>`.
import type { TAKES_VALUE } from "../basics/marks.js";
import type { AnyFunction, Completions, HasPath, IsAny, Keys, Nullish, PathValue } from "./path-types.js";

/**
 * An accessor that is a key or path, or `[method, ...args]`. Where a method has an overload for these,
 * it comes first: an editor takes its completions from the first overload.
 */
export type Named = PropertyKey | readonly [PropertyKey, ...unknown[]];

/** The shapes that an accessor can have. */
export type Accessor<T> = Named | ((item: T) => unknown);

/**
 * The accessor `A` if it suits items of type `T`; otherwise the accessors that would, for the editor and
 * the error. The outer condition makes the error list them, in place of this type's name.
 */
export type Checked<T, A> = [A] extends [never]
  ? A
  : (A extends AnyFunction ? A : CheckedName<T, A>["is"]) | (A & CheckedKey<T, A>["is"]);

// The next two are looked up by ["is"] because that makes the compiler fall back on a type parameter's
// constraint, where it would otherwise refuse everything: the first serves a generic item, the second a generic key.

type CheckedName<T, A> = T extends unknown
  ? { is: A extends readonly [infer Name, ...unknown[]] ? CheckedCall<T, Name, A> : CheckedPath<T, A> }
  : never;

type CheckedKey<T, A> = A extends unknown
  ? { is: IsWide<A> extends true ? keyof T : HasPath<T, A> extends true ? unknown : never }
  : never;

type IsWide<A> = string extends A ? true : number extends A ? true : symbol extends A ? true : false;

type CheckedPath<T, A> =
  HasPath<T, A> extends true ? A : IsWide<A> extends true ? Keys<T> : Completions<T, A>;

type MethodAt<T, Name> = Extract<PathValue<T, Name, "call", "read">, AnyFunction>;
type CallOf<Name, Method> = Method extends (...args: infer Args) => unknown
  ? readonly [Name, ...Args]
  : never;
type Calls<T> = T extends Nullish
  ? never
  : { [K in keyof T & PropertyKey]: CallOf<K, T[K]> }[keyof T & PropertyKey];

type CheckedCall<T, Name, A> =
  IsAny<PathValue<T, Name, "call", "read">> extends true
    ? A
    : [MethodAt<T, Name>] extends [never]
      ? Calls<T>
      : CallOf<Name, MethodAt<T, Name>>;

type ResultOf<Method> =
  IsAny<Method> extends true ? Method : Method extends (...args: never) => infer Result ? Result : undefined;
type CallValue<T, Name> = T extends unknown ? ResultOf<PathValue<T, Name, "call", "read">> : never;

/** The value that accessor `A` reads from an item of type `T`. */
export type Value<T, A> = A extends { readonly [TAKES_VALUE]: { reads: infer P } }
  ? FieldValue<T, P>
  : A extends (item: never) => infer Result
    ? Result
    : A extends readonly [infer Name, ...unknown[]]
      ? CallValue<T, Name>
      : PathValue<T, A>;

/** The value of a field. Under a name known only at run time it could be anything. */
export type FieldValue<T, P> =
  IsWide<P> extends true
    ? HasPath<T, P, "read"> extends true
      ? PathValue<T, P, "read">
      : unknown
    : PathValue<T, P, "read">;

type UnknownFields<T, P> = P extends unknown
  ? IsWide<P> extends true
    ? never
    : HasPath<T, P, "read"> extends true
      ? never
      : P
  : never;

type FieldsVerdict<T, P, Whole = T> = T extends unknown
  ? { is: [UnknownFields<Whole, P>] extends [never] ? unknown : { "has no field": UnknownFields<Whole, P> } }
  : never;

/** `T`, provided that it has all the fields `P`. */
export type Having<T, P> = T & FieldsVerdict<T, P>["is"];

/** What `field` returns: a function that reads `P` from any item that has it. */
export interface Field<P> {
  <T>(item: Having<T, P>): FieldValue<T, P>;
  readonly [TAKES_VALUE]: { reads: P };
}

/** Accessors, each checked. */
export type AllChecked<T, A extends readonly unknown[]> = { [I in keyof A]: Checked<T, A[I]> };

/** What `sum` can take, and what can be the key of a record: each names the values that it never can. */
export interface Summable {
  readonly refuses: Date | symbol | readonly unknown[] | AnyFunction;
  readonly wants: "a number or numeric text";
}
export interface Keyable {
  readonly refuses: readonly unknown[];
  readonly wants: "a key that can be written as text: for others, use groupByMap";
}

/** As `Checked`, for a method that throws on some kinds of value. */
export type CheckedAs<T, A, _Use> = Checked<T, A>;

/** The function `F`, unless it answers with a promise. */
export type Answering<F> = F extends (...args: never) => PromiseLike<unknown> ? never : F;
