// Accessors in the type system. A method takes `Checked<T, A>` and reads a `Value<T, A>`.
import type { BUILDS_KEY, TAKES_VALUE } from "../basics/marks.js";
import type { IsUnion, IfResolved, Uninferred } from "./generics.js";
import type { AnyFunction, Completions, HasPath, IsAny, Keys, Nullish, Paths, PathValue } from "./paths.js";

/**
 * An accessor that is a key or path, or `[method, ...args]`. Where a method has an overload for these,
 * it comes first: an editor takes its completions from the first overload.
 */
export type NameOrCall = PropertyKey | readonly [PropertyKey, ...unknown[]];

/**
 * What reads a value from a `Row`: a key, a path, `[method, ...args]` or a function.
 *
 * @example
 * const size: Accessor<string> = "length";
 * mapBy(["fig"], size); // => [3]
 */
export type Accessor<Row> = Keys<Row> | Paths<Row> | Calls<Row> | ((item: Row) => unknown);

/** The same as a parameter, which an error spells out. */
export type AccessorParam<T> = Uninferred<T, Keys<T> | Paths<T> | Calls<T> | ((item: T) => unknown)>;

declare const NOTHING: unique symbol;

/** It admits nothing, but tells an editor, or a call in this place, what is wanted. */
export type EditorHint<X> = X & { readonly [NOTHING]: never };

/** A key, in the overload before that for functions. `fields` learns the row from the first overload that is tried. */
export type KeyParam<T, A> = CheckedAccessor<T, A> | NoInfer<EditorHint<(item: T) => unknown>>;

/** The shapes that an accessor can have. */
export type AnyAccessor<T> = NameOrCall | ((item: T) => unknown);

/**
 * The accessor `A` if it suits items of type `T`; otherwise the accessors that would, for the editor and
 * the error. The outer condition makes the error list them, in place of this type's name.
 */
export type CheckedAccessor<T, A, Hint = never> = [A, 0] extends [never, 0]
  ? A
  : Uninferred<
      A,
      | (A extends AnyFunction ? A : CheckedName<T, A>["is"])
      | (A & CheckedKey<T, A>["is"])
      | AsAWhole<T, A>["is"]
      | Hint
    >;

/**
 * A generic `keyof T` or `Accessor<T>` passes, and so does every key at once, even if some name methods that need
 * arguments. This is `Once` written out, because as its argument every path of `T` would be listed for each call.
 */
type AsAWhole<T, A> = [A, 0] extends [unknown, infer Zero]
  ? unknown extends Zero
    ? { is: keyof T | Accessor<T> }
    : { is: true extends IsUnion<A> ? ([keyof T] extends [A] ? keyof T : never) : never }
  : never;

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

/**
 * The value that accessor `A` reads from an item of type `T`. Inside generic code, a key is taken to name
 * data, as `T[A]`, unless the constraints say otherwise. At each call the type is exact.
 */
export type Value<T, A> = Lookup<T, A>["in"][Lookup<T, A>["at"] & keyof Lookup<T, A>["in"]];

/** `Value` is written as one lookup in another type, since nothing else can be assigned both to and from `T[K]`. */
type Lookup<T, A> = [A extends Reads<unknown> ? T : A extends AnyFunction ? 0 : T, A, 0] extends [
  unknown,
  unknown,
  infer Zero,
]
  ? unknown extends Zero
    ? { in: Holders<T, A>[Holder<T, A>]; at: NameIn<A> }
    : { in: [ExactValue<T, A>]; at: 0 }
  : never;

type Reads<P> = { readonly [TAKES_VALUE]: { reads: P } };
type NameIn<A> = IfResolved<A, A extends Reads<infer P> ? P : A extends PropertyKey ? A : 0, A>["is"];

interface Holders<T, A> {
  data: T;
  exact: { [name: PropertyKey]: ExactValue<T, A> };
}

type Holder<T, A> = IfResolved<A, ByConstraint<T, A>, IfResolved<T, ByConstraint<T, A>, "data">["is"]>["is"];

type ByConstraint<T, A> = T extends unknown
  ? A extends Reads<infer P>
    ? IfResolved<P, P extends keyof T ? "data" : "exact", "data">["is"]
    : A extends keyof T
      ? NonNullable<T[A]> extends AnyFunction
        ? "exact"
        : "data"
      : "exact"
  : never;

type BuiltKey<Building> = Building extends { key: infer Key } ? Key : never;

type ExactValue<T, A> =
  A extends Reads<infer P>
    ? FieldValue<T, P>
    : A extends (item: never) => infer Result
      ? typeof BUILDS_KEY extends keyof A
        ? BuiltKey<NonNullable<A[typeof BUILDS_KEY]> & { row: T }>
        : Result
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

/** Those of the names `P` that `T` does not have. */
export type UnknownFields<T, P> = P extends unknown
  ? IsWide<P> extends true
    ? never
    : HasPath<T, P, "read"> extends true
      ? never
      : P
  : never;

type FieldsVerdict<T, P> = [UnknownFields<T, P>] extends [never]
  ? unknown
  : { "has no field": UnknownFields<T, P> };

/** `T`, provided that it has all the fields `P`. */
export type RowWithFields<T, P> = T &
  IfResolved<
    P,
    IfResolved<T, FieldsVerdict<T, P>, (T extends unknown ? { is: FieldsVerdict<T, P> } : never)["is"]>["is"]
  >["is"];

/** The name `P`, unless the row is known and has no such field; then those that it has. */
export type FieldOf<Row, P> = unknown extends Row
  ? P
  : [UnknownFields<Row, P>] extends [never]
    ? P
    : Completions<Row, P>;

/** What stands for the value under a wrong key of an object, so that the error shows the right ones. */
export type NoSuchKey<T, K> = K extends unknown ? { "no such key": K; expected: Completions<T, K> } : never;

/** What `field` returns: a function that reads `P` from any item that has it. */
export interface Field<P> {
  <T>(item: RowWithFields<T, P>): Value<T, Field<P>>;
  readonly [TAKES_VALUE]: { reads: P };
}

/** Accessors, each checked. While a callback among them waits for its type, nothing is known of the others. */
export type CheckedAccessors<T, A extends readonly unknown[]> = {
  [I in keyof A]: CheckedAccessor<T, A[I], AnyAccessor<T> extends A[I] ? Accessor<T> : never>;
};

/** What a method does with values. Each names those that it always throws on, and says what it wants instead. */
export interface Summable {
  readonly refuses: Nullish | Date | symbol | readonly unknown[] | AnyFunction | PromiseLike<unknown>;
  readonly wants: "a number or numeric text";
}
export interface Keyable {
  readonly refuses: Nullish | readonly unknown[] | PromiseLike<unknown>;
  readonly wants: "a key that can be written as text: for others, use groupByMap";
}
export interface Testable {
  readonly refuses: PromiseLike<unknown>;
  readonly wants: "no promise, or an asyncQuery";
}
type Use = Summable | Keyable | Testable;

/** `unknown`, unless values of type `V` are all refused. An error then shows what is wanted. */
export type RequireUsable<V, U extends Use> = IfResolved<
  V,
  unknown extends V
    ? unknown
    : [V] extends [Nullish]
      ? unknown
      : [V] extends [U["refuses"]]
        ? { expected: U["wants"] }
        : unknown
>["is"];

/** As `Checked`, for a method that throws on some kinds of value. */
export type CheckedAccessorFor<T, A, U extends Use> = CheckedAccessor<T, A> &
  NoInfer<RequireUsable<Value<T, A>, U>>;

/** Items, for a method that throws on some kinds. */
export type UsableItem<T, U extends Use> = T & NoInfer<RequireUsable<T, U>>;
