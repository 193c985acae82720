// The types of `checkFields`, and of the predicate that it and `checkForm` return.
//
// When a check is passed straight to a method, the compiler infers its `Row` from that method, and the names
// and values are checked where they are written. Anywhere else `Row` is `unknown`. The check then remembers
// its names, which are checked when it is applied to a row.
//
// The quoted techniques are explained in core/types/README.md. The examples use this type:
//
//     type Book = { id: number; genre: "fantasy" | "scifi" };
import type { TAKES_VALUE } from "../core/basics/marks.js";
import type {
  CheckedFieldName,
  FieldValue,
  NoSuchKey,
  RowWithFields,
  UnknownFields,
} from "../core/types/field-names.js";
import type { Expanded, IfResolved, Uninferred } from "../core/types/generics.js";
import type { AnyFunction, IsAny } from "../core/types/paths.js";
import type { Primitive, SyncResult } from "../core/types/predicates.js";
import type { FormChecks } from "./form-types.js";
import type { Anything, Callback, Matchable, Operator, Options } from "./operator-types.js";

/**
 * `true` if a value of type `V` can equal the primitive `C`, and otherwise `never`. A member of an enum
 * equals its plain value, although the two types do not overlap, so they are also compared as strings.
 *
 *     CanEqual<string | null, "a"> // => true
 *     CanEqual<number, "9"> // => never
 */
type CanEqual<V, C> = V extends unknown
  ? [V & C] extends [never]
    ? [V, C] extends [string, string] | [number, number]
      ? `${C & (string | number)}` extends `${V & (string | number)}`
        ? true
        : never
      : never
    : true
  : never;

/**
 * The type that a check must have if it is a bare value `C`, such as `"scifi"` in `{ genre: "scifi" }`. The
 * result is `C` if a value of type `V` can match `C`. Otherwise it is the values that could match.
 *
 * An object with methods passes, as an instance that the value must equal. Any other object gives `never`, so
 * that it must match `Options`.
 *
 *     CheckedBareValue<Book["genre"], "scifi"> // => "scifi"
 *     CheckedBareValue<Book["genre"], "scfi"> // => "fantasy" | "scifi"
 *     CheckedBareValue<number, { iss: 9 }> // => never
 */
type CheckedBareValue<V, C> = unknown extends C
  ? Anything
  : C extends Primitive
    ? unknown extends V
      ? C
      : [CanEqual<V, C>] extends [never]
        ? NonNullable<V>
        : C
    : C extends Matchable
      ? C
      : [Extract<C[Exclude<keyof C, Operator>], AnyFunction>] extends [never]
        ? never
        : C;

/**
 * The parameter for a check on a value of type `V`. `C` is the check as it is written.
 * See "Infer, then check".
 */
type Check<V, To, C> =
  | ([C, 0] extends [never, 0] ? C : IfResolved<V | C, CheckedBareValue<V, C>, C>["is"])
  | Callback<V>
  | Options<V, To>;

/**
 * The value of the field `P`, or `unknown` if the row is not known. `P` is `never` if the field is a
 * function, and `Row` is `never` if the check is written inside `fields({ … })`.
 *
 *     ValueIfKnown<Book, "id"> // => number
 *     ValueIfKnown<unknown, "id"> // => unknown
 */
export type ValueIfKnown<Row, P> = Uninferred<
  Row | P,
  unknown extends Row
    ? unknown
    : [P] extends [never]
      ? unknown
      : [Row] extends [never]
        ? unknown
        : FieldValue<Row, P>
>;

/** `Then` if `Row` has the field `P`, or is not known. Otherwise `Else`. */
export type IfField<Row, P, Then, Else> = unknown extends Row
  ? Then
  : [UnknownFields<Row, P>] extends [never]
    ? Then
    : Else;

/**
 * As a member of a union, this absorbs the others if `Row` lacks the field `P`. The error for that name then does not
 * list every kind of check.
 *
 *     UnknownIfMisspelt<Book, "gnere"> // => unknown
 *     UnknownIfMisspelt<Book, "genre"> // => never
 */
type UnknownIfMisspelt<Row, P> = IfResolved<Row | P, IfField<Row, P, never, unknown>, never>["is"];

/** The parameter for the field of a pair: its name `P`, or a function of the row. See "Infer, then check". */
export type FieldParam<Row, P> = Expanded<
  P,
  ([P, 0] extends [never, 0] ? P : IfResolved<Row | P, CheckedFieldName<Row, P>, P>["is"]) | Callback<Row>
>;

/**
 * The parameter of `checkFields({ name: check, … })`. After `object`, each part of the intersection has one job.
 *
 * 1. The first makes an editor offer the keys of the row.
 * 2. The second infers the names `P` and `To`, and gives callbacks the types of their parameters. It is
 *    wrapped in `Expanded` for TypeScript 5.4, which types no callback from a bare mapped type in an
 *    intersection.
 * 3. The third infers the whole object as `C`, and checks each name and value. See "Infer, then check".
 */
type Checks<Row, P extends PropertyKey, To, C> = object &
  IfResolved<Row, { readonly [K in keyof Row & string]?: unknown }>["is"] &
  Expanded<
    P,
    {
      readonly [K in P]:
        | Callback<ValueIfKnown<Row, K>>
        | Options<ValueIfKnown<Row, K>, To>
        | Anything
        | UnknownIfMisspelt<Row, K>;
    }
  > &
  ([C, 0] extends [never, 0]
    ? C
    : Uninferred<
        C,
        IfResolved<
          Row | C,
          {
            readonly [K in keyof C]: IfField<
              Row,
              K,
              Check<ValueIfKnown<Row, K>, To, C[K]>,
              NoSuchKey<Row, K>
            >;
          },
          object
        >["is"]
      >);

/**
 * The names that are checked when the result is applied to a row. If the row is known, a wrong name has had
 * its error already. It is left out, so that one mistake gets one error.
 *
 *     NamesToCheck<unknown, "id" | "gnere"> // => "id" | "gnere"
 *     NamesToCheck<Book, "id" | "gnere"> // => "id"
 */
type NamesToCheck<Row, P> = IfResolved<
  Row,
  unknown extends Row ? P : Exclude<P, UnknownFields<Row, P>>,
  P
>["is"];

/**
 * The name `P`, unless it is not a literal. A field that is a function leaves its `P` as the whole of
 * `PropertyKey`, which would absorb the other names in a union.
 *
 *     LiteralName<"id"> // => "id"
 *     LiteralName<PropertyKey> // => never
 */
type LiteralName<P> = PropertyKey extends P ? never : string extends P ? never : P;

/** The function that `checkFields` returns: a predicate for any row that has the fields `P`. */
export interface FieldCheck<P, Row = unknown> {
  <T extends Row>(row: IsAny<T> extends true ? Row : RowWithFields<T, P>): boolean;
  readonly [TAKES_VALUE]: true;
  /**
   * Returns a check that passes if both this check and another do. It takes a check, or the arguments of `checkFields`.
   */
  readonly and: CheckBuilder<P, Row>;
  /**
   * Returns a check that passes if this check or another does. It takes a check, or the arguments of `checkFields`.
   */
  readonly or: CheckBuilder<P, Row>;
  /** Returns a check that passes if this check fails. */
  not(): FieldCheck<P, Row>;
}

/**
 * The overloads of `checkFields`, `and` and `or`. They take pairs of a field and a check, another check, a
 * function of the row, or an object of checks. See "Overloads that take `never`" for the fourth overload.
 *
 * Only the first four pairs are checked against the row. `A` to `D` are their field names, and `VA` to `VD`
 * are their checks. `To` is the fields that the operator `to` names.
 *
 * `Before` and `RowBefore` are the names and the row of the check on which `and` or `or` is called.
 */
export interface CheckBuilder<Before = never, RowBefore = unknown> {
  <
    Row extends RowBefore,
    A extends PropertyKey = never,
    B extends PropertyKey = never,
    C extends PropertyKey = never,
    D extends PropertyKey = never,
    To extends PropertyKey = never,
    const VA = unknown,
    const VB = unknown,
    const VC = unknown,
    const VD = unknown,
  >(
    field: FieldParam<Row, A>,
    check: Check<ValueIfKnown<Row, A>, To, VA>,
    field2?: FieldParam<Row, B>,
    check2?: Check<ValueIfKnown<Row, B>, To, VB>,
    field3?: FieldParam<Row, C>,
    check3?: Check<ValueIfKnown<Row, C>, To, VC>,
    field4?: FieldParam<Row, D>,
    check4?: Check<ValueIfKnown<Row, D>, To, VD>,
    ...more: (Matchable | Callback<unknown> | Options<unknown, PropertyKey>)[]
  ): FieldCheck<
    NoInfer<
      | Before
      | NamesToCheck<Row, LiteralName<A> | LiteralName<B> | LiteralName<C> | LiteralName<D>>
      | LiteralName<To>
    >,
    Row
  >;
  <P, Row>(check: FieldCheck<P, Row>): FieldCheck<Before | P, RowBefore & Row>;
  <Row extends RowBefore, R = unknown>(test: (row: Row) => SyncResult<R>): FieldCheck<Before, Row>;
  (none: never): never;
  <Row extends RowBefore, P extends PropertyKey, To extends PropertyKey = never, const C = unknown>(
    checks: Checks<Row, P, To, C>,
  ): FieldCheck<NoInfer<Before | NamesToCheck<Row, LiteralName<P>> | LiteralName<To>>, Row>;
}

/** The signature of `checkForm`. `C` is the object of checks as it is written. */
export type FormCheckBuilder = <Row, const C = unknown>(
  checks: FormChecks<Row, C>,
) => FieldCheck<NoInfer<NamesToCheck<Row, LiteralName<keyof C>>>, Row>;
