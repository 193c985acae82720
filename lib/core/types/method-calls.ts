// The types of an accessor that is an array, `[method, ...args]`, which calls a method of each item.
// The examples use this type:
//
//     type Book = { id: number; cost(tax: number): number };
import type { AnyFunction, IsAny, Nullish, PathValue } from "./paths.js";

/** The property at the path `Name`. Methods on the way are called, but the property itself is only read. */
type PropertyAt<T, Name> = PathValue<T, Name, "call", "read">;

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
 * The names in the list `A`, quoted as the arguments of a call. They get single quotes, because the compiler
 * would print a backslash before a double quote.
 *
 *     QuotedNames<["region", "status"]> // => "'region', 'status'"
 *     QuotedNames<["region", Date]> // => "'region', …"
 */
type QuotedNames<A> = A extends readonly [infer First extends string, ...infer Rest]
  ? Rest extends readonly []
    ? `'${First}'`
    : `'${First}', ${QuotedNames<Rest>}`
  : "…";

/**
 * The error for an array `A` that was meant as a list of keys. See "Error messages as types" in README.md.
 *
 *     ListOfKeysError<["id", "x"]> // => "an array is a method call: for several keys, use fields('id', 'x')"
 */
type ListOfKeysError<A> = `an array is a method call: for several keys, use fields(${QuotedNames<A>})`;

/**
 * The type that the accessor `A` must have, given that it is an array that starts with `Name`.
 *
 * If `Name` is a method, the result is a call with that method's parameters. If `Name` is a field, or if `T`
 * has no methods, the array was probably meant as a list of keys. Otherwise `Name` was probably misspelt, and
 * the result is the calls that would be right.
 *
 * The `infer` gives the property a name. It also saves the compiler much work in calls whose accessor is not an array.
 *
 *     CheckedCall<Book, "id.toFixed", ["id.toFixed", "2"]>
 *     // => readonly ["id.toFixed", (number | undefined)?]
 *     CheckedCall<Book, "id", ["id", "x"]> // => ListOfKeysError<["id", "x"]>
 *     CheckedCall<Book, "cots", ["cots", 1]> // => readonly ["cost", tax: number]
 */
export type CheckedCall<T, Name, A> =
  PropertyAt<T, Name> extends infer Property
    ? IsAny<Property> extends true
      ? A
      : [Extract<Property, AnyFunction>] extends [never]
        ? [Property] extends [undefined]
          ? [Calls<T>] extends [never]
            ? ListOfKeysError<A>
            : Calls<T>
          : ListOfKeysError<A>
        : CallOf<Name, Extract<Property, AnyFunction>>
    : never;

type ReturnedBy<Method> =
  IsAny<Method> extends true ? Method : Method extends (...args: never) => infer Result ? Result : undefined;

/**
 * What the method at the path `Name` returns. A missing item or step adds `undefined`.
 *
 *     CallValue<Book | null, "cost"> // => number | undefined
 */
export type CallValue<T, Name> = T extends unknown ? ReturnedBy<PropertyAt<T, Name>> : never;
