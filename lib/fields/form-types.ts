// The parameter of `checkForm`. The head of check-types.ts says when the row is known, and the quoted techniques are
// explained in core/types/README.md.
import type { NoSuchKey } from "../core/types/field-names.js";
import type { IfResolved, Uninferred } from "../core/types/generics.js";
import type { AnyFunction, Nullish } from "../core/types/paths.js";
import type { IfField, ValueIfKnown } from "./check-types.js";

/** The operators of a form. Each is left out if its value is missing, blank or an empty list. */
interface FormOperators {
  /** The value must equal this. A date or a label, such as `"2026-03"`, matches its whole period. */
  readonly is?: unknown;
  /** The value must equal one of these. A single value is a list of one. */
  readonly in?: unknown;
  /** The value must be greater than this. */
  readonly gt?: unknown;
  /** The value must be at least this. A date includes the start of that day. */
  readonly gte?: unknown;
  /** The value must be less than this. */
  readonly lt?: unknown;
  /** The value must be at most this. A date includes the evening of that day. */
  readonly lte?: unknown;
}

/** The check of one field. */
interface FormCheck extends FormOperators {
  readonly nocase?: boolean | undefined;
  /** Compares as numbers. Text that is not numeric then matches nothing. */
  readonly numeric?: boolean | undefined;
  /** Inverts the outcome of the check, unless all its operators are left out. */
  readonly nix?: boolean | undefined;
  /** The zone of dates, and of times without an offset: a name that `Intl` knows, or `"local"`. The default is UTC. */
  readonly timeZone?: string | undefined;
}

/**
 * What a field of type `V` can be compared with, besides text. `object` stands for dates, decimals and ids.
 *
 *     Comparable<boolean | null> // => boolean
 *     Comparable<Date[]> // => number | bigint | object
 */
type Comparable<V> = unknown extends V
  ? number | bigint | boolean | object
  : V extends Nullish
    ? never
    : V extends boolean
      ? boolean
      : V extends string
        ? number | bigint | boolean | object
        : V extends readonly (infer Member)[]
          ? Member extends readonly unknown[]
            ? never
            : Comparable<Member>
          : number | bigint | object;

/**
 * Whether `X` is the type of one value to compare with. An object counts if it has methods, as a date, a decimal
 * and an id have.
 *
 *     IsSingleValue<Date> // => true
 *     IsSingleValue<{ gte: "1" }> // => false
 *     IsSingleValue<string[]> // => false
 */
type IsSingleValue<X> = X extends RegExp | AnyFunction | readonly unknown[] | ReadonlySet<unknown>
  ? false
  : X extends object
    ? [Extract<X[keyof X], AnyFunction>] extends [never]
      ? false
      : true
    : true;

/**
 * The type that is asked of the value `X` for a field of type `V`. It is `unknown` if `X` will do.
 *
 * A union with `string` in it always does. That is how a request is typed, as in Express's
 * `string | ParsedQs | (string | ParsedQs)[] | undefined`, and its other members are refused at run time.
 *
 *     RequireValue<number, string | string[]> // => unknown
 *     RequireValue<number, string[]> // => { expected: "a single value; only 'in' takes a list" }
 *     RequireValue<number, true> // => { expected: "text, or a value of the field's kind" }
 */
type RequireValue<V, X> = string extends X
  ? unknown
  : [Exclude<X, string | Nullish | readonly never[]>] extends [infer Rest]
    ? false extends IsSingleValue<Rest>
      ? [Rest] extends [Iterable<unknown>]
        ? { expected: "a single value; only 'in' takes a list" }
        : { expected: "a value, and not a plain object, function or RegExp" }
      : [Rest] extends [Comparable<V>]
        ? unknown
        : { expected: "text, or a value of the field's kind" }
    : never;

/**
 * The members of a list, or else the value itself.
 *
 *     MembersOf<number[] | Set<Date> | null> // => number | Date | null
 */
type MembersOf<X> = X extends string | Uint8Array ? X : X extends Iterable<infer Member> ? Member : X;

/** `RequireValue`, which lets everything pass where the field or the value is generic. */
type RequireIfResolved<V, X> = IfResolved<V, IfResolved<X, RequireValue<V, X>>["is"]>["is"];

/**
 * The type that is asked of the check `C` on a field of type `V`. `FormCheck` gives the types of the modifiers.
 *
 *     RequireKeys<number, { gte: "1" }> // => { readonly gte: unknown }
 */
type RequireKeys<V, C> = {
  readonly [K in keyof C]: K extends keyof FormOperators
    ? RequireIfResolved<V, K extends "in" ? MembersOf<C[K]> : C[K]>
    : K extends keyof FormCheck
      ? unknown
      : { "no such key": K; expected: "is, in, gt, gte, lt, lte, nocase, numeric, nix or timeZone" };
};

/** The parameter for the check `C`. Anything but an object is refused, since a form has no short way to write a check. */
type CheckParam<V, C> = IfResolved<
  C,
  [C] extends [object] ? FormCheck & RequireKeys<V, C> : { expected: "a check, such as { is: value }" },
  FormCheck
>["is"];

type CheckedFields<Row, C> = {
  readonly [K in keyof C]: IfResolved<
    Row,
    IfField<Row, K, CheckParam<ValueIfKnown<Row, K>, C[K]>, NoSuchKey<Row, K>>,
    CheckParam<unknown, C[K]>
  >["is"];
};

/**
 * The parameter of `checkForm`. After `object`, the first part of the intersection makes an editor offer the keys of
 * the row. The second infers the whole object as `C`, and checks each name and value. See "Infer, then check".
 */
export type FormChecks<Row, C> = object &
  IfResolved<Row, { readonly [K in keyof Row & string]?: unknown }>["is"] &
  ([C, 0] extends [never, 0] ? C : Uninferred<C, IfResolved<C, CheckedFields<Row, C>, object>["is"]>);
