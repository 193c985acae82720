// How the compiler checks one summary, such as `{ sum: "price", where: isPaid }`.
//
// It works out the type that the summary would have if it were right, and then compares the summary with
// that type. A mistake is therefore reported on the property at fault. The quoted techniques are explained
// in core/types/README.md. The examples use this type:
//
//     type Sale = { price: number; at: Date };
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  EditorHint,
  Keyable,
  Summable,
  Testable,
  Value,
} from "../core/types/accessors.js";
import type { ComparisonParam } from "../core/types/comparisons.js";
import type { IfResolved, IsUnion } from "../core/types/generics.js";
import type { AnyFunction } from "../core/types/paths.js";
import type { Simplify } from "../core/types/results.js";
import type { KindName, KindsWith, OptionsOf, RequiredOption } from "./kind-types.js";

type PerGroupKind = KindsWith<"result", "perGroup">;
type NumberKind = KindsWith<"reads", "number">;
type ConditionKind = KindsWith<"reads", "condition">;

/**
 * The advice in an error about summaries that are kept in a variable. There the compiler widens a literal,
 * such as `"count"`, to `string`, which is then refused. The advice is used as `EditorHint<WidenedAdvice>`.
 * That type accepts nothing, but an error prints it.
 */
export type WidenedAdvice = "a variable needs satisfies Summaries<Row>";

/** A function that returns the key to order by. See "Callbacks written as methods". */
type KeyExtractor<V> = { extract(value: V): unknown }["extract"];

/** One part of an `order`. It admits any string, so that `ExpectedProperty` is the one to report a typo. */
type OrderPart<V> = string | Intl.Collator | RegExp | KeyExtractor<V>;

/** Every option of any kind, for rows of type `T`. `V` is the type of the values that `order` compares. */
export type SummaryOptions<T, V> = {
  readonly where?: ((row: T) => unknown) | undefined;
  readonly pivot?: AnyAccessor<T> | undefined;
  readonly order?: OrderPart<V> | readonly OrderPart<V>[] | undefined;
  readonly at?: number | undefined;
  readonly offset?: number | undefined;
  readonly take?: number | undefined;
  readonly with?: AnyAccessor<T> | undefined;
  readonly exact?: boolean | undefined;
  readonly window?: "running" | number | EditorHint<WidenedAdvice> | undefined;
  /** A misspelt option passes here, so that `WithoutExtraKeys` can give it a clearer error. */
  readonly [other: string]: unknown;
};

/**
 * An object with any kinds and any options. It gives callbacks the types of their parameters, and gives an
 * editor its completions. It does not say which keys go together: `CheckedSummary` does that.
 */
export type SummaryShape<T, V = unknown> = {
  readonly [Kind in KindName]?:
    AnyAccessor<T> | (Kind extends ConditionKind ? true | EditorHint<WidenedAdvice> : never) | undefined;
} & SummaryOptions<T, V>;

/**
 * Those of the keys `K` that the summary `S` has and does not set to `undefined`.
 *
 *     DefinedKeys<{ sum: "price"; where: undefined }, "sum" | "where" | "pivot"> // => "sum"
 */
type DefinedKeys<S, K> = K extends keyof S ? ([S[K]] extends [undefined] ? never : K) : never;

/**
 * The kind of the summary `S`. If `S` names only one kind, the value under that name is not looked at,
 * because the test for `undefined` would stay unresolved for a generic key.
 *
 *     KindOfSummary<{ max: "at"; order: "str" }> // => "max"
 *     KindOfSummary<{ max: "at"; min: undefined }> // => "max"
 */
export type KindOfSummary<S, Named = keyof S & KindName> =
  IsUnion<Named> extends false ? Named & KindName : DefinedKeys<S, Named> & KindName;

/**
 * The kind and the options that the summary `S` was given.
 *
 *     GivenKeys<{ lag: "price"; offset: 2; where: undefined }> // => "lag" | "offset"
 */
type GivenKeys<S> = KindOfSummary<S> | DefinedKeys<S, Exclude<keyof S, KindName>>;

/**
 * What the summary `S` holds under the key `K`. An option loses its `undefined`, which means "not given".
 *
 *     GivenValue<{ sum: "price"; pivot: "at" | undefined }, "pivot"> // => "at"
 */
export type GivenValue<S, K> = K extends keyof S
  ? K extends KindName
    ? S[K]
    : Exclude<S[K], undefined>
  : never;

/** The kinds that a method accepts. `IsAnnotating` is `true` for `annotate` and `annotateBy`. */
type AllowedKinds<IsAnnotating> = IsAnnotating extends true ? KindName : PerGroupKind;

/**
 * The options that the summary `S` of the kind `Kind` may have. Only `annotate` and `annotateBy` accept a
 * `window`, and never together with a `pivot`.
 *
 *     AllowedOptions<{ average: "price" }, "average", true> // => "where" | "pivot" | "window"
 *     AllowedOptions<{ average: "price" }, "average", false> // => "where" | "pivot"
 *     AllowedOptions<{ average: "price"; pivot: "at" }, "average", true> // => "where" | "pivot"
 */
type AllowedOptions<S, Kind, IsAnnotating> = [IsAnnotating, GivenKeys<S> & "pivot"] extends [true, never]
  ? OptionsOf<Kind>
  : Exclude<OptionsOf<Kind>, "window">;

/** The type that the accessor `A` must have in a summary of the kind `Kind`. */
type ExpectedAccessor<T, A, Kind> = Kind extends ConditionKind
  ? true | CheckedAccessorFor<T, A, Testable>
  : Kind extends NumberKind
    ? CheckedAccessorFor<T, A, Summable>
    : CheckedAccessor<T, A>;

/**
 * The type that the accessor `A` must have under the option `with`. `A` is `never` if the option was left out.
 *
 *     ExpectedWith<Sale, "price"> // => "price"
 *     ExpectedWith<Sale, never> // => { expected: "an accessor of numbers" }
 */
type ExpectedWith<T, A> = [A] extends [never]
  ? { expected: "an accessor of numbers" }
  : CheckedAccessorFor<T, A, Summable>;

/**
 * The type that the property `K` must have in the summary `S`, whose kind is `Kind`. It is `ValidProperty`,
 * with `WidenedAdvice` added if the given value has been widened to `string`.
 *
 *     ExpectedProperty<Sale, { sum: "price" }, "sum", "sum"> // => "price"
 *     ExpectedProperty<Sale, { sum: "prise" }, "sum", "sum"> // => "price" | "at"
 *     ExpectedProperty<Sale, { quantile: "price" }, "quantile", "at"> // => number
 */
type ExpectedProperty<T, S, Kind, K> =
  string extends GivenValue<S, K>
    ? ValidProperty<T, S, Kind, K> | EditorHint<WidenedAdvice>
    : ValidProperty<T, S, Kind, K>;

/**
 * The values that are valid for the property `K` of the summary `S`. An option that has no branch of its own
 * here takes its type from `SummaryOptions`.
 */
type ValidProperty<T, S, Kind, K> = K extends KindName
  ? ExpectedAccessor<T, GivenValue<S, K>, K>
  : K extends "where"
    ? CheckedAccessorFor<T, GivenValue<S, K>, Testable> | undefined
    : K extends "pivot"
      ? CheckedAccessorFor<T, GivenValue<S, K>, Keyable> | undefined
      : K extends "order"
        ? ComparisonParam<Value<T, GivenValue<S, Kind>>> | undefined
        : K extends "with"
          ? ExpectedWith<T, GivenValue<S, K>>
          : K extends RequiredOption
            ? NonNullable<SummaryOptions<T, unknown>[K]>
            : SummaryOptions<T, unknown>[K & string];

/**
 * The type that the summary `S` would have if it were right. An object that names no kind that the method
 * accepts gets a type that it cannot match. See "Error messages as types".
 *
 *     ExpectedSummary<Sale, "cuont", true> // => "count" | "rowNumber"
 *     ExpectedSummary<Sale, { lag: "price" }, true> // => { lag: "price"; offset?: number | undefined }
 *     ExpectedSummary<Sale, { avg: "price" }, false>["avg"]["no such summary"] // => "avg"
 */
type ExpectedSummary<
  T,
  S,
  IsAnnotating,
  Kind = KindOfSummary<S> & AllowedKinds<IsAnnotating>,
> = S extends string
  ? "count" | (IsAnnotating extends true ? "rowNumber" : never)
  : S extends AnyFunction
    ? S
    : [Kind] extends [never]
      ? {
          [K in [keyof S] extends [never] ? "summary" : keyof S]: {
            "no such summary": K;
            expected: AllowedKinds<IsAnnotating> & string;
          };
        }
      : Kind extends unknown
        ? Simplify<
            {
              [K in (Kind | (OptionsOf<Kind> & RequiredOption)) & string]: ExpectedProperty<T, S, Kind, K>;
            } & {
              [K in Exclude<AllowedOptions<S, Kind, IsAnnotating>, RequiredOption>]?: ExpectedProperty<
                T,
                S,
                Kind,
                K
              >;
            }
          >
        : never;

/**
 * `Expected`, with an error under each further key of the summary `S`. The compiler's own check for excess
 * properties would miss those keys, because `S` is inferred from the argument.
 *
 *     WithoutExtraKeys<{ sum: "price" }, { sum: "price" }> // => { sum: "price" }
 *     WithoutExtraKeys<{ sum: "price"; wehre: true }, { sum: "price"; where?: true }>["wehre"]
 *     // => { "no such option": "wehre"; expected: "sum" | "where" }
 */
type WithoutExtraKeys<S, Expected> = S extends string | AnyFunction
  ? Expected
  : Expected extends unknown
    ? [Exclude<GivenKeys<S>, keyof Expected>] extends [never]
      ? Expected
      : Expected & {
          [K in Exclude<GivenKeys<S>, keyof Expected>]: {
            "no such option": K;
            expected: keyof Expected & string;
          };
        }
    : never;

/**
 * A type that the summary `S` matches only if it is right for rows of type `T`. A summary that holds a
 * generic key cannot be checked this closely, so it only has to match `SummaryShape`.
 *
 *     CheckedSummary<Sale, { lead: "at" }, true> // => { lead: "at"; offset?: number | undefined }
 *     CheckedSummary<Sale, "rowNumber", false> // => "count"
 */
export type CheckedSummary<T, S, IsAnnotating> = S extends unknown
  ? IfResolved<S[keyof S], WithoutExtraKeys<S, ExpectedSummary<T, S, IsAnnotating>>, S>["is"]
  : never;
