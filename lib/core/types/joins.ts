// Joins in the type system.
import type { CheckedAccessor, Value } from "./accessors.js";
import type { IfResolved } from "./generics.js";
import type { Items } from "./items.js";
import type { Nullish } from "./paths.js";
import type { Primitive } from "./predicates.js";

export type JoinHint = "inner" | "left" | "right" | "outer";

/** A side of a join is `undefined` in the rows that the hint keeps from the other side alone. */
export type JoinSide<Row, H, Keeping> = H extends Keeping | "outer" ? Row | undefined : Row;

/** An iterable, or a function that gives one for each pass. */
export type Source<T> = Items<T> | (() => Items<T>);

type KindOf<V, Kind, Name> = Kind extends V ? Name : V extends Kind ? Name : never;

/** The kinds of value that a key of type `V` can equal. An instance may be a decimal, which can equal a number. */
type Kinds<V> = V extends Nullish
  ? never
  : V extends readonly unknown[]
    ? "list"
    : | KindOf<V, string, "string">
      | KindOf<V, number, "number">
      | KindOf<V, bigint, "bigint">
      | (V extends Date
          ? "object"
          : V extends Primitive
            ? V extends boolean | symbol
              ? "other"
              : never
            : "object" | "number" | "list" | "other");

type CanMeet<A, B> = unknown extends A | B
  ? true
  : [Kinds<A>] extends [never]
    ? true
    : [Kinds<B>] extends [never]
      ? true
      : [A, B] extends [readonly [infer A1, ...infer As], readonly [infer B1, ...infer Bs]]
        ? CanMeet<A1, B1> extends true
          ? CanMeet<As, Bs>
          : false
        : [Kinds<A> & Kinds<B>] extends [never]
          ? false
          : true;

/** The key `B` of the other side, provided that its values can equal those of type `V`. */
export type OtherKey<U, B, V> = CheckedAccessor<U, B> &
  NoInfer<
    IfResolved<
      V | Value<U, B>,
      CanMeet<V, Value<U, B>> extends true ? unknown : { "expected a key of type": V }
    >["is"]
  >;
