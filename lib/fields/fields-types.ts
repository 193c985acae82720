// The types of `fields`. `S` is the list of its arguments, and `Arg` is one of them.
//
// As with `checkFields`, the compiler infers `Row` when the call is passed straight to a method, and checks
// the names where they are written. Anywhere else `Row` is `unknown`, and the names are checked when the
// result is applied to a row. The quoted techniques are explained in core/types/README.md. The examples use
// this type:
//
//     type Book = { id: number; title: string };
import type { BUILDS_KEY, TAKES_VALUE } from "../core/basics/marks.js";
import type { Field, ReadsTime, Value } from "../core/types/accessors.js";
import type { CheckedFieldName, RowWithFields, UnknownFields } from "../core/types/field-names.js";
import type { IfResolved } from "../core/types/generics.js";
import type { AnyFunction, IsAny } from "../core/types/paths.js";
import type { Simplify } from "../core/types/results.js";
import type { RequireTimes } from "../core/types/times.js";
import type { FieldCheck } from "./check-types.js";

/**
 * One argument of `fields`: a field's name, `"*"`, or an object that gives new names to fields and functions.
 */
export type FieldSpec = PropertyKey | { readonly [name: string]: PropertyKey | AnyFunction };

/**
 * The rest parameter of `fields`. If the row is known, each name must be one of its fields.
 * See "Infer, then check".
 *
 *     FieldSpecs<["*", "titel"], Book> // => ["*", "id" | "title"]
 */
export type FieldSpecs<S extends readonly unknown[], Row> = {
  [I in keyof S]: [S[I], 0] extends [never, 0]
    ? S[I]
    : IfResolved<Row | S[I], CheckedArg<Row, S[I]>, S[I]>["is"];
};

/**
 * Checks each member of `Arg` on its own. If an argument holds a callback or a call of `field`, the compiler
 * first checks it with `Arg` as the whole of `FieldSpec`, and an object must pass that round.
 *
 *     CheckedArg<Book, FieldSpec> // => FieldSpec
 */
type CheckedArg<Row, Arg> = unknown extends Row
  ? Arg
  : Arg extends "*" | object
    ? Arg
    : CheckedFieldName<Row, Arg>;

/**
 * The names and functions through which the arguments `Arg` read a row.
 *
 *     Readers<"*" | "id" | { name: "title"; at: () => Date }> // => "id" | "title" | (() => Date)
 */
type Readers<Arg> = Arg extends PropertyKey ? Exclude<Arg, "*"> : Unwrapped<Arg[keyof Arg]>;

/**
 * Replaces a function that `field`, `checkFields` or `fields` made by the names and functions that it reads
 * with. Such a function is generic, so its parameter does not say which rows it accepts. Of a function that
 * `period` made for a key, only the mark is kept.
 *
 *     Unwrapped<Field<"id"> | Selector<["title"]>> // => "id" | "title"
 *     Unwrapped<FieldCheck<"id", Book>> // => "id" | ((row: Book) => unknown)
 */
type Unwrapped<Reader> = Reader extends { readonly [TAKES_VALUE]: { reads: infer P } }
  ? P
  : Reader extends ReadsTime<infer P>
    ? ReadsTime<P>
    : Reader extends FieldCheck<infer P, infer Row>
      ? P | ([Row] extends [never] ? never : (row: Row) => unknown)
      : typeof BUILDS_KEY extends keyof Reader
        ? Reader extends { readonly [BUILDS_KEY]?: KeyBuilder<infer S> }
          ? Readers<S[number]>
          : Reader
        : Reader;

/**
 * The names among the readers. Nothing is known of the fields that a function reads.
 *
 *     NamesRead<"id" | (() => Date)> // => "id"
 */
type NamesRead<Reader> = Extract<Reader, PropertyKey>;

/**
 * The names of the fields that the readers from `period` read as times.
 *
 *     TimesRead<"id" | ReadsTime<"at">> // => "at"
 */
type TimesRead<Reader> = Reader extends ReadsTime<infer P> ? P : never;

/**
 * The row that every function among the readers accepts. Inferring one parameter from a union of functions
 * gives the intersection of their parameters.
 *
 *     AcceptedRow<"id" | ((row: { a: 1 }) => 1) | ((row: { b: 2 }) => 2)> // => { a: 1 } & { b: 2 }
 *     AcceptedRow<"id"> // => unknown
 */
type AcceptedRow<Reader> = (Reader extends AnyFunction ? Reader : (row: unknown) => unknown) extends (
  row: infer Row,
) => unknown
  ? [Row] extends [never]
    ? unknown
    : Row
  : unknown;

/**
 * The wrong names that `FieldSpecs` has reported. They are not checked again, so that one mistake gets one error.
 */
type ReportedNames<Row, Arg> = unknown extends Row ? never : UnknownFields<Row, Extract<Arg, PropertyKey>>;

/**
 * The function that `fields` returns for the arguments `S`. It accepts any row that has the fields that it
 * reads. `Row` is the type of the rows, if the place where `fields` was called tells it.
 */
export type Selector<S extends readonly unknown[], Row = unknown> = {
  <T extends IfResolved<S[number], AcceptedRow<Readers<S[number]>>>["is"]>(
    row: IsAny<T> extends true
      ? Row
      : RowWithFields<T, Exclude<NamesRead<Readers<S[number]>>, ReportedNames<Row, S[number]>>> &
          RequireTimes<T, TimesRead<Readers<S[number]>>>,
  ): Selected<T, S>;
  readonly [BUILDS_KEY]?: KeyBuilder<S>;
};

/**
 * Lets `Value` work out the selector's result for a given row. A type cannot apply a generic signature to an
 * argument. See "Type functions through `this`".
 */
interface KeyBuilder<S extends readonly unknown[]> {
  row: unknown;
  key: Selected<this["row"], S>;
}

/**
 * The fields that the one argument `Arg` adds to the result.
 *
 *     FieldsFrom<Book, "id"> // => { id: number }
 *     FieldsFrom<Book, { name: "title"; at: () => Date }> // => { name: string; at: Date }
 */
type FieldsFrom<T, Arg> = Arg extends "*"
  ? T
  : Arg extends PropertyKey
    ? { [K in Arg]: Value<T, Field<Arg>> }
    : {
        -readonly [K in keyof Arg]: Arg[K] extends AnyFunction ? Value<T, Arg[K]> : Value<T, Field<Arg[K]>>;
      };

/**
 * Adds the fields of each argument in `S` to `Result`. A later field replaces an earlier one of the same
 * name. If the names are spread from an array, each field is optional.
 *
 *     MergeFields<Book, ["*", { id: "title" }]> // => { id: string; title: string }
 *     MergeFields<Book, "id"[]> // => { id?: number }
 */
type MergeFields<T, S, Result = unknown> = S extends readonly [infer Arg, ...infer Rest]
  ? MergeFields<T, Rest, Omit<Result, keyof FieldsFrom<T, Arg>> & FieldsFrom<T, Arg>>
  : S extends readonly []
    ? Simplify<Result>
    : S extends readonly (infer Name extends PropertyKey)[]
      ? Simplify<
          Result & (string extends Name ? Record<string, unknown> : { [K in Name]?: Value<T, Field<K>> })
        >
      : Record<string, unknown>;

/**
 * The row that `fields` makes from a `T`, for the arguments `S`.
 *
 * With `"*"` and a generic `T`, this type stays unresolved. A program's declarations can then refer to it by
 * name, which they must do because the compiler could not write it out.
 *
 *     Selected<Book, ["id", { name: "title" }]> // => { id: number; name: string }
 */
export type Selected<T, S extends readonly unknown[]> = IfResolved<
  S[number] | ("*" extends S[number] ? T : never),
  MergeFields<T, S>,
  IfResolved<S[number], MergeFields<T, S>, { [K in S[number] & PropertyKey]: Value<T, K> }>["is"]
>["is"];
