// `fields` in the type system.
import type { Field, FieldOf, RowWithFields, UnknownFields, Value } from "../core/types/accessors.js";
import type { IfResolved } from "../core/types/generics.js";
import type { AnyFunction, IsAny } from "../core/types/paths.js";
import type { BUILDS_KEY, TAKES_VALUE } from "../core/basics/marks.js";

/** A field name, `"*"`, or new names for fields and for what functions compute. */
export type FieldSpec = PropertyKey | { readonly [name: string]: PropertyKey | AnyFunction };

type Origin<Spec> = Spec extends PropertyKey ? Exclude<Spec, "*"> : Spec[keyof Spec];
type NameOf<From> = From extends { readonly [TAKES_VALUE]: { reads: infer P } }
  ? P
  : Extract<From, PropertyKey>;

/** The row that all the functions among `From` accept. */
type RowFor<From> = (From extends AnyFunction ? From : (row: unknown) => unknown) extends (
  row: infer Row,
) => unknown
  ? [Row] extends [never]
    ? unknown
    : Row
  : unknown;

type Picked<T, Spec> = Spec extends "*"
  ? T
  : Spec extends PropertyKey
    ? { [K in Spec]: Value<T, Field<Spec>> }
    : {
        -readonly [K in keyof Spec]: Spec[K] extends AnyFunction
          ? Value<T, Spec[K]>
          : Value<T, Field<Spec[K]>>;
      };

type Flatten<T> = { [K in keyof T]: T[K] } & {};

/** A later field replaces an earlier one of the same name. Fields listed only at run time may each be absent. */
type Selection<T, Specs, Result = unknown> = Specs extends readonly [infer Spec, ...infer Rest]
  ? Selection<T, Rest, Omit<Result, keyof Picked<T, Spec>> & Picked<T, Spec>>
  : Specs extends readonly []
    ? Flatten<Result>
    : Specs extends readonly (infer Name extends PropertyKey)[]
      ? Flatten<
          Result & (string extends Name ? Record<string, unknown> : { [K in Name]?: Value<T, Field<K>> })
        >
      : Record<string, unknown>;

/** The wrong names that have had their error already. */
type Reported<Row, Spec> = unknown extends Row ? never : UnknownFields<Row, Extract<Spec, PropertyKey>>;

/** What `fields` returns. `Row` is what the place where it is used has told of the rows. */
export type Selector<S extends readonly unknown[], Row = unknown> = {
  <T extends IfResolved<S[number], RowFor<Origin<S[number]>>>["is"]>(
    row: IsAny<T> extends true
      ? Row
      : RowWithFields<T, Exclude<NameOf<Origin<S[number]>>, Reported<Row, S[number]>>>,
  ): Selected<T, S>;
  readonly [BUILDS_KEY]?: Building<S>;
};

/** Lets `Value` work out the result for a row, which it cannot from a generic signature. */
interface Building<S extends readonly unknown[]> {
  row: unknown;
  key: Selected<this["row"], S>;
}

/** The row that `fields` makes of a `T`. With `"*"` it waits for a generic `T`, which declarations could not spell out. */
export type Selected<T, S extends readonly unknown[]> = IfResolved<
  S[number] | ("*" extends S[number] ? T : never),
  Selection<T, S>,
  IfResolved<S[number], Selection<T, S>, { [K in S[number] & PropertyKey]: Value<T, K> }>["is"]
>["is"];

/** The arguments of `fields`. Where the row is known, so are its fields. */
export type FieldSpecs<S extends readonly unknown[], Row> = {
  [I in keyof S]: [S[I], 0] extends [never, 0]
    ? S[I]
    : IfResolved<Row | S[I], S[I] extends "*" | object ? S[I] : FieldOf<Row, S[I]>, S[I]>["is"];
};
