// The tuned version of PlainGroupIds. It builds no string for a row.
import { KeyIndex } from "../../core/values/equality.js";
import { PairTable } from "../../core/values/fast/pair-table.js";
import { openRecord } from "../../core/values/records.js";
import { type GroupIds, idOfValue } from "../group-ids.js";

/** Gives the ids that `PlainGroupIds` gives. */
export class FastGroupIds implements GroupIds {
  /** The ids of strings, which an object looks up faster than a `Map` does. */
  readonly #strings = openRecord<number | undefined>();
  /** The ids of all other values. A new string reserves its id here too, so no id is given twice. */
  readonly #others = new KeyIndex();
  /** The first key needs no table of pairs: every row has the same parent, so a value's id is its group's id. */
  readonly #pairs: PairTable | undefined;

  /** `position` is the place of the key among the grouping keys, from 0. */
  constructor(position: number) {
    this.#pairs = position === 0 ? undefined : new PairTable();
  }

  idOf(parent: number, value: unknown): number {
    const id =
      typeof value === "string"
        ? (this.#strings[value] ?? this.#addString(value))
        : idOfValue(this.#others, value);
    const pairs = this.#pairs;
    return pairs === undefined ? id : pairs.getOrInsert(parent, id, pairs.size);
  }

  #addString(value: string): number {
    const id = this.#others.reserveId();
    this.#strings[value] = id;
    return id;
  }
}
