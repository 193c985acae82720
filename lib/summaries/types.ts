// Summaries in the type system.
import type {
  Accessor,
  Answering,
  Checked,
  CheckedAs,
  Keyable,
  Summable,
  Value,
} from "../core/arguments/accessor-types.js";
import type { Comparison } from "../core/arguments/comparison-types.js";
import type { AnyFunction, IsAny, Nullish } from "../core/arguments/path-types.js";
import type { ArrayOf, Form, KeyText, Plain, Simplify, Sum } from "../core/arguments/result-types.js";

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

/** Written as a method, so that its parameter can be annotated where it is not inferred. */
type Extractor = { extract(value: unknown): unknown }["extract"];

/** Every word and option. It gives callbacks their parameters; `Wanted` says which go together. */
type Spec<T> = { readonly [W in Exclude<Word, "count">]?: Accessor<T> | undefined } & {
  readonly count?: true | Accessor<T> | undefined;
  readonly where?: ((row: T) => unknown) | undefined;
  readonly pivot?: Accessor<T> | undefined;
  readonly order?: Order | undefined;
  readonly at?: number | undefined;
  readonly offset?: number | undefined;
  readonly window?: "running" | number | undefined;
};
type Order =
  string | Intl.Collator | RegExp | Extractor | readonly (string | Intl.Collator | RegExp | Extractor)[];

/** The shape of the argument that names the summaries. */
export type Summaries<T, F extends Form = Plain> = {
  readonly [name: string | symbol]: "count" | "rowNumber" | ((rows: ArrayOf<F, T>) => unknown) | Spec<T>;
};

/** The words and options that a summary was given. */
type Used<S> = { [K in keyof S]-?: [S[K]] extends [undefined] ? never : K }[keyof S];
type WordOf<S> = Used<S> & Word;
type Option<S, K> = K extends keyof S ? Exclude<S[K], undefined> : never;

/** The options that go with the word `W`. */
type Options<S, W, IsBeside> =
  | (W extends RowWord ? never : "where" | "pivot")
  | (W extends "min" | "max" | "rank" | "denseRank" ? "order" : never)
  | (W extends "quantile" ? "at" : W extends "lag" | "lead" ? "offset" : never)
  | ([W, IsBeside, Used<S> & "pivot"] extends [Windowed, true, never] ? "window" : never);

type Member<T, S, W, K> = K extends "where"
  ? Answering<Option<S, K>> | undefined
  : K extends "pivot"
    ? CheckedAs<T, Option<S, K>, Keyable> | undefined
    : K extends "order"
      ? Comparison<Value<T, Option<S, W>>> | undefined
      : K extends "count"
        ? true | Answering<Checked<T, Exclude<Option<S, K>, true>>>
        : K extends Numeric
          ? CheckedAs<T, Option<S, K>, Summable>
          : K extends Word
            ? Checked<T, Option<S, K>>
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
      ? { [K in Words<IsBeside>]: unknown }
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
      : Want & { [K in Exclude<Used<S>, keyof Want>]?: never }
    : never;

type Verdict<T, S, IsBeside> = S extends unknown ? Exactly<S, Wanted<T, S, IsBeside>> : never;

/** The summaries `S`, provided that each suits rows of type `T` and has none of the names `Taken`. */
export type CheckedSummaries<T, S, IsBeside = false, Taken = never> = S &
  NoInfer<
    string extends keyof S
      ? unknown
      : { [N in keyof S]: N extends Taken ? "a name that no key has" : Verdict<T, S[N], IsBeside> }
  >;

/** `MayBeEmpty` says that the group can have no rows. */
type Cell<T, S, W extends Word, MayBeEmpty> =
  | Results<Value<T, Option<S, W>>>[W]
  | (W extends "first" | "last" ? (true extends MayBeEmpty ? undefined : never) : never);

type PivotKey<V> = V extends Nullish ? "null" : IsAny<V> extends true ? string : KeyText<V>;

type Result<T, S, MayBeEmpty> = S extends string
  ? number
  : S extends (rows: never) => infer R
    ? R
    : | ("pivot" extends Used<S>
          ? { [K in PivotKey<Value<T, Option<S, "pivot">>>]?: Cell<T, S, WordOf<S>, false> }
          : never)
      | (S extends { readonly pivot: NonNullable<unknown> }
          ? never
          : Cell<T, S, WordOf<S>, MayBeEmpty | ("where" extends Used<S> ? true : never)>);

/** The shape of the argument that gives the keys of the groups. */
export type GroupKeys<T> = PropertyKey | readonly PropertyKey[] | { readonly [name: string]: Accessor<T> };

/** The keys `K`, each checked. */
export type CheckedKeys<T, K> = K extends PropertyKey | AnyFunction
  ? Checked<T, K>
  : K & NoInfer<string extends keyof K ? unknown : { [N in keyof K]: Checked<T, K[N]> }>;

export type KeyNames<K> = K extends PropertyKey ? K : K extends readonly unknown[] ? K[number] : keyof K;

type IsOneOfMany<K, Whole = K> = K extends unknown ? ([Whole] extends [K] ? false : true) : never;

/** Of a list that is known only at run time, each key may be absent. */
type ListedKeys<T, K extends readonly unknown[]> = K extends readonly [infer First, ...infer Rest]
  ? (IsOneOfMany<First> extends true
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
export type Summarized<T, S, K = undefined> = K extends undefined
  ? Simplify<{ -readonly [N in keyof S]: Result<T, S[N], true> }>
  : Simplify<KeyColumns<T, K> & { -readonly [N in keyof S]: Result<T, S[N], false> }>;

/** A row of `annotateBy`: a plain copy of a `T`, which has no methods, with the summaries `S`. */
export type Annotated<T, S, Row = T> = Row extends unknown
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
