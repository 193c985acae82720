// How the compiler checks the summary and the options of `pivotBy`.
//
// `V` is the type of the values that choose the columns, and `Taken` is the union of the names of the keys.
// The quoted techniques are explained in core/types/README.md. The examples use these types:
//
//     type Status = "paid" | "open";
//     type Order = { status: Status; total: number };
import type { Keyable } from "../core/types/accessors.js";
import type { IfResolved, Uninferred } from "../core/types/generics.js";
import type { IsAny, Nullish } from "../core/types/paths.js";
import type { KeyText } from "../core/types/results.js";
import type { CheckedSummary, GivenValue } from "./check-types.js";
import type { RequireFreeName } from "./types.js";

/**
 * Refuses the summary `S` if it has a `pivot`. See "Error messages as types".
 *
 *     RequireNoPivot<{ sum: "total" }> // => unknown
 *     RequireNoPivot<{ sum: "total"; pivot: undefined }> // => unknown
 *     RequireNoPivot<{ sum: "total"; pivot: "status" }>["expected"] // => "a summary without pivot"
 */
type RequireNoPivot<S> = [GivenValue<S, "pivot">] extends [never]
  ? unknown
  : { expected: "a summary without pivot" };

/**
 * The type that the summary `S` must have. If a summary holds a callback, the compiler checks it twice. The first
 * time, it has not yet typed the callback, and `S` is the whole constraint, whose keys are all strings. That passes.
 *
 *     ExpectedCellSummary<Order, { sum: "totl" }>["sum"] // => "status" | "total"
 */
type ExpectedCellSummary<T, S> = S extends unknown
  ? string extends keyof S
    ? S
    : CheckedSummary<T, S, false> & RequireNoPivot<S>
  : never;

/**
 * The parameter for the summary `S` of each cell, checked against rows of type `T`. See "Infer, then check".
 *
 *     CheckedCellSummary<Order, "cuont"> // => "count"
 */
export type CheckedCellSummary<T, S> = [S, 0] extends [never, 0]
  ? S
  : Uninferred<S, ExpectedCellSummary<T, S>>;

/**
 * The name of the column for a value of type `V`.
 *
 *     NameOfColumn<1 | "a" | undefined> // => "1" | "a" | "null"
 *     NameOfColumn<Date> // => string
 */
type NameOfColumn<V> = IsAny<V> extends true ? string : V extends Nullish ? "null" : KeyText<V>;

/**
 * Whether a listed value of type `Listed` can have the same name as a value of type `V`.
 *
 *     CanMatch<"1", 1 | 2> // => true
 *     CanMatch<string, Status> // => true
 *     CanMatch<"piad", Status> // => false
 */
type CanMatch<Listed, V> = [V] extends [never]
  ? true
  : [NameOfColumn<Listed> & NameOfColumn<V>] extends [never]
    ? false
    : true;

/**
 * The type that one member of the option `columns` must have. It is `Listed` itself if that is right.
 *
 *     ExpectedColumn<"paid", Status, "day"> // => "paid"
 *     ExpectedColumn<"piad", Status, "day"> // => "paid" | "open"
 *     ExpectedColumn<"day", string, "day"> // => "day" & { expected: "a name that no key has" }
 */
type ExpectedColumn<Listed, V, Taken> = [Listed] extends [Exclude<Keyable["refuses"], Nullish>]
  ? Listed & { expected: "a value that can be written as text" }
  : CanMatch<Listed, V> extends false
    ? V
    : [NameOfColumn<Listed>] extends [KeyText<Taken>]
      ? Listed & RequireFreeName<NameOfColumn<Listed>, KeyText<Taken>>
      : Listed;

/**
 * The type that the option `columns` must have, where `List` is the type that it was given.
 *
 *     ExpectedColumns<readonly ["open", "piad"], Status, "day"> // => readonly ["open", Status]
 *     ExpectedColumns<Set<"piad">, Status, "day"> // => Iterable<Status> & object
 */
type ExpectedColumns<List, V, Taken> = List extends readonly unknown[]
  ? { readonly [I in keyof List]: ExpectedColumn<List[I], V, Taken> }
  : List extends Iterable<infer Listed>
    ? Iterable<ExpectedColumn<Listed, V, Taken>> & object
    : List;

/** The constraint on the options of `pivotBy`. */
export type PivotOptions = {
  /** The values that get a column, in order. A row with another value counts in no cell. */
  readonly columns?: readonly unknown[] | (Iterable<unknown> & object) | undefined;
  /** The value of a cell that has no rows, or none that pass `where`. */
  readonly fill?: unknown;
};

/**
 * The type that the options `P` must have. An unknown option gets a type that no value matches. While an editor
 * looks for completions, it takes `P` to be `undefined`, so that case lists the options.
 *
 *     ExpectedOptions<{ fil: 0 }, Status, "day">["fil"]["expected"] // => "columns" | "fill"
 */
type ExpectedOptions<P, V, Taken> = P extends undefined
  ? PivotOptions | undefined
  : {
      [N in keyof P]: N extends "columns"
        ? ExpectedColumns<P[N], V, Taken>
        : N extends keyof PivotOptions
          ? P[N]
          : { "no such option": N; expected: "columns" | "fill" };
    };

/**
 * The parameter for the options `P`. Generic code only has to match `PivotOptions`. See "Infer, then check".
 *
 *     CheckedPivotOptions<{ columns: ["piad"]; fill: 0 }, Status, "day">["columns"] // => readonly [Status]
 */
export type CheckedPivotOptions<P, V, Taken> = [P, 0] extends [never, 0]
  ? P
  : IfResolved<P[keyof P] | V | Taken, ExpectedOptions<P, V, Taken>, P>["is"];
