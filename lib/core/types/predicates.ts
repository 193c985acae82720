// The types of predicates, and the narrowing of a discriminated union by `filterBy` and `rejectBy`.
// The quoted techniques are explained in README.md. The examples use these types:
//
//     type Circle = { kind: "circle"; radius: number };
//     type Square = { kind: "square"; side: number };
import type { DERIVE_HASH } from "../basics/marks.js";
import type { RequireUsable, Testable, Value } from "./accessors.js";
import type { Expanded, IfResolved, Uninferred } from "./generics.js";
import type { AnyFunction, IsAny, Nullish } from "./paths.js";

/** Every primitive value except the missing ones. */
export type Primitive = string | number | bigint | boolean | symbol;

/**
 * The predicates for a value of type `V` that are not functions. The object with `DERIVE_HASH` is a `Hash`.
 * The last three members also work for a generic `V`. See "The `["is"]` lookup".
 */
export type Matcher<V> =
  | RegExp
  | Nullish
  | (Iterable<V | Nullish> & object)
  | ReadonlyMap<V | Nullish, unknown>
  | { readonly [DERIVE_HASH]: unknown }
  | ValueToEqual<V>
  | PrimitiveMatcher<V>["is"]
  | CollectionOf<V>["is"];

/**
 * `V` as a value to equal. An iterable or a function is left out, because as a predicate it means something else.
 *
 *     ValueToEqual<Date> // => Date
 *     ValueToEqual<string[]> // => never
 */
type ValueToEqual<V> = V &
  (unknown extends V
    ? { is: never }
    : V extends AnyFunction | (Iterable<unknown> & object)
      ? { is: never }
      : { is: unknown })["is"];

/**
 * The predicates for a primitive: the value to equal, or a record whose keys are the values that pass.
 *
 *     PrimitiveMatcher<number>["is"] // => number | { readonly [key: string]: unknown }
 *     PrimitiveMatcher<Date>["is"] // => never
 */
type PrimitiveMatcher<V> = V extends unknown
  ? {
      is: unknown extends V
        ? Primitive | object
        : V extends Primitive
          ? V | { readonly [key: string]: unknown }
          : never;
    }
  : never;

/** A collection of the values that pass. For a generic `V`, it can hold any value of the constraint. */
type CollectionOf<V> = V extends unknown ? { is: Iterable<V> & object } : never;

/**
 * Says which values pass: a function, a RegExp, a collection of members, a record of keys, `null`, or the
 * value to equal.
 *
 * @example
 * const isShort: Predicate<string> = /^.{1,3}$/;
 * where(["fig", "pear"], isShort); // => ["fig"]
 */
export type Predicate<V> = NoInfer<((value: V) => unknown) | Matcher<V>>;

/**
 * The return type of a callback that is not awaited. It infers `R`, and refuses a promise.
 * See "Infer, then check".
 *
 * If `R` is not a promise, the result is `unknown` and not `R`. For a generic or overloaded function, such as
 * the one that `field` returns, the compiler infers one return type and then checks another.
 *
 *     SyncResult<boolean> // => unknown
 *     SyncResult<Promise<boolean>> // => "no promise, or an asyncQuery"
 */
export type SyncResult<R> = [R, 0] extends [never, 0]
  ? R
  : IfResolved<R, unknown extends RequireUsable<R, Testable> ? unknown : Testable["wants"], R>["is"];

/** `Predicate<V>` for use as a parameter type. A function's return type `R` must not be a promise. */
export type PredicateParam<V, R> = ((value: NoInfer<V>) => SyncResult<R>) | Uninferred<V, Matcher<V>>;

/**
 * `PredicateParam` for the value that the accessor `A` reads from a `T`. The last member lets generic code
 * pass a `T[A]` as the value to equal.
 */
export type PredicateOn<T, A, R> = Expanded<
  R,
  | ((value: NoInfer<Value<T, A>>) => SyncResult<R>)
  | Uninferred<T | A, Matcher<Value<T, A>>>
  | IfResolved<T | A, ValueToEqual<T[A & keyof T]>, Value<T, A> | ValueToEqual<T[A & keyof T]>>["is"]
>;

/**
 * The primitive values of the accessor `A`, which may tell the members of the union `T` apart. A generic `T`
 * has none, so the overloads that narrow do not apply, and filtering a `T[]` gives a `T[]`.
 *
 *     Discriminant<Circle | Square, "kind"> // => "circle" | "square"
 */
export type Discriminant<T, A> = IfResolved<
  T | A,
  IsAny<T> extends true ? never : Value<T, A> & Primitive,
  never
>["is"];

/**
 * The members of the union `T` from which the accessor `A` can read the value `V`.
 *
 *     WithDiscriminant<Circle | Square, "kind", "circle"> // => Circle
 */
export type WithDiscriminant<T, A, V> = [V] extends [never]
  ? T
  : T extends unknown
    ? [Extract<Value<T, A>, V> | Extract<V, Value<T, A>>] extends [never]
      ? never
      : T
    : never;

/**
 * Whether the type `V` has exactly one value. An empty object is assignable to `Record<V, true>` only if `V`
 * is an open set, such as `string`.
 *
 *     IsOneLiteral<"circle"> // => true
 *     IsOneLiteral<"circle" | "square"> // => false
 *     IsOneLiteral<string> // => false
 */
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

/** Whether every value of the type `Actual` is the literal `V`. */
type IsAlways<Actual, V> = unknown extends Actual ? false : [Actual] extends [V] ? true : false;

/**
 * The members of the union `T` that remain when those whose `A` is `V` are rejected. If `V` could be any of
 * several values, no member is certain to go.
 *
 *     WithoutDiscriminant<Circle | Square, "kind", "circle"> // => Square
 *     WithoutDiscriminant<Circle | Square, "kind", "circle" | "square"> // => Circle | Square
 */
export type WithoutDiscriminant<T, A, V> = [IsOneLiteral<V>] extends [true]
  ? T extends unknown
    ? IsAlways<Value<T, A>, V> extends true
      ? never
      : T
    : never
  : T;
