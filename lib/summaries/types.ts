// Summaries in the type system.
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  Keyable,
  Summable,
  Testable,
  Value,
} from "../core/types/accessors.js";
import type { Comparison } from "../core/types/comparisons.js";
import type { IsUnion, IfResolved, Expanded, Uninferred } from "../core/types/generics.js";
import type { AnyFunction, IsAny, Nullish } from "../core/types/paths.js";
import type { ArrayOf, Form, KeyText, Plain, Simplify, Sum } from "../core/types/results.js";

/** What each kind of summary gives, for values of type `V`. */
interface Results<V> {
  count: number;
  countDistinct: number;
  sum: Sum<V>;
  average: number | undefined;
  min: NonNullable<V> | undefined;
  max: NonNullable<V> | undefined;
  median: number | undefined;
  quantile: number | undefined;
  stddev: number | undefined;
  first: V;
  last: V;
  list: V[];
  rank: number | undefined;
  denseRank: number | undefined;
  lag: V | undefined;
  lead: V | undefined;
}

type Word = keyof Results<unknown>;
type RowWord = "rank" | "denseRank" | "lag" | "lead";
type Windowed = "count" | "sum" | "average" | "min" | "max";
type Numeric = "sum" | "average" | "median" | "quantile" | "stddev";

/** Every word and option. It gives callbacks their parameters; `Wanted` says which go together. */
type Spec<T, V = unknown> = { readonly [W in Exclude<Word, "count">]?: AnyAccessor<T> | undefined } & {
  readonly count?: true | AnyAccessor<T> | undefined;
  readonly where?: ((row: T) => unknown) | undefined;
  readonly pivot?: AnyAccessor<T> | undefined;
  readonly order?: Order<V> | readonly Order<V>[] | undefined;
  readonly [other: string]: unknown;
  readonly at?: number | undefined;
  readonly offset?: number | undefined;
  readonly window?: "running" | number | undefined;
};

/** Infers `O`, the accessors of the summaries that compare, which gives a function under `order` its parameter. */
export type InferOrdered<O> = [O, 0] extends [never, 0]
  ? { readonly [name: string]: { readonly [W in "min" | "max" | "rank" | "denseRank"]?: O } }
  : unknown;

/** Written as a method, so that its parameter can be annotated where it is one of several. */
type Extractor<V> = { extract(value: V): unknown }["extract"];
type Order<V> = string | Intl.Collator | RegExp | Extractor<V>;

/** The shape of the argument that names the summaries. A generic function, as `field` makes, has no say in `T`. */
export type SummariesParam<T, O, F extends Form = Plain> = {
  readonly [name: string | symbol]:
    "count" | "rowNumber" | ((rows: ArrayOf<F, T>) => unknown) | Spec<NoInfer<T>, Value<T, O>>;
};

type Defined<S, K> = K extends keyof S ? ([S[K]] extends [undefined] ? never : K) : never;

/** The words and options that a summary was given. A lone word is not asked if it is defined, which a generic key could not say. */
type Used<S> = WordOf<S> | Defined<S, Exclude<keyof S, Word>>;
type WordOf<S, W = keyof S & Word> = IsUnion<W> extends false ? W & Word : Defined<S, W> & Word;
type Option<S, K> = K extends keyof S ? (K extends Word ? S[K] : Exclude<S[K], undefined>) : never;

/** The options that go with the word `W`. */
type Options<S, W, IsBeside> =
  | (W extends RowWord ? never : "where" | "pivot")
  | (W extends "min" | "max" | "rank" | "denseRank" ? "order" : never)
  | (W extends "quantile" ? "at" : W extends "lag" | "lead" ? "offset" : never)
  | ([W, IsBeside, Used<S> & "pivot"] extends [Windowed, true, never] ? "window" : never);

type Member<T, S, W, K> = K extends "where"
  ? CheckedAccessorFor<T, Option<S, K>, Testable> | undefined
  : K extends "pivot"
    ? CheckedAccessorFor<T, Option<S, K>, Keyable> | undefined
    : K extends "order"
      ? Comparison<Value<T, Option<S, W>>> | undefined
      : K extends "count"
        ? true | CheckedAccessorFor<T, Option<S, K>, Testable>
        : K extends Numeric
          ? CheckedAccessorFor<T, Option<S, K>, Summable>
          : K extends Word
            ? CheckedAccessor<T, Option<S, K>>
            : K extends "at"
              ? number
              : Spec<T>[K & keyof Spec<T>];

type Words<IsBeside> = IsBeside extends true ? Word : Exclude<Word, RowWord>;

/** What the summary `S` would be if it were right. */
type Wanted<T, S, IsBeside, W = WordOf<S> & Words<IsBeside>> = S extends string
  ? "count" | (IsBeside extends true ? "rowNumber" : never)
  : S extends AnyFunction
    ? S
    : [W] extends [never]
      ? {
          [K in [keyof S] extends [never] ? "summary" : keyof S]: {
            "no such summary": K;
            expected: Words<IsBeside> & string;
          };
        }
      : W extends unknown
        ? Simplify<
            { [K in (W | (W extends "quantile" ? "at" : never)) & string]: Member<T, S, W, K> } & {
              [K in Exclude<Options<S, W, IsBeside>, "at">]?: Member<T, S, W, K>;
            }
          >
        : never;

/** `Wanted`, with whatever else the summary has ruled out. */
type Exactly<S, Want> = S extends string | AnyFunction
  ? Want
  : Want extends unknown
    ? [Exclude<Used<S>, keyof Want>] extends [never]
      ? Want
      : Want & { [K in Exclude<Used<S>, keyof Want>]: { "no such option": K; expected: keyof Want & string } }
    : never;

/** Of a summary with a generic key, no more than its shape is checked. */
type Verdict<T, S, IsBeside> = S extends unknown
  ? IfResolved<S[keyof S], Exactly<S, Wanted<T, S, IsBeside>>, S>["is"]
  : never;

/** `Taken` is all text while a callback among the keys waits for its type, and for keys known only at run time. */
type Untaken<N, Taken> = string extends Taken
  ? unknown
  : N extends Taken
    ? { expected: "a name that no key has" }
    : unknown;

/** The summaries `S`, provided that each suits rows of type `T` and has none of the names `Taken`. */
export type CheckedSummaries<T, S, IsBeside = false, Taken = never> = [S, 0] extends [never, 0]
  ? S
  : Uninferred<
      S,
      string extends keyof S
        ? S
        : {
            [N in keyof S]: Verdict<T, S[N], IsBeside> & IfResolved<Taken, Untaken<N, Taken>>["is"];
          }
    >;

/** `MayBeEmpty` says that the group can have no rows. */
type Cell<T, S, W extends Word, MayBeEmpty> = Expanded<
  W,
  | Results<Value<T, Option<S, W>>>[W]
  | (W extends "first" | "last" ? (true extends MayBeEmpty ? undefined : never) : never)
>;

type PivotKey<V> = V extends Nullish ? "null" : IsAny<V> extends true ? string : KeyText<V>;

/** The result of a summary whose `pivot` is `P`, or `Whole` where that is `undefined`. */
export type Pivoted<T, P, Part, Whole> = IfResolved<
  T | P,
  | ([P] extends [undefined] ? never : { [K in PivotKey<Value<T, Exclude<P, undefined>>>]?: Part })
  | (undefined extends P ? Whole : never),
  Partial<Record<string, Part>>
>["is"];

type Result<T, S, MayBeEmpty> = S extends string
  ? number
  : S extends (rows: never) => infer R
    ? R
    : "pivot" extends keyof S
      ? Pivoted<T, S["pivot" & keyof S], Cell<T, S, WordOf<S>, false>, Unpivoted<T, S, MayBeEmpty>>
      : Unpivoted<T, S, MayBeEmpty>;

type Unpivoted<T, S, MayBeEmpty> = Cell<
  T,
  S,
  WordOf<S>,
  MayBeEmpty | ("where" extends Defined<S, "where"> ? true : never)
>;

/** The shape of the argument that gives the keys of the groups. */
export type GroupKeys<T> = PropertyKey | readonly PropertyKey[] | { readonly [name: string]: AnyAccessor<T> };

/** The keys `K`, each checked. */
export type CheckedKeys<T, K> = [K, 0] extends [never, 0]
  ? K
  : IfResolved<K, EachChecked<T, K>, CheckedAccessor<T, K>>["is"];

type EachChecked<T, K> = K extends PropertyKey | AnyFunction
  ? CheckedAccessor<T, K>
  : string extends keyof K
    ? K
    : { readonly [N in keyof K]: CheckedAccessor<T, K[N]> };

/** The names that the keys take. */
export type KeyNames<K> = K extends PropertyKey ? K : K extends readonly unknown[] ? K[number] : keyof K;

/** Of a list that is known only at run time, each key may be absent. */
type ListedKeys<T, K extends readonly unknown[]> = K extends readonly [infer First, ...infer Rest]
  ? (IsUnion<First> extends true
      ? { [N in First & PropertyKey]?: Value<T, N> }
      : { [N in First & PropertyKey]: Value<T, N> }) &
      ListedKeys<T, Rest>
  : { [N in K[number] & PropertyKey]?: Value<T, N> };

type KeyColumns<T, K> = K extends PropertyKey
  ? { [N in K]: Value<T, N> }
  : K extends readonly unknown[]
    ? ListedKeys<T, K>
    : { -readonly [N in keyof K]: Value<T, K[N]> };

/** A row of `summarizeBy`, for the keys `K` and the summaries `S`; with no `K`, the record of `summarize`. */
export type Summarized<T, S, K = undefined> = IfResolved<
  K,
  K extends undefined ? Simplify<Columns<T, S, true>> : Beside<KeyColumns<T, K>, Columns<T, S, false>>,
  { [N in K & PropertyKey]: Value<T, K> } & Columns<T, S, false>
>["is"];

/** If the names of both are known only at run time, a cell is either. */
type Beside<Keys, Cells> = string extends keyof Keys & keyof Cells
  ? Record<string, Keys[keyof Keys] | Cells[keyof Cells]>
  : Simplify<Keys & Cells>;

type Columns<T, S, MayBeEmpty> = { -readonly [N in keyof S]: Result<T, S[N], MayBeEmpty> };

/** A row of `annotateBy`: a plain copy of a `T`, which has no methods, with the summaries `S`. */
export type Annotated<T, S> = IfResolved<
  T,
  Copies<T, S>,
  Omit<T, keyof S> & { -readonly [N in keyof S]: Result<T, S[N], false> }
>["is"];

type Copies<T, S, Row = T> = Row extends unknown
  ? Simplify<
      {
        -readonly [
          N in keyof Row as N extends keyof S
            ? never
            : Row[N] extends AnyFunction
              ? IsAny<Row[N]> extends true
                ? N
                : never
              : N
        ]: Row[N];
      } & {
        -readonly [N in keyof S]: Result<T, S[N], false>;
      }
    >
  : never;
