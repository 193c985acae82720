// The one engine under `summarize`, `annotate` and `pivotBy`. It finds each row's group, and gives the row to each summary.
import type { Getter } from "../core/arguments/path.js";
import { allocateArray } from "../core/basics/allocate.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { putField } from "../core/rows/copy.js";
import { FastGroupIds } from "./fast/group-ids.js";
import { createTally } from "./fast/tally.js";
import { type GroupIds, PlainGroupIds } from "./group-ids.js";
import { type GroupStates, PlainGroupStates } from "./group-states.js";
import { everyRow } from "./kinds.js";
import type { GroupKey, Plan } from "./plan.js";
import type { Summary } from "./read-summary.js";

/** The two parts of a `Grouper` that have both a plain and a tuned version. */
export interface GrouperParts {
  /** `position` is the place of the key among the grouping keys, from 0. */
  createIds(position: number): GroupIds;
  createStates(summary: Summary): GroupStates;
}

/** The parts that define the results. The tests check that the tuned parts give the same results. */
export const PLAIN_PARTS: GrouperParts = {
  createIds: () => new PlainGroupIds(),
  createStates: (summary) => new PlainGroupStates(summary),
};

/** The parts that the library uses. */
export const TUNED_PARTS: GrouperParts = {
  createIds: (position) => new FastGroupIds(position),
  createStates: (summary) =>
    summary.tally ? createTally(summary.tally, summary) : new PlainGroupStates(summary),
};

/** A grouping key, with what the grouper keeps for it. */
interface KeyState extends GroupKey {
  readonly ids: GroupIds;
  /** The key's value in each group, as it was first read. */
  readonly values: unknown[];
  /** The key's value in the row that is being added. */
  current: unknown;
}

/** A summary, with what the grouper keeps for it. */
interface SummaryState {
  readonly get: Getter;
  /** Where its value comes from. A count of all the rows needs none, and two summaries of one accessor share one. */
  readonly reads: "row" | "previousValue" | "nothing";
  readonly states: GroupStates;
}

function sourceOf(summary: Summary, previous: Summary | undefined): SummaryState["reads"] {
  if (summary.get === everyRow) return "nothing";
  return summary.accessor !== undefined && summary.accessor === previous?.accessor ? "previousValue" : "row";
}

/**
 * Runs a plan over rows. It is done with each row before it takes the next,
 * so a source or an accessor may use the same object again.
 */
export class Grouper {
  readonly #plan: Plan;
  readonly #keys: KeyState[];
  readonly #summaries: SummaryState[];
  #groupCount = 0;

  constructor(plan: Plan, parts = TUNED_PARTS) {
    this.#plan = plan;
    this.#keys = plan.keys.map(({ name, get }, position) => ({
      name,
      get,
      ids: parts.createIds(position),
      values: [],
      current: undefined,
    }));
    this.#summaries = plan.summaries.map((summary, index) => ({
      get: summary.get,
      reads: sourceOf(summary, plan.summaries[index - 1]),
      states: parts.createStates(summary),
    }));
    if (plan.alwaysHasGroup) this.#addGroup();
  }

  /**
   * Adds the row with the index `at`.
   *
   * @returns The id of the row's group. The ids count up from 0, in first-seen order.
   */
  add(row: unknown, at: number): number {
    const keys = this.#keys;
    let group = 0;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      key.current = key.get(row, at);
      group = key.ids.idOf(group, key.current);
    }
    if (group === this.#groupCount) this.#addGroup();

    const summaries = this.#summaries;
    let value: unknown;
    for (let index = 0; index < summaries.length; index++) {
      const { get, reads, states } = summaries[index];
      if (reads === "row") value = get(row, at);
      else if (reads === "nothing") value = true;
      states.add(group, value, at);
    }
    return group;
  }

  /** The result in each group of the summary at this index of the plan. */
  resultsOf(summaryIndex: number): unknown[] {
    const { states } = this.#summaries[summaryIndex];
    const results = allocateArray(this.#groupCount);
    for (let group = 0; group < results.length; group++) results[group] = states.resultOf(group);
    return results;
  }

  /** A plain row for each group, with the keys and then the summaries. */
  rows(): AnyRecord[] {
    const results = this.#plan.summaries.map(({ name }, index) => ({ name, values: this.resultsOf(index) }));
    const columns = [...this.#keys.map(({ name, values }) => ({ name, values })), ...results];
    // Only a name that objects inherit, such as `__proto__`, needs more than an assignment.
    const canAssign = columns.every(({ name }) => !(name in Object.prototype));

    const rows: AnyRecord[] = [];
    for (let group = 0; group < this.#groupCount; group++) {
      const row: AnyRecord = {};
      for (let index = 0; index < columns.length; index++) {
        const { name, values } = columns[index];
        if (canAssign) row[name] = values[group];
        else putField(row, name, values[group]);
      }
      rows.push(row);
    }
    return rows;
  }

  #addGroup(): void {
    for (const key of this.#keys) key.values.push(key.current);
    for (const { states } of this.#summaries) states.addGroup();
    this.#groupCount++;
  }
}
