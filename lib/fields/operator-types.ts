// The operators and modifiers that a check of `checkFields` can have, as types.
// The quoted techniques are explained in core/types/README.md.
import type { Nullish } from "../core/types/paths.js";
import type { Primitive } from "../core/types/predicates.js";
import type { Relation } from "../core/values/relation.js";

/** The bounds of a range. */
interface Bounds {
  /** The value must be greater than this. */
  readonly gt?: unknown;
  /** The value must be at least this. A date includes the start of that day. */
  readonly gte?: unknown;
  /** The value must be less than this. */
  readonly lt?: unknown;
  /** The value must be at most this. A date includes the evening of that day. */
  readonly lte?: unknown;
}

/** The keys that say what a check compares the value with. A check has exactly one of them, or several bounds. */
export type Operator = "is" | "to" | "in" | "like" | "match" | keyof Bounds;

/** An object with one operator, in which the other operators and `timeZone` are forbidden. */
type Only<Operand> = Operand & { readonly [K in Exclude<Operator | "timeZone", keyof Operand>]?: never };

/** What a range has besides its first bound. It takes no other operator, and no `cmp`. */
interface RangeOptions extends Bounds, Readonly<Partial<Record<Exclude<Operator, keyof Bounds>, never>>> {
  readonly cmp?: undefined;
  /** The zone of dates, and of times without an offset: a name that `Intl` knows, or `"local"`. The default is UTC. */
  readonly timeZone?: string | undefined;
}

/** A range, which needs at least one bound. */
type Range = RangeOptions &
  (
    | { readonly gt: unknown }
    | { readonly gte: unknown }
    | { readonly lt: unknown }
    | { readonly lte: unknown }
  );

/** The keys that can stand beside an operator. */
interface Modifiers {
  readonly cmp?: Relation | undefined;
  readonly numeric?: boolean | undefined;
  readonly string?: boolean | undefined;
  readonly nocase?: boolean | undefined;
  /** Inverts the outcome of the check. */
  readonly nix?: boolean | undefined;
}

/**
 * A function of a value. Where the row is not known yet, its parameter can be annotated with any type.
 * See "Callbacks written as methods".
 */
export type Callback<V> = { test(value: V): unknown }["test"];

/**
 * The predicates that are not functions or records. A string is admitted as an iterable. If `string` were named
 * here, its own `match` method would stop a callback under the key `match` from getting its parameter's type.
 */
export type Matchable = RegExp | Date | Exclude<Primitive, string> | Nullish | Iterable<unknown>;

/** What the operator `match` accepts. */
type MatchOperand<V> = Callback<V> | Matchable | { readonly [key: string]: unknown };

/**
 * Admits every value, as `unknown` does. But in a union it keeps the other members, which type the callbacks.
 */
export type Anything = NonNullable<unknown> | Nullish;

/** A check that is written as an object, such as `{ cmp: ">", is: 9 }`. `To` is the field that `to` names. */
export type Options<V, To> = object &
  Modifiers &
  (
    | Only<{ readonly is: unknown }>
    | Only<{ readonly to: To | Callback<unknown> }>
    | Only<{ readonly in: Iterable<unknown> & object }>
    | Only<{ readonly like: string }>
    | Only<{ readonly match: MatchOperand<V> }>
    | Range
  );
