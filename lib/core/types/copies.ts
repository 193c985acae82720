// The type of a plain copy of a row. The quoted techniques are explained in README.md.
import type { IfResolved } from "./generics.js";
import type { AnyFunction, IsAny } from "./paths.js";
import type { Simplify } from "./results.js";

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
  T | Dropped,
  CopyOfEach<T, Added, Dropped>,
  Omit<T, Dropped | keyof Added> & Added
>["is"];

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
