// The types of the arguments and the result of `mergeBy`. Its first overloads take updates that leave the type of
// the rows as it is, and return `T[]`. Its last overloads take any updates, and return `Merged`.
// The quoted techniques are explained in README.md. The examples use these types:
//
//     type Stock = { sku: string; count: number };
//     type Note = { sku: string; text: string };
import type { Copied } from "./copies.js";
import type { Expanded, IfResolved, WaitForRow } from "./generics.js";
import type { IsAny } from "./paths.js";

/** Says which unmatched rows a merge keeps: all, those of the left side, or none. */
export type MergeHint = "outer" | "left" | "inner";

/** The parameter for a hint. A second key lands in this place, so the error says what to use for that. */
export type MergeHintParam<H> = Expanded<H, H | { "for two keys, use": "attachOne" }>;

// Updates that keep the type of the rows

/**
 * What an update of type `U` must be for the result to hold only rows of type `T`. An outer merge adds updates as
 * rows of their own, so they must be whole. Other merges also take parts of a row. The last member of the union is
 * for generic code, where the compiler does not know that a `Pick` of `T` is a `Partial<T>`.
 *
 *     FittingUpdate<Stock, Note, "outer"> // => Stock
 *     FittingUpdate<Stock, Note, "left"> // => Partial<Stock> | { sku: string; text: never }
 */
export type FittingUpdate<T, U, H> = "outer" extends H ? T : Partial<T> | { [N in keyof U]: T[N & keyof T] };

/** The keys of any member of the union `T`. */
type KeysOfEach<T> = T extends unknown ? keyof T : never;

/** `unknown` if all the `Names` are among the `Allowed`, and `never` otherwise. */
type RequireAmong<Names, Allowed> = [Names] extends [Allowed] ? unknown : never;

/**
 * Refuses a merge whose rows would have other members than `T` has: updates of type `U` add a field, or the copies
 * lose a method. Generic code always passes.
 *
 *     RequireSameShape<Stock, { sku: string }> // => unknown
 *     RequireSameShape<Stock, Stock & Note> // => never
 *     RequireSameShape<Stock & { save(): void }, Stock> // => never
 */
export type RequireSameShape<T, U> = IfResolved<
  T | U,
  IsAny<T | U> extends true ? unknown : RequireAmong<KeysOfEach<U>, KeysOfEach<T>>
>["is"] &
  IfResolved<
    T[keyof T],
    IsAny<T> extends true ? unknown : RequireAmong<KeysOfEach<T>, KeysOfEach<Copied<T>>>
  >["is"];

// Any other updates

/**
 * Refuses nothing. The compiler first tries all the overloads under a stricter rule, in which an unresolved check
 * fails. For a row such as `{ id: string; value: V }`, `RequireSameShape` is unresolved. This type is unresolved for
 * the same rows, so that a later overload cannot take the call in that first round.
 */
export type AfterSameShape<T> = IfResolved<T[keyof T], unknown>["is"];

/**
 * A row that `mergeBy` returns for rows of type `T`, updates of type `U` and the hint `H`. A field that both have
 * can hold either type. A field is required only if every row of the result has it.
 *
 *     Merged<Stock, Note> // => { sku: string; count?: number; text?: string }
 *     Merged<Stock, Note, "left"> // => { sku: string; count: number; text?: string }
 *     Merged<Stock, Note, "inner"> // => { sku: string; count: number; text: string }
 */
export type Merged<T, U, H = "outer"> = IfResolved<
  WaitForRow<T> | WaitForRow<U>,
  MergedCopies<Copied<T>, Copied<U>, H>,
  TypedFields<Outline<T, U, H>, T, U, H>
>["is"];

/** `Merged` for types that are not generic. The rows of an empty array literal have the type `never`. */
type MergedCopies<T, U, H> = [T] extends [never] ? U : [U] extends [never] ? T : MergedPairs<T, U, H>;

/** Merges each member of the union `T` with each member of the union `U`. */
type MergedPairs<T, U, H> = T extends unknown
  ? U extends unknown
    ? TypedFields<Outline<T, U, H>, T, U, H>
    : never
  : never;

/** The fields of `T`, required or optional as they are there, without their types. */
type Names<T> = { [N in keyof T]: unknown };

/**
 * The fields that an update of type `U` always sets, because they cannot be `undefined`.
 *
 *     AlwaysSet<{ a: null; b?: 1; c: 1 | undefined }> // => { a: unknown }
 */
type AlwaysSet<U> = { [N in keyof U as undefined extends U[N] ? never : N]: unknown };

/**
 * The fields of `T` that `U` requires.
 *
 *     AlsoRequiredBy<Stock, Note> // => { sku: unknown }
 */
type AlsoRequiredBy<T, U> = { [N in keyof T as U extends Record<N, unknown> ? N : never]: unknown };

/**
 * The fields of a merged row, without their types. In an intersection, a field is required if any part requires it.
 * So this lists all the fields as optional, and then adds those that every row has under the hint `H`.
 */
type Outline<T, U, H> = Partial<Names<T>> &
  Partial<Names<U>> &
  ("outer" extends H ? AlsoRequiredBy<T, U> : "left" extends H ? Names<T> : Names<T> & AlwaysSet<U>);

/** Gives each field of an `Outline` its type. The `& {}` makes an editor show the fields, and not this name. */
type TypedFields<Fields, T, U, H> = {
  -readonly [N in keyof Fields]: MergedValue<T[N & keyof T], U[N & keyof U], H>;
} & {};

/**
 * The type of a field that holds an `Old` in the rows and a `New` in the updates. Either is `never` if that side has
 * no such field. An update's `undefined` is in the result only where the update is added as a row of its own.
 *
 *     MergedValue<1, 2 | undefined, "left"> // => 1 | 2
 *     MergedValue<1, 2 | undefined, "outer"> // => 1 | 2 | undefined
 *     MergedValue<1 | undefined, 2, "inner"> // => 1 | 2
 */
type MergedValue<Old, New, H> = "outer" extends H
  ? Old | New
  : [New] extends [never]
    ? Old
    : [H, Extract<undefined, New>] extends ["inner", never]
      ? Exclude<Old, undefined> | New
      : Old | Exclude<New, undefined>;
