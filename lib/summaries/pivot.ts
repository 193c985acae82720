// The option `pivot` of a summary.
import type { Aggregate } from "../core/aggregates/aggregate.js";
import type { AnyRecord, Pair } from "../core/basics/kinds.js";
import { isMissing } from "../core/values/meaning.js";
import { openRecord, recordFrom, type RecordKeyMaker, toRecordKeyMaker } from "../core/values/records.js";

/** Turns every missing value into `null`, so that they all get the record key `"null"`. */
export function missingAsNull(value: unknown): unknown {
  return isMissing(value) ? null : value;
}

/**
 * Keeps a separate state for each pivot value. It is given pairs of a pivot value and a value.
 * Its result is a record from each pivot value to that state's result, with missing pivot values under `"null"`.
 */
export class Pivot implements Aggregate {
  readonly #method: string;
  readonly #createState: () => Aggregate;
  readonly #toKey: RecordKeyMaker;
  readonly #states = openRecord<Aggregate>();

  constructor(method: string, createState: () => Aggregate) {
    this.#method = method;
    this.#createState = createState;
    this.#toKey = toRecordKeyMaker(method);
  }

  add(pair: unknown, at: number): void {
    const [pivotValue, value] = pair as Pair;
    const key = this.#toKey(missingAsNull(pivotValue), at);
    this.#states[key] ??= this.#createState();
    this.#states[key].add(value, at);
  }

  result(): AnyRecord {
    const results = Reflect.ownKeys(this.#states).map((key): Pair => [key, this.#states[key].result()]);
    return recordFrom(this.#method, results);
  }
}
