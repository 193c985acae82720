// The containers of the record methods in the type system.
import type { Uninferred } from "../core/types/generics.js";
import type { IsAny } from "../core/types/paths.js";
import type { SyncResult, Matcher } from "../core/types/predicates.js";
import type { ArrayOf, Flat, Form, Groups, Plain } from "../core/types/results.js";
import type { RECORD_WRAPPER, TAKES_VALUE } from "../core/basics/marks.js";

/** In types only: under this key a `Hash` tells these types, which cannot import it, how to name another. */
export declare const HASH_FORM: unique symbol;

type MethodName = "mapEach" | "mapEachValue" | "mapEachToArray" | "filterEach" | "rejectEach";

/** The keys of a record that hold its data: no symbols, and none of a wrapper's methods. */
type DataKey<C, K> = K extends symbol
  ? never
  : typeof RECORD_WRAPPER extends keyof C
    ? Exclude<K, MethodName>
    : K;

type Data<C> = { [K in keyof C as DataKey<C, K>]-?: C[K] };

type Member<Pair, Index extends 0 | 1> = Pair extends readonly unknown[] ? Pair[Index] : never;

/** The keys that a callback is given. */
export type KeyIn<C> = Uninferred<
  C,
  IsAny<C> extends true
    ? string
    : C extends Iterable<infer Pair>
      ? Member<Pair, 0>
      : string extends keyof C
        ? string
        : number extends keyof C
          ? string
          : `${keyof Data<C> & (string | number)}`
>;

/** The values that a callback is given. */
export type ValueIn<C> = Uninferred<
  C,
  C extends Iterable<infer Pair> ? Member<Pair, 1> : IsAny<C> extends true ? C : Data<C>[keyof Data<C>]
>;

export type EachCallback<C, R> = (key: KeyIn<C>, value: ValueIn<C>) => R;

/** A function made by `field` or `checkFields`, which is given the value. */
export type ValueCallback<C, R> = ((value: ValueIn<C>) => R) & { readonly [TAKES_VALUE]: unknown };

/** A callback of key and value, or any other predicate, to test the value. */
export type EachPredicate<C, R> =
  | (((key: NoInfer<KeyIn<C>>, value: NoInfer<ValueIn<C>>) => SyncResult<R>) & {
      readonly [TAKES_VALUE]?: never;
    })
  | Uninferred<C | ValueIn<C>, Matcher<ValueIn<C>>>;

/** What `mapEach`'s callback may return. */
export type Pairs<K, V> = readonly [K, V] | readonly (readonly [K, V])[] | undefined;

/** The pairs in what `mapEach`'s callback returned. */
type PairIn<R> = R extends readonly (infer Pair extends readonly unknown[])[]
  ? Pair
  : R extends readonly unknown[]
    ? R
    : never;

type Rebuilt<F extends Form, C, K, V, AsRecord> =
  IsAny<C> extends true
    ? AsRecord & F["extras"]
    : C extends ReadonlyMap<unknown, unknown>
      ? Map<K, V> & F["extras"]
      : C extends { readonly [HASH_FORM]: infer HashForm extends Form }
        ? ArrayOf<HashForm, V>
        : C extends Iterable<unknown>
          ? ArrayOf<F, [K, V]>
          : AsRecord & F["extras"];

/** The result of `mapEach`, whose callback returned `R`. */
export type Mapped<C, R, F extends Form = Plain> = Uninferred<
  C,
  Rebuilt<F, C, NewKey<R>, NewValue<R>, Groups<NewKey<R>, NewValue<R>>>
>;
type NewKey<R> = Member<PairIn<R>, 0>;
type NewValue<R> = Member<PairIn<R>, 1>;

/** The result of `mapEachValue`. */
export type WithValues<C, V, F extends Form = Plain> = Uninferred<
  C,
  Rebuilt<
    F,
    C,
    KeyIn<C>,
    V,
    string extends keyof C ? Record<string, V> : { -readonly [K in keyof C as DataKey<C, K>]: V }
  >
>;

/** The result of `filterEach` and `rejectEach`. */
export type Filtered<C, F extends Form = Plain> = Uninferred<
  C,
  Rebuilt<
    F,
    C,
    KeyIn<C>,
    ValueIn<C>,
    string extends keyof C ? Record<string, ValueIn<C>> : { -readonly [K in keyof C as DataKey<C, K>]?: C[K] }
  >
>;

/** The result of `mapEachToArray`, whose callback returned `R`. */
export type Listed<R, F extends Form = Plain> = ArrayOf<F, Flat<R>>;

/** Refuses an iterable that does not hold pairs. */
export type Container<C> = C &
  (C extends unknown
    ? { is: C extends Iterable<infer Item> ? (Item extends readonly unknown[] ? unknown : never) : unknown }
    : never)["is"];
