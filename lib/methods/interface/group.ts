import type { Accessor, Checked, Named, Value } from "../../core/arguments/accessor-types.js";
import type {
  ArrayOf,
  Folder,
  Form,
  GroupArrays,
  Groups,
  HashOf,
} from "../../core/arguments/result-types.js";

/** Filing items under keys. */
export interface GroupMethods<F extends Form> {
  /**
   * A record of the last item under each item's own text, or of `fn(current, item, key)`.
   *
   * @example
   * ["a", "b", "a"].group((seen: string | undefined, item) => (seen ?? "") + item); // => { a: "aa", b: "b" }
   */
  group<T>(this: readonly T[]): Groups<T, T> & F["extras"];
  group<T, R>(this: readonly T[], fn: Folder<T, T, R>): Groups<T, R> & F["extras"];

  /**
   * A record of the **last** item for each key, or of `fn(current, item, key)`. For all the items
   * of each key, use `groupByArray`.
   *
   * @example
   * [{ id: "a", n: 1 }, { id: "a", n: 2 }].groupBy("id"); // => { a: { id: "a", n: 2 } }
   */
  groupBy<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
  ): Groups<Value<T, A>, T> & F["extras"];
  groupBy<T, const A extends Accessor<T>, R>(
    this: readonly T[],
    accessor: Checked<T, A>,
    fn: Folder<T, Value<T, A>, R>,
  ): Groups<Value<T, A>, R> & F["extras"];

  /**
   * A record of how often each item occurs.
   *
   * @example
   * ["oak", "elm", "oak"].groupCount(); // => { oak: 2, elm: 1 }
   */
  groupCount<T>(this: readonly T[]): Groups<T, number> & F["extras"];

  /**
   * A record of how many items have each key.
   *
   * @example
   * ["oak", "elm", "pine"].groupByCount("length"); // => { 3: 2, 4: 1 }
   */
  groupByCount<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
  ): Groups<Value<T, A>, number> & F["extras"];

  /**
   * A record of the items under each item's own text.
   *
   * @example
   * [1, 2, "1"].groupArray(); // => { 1: [1, "1"], 2: [2] }
   */
  groupArray<T>(this: readonly T[]): Groups<T, ArrayOf<F, T>> & F["extras"];

  /**
   * A record of the items that have each key.
   *
   * @example
   * ["oak", "elm", "pine"].groupByArray("length"); // => { 3: ["oak", "elm"], 4: ["pine"] }
   */
  groupByArray<T, const A extends Accessor<T>>(
    this: readonly T[],
    accessor: Checked<T, A>,
  ): GroupArrays<T, A, F> & F["extras"];

  /**
   * A `Map` of the items that have each key. Keys keep their type and first-seen order; arrays and
   * plain objects with the same members are one key.
   *
   * @example
   * ["pine", "oak", "elm"].groupByMap("length"); // => new Map([[4, ["pine"]], [3, ["oak", "elm"]]])
   */
  groupByMap<T, const A extends Named>(
    this: readonly T[],
    accessor: Checked<T, A>,
  ): Map<Value<T, A>, ArrayOf<F, T>> & F["extras"];
  groupByMap<T, V>(this: readonly T[], accessor: (item: T) => V): Map<V, ArrayOf<F, T>> & F["extras"];

  /**
   * A record from `[key, value, key, value]`, or from `[[key, value], …]`.
   *
   * @example
   * ["a", 1, "b", 2].toHash(); // => { a: 1, b: 2 }
   */
  toHash<T>(this: readonly T[]): HashOf<T> & F["extras"];
}
