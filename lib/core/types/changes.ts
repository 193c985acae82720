// The types of the options and the result of `changesBy`. The quoted techniques are explained in README.md.
import type { Copied } from "./copies.js";
import type { Expanded } from "./generics.js";
import type { ArrayOf, Form, Plain } from "./results.js";

/**
 * What `changesBy` returns for a list of `Before` and a later list of `After`.
 *
 * @example
 * type Price = { sku: string; cents: number };
 * const countChanges = ({ added, removed, changed }: Changes<Price>) => added.length + removed.length + changed.length;
 * countChanges(changesBy([{ sku: "a", cents: 1 }], [{ sku: "a", cents: 2 }], "sku")); // => 1
 */
export type Changes<Before, After = Before, F extends Form = Plain> = {
  /** The rows of the later list that the first list does not have. */
  added: ArrayOf<F, After>;
  /** The rows of the first list that the later list does not have. */
  removed: ArrayOf<F, Before>;
  /** Both versions of each row that has changed, with the names of the fields that differ. */
  changed: ArrayOf<F, { before: Before; after: After; fields: (ListedName<Before> | ListedName<After>)[] }>;
  /** The rows of the later list that agree with their earlier versions. */
  unchanged: ArrayOf<F, After>;
};

/**
 * The names of the fields of any member of `T`. Methods are left out.
 *
 *     FieldNames<{ id: 1; save(): void } | { 0: 1 }> // => "id" | 0
 */
type FieldNames<T> = T extends unknown ? keyof Copied<T> : never;

/**
 * A name as an object lists it, which is never a number.
 *
 *     AsListed<"id" | 0> // => "id" | "0"
 */
type AsListed<Name> = Name extends number ? `${Name}` : Name;

/**
 * The `Names` of the fields of `T`. If the row or one of its fields is generic, any key of the row is a name.
 * This is `IfResolved` written out, because it can remain in a result. See "Helpers of results are not exported".
 *
 *     KnownNames<{ id: 1; save(): void }, "id"> // => "id"
 */
type KnownNames<T, Names> = ([T | T[keyof T], 0] extends [unknown, infer Zero]
  ? unknown extends Zero
    ? { is: keyof T }
    : { is: Names }
  : never)["is"];

/** A name in the `fields` of a change. */
type ListedName<T> = KnownNames<T, AsListed<FieldNames<T>>>;

/** The names that an option can list. See "Types that errors spell out". */
type OptionNames<T, U> = Expanded<T, KnownNames<T, FieldNames<T>> | KnownNames<U, FieldNames<U>>>;

/** The options of `changesBy`, for lists of `T` and `U`. Only one of the two may be given. */
export type ChangesOptions<T, U> =
  | {
      /** The only fields to compare. They are read from the row itself, so a getter can be named. */
      readonly fields?: readonly OptionNames<T, U>[] | undefined;
      readonly ignore?: undefined;
    }
  | {
      readonly fields?: undefined;
      /** The fields not to compare. */
      readonly ignore?: readonly OptionNames<T, U>[] | undefined;
    };
