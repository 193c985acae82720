// The types of the arguments of `joinBy`, `join` and `groupJoin`.
import type { CheckedAccessor, Value } from "./accessors.js";
import type { IfResolved } from "./generics.js";
import type { Items } from "./items.js";
import type { Nullish } from "./paths.js";
import type { Primitive } from "./predicates.js";

/** Says which unmatched rows a join keeps: none, those of the left side, those of the right side, or all. */
export type JoinHint = "inner" | "left" | "right" | "outer";

/**
 * One parameter of the callback of a join with the hint `H`. It can be `undefined` if the join keeps the
 * unmatched rows of the opposite side, which `Opposite` names.
 *
 *     JoinSide<Date, "left", "left"> // => Date | undefined
 *     JoinSide<Date, "left", "right"> // => Date
 */
export type JoinSide<Row, H, Opposite> = H extends Opposite | "outer" ? Row | undefined : Row;

/** An iterable, or a function that returns a new iterable for each pass. */
export type Source<T> = Items<T> | (() => Items<T>);

/** `Name`, if either of the types `V` and `Kind` includes the other. */
type NameIfOverlaps<V, Kind, Name> = Kind extends V ? Name : V extends Kind ? Name : never;

/**
 * The kinds of value that a key of type `V` can equal. Two keys can match only if they share a kind. The kind
 * `"list"` is for arrays, and `"other"` is for booleans and symbols.
 *
 * An object other than a `Date` has several kinds, since it may stand for something else. A decimal, for
 * example, can equal a number.
 *
 *     KeyKinds<"a" | 1 | null> // => "string" | "number"
 *     KeyKinds<Date> // => "object"
 *     KeyKinds<{ digits: number[] }> // => "object" | "number" | "list" | "other"
 */
type KeyKinds<V> = V extends Nullish
  ? never
  : V extends readonly unknown[]
    ? "list"
    : | NameIfOverlaps<V, string, "string">
      | NameIfOverlaps<V, number, "number">
      | NameIfOverlaps<V, bigint, "bigint">
      | (V extends Date
          ? "object"
          : V extends Primitive
            ? V extends boolean | symbol
              ? "other"
              : never
            : "object" | "number" | "list" | "other");

/** A list with at least one member. */
type NonEmpty = readonly [unknown, ...unknown[]];

/**
 * Whether a key of type `A` can ever equal a key of type `B`. Tuples are compared member by member. A key
 * that is `unknown`, or always missing, says nothing about its kind, and so passes.
 *
 *     CanMatch<number, string> // => false
 *     CanMatch<number | null, 1> // => true
 *     CanMatch<[string, number], [string, Date]> // => false
 *     CanMatch<[string, number], [string]> // => false
 */
export type CanMatch<A, B> = unknown extends A | B
  ? true
  : [KeyKinds<A>] extends [never]
    ? true
    : [KeyKinds<B>] extends [never]
      ? true
      : [A, B] extends [readonly [infer FirstA, ...infer RestA], readonly [infer FirstB, ...infer RestB]]
        ? CanMatch<FirstA, FirstB> extends true
          ? CanMatch<RestA, RestB>
          : false
        : [A, B] extends [readonly [], NonEmpty] | [NonEmpty, readonly []]
          ? false
          : [KeyKinds<A> & KeyKinds<B>] extends [never]
            ? false
            : true;

/**
 * Refuses keys of type `Other` if they can never equal keys of type `V`. See "Error messages as types" in README.md.
 *
 *     RequireMatchable<number, string> // => { "expected a key of type": number }
 *     RequireMatchable<number, number | null> // => unknown
 */
export type RequireMatchable<V, Other> = IfResolved<
  V | Other,
  CanMatch<V, Other> extends true ? unknown : { "expected a key of type": V }
>["is"];

/**
 * The parameter for the key `B` of the other side, whose rows have the type `U`. It is refused if its values
 * can never equal this side's keys, of type `V`.
 */
export type OtherKey<U, B, V> = CheckedAccessor<U, B> & NoInfer<RequireMatchable<V, Value<U, B>>>;
