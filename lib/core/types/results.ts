// The types of results that depend on the type of a value: groups, sums and compacted rows.
// The quoted techniques are explained in README.md. The examples use these types:
//
//     type Circle = { kind: "circle"; radius: number };
//     type Square = { kind: "square"; side: number };
import type { Value } from "./accessors.js";
import type { IfResolved, IsUnion } from "./generics.js";
import type { AnyFunction, IsAny, Nullish } from "./paths.js";

/**
 * Makes an editor show an intersection or a mapped type as one plain object type.
 *
 *     Simplify<{ a: 1 } & { b: 2 }> // => { a: 1; b: 2 }
 */
export type Simplify<T> = { [K in keyof T]: T[K] } & {};

/**
 * Says which containers the methods return. Functions and native arrays return plain ones, while a `List`
 * returns wrapped ones. See "Type functions through `this`".
 */
export interface Form {
  /** The input: the type of the items, which `ArrayOf` fills in. */
  readonly content: unknown;
  /** The output: the type of an array of `content`. */
  readonly array: unknown;
  /** The methods that a returned record or `Map` has in addition to its data. */
  readonly extras: unknown;
}

/** The form of the functions, and of the methods of native arrays. */
export interface Plain extends Form {
  readonly array: this["content"][];
}

/**
 * An array of `T` in the form `F`.
 *
 *     ArrayOf<Plain, Date> // => Date[]
 */
export type ArrayOf<F extends Form, T> = (F & { readonly content: T })["array"];

/** An array of exactly two members, in the form `F`. */
export type PairOf<F extends Form, A, B> = F extends Plain ? [A, B] : ArrayOf<F, A | B> & [A, B];

/** The type of the items of the iterable `I`. */
export type ItemOf<I> = I extends Iterable<infer T> ? T : never;

/**
 * The items that are left when one level of arrays is flattened.
 *
 *     Flat<string | number[] | Date[][]> // => string | number | Date[]
 */
export type Flat<T> = T extends readonly (infer Member)[] ? Member : T;

/**
 * The sum of values of type `V`. Bigints add up to a bigint, but the sum of no values is always the number `0`.
 *
 *     Sum<string | null> // => number
 *     Sum<bigint> // => bigint | 0
 */
export type Sum<V> = [V] extends [Nullish]
  ? number
  : 0 | (V extends Nullish ? never : IsAny<V> extends true ? number : V extends bigint ? bigint : number);

/**
 * The key that a value of type `V` becomes in a record.
 *
 *     KeyText<"a" | 1 | true | null> // => "a" | "1" | "true" | "null"
 *     KeyText<number | Date> // => string
 */
export type KeyText<V> = V extends symbol
  ? V
  : V extends string
    ? V
    : V extends number | bigint | boolean | Nullish
      ? number extends V
        ? string
        : bigint extends V
          ? string
          : `${V}`
      : string;

/** `KeyText`, which is `string` for a value of type `any`. */
type RecordKey<V> = IsAny<V> extends true ? string : KeyText<V>;

/**
 * Whether `K` is an open set of keys, which makes an index signature, and not a list of literals.
 *
 *     IsOpenKey<`id-${string}`> // => true
 *     IsOpenKey<"a" | "b"> // => false
 */
export type IsOpenKey<K extends PropertyKey> = Record<never, never> extends Record<K, true> ? true : false;

/**
 * A record with a `V` for each group, where the values that make the groups have the type `K`. If `K` is a
 * union of literals, each key is optional, since it is possible that no item has that value.
 *
 *     Groups<boolean, Date> // => { true?: Date; false?: Date }
 *     Groups<number, Date> // => Record<string, Date>
 */
export type Groups<K, V> = IfResolved<K, ExactGroups<K, V>, Record<string, V>>["is"];

type ExactGroups<K, V> =
  IsOpenKey<RecordKey<K>> extends true ? Record<RecordKey<K>, V> : { [P in RecordKey<K>]?: V };

/**
 * The members of the union `T` that can be in the group `K`. Only a key that names data narrows the union.
 *
 *     GroupMembers<Circle | Square, "kind", "circle"> // => Circle
 */
type GroupMembers<T, A, K> = T extends unknown
  ? A extends keyof T
    ? T[A] extends (...args: never) => unknown
      ? T
      : K extends KeyText<T[A]>
        ? T
        : never
    : T
  : never;

/**
 * The record that `groupByArray` returns for items of type `T` and the accessor `A`.
 *
 *     GroupArrays<Circle | Square, "kind"> // => { circle?: Circle[]; square?: Square[] }
 *     GroupArrays<Circle, "radius"> // => Record<string, Circle[]>
 */
export type GroupArrays<T, A, F extends Form = Plain> = IfResolved<
  Value<T, A>,
  ExactGroupArrays<T, A, F, RecordKey<Value<T, A>>>,
  Record<string, ArrayOf<F, T>>
>["is"];

type ExactGroupArrays<T, A, F extends Form, K extends PropertyKey> =
  IsOpenKey<K> extends true ? Record<K, ArrayOf<F, T>> : { [P in K]?: ArrayOf<F, GroupMembers<T, A, P>> };

/** The callback that builds a group's value. It gets the value so far, the item, and the item's key. */
export type GroupReducer<T, K, R> = (current: R | undefined, item: T, key: K) => R;

/**
 * The record that `toHash` returns for items of type `T`, which are pairs, or keys and values in turn.
 *
 *     HashOf<["a" | "b", Date]> // => { a?: Date; b?: Date }
 *     HashOf<string | number> // => Record<string, string | number>
 */
export type HashOf<T> =
  IsAny<T> extends true
    ? Record<string, T>
    : [T] extends [readonly [infer K, infer V]]
      ? Groups<K, V>
      : Record<string, Flat<T>>;

/** `V` without the missing values. `Exclude` gives the plainer type, but it cannot narrow `unknown`. */
type NotMissing<V> = unknown extends V ? NonNullable<V> : Exclude<V, Nullish>;

/**
 * `T` with its property `K` required and narrowed to `V`. A type with methods may be a class with private
 * members, which a mapped type would lose, so it is narrowed by an intersection.
 *
 *     NarrowField<{ a?: 1 | null }, "a", 1> // => { a: 1 }
 *     NarrowField<{ a?: 1; save(): void }, "a", 1> // => { a?: 1; save(): void } & { a: 1 }
 */
type NarrowField<T, K extends keyof T, V> = [V] extends [never]
  ? never
  : [T[K]] extends [V]
    ? T
    : [Extract<T[keyof T], AnyFunction>] extends [never]
      ? Simplify<{ [P in keyof T]: P extends K ? V : T[P] } & { [P in K]: NonNullable<unknown> }>
      : T & { [P in K]: V };

/**
 * `T`, known to have a value at the key or path `P`. A member of a union that never has one there is removed.
 * Nothing is narrowed behind a method or inside an array.
 *
 *     WithValueAt<{ a?: { b: 1 | null } }, "a.b"> // => { a: { b: 1 } }
 *     WithValueAt<{ a: 1 } | { a: null }, "a"> // => { a: 1 }
 */
type WithValueAt<T, P> = T extends Nullish
  ? never
  : P extends keyof T
    ? NarrowField<T, P, T[P] extends AnyFunction ? T[P] : NotMissing<T[P]>>
    : P extends `${infer Head}.${infer Rest}`
      ? Head extends keyof T
        ? T[Head] extends AnyFunction | readonly unknown[]
          ? T
          : NarrowField<T, Head, WithValueAt<T[Head], Rest>>
        : T
      : T;

/** Applies `WithValueAt` for each accessor in the list `A` that is a single key or path. */
type WithValuesAt<T, A> = A extends readonly [infer First, ...infer Rest]
  ? WithValuesAt<
      [First] extends [PropertyKey] ? (IsUnion<First> extends false ? WithValueAt<T, First> : T) : T,
      Rest
    >
  : T;

/**
 * The items that `compactBy` keeps for the accessors `A`. An instance of a class stays one. A function
 * narrows nothing, and neither does a key that could be any of several.
 *
 *     Compacted<{ a?: 1; b?: 2 }, ["a"]> // => { a: 1; b?: 2 }
 *     Compacted<{ a?: 1; b?: 2 }, ["a" | "b"]> // => { a?: 1; b?: 2 }
 */
export type Compacted<T, A extends readonly unknown[]> = IfResolved<
  T | A[number],
  IsAny<T> extends true ? T : WithValuesAt<T, A>,
  T & { [K in Extract<A[number], PropertyKey>]: NonNullable<unknown> }
>["is"];
