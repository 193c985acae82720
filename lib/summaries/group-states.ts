// The states of one summary, in all the groups. This is the plain version; fast/tally.ts is the tuned one.
import type { Aggregate } from "../core/aggregates/aggregate.js";
import { SKIP, type Summary } from "./read-summary.js";

/** Works out one summary for every group. Groups are known by their ids, which count up from 0. */
export interface GroupStates {
  /** Makes room for the group with the next id. */
  addGroup(): void;
  /** Adds the value that the summary read from a row to that row's group. `at` is the row's index. */
  add(group: number, value: unknown, at: number): void;
  resultOf(group: number): unknown;
}

/** Keeps one aggregate for each group. */
export class PlainGroupStates implements GroupStates {
  readonly #summary: Summary;
  readonly #states: Aggregate[] = [];

  constructor(summary: Summary) {
    this.#summary = summary;
  }

  addGroup(): void {
    this.#states.push(this.#summary.createState());
  }

  add(group: number, value: unknown, at: number): void {
    if (value !== SKIP) this.#states[group].add(value, at);
  }

  resultOf(group: number): unknown {
    return this.#states[group].result();
  }
}
