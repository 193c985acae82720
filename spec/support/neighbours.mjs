// Prints what code that probes objects makes of some data. It is run with and without the methods.
import assert from "node:assert";
import { PassThrough, Readable, Transform } from "node:stream";
import { inspect } from "node:util";
import "core-js/actual/iterator/index.js";
import Immutable from "immutable";
import qs from "qs";
import { z } from "zod";

const data = { list: [1, { a: [2] }], text: "x" };

function keysIn(object) {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

function isDeepEqual(a, b) {
  try {
    assert.deepStrictEqual(a, b);
    return true;
  } catch {
    return false;
  }
}

const copy = new Transform({ transform: (chunk, _, done) => done(null, chunk) });
const chunks = await Readable.from(["a", "b"]).pipe(copy).pipe(new PassThrough({})).toArray();
const schema = z.strictObject({
  list: z.array(z.union([z.number(), z.record(z.string(), z.any())])),
  text: z.string(),
});

const seen = {
  extended: "mapEach" in {},
  streams: chunks.join(""),
  clone: inspect(globalThis.structuredClone(data), { depth: 5 }),
  forIn: [keysIn(data), keysIn(data.list)],
  deepEqual: [isDeepEqual(data, JSON.parse(JSON.stringify(data))), isDeepEqual([], {})],
  coreJs: data.list.values().drop(1).toArray(),
  immutable: [
    Immutable.getIn(data, ["list", 1, "a", 0]),
    Immutable.fromJS(data).setIn(["list", 0], 5).toJS(),
  ],
  qs: [qs.stringify(data), qs.parse("list[0]=1&sum=2&where[group]=3")],
  zod: [schema.parse(data), schema.safeParse({ ...data, extra: 1 }).success],
};
console.log(JSON.stringify(seen));
