// Keys and paths in the type system. A path is checked by walking it, so its depth and the width of
// the type cost nothing; the list of possible paths is worked out only for one that is wrong or unfinished.

export type Nullish = null | undefined;
export type AnyFunction = (...args: never) => unknown;
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether a step calls the methods that it meets (`"call"`), or only reads (`"read"`, as `field` does). */
export type Mode = "call" | "read";

/** The value of a step: a method stands for its result, and one that needs arguments for nothing. */
type Settled<V, M extends Mode> = M extends "read"
  ? V
  : IsAny<V> extends true
    ? V
    : V extends () => infer Result
      ? Result
      : V extends AnyFunction
        ? never
        : V;

/** The key of `T` that a step names: `"0"` also names `0`, and `0` also names `"0"`. */
type KeyNamed<T, K> = K extends keyof T
  ? K
  : K extends `${infer Index extends number}`
    ? Index & keyof T
    : K extends number
      ? `${K}` & keyof T
      : never;

type Step<
  T,
  K,
  M extends Mode,
  Own = Settled<T[KeyNamed<T, K> & keyof T], M>,
> = K extends `${infer Name}[${infer Index extends number}]${infer More}`
  ? [Own] extends [never]
    ? Subscripted<Name extends "" ? T : Step<T, Name, M>, Index, More, M>
    : Own
  : Own;

/** The value at `[Index]` of `V`, and at any `More` such indexes after it. */
type Subscripted<V, Index, More, M extends Mode> =
  IsAny<V> extends true
    ? V
    : V extends Nullish
      ? undefined
      : More extends ""
        ? Step<V, Index, M>
        : Step<Step<V, Index, M>, More, M>;

/**
 * What a path reaches in each member of `T`: `[value]` where it exists, `[]` where it does not.
 * `Last` is the mode of the final step.
 */
type Walk<T, P, M extends Mode, Last extends Mode> =
  IsAny<T> extends true
    ? [T]
    : T extends Nullish
      ? []
      : P extends `${infer Head}.${infer Rest}`
        ? P extends keyof T
          ? string extends keyof T
            ? OrElse<Walk<Step<T, Head, M>, Rest, M, Last>, Reached<Step<T, P, Last>>>
            : Reached<Step<T, P, Last>>
          : OrElse<Walk<Step<T, Head, M>, Rest, M, Last>, []>
        : Reached<Step<T, P, Last>>;

type Reached<V> = [V] extends [never] ? [] : [V];
type OrElse<Found, Fallback> = [Found] extends [[]] ? Fallback : Found;
type ValueIn<Found> = Found extends [infer V] ? V : undefined;

/** The value at a key or path. A step that is optional, or absent from part of a union, adds `undefined`. */
export type PathValue<T, P, M extends Mode = "call", Last extends Mode = M> = T extends unknown
  ? ValueIn<Walk<T, P, M, Last>>
  : never;

export type HasPath<T, P, M extends Mode = "call"> = [T] extends [never]
  ? true
  : [Walk<T, P, M, M>] extends [[]]
    ? false
    : true;

/** The keys of `T` that can be read with no arguments. */
export type Keys<T> = T extends Nullish
  ? never
  : { [K in keyof T & PropertyKey]: [Settled<T[K], "call">] extends [never] ? never : K }[keyof T &
      PropertyKey];

type Leaf = string | number | bigint | boolean | symbol | Nullish | Date | AnyFunction | Iterable<unknown>;
type HasMethods<T> = [Extract<T[keyof T], AnyFunction>] extends [never] ? false : true;

/** Paths of up to four steps. A type met before, or a class, is listed but not entered further, which bounds the list. */
export type Paths<T, Seen = never, Depth extends unknown[] = []> = T extends Nullish
  ? never
  : Keys<T> & (string | number) extends infer K extends keyof T & (string | number)
    ? `${K}` | (IsDeadEnd<T, Seen, Depth> extends true ? never : PathsUnder<T, K, Seen | T, [...Depth, 0]>)
    : never;

type IsDeadEnd<T, Seen, Depth extends unknown[]> = Depth["length"] extends 0
  ? false
  : Depth["length"] extends 3
    ? true
    : [T] extends [Seen]
      ? true
      : HasMethods<T>;

type PathsUnder<T, K, Seen, Depth extends unknown[]> = K extends `${string}.${string}`
  ? never
  : K extends keyof T & (string | number)
    ? IsAny<T[K]> extends true
      ? never
      : `${K}.${Paths<Exclude<T[K], Leaf>, Seen, Depth>}`
    : never;

/** What an editor offers for a path typed so far: the paths that go on from its last whole step. */
export type Completions<T, P> = P extends `${infer Head}.${infer Rest}`
  ? HasPath<T, Head> extends true
    ? `${Head}.${Completions<NonNullable<PathValue<T, Head>>, Rest>}`
    : Paths<T>
  : Paths<T>;
