// The mode, which is the commonest value.
import { KeyIndex } from "../values/equality.js";
import { isPresent } from "../values/meaning.js";
import type { Aggregate } from "./aggregate.js";

/** Finds the commonest key among the values that are present. Of keys that tie, the one that was first seen wins. */
export class Mode implements Aggregate {
  readonly #keys = new KeyIndex();
  /** At the id of each key, the first value that had this key. Ids count up in first-seen order. */
  readonly #values: unknown[] = [];
  /** At the id of each key, how many values had this key. */
  readonly #counts: number[] = [];

  add(value: unknown): void {
    if (!isPresent(value)) return;
    const id = this.#keys.add(value);
    if (id < this.#counts.length) {
      this.#counts[id]++;
    } else {
      this.#values.push(value);
      this.#counts.push(1);
    }
  }

  /** `undefined` if no value was present. */
  result(): unknown {
    const counts = this.#counts;
    let commonest = 0;
    for (let id = 1; id < counts.length; id++) {
      if (counts[id] > counts[commonest]) commonest = id;
    }
    return this.#values[commonest];
  }
}
