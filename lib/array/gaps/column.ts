// Reads the field of one axis from every row. Each distinct value gets an id (dictionary encoding), so an axis
// checks and places a value only once, however many rows have it.
import { KeyIndex } from "../../core/values/equality.js";
import { idOfValue } from "../../summaries/group-ids.js";

/** The values that the rows have in one field. They match as the keys of `summarizeBy` do. */
export class Column {
  /** The name of the field. */
  readonly name: PropertyKey;
  /** The distinct values, in first-seen order. The index of a value is its id. */
  readonly values: unknown[] = [];
  /** For each id, the index of the first row that has the value. */
  readonly firstRows: number[] = [];
  /** For each row, the id of its value. */
  readonly idsOfRows: number[] = [];
  readonly #index = new KeyIndex();

  constructor(name: PropertyKey) {
    this.name = name;
  }

  /** Adds the value of the next row. */
  add(value: unknown): void {
    const id = this.idOf(value);
    if (id === this.values.length) {
      this.values.push(value);
      this.firstRows.push(this.idsOfRows.length);
    }
    this.idsOfRows.push(id);
  }

  /** Returns the id of a value. A value that no row has gets the next free id, so add all the rows first. */
  idOf(value: unknown): number {
    return idOfValue(this.#index, value);
  }
}
