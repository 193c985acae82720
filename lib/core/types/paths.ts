// The types of keys and paths, such as "author.name" and "tags[0]".
//
// A path is checked by walking it one step at a time, so a wide or deep row costs nothing extra. The list of
// all paths is costly, and is worked out only for a path that is wrong or unfinished. The examples use:
//
//     type Book = { id: number; author?: { name: string }; isNew(): boolean; cost(tax: number): number };

/** The two missing values. */
export type Nullish = null | undefined;

/** A type that every function is assignable to. */
export type AnyFunction = (...args: never) => unknown;

/**
 * Whether `T` is `any`, the only type whose intersection with `1` admits `0`.
 *
 *     IsAny<any> // => true
 *     IsAny<unknown> // => false
 */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * Whether the key `K` is known only at run time, so that its type is not a literal.
 *
 *     IsWideKey<string> // => true
 *     IsWideKey<"id" | "name"> // => false
 */
export type IsWideKey<K> = string extends K
  ? true
  : number extends K
    ? true
    : symbol extends K
      ? true
      : false;

/** What a step does with a method: `"call"` it, as an accessor does, or only `"read"` it, as `field` does. */
type StepMode = "call" | "read";

/**
 * The value of a step that finds a property of type `V`. A method that needs arguments cannot be called.
 *
 *     AfterCall<() => boolean, "call"> // => boolean
 *     AfterCall<() => boolean, "read"> // => () => boolean
 *     AfterCall<(tax: number) => number, "call"> // => never
 */
type AfterCall<V, M extends StepMode> = M extends "read"
  ? V
  : IsAny<V> extends true
    ? V
    : V extends () => infer Result
      ? Result
      : V extends AnyFunction
        ? never
        : V;

/**
 * The key of `T` that the step `K` names. As in JavaScript, `"0"` and `0` name the same property.
 *
 *     MatchingKey<{ 0: string }, "0"> // => 0
 *     MatchingKey<Book, "title"> // => never
 */
type MatchingKey<T, K> = K extends keyof T
  ? K
  : K extends `${infer Index extends number}`
    ? Index & keyof T
    : K extends number
      ? `${K}` & keyof T
      : never;

/**
 * The value of the one step `K`, or `never` if `T` has no such property. `Direct` is the property whose name
 * is the whole of `K`. Brackets are read as an index only if there is no such property.
 *
 *     StepValue<{ tags: string[] }, "tags[0]", "call"> // => string
 *     StepValue<{ tags: string[]; "tags[0]": Date }, "tags[0]", "call"> // => Date
 */
type StepValue<
  T,
  K,
  M extends StepMode,
  Direct = AfterCall<T[MatchingKey<T, K> & keyof T], M>,
> = K extends `${infer Name}[${infer Index extends number}]${infer More}`
  ? [Direct] extends [never]
    ? IndexedValue<Name extends "" ? T : StepValue<T, Name, M>, Index, More, M>
    : Direct
  : Direct;

/**
 * The value at `Index` of the list `V`, and then at the indexes that follow in the string `More`.
 *
 *     IndexedValue<Date[][] | null, 0, "[1]", "call"> // => Date | undefined
 */
type IndexedValue<V, Index, More, M extends StepMode> =
  IsAny<V> extends true
    ? V
    : V extends Nullish
      ? undefined
      : More extends ""
        ? StepValue<V, Index, M>
        : StepValue<StepValue<V, Index, M>, More, M>;

/**
 * Follows the path `P` in each member of `T`. The result is `[value]` where the path exists, and `[]` where it
 * does not, so that a wrong path differs from a value of `undefined`. `Last` is the mode of the final step.
 *
 * A key that has a dot in its name comes before a path. An index signature has every such key, so there the
 * path is tried first.
 *
 *     Walk<Book, "author.name", "call", "call"> // => [string] | []
 *     Walk<Book, "author.age", "call", "call"> // => []
 *     Walk<{ "a.b": 1; a: { b: 2 } }, "a.b", "call", "call"> // => [1]
 */
type Walk<T, P, M extends StepMode, Last extends StepMode> =
  IsAny<T> extends true
    ? [T]
    : T extends Nullish
      ? []
      : P extends `${infer Head}.${infer Rest}`
        ? P extends keyof T
          ? string extends keyof T
            ? FoundOr<Walk<StepValue<T, Head, M>, Rest, M, Last>, ToFound<StepValue<T, P, Last>>>
            : ToFound<StepValue<T, P, Last>>
          : FoundOr<Walk<StepValue<T, Head, M>, Rest, M, Last>, []>
        : ToFound<StepValue<T, P, Last>>;

/** The value of a step, as a result of `Walk`. */
type ToFound<V> = [V] extends [never] ? [] : [V];

/** A result of `Walk`, or `Fallback` if it found nothing. */
type FoundOr<Found, Fallback> = [Found] extends [[]] ? Fallback : Found;

/** The value in a result of `Walk`, or `undefined` where it found nothing. */
type FoundValue<Found> = Found extends [infer V] ? V : undefined;

/**
 * The value at the key or path `P`. A step that is optional, or absent from part of a union, adds
 * `undefined`. `M` is the mode of the steps, and `Last` is that of the final step.
 *
 *     PathValue<Book, "author.name"> // => string | undefined
 *     PathValue<Book, "isNew"> // => boolean
 *     PathValue<Book, "isNew", "read"> // => () => boolean
 */
export type PathValue<T, P, M extends StepMode = "call", Last extends StepMode = M> = T extends unknown
  ? FoundValue<Walk<T, P, M, Last>>
  : never;

/**
 * Whether any member of `T` has the key or path `P`. If `T` is `never`, as it is for the items of an empty
 * array literal, every path passes.
 *
 *     HasPath<Book, "author.name"> // => true
 *     HasPath<Book, "cost"> // => false
 *     HasPath<Book, "cost", "read"> // => true
 */
export type HasPath<T, P, M extends StepMode = "call"> = [T] extends [never]
  ? true
  : [Walk<T, P, M, M>] extends [[]]
    ? false
    : true;

/**
 * The keys of `T`, except those of methods that need arguments.
 *
 *     Keys<Book> // => "id" | "author" | "isNew"
 */
export type Keys<T> = T extends Nullish
  ? never
  : { [K in keyof T & PropertyKey]: [AfterCall<T[K], "call">] extends [never] ? never : K }[keyof T &
      PropertyKey];

/** The values whose own keys `Paths` does not list. */
type Leaf = string | number | bigint | boolean | symbol | Nullish | Date | AnyFunction | Iterable<unknown>;

/** Whether any property of `T` is a function. `Paths` takes such a type to be an instance of a class. */
type HasMethods<T> = [Extract<T[keyof T], AnyFunction>] extends [never] ? false : true;

/** How many objects `Paths` enters below the row. A listed path has one step more than this. */
type MaxDepth = 3;

/**
 * The paths that an editor offers and an error lists. A longer path is still valid, since `HasPath` checks
 * it. `Seen` holds the types on the way to `T`, and the length of `Depth` counts them.
 *
 *     Paths<Book> // => "id" | "author" | "isNew" | "author.name"
 */
export type Paths<T, Seen = never, Depth extends unknown[] = []> = T extends Nullish
  ? never
  : Keys<T> & (string | number) extends infer K extends keyof T & (string | number)
    ? `${K}` | (StopsListing<T, Seen, Depth> extends true ? never : PathsUnder<T, K, Seen | T, [...Depth, 0]>)
    : never;

/**
 * Whether `Paths` lists the keys of `T` but nothing below them. To keep the list short, it stops at the greatest
 * depth, at a type that it has met before, and at a type that has methods. It never stops at the row itself.
 *
 *     StopsListing<Book, never, []> // => false
 *     StopsListing<Book, never, [0]> // => true
 */
type StopsListing<T, Seen, Depth extends unknown[]> = Depth["length"] extends 0
  ? false
  : Depth["length"] extends MaxDepth
    ? true
    : [T] extends [Seen]
      ? true
      : HasMethods<T>;

/**
 * The paths that start with one of the keys `K`. No path can go through a key that has a dot in its name.
 *
 *     PathsUnder<Book, "id" | "author", Book, [0]> // => "author.name"
 */
type PathsUnder<T, K, Seen, Depth extends unknown[]> = K extends `${string}.${string}`
  ? never
  : K extends keyof T & (string | number)
    ? IsAny<T[K]> extends true
      ? never
      : `${K}.${Paths<Exclude<T[K], Leaf>, Seen, Depth>}`
    : never;

/**
 * What to offer for the unfinished or wrong path `P`: the paths that continue from its last valid step.
 *
 *     Completions<Book, "author.na"> // => "author.name"
 *     Completions<Book, "auth"> // => Paths<Book>
 */
export type Completions<T, P> = P extends `${infer Head}.${infer Rest}`
  ? HasPath<T, Head> extends true
    ? `${Head}.${Completions<NonNullable<PathValue<T, Head>>, Rest>}`
    : Paths<T>
  : Paths<T>;
