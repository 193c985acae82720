// The types of `unpivot`. `C` is its first argument, and `N` and `V` are the names of its two new fields.
// The quoted techniques are explained in README.md. The examples use this type:
//
//     type Sales = { shop: string; jan: number; feb: number };
import type { Copied } from "./copies.js";
import type { IfResolved, IsUnion } from "./generics.js";
import type {
  FieldNames,
  GenericParts,
  IsOpenName,
  NamedPart,
  OnceKnown,
  OpenPart,
  OwnValue,
  Spellings,
  WithOpenPart,
} from "./own-fields.js";
import type { KeyText, Simplify } from "./results.js";

/** The constraint on the columns: a list of their names, or a list of the fields that are not columns. */
export type AnyColumns = readonly PropertyKey[] | { readonly except: readonly PropertyKey[] };

/**
 * The list of names in either form of the columns.
 *
 *     ListOf<{ except: ["shop"] }> // => ["shop"]
 */
type ListOf<C> = C extends { readonly except: infer List } ? List : C;

/** The names that the columns `C` may list. */
type ListedNames<C> = ListOf<C> extends readonly (infer K extends PropertyKey)[] ? K : never;

/**
 * The names that are certain to be in a list. An array that is not a tuple may lack any of its names.
 *
 *     CertainNames<["jan", "feb" | "mar"]> // => "jan"
 *     CertainNames<"jan"[]> // => never
 */
type CertainNames<List, Found = never> = List extends readonly [infer K, ...infer Rest]
  ? CertainNames<Rest, Found | (true extends IsUnion<K> | IsOpenName<K> ? never : Spellings<K>)>
  : Found;

/**
 * The literal names that may or may not be in a list.
 *
 *     PossibleNames<["jan", "feb" | "mar"]> // => "feb" | "mar"
 */
type PossibleNames<List> = Exclude<LiteralNames<Spellings<ListedNames<List>>>, CertainNames<List>>;

/**
 * Those of the names `K` that are known before the program runs.
 *
 *     LiteralNames<"jan" | number> // => "jan"
 */
type LiteralNames<K> = K extends unknown ? (IsOpenName<K> extends true ? never : K) : never;

/**
 * The fields of `Row` that are named `Certain`, and as optional fields, those that are named `Possible`.
 *
 *     Simplify<Picked<Sales, "shop", "jan">> // => { shop: string; jan?: number }
 */
type Picked<Row, Certain, Possible> = { [K in keyof Row as Extract<K, Certain>]: Row[K] } & {
  [K in keyof Row as Extract<K, Possible>]?: Row[K];
};

/**
 * The fields that stay, of a row of type `T` whose named fields are `Row`. Under `except`, a listed name that only an
 * index signature covers becomes a field of its own.
 *
 *     Simplify<Kept<Sales, ["jan", "feb"]>> // => { shop: string }
 *     Simplify<Kept<Record<string, Date>, { except: ["day"] }>> // => { day: Date }
 */
type Kept<T, C, Row = Copied<NamedPart<T>>, List = ListOf<C>> = C extends readonly unknown[]
  ? Picked<Row, Exclude<keyof Row, CertainNames<List> | PossibleNames<List>>, PossibleNames<List>>
  : Picked<Row & ListedInOpenPart<T, ListedNames<C>>, CertainNames<List>, PossibleNames<List>>;

/**
 * A field for each of the names `K` that `T` has only through an index signature.
 *
 *     ListedInOpenPart<{ day: Date } & Record<string, 1>, "day" | "paid"> // => { paid: 1 }
 */
type ListedInOpenPart<T, K> = {
  [P in Exclude<Extract<LiteralNames<K>, keyof T>, Spellings<keyof NamedPart<T>>>]: T[P];
};

/**
 * A pair of a name and a value for each of the columns `K`.
 *
 *     CellsNamed<Sales, "shop" | "jan"> // => ["shop", string] | ["jan", number]
 */
type CellsNamed<T, K> = K extends unknown ? [KeyText<K>, OwnValue<T, K>] : never;

/**
 * A pair of a name and a value for each column of a row of type `T`.
 *
 *     Cells<Sales, { except: ["shop"] }> // => ["jan", number] | ["feb", number]
 *     Cells<{ day: Date } & Record<`q${number}`, 1>, { except: ["day"] }> // => [`q${number}`, 1]
 */
type Cells<T, C> = C extends readonly unknown[]
  ? CellsNamed<T, C[number]>
  : | CellsNamed<T, Exclude<FieldNames<NamedPart<T>>, CertainNames<ListOf<C>>>>
    | CellsNamed<OpenPart<T>, keyof OpenPart<T>>;

/**
 * The names of the cells whose values have exactly the type `Value`. The compiler finds two such generic functions
 * compatible only if the types in their conditions are identical.
 *
 *     NamesHolding<["a", 1] | ["b", 1] | ["c", 1 | null], 1> // => "a" | "b"
 */
type NamesHolding<Cell, Value> = Cell extends [infer Name, infer Own]
  ? (<X>() => X extends Own ? 1 : 2) extends <X>() => X extends Value ? 1 : 2
    ? Name
    : never
  : never;

/** An object with one field, whose name is one of `K`. */
type OneField<K extends PropertyKey, Value> = K extends unknown ? { [P in K]: Value } : never;

/**
 * The fields that stay, and the two new fields. A new field whose name is not a literal gives an index signature.
 *
 *     LongRow<{ id: 1 }, "month", "jan", "sold", number> // => { id: 1; month: "jan"; sold: number }
 */
type LongRow<Fields, N extends PropertyKey, Name, V extends PropertyKey, Value> = true extends
  IsOpenName<N> | IsOpenName<V>
  ? Simplify<Fields> & Record<N | V, Name | Value>
  : Simplify<Fields & OneField<N, Name> & OneField<V, Value>>;

/**
 * A `LongRow` for each type of value among the cells. Columns with the same type share one member of the union.
 *
 *     LongRows<unknown, "n", "v", ["a", 1] | ["b", 1] | ["c", 2]> // => { n: "a" | "b"; v: 1 } | { n: "c"; v: 2 }
 */
type LongRows<Fields, N extends PropertyKey, V extends PropertyKey, Cell, All = Cell> = Cell extends [
  unknown,
  infer Value,
]
  ? LongRow<Fields, N, NamesHolding<All, Value>, V, Value>
  : never;

/** `Unpivoted` for one type of row. An index signature stays, unless all the fields that it covers are columns. */
type UnpivotOne<T, C, N extends PropertyKey, V extends PropertyKey> = C extends unknown
  ? WithOpenPart<
      C extends readonly unknown[] ? T : IsOpenName<ListedNames<C>> extends true ? T : unknown,
      LongRows<Kept<T, C>, N, V, Cells<T, C>>
    >
  : never;

/**
 * What a generic row with the constraint `T` counts as. Under `except`, it may have columns that `T` does not show.
 *
 *     AnySubtype<Sales, ["jan"]> // => Sales
 *     AnySubtype<Sales, { except: ["shop"] }> // => Sales & Record<string, unknown>
 */
type AnySubtype<T, C> = C extends readonly unknown[] ? T : T & Record<string, unknown>;

/** `Unpivoted` as a generic helper would declare it, with `Omit` or `Pick`. */
type GenericRow<T, C, N extends PropertyKey, V extends PropertyKey> = (C extends readonly (infer K extends
  PropertyKey)[]
  ? { is: Omit<T, K> & Record<N, KeyText<K>> & Record<V, T[K & keyof T]> }
  : { is: Pick<T, ListedNames<C> & keyof T> & Record<N, string> & Record<V, T[keyof T]> })["is"];

/**
 * A row of the result of `unpivot`. If the columns differ in type, it is a union that the field `name` discriminates.
 * Leave out `Whole`, which remembers `T` while the compiler tries its members or its constraint.
 *
 *     Unpivoted<Sales, ["jan", "feb"]> // => { shop: string; name: "jan" | "feb"; value: number }
 *     Unpivoted<Sales, { except: ["feb"] }, "key">
 *     // => { feb: number; key: "shop"; value: string } | { feb: number; key: "jan"; value: number }
 */
// Generic code gets two answers: one for the constraint of `T`, and `GenericRow`. `Unnested` explains why.
export type Unpivoted<T, C, N extends PropertyKey = "name", V extends PropertyKey = "value", Whole = T> =
  T extends OnceKnown<T, ListedNames<C> | N | V>
    ? IfResolved<
        GenericParts<Whole, ListedNames<C>>,
        UnpivotOne<T, C, N, V>,
        IfResolved<
          GenericParts<T, ListedNames<C>>,
          UnpivotOne<AnySubtype<T, C>, C, N, V>,
          GenericRow<Whole, C, N, V>
        >["is"]
      >["is"]
    : never;

/**
 * Those of the names `New` that are certain to be fields that stay, in any member of `T`.
 *
 *     StayingNames<Sales, ["jan"], "shop" | "jan" | "name"> // => "shop"
 */
type StayingNames<T, C, New> = T extends unknown
  ? C extends readonly unknown[]
    ? FieldNames<
        Pick<T, Exclude<Extract<keyof NamedPart<T>, New>, LiteralNames<Spellings<C[number]>>> & keyof T>
      >
    : Extract<CertainNames<ListOf<C>>, New>
  : never;

/**
 * `C`, unless a new field has the name of a field that stays, or of the other new field.
 * See "Error messages as types".
 *
 *     UnlessClash<never, ["jan"], "name", "value"> // => ["jan"]
 *     UnlessClash<"name", ["jan"], "name", "value">
 *     // => { "this field stays, so give the new one another name with the option name": "name" }
 */
type UnlessClash<Staying, C, N, V> = [Extract<Spellings<N>, Staying>] extends [never]
  ? [Extract<Spellings<V>, Staying>] extends [never]
    ? [Extract<LiteralNames<N>, LiteralNames<Spellings<V>>>] extends [never]
      ? C
      : { "the options name and value must differ": N }
    : { "this field stays, so give the new one another name with the option value": V }
  : { "this field stays, so give the new one another name with the option name": N };

/**
 * The columns in the same form as `C`, with any of the names `Names`. An error then mentions only that form.
 *
 *     InFormOf<["jna"], "jan"> // => readonly "jan"[]
 *     InFormOf<{ except: ["jna"] }, "jan"> // => { readonly except: readonly "jan"[] }
 */
type InFormOf<C, Names> = C extends readonly unknown[]
  ? readonly Names[]
  : { readonly except: readonly Names[] };

/** The keys beside `except`, which are mistakes. */
type OtherKeys<C> = C extends readonly unknown[] ? never : Exclude<keyof C, "except">;

/** The keys of any member of `T`. Unlike `FieldNames`, they are known even if the type of a field is generic. */
type KeysOfEach<T> = T extends unknown ? keyof T : never;

/** `C` if it suits rows of type `T`. Otherwise, the columns that would be right, or a message about a clash. */
type ExpectedColumns<T, C, N, V> = [ListedNames<C>, OtherKeys<C>] extends [Spellings<KeysOfEach<T>>, never]
  ? UnlessClash<StayingNames<T, C, Spellings<N | V>>, C, N, V>
  : InFormOf<C, Spellings<FieldNames<T>>>;

/**
 * The parameter for the columns. A generic row is judged by its constraint, and generic names always pass.
 * See "Infer, then check" and "The `["is"]` lookup".
 *
 *     CheckedColumns<Sales, ["jan"], "name", "value"> // => ["jan"]
 *     CheckedColumns<Sales, ["jna"], "name", "value"> // => readonly ("shop" | "jan" | "feb")[]
 */
export type CheckedColumns<T, C, N, V> = [C, 0] extends [never, 0]
  ? C
  : IfResolved<
      ListedNames<C> | N | V,
      IfResolved<
        T,
        [T] extends [never] ? C : ExpectedColumns<T, C, N, V>,
        (T extends unknown ? { is: ExpectedColumns<T, C, N, V> } : never)["is"]
      >["is"],
      C
    >["is"];
