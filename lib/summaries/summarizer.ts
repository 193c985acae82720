// Lets a query run `summarize` and `summarizeBy`. It gives a `Grouper` the `add` and `result` that a query calls.
import type { AnyRecord } from "../core/basics/kinds.js";
import { Grouper } from "./grouper.js";
import type { Plan } from "./plan.js";

/** Takes rows one at a time. Its result has a summary row for each group. */
export class RowSummarizer {
  readonly #grouper: Grouper;

  constructor(plan: Plan) {
    this.#grouper = new Grouper(plan);
  }

  add(row: unknown, index: number): void {
    this.#grouper.add(row, index);
  }

  result(): AnyRecord[] {
    return this.#grouper.rows();
  }
}
