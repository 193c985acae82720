import type { Value } from "../../core/arguments/accessor-types.js";
import type { Form, Plain } from "../../core/arguments/result-types.js";
import type {
  Container,
  EachCallback,
  EachPredicate,
  Filtered,
  Listed,
  Mapped,
  Pairs,
  ValueCallback,
  ValueIn,
  WithValues,
} from "../../record/types.js";

/** The methods of records, Maps and arrays of pairs. Each gives back the kind of container it was called on. */
export interface RecordMethods<F extends Form = Plain> {
  /**
   * New keys and values. The callback returns a pair, an array of pairs, or `undefined` for none.
   *
   * @example
   * withTransform({ a: 1, b: 2 }).mapEach((key, value) => [key.toUpperCase(), value * 10]); // => { A: 10, B: 20 }
   */
  mapEach<C extends object, R extends Pairs<unknown, unknown>>(
    this: Container<C>,
    fn: EachCallback<C, R>,
  ): Mapped<C, R, F>;

  /**
   * The same keys with new values.
   *
   * @example
   * withTransform({ a: 1, b: 2 }).mapEachValue((_, value) => value * 10); // => { a: 10, b: 20 }
   */
  mapEachValue<C extends object, R extends ValueCallback<C, unknown>>(
    this: Container<C>,
    reader: R,
  ): WithValues<C, Value<ValueIn<C>, R>, F>;
  mapEachValue<C extends object, V>(this: Container<C>, fn: EachCallback<C, V>): WithValues<C, V, F>;

  /**
   * An array of what the callback returns, an item or an array of items. A record's keys are visited
   * in natural order; a `Map` or pairs in their own.
   *
   * @example
   * withTransform({ a10: 1, a2: 5 }).mapEachToArray((key, value) => `${key}=${value}`); // => ["a2=5", "a10=1"]
   */
  mapEachToArray<C extends object, R>(this: Container<C>, fn: EachCallback<C, R>): Listed<R, F>;

  /**
   * Keeps the entries that pass. A function is given the key and the value; any other predicate tests
   * the value; with none, truthy values pass.
   *
   * @example
   * withTransform({ a: 1, b: 20 }).filterEach((_, value) => value > 9); // => { b: 20 }
   */
  filterEach<C extends object>(this: Container<C>, predicate: ValueCallback<C, unknown>): Filtered<C, F>;
  filterEach<C extends object>(this: Container<C>, predicate?: EachPredicate<C>): Filtered<C, F>;

  /**
   * Drops the entries that `filterEach` would keep.
   *
   * @example
   * withTransform({ a: 0, b: null }).rejectEach(null); // => { a: 0 }
   */
  rejectEach<C extends object>(this: Container<C>, predicate: ValueCallback<C, unknown>): Filtered<C, F>;
  rejectEach<C extends object>(this: Container<C>, predicate?: EachPredicate<C>): Filtered<C, F>;
}
