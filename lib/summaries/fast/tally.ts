// The tuned version of PlainGroupStates, for counts, sums, averages, minimums and maximums.
//
// An object for each group, and a call on it for each value, would take most of the time of these summaries.
// So while a group is given only numbers whose size is below `HUGE`, its state is a few cells of one typed array.
// `null`, `undefined` and `NaN` are skipped. Any other value, such as numeric text, makes the group switch to the
// summary's usual aggregate. That aggregate starts from what the cells hold, and takes all the group's later values.
import type { Aggregate } from "../../core/aggregates/aggregate.js";
import { averageOfNumbers, HUGE } from "../../core/aggregates/average.js";
import { compensated, roundingErrorOf } from "../../core/aggregates/compensation.js";
import { HIGHEST, LOWEST } from "../../core/aggregates/extreme.js";
import type { Total } from "../../core/aggregates/total.js";
import { isNullish } from "../../core/basics/kinds.js";
import type { GroupStates } from "../group-states.js";
import type { TallyName } from "../kinds.js";
import { SKIP, type Summary } from "../read-summary.js";

/** The array starts with room for this many groups, and doubles whenever it is full. */
export const FIRST_CAPACITY = 4;

// The cells of one group. Every tally uses the first two.
const CELLS_PER_GROUP = 4;
/** How many numbers have been added. A minimum or a maximum counts no further than 1. */
const COUNT = 0;
/** The sum as `+` gives it, or the best number so far. */
const VALUE = 1;

// A sum or an average keeps what rounding has taken from the sum. It also notes whether it has had a number
// other than 0, after which it refuses bigints.
const ERROR = 2;
const HAS_NON_ZERO = 3;

// A minimum or a maximum keeps its first number and the index of that row, which an error may have to show.
const FIRST_VALUE = 2;
const FIRST_INDEX = 3;

/** Gives the results that `PlainGroupStates` gives for a summary that has a `tally`. */
export class Tally implements GroupStates {
  readonly #name: TallyName;
  readonly #createState: () => Aggregate;
  /** `LOWEST` for a minimum, `HIGHEST` for a maximum, and 0 for the others. */
  readonly #end: number;
  #cells = new Float64Array(FIRST_CAPACITY * CELLS_PER_GROUP);
  /** For each group, the aggregate that has taken over from its cells, if one has. */
  readonly #states: (Aggregate | undefined)[] = [];

  constructor(name: TallyName, { createState }: Summary) {
    this.#name = name;
    this.#createState = createState;
    this.#end = { count: 0, sum: 0, average: 0, min: LOWEST, max: HIGHEST }[name];
  }

  addGroup(): void {
    this.#states.push(undefined);
    if (this.#states.length * CELLS_PER_GROUP <= this.#cells.length) return;
    const larger = new Float64Array(2 * this.#cells.length);
    larger.set(this.#cells);
    this.#cells = larger;
  }

  add(group: number, value: unknown, at: number): void {
    if (this.#name === "count") {
      if (value && value !== SKIP) this.#cells[group * CELLS_PER_GROUP + COUNT]++;
    } else if (typeof value === "number" && Math.abs(value) < HUGE && this.#states[group] === undefined) {
      if (this.#end === 0) this.#addToSum(group * CELLS_PER_GROUP, value);
      else this.#addToExtreme(group * CELLS_PER_GROUP, value, at);
    } else if (value !== SKIP && !isNullish(value) && !Number.isNaN(value)) {
      this.#stateOf(group).add(value, at);
    }
  }

  resultOf(group: number): unknown {
    const start = group * CELLS_PER_GROUP;
    const count = this.#cells[start + COUNT];
    if (this.#name === "count") return count;
    if (count === 0 || this.#states[group] !== undefined) return this.#stateOf(group).result();

    const value = this.#cells[start + VALUE];
    const error = this.#cells[start + ERROR];
    switch (this.#name) {
      case "sum":
        return compensated(value, error);
      case "average":
        return averageOfNumbers(value, error, count);
      case "min":
      case "max":
        return value;
    }
  }

  /** `start` is the index of the group's first cell. */
  #addToSum(start: number, number: number): void {
    const cells = this.#cells;
    cells[start + ERROR] += roundingErrorOf(cells[start + VALUE], number);
    cells[start + VALUE] += number;
    cells[start + COUNT]++;
    if (number !== 0) cells[start + HAS_NON_ZERO] = 1;
  }

  #addToExtreme(start: number, number: number, at: number): void {
    const cells = this.#cells;
    if (cells[start + COUNT] === 0) {
      cells[start + COUNT] = 1;
      cells[start + VALUE] = number;
      cells[start + FIRST_VALUE] = number;
      cells[start + FIRST_INDEX] = at;
    } else if (number * this.#end > cells[start + VALUE] * this.#end) {
      cells[start + VALUE] = number;
    }
  }

  /** The group's aggregate. The first call makes it, and hands over what the cells hold. */
  #stateOf(group: number): Aggregate {
    const known = this.#states[group];
    if (known !== undefined) return known;

    const state = this.#createState();
    this.#states[group] = state;
    const cells = this.#cells;
    const start = group * CELLS_PER_GROUP;
    if (cells[start + COUNT] === 0) return state;

    if (this.#end === 0) {
      const total = state as Total;
      total.count = cells[start + COUNT];
      total.rounded = cells[start + VALUE];
      total.error = cells[start + ERROR];
      total.series = cells[start + HAS_NON_ZERO] === 1 ? "numbers" : "undecided";
    } else {
      // The first number is added so that an error can show it. The best number follows, and its index is never shown.
      state.add(cells[start + FIRST_VALUE], cells[start + FIRST_INDEX]);
      state.add(cells[start + VALUE], cells[start + FIRST_INDEX]);
    }
    return state;
  }
}
