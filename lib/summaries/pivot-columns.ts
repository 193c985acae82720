// The columns of the table that `pivotBy` makes: their names, and which column a row's value belongs to.
import { mismatch } from "../core/basics/errors.js";
import { openRecord, type RecordKeyMaker, toRecordKey, toRecordKeyMaker } from "../core/values/records.js";
import { missingAsNull } from "./pivot.js";
import type { GroupKey } from "./plan.js";

/** The columns of one table. Their ids count up from 0. */
export interface Columns {
  /** The name of each column, at its id. */
  readonly names: readonly PropertyKey[];
  /** The id of the column for the value of the row at index `at`, or `undefined` if the value has no column. */
  idOf(value: unknown, at: number): number | undefined;
}

/** Makes a column for each new value that it is given. */
export class SeenColumns implements Columns {
  readonly names: PropertyKey[] = [];
  readonly #method: string;
  readonly #toName: RecordKeyMaker;
  // Records are used, and not a Map and a Set, because 1 and "1" name the same field.
  readonly #ids = openRecord<number | undefined>();
  readonly #isKeyName = openRecord<boolean | undefined>();

  /** `method` is what an error message starts with. No column may have the name of one of the `keys`. */
  constructor(method: string, keys: readonly GroupKey[]) {
    this.#method = method;
    this.#toName = toRecordKeyMaker(method);
    for (const { name } of keys) this.#isKeyName[name] = true;
  }

  idOf(value: unknown, at: number): number {
    const name = this.#toName(missingAsNull(value), at);
    return this.#ids[name] ?? this.#add(name, at);
  }

  #add(name: PropertyKey, at: number): number {
    if (this.#isKeyName[name]) {
      throw mismatch(this.#method, "a column whose name no key has", name, {
        at,
        hint: "Give the key another name: { otherName: accessor }.",
      });
    }
    const id = this.names.length;
    this.names.push(name);
    this.#ids[name] = id;
    return id;
  }
}

/** Has only the columns that the option `columns` lists. It remembers nothing about other values. */
export class ListedColumns implements Columns {
  readonly names: readonly PropertyKey[];
  readonly #method: string;
  readonly #checkName: RecordKeyMaker;
  readonly #ids = openRecord<number | undefined>();

  /** `names` has no duplicates. */
  constructor(method: string, names: readonly PropertyKey[]) {
    this.names = names;
    this.#method = method;
    this.#checkName = toRecordKeyMaker(method);
    for (let id = 0; id < names.length; id++) this.#ids[names[id]] = id;
  }

  idOf(value: unknown, at: number): number | undefined {
    const columnValue = missingAsNull(value);
    const id = this.#ids[toRecordKey(this.#method, columnValue, at)];
    // This throws if two different values, such as two times that print alike, would share the column.
    if (id !== undefined) this.#checkName(columnValue, at);
    return id;
  }
}
