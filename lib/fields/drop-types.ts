// The types of `dropFields`. `N` is the names that it drops.
//
// As with `fields`, the compiler infers `Row` when the call is passed straight to a method, and checks the names
// where they are written. Anywhere else `Row` is `unknown`, and the names are checked when the result is applied
// to a row. The quoted techniques are explained in core/types/README.md. The examples use this type:
//
//     type User = { id: number; secret: string; team: { secret: string }; save(): void };
import type { BUILDS_KEY, TAKES_VALUE } from "../core/basics/marks.js";
import type { Copied } from "../core/types/copies.js";
import type { IfResolved } from "../core/types/generics.js";
import type { FieldNames, IsOpenName, Spellings } from "../core/types/own-fields.js";

/**
 * Whether each member of `T` has the key `N`. A member that has an index signature has every key that it covers.
 *
 *     HasKey<User | { name: string }, "name"> // => boolean
 *     HasKey<User, "team.secret"> // => false
 */
type HasKey<T, N> = T extends unknown
  ? [Extract<Spellings<N>, keyof T>] extends [never]
    ? false
    : true
  : never;

/**
 * Those of the names `N` that no member of `T` has. A name that is known only at run time always passes, and so does
 * any name for the items of an empty array literal.
 *
 *     UnknownNames<User, "secret" | "secert"> // => "secert"
 *     UnknownNames<User, string> // => never
 */
type UnknownNames<T, N> = [T] extends [never]
  ? never
  : N extends unknown
    ? true extends IsOpenName<N> | HasKey<T, N>
      ? never
      : N
    : never;

/** The name `N` if `Row` has it, or is not known yet. Otherwise, the names that would be right. */
type CheckedName<Row, N> = unknown extends Row
  ? N
  : [UnknownNames<Row, N>] extends [never]
    ? N
    : FieldNames<Row>;

/** `CheckedName`, which judges a generic `Row` by its constraint. See "The `["is"]` lookup". */
type CheckedByConstraint<Row, N> = IfResolved<
  Row,
  CheckedName<Row, N>,
  (Row extends unknown ? { is: CheckedName<Row, N> } : never)["is"]
>["is"];

/**
 * The rest parameter of `dropFields`, for the arguments `S`. A generic name always passes. See "Infer, then check".
 *
 *     DroppedNames<["id", "secert"], User> // => ["id", "id" | "secret" | "team"]
 */
export type DroppedNames<S extends readonly unknown[], Row> = {
  [I in keyof S]: [S[I], 0] extends [never, 0]
    ? S[I]
    : IfResolved<S[I], CheckedByConstraint<Row, S[I]>, S[I]>["is"];
};

/** Refuses a row that lacks one of the names `N`, or may not be an object. See "Error messages as types". */
type RequireNames<T, N> = [UnknownNames<T, N>] extends [never]
  ? object
  : { "has no field": UnknownNames<T, N> };

/**
 * A parameter that accepts a `T` only if it has all the names `N`. Unlike `RowWithFields`, it accepts no path.
 * A generic `T` is judged by its constraint, and a generic `N` always passes. See "The `["is"]` lookup".
 *
 *     RowWithNames<User, "team.secret"> // => User & { "has no field": "team.secret" }
 */
type RowWithNames<T, N> = T &
  IfResolved<
    N,
    IfResolved<T, RequireNames<T, N>, (T extends unknown ? { is: RequireNames<T, N> } : never)["is"]>["is"]
  >["is"];

/** The wrong names that `DroppedNames` has reported. They are not checked again, so one mistake gets one error. */
type ReportedNames<Row, N> = unknown extends Row ? never : UnknownNames<Row, N>;

/**
 * The function that `dropFields` returns for the names `N`. It accepts any row that has those fields. `Row` is the
 * type of the rows, if the place where `dropFields` was called tells it.
 */
export interface Dropper<N extends PropertyKey, Row = unknown> {
  <T>(row: RowWithNames<T, Exclude<N, ReportedNames<Row, N>>>): Dropped<T, N>;
  readonly [TAKES_VALUE]: true;
  readonly [BUILDS_KEY]?: CopyBuilder<N>;
}

/**
 * The result of `dropFields`, which is always a `Dropper`, because nothing ever sets `Unset`. The first branch only
 * makes the compiler infer `Row` from the function that a method expects. It does not infer from a `Dropper` in
 * `mapBy` or `select`, whose parameter lacks the mark `TAKES_VALUE`. See "Infer, then check".
 *
 *     DropperFor<"secret", User, false> // => Dropper<"secret", User>
 */
export type DropperFor<N extends PropertyKey, Row, Unset> = Unset extends true
  ? (row: Row) => unknown
  : Dropper<N, Row>;

/**
 * Lets `Value` work out the result for a given row. A type cannot apply a generic signature to an argument.
 * See "Type functions through `this`".
 */
interface CopyBuilder<N extends PropertyKey> {
  row: unknown;
  key: Dropped<this["row"], N>;
}

/**
 * The other ways to write the names `N`. A program's declarations could not refer to `Spellings<N>` itself.
 *
 *     OtherSpellings<"id" | 2026> // => "2026"
 */
type OtherSpellings<N> = N extends unknown ? Exclude<Spellings<N>, N> : never;

/**
 * The row that `dropFields` makes from a `T`: a copy without the fields `N`, and without methods. If the names are
 * known only at run time, any field may be gone. Inside generic code, the copy is known as `Omit<T, N>`.
 *
 *     Dropped<User, "secret" | "team"> // => { id: number }
 *     Dropped<{ id: 1; 2026: 2 }, "2026"> // => { id: 1 }
 *     Dropped<{ id: 1; secret: 2 }, string> // => { id?: 1; secret?: 2 }
 */
export type Dropped<T, N extends PropertyKey> = IfResolved<
  N,
  true extends (N extends unknown ? IsOpenName<N> : never)
    ? Copied<Partial<Copied<T>>>
    : Copied<T, unknown, N | OtherSpellings<N>>,
  Omit<T, N>
>["is"];
