// The one table of methods. Native arrays, Lists, wrapped records and Hashes all get theirs from here.
import { average, averageBy, max, maxBy, medianBy, min, minBy, sum, sumBy } from "../array/aggregate.js";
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
import {
  group,
  groupArray,
  groupBy,
  groupByArray,
  groupByCount,
  groupByMap,
  groupCount,
  toHash,
} from "../array/group.js";
import { joinBy } from "../array/join.js";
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
import { pick, roll, shuffle } from "../array/random.js";
import { diff, intersection } from "../array/sets.js";
import { bisect, chunk, mesh, natatime, nsect, part } from "../array/split.js";
import { annotate, annotateBy, summarize, summarizeBy } from "../array/summarize.js";
import { repeated, squished, uniq, uniqBy } from "../array/uniq.js";
import { filterEach, mapEach, mapEachToArray, mapEachValue, rejectEach } from "../record/each.js";

/**
 * How much of its result a method builds, which is how much a wrapper wraps:
 * nothing (an item or a number), the container, or the container and the arrays in it.
 */
export type Builds = "nothing" | "container" | "nested";

export type DataFirst = (data: never, ...args: never[]) => unknown;
export type Table = Partial<Record<Builds, Record<string, DataFirst>>>;

export const RECORD_TABLE = {
  container: { mapEach, mapEachValue, mapEachToArray, filterEach, rejectEach },
} satisfies Table;

// prettier-ignore
export const ARRAY_TABLE = {
  nothing: {
    findBy, anyItems, allItems,
    sum, sumBy, average, averageBy, medianBy, min, minBy, max, maxBy, summarize,
  },
  container: {
    where, grep, reject, filterBy, grepBy, rejectBy, compact, compactBy, mapBy,
    uniq, uniqBy, squished, repeated, intersection, diff,
    order, orderBy, sortBy, nsortBy, shuffle, pick, roll,
    group, groupBy, groupCount, groupByCount, toHash,
    summarizeBy, annotate, annotateBy, joinBy,
    mesh, rotate, sliced, indexes, itemsBefore, itemsBeforeIncl, itemsAfter, itemsAfterIncl,
    ...RECORD_TABLE.container,
  },
  nested: {
    groupArray, groupByArray, groupByMap,
    chunk, natatime, nsect, part, bisect,
  },
} satisfies Table;

// prettier-ignore
export const TAKE_NOTHING: readonly string[] = [
  "anyItems", "allItems", "sum", "average", "min", "max",
  "compact", "uniq", "squished", "repeated", "groupCount", "groupArray", "toHash",
];

/** Names added after the first release. A program may own one already, and then keeps it. */
export const YIELDING: readonly string[] = [
  "summarize",
  "summarizeBy",
  "annotate",
  "annotateBy",
  "joinBy",
  "medianBy",
  "compactBy",
];
