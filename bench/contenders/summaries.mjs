// Count, sum and max by some keys, from rows to rows. `keys` and `measure` are fields.
import * as tidy from "@tidyjs/tidy";
import * as aq from "arquero";
import * as d3 from "d3-array";
import * as es from "es-toolkit";
import _ from "lodash";
import * as T from "transform";
import { BY_HAND, OURS } from "./common.mjs";

const names = (keys) => keys.map(({ key }) => key);
const joined = ([a, b]) => (b ? (row) => `${a.get(row)} ${b.get(row)}` : a.get);

function rowOf([a, b], first, n, total, top) {
  const row = { n, total, top };
  row[a.key] = a.get(first);
  if (b) row[b.key] = b.get(first);
  return row;
}

/** For the libraries that group, and then take a sum and a maximum. */
const grouping =
  ({ groupBy, sumBy, maxBy }) =>
  (rows, keys, { get }) =>
    Object.values(groupBy(rows, joined(keys))).map((group) =>
      rowOf(keys, group[0], group.length, sumBy(group, get), get(maxBy(group, get))),
    );

export const summaries = {
  [OURS]: (rows, keys, { key }) =>
    T.summarizeBy(rows, names(keys), { n: "count", total: { sum: key }, top: { max: key } }),
  lodash: grouping(_),
  "es-toolkit": grouping(es),
  "d3-array"(rows, keys, { get }) {
    const reduce = (group) => rowOf(keys, group[0], group.length, d3.sum(group, get), d3.max(group, get));
    return d3.flatRollup(rows, reduce, ...keys.map((key) => key.get)).map((entry) => entry.at(-1));
  },
  arquero: (rows, keys, { key }) =>
    aq
      .from(rows, [...names(keys), key])
      .groupby(names(keys))
      .rollup({ n: aq.op.count(), total: aq.op.sum(key), top: aq.op.max(key) })
      .objects(),
  "tidy.js": (rows, keys, { key }) =>
    tidy.tidy(
      rows,
      tidy.groupBy(names(keys), [tidy.summarize({ n: tidy.n(), total: tidy.sum(key), top: tidy.max(key) })]),
    ),
  [BY_HAND](rows, keys, { get }) {
    const [groups, keyOf] = [new Map(), joined(keys)];
    for (const row of rows) {
      const [key, value] = [keyOf(row), get(row)];
      let group = groups.get(key);
      if (!group) groups.set(key, (group = rowOf(keys, row, 0, 0, value)));
      group.n++;
      group.total += value;
      if (value > group.top) group.top = value;
    }
    return [...groups.values()];
  },
};
