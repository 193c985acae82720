// Filter, map and sum over what `open` gives.
import * as ix from "ix/asynciterable";
import * as operators from "ix/asynciterable/operators";
import { Readable } from "node:stream";
import * as streaming from "streaming-iterables";
import * as T from "transform";
import { BY_HAND, OURS } from "./common.mjs";

const add = (a, b) => a + b;

export const streams = {
  [OURS]: (open, test, get) => T.asyncQuery(open).where(test).select(get).sum(),
  "streaming-iterables": (open, test, get) =>
    streaming.reduce(add, 0, streaming.map(get, streaming.filter(test, open()))),
  IxJS: (open, test, get) => ix.sum(ix.from(open()).pipe(operators.filter(test), operators.map(get))),
  "Node's helpers"(open, test, get) {
    const source = open();
    return (source instanceof Readable ? source : Readable.from(source)).filter(test).map(get).reduce(add, 0);
  },
  async [BY_HAND](open, test, get) {
    let sum = 0;
    for await (const row of open()) if (test(row)) sum += get(row);
    return sum;
  },
};
