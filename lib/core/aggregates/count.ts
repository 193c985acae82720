import { isBlank } from "../basics/kinds.js";
import { KeyIndex } from "../values/equality.js";
import { isMissing } from "../values/meaning.js";
import type { Aggregate, Mergeable } from "./aggregate.js";

/** Whether a value is one that SQL's `count` would count. */
export function isPresent(value: unknown): boolean {
  return !isMissing(value) && !isBlank(value);
}

/** How many values are truthy. */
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

/** How many different keys there are, missing and blank ones aside. */
export function countDistinct(): Aggregate {
  const keys = new KeyIndex();
  return { add: (value) => isPresent(value) && keys.add(value), result: () => keys.size };
}
