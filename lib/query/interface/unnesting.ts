// The types of the query methods that turn one row into several.
import type { CheckedListField, Unnested } from "../../core/types/unnest.js";
import type { AnyColumns, CheckedColumns, Unpivoted } from "../../core/types/unpivot.js";
import type { QueryKind, QueryOf, Receiver } from "./kind.js";

/** The methods that return a query with several copies of each row. */
export interface UnnestingMethods<M extends QueryKind> {
  /**
   * Turns columns into rows, as an array's `unpivot` does. The query holds one row at a time.
   *
   * @param columns - An array of field names, or `{ except: names }` for all the other fields of each row.
   * @param options - `name` and `value` rename the two new fields.
   * @returns A query with a copy of each row for each column. The copy has the column's `name` and `value`.
   * @example
   * query([{ shop: "A", jan: 3, feb: 5 }]).unpivot(["jan", "feb"]).toArray(); // => [{ shop: "A", name: "jan", value: 3 }, { shop: "A", name: "feb", value: 5 }]
   */
  unpivot<
    T extends object,
    const C extends AnyColumns,
    const N extends PropertyKey = "name",
    const V extends PropertyKey = "value",
  >(
    this: Receiver<M, T>,
    columns: CheckedColumns<T, C, N, V>,
    options?: { readonly name?: N | undefined; readonly value?: V | undefined },
  ): QueryOf<M, Unpivoted<T, C, N, V>>;

  /**
   * Turns a list in a field into rows, as an array's `unnest` does. The query holds one row at a time, and reads a list
   * only as far as it must. It does not wait for a promise or an async iterable in the field; `selectMany` does.
   *
   * @param key - The name of the field, which holds an array or another iterable.
   * @param options - With `keepEmpty: true`, a row that has no members gives one copy, with `undefined` in the field.
   * @returns A query with a copy of each row for each member of its list. The member is in the place of the list.
   * @example
   * query([{ id: 1, tags: ["a", "b"] }]).unnest("tags").toArray(); // => [{ id: 1, tags: "a" }, { id: 1, tags: "b" }]
   */
  unnest<T extends object, const K extends PropertyKey, const Keep extends boolean = false>(
    this: Receiver<M, T>,
    key: CheckedListField<T, K>,
    options?: { readonly keepEmpty?: Keep | undefined },
  ): QueryOf<M, Unnested<T, K, Keep>>;
}
