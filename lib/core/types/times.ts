// The types of values that can be read as times, for `period` and `periods`.
// The quoted techniques are explained in README.md. The examples use this type:
//
//     type Order = { at: Date; paidAt?: string; status: "open" | "paid" };
import type { CheckedFieldName, FieldValue, UnknownFields } from "./field-names.js";
import type { IfResolved } from "./generics.js";
import type { Nullish } from "./paths.js";

/** The values that may be times. Those of other packages are described by their shape. */
export type TimeValue =
  | Date
  | string
  | number
  // Day.js, Moment and Firestore's Timestamp; and Luxon.
  | { toDate(): unknown }
  | { toJSDate(): unknown }
  // Temporal's instants, and its calendar values that have a date.
  | { readonly epochNanoseconds: bigint }
  | { readonly year: number; readonly monthCode: string }
  | { readonly _bsontype: "Int32" | "Double" };

// prettier-ignore
type Letter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/**
 * The members of `V` that may hold a time. Text that starts with a letter never does. A wide type such as `object` may.
 *
 *     PossibleTimes<Date | boolean | "open" | "2026-03"> // => Date | "2026-03"
 *     PossibleTimes<unknown> // => unknown
 */
type PossibleTimes<V> = V extends `${Letter | Uppercase<Letter>}${string}`
  ? never
  : V extends TimeValue
    ? V
    : Date extends V
      ? V
      : never;

/**
 * Whether `period` would refuse every value of type `V` that is not missing, and there is such a value.
 *
 *     IsTimeless<boolean | null> // => true
 *     IsTimeless<null> // => false
 */
type IsTimeless<V> = [V] extends [Nullish] ? false : [PossibleTimes<V>] extends [never] ? true : false;

/**
 * Those of the names `P` whose field in `T` can never hold a time.
 *
 *     TimelessFields<Order, "at" | "paidAt" | "status"> // => "status"
 */
type TimelessFields<T, P> = P extends unknown
  ? IsTimeless<FieldValue<T, P>> extends true
    ? P
    : never
  : never;

/**
 * Refuses a row unless it has the fields `P`, and each may hold a time. See "Error messages as types".
 *
 *     RequireTimesIn<Order, "at"> // => unknown
 *     RequireTimesIn<Order, "ta"> // => { "has no field": "ta" }
 *     RequireTimesIn<Order, "status"> // => { "has no Date, ISO text or number in": "status" }
 */
type RequireTimesIn<T, P> = [UnknownFields<T, P>] extends [never]
  ? [TimelessFields<T, P>] extends [never]
    ? unknown
    : { "has no Date, ISO text or number in": TimelessFields<T, P> }
  : { "has no field": UnknownFields<T, P> };

/**
 * `RequireTimesIn`, for generic code too. A generic `T` is judged by its constraint, and a generic `P` always
 * passes. See "The `["is"]` lookup".
 */
export type RequireTimes<T, P> = IfResolved<
  P,
  [P] extends [never]
    ? unknown
    : IfResolved<
        T,
        RequireTimesIn<T, P>,
        (T extends unknown ? { is: RequireTimesIn<T, P> } : never)["is"]
      >["is"]
>["is"];

/**
 * Refuses the type `V` if it can never hold a time. A `V` that has only missing values passes.
 *
 *     RequireTime<Date | null> // => unknown
 *     RequireTime<boolean> // => { expected: "a Date, ISO text or number" }
 */
export type RequireTime<V> = IfResolved<
  V,
  IsTimeless<V> extends true ? { expected: "a Date, ISO text or number" } : unknown
>["is"];

/**
 * The parameter for the key of `period`. The key is checked here if `Row` is known. Otherwise it is checked where
 * the accessor is applied to a row. See "Infer, then check".
 *
 *     TimeKey<unknown, "ta"> // => "ta"
 *     TimeKey<Order, "ta"> // => "at" | "paidAt" | "status"
 *     TimeKey<Order, "status"> // => { expected: "a Date, ISO text or number" }
 */
export type TimeKey<Row, P> = [P, 0] extends [never, 0]
  ? P
  : IfResolved<Row | P, unknown extends Row ? P : CheckedTimeKey<Row, P>, P>["is"];

type CheckedTimeKey<Row, P> = [TimelessFields<Row, Exclude<P, UnknownFields<Row, P>>>] extends [never]
  ? CheckedFieldName<Row, P>
  : { expected: "a Date, ISO text or number" };

/**
 * A parameter that accepts a `T` only if its field `P` may hold a time. If `TimeKey` has reported the key as wrong
 * for `Row`, it is not checked again, so that one mistake gets one error.
 *
 * `T` is `unknown` while `checkFields` infers its row from the accessor. Nothing is asked of the row then.
 *
 *     RowWithTime<Order, "ta", unknown> // => Order & { "has no field": "ta" }
 *     RowWithTime<Order, "ta", Order> // => Order
 */
export type RowWithTime<T, P, Row> = T &
  IfResolved<
    T | P,
    unknown extends T ? unknown : [P] extends [TimeKey<Row, P>] ? RequireTimes<T, P> : unknown,
    RequireTimes<T, P>
  >["is"];

/**
 * The label that `period` gives for a value of type `V`.
 *
 *     LabelOf<Date> // => string
 *     LabelOf<Date | null> // => string | undefined
 *     LabelOf<unknown> // => string | undefined
 */
type LabelOf<V> = null extends V ? string | undefined : undefined extends V ? string | undefined : string;

/**
 * The label that `period` gives for the field `P`. A generic `T` is judged by its constraint.
 *
 *     LabelOfField<Order, "paidAt"> // => string | undefined
 */
export type LabelOfField<T, P> = (T extends unknown ? { is: LabelOf<FieldValue<T, P>> } : never)["is"];
