// Predicates in the type system.
import type { DERIVE_HASH } from "../basics/marks.js";
import type { RequireUsable, Testable, Value } from "./accessors.js";
import type { IfResolved, Expanded, Uninferred } from "./generics.js";
import type { AnyFunction, IsAny, Nullish } from "./paths.js";

export type Primitive = string | number | bigint | boolean | symbol;

/** The predicates for a value of type `V` that are not functions. */
export type Matcher<V> =
  | RegExp
  | Nullish
  | (Iterable<V | Nullish> & object)
  | ReadonlyMap<V | Nullish, unknown>
  | { readonly [DERIVE_HASH]: unknown }
  | Itself<V>
  | Literals<V>["is"]
  | Members<V>["is"];

// The lookups by ["is"] make the compiler fall back on the constraint of a generic `V`.

/** The value to equal, unless it is an array or a function, which in this place mean something else. */
type Itself<V> = V &
  (unknown extends V
    ? { is: never }
    : V extends AnyFunction | (Iterable<unknown> & object)
      ? { is: never }
      : { is: unknown })["is"];

/** A primitive to equal, or a record of keys. */
type Literals<V> = V extends unknown
  ? {
      is: unknown extends V
        ? Primitive | object
        : V extends Primitive
          ? V | { readonly [key: string]: unknown }
          : never;
    }
  : never;

type Members<V> = V extends unknown ? { is: Iterable<V> & object } : never;

/**
 * A function, a RegExp, a collection of members, a record of keys, `null`, or the value to equal.
 *
 * @example
 * const isShort: Predicate<string> = /^.{1,3}$/;
 * where(["fig", "pear"], isShort); // => ["fig"]
 */
export type Predicate<V> = NoInfer<((value: V) => unknown) | Matcher<V>>;

/**
 * The answer `R` of a function that is not awaited. Once `R` is known to be no promise, any answer will do: of a
 * generic or overloaded function, such as `field` makes, the compiler infers another `R` than it then checks.
 */
export type SyncResult<R> = [R, 0] extends [never, 0]
  ? R
  : IfResolved<R, unknown extends RequireUsable<R, Testable> ? unknown : Testable["wants"], R>["is"];

/** A predicate as a parameter: if it is a function, its answer `R` is no promise. */
export type PredicateParam<V, R> = ((value: NoInfer<V>) => SyncResult<R>) | Uninferred<V, Matcher<V>>;

/** The same for what accessor `A` reads from a `T`. The second half serves a generic key. */
export type PredicateOn<T, A, R> = Expanded<
  R,
  | ((value: NoInfer<Value<T, A>>) => SyncResult<R>)
  | Uninferred<T | A, Matcher<Value<T, A>>>
  | IfResolved<T | A, Itself<T[A & keyof T]>, Value<T, A> | Itself<T[A & keyof T]>>["is"]
>;

/** A value of `A` that may tell the members of a union apart. A generic `T` has none, and so stays a `T`. */
export type Discriminant<T, A> = IfResolved<
  T | A,
  IsAny<T> extends true ? never : Value<T, A> & Primitive,
  never
>["is"];

/** The members of the union `T` whose `A` can be `V`. */
export type WithDiscriminant<T, A, V> = [V] extends [never]
  ? T
  : T extends unknown
    ? [Extract<Value<T, A>, V> | Extract<V, Value<T, A>>] extends [never]
      ? never
      : T
    : never;

type IsOneLiteral<V, Whole = V> = V extends string | number
  ? Record<never, never> extends Record<V, true>
    ? false
    : [Whole] extends [V]
      ? true
      : false
  : V extends boolean
    ? [Whole] extends [V]
      ? true
      : false
    : false;

/** The members of the union `T` that remain once the tag `V` is ruled out. */
export type WithoutDiscriminant<T, A, V> = [IsOneLiteral<V>] extends [true]
  ? T extends unknown
    ? IsTagOf<Value<T, A>, V> extends true
      ? never
      : T
    : never
  : T;

type IsTagOf<Own, V> = unknown extends Own ? false : [Own] extends [V] ? true : false;
