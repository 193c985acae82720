// `checkFields` in the type system.
import type { FieldValue, Having } from "../core/arguments/accessor-types.js";
import type { IsAny, Nullish } from "../core/arguments/path-types.js";
import type { Primitive } from "../core/arguments/predicate-types.js";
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

/** Strings come in as iterables: named here, their own `match` method would cost a callback under `match` its type. */
type Match<V> = Callback<V> | RegExp | Date | Exclude<Primitive, string> | Nullish | Iterable<unknown>;

/** A check on a value of type `V`; `To` names the field that it compares with. */
type Check<V, To> =
  | Match<V>
  | (Modifiers &
      (
        | Only<{ readonly is: unknown }>
        | Only<{ readonly to: To | Callback<unknown> }>
        | Only<{ readonly in: Iterable<unknown> & object }>
        | Only<{ readonly like: string }>
        | Only<{ readonly match: Match<V> | { readonly [key: string]: unknown } }>
      ));

/** The value of field `P`, if the place where the check is used has told the type of the row. */
type Seen<Row, P> = NoInfer<
  unknown extends Row ? unknown : [P] extends [never] ? unknown : FieldValue<Row, P>
>;

type Named<Row, P> = P | Callback<Row>;

/** A function given as a field leaves its name as the whole of `PropertyKey`, which would swallow the others. */
type Known<P> = PropertyKey extends P ? never : string extends P ? never : P;

/** What `checkFields` returns: a predicate for any row that has the fields `P`. */
export interface FieldCheck<P, Row = unknown> {
  <T extends Row>(row: IsAny<T> extends true ? Row : Having<T, P>): boolean;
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
  >(
    field: Named<Row, A>,
    check: Check<Seen<Row, A>, To>,
    field2?: Named<Row, B>,
    check2?: Check<Seen<Row, B>, To>,
    field3?: Named<Row, C>,
    check3?: Check<Seen<Row, C>, To>,
    field4?: Named<Row, D>,
    check4?: Check<Seen<Row, D>, To>,
    ...more: Check<unknown, PropertyKey>[]
  ): FieldCheck<NoInfer<Before | Known<A> | Known<B> | Known<C> | Known<D> | Known<To>>, Row>;
  <P, Row>(check: FieldCheck<P, Row>): FieldCheck<Before | P, RowBefore & Row>;
  <Row extends RowBefore>(test: (row: Row) => unknown): FieldCheck<Before, Row>;
  <Row extends RowBefore, P extends PropertyKey, To extends PropertyKey = never>(
    checks: { readonly [K in P]: Check<Seen<Row, K>, To> } & object,
  ): FieldCheck<NoInfer<Before | Known<P> | Known<To>>, Row>;
}
