// The types of accessors. A method takes a `CheckedAccessor<T, A>`, and reads a `Value<T, A>` from each item.
// The quoted techniques are explained in README.md. The examples use this type:
//
//     type Book = { id: number; at: Date; isNew(): boolean };
import type { BUILDS_KEY, TAKES_VALUE } from "../basics/marks.js";
import type { CheckByItem, CheckByKey } from "./accessor-checks.js";
import type { FieldValue, RowWithFields } from "./field-names.js";
import type { IfResolved, IsUnion, Uninferred, WaitFor } from "./generics.js";
import type { Calls, CallValue } from "./method-calls.js";
import type { AnyFunction, IsAny, Keys, Nullish, Paths, PathValue } from "./paths.js";
import type { LabelOfField, RowWithTime } from "./times.js";

/**
 * Says how to read a value from a `Row`: a key, a path, `[method, ...args]` or a function.
 *
 * @example
 * const size: Accessor<string> = "length";
 * mapBy(["fig"], size); // => [3]
 */
export type Accessor<Row> = Keys<Row> | Paths<Row> | Calls<Row> | ((item: Row) => unknown);

/**
 * `Accessor<T>` for use as a parameter type. It is written out so that a compiler error lists the valid keys.
 */
export type AccessorParam<T> = Uninferred<T, Keys<T> | Paths<T> | Calls<T> | ((item: T) => unknown)>;

/** The constraint on an accessor that is not a function: a key, a path or `[method, ...args]`. */
export type NameOrCall = PropertyKey | readonly [PropertyKey, ...unknown[]];

/**
 * The constraint on any accessor. It checks only the shape, and gives a callback the type of its parameter.
 */
export type AnyAccessor<T> = NameOrCall | ((item: T) => unknown);

/** The function that `field` returns. It reads the field `P` from any item that has that field. */
export interface Field<P> {
  <T>(item: RowWithFields<T, P>): Value<T, Field<P>>;
  readonly [TAKES_VALUE]: { reads: P };
}

/**
 * The function that `period` returns for a key. It gives the label of the period of the time in the field `P`.
 * `Row` is the type of the rows, if the place where `period` was called tells it. The key has then been checked.
 */
export interface Period<P, Row = unknown> {
  <T>(item: IsAny<T> extends true ? Row : RowWithTime<T, P, Row>): Value<T, Period<P>>;
  readonly [TAKES_VALUE]: { readsTime: P };
  /** Without this, the compiler takes the type to be unrelated to an `EditorHint`, and infers no `Row` from one. */
  readonly [NOTHING]?: never;
}

// Checking an accessor

/**
 * The parameter for an accessor. It is `A` if `A` suits items of type `T`. Otherwise it is the accessors that
 * would suit them, which the editor and the error list.
 *
 * The first branch is there only to make the compiler infer `A` from the argument. See "Infer, then check".
 *
 * The argument must then match one member of the union in the second branch. `CheckByItem` is the usual check,
 * and a function skips it, because `AnyAccessor` has checked the function already. `CheckByKey` and
 * `CheckWholeUnion` also accept generic keys, and `KeysIfGeneric` accepts the keys of a row that is partly generic.
 * `Hint` is one more member, which a caller of this type can supply.
 *
 *     CheckedAccessor<Book, "at.getTime"> // => "at.getTime"
 *     CheckedAccessor<Book, "di"> // => "id" | "at" | "isNew"
 */
export type CheckedAccessor<T, A, Hint = never> = [A, 0] extends [never, 0]
  ? A
  : Uninferred<
      A,
      | (A extends AnyFunction ? A : CheckByItem<T, A>["is"])
      | (A & CheckByKey<T, A>["is"])
      | CheckWholeUnion<T, A>["is"]
      | KeysIfGeneric<T, A>["is"]
      | Hint
    >;

/**
 * Accepts any key of a row that is made from a generic type, such as `Partial<T>`, or whose field `A` has a generic
 * type. The other checks cannot finish for such a row.
 *
 *     KeysIfGeneric<Book, "id">["is"] // => never
 */
type KeysIfGeneric<T, A> = IfResolved<WaitFor<T> | WaitFor<T[A & keyof T]>, never, keyof T>;

/**
 * Accepts a generic `keyof T` or `Accessor<T>`. It also accepts the union of all the keys of `T`, even if
 * some of them name methods that need arguments.
 *
 * This is `IfResolved` written out. As an argument of `IfResolved`, `Accessor<T>` would be worked out at each
 * call, which means listing every path of `T`.
 *
 *     CheckWholeUnion<Book, keyof Book>["is"] // => keyof Book
 *     CheckWholeUnion<Book, "id" | "at">["is"] // => never
 */
type CheckWholeUnion<T, A> = [A, 0] extends [unknown, infer Zero]
  ? unknown extends Zero
    ? { is: keyof T | Accessor<T> }
    : { is: true extends IsUnion<A> ? ([keyof T] extends [A] ? keyof T : never) : never }
  : never;

/**
 * The rest parameter for a list of accessors. If the list has a callback, the compiler checks the list twice.
 * The first time, it has not yet typed the callback, and it takes every member to be `AnyAccessor<T>`. The
 * hint lets any valid accessor pass then. The second check is the exact one.
 *
 *     CheckedAccessors<Book, ["id", "ta"]> // => ["id", "id" | "at" | "isNew"]
 */
export type CheckedAccessors<T, A extends readonly unknown[]> = {
  [I in keyof A]: CheckedAccessor<T, A[I], AnyAccessor<T> extends A[I] ? Accessor<T> : never>;
};

declare const NOTHING: unique symbol;

/**
 * A type that no argument matches, since nothing has the key `NOTHING`. As a member of a parameter's
 * union, it still tells an editor, or a generic call that is written in that place, that an `X` is expected.
 */
export type EditorHint<X> = X & { readonly [NOTHING]: never };

/**
 * The parameter of an overload for keys that comes before an overload for functions. A call of `fields`
 * infers its row from the first overload that the compiler tries, so this one must mention the function too.
 */
export type KeyParam<T, A> = CheckedAccessor<T, A> | NoInfer<EditorHint<(item: T) => unknown>>;

// Checking what a method can do with the values

/**
 * A use, which is something that a method does with values. This use is adding them up. See `RequireUsable`.
 *
 * `refuses` is the values on which the method always throws. `wants` is the text of the compiler's error.
 */
export interface Summable {
  readonly refuses: Nullish | Date | symbol | readonly unknown[] | AnyFunction | PromiseLike<unknown>;
  readonly wants: "a number or numeric text";
}

/** The use of values as the keys of a record. `Summable` explains the two fields. */
export interface Keyable {
  readonly refuses: Nullish | readonly unknown[] | PromiseLike<unknown>;
  readonly wants: "a key that can be written as text: for others, use groupByMap";
}

/** The use of values as conditions. `Summable` explains the two fields. */
export interface Testable {
  readonly refuses: PromiseLike<unknown>;
  readonly wants: "no promise, or an asyncQuery";
}

type Use = Summable | Keyable | Testable;

/**
 * Refuses the type `V` if the use `U` refuses every member of `V`. A `V` that has only missing values passes. A
 * use lists the missing values only so that `Date | null` is refused as `Date` is. See "Error messages as types".
 *
 *     RequireUsable<Date | null, Summable> // => { expected: "a number or numeric text" }
 *     RequireUsable<Date | number, Summable> // => unknown
 *     RequireUsable<null, Summable> // => unknown
 */
export type RequireUsable<V, U extends Use> = IfResolved<
  V,
  unknown extends V
    ? unknown
    : [V] extends [Nullish]
      ? unknown
      : [V] extends [U["refuses"]]
        ? { expected: U["wants"] }
        : unknown
>["is"];

/** `CheckedAccessor`, which also refuses an accessor whose values do not suit the use `U`. */
export type CheckedAccessorFor<T, A, U extends Use> = CheckedAccessor<T, A> &
  NoInfer<RequireUsable<Value<T, A>, U>>;

/** The item `T`, for a method that takes no accessor. It is refused if it does not suit the use `U`. */
export type UsableItem<T, U extends Use> = T & NoInfer<RequireUsable<T, U>>;

// The value that an accessor reads

/**
 * The value that the accessor `A` reads from an item of type `T`. If a key, or a step of a path, names a
 * method, the method is called. `ExactValue` has the rules.
 *
 * Inside generic code, a key is taken to name data, so the value is `T[A]` unless the constraints say that it
 * is a method. Where that code is called with known types, the value is exact again.
 *
 *     Value<Book, "at.getTime"> // => number
 *     Value<Book, ["id.toFixed", 2]> // => string
 *     Value<Book, (book: Book) => Date> // => Date
 *     Value<Book, Field<"isNew">> // => () => boolean
 */
export type Value<T, A> = ValueLookup<T, A>["object"][ValueLookup<T, A>["key"] &
  keyof ValueLookup<T, A>["object"]];

/**
 * An object and a key, from which `Value` makes `object[key]`. Only an indexed access of that form can be
 * assigned both to and from `T[K]` in generic code.
 *
 * The test is `IfResolved` written out. While `A` or `T` is generic, the object is one of `GenericObjects`.
 * Once both are known, the object is a tuple that holds only the exact value. If `A` is an ordinary function,
 * `T` is left out of the test, because the function's return type does not depend on `T`.
 *
 *     ValueLookup<Book, "isNew"> // => { object: [boolean]; key: 0 }
 */
type ValueLookup<T, A> = [
  A extends ReadsField<unknown> | ReadsTime<unknown> ? T : A extends AnyFunction ? 0 : T,
  A,
  0,
] extends [unknown, unknown, infer Zero]
  ? unknown extends Zero
    ? { object: GenericObjects<T, A>[ChooseObject<T, A>]; key: GenericKey<A> }
    : { object: [ExactValue<T, A>]; key: 0 }
  : never;

/** The mark by which a `Field<P>` is told from other functions. */
type ReadsField<P> = { readonly [TAKES_VALUE]: { reads: P } };

/** The mark by which a `Period<P>` is told from other functions. */
export type ReadsTime<P> = { readonly [TAKES_VALUE]: { readsTime: P } };

/**
 * The key that generic code looks up. Any key will do for an accessor that names no field.
 *
 *     GenericKey<Field<"id">> // => "id"
 *     GenericKey<["id.toFixed", 2]> // => 0
 */
type GenericKey<A> = IfResolved<
  A,
  A extends ReadsField<infer P> ? P : A extends PropertyKey ? A : 0,
  A
>["is"];

/** The two objects in which generic code can look the key up. */
interface GenericObjects<T, A> {
  /** For a key that names data. The value is then `T[A]`. */
  item: T;
  /** For a method, a path or a function. Every key gives the exact value. */
  exact: { [name: PropertyKey]: ExactValue<T, A> };
}

/** Chooses one of `GenericObjects`. If both `T` and `A` are generic, nothing is known, and it is the item. */
type ChooseObject<T, A> = IfResolved<
  A,
  ChooseByConstraint<T, A>,
  IfResolved<T, ChooseByConstraint<T, A>, "item">["is"]
>["is"];

/**
 * Chooses one of `GenericObjects` by what the accessor `A` names in `T`, or in the constraint of a generic `T`.
 *
 *     ChooseByConstraint<Book, "id"> // => "item"
 *     ChooseByConstraint<Book, "isNew"> // => "exact"
 *     ChooseByConstraint<Book, Field<"isNew">> // => "item"
 */
type ChooseByConstraint<T, A> = T extends unknown
  ? A extends ReadsField<infer P>
    ? IfResolved<P, P extends keyof T ? "item" : "exact", "item">["is"]
    : A extends keyof T
      ? NonNullable<T[A]> extends AnyFunction
        ? "exact"
        : "item"
      : "exact"
  : never;

/**
 * The key that a function from `fields` builds. `Builder` is that function's `KeyBuilder`, with the row
 * filled in. See "Type functions through `this`".
 */
type BuiltKey<Builder> = Builder extends { key: infer Key } ? Key : never;

/**
 * `Value` for each form of accessor: a `field`, a `period`, a `fields`, another function, a method call, and a key
 * or path.
 */
type ExactValue<T, A> =
  A extends ReadsField<infer P>
    ? FieldValue<T, P>
    : A extends ReadsTime<infer P>
      ? LabelOfField<T, P>
      : A extends (item: never) => infer Result
        ? typeof BUILDS_KEY extends keyof A
          ? BuiltKey<NonNullable<A[typeof BUILDS_KEY]> & { row: T }>
          : Result
        : A extends readonly [infer Name, ...unknown[]]
          ? CallValue<T, Name>
          : PathValue<T, A>;
