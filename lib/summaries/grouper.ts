// The one engine of summaries: it finds each row's group, and feeds that group's states.
import type { Getter } from "../core/arguments/path.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { allocateArray } from "../core/basics/allocate.js";
import { KeyIndex } from "../core/values/equality.js";
import { isMissing } from "../core/values/meaning.js";
import { PairTable } from "../core/values/fast/pair-table.js";
import { openRecord } from "../core/values/records.js";
import { putField } from "../core/rows/copy.js";
import { Tally } from "./fast/tally.js";
import type { Plan } from "./read.js";

/** An array's rows are taken this many at a time, key by key and then summary by summary, which keeps each loop tight. */
const BATCH = 256;

/** What numbers the rows by one key, and by those before it. */
interface Level {
  readonly get: Getter;
  /** Text is numbered here, which is quicker than in the index. */
  readonly texts: Record<string, number | undefined>;
  readonly index: KeyIndex;
  /** Numbers its combinations with the earlier keys. */
  readonly pairs: PairTable;
  /** Its value in each row of the batch, and in each group. */
  readonly read: unknown[];
  readonly values: unknown[];
}

export class Grouper {
  readonly #plan: Plan;
  readonly #levels: Level[];
  readonly #tallies: Tally[];
  /** The group of each row in the batch, and what a summary has read from it. */
  readonly #groups = new Int32Array(BATCH);
  readonly #read: unknown[] = [undefined];
  #size: number;

  /** With `isWhole` there are no keys, and one group even of no rows. */
  constructor(plan: Plan, isWhole = false) {
    this.#plan = plan;
    this.#levels = plan.keys.map(([, get]) => ({
      get,
      texts: openRecord(),
      index: new KeyIndex(),
      pairs: new PairTable(),
      read: [],
      values: [],
    }));
    this.#tallies = plan.summaries.map((summary) => new Tally(summary));
    this.#size = Number(isWhole);
  }

  /** `start` is the index of the first of these rows. `onRow` is told each row's group. */
  add(rows: readonly unknown[], start: number, onRow?: (group: number) => unknown): void {
    const { summaries } = this.#plan;
    const levels = this.#levels;
    const groups = this.#groups;
    for (let from = 0; from < rows.length; from += BATCH) {
      const count = Math.min(BATCH, rows.length - from);
      for (let key = 0; key < levels.length; key++) {
        readInto(levels[key].read, levels[key].get, rows, from, count, start);
        refine(levels[key], groups, count, key === 0);
      }
      let size = this.#size;
      for (let row = 0; row < count; row++) {
        if (groups[row] === size) {
          for (let key = 0; key < levels.length; key++) levels[key].values.push(levels[key].read[row]);
          size++;
        }
        onRow?.(groups[row]);
      }
      this.#size = size;
      for (let place = 0; place < summaries.length; place++) {
        const { get, key } = summaries[place];
        if (get && (key === undefined || key !== summaries[place - 1]?.key))
          readInto(this.#read, get, rows, from, count, start);
        this.#tallies[place].add(this.#read, groups, count, size, start + from);
      }
    }
  }

  /** For each summary, its result in each group. */
  results(): unknown[][] {
    return this.#tallies.map((tally) => {
      const results = allocateArray(this.#size);
      for (let group = 0; group < results.length; group++) results[group] = tally.result(group);
      return results;
    });
  }

  /** A plain row for each group. */
  rows(): AnyRecord[] {
    const { keys, summaries } = this.#plan;
    const names = [...keys.map(([name]) => name), ...summaries.map(({ name }) => name)];
    const columns = [...this.#levels.map(({ values }) => values), ...this.results()];
    const areSafe = !names.some((name) => name in Object.prototype);
    const rows: AnyRecord[] = [];
    for (let group = 0; group < this.#size; group++) {
      const row: AnyRecord = {};
      for (let column = 0; column < names.length; column++) {
        if (areSafe) row[names[column]] = columns[column][group];
        else putField(row, names[column], columns[column][group]);
      }
      rows.push(row);
    }
    return rows;
  }
}

function readInto(
  values: unknown[],
  get: Getter,
  rows: readonly unknown[],
  from: number,
  count: number,
  start: number,
): void {
  for (let row = 0; row < count; row++) values[row] = get(rows[from + row], start + from + row);
}

/** Numbers the rows in first-seen order. */
function refine(
  { texts, index, pairs, read }: Level,
  groups: Int32Array,
  count: number,
  isFirst: boolean,
): void {
  for (let row = 0; row < count; row++) {
    const value = read[row];
    const number =
      typeof value === "string"
        ? (texts[value] ??= index.size++)
        : index.add(isMissing(value) ? null : value);
    groups[row] = isFirst ? number : pairs.getOrInsert(groups[row], number, pairs.size);
  }
}
