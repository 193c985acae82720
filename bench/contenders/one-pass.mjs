// The methods that read one value of each row. A field has a `key`, a function `get` that reads it, a
// `value` to look for, and a function `test` that looks for it.
import * as es from "es-toolkit";
import * as compat from "es-toolkit/compat";
import _ from "lodash";
import * as radashi from "radashi";
import * as R from "remeda";
import * as T from "transform";
import { BY_HAND, countByHand, groupByHand, OURS, uniqByHand } from "./common.mjs";

const given = (part, methods) => _.mapValues(methods, (method) => (rows, field) => method(rows, field[part]));

/** `name` is lodash's. es-toolkit takes a key only in its compat build, and the others take none. */
function byAccessor(ours, name, byFunction, byHand) {
  const both = { [OURS]: ours, lodash: _[name], "es-toolkit (compat)": compat[name] };
  const plain = given("get", { [BY_HAND]: byHand });
  return {
    key: { ...given("key", both), ...plain },
    function: { ...given("get", { ...both, ...byFunction }), ...plain },
  };
}

function byTest(ours, name, byFunction, byHand) {
  const peers = { lodash: _[name], "es-toolkit": compat[name] };
  const plain = given("test", { [BY_HAND]: byHand });
  return {
    key: {
      [OURS]: (rows, { key, value }) => ours(rows, key, value),
      ..._.mapValues(
        peers,
        (method) =>
          (rows, { key, value }) =>
            method(rows, [key, value]),
      ),
      ...plain,
    },
    function: { ...given("test", { [OURS]: ours, ...peers, ...byFunction }), ...plain },
  };
}

function keyByHand(rows, get) {
  const last = Object.create(null);
  for (const row of rows) last[get(row)] = row;
  return last;
}

const sumByHand = (rows, get) => rows.reduce((sum, row) => sum + get(row), 0);

// prettier-ignore
export const ofText = {
  mapBy: byAccessor(T.mapBy, "map", { remeda: R.map }, (rows, get) => rows.map(get)),
  filterBy: byTest(T.filterBy, "filter", { remeda: R.filter }, (rows, test) => rows.filter(test)),
  rejectBy: byTest(T.rejectBy, "reject", {}, (rows, test) => rows.filter((row) => !test(row))),
  uniqBy: byAccessor(T.uniqBy, "uniqBy", { "es-toolkit": es.uniqBy, remeda: R.uniqueBy, radashi: radashi.unique }, uniqByHand),
  groupBy: byAccessor(T.groupBy, "keyBy", { "es-toolkit": es.keyBy, remeda: R.indexBy }, keyByHand),
  groupByCount: byAccessor(T.groupByCount, "countBy", { "es-toolkit": es.countBy, remeda: R.countBy, radashi: radashi.counting }, countByHand),
  groupByArray: byAccessor(T.groupByArray, "groupBy", { "es-toolkit": es.groupBy, remeda: R.groupBy, radashi: radashi.group }, groupByHand),
};

// prettier-ignore
export const ofNumbers = {
  findBy: byTest(T.findBy, "find", { remeda: R.find }, (rows, test) => rows.find(test)),
  sumBy: byAccessor(T.sumBy, "sumBy", { "es-toolkit": es.sumBy, remeda: R.sumBy }, sumByHand),
  averageBy: byAccessor(T.averageBy, "meanBy", { "es-toolkit": es.meanBy, remeda: R.meanBy }, (rows, get) => sumByHand(rows, get) / rows.length),
  minBy: byAccessor(T.minBy, "minBy", { "es-toolkit": es.minBy, remeda: R.firstBy }, (rows, get) => rows.reduce((a, b) => (get(b) < get(a) ? b : a))),
  maxBy: byAccessor(T.maxBy, "maxBy", { "es-toolkit": es.maxBy }, (rows, get) => rows.reduce((a, b) => (get(b) > get(a) ? b : a))),
};
