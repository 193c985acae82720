// How each library sorts, and runs a query. `key` names a field, and `get` is a function that reads it.
import * as es from "es-toolkit";
import { sort } from "fast-sort";
import Enumerable from "linq";
import _ from "lodash";
import * as radashi from "radashi";
import * as R from "remeda";
import * as T from "transform";
import { BY_HAND, groupByHand, OURS } from "./common.mjs";

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

// A name's part before " (" is the library. Peers sort by key and by function, and the faster counts.
export const orderBy = {
  [OURS]: (rows, { key }) => T.orderBy(rows, key),
  "lodash (key)": (rows, { key }) => _.orderBy(rows, [key]),
  lodash: (rows, { get }) => _.orderBy(rows, [get]),
  "es-toolkit (key)": (rows, { key }) => es.orderBy(rows, [key], ["asc"]),
  "es-toolkit": (rows, { get }) => es.orderBy(rows, [get], ["asc"]),
  remeda: (rows, { get }) => R.sortBy(rows, get),
  "fast-sort (key)": (rows, { key }) => sort(rows).asc(key),
  "fast-sort": (rows, { get }) => sort(rows).asc(get),
  linq: (rows, { get }) => Enumerable.from(rows).orderBy(get).toArray(),
  [BY_HAND]: (rows, { get }) => rows.toSorted((a, b) => compare(get(a), get(b))),
};

/** radashi's sort takes numbers only. */
export const orderByNumber = { ...orderBy, radashi: (rows, { get }) => radashi.sort(rows, get) };

export const orderByTwo = {
  [OURS]: (rows, a, b) => T.orderBy(rows, a.key, "asc", b.key, "desc"),
  lodash: (rows, a, b) => _.orderBy(rows, [a.get, b.get], ["asc", "desc"]),
  "es-toolkit (key)": (rows, a, b) => es.orderBy(rows, [a.key, b.key], ["asc", "desc"]),
  "es-toolkit": (rows, a, b) => es.orderBy(rows, [a.get, b.get], ["asc", "desc"]),
  remeda: (rows, a, b) => R.sortBy(rows, a.get, [b.get, "desc"]),
  "fast-sort": (rows, a, b) => sort(rows).by([{ asc: a.get }, { desc: b.get }]),
  linq: (rows, a, b) => Enumerable.from(rows).orderBy(a.get).thenByDescending(b.get).toArray(),
  [BY_HAND]: (rows, a, b) =>
    rows.toSorted((x, y) => compare(a.get(x), a.get(y)) || compare(b.get(y), b.get(x))),
};

export const whereSelect = {
  [OURS]: (rows, test, { get }) => T.query(rows).where(test).select(get).toArray(),
  linq: (rows, test, { get }) => Enumerable.from(rows).where(test).select(get).toArray(),
  [BY_HAND]: (rows, test, { get }) => rows.filter(test).map(get),
};

export const join = {
  [OURS]: (rows, others, a, b, joiner) => T.query(rows).join(others, a.get, b.get, joiner).toArray(),
  linq: (rows, others, a, b, joiner) => Enumerable.from(rows).join(others, a.get, b.get, joiner).toArray(),
  [BY_HAND](rows, others, a, b, joiner) {
    const groups = groupByHand(others, b.get);
    const joined = [];
    for (const row of rows) for (const other of groups[a.get(row)] ?? []) joined.push(joiner(row, other));
    return joined;
  },
};

export const topTen = {
  [OURS]: (rows, { get }) => T.query(rows).orderBy(get).take(10).toArray(),
  linq: (rows, { get }) => Enumerable.from(rows).orderBy(get).take(10).toArray(),
  [BY_HAND]: (rows, field) => orderBy[BY_HAND](rows, field).slice(0, 10),
};
