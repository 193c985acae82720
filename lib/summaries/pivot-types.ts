// The type of a row that `pivotBy` returns.
//
// `T` is the type of a row, `K` of the keys, `A` of the accessor for the column, `S` of the summary, and `P` of the
// options. The quoted techniques are explained in core/types/README.md. The examples use these types:
//
//     type Status = "paid" | "open";
//     type Order = { day: string; status: Status; total: number };
import type { Value } from "../core/types/accessors.js";
import type { IfResolved, IsUnion, WaitForRow } from "../core/types/generics.js";
import type { AnyFunction, IsAny, Nullish } from "../core/types/paths.js";
import type { KeyText, Simplify } from "../core/types/results.js";
import type { Summarized } from "./types.js";

/** The type of the one field of `Row`. */
type OnlyField<Row> = Row[keyof Row];

/**
 * The result of the summary `S` for a cell that might have no rows. It is what `summarize` gives.
 *
 *     ResultForAnyRows<Order, { first: "total" }> // => number | undefined
 */
type ResultForAnyRows<T, S> = OnlyField<Summarized<T, { cell: S }>>;

/**
 * The result of the summary `S` for a cell with a row that passes `where`. It is what `summarizeBy` gives.
 *
 *     ResultForSomeRows<Order, { first: "total"; where: () => true }> // => number
 */
type ResultForSomeRows<T, S> = OnlyField<
  Summarized<T, { cell: S extends string | AnyFunction ? S : Omit<S, "where"> }, []>
>;

/**
 * The value of a cell. If the options might not have a `fill`, an empty cell can hold either value.
 *
 *     Cell<Order, { first: "total" }, { columns: [] }> // => number | undefined
 *     Cell<Order, { first: "total" }, { fill: null }> // => number | null
 *     Cell<Order, { first: "total" }, { fill?: null }> // => number | null | undefined
 */
type Cell<T, S, P> = P extends { readonly fill: infer Fill }
  ? ResultForSomeRows<T, S> | Fill
  : ResultForAnyRows<T, S> | P["fill" & keyof P];

/**
 * The name of the column for a value of type `V`.
 *
 *     ColumnName<1 | "a" | undefined> // => "1" | "a" | "null"
 *     ColumnName<Date> // => string
 */
type ColumnName<V> = IsAny<V> extends true ? string : V extends Nullish ? "null" : KeyText<V>;

/**
 * Those of the names `Name` that are literals. The others stand for many names, and make index signatures.
 *
 *     LiteralNames<"a" | `id-${string}`> // => "a"
 */
type LiteralNames<Name> = Name extends PropertyKey
  ? Record<never, never> extends Record<Name, true>
    ? never
    : Name
  : never;

/**
 * The names of the columns that the table surely has, if the option `columns` has the type `List`.
 *
 *     SureNames<["paid", null, Status, string]> // => "paid" | "null"
 *     SureNames<"paid"[]> // => never
 */
type SureNames<List, Index = keyof List & `${number}`> = Index extends keyof List
  ? IsUnion<ColumnName<List[Index]>> extends false
    ? LiteralNames<ColumnName<List[Index]>>
    : never
  : never;

/**
 * The names of the columns that the table might have. Without a `List`, they come from the values `V`.
 *
 *     PossibleNames<[2025, 2026], number> // => "2025" | "2026"
 *     PossibleNames<undefined, Status | null> // => "paid" | "open" | "null"
 */
type PossibleNames<List, V> = List extends Iterable<infer Listed> ? ColumnName<Listed> : ColumnName<V>;

/**
 * The fields of `Keys`, and a `Content` under each literal name. Only the names in `Sure` are required.
 *
 *     NamedFields<{ day: string }, "a", "a" | "b" | "day", 0> // => { day: string; a: 0; b?: 0 }
 */
type NamedFields<Keys, Sure, Possible, Content> = Simplify<
  Keys & { [N in Sure & PropertyKey]: Content } & {
    [N in Exclude<LiteralNames<Possible>, Sure | keyof Keys>]?: Content;
  }
>;

/**
 * `Fields`, with an index signature for the names in `Open`, if there are any. The two stay an intersection,
 * because in a single object type every field would have to fit the index signature.
 *
 *     WithOpenNames<{ day: string }, string, 0> // => { day: string } & Record<string, 0>
 *     WithOpenNames<{ day: string }, never, 0> // => { day: string }
 */
type WithOpenNames<Fields, Open, Content> = [Open] extends [never]
  ? Fields
  : Fields & Record<Open & PropertyKey, Content>;

/**
 * A row with the fields of `Keys`, and a `Content` in each column. If the names of the keys are known only at run
 * time, a field that is not sure to be a column can hold a key too.
 *
 *     TableRow<{ day: string }, "paid", "paid", 0> // => { day: string; paid: 0 }
 *     TableRow<Record<string, Date>, never, string, 0> // => Record<string, Date | 0>
 */
type TableRow<Keys, Sure, Possible, Content> = Keys extends unknown
  ? string extends keyof Keys
    ? [Sure] extends [never]
      ? Record<string, Keys[keyof Keys] | Content>
      : { [N in Sure & PropertyKey]: Content } & Record<string, Keys[keyof Keys] | Content>
    : WithOpenNames<
        NamedFields<Keys, Sure, Possible, Content>,
        Exclude<Possible, LiteralNames<Possible>>,
        Content
      >
  : never;

/**
 * The type of the option `columns` in the options `P`.
 *
 *     ListIn<{ fill: 0 }> // => undefined
 */
type ListIn<P> = "columns" extends keyof P ? P["columns" & keyof P] : undefined;

/** `TableRow` for each of the types that the option `columns` can have. `V` is the type of the column's values. */
type RowForEachList<Keys, List, V, Content> = List extends unknown
  ? TableRow<Keys, SureNames<List>, PossibleNames<List, V>, Content>
  : never;

/** The fields that hold the keys `K`, as `summarizeBy` makes them. */
type KeyFields<T, K> = Summarized<T, unknown, K>;

/** What generic code can know about the columns: the listed ones, or else that any name might be one. */
type GenericColumns<List, Content> = [List] extends [readonly unknown[]]
  ? TableRow<unknown, SureNames<List>, PossibleNames<List, never>, Content>
  : Partial<Record<string, Content>>;

/**
 * A row that `pivotBy` returns for rows of type `T`, the keys `K`, the column `A`, the summary `S` and the options `P`.
 *
 *     PivotRow<Order, "day", "status", "count"> // => { day: string; paid?: number; open?: number }
 *     PivotRow<Order, "day", "status", "count", { columns: ["paid"] }> // => { day: string; paid: number }
 *     PivotRow<Order, "status", "day", "count"> // => { status: Status } & Record<string, number>
 */
export type PivotRow<T, K, A, S, P = undefined> = IfResolved<
  WaitForRow<T> | K | A | ListIn<P>,
  P extends unknown ? RowForEachList<KeyFields<T, K>, ListIn<P>, Value<T, A>, Cell<T, S, P>> : never,
  KeyFields<T, K> & GenericColumns<ListIn<P>, Cell<T, S, P>>
>["is"];
