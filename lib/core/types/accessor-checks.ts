// The checks that `CheckedAccessor` makes of a key, a path or a method call.
//
// Each check wraps its answer as `{ is: … }`, so that generic code gets the answer for the constraint of a
// type parameter. See "The `["is"]` lookup" in README.md. The examples use this type:
//
//     type Book = { id: number; title: string };
import type { CheckedCall } from "./method-calls.js";
import type { Completions, HasPath, IsWideKey, Keys } from "./paths.js";

/**
 * The path `A` if `T` has it. Otherwise, the paths that would be right. A plain `string` is refused, because
 * it could name any method.
 *
 *     CheckedPath<Book, "title.length"> // => "title.length"
 *     CheckedPath<Book, "titel"> // => "id" | "title"
 *     CheckedPath<Book, string> // => "id" | "title"
 */
type CheckedPath<T, A> =
  HasPath<T, A> extends true ? A : IsWideKey<A> extends true ? Keys<T> : Completions<T, A>;

/**
 * The type that `A` must have for each member of the item `T`. This check also works for a generic `T`.
 *
 *     CheckByItem<Book, "id">["is"] // => "id"
 *     CheckByItem<Book, "titel">["is"] // => "id" | "title"
 */
export type CheckByItem<T, A> = T extends unknown
  ? { is: A extends readonly [infer Name, ...unknown[]] ? CheckedCall<T, Name, A> : CheckedPath<T, A> }
  : never;

/**
 * What each member of the key `A` must also be: `unknown` if it is right, and `never` if it is wrong. This
 * check also works for a generic `A`, such as `K extends keyof T`.
 *
 *     CheckByKey<Book, "id">["is"] // => unknown
 *     CheckByKey<Book, "titel">["is"] // => never
 *     CheckByKey<Book, string>["is"] // => "id" | "title"
 */
export type CheckByKey<T, A> = A extends unknown
  ? { is: IsWideKey<A> extends true ? keyof T : HasPath<T, A> extends true ? unknown : never }
  : never;
