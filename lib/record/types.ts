// The arguments and results of the record methods: `mapEach`, `filterEach` and the others in each.ts.
//
// `C` is the container: a record, a `Map`, a `Hash` or an iterable of pairs. The quoted techniques are
// explained in core/types/README.md. The examples use this type:
//
//     type Stock = { pens: number; note?: string };
import type { RECORD_WRAPPER, TAKES_VALUE } from "../core/basics/marks.js";
import type { IfResolved } from "../core/types/generics.js";
import type { AnyFunction, IsAny } from "../core/types/paths.js";
import type { Matcher, SyncResult } from "../core/types/predicates.js";
import type { ArrayOf, Flat, Form, Groups, Plain } from "../core/types/results.js";

/**
 * A key that exists only in the types. This file must not import the collections, but it has to name a `Hash`
 * whose values have another type. So a `Hash` declares a `Form` under this key. The `array` of that form is a
 * hash, and `ArrayOf` fills in the type of its values.
 */
export declare const HASH_FORM: unique symbol;

/** The methods that `withTransform` adds to a record. */
type MethodName = "mapEach" | "mapEachValue" | "mapEachToArray" | "filterEach" | "rejectEach";

/**
 * The key `K` if it holds data of the record `C`. Symbols do not, and nor do the methods of a wrapped record.
 */
type DataKey<C, K> = K extends symbol
  ? never
  : typeof RECORD_WRAPPER extends keyof C
    ? Exclude<K, MethodName>
    : K;

/**
 * The entries of the record `C` that a callback can be given. An absent field is never visited, so none is optional.
 *
 *     Entries<Stock & { [Symbol.toStringTag]: string }> // => { pens: number; note: string }
 */
type Entries<C> = { [K in keyof C as DataKey<C, K>]-?: C[K] };

/** The key (at 0) or the value (at 1) of a pair. */
type PairMember<Pair, Index extends 0 | 1> = Pair extends readonly unknown[] ? Pair[Index] : never;

/**
 * Whether the container `C` is read as a record or as pairs. A generic `C` is judged by its constraint, so it
 * counts as a record unless the constraint is iterable. See "The `["is"]` lookup".
 *
 *     ContainerKind<Stock> // => "record"
 *     ContainerKind<Map<number, Date>> // => "pairs"
 */
type ContainerKind<C> = (C extends unknown
  ? { is: C extends Iterable<unknown> ? "pairs" : "record" }
  : never)["is"];

/**
 * The type `Exact`, in a form that generic code can use. While `C` is generic, `Exact` is unresolved, and
 * little can be done with it. So it is then intersected with `IfRecord` or `IfPairs`, according to the
 * `ContainerKind` of `C`. Those two can be written in terms of `keyof C`.
 *
 *     WithGenericView<Stock, "exact", "if a record", "if pairs"> // => "exact"
 */
type WithGenericView<C, Exact, IfRecord, IfPairs = unknown> = IfResolved<
  C,
  Exact,
  Exact & { record: IfRecord; pairs: IfPairs }[ContainerKind<C>]
>["is"];

/** The key (at 0) or the value (at 1) of the pairs of `C`, or of its constraint. */
type MemberOfPairs<C, Index extends 0 | 1> = (C extends unknown
  ? { is: C extends Iterable<infer Pair> ? PairMember<Pair, Index> : never }
  : never)["is"];

/**
 * The keys that a callback is given for the container `C`. Those of a record are always strings. Inside
 * generic code, a record's key is also a `keyof C`, so it can index another `C`.
 *
 *     KeyIn<Stock> // => "pens" | "note"
 *     KeyIn<{ 1: Date }> // => "1"
 *     KeyIn<Map<number, Date>> // => number
 */
export type KeyIn<C> = WithGenericView<
  C,
  ExactKey<C>,
  Exclude<keyof C, MethodName> & string,
  MemberOfPairs<C, 0>
>;

type ExactKey<C> =
  IsAny<C> extends true
    ? string
    : C extends Iterable<infer Pair>
      ? PairMember<Pair, 0>
      : string extends keyof C
        ? string
        : number extends keyof C
          ? string
          : `${keyof Entries<C> & (string | number)}`;

/**
 * The values that a callback is given for the container `C`.
 *
 *     ValueIn<Stock> // => number | string
 *     ValueIn<[number, Date][]> // => Date
 */
export type ValueIn<C> = WithGenericView<
  C,
  C extends Iterable<infer Pair>
    ? PairMember<Pair, 1>
    : IsAny<C> extends true
      ? C
      : Entries<C>[keyof Entries<C>],
  unknown,
  MemberOfPairs<C, 1>
>;

/**
 * The parameter for the container. It refuses an iterable whose items are not pairs. A generic type that has
 * no constraint to judge by, such as `Partial<T>`, passes if it is not iterable. `NoInfer` keeps the compiler
 * from inferring `C` from the inside of another method's generic result. See "The `["is"]` lookup".
 *
 *     Container<Stock> // => Stock
 *     Container<number[]> // => never
 */
export type Container<C> = C &
  NoInfer<
    IfResolved<C, RequirePairs<C>, RequirePairs<C> | (object & { readonly [Symbol.iterator]?: never })>["is"]
  >;

/** `unknown` if `C`, or its constraint, is a record or holds pairs. Otherwise `never`. */
type RequirePairs<C> = (C extends unknown
  ? { is: C extends Iterable<infer Item> ? (Item extends readonly unknown[] ? unknown : never) : unknown }
  : never)["is"];

/** A callback that is given each key and value of the container `C`, and returns an `R`. */
export type EachCallback<C, R> = (key: KeyIn<C>, value: ValueIn<C>) => R;

/** A function that `field` or `checkFields` made. It is given only the value. */
export type ValueCallback<C, R> = ((value: ValueIn<C>) => R) & { readonly [TAKES_VALUE]: unknown };

/**
 * The predicate of `filterEach` and `rejectEach`: a callback of key and value, or a `Matcher` for the value.
 */
export type EachPredicate<C, R> =
  | (((key: NoInfer<KeyIn<C>>, value: NoInfer<ValueIn<C>>) => SyncResult<R>) & {
      readonly [TAKES_VALUE]?: never;
    })
  | IfResolved<C | ValueIn<C>, ValueMatcher<ValueIn<C>, R>, Matcher<ValueIn<C>>>["is"];

/**
 * `Matcher<V>` for the values of a record. If those include functions, as the methods of a model do, a
 * callback would have several signatures to choose from, and its parameters would get no types. So the
 * functions are left out until the compiler has typed the callback and inferred its return type `R`.
 */
type ValueMatcher<V, R> = unknown extends R ? Exclude<Matcher<V>, AnyFunction> : Matcher<V>;

/** What the callback of `mapEach` may return: a pair, an array of pairs, or `undefined` for none. */
export type Pairs<K, V> = readonly [K, V] | readonly (readonly [K, V])[] | undefined;

/**
 * The pairs in `R`, which the callback of `mapEach` returns.
 *
 *     ReturnedPair<["a", 1] | ["b", 2][] | undefined> // => ["a", 1] | ["b", 2]
 */
type ReturnedPair<R> = R extends readonly (infer Pair extends readonly unknown[])[]
  ? Pair
  : R extends readonly unknown[]
    ? R
    : never;

type ReturnedKey<R> = PairMember<ReturnedPair<R>, 0>;
type ReturnedValue<R> = PairMember<ReturnedPair<R>, 1>;

/**
 * A container of the same kind as `C`, with the keys `K` and the values `V`. The type of a record depends on
 * the method, which passes it as `AsRecord`.
 *
 *     SameKindAs<Plain, ReadonlyMap<1, 2>, string, Date, never> // => Map<string, Date>
 *     SameKindAs<Plain, Set<[1, 2]>, string, Date, never> // => [string, Date][]
 *     SameKindAs<Plain, Stock, string, Date, { pens: Date }> // => { pens: Date }
 */
type SameKindAs<F extends Form, C, K, V, AsRecord> =
  IsAny<C> extends true
    ? AsRecord & F["extras"]
    : C extends ReadonlyMap<unknown, unknown>
      ? Map<K, V> & F["extras"]
      : C extends { readonly [HASH_FORM]: infer HashForm extends Form }
        ? ArrayOf<HashForm, V>
        : C extends Iterable<unknown>
          ? ArrayOf<F, [K, V]>
          : AsRecord & F["extras"];

/**
 * The result of `mapEach`, whose callback returns an `R`.
 *
 *     Mapped<Stock, [string, Date]> // => Record<string, Date>
 */
export type Mapped<C, R, F extends Form = Plain> = WithGenericView<
  C,
  SameKindAs<F, C, ReturnedKey<R>, ReturnedValue<R>, Groups<ReturnedKey<R>, ReturnedValue<R>>>,
  Groups<ReturnedKey<R>, ReturnedValue<R>>
>;

/**
 * The result of `mapEachValue`, whose callback returns a `V`.
 *
 *     WithValues<Stock, Date> // => { pens: Date; note?: Date }
 */
export type WithValues<C, V, F extends Form = Plain> = WithGenericView<
  C,
  SameKindAs<
    F,
    C,
    KeyIn<C>,
    V,
    string extends keyof C ? Record<string, V> : { -readonly [K in keyof C as DataKey<C, K>]: V }
  >,
  { [K in keyof C]: V }
>;

/**
 * The result of `filterEach` and `rejectEach`. Any field of a record may have been dropped, so inside generic
 * code the result is a `Partial<C>`.
 *
 *     Filtered<Stock> // => { pens?: number; note?: string }
 *     Filtered<Record<string, Date>> // => Record<string, Date>
 */
export type Filtered<C, F extends Form = Plain> = WithGenericView<
  C,
  SameKindAs<
    F,
    C,
    KeyIn<C>,
    ValueIn<C>,
    string extends keyof C ? Record<string, ValueIn<C>> : { -readonly [K in keyof C as DataKey<C, K>]?: C[K] }
  >,
  Partial<C> & IndexSignatureOf<C>
>;

/**
 * The index signature of `C`, or of its constraint. It survives filtering, since it promises no particular key.
 */
type IndexSignatureOf<C> = (C extends unknown
  ? { is: string extends keyof C ? Record<string, C[keyof C]> : unknown }
  : never)["is"];

/**
 * The result of `mapEachToArray`, whose callback returns an `R`.
 *
 *     Listed<string | number[]> // => (string | number)[]
 */
export type Listed<R, F extends Form = Plain> = ArrayOf<F, Flat<R>>;
