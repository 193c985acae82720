// The types of `unnest`. The quoted techniques are explained in README.md. The examples use this type:
//
//     type Post = { id: number; tags?: string[]; image: Uint8Array };
import type { Copied } from "./copies.js";
import type { IfResolved } from "./generics.js";
import type {
  GenericParts,
  IsOpenName,
  NamedPart,
  OnceKnown,
  OwnValue,
  Spellings,
  WithOpenPart,
} from "./own-fields.js";
import type { IsAny } from "./paths.js";
import type { ItemOf } from "./results.js";

/**
 * The members of the union `V` that are lists. Text and bytes are not. A type as wide as `unknown` may hold any list.
 *
 *     ListsIn<string | Uint8Array | Set<Date> | null> // => Set<Date>
 *     ListsIn<unknown> // => unknown[]
 */
type ListsIn<V> = V extends string | Uint8Array
  ? never
  : V extends Iterable<unknown>
    ? V
    : unknown[] extends V
      ? unknown[]
      : never;

/**
 * The type of the members of a field of type `V`.
 *
 *     MemberOf<string[] | Set<Date> | null> // => string | Date
 */
type MemberOf<V> = IsAny<V> extends true ? V : ItemOf<ListsIn<V>>;

/**
 * The names of the properties of `T` that can hold a list.
 *
 *     ListNames<Post> // => "tags"
 */
type ListNames<T> = keyof { [K in keyof T as [ListsIn<T[K]>] extends [never] ? never : K]: 0 };

/**
 * Those of the names `K` that can hold a list in some member of `T`.
 *
 *     ListsAmong<Post, "id" | "tags" | "tgas"> // => "tags"
 */
type ListsAmong<T, K> = T extends unknown
  ? K extends unknown
    ? [ListsIn<OwnValue<T, K>>] extends [never]
      ? never
      : K
    : never
  : never;

/**
 * The names to offer in place of the wrong name `K`, or a message if there are none.
 * See "Error messages as types".
 *
 *     RightNames<Post, "id"> // => "tags"
 *     RightNames<{ id: number }, "id"> // => { expected: "a field that holds an array or other iterable" }
 */
type RightNames<T, K, Names = Exclude<ListNames<NamedPart<T>>, K>> = [Names] extends [never]
  ? { expected: "a field that holds an array or other iterable" }
  : Names;

/** `K` if it can hold a list in some member of `T`, or if its value is generic. Otherwise, what would be right. */
type ExpectedName<T, K> = IfResolved<
  OwnValue<T, K>,
  [K] extends [ListsAmong<T, K>] ? K : RightNames<T, K>,
  K
>["is"];

/**
 * The parameter for the key `K` of `unnest`. A generic row is judged by its constraint, and a generic key always
 * passes. See "Infer, then check" and "The `["is"]` lookup".
 *
 *     CheckedListField<Post, "tags"> // => "tags"
 *     CheckedListField<Post, "image"> // => "tags"
 */
export type CheckedListField<T, K> = [K, 0] extends [never, 0]
  ? K
  : IfResolved<
      K,
      IfResolved<
        T,
        [T] extends [never] ? K : ExpectedName<T, K>,
        (T extends unknown ? { is: ExpectedName<T, K> } : never)["is"]
      >["is"],
      K
    >["is"];

/** What the field holds in the copy of a row that has no members. Without `keepEmpty`, there is no such copy. */
type WhenEmpty<Keep> = true extends Keep ? undefined : never;

/**
 * A row of the result of `unnest`: a copy of a `T` whose field `K` holds one member of its list. `Keep` is the type of
 * the option `keepEmpty`. Leave out `Whole`, which remembers `T` while the compiler tries its members or its constraint.
 *
 *     Unnested<{ id: 1; tags?: string[] }, "tags"> // => { id: 1; tags: string }
 *     Unnested<{ id: 1; tags: string[] }, "tags", boolean> // => { id: 1; tags: string | undefined }
 *     Unnested<{ id: 1; tags: string[] } | { id: 2 }, "tags"> // => { id: 1; tags: string }
 */
// Generic code gets two answers. The compiler finds the fields of an unresolved distributive type by putting the
// constraint in the place of `T`, so later methods can check their keys. When it assigns such a type, it also tries the
// branch as it is written, so a helper can declare its result with `Omit`. See "The `["is"]` lookup".
export type Unnested<T, K extends PropertyKey, Keep = false, Whole = T> =
  T extends OnceKnown<T, K | Keep>
    ? IfResolved<
        GenericParts<T, K>,
        UnnestOne<T, K, WhenEmpty<Keep>>,
        Omit<Whole, K> & { [P in K]: ItemOf<NonNullable<Whole[P & keyof Whole]>> | WhenEmpty<Keep> }
      >["is"]
    : never;

/**
 * `Unnested` for one type of row, and each of the names `K`. It is `never` if such a row can give no copy.
 *
 *     UnnestOne<{ id: 2 }, "tags", never> // => never
 *     UnnestOne<{ id: 2 }, "tags", undefined> // => { id: 2; tags: undefined }
 */
type UnnestOne<T, K extends PropertyKey, Empty> = K extends unknown
  ? [ListsIn<OwnValue<T, K>> | Empty] extends [never]
    ? never
    : WithMember<T, K, MemberOf<OwnValue<T, K>> | Empty>
  : never;

/**
 * A copy of a `T` with a `Member` in the field `K`. A name that is known only at run time may be any of the names
 * of the index signature, so each of those holds either a member or what it held before.
 *
 *     WithMember<{ id: 1; tags: string[] }, "tags", string> // => { id: 1; tags: string }
 *     WithMember<Record<string, Date[]>, string, Date> // => { [name: string]: Date | Date[] }
 */
type WithMember<T, K extends PropertyKey, Member> =
  IsOpenName<K> extends true
    ? Copied<{ [P in keyof T]: IsOpenName<P> extends true ? T[P] | Member : T[P] }>
    : WithOpenPart<T, Copied<NamedPart<T>, { [P in K]: Member }, Spellings<K>>>;
