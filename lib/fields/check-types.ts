// `checkFields` in the type system.
import type {
  FieldOf,
  FieldValue,
  RowWithFields,
  NoSuchKey,
  UnknownFields,
} from "../core/types/accessors.js";
import type { IfResolved, Expanded, Uninferred } from "../core/types/generics.js";
import type { AnyFunction, IsAny, Nullish } from "../core/types/paths.js";
import type { SyncResult, Primitive } from "../core/types/predicates.js";
import type { TAKES_VALUE } from "../core/basics/marks.js";
import type { Relation } from "../core/values/relation.js";

type Operator = "is" | "to" | "in" | "like" | "match";
type Only<Operand> = Operand & { readonly [K in Exclude<Operator, keyof Operand>]?: never };

interface Modifiers {
  readonly cmp?: Relation | undefined;
  readonly numeric?: boolean | undefined;
  readonly string?: boolean | undefined;
  readonly nocase?: boolean | undefined;
  readonly nix?: boolean | undefined;
}

/** Written as a method, so that where the row is not known yet its parameter can be annotated with any type. */
type Callback<V> = { test(value: V): unknown }["test"];

/**
 * What can be matched against, other than a function. Strings come in as iterables: named here, their own
 * `match` method would cost a callback under `match` its type.
 */
type Matchable = RegExp | Date | Exclude<Primitive, string> | Nullish | Iterable<unknown>;

type Match<V> = Callback<V> | Matchable | { readonly [key: string]: unknown };

/** As `unknown`, but it does not swallow the rest of a union. */
type Anything = NonNullable<unknown> | Nullish;

type Options<V, To> = object &
  Modifiers &
  (
    | Only<{ readonly is: unknown }>
    | Only<{ readonly to: To | Callback<unknown> }>
    | Only<{ readonly in: Iterable<unknown> & object }>
    | Only<{ readonly like: string }>
    | Only<{ readonly match: Match<V> }>
  );

/** Whether a value of type `V` can be the primitive `C`. A member of an enum can be its plain value. */
type CanBe<V, C> = V extends unknown
  ? [V & C] extends [never]
    ? [V, C] extends [string, string] | [number, number]
      ? `${C & (string | number)}` extends `${V & (string | number)}`
        ? true
        : never
      : never
    : true
  : never;

/** The bare value `C`, if a `V` can match it; otherwise those that it can. An instance is known by its methods. */
type Bare<V, C> = unknown extends C
  ? Anything
  : C extends Primitive
    ? unknown extends V
      ? C
      : [CanBe<V, C>] extends [never]
        ? NonNullable<V>
        : C
    : C extends Matchable
      ? C
      : [Extract<C[Exclude<keyof C, Operator>], AnyFunction>] extends [never]
        ? never
        : C;

/** A check on a value of type `V`. `To` names the field that it compares with, and `C` is the check as given. */
type Check<V, To, C> =
  ([C, 0] extends [never, 0] ? C : IfResolved<V | C, Bare<V, C>, C>["is"]) | Callback<V> | Options<V, To>;

/** The value of field `P`, if the place where the check is used has told the type of the row. */
type Seen<Row, P> = Uninferred<
  Row | P,
  unknown extends Row ? unknown : [P] extends [never] ? unknown : FieldValue<Row, P>
>;

/** Where the row is known, so are its fields. */
type IfField<Row, P, Then, Else> = unknown extends Row
  ? Then
  : [UnknownFields<Row, P>] extends [never]
    ? Then
    : Else;

type Named<Row, P> = Expanded<
  P,
  ([P, 0] extends [never, 0] ? P : IfResolved<Row | P, FieldOf<Row, P>, P>["is"]) | Callback<Row>
>;

/** `Spelled` is for TypeScript 5.4, which gives a callback no type from a bare mapped type in an intersection. */
type Checks<Row, P extends PropertyKey, To, C> = object &
  IfResolved<Row, { readonly [K in keyof Row & string]?: unknown }>["is"] &
  Expanded<P, { readonly [K in P]: Callback<Seen<Row, K>> | Options<Seen<Row, K>, To> | Anything }> &
  ([C, 0] extends [never, 0]
    ? C
    : Uninferred<
        C,
        IfResolved<
          Row | C,
          { readonly [K in keyof C]: IfField<Row, K, Check<Seen<Row, K>, To, C[K]>, NoSuchKey<Row, K>> },
          object
        >["is"]
      >);

/** The names to check where the result is used. One that has had its error already is left out. */
type ToCheck<Row, P> = IfResolved<Row, unknown extends Row ? P : Exclude<P, UnknownFields<Row, P>>, P>["is"];

/** A function given as a field leaves its name as the whole of `PropertyKey`, which would swallow the others. */
type Known<P> = PropertyKey extends P ? never : string extends P ? never : P;

/** What `checkFields` returns: a predicate for any row that has the fields `P`. */
export interface FieldCheck<P, Row = unknown> {
  <T extends Row>(row: IsAny<T> extends true ? Row : RowWithFields<T, P>): boolean;
  readonly [TAKES_VALUE]: true;
  /** Holds if this check and the other do. It takes another check, or what `checkFields` takes. */
  readonly and: CheckBuilder<P, Row>;
  /** Holds if this check or the other does. It takes another check, or what `checkFields` takes. */
  readonly or: CheckBuilder<P, Row>;
  /** Holds if this check does not. */
  not(): FieldCheck<P, Row>;
}

/** The names in the first four pairs are checked where the result is used. */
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
    field: Named<Row, A>,
    check: Check<Seen<Row, A>, To, VA>,
    field2?: Named<Row, B>,
    check2?: Check<Seen<Row, B>, To, VB>,
    field3?: Named<Row, C>,
    check3?: Check<Seen<Row, C>, To, VC>,
    field4?: Named<Row, D>,
    check4?: Check<Seen<Row, D>, To, VD>,
    ...more: (Matchable | Callback<unknown> | Options<unknown, PropertyKey>)[]
  ): FieldCheck<NoInfer<Before | ToCheck<Row, Known<A> | Known<B> | Known<C> | Known<D>> | Known<To>>, Row>;
  <P, Row>(check: FieldCheck<P, Row>): FieldCheck<Before | P, RowBefore & Row>;
  <Row extends RowBefore, R = unknown>(test: (row: Row) => SyncResult<R>): FieldCheck<Before, Row>;
  (none: never): never;
  <Row extends RowBefore, P extends PropertyKey, To extends PropertyKey = never, const C = unknown>(
    checks: Checks<Row, P, To, C>,
  ): FieldCheck<NoInfer<Before | ToCheck<Row, Known<P>> | Known<To>>, Row>;
}
