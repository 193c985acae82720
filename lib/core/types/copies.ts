// The type of a plain copy of a row. The quoted techniques are explained in README.md.
import type { IfResolved, WaitForRow } from "./generics.js";
import type { AnyFunction, IsAny } from "./paths.js";
import type { IsOpenKey, Simplify } from "./results.js";

/**
 * A plain copy of a `T`, with the fields of `Added`, and without the fields named `Dropped`. The copy has no
 * methods, and an added field replaces a field of the same name. A union is copied member by member.
 * Inside generic code, the copy is known as `Omit<T, Dropped | keyof Added> & Added`.
 *
 *     Copied<{ id: 1; n: string; save(): void }, { n: number }> // => { id: 1; n: number }
 *     Copied<{ id: 1; secret: string }, unknown, "secret"> // => { id: 1 }
 *     Copied<{ a?: 1; b?: 2 } | { c: 3 }, { b: 4 }> // => { a?: 1; b: 4 } | { c: 3; b: 4 }
 */
export type Copied<T, Added = unknown, Dropped extends PropertyKey = never> = IfResolved<
  WaitForRow<T> | Dropped,
  CopyOfEach<T, Added, Dropped>,
  IfResolved<T | Dropped, Writable<Omit<T, Dropped | keyof Added>>, Omit<T, Dropped | keyof Added>>["is"] &
    Added
>["is"];

/** The fields of a copy can be written to. This serves a row whose fields are known, although their types are generic. */
type Writable<T> = { -readonly [N in keyof T]: T[N] };

/** `Copied` for a `T` and names that are not generic. */
type CopyOfEach<T, Added, Dropped> = T extends unknown
  ? Simplify<
      {
        -readonly [N in keyof T as N extends Dropped | keyof Added ? never : UnlessMethod<N, T[N]>]: T[N];
      } & Added
    >
  : never;

/**
 * The `Name` of a property, unless its type `V` is a function. A property of type `any` counts as data.
 *
 *     UnlessMethod<"id", number> // => "id"
 *     UnlessMethod<"save", () => void> // => never
 */
type UnlessMethod<Name, V> = [V] extends [AnyFunction] ? (IsAny<V> extends true ? Name : never) : Name;

/**
 * A row that `attachOne` or `attachMany` returns: a plain copy of a `T`, with a `V` in the field `Name`.
 *
 *     Attached<{ id: 1; user: string }, "user", Date> // => { id: 1; user: Date }
 *     Attached<{ id: 1 }, "a" | "b", Date> // => { id: 1; a: Date } | { id: 1; b: Date }
 *     Attached<{ id: 1 }, string, Date> // => { id: 1; [name: string]: 1 | Date }
 */
export type Attached<T, Name extends PropertyKey, V> = IfResolved<
  WaitForRow<T> | Name,
  AttachedUnderEach<T, Name, V>,
  Omit<T, Name> & OtherFields<T, Name> & Record<Name, V>
>["is"];

/** `Attached` for a row and a name that are not generic. A name that is only known to be a `string` could be any. */
type AttachedUnderEach<T, Name extends PropertyKey, V> = Name extends unknown
  ? IsOpenKey<Name> extends true
    ? WithIndexSignature<Copied<T>, Name, V>
    : Copied<T, Record<Name, V>>
  : never;

/** `Row` with an index signature for the names `Name`. It admits a `V`, and the fields that have such a name. */
type WithIndexSignature<Row, Name extends PropertyKey, V> = Row extends unknown
  ? Simplify<
      { [N in keyof Row as [N, IsOpenKey<N>] extends [Name, true] ? never : N]: Row[N] } & Record<
        Name,
        V | Row[keyof Row & Name]
      >
    >
  : never;

/**
 * The fields of `T` other than `Name`. Unlike with `Omit`, the compiler still finds the fields of a generic `T` in
 * this type when the row is copied again, or when a field is given as a key. So generic code can attach twice.
 *
 *     OtherFields<{ id: 1; user: string }, "user"> // => { id: 1 }
 */
type OtherFields<T, Name> = { [N in keyof T as Exclude<N, Name>]: T[N] };
