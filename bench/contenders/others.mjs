// Every other method that lodash, es-toolkit or remeda has too. Each is given what `inputsOf` makes.
import * as es from "es-toolkit";
import _ from "lodash";
import * as R from "remeda";
import * as T from "transform";
import { OURS } from "./common.mjs";

/** `field` is one with distinct values. */
export function inputsOf(rows, { key, get, test }, numbers, texts) {
  const ids = rows.map(get);
  return {
    rows,
    key,
    get,
    test,
    numbers,
    fractions: numbers.map((number) => number / 7),
    texts,
    ids,
    someIds: ids.filter((_, index) => index % 3 === 0),
    sortedTexts: texts.toSorted(),
    gaps: texts.map((text, index) => (index % 5 === 0 ? null : text)),
    chunks: _.chunk(rows, 5),
    pairs: _.zip(ids, numbers),
    record: Object.fromEntries(_.zip(ids, numbers)),
    positions: _.range(0, rows.length, 40),
    isLast: (row) => row === rows.at(-1),
  };
}

const route = (row) => `${row.origin} ${row.destination}`;
const distance = (row) => row.distance;
const isPositive = (value) => value > 0;
const double = (value) => value * 2;

/** Ours, lodash's, es-toolkit's and remeda's. */
// prettier-ignore
const JOBS = {
  "where, a function": [(d) => T.where(d.rows, d.test), (d) => _.filter(d.rows, d.test), null, (d) => R.filter(d.rows, d.test)],
  "where, checkFields": [(d) => T.where(d.rows, T.checkFields({ origin: "ORD", delay: 0 })), (d) => _.filter(d.rows, { origin: "ORD", delay: 0 })],
  "reject, members": [(d) => T.reject(d.ids, d.someIds), (d) => _.difference(d.ids, d.someIds), (d) => es.difference(d.ids, d.someIds)],
  compact: [(d) => T.compact(d.gaps), (d) => _.compact(d.gaps), (d) => es.compact(d.gaps), (d) => R.filter(d.gaps, R.isNonNullish)],
  compactBy: [(d) => T.compactBy(d.rows, d.key), (d) => _.filter(d.rows, (row) => !_.isNil(d.get(row))), null, (d) => R.filter(d.rows, (row) => R.isNonNullish(d.get(row)))],
  "mapBy, fields": [(d) => T.mapBy(d.rows, T.fields("origin", "delay")), (d) => d.rows.map((row) => _.pick(row, ["origin", "delay"])), (d) => d.rows.map((row) => es.pick(row, ["origin", "delay"])), (d) => d.rows.map((row) => R.pick(row, ["origin", "delay"]))],
  flat: [(d) => T.flat(d.chunks), (d) => _.flatten(d.chunks), (d) => es.flatten(d.chunks), (d) => R.flat(d.chunks)],
  uniq: [(d) => T.uniq(d.texts), (d) => _.uniq(d.texts), (d) => es.uniq(d.texts), (d) => R.unique(d.texts)],
  "uniqBy, composite key": [(d) => T.uniqBy(d.rows, (row) => [row.origin, row.destination]), (d) => _.uniqBy(d.rows, route), (d) => es.uniqBy(d.rows, route), (d) => R.uniqueBy(d.rows, route)],
  "groupByMap, composite key": [(d) => [...T.groupByMap(d.rows, (row) => [row.origin, row.destination]).values()], (d) => Object.values(_.groupBy(d.rows, route)), (d) => Object.values(es.groupBy(d.rows, route)), (d) => Object.values(R.groupBy(d.rows, route))],
  squished: [(d) => T.squished(d.sortedTexts), (d) => _.sortedUniq(d.sortedTexts)],
  intersection: [(d) => T.intersection(d.ids, d.someIds), (d) => _.intersection(d.ids, d.someIds), (d) => es.intersection(d.ids, d.someIds)],
  diff: [(d) => T.diff(d.ids, d.someIds), (d) => _.xor(d.ids, d.someIds), (d) => es.xor(d.ids, d.someIds)],
  groupCount: [(d) => T.groupCount(d.texts), (d) => _.countBy(d.texts), (d) => es.countBy(d.texts, es.identity), (d) => R.countBy(d.texts, R.identity())],
  groupArray: [(d) => T.groupArray(d.texts), (d) => _.groupBy(d.texts), (d) => es.groupBy(d.texts, es.identity), (d) => R.groupBy(d.texts, R.identity())],
  toHash: [(d) => T.toHash(d.pairs), (d) => _.fromPairs(d.pairs), null, (d) => R.fromEntries(d.pairs)],
  sum: [(d) => T.sum(d.numbers), (d) => _.sum(d.numbers), (d) => es.sum(d.numbers), (d) => R.sum(d.numbers)],
  "sum, fractions": [(d) => T.sum(d.fractions), (d) => _.sum(d.fractions), (d) => es.sum(d.fractions), (d) => R.sum(d.fractions)],
  average: [(d) => T.average(d.numbers), (d) => _.mean(d.numbers), (d) => es.mean(d.numbers), (d) => R.mean(d.numbers)],
  median: [(d) => T.median(d.numbers), null, (d) => es.median(d.numbers), (d) => R.median(d.numbers)],
  medianBy: [(d) => T.medianBy(d.rows, distance), null, (d) => es.medianBy(d.rows, distance)],
  min: [(d) => T.min(d.numbers), (d) => _.min(d.numbers), null, (d) => R.firstBy(d.numbers, R.identity())],
  max: [(d) => T.max(d.numbers), (d) => _.max(d.numbers)],
  order: [(d) => T.order(d.numbers), (d) => _.sortBy(d.numbers), null, (d) => R.sortBy(d.numbers, R.identity())],
  chunk: [(d) => T.chunk(d.rows, 10), (d) => _.chunk(d.rows, 10), (d) => es.chunk(d.rows, 10), (d) => R.chunk(d.rows, 10)],
  bisect: [(d) => T.bisect(d.numbers, isPositive), (d) => _.partition(d.numbers, isPositive), (d) => es.partition(d.numbers, isPositive), (d) => R.partition(d.numbers, isPositive)],
  mesh: [(d) => T.mesh(d.ids, d.texts), (d) => _.flatten(_.zip(d.ids, d.texts)), (d) => es.flatten(es.zip(d.ids, d.texts)), (d) => R.flat(R.zip(d.ids, d.texts))],
  itemsBefore: [(d) => T.itemsBefore(d.rows, d.isLast), (d) => _.takeWhile(d.rows, (row) => !d.isLast(row)), (d) => es.takeWhile(d.rows, (row) => !d.isLast(row)), (d) => R.takeWhile(d.rows, (row) => !d.isLast(row))],
  itemsAfterIncl: [(d) => T.itemsAfterIncl(d.numbers, (n) => n < 0), (d) => _.dropWhile(d.numbers, (n) => n >= 0), (d) => es.dropWhile(d.numbers, (n) => n >= 0), (d) => R.dropWhile(d.numbers, (n) => n >= 0)],
  sliced: [(d) => T.sliced(d.rows, ...d.positions), (d) => _.at(d.rows, d.positions), (d) => es.at(d.rows, d.positions)],
  shuffle: [(d) => T.shuffle(d.rows).length, (d) => _.shuffle(d.rows).length, (d) => es.shuffle(d.rows).length, (d) => R.shuffle(d.rows).length],
  pick: [(d) => T.pick(d.rows, 5).length, (d) => _.sampleSize(d.rows, 5).length, (d) => es.sampleSize(d.rows, 5).length, (d) => R.sample(d.rows, 5).length],
  mapEach: [(d) => T.mapEach(d.record, (key, value) => [`${key}!`, value]), (d) => _.mapKeys(d.record, (_, key) => `${key}!`), (d) => es.mapKeys(d.record, (_, key) => `${key}!`), (d) => R.mapKeys(d.record, (key) => `${key}!`)],
  mapEachValue: [(d) => T.mapEachValue(d.record, (_, value) => value * 2), (d) => _.mapValues(d.record, double), (d) => es.mapValues(d.record, double), (d) => R.mapValues(d.record, double)],
  filterEach: [(d) => T.filterEach(d.record, (_, value) => value > 0), (d) => _.pickBy(d.record, isPositive), (d) => es.pickBy(d.record, isPositive), (d) => R.pickBy(d.record, isPositive)],
  rejectEach: [(d) => T.rejectEach(d.record, (_, value) => value > 0), (d) => _.omitBy(d.record, isPositive), (d) => es.omitBy(d.record, isPositive), (d) => R.omitBy(d.record, isPositive)],
  "mapEachToArray, which also sorts": [(d) => T.mapEachToArray(d.record, (_, value) => value * 2).length, (d) => _.map(d.record, double).length],
};

export const others = _.mapValues(JOBS, (runs) =>
  _.pickBy(_.zipObject([OURS, "lodash", "es-toolkit", "remeda"], runs)),
);
