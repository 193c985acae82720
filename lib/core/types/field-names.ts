// The types that check a field's name against a row, for `field`, `fields` and `checkFields`.
//
// A field differs from an accessor in two ways. It never calls a method, so its name may be any string that
// is known only at run time. And it is often named before the row is known, so the check can happen later,
// where the function is used. The quoted techniques are explained in README.md. The examples use this type:
//
//     type Book = { id: number; title: string };
import type { IfResolved } from "./generics.js";
import type { Completions, HasPath, IsWideKey, PathValue } from "./paths.js";

/**
 * The value of the field `P`. A name that is known only at run time could read anything, unless `T` has an
 * index signature.
 *
 *     FieldValue<Book, "id"> // => number
 *     FieldValue<Book, string> // => unknown
 *     FieldValue<Record<string, Date>, string> // => Date
 */
export type FieldValue<T, P> =
  IsWideKey<P> extends true
    ? HasPath<T, P, "read"> extends true
      ? PathValue<T, P, "read">
      : unknown
    : PathValue<T, P, "read">;

/**
 * Those of the names `P` that `T` is known not to have.
 *
 *     UnknownFields<Book, "id" | "titel"> // => "titel"
 *     UnknownFields<Book, string> // => never
 */
export type UnknownFields<T, P> = P extends unknown
  ? IsWideKey<P> extends true
    ? never
    : HasPath<T, P, "read"> extends true
      ? never
      : P
  : never;

/** Refuses a row that lacks one of the fields `P`. See "Error messages as types". */
type RequireFields<T, P> = [UnknownFields<T, P>] extends [never]
  ? unknown
  : { "has no field": UnknownFields<T, P> };

/**
 * A parameter that accepts a `T` only if it has all the fields `P`. A generic `T` is judged by its
 * constraint, and a generic `P` always passes. See "The `["is"]` lookup".
 *
 *     RowWithFields<Book, "id"> // => Book
 *     RowWithFields<Book, "titel"> // => Book & { "has no field": "titel" }
 */
export type RowWithFields<T, P> = T &
  IfResolved<
    P,
    IfResolved<T, RequireFields<T, P>, (T extends unknown ? { is: RequireFields<T, P> } : never)["is"]>["is"]
  >["is"];

/**
 * The name `P` if it is a field of `Row`, or if `Row` is not known yet. Otherwise, the names that would be right.
 *
 *     CheckedFieldName<unknown, "titel"> // => "titel"
 *     CheckedFieldName<Book, "titel"> // => "id" | "title"
 */
export type CheckedFieldName<Row, P> = unknown extends Row
  ? P
  : [UnknownFields<Row, P>] extends [never]
    ? P
    : Completions<Row, P>;

/**
 * The type that is asked of the value under a wrong key `K` in an object, such as `{ titel: "desc" }`.
 * See "Error messages as types".
 *
 *     NoSuchKey<Book, "titel"> // => { "no such key": "titel"; expected: "id" | "title" }
 */
export type NoSuchKey<T, K> = K extends unknown ? { "no such key": K; expected: Completions<T, K> } : never;
