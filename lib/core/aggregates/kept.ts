// Aggregates that keep values as they are. All but `LastPresentValue` keep missing ones too.
import { isPresent } from "../values/meaning.js";
import type { Aggregate } from "./aggregate.js";

/** Keeps the first value. */
export class FirstValue implements Aggregate {
  #hasValue = false;
  #value: unknown;

  add(value: unknown): void {
    if (this.#hasValue) return;
    this.#hasValue = true;
    this.#value = value;
  }

  result(): unknown {
    return this.#value;
  }
}

/** Keeps the last value. */
export class LastValue implements Aggregate {
  #value: unknown;

  add(value: unknown): void {
    this.#value = value;
  }

  result(): unknown {
    return this.#value;
  }
}

/** Keeps the last value that is neither missing nor blank. */
export class LastPresentValue extends LastValue {
  override add(value: unknown): void {
    if (isPresent(value)) super.add(value);
  }
}

/** Keeps every value in an array. The result is what `finish` returns for that array. */
export class AllValues implements Aggregate {
  readonly #values: unknown[] = [];
  readonly #finish: (values: unknown[]) => unknown;

  constructor(finish: (values: unknown[]) => unknown) {
    this.#finish = finish;
  }

  add(value: unknown): void {
    this.#values.push(value);
  }

  result(): unknown {
    return this.#finish(this.#values);
  }
}
