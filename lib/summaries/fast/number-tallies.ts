// The tallies of sums, averages, minimums and maximums.
//
// While a group is given only ordinary numbers, its state is four cells of one typed array. `null`, `undefined` and
// `NaN` are skipped. Any other value, such as numeric text, makes the group switch to the summary's usual aggregate.
// That aggregate starts from what the cells hold, and takes all the group's later values.
import type { Aggregate } from "../../core/aggregates/aggregate.js";
import { averageOfNumbers, HUGE } from "../../core/aggregates/average.js";
import { compensated, roundingErrorOf } from "../../core/aggregates/compensation.js";
import type { End } from "../../core/aggregates/extreme.js";
import type { Total } from "../../core/aggregates/total.js";
import { isNullish } from "../../core/basics/kinds.js";
import type { GroupStates } from "../group-states.js";
import { SKIP } from "../read-summary.js";

/** The array starts with room for this many groups, and doubles whenever it is full. */
const FIRST_CAPACITY = 4;

const CELLS_PER_GROUP = 4;

/** A group's first cell is 0 before its first number, then positive, and `SWITCHED` once it has an aggregate. */
const COUNT = 0;
const SWITCHED = -1;

/** What the tallies of this file share: the cells, and the switch to an aggregate. */
abstract class NumberTally implements GroupStates {
  protected cells = new Float64Array(FIRST_CAPACITY * CELLS_PER_GROUP);
  #groupCount = 0;
  /** The aggregates of the groups that have switched, at the ids of those groups. */
  readonly #states: Aggregate[] = [];
  readonly #createState: () => Aggregate;

  constructor(createState: () => Aggregate) {
    this.#createState = createState;
  }

  abstract add(group: number, value: unknown, at: number): void;

  /** The result of a group that has had numbers and nothing else. `start` is the index of its first cell. */
  protected abstract resultOfCells(start: number): number;

  /** Gives a new aggregate the numbers that a group's cells stand for. */
  protected abstract handOver(start: number, state: Aggregate): void;

  addGroup(): void {
    this.#groupCount++;
    if (this.#groupCount * CELLS_PER_GROUP <= this.cells.length) return;
    const larger = new Float64Array(2 * this.cells.length);
    larger.set(this.cells);
    this.cells = larger;
  }

  resultOf(group: number): unknown {
    const start = group * CELLS_PER_GROUP;
    return this.cells[start + COUNT] > 0 ? this.resultOfCells(start) : this.#stateOf(group).result();
  }

  /** Adds a value that the cells cannot take. */
  protected addToState(group: number, value: unknown, at: number): void {
    if (value === SKIP || isNullish(value) || Number.isNaN(value)) return;
    this.#stateOf(group).add(value, at);
  }

  /** The group's aggregate. The first call makes it, and switches the group to it. */
  #stateOf(group: number): Aggregate {
    const start = group * CELLS_PER_GROUP;
    const count = this.cells[start + COUNT];
    if (count === SWITCHED) return this.#states[group];

    const state = this.#createState();
    if (count > 0) this.handOver(start, state);
    this.cells[start + COUNT] = SWITCHED;
    this.#states[group] = state;
    return state;
  }
}

// The other cells of a sum: the sum as `+` gives it, what rounding has taken from that, and a 1 once there has been
// a number other than 0, after which a sum refuses bigints.
const ROUNDED = 1;
const ERROR = 2;
const HAS_NON_ZERO = 3;

/** Stands in for a `SumState` in each group. */
export class SumTally extends NumberTally {
  add(group: number, value: unknown, at: number): void {
    const { cells } = this;
    const start = group * CELLS_PER_GROUP;
    if (typeof value === "number" && Math.abs(value) < HUGE && cells[start + COUNT] !== SWITCHED) {
      cells[start + COUNT]++;
      cells[start + ERROR] += roundingErrorOf(cells[start + ROUNDED], value);
      cells[start + ROUNDED] += value;
      if (value !== 0) cells[start + HAS_NON_ZERO] = 1;
    } else {
      this.addToState(group, value, at);
    }
  }

  protected resultOfCells(start: number): number {
    return compensated(this.cells[start + ROUNDED], this.cells[start + ERROR]);
  }

  protected handOver(start: number, total: Total): void {
    const { cells } = this;
    total.count = cells[start + COUNT];
    total.rounded = cells[start + ROUNDED];
    total.error = cells[start + ERROR];
    total.series = cells[start + HAS_NON_ZERO] === 1 ? "numbers" : "undecided";
  }
}

/** Stands in for an `AverageState` in each group. */
export class AverageTally extends SumTally {
  protected override resultOfCells(start: number): number {
    const { cells } = this;
    return averageOfNumbers(cells[start + ROUNDED], cells[start + ERROR], cells[start + COUNT]);
  }
}

// The other cells of a minimum or a maximum: the best number so far, and the first number with the index of its
// row, which the error for values of mixed kinds shows.
const BEST = 1;
const FIRST_VALUE = 2;
const FIRST_INDEX = 3;

/** Stands in for an `Extreme` without a comparison in each group. It counts no further than 1. */
export class ExtremeTally extends NumberTally {
  readonly #end: End;

  constructor(createState: () => Aggregate, end: End) {
    super(createState);
    this.#end = end;
  }

  add(group: number, value: unknown, at: number): void {
    const { cells } = this;
    const start = group * CELLS_PER_GROUP;
    const count = cells[start + COUNT];
    if (typeof value !== "number" || Number.isNaN(value) || count === SWITCHED) {
      this.addToState(group, value, at);
    } else if (count === 0) {
      cells[start + COUNT] = 1;
      cells[start + BEST] = value;
      cells[start + FIRST_VALUE] = value;
      cells[start + FIRST_INDEX] = at;
    } else if (value * this.#end > cells[start + BEST] * this.#end) {
      cells[start + BEST] = value;
    }
  }

  protected resultOfCells(start: number): number {
    return this.cells[start + BEST];
  }

  protected handOver(start: number, extreme: Aggregate): void {
    const { cells } = this;
    extreme.add(cells[start + FIRST_VALUE], cells[start + FIRST_INDEX]);
    // No error shows the index of a later number, so the first one serves here too.
    extreme.add(cells[start + BEST], cells[start + FIRST_INDEX]);
  }
}
