// Aggregates that count.
import { KeyIndex } from "../values/equality.js";
import { isPresent } from "../values/meaning.js";
import type { Aggregate, Mergeable } from "./aggregate.js";

/** Counts the values that are truthy. */
export class Count implements Mergeable {
  #count = 0;

  add(value: unknown): void {
    if (value) this.#count++;
  }

  merge(later: Count): void {
    this.#count += later.#count;
  }

  result(): number {
    return this.#count;
  }
}

/** Counts how many different keys there are among the values that are present. */
export class DistinctCount implements Aggregate {
  readonly #keys = new KeyIndex();

  add(value: unknown): void {
    if (isPresent(value)) this.#keys.add(value);
  }

  result(): number {
    return this.#keys.size;
  }
}
