// One summary's state in every group. An aggregate for each group is the rule. But an object for each, and a
// call for each value, would take most of the time; so while a count, sum, average, minimum or maximum is given
// only numbers, its state is three cells of one typed array. At the first other value, the aggregate takes over.
import type { Aggregate } from "../../core/aggregates/aggregate.js";
import { lostIn, Total } from "../../core/aggregates/total.js";
import { isNullish } from "../../core/basics/kinds.js";
import { SKIP, type Summary } from "../read.js";

export class Tally {
  readonly #summary: Summary;
  readonly #states: (Aggregate | undefined)[] = [];
  /** For each group: how many numbers it has had, their rough sum or the best of them, and what rounding lost. */
  #cells = new Float64Array(0);

  constructor(summary: Summary) {
    this.#summary = summary;
  }

  /** Takes the first `count` of these values, each for its group. There are `size` groups, and `start` is the first row's index. */
  add(values: readonly unknown[], groups: Int32Array, count: number, size: number, start: number): void {
    const { word, get } = this.#summary;
    const states = this.#states;
    while (states.length < size) states.push(undefined);
    if (word && this.#cells.length < 3 * size) {
      const old = this.#cells;
      (this.#cells = new Float64Array(6 * size)).set(old);
    }
    const cells = this.#cells;
    const isCount = word === "count";
    const end = word === "max" ? 1 : word === "min" ? -1 : 0;
    for (let row = 0; row < count; row++) {
      const value = get === undefined || values[row];
      const group = groups[row];
      const cell = 3 * group;
      if (isCount) cells[cell] += value === true || (value && value !== SKIP) ? 1 : 0;
      else if (word !== undefined && states[group] === undefined && typeof value === "number") {
        if (value !== value) continue;
        const soFar = cells[cell + 1];
        if (cells[cell]++ === 0 || (end !== 0 && value * end > soFar * end)) cells[cell + 1] = value;
        else if (end === 0) {
          cells[cell + 1] += value;
          cells[cell + 2] += lostIn(soFar, value);
        }
      } else if (value !== SKIP && (word === undefined || !isNullish(value)))
        this.#stateOf(group).add(value, start + row);
    }
  }

  #stateOf(group: number): Aggregate {
    let state = this.#states[group];
    if (state) return state;
    state = this.#states[group] = this.#summary.start();
    const cells = this.#cells;
    if (state instanceof Total && cells.length > 0)
      state.resume(cells[3 * group], cells[3 * group + 1], cells[3 * group + 2]);
    else if (cells[3 * group] > 0) state.add(cells[3 * group + 1], 0);
    return state;
  }

  result(group: number): unknown {
    const { word } = this.#summary;
    const cells = this.#cells;
    const count = cells[3 * group];
    if (word === "count") return count || 0;
    if (this.#states[group] || !count) return this.#stateOf(group).result();
    const soFar = cells[3 * group + 1];
    if (word === "min" || word === "max") return soFar;
    return ((isFinite(soFar) ? cells[3 * group + 2] : 0) + soFar) / (word === "sum" ? 1 : count);
  }
}
