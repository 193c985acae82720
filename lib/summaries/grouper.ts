// The one engine of summaries: it finds each row's group, and feeds that group's states.
import type { Aggregate } from "../core/aggregates/aggregate.js";
import type { Getter } from "../core/arguments/path.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { KeyIndex } from "../core/values/equality.js";
import { isMissing } from "../core/values/meaning.js";
import { PairTable } from "../core/values/pair-table.js";
import { type Plan, SKIP } from "./read.js";

/** An array's rows are taken this many at a time, key by key and then summary by summary, which keeps each loop tight. */
const BATCH = 256;

export class Grouper {
  /** For each key, its value in each group; and for each summary, its state in each. */
  readonly #values: unknown[][];
  readonly #states: Aggregate[][];
  readonly #indexes: KeyIndex[];
  /** For each key after the first, what numbers its combinations with the earlier ones. */
  readonly #pairs: PairTable[];
  /** The group, and the value of each key, of each row in the batch. */
  readonly #groups: number[] = [];
  readonly #read: unknown[][];
  readonly #plan: Plan;
  #size = 0;

  constructor(plan: Plan) {
    const { keys, summaries } = plan;
    this.#plan = plan;
    this.#values = keys.map(() => []);
    this.#read = keys.map(() => []);
    this.#indexes = keys.map(() => new KeyIndex());
    this.#pairs = keys.map(() => new PairTable());
    this.#states = summaries.map(() => []);
  }

  /** `start` is the index of the first of these rows. `onRow` is told each row's group. */
  add(rows: readonly unknown[], start: number, onRow?: (group: number) => unknown): void {
    const { keys, summaries } = this.#plan;
    const groups = this.#groups;
    for (let from = 0; from < rows.length; from += BATCH) {
      const count = Math.min(BATCH, rows.length - from);
      for (let key = 0; key < keys.length; key++) this.#refine(key, rows, from, count, start);
      for (let row = 0; row < count; row++) {
        if ((groups[row] ??= 0) === this.#size) this.open(row);
        onRow?.(groups[row]);
      }
      for (let summary = 0; summary < summaries.length; summary++)
        feed(summaries[summary].get, this.#states[summary], groups, rows, from, count, start);
    }
  }

  /** Numbers the rows by this key and those before it, in first-seen order. */
  #refine(key: number, rows: readonly unknown[], from: number, count: number, start: number): void {
    const get = this.#plan.keys[key][1];
    const index = this.#indexes[key];
    const pairs = this.#pairs[key];
    const read = this.#read[key];
    const groups = this.#groups;
    for (let row = 0; row < count; row++) {
      const value = (read[row] = get(rows[from + row], start + from + row));
      const number = index.add(typeof value === "string" || !isMissing(value) ? value : null);
      groups[row] = key === 0 ? number : pairs.claim(groups[row], number, pairs.size);
    }
  }

  /** Starts a group, with the keys of this row of the batch. */
  open(row = 0): void {
    const { keys, summaries } = this.#plan;
    for (let key = 0; key < keys.length; key++) this.#values[key].push(this.#read[key][row]);
    for (let summary = 0; summary < summaries.length; summary++)
      this.#states[summary].push(summaries[summary].start());
    this.#size++;
  }

  /** For each summary, its result in each group. */
  results(): unknown[][] {
    return this.#states.map((states) => states.map((state) => state.result()));
  }

  /** A plain row for each group. */
  rows(): AnyRecord[] {
    const { keys, summaries } = this.#plan;
    const names = [...keys.map(([name]) => name), ...summaries.map(({ name }) => name)];
    // A copy of this has each name as its own, `__proto__` too, so that assigning is safe.
    const blank = Object.fromEntries(names.map((name) => [name, null]));
    const columns = [...this.#values, ...this.results()];
    const rows: AnyRecord[] = [];
    for (let group = 0; group < this.#size; group++) {
      const row: AnyRecord = { ...blank };
      for (let column = 0; column < names.length; column++) row[names[column]] = columns[column][group];
      rows.push(row);
    }
    return rows;
  }
}

function feed(
  get: Getter | undefined,
  states: Aggregate[],
  groups: number[],
  rows: readonly unknown[],
  from: number,
  count: number,
  start: number,
): void {
  for (let row = 0; row < count; row++) {
    const at = start + from + row;
    const value = get === undefined || get(rows[from + row], at);
    if (value !== SKIP) states[groups[row]].add(value, at);
  }
}
