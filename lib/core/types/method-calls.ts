// The types of an accessor that is an array, `[method, ...args]`, which calls a method of each item.
// The examples use this type:
//
//     type Book = { id: number; cost(tax: number): number };
import type { AnyFunction, IsAny, Nullish, PathValue } from "./paths.js";

/** The property at the path `Name`. Methods on the way are called, but the property itself is only read. */
type PropertyAt<T, Name> = PathValue<T, Name, "call", "read">;

type MethodAt<T, Name> = Extract<PropertyAt<T, Name>, AnyFunction>;

/** The accessor that calls `Method` under the name `Name`, or `never` if it is not a function. */
type CallOf<Name, Method> = Method extends (...args: infer Args) => unknown
  ? readonly [Name, ...Args]
  : never;

/**
 * The accessors that call a method of `T` itself.
 *
 *     Calls<Book> // => readonly ["cost", tax: number]
 */
export type Calls<T> = T extends Nullish
  ? never
  : { [K in keyof T & PropertyKey]: CallOf<K, T[K]> }[keyof T & PropertyKey];

/**
 * The type that the accessor `A` must have, given that it starts with `Name`. If `Name` is not a method, the
 * result is the calls that would be right.
 *
 *     CheckedCall<Book, "id.toFixed", ["id.toFixed", "2"]>
 *     // => readonly ["id.toFixed", (number | undefined)?]
 *     CheckedCall<Book, "cots", ["cots", 1]> // => readonly ["cost", tax: number]
 */
export type CheckedCall<T, Name, A> =
  IsAny<PropertyAt<T, Name>> extends true
    ? A
    : [MethodAt<T, Name>] extends [never]
      ? Calls<T>
      : CallOf<Name, MethodAt<T, Name>>;

type ReturnedBy<Method> =
  IsAny<Method> extends true ? Method : Method extends (...args: never) => infer Result ? Result : undefined;

/**
 * What the method at the path `Name` returns. A missing item or step adds `undefined`.
 *
 *     CallValue<Book | null, "cost"> // => number | undefined
 */
export type CallValue<T, Name> = T extends unknown ? ReturnedBy<PropertyAt<T, Name>> : never;
