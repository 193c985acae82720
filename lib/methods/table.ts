// The table of methods: one record of facts for each method. Native arrays, Lists, wrapped records and Hashes all
// get their methods from here. scripts/signatures.mjs reads this file as text, so write every field as a literal.
import { average, averageBy, max, maxBy, medianBy, min, minBy, sum, sumBy } from "../array/aggregate.js";
import { fillGaps } from "../array/fill-gaps.js";
import {
  compact,
  compactBy,
  filterBy,
  findBy,
  grep,
  grepBy,
  reject,
  rejectBy,
  where,
} from "../array/filter.js";
import { flattenTree } from "../array/flatten-tree.js";
import {
  group,
  groupArray,
  groupBy,
  groupByArray,
  groupByCount,
  groupByMap,
  groupCount,
  keyBy,
  toHash,
} from "../array/group.js";
import { attachMany, attachOne } from "../array/attach.js";
import { joinBy } from "../array/join.js";
import { changesBy } from "../array/changes.js";
import { mergeBy } from "../array/merge.js";
import { allItems, anyItems } from "../array/junction.js";
import { mapBy } from "../array/map.js";
import { nsortBy, order, orderBy, sortBy } from "../array/order.js";
import {
  indexes,
  itemsAfter,
  itemsAfterIncl,
  itemsBefore,
  itemsBeforeIncl,
  rotate,
  sliced,
} from "../array/position.js";
import { pivotBy } from "../array/pivot.js";
import { pick, roll, shuffle } from "../array/random.js";
import { diff, intersection } from "../array/sets.js";
import { bisect, chunk, mesh, natatime, nsect, part } from "../array/split.js";
import { annotate, annotateBy, summarize, summarizeBy } from "../array/summarize.js";
import { toTree } from "../array/to-tree.js";
import { repeated, squished, uniq, uniqBy } from "../array/uniq.js";
import { unnest, unpivot } from "../array/unnesting.js";
import { filterEach, mapEach, mapEachToArray, mapEachValue, rejectEach } from "../record/each.js";

/**
 * How much of its result a method creates. A `List` or another wrapper wraps exactly that much, so that a chain
 * can go on and the caller's own items are never wrapped.
 *
 * - `"nothing"`: the result is returned as it is, such as an item or a number.
 * - `"container"`: the result is a new array, record or `Map`.
 * - `"nested"`: the result is a new array, record, `Map` or iterator, and each value in it is a new array.
 */
export type Builds = "nothing" | "container" | "nested";

/** The facts about one method. */
export interface MethodRecord {
  /** The function that does the work. It takes the data first, and has the same name as the method. */
  readonly fn: (data: never, ...args: never[]) => unknown;
  /** How much of its result the method creates. */
  readonly builds: Builds;
  /** Whether the method accepts any argument, even an optional one. */
  readonly takesArguments: boolean;
  /**
   * Whether the method gives way: if other code has defined this name on a prototype, `install` leaves that definition
   * in place, whatever `onConflict` says.
   * This is `true` for every method added after the first release, so that an upgrade cannot break a program.
   */
  readonly yields: boolean;
  /**
   * The index, among the method's arguments, of its object of summaries. Only a method that takes summaries has
   * this field, and scripts/signatures.mjs fails if such a method lacks it.
   */
  readonly summariesAt?: number;
  /** The index of the method's single summary, if it takes one and not an object of them. It is checked likewise. */
  readonly summaryAt?: number;
}

/** Methods by name, in the order in which they are installed. */
export type MethodTable = Readonly<Record<string, MethodRecord>>;

/** The methods of records, Maps and Hashes. Arrays have them too, for use on an array of pairs. */
export const RECORD_TABLE: MethodTable = {
  // This table needs `as const`. Its names are also declared on the global `Object` (transform/types/object), so
  // the compiler would take their types from there, and widen "container" to `string`.
  mapEach: { fn: mapEach, builds: "container", takesArguments: true, yields: false },
  mapEachValue: { fn: mapEachValue, builds: "container", takesArguments: true, yields: false },
  mapEachToArray: { fn: mapEachToArray, builds: "container", takesArguments: true, yields: false },
  filterEach: { fn: filterEach, builds: "container", takesArguments: true, yields: false },
  rejectEach: { fn: rejectEach, builds: "container", takesArguments: true, yields: false },
} as const;

/** The methods of native arrays and of `List`. */
export const ARRAY_TABLE: MethodTable = {
  // Searches and aggregates
  findBy: { fn: findBy, builds: "nothing", takesArguments: true, yields: false },
  anyItems: { fn: anyItems, builds: "nothing", takesArguments: false, yields: false },
  allItems: { fn: allItems, builds: "nothing", takesArguments: false, yields: false },
  sum: { fn: sum, builds: "nothing", takesArguments: false, yields: false },
  sumBy: { fn: sumBy, builds: "nothing", takesArguments: true, yields: false },
  average: { fn: average, builds: "nothing", takesArguments: false, yields: false },
  averageBy: { fn: averageBy, builds: "nothing", takesArguments: true, yields: false },
  medianBy: { fn: medianBy, builds: "nothing", takesArguments: true, yields: true },
  min: { fn: min, builds: "nothing", takesArguments: false, yields: false },
  minBy: { fn: minBy, builds: "nothing", takesArguments: true, yields: false },
  max: { fn: max, builds: "nothing", takesArguments: false, yields: false },
  maxBy: { fn: maxBy, builds: "nothing", takesArguments: true, yields: false },
  summarize: { fn: summarize, builds: "nothing", takesArguments: true, yields: true, summariesAt: 0 },

  // Filtering and mapping
  where: { fn: where, builds: "container", takesArguments: true, yields: false },
  grep: { fn: grep, builds: "container", takesArguments: true, yields: false },
  reject: { fn: reject, builds: "container", takesArguments: true, yields: false },
  filterBy: { fn: filterBy, builds: "container", takesArguments: true, yields: false },
  grepBy: { fn: grepBy, builds: "container", takesArguments: true, yields: false },
  rejectBy: { fn: rejectBy, builds: "container", takesArguments: true, yields: false },
  compact: { fn: compact, builds: "container", takesArguments: false, yields: false },
  compactBy: { fn: compactBy, builds: "container", takesArguments: true, yields: true },
  mapBy: { fn: mapBy, builds: "container", takesArguments: true, yields: false },

  // Duplicates and sets
  uniq: { fn: uniq, builds: "container", takesArguments: false, yields: false },
  uniqBy: { fn: uniqBy, builds: "container", takesArguments: true, yields: false },
  squished: { fn: squished, builds: "container", takesArguments: false, yields: false },
  repeated: { fn: repeated, builds: "container", takesArguments: false, yields: false },
  intersection: { fn: intersection, builds: "container", takesArguments: true, yields: false },
  diff: { fn: diff, builds: "container", takesArguments: true, yields: false },

  // Ordering and sampling
  order: { fn: order, builds: "container", takesArguments: true, yields: false },
  orderBy: { fn: orderBy, builds: "container", takesArguments: true, yields: false },
  sortBy: { fn: sortBy, builds: "container", takesArguments: true, yields: false },
  nsortBy: { fn: nsortBy, builds: "container", takesArguments: true, yields: false },
  shuffle: { fn: shuffle, builds: "container", takesArguments: true, yields: false },
  pick: { fn: pick, builds: "container", takesArguments: true, yields: false },
  roll: { fn: roll, builds: "container", takesArguments: true, yields: false },

  // Records by key
  group: { fn: group, builds: "container", takesArguments: true, yields: false },
  groupBy: { fn: groupBy, builds: "container", takesArguments: true, yields: false },
  keyBy: { fn: keyBy, builds: "container", takesArguments: true, yields: true },
  groupCount: { fn: groupCount, builds: "container", takesArguments: false, yields: false },
  groupByCount: { fn: groupByCount, builds: "container", takesArguments: true, yields: false },
  toHash: { fn: toHash, builds: "container", takesArguments: false, yields: false },

  // Reports and joins
  summarizeBy: { fn: summarizeBy, builds: "container", takesArguments: true, yields: true, summariesAt: 1 },
  pivotBy: { fn: pivotBy, builds: "container", takesArguments: true, yields: true, summaryAt: 2 },
  annotate: { fn: annotate, builds: "container", takesArguments: true, yields: true, summariesAt: 0 },
  annotateBy: { fn: annotateBy, builds: "container", takesArguments: true, yields: true, summariesAt: 1 },
  attachOne: { fn: attachOne, builds: "container", takesArguments: true, yields: true },
  attachMany: { fn: attachMany, builds: "container", takesArguments: true, yields: true },
  fillGaps: { fn: fillGaps, builds: "container", takesArguments: true, yields: true },
  joinBy: { fn: joinBy, builds: "container", takesArguments: true, yields: true },
  mergeBy: { fn: mergeBy, builds: "container", takesArguments: true, yields: true },

  // Turning one row into several
  unpivot: { fn: unpivot, builds: "container", takesArguments: true, yields: true },
  unnest: { fn: unnest, builds: "container", takesArguments: true, yields: true },

  // Trees
  toTree: { fn: toTree, builds: "container", takesArguments: true, yields: true },
  flattenTree: { fn: flattenTree, builds: "container", takesArguments: true, yields: true },

  // Items by position
  mesh: { fn: mesh, builds: "container", takesArguments: true, yields: false },
  rotate: { fn: rotate, builds: "container", takesArguments: true, yields: false },
  sliced: { fn: sliced, builds: "container", takesArguments: true, yields: false },
  indexes: { fn: indexes, builds: "container", takesArguments: true, yields: false },
  itemsBefore: { fn: itemsBefore, builds: "container", takesArguments: true, yields: false },
  itemsBeforeIncl: { fn: itemsBeforeIncl, builds: "container", takesArguments: true, yields: false },
  itemsAfter: { fn: itemsAfter, builds: "container", takesArguments: true, yields: false },
  itemsAfterIncl: { fn: itemsAfterIncl, builds: "container", takesArguments: true, yields: false },

  ...RECORD_TABLE,

  // Splitting into several arrays
  groupArray: { fn: groupArray, builds: "nested", takesArguments: false, yields: false },
  groupByArray: { fn: groupByArray, builds: "nested", takesArguments: true, yields: false },
  groupByMap: { fn: groupByMap, builds: "nested", takesArguments: true, yields: false },
  chunk: { fn: chunk, builds: "nested", takesArguments: true, yields: false },
  natatime: { fn: natatime, builds: "nested", takesArguments: true, yields: false },
  nsect: { fn: nsect, builds: "nested", takesArguments: true, yields: false },
  part: { fn: part, builds: "nested", takesArguments: true, yields: false },
  bisect: { fn: bisect, builds: "nested", takesArguments: true, yields: false },
  changesBy: { fn: changesBy, builds: "nested", takesArguments: true, yields: true },
};
