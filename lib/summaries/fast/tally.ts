// Tallies are the tuned versions of PlainGroupStates, for counts, sums, averages, minimums and maximums.
// An object for each group, and a call on it for each value, would take most of the time of these summaries.
// So a tally keeps the numbers of all its groups in one array.
import { HIGHEST, LOWEST } from "../../core/aggregates/extreme.js";
import type { GroupStates } from "../group-states.js";
import type { TallyName } from "../kinds.js";
import { SKIP, type Summary } from "../read-summary.js";
import { AverageTally, ExtremeTally, SumTally } from "./number-tallies.js";

class CountTally implements GroupStates {
  readonly #counts: number[] = [];

  addGroup(): void {
    this.#counts.push(0);
  }

  add(group: number, value: unknown): void {
    if (value === true || (value && value !== SKIP)) this.#counts[group]++;
  }

  resultOf(group: number): number {
    return this.#counts[group];
  }
}

/** Returns the tally with this name. It gives the results that `PlainGroupStates` gives for the summary. */
export function createTally(name: TallyName, { createState }: Summary): GroupStates {
  switch (name) {
    case "count":
      return new CountTally();
    case "sum":
      return new SumTally(createState);
    case "average":
      return new AverageTally(createState);
    case "min":
      return new ExtremeTally(createState, LOWEST);
    case "max":
      return new ExtremeTally(createState, HIGHEST);
  }
}
