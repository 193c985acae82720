// Summaries that look at the rows around each row: windows, `lag` and `lead`.
// The result of each is an array, with a value for each row of the group.
import type { Aggregate, Mergeable } from "../core/aggregates/aggregate.js";
import { AllValues } from "../core/aggregates/kept.js";

/** For each row, the value `offset` rows later, or earlier if `offset` is negative. */
export function shiftedValues(offset: number): Aggregate {
  return new AllValues((values) => values.map((_, index) => values[index + offset]));
}

/** For each row, the result of a state over all the rows up to and including that one. */
export class RunningWindow implements Aggregate {
  readonly #state: Aggregate;
  readonly #results: unknown[] = [];

  constructor(state: Aggregate) {
    this.#state = state;
  }

  add(value: unknown, at: number): void {
    this.#state.add(value, at);
    this.#results.push(this.#state.result());
  }

  result(): unknown[] {
    return this.#results;
  }
}

/**
 * For each row, the result of a state over that row and the `size - 1` rows before it.
 *
 * A value that leaves the window is never subtracted, since an infinity or a rounding error would stay behind.
 * This is the van Herk/Gil-Werman algorithm, whose time does not depend on the size. It cuts the rows into blocks
 * of `size` rows. A window is then a suffix of the previous block, merged with a prefix of the current block.
 * With a size of 3 and the blocks `a b c` and `d e f`, the window of `d` is the suffix `b c` and the prefix `d`.
 */
export class SlidingWindow implements Aggregate {
  readonly #createState: () => Mergeable;
  readonly #size: number;
  readonly #results: unknown[] = [];
  /**
   * A state that is given every value, and whose result is never used. `merge` checks nothing, so this state is what
   * throws if two values of the group do not go together, such as a bigint and a number.
   */
  readonly #wholeGroup: Mergeable;
  /** For each row of the previous block, the state of the rows from there to the end of that block. */
  #suffixes: Mergeable[] = [];
  /** For each row of the current block, the state of that row alone. */
  #block: Mergeable[] = [];
  /** The state of all the rows of the current block. */
  #prefix: Mergeable;

  constructor(createState: () => Mergeable, size: number) {
    this.#createState = createState;
    this.#size = size;
    this.#wholeGroup = createState();
    this.#prefix = createState();
  }

  add(value: unknown, at: number): void {
    this.#wholeGroup.add(value, at);

    const row = this.#createState();
    row.add(value, at);
    this.#block.push(row);
    this.#prefix.merge(row);

    const window = this.#createState();
    // With n rows in the current block, the window leaves out the first n rows of the previous block.
    const suffixStart = this.#block.length;
    if (suffixStart < this.#suffixes.length) window.merge(this.#suffixes[suffixStart]);
    window.merge(this.#prefix);
    this.#results.push(window.result());

    if (this.#block.length === this.#size) this.#startNextBlock();
  }

  result(): unknown[] {
    return this.#results;
  }

  /** Turns the states of the full block into its suffixes, by merging them from the end, and starts an empty block. */
  #startNextBlock(): void {
    const block = this.#block;
    for (let index = block.length - 1; index > 0; index--) block[index - 1].merge(block[index]);
    this.#suffixes = block;
    this.#block = [];
    this.#prefix = this.#createState();
  }
}
