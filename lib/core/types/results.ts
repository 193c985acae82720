// The types of results that depend on the type of a value.
import type { Value } from "./accessors.js";
import type { IsUnion, IfResolved } from "./generics.js";
import type { AnyFunction, IsAny, Nullish } from "./paths.js";

/** The key under which a value of type `V` is filed in a record. */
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

type KeysFor<V> = IsAny<V> extends true ? string : KeyText<V>;
type IsOpen<K extends PropertyKey> = Record<never, never> extends Record<K, true> ? true : false;

/** A record of `V`, filed under values of type `K`. If those are finite, any of them may be absent. */
export type Groups<K, V> = IfResolved<K, KeyedBy<K, V>, Record<string, V>>["is"];

type KeyedBy<K, V> = IsOpen<KeysFor<K>> extends true ? Record<KeysFor<K>, V> : { [P in KeysFor<K>]?: V };

/** The items of each group. Grouped by the tag of a union, each group holds its own member of the union. */
type GroupMembers<T, A, K> = T extends unknown
  ? A extends keyof T
    ? T[A] extends (...args: never) => unknown
      ? T
      : K extends KeyText<T[A]>
        ? T
        : never
    : T
  : never;

/** The containers that a form of the methods builds, for the `content` that `ArrayOf` fills in. */
export interface Form {
  readonly content: unknown;
  readonly array: unknown;
  /** What a record or `Map` has beside its data. */
  readonly extras: unknown;
}

/** The form of functions and of native arrays. */
export interface Plain extends Form {
  readonly array: this["content"][];
}

export type ArrayOf<F extends Form, T> = (F & { readonly content: T })["array"];

/** The record that `groupByArray` makes. */
export type GroupArrays<T, A, F extends Form = Plain> = IfResolved<
  Value<T, A>,
  ArraysUnder<T, A, F, KeysFor<Value<T, A>>>,
  Record<string, ArrayOf<F, T>>
>["is"];

type ArraysUnder<T, A, F extends Form, K extends PropertyKey> =
  IsOpen<K> extends true ? Record<K, ArrayOf<F, T>> : { [P in K]?: ArrayOf<F, GroupMembers<T, A, P>> };

/** Bigints sum to a bigint, or to `0` if there are none. */
export type Sum<V> = [V] extends [Nullish]
  ? number
  : 0 | (V extends Nullish ? never : IsAny<V> extends true ? number : V extends bigint ? bigint : number);

export type Flat<T> = T extends readonly (infer Member)[] ? Member : T;

/** The record that `toHash` makes of items of type `T`. */
export type HashOf<T> =
  IsAny<T> extends true
    ? Record<string, T>
    : [T] extends [readonly [infer K, infer V]]
      ? Groups<K, V>
      : Record<string, Flat<T>>;

/** What builds a group's value: it gets the value so far, the item, and what the accessor read. */
export type GroupReducer<T, K, R> = (current: R | undefined, item: T, key: K) => R;

export type ItemOf<I> = I extends Iterable<infer T> ? T : never;

/** An array of exactly two members. */
export type PairOf<F extends Form, A, B> = F extends Plain ? [A, B] : ArrayOf<F, A | B> & [A, B];

type Present<V> = unknown extends V ? NonNullable<V> : Exclude<V, Nullish>;

/** `T` with a value at the key or path `P`. A member of a union that can have none there drops out. */
type Filled<T, P> = T extends Nullish
  ? never
  : P extends keyof T
    ? WithField<T, P, T[P] extends AnyFunction ? T[P] : Present<T[P]>>
    : P extends `${infer Head}.${infer Rest}`
      ? Head extends keyof T
        ? T[Head] extends AnyFunction | readonly unknown[]
          ? T
          : WithField<T, Head, Filled<T[Head], Rest>>
        : T
      : T;

type WithField<T, K extends keyof T, V> = [V] extends [never]
  ? never
  : [T[K]] extends [V]
    ? T
    : [Extract<T[keyof T], AnyFunction>] extends [never]
      ? Simplify<{ [P in keyof T]: P extends K ? V : T[P] } & { [P in K]: unknown }>
      : T & { [P in K]: V };

/** Shows an intersection or a mapped type as the plain object type that it is. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {};

type FilledAt<T, A> = A extends readonly [infer First, ...infer Rest]
  ? FilledAt<[First] extends [PropertyKey] ? (IsUnion<First> extends false ? Filled<T, First> : T) : T, Rest>
  : T;

/** The items that `compactBy` keeps. A class keeps its identity, and a key that may be one of several tells nothing. */
export type Compacted<T, A extends readonly unknown[]> = IfResolved<
  T | A[number],
  IsAny<T> extends true ? T : FilledAt<T, A>,
  T & { [K in Extract<A[number], PropertyKey>]: NonNullable<unknown> }
>["is"];
