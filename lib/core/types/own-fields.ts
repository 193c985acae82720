// The types for methods that take the names of a row's own fields, such as `unpivot` and `unnest`. Unlike an accessor,
// such a name is never a path, and never calls a method. The examples use these types:
//
//     type Sales = { shop: string; 2026: number; save(): void };
//     type Pivot = { day: Date } & Record<string, number>;
import type { Copied } from "./copies.js";
import type { Expanded, Uninferred } from "./generics.js";
import type { IsOpenKey } from "./results.js";

/**
 * Whether `K` stands for an open set of names, as the key of an index signature does.
 *
 *     IsOpenName<`q${number}`> // => true
 *     IsOpenName<"shop"> // => false
 */
export type IsOpenName<K> = IsOpenKey<K & PropertyKey>;

/**
 * The ways to write the name `K`. As in JavaScript, a number and its digits name the same field.
 *
 *     Spellings<2026 | "shop"> // => 2026 | "2026" | "shop"
 *     Spellings<"7"> // => 7 | "7"
 */
export type Spellings<K> =
  | (K & PropertyKey)
  | (K extends number
      ? `${K}`
      : K extends `${infer N extends number}`
        ? `${N}` extends K
          ? N
          : never
        : never);

/**
 * The properties that `T` declares by name, without its index signatures.
 *
 *     NamedPart<Pivot> // => { day: Date }
 */
export type NamedPart<T> = { [K in keyof T as IsOpenName<K> extends true ? never : K]: T[K] };

/**
 * The index signatures of `T`, without the properties that it declares by name.
 *
 *     OpenPart<Pivot> // => { [name: string]: number }
 */
export type OpenPart<T> = Expanded<
  T,
  { -readonly [K in keyof T as IsOpenName<K> extends true ? K : never]: T[K] }
>;

/**
 * `Fields`, together with the index signatures of `T`. The two are not merged into one object type, because that type
 * would be invalid in a program's declarations if a field did not fit the index signature.
 *
 *     WithOpenPart<Pivot, { day: Date }> // => { day: Date } & { [name: string]: number }
 *     WithOpenPart<Sales, { shop: string }> // => { shop: string }
 */
export type WithOpenPart<T, Fields> = [keyof OpenPart<T>] extends [never] ? Fields : Fields & OpenPart<T>;

/**
 * The names of the fields that a copy of any member of `T` has. Methods are not fields.
 *
 *     FieldNames<Sales> // => "shop" | 2026
 */
export type FieldNames<T> = T extends unknown ? keyof Copied<T> : never;

/**
 * The value of the field `K` in a row of type `T`. It is `undefined` if the row has no such field.
 *
 *     OwnValue<Sales, "2026"> // => number
 *     OwnValue<Sales, "city"> // => undefined
 */
export type OwnValue<T, K> = [Extract<Spellings<K>, keyof T>] extends [never]
  ? undefined
  : T[Extract<Spellings<K>, keyof T>];

/**
 * A type that is generic if the row `T` is, if the type of one of its fields is, or if `Args` is. Nothing else about it
 * matters. The `keyof` keeps a field of type `unknown` from swallowing `Args`.
 */
export type GenericParts<T, Args> = keyof T[keyof T] | Args;

/**
 * `unknown`, once all the `GenericParts` are known. So `T extends OnceKnown<T, Args> ? X : never` stays unresolved until
 * then, and a program's declarations can refer to it by its name. See "Helpers of results are not exported".
 *
 *     OnceKnown<Sales, "shop"> // => unknown
 */
export type OnceKnown<T, Args> = Uninferred<GenericParts<T, Args>, unknown>;
