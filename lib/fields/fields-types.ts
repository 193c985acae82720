// `fields` in the type system.
import type { FieldValue, Having, Value } from "../core/arguments/accessor-types.js";
import type { AnyFunction } from "../core/arguments/path-types.js";
import type { TAKES_VALUE } from "../core/basics/marks.js";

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
    ? { [K in Spec]: FieldValue<T, Spec> }
    : {
        -readonly [K in keyof Spec]: Spec[K] extends AnyFunction ? Value<T, Spec[K]> : FieldValue<T, Spec[K]>;
      };

type Flatten<T> = { [K in keyof T]: T[K] };

/** A later field replaces an earlier one of the same name. Fields listed only at run time may each be absent. */
type Selection<T, Specs, Result = unknown> = Specs extends readonly [infer Spec, ...infer Rest]
  ? Selection<T, Rest, Omit<Result, keyof Picked<T, Spec>> & Picked<T, Spec>>
  : Specs extends readonly []
    ? Flatten<Result>
    : Specs extends readonly (infer Name extends PropertyKey)[]
      ? Flatten<Result & (string extends Name ? Record<string, unknown> : { [K in Name]?: FieldValue<T, K> })>
      : Record<string, unknown>;

/** What `fields` returns. */
export type Selector<S extends readonly unknown[]> = <T extends RowFor<Origin<S[number]>>>(
  row: Having<T, NameOf<Origin<S[number]>>>,
) => Selection<T, S>;
