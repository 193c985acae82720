// The types of the parameters of `searchFields`. `F` is the list of its fields.
//
// As with `checkFields`, the compiler infers `Row` when the call is passed straight to a method, and checks the names
// where they are written. Anywhere else `Row` is `unknown`, and the names are checked when the result is applied to a
// row. The quoted techniques are explained in core/types/README.md. The examples use this type:
//
//     type Book = { id: number; title: string };
import type { Field } from "../core/types/accessors.js";
import type { CheckedFieldName } from "../core/types/field-names.js";
import type { IfResolved } from "../core/types/generics.js";
import type { AnyFunction, Nullish } from "../core/types/paths.js";

/**
 * The constraint on one field. It gives a function the type of its parameter. Where the row is not known, that
 * parameter can be annotated with any type. See "Callbacks written as methods".
 */
export type AnySearchField<Row> = PropertyKey | { read(row: Row): unknown }["read"];

/**
 * The text of a search, as it is typed in a request. Express, for one, types a parameter as a string, an array or a
 * nested object. The types take the whole union, and what is not text is refused at run time.
 */
type RequestValue = string | number | bigint | Nullish | RequestValue[] | { [name: string]: RequestValue };

/**
 * The parameter for the text. It refuses every text if no field follows. See "Error messages as types".
 *
 *     SearchText<[]> // => { expected: "at least one field after the text" }
 */
export type SearchText<F extends readonly unknown[]> = IfResolved<
  F,
  F extends readonly [] ? { expected: "at least one field after the text" } : RequestValue,
  RequestValue
>["is"];

/**
 * The field as it is given, unless it names something that `Row` lacks. Then it is the names that would be right.
 *
 *     CheckedField<Book, "titel"> // => "id" | "title"
 *     CheckedField<Book, Field<"titel">> // => Field<"id" | "title">
 */
type CheckedField<Row, Given> =
  Given extends Field<infer P>
    ? Field<CheckedFieldName<Row, P>>
    : Given extends AnyFunction
      ? Given
      : CheckedFieldName<Row, Given>;

/** `CheckedField`, which judges a generic `Row` by its constraint. See "The `["is"]` lookup". */
type CheckedByConstraint<Row, Given> = IfResolved<
  Row,
  CheckedField<Row, Given>,
  (Row extends unknown ? { is: CheckedField<Row, Given> } : never)["is"]
>["is"];

/** The parameter for one field. A generic name always passes. See "Infer, then check". */
type SearchedField<Row, Given> = [Given, 0] extends [never, 0]
  ? Given
  : IfResolved<Given, CheckedByConstraint<Row, Given>, Given>["is"];

/**
 * Infers `Row` from the user's own function, but not from a generic one that `field` made, whose parameter would give
 * a wrong row. The compiler infers nothing between two types if each has a property that the other lacks.
 */
interface OwnFunction<Row> {
  (row: Row): unknown;
  readonly unmarked: true;
}

/**
 * The rest parameter of `searchFields`. The first branch only makes the compiler infer `Row` from a function whose
 * parameter is annotated. See "Infer, then check".
 *
 *     SearchedFields<["id", "titel"], Book> // => ["id", "id" | "title"]
 */
export type SearchedFields<F extends readonly unknown[], Row> = [F, 0] extends [never, 0]
  ? readonly OwnFunction<Row>[]
  : { [I in keyof F]: SearchedField<Row, F[I]> };
