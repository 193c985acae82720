// Jobs on the values that drivers deliver. A peer is given what it needs to get the right answer.
import { ObjectId } from "bson";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import * as es from "es-toolkit";
import Enumerable from "linq";
import _ from "lodash";
import * as R from "remeda";
import * as T from "transform";
import { BY_HAND, OURS } from "./common.mjs";

export function valueJobs(flights) {
  const sales = JSON.parse(
    JSON.stringify(flights.map((row) => ({ amount: (row.distance * 1.07).toFixed(2) }))),
  );
  const events = flights.map((row, index) => ({ at: dayjs(1.7e12 + row.distance * 1e6 + index) }));
  const idOf = (n) => new ObjectId(n.toString(16).padStart(24, "0"));
  const users = _.times(2000, (n) => ({ _id: idOf(n), n }));
  const orders = flights.map((row) => ({ user: idOf(row.distance % 2000) }));
  const time = (row) => row.at.valueOf();
  const [userOf, ownId] = [(order) => order.user.toHexString(), (user) => user._id.toHexString()];
  const joiner = (_, user) => user.n;
  return {
    "exact sum of money in text": {
      [OURS]: () => T.sumBy(sales, "amount"),
      "decimal.js": () => sales.reduce((sum, row) => sum.plus(row.amount), new Decimal(0)).toNumber(),
      "lodash (not exact)": () => _.sumBy(sales, (row) => Number(row.amount)),
      [BY_HAND]: () => sales.reduce((cents, row) => cents + Math.round(row.amount * 100), 0) / 100,
    },
    "sort of Day.js values": {
      [OURS]: () => T.orderBy(events, "at"),
      lodash: () => _.sortBy(events, time),
      "es-toolkit": () => es.sortBy(events, [time]),
      remeda: () => R.sortBy(events, time),
      [BY_HAND]: () => events.toSorted((a, b) => time(a) - time(b)),
    },
    "join on ObjectIds": {
      [OURS]: () => T.joinBy(orders, users, "user", "_id", joiner),
      linq: () => Enumerable.from(orders).join(users, userOf, ownId, joiner).toArray(),
      [BY_HAND]() {
        const byId = new Map(users.map((user) => [ownId(user), user]));
        return orders.map((order) => joiner(order, byId.get(userOf(order))));
      },
    },
  };
}
