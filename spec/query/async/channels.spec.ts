// What is particular to one kind of source. The rules that hold for all kinds are in endings.spec.ts.
import { expect } from "chai";
import { mongo } from "mongoose";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import { opendir } from "node:fs/promises";
import { createServer } from "node:net";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { Readable as Readable3 } from "readable-stream";
import { asyncQuery, List } from "../../../lib/index.js";
import { expectFailure } from "../../support/queries.js";

const thrown = new Error("mine");
const never = () => new Promise(() => undefined);
const same = (row) => row;

/** Starts a pass over a source, and aborts it while it waits. */
async function abortWhileWaiting(source) {
  const controller = new AbortController();
  const result = asyncQuery(source, { signal: controller.signal }).count();
  await nextTurn();
  controller.abort(thrown);
  await expectFailure(() => result, thrown);
}

describe("an async query with two sources", () => {
  /** Two function sources that write down when they are opened and when they end. */
  function logged() {
    const log = [];
    const source = (name, rows) => () => {
      log.push(`open ${name}`);
      return (async function* () {
        yield* rows;
        log.push(`end ${name}`);
      })();
    };
    return { log, source };
  }

  for (const [method, ...args] of [
    ["join", same, same, same],
    ["groupJoin", same, same, same],
    ["intersect"],
    ["except"],
  ]) {
    for (const rows of [[1, 2], []]) {
      it(`reads all of the \`other\` of ${method} before it opens its own source of ${rows.length} rows`, async () => {
        const { log, source } = logged();
        const joined = asyncQuery(source("own", rows))[method](source("other", [2, 3]), ...args);
        expect(await joined.count()).to.equal(rows.length / 2);
        expect(log).to.deep.equal(["open other", "end other", "open own", "end own"]);
      });
    }
  }

  it("has only one source open at a time in a chain of joins, concat and union", async () => {
    const { log, source } = logged();
    const rows = asyncQuery(source("a", [1]))
      .join(source("b", [1]), "outer", same, same, same)
      .concat(source("c", [2]))
      .union(asyncQuery(source("d", [3])))
      .except(source("e", [2]));
    expect(await rows.toArray()).to.deep.equal([1, 3]);
    expect(log).to.deep.equal([..."ebacd"].flatMap((name) => [`open ${name}`, `end ${name}`]));
  });

  it("never opens its own source if the `other` of a join fails, or fails to close", async () => {
    const { log, source } = logged();
    const rows = asyncQuery(source("own", [1]));
    const brittle = {
      [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => expect.fail("closing") }),
    };
    await expectFailure(() => rows.except(Promise.reject(thrown)).count(), thrown);
    await expectFailure(() => rows.except(asyncQuery(brittle).take(1)).count(), "closing");
    expect(log).to.deep.equal([]);
  });
});

describe("a Node stream that a pass holds", () => {
  it("keeps the output of a process that has exited", async () => {
    const child = spawn(process.execPath, ["-p", "'a'"]);
    const afterExit = once(child, "exit").then(() => sleep(10, []));
    const chunks = await asyncQuery(afterExit).concat(child.stdout).toArray();
    expect(chunks.join("")).to.equal("a\n");
  });

  const text = readFileSync(__filename, "utf8");
  const late = (rows) => asyncQuery(sleep(30, rows));
  for (const [role, read] of Object.entries({
    "the `other` of concat": (file) => late([]).concat(file),
    "the `other` of union": (file) => late([]).union(file),
    "the `other` of zip": (file) => late([1]).zip(file, (_, chunk) => chunk),
    "the `other` of a join": (file) => late([text]).join(file, same, same, same).except(late([])),
    "the `other` of intersect": (file) => late([text]).intersect(file).except(late([])),
    "the source of a join": (file) => asyncQuery(file).join(late([text]), same, same, same),
    "the source of an inner query": (file) => late([]).concat(asyncQuery(file)),
  })) {
    it(`keeps its rows as ${role}, although it has a data listener`, async () => {
      const seen = [];
      const file = createReadStream(__filename, "utf8").on("data", (chunk) => seen.push(chunk));
      expect(await read(file).toArray()).to.deep.equal([text]);
      expect(seen).to.deep.equal([text]);
    });
  }

  it("keeps its rows if it flows and has an iterator of its own", async () => {
    const stream = Readable.from([1, 2]).resume();
    stream[Symbol.asyncIterator] = async function* () {
      for await (const n of stream.iterator()) yield n * 10;
    };
    expect(await late([]).concat(stream).toArray()).to.deep.equal([10, 20]);
  });

  it("is not made to fill its buffer if its iterator goes past that buffer", async () => {
    const rows = [1, 2, 3];
    const stream = new Readable({ objectMode: true, read: () => stream.push(rows.shift() ?? null) });
    stream[Symbol.asyncIterator] = () => ({
      next: async () => ({ done: rows.length === 0, value: rows.shift() }),
    });
    expect(await late([]).concat(stream).toArray()).to.deep.equal([1, 2, 3]);
  });

  it("may end with no rows before it is read", async () => {
    expect(await late([1]).concat(new PassThrough().end()).toArray()).to.deep.equal([1]);
  });
});

describe("a stream of readable-stream 3", () => {
  function streamOf(...rows) {
    const stream = new Readable3({ objectMode: true, read: () => undefined });
    for (const row of rows) stream.push(row);
    return stream;
  }
  const codeOf = (result) => result.then(String, (error) => error.code);

  it("rejects if it is destroyed with rows unread", async () => {
    const stream = streamOf(1, 2, 3, null);
    expect(await codeOf(asyncQuery(stream).forEach(() => stream.destroy()))).to.equal(
      "ERR_STREAM_PREMATURE_CLOSE",
    );
  });

  it("rejects if it is destroyed during a read, or before the pass", async () => {
    const silent = streamOf(1);
    const result = asyncQuery(silent).count();
    await nextTurn();
    silent.destroy();
    expect(await codeOf(result)).to.equal("ERR_STREAM_PREMATURE_CLOSE");
    await expectFailure(() => asyncQuery(streamOf(1).destroy()).count(), "asyncQuery: Premature close");
  });

  it("resolves if it is destroyed after its last row", async () => {
    const stream = streamOf(1, 2, null);
    const rows = asyncQuery(stream).where((n) => n < 2 || stream.destroy());
    expect(await rows.toArray()).to.deep.equal([1, 2]);
  });
});

describe("a web stream", () => {
  it("is not waited for while it is cancelled, so a cloned body does not hang", async () => {
    const body = new ReadableStream({ start: (controller) => controller.enqueue(Uint8Array.of(7)) });
    const response = new Response(body);
    expect([...(await asyncQuery(response.clone().body).first())]).to.deep.equal([7]);
    await response.body.cancel();
  });

  it("is cancelled with the reason of an abort, and otherwise with none", async () => {
    const reasons = [];
    const open = () =>
      new ReadableStream({
        start: (controller) => controller.enqueue(1),
        cancel: (reason) => void reasons.push(reason),
      });
    await asyncQuery(open).first();
    await expectFailure(() => asyncQuery(open).forEach(() => Promise.reject(thrown)), thrown);
    await abortWhileWaiting(open);
    await abortWhileWaiting(asyncQuery(open));
    expect(reasons).to.deep.equal([undefined, undefined, thrown, thrown]);
  });
});

describe("an iterator whose `return` is called during a read", () => {
  for (const [outcome, settle, returns] of [
    ["delivers an item", (read) => read.resolve({ value: 1 }), 2],
    ["ends", (read) => read.resolve({ done: true }), 1],
    ["fails", (read) => read.reject(thrown), 1],
  ]) {
    it(`has ${returns} in all if that read ${outcome}`, async () => {
      let read;
      let count = 0;
      const iterator = {
        next: () => new Promise((resolve, reject) => (read = { resolve, reject })),
        return: () => (count++, Promise.reject(new Error("ignored"))),
      };
      await abortWhileWaiting({ [Symbol.asyncIterator]: () => iterator });
      expect(count).to.equal(1);
      settle(read);
      await nextTurn();
      expect(count).to.equal(returns);
    });
  }
});

describe("a source whose iterator is a generator", () => {
  /** Gives one row, and then waits forever. It has a method for each of `keys`. */
  function cursorWith(...keys) {
    const calls = [];
    const cursor = {
      calls,
      async *[Symbol.asyncIterator]() {
        try {
          yield 1;
          await never();
        } finally {
          calls.push("finally");
        }
      },
    };
    for (const key of keys) {
      cursor[key] = async function () {
        this.calls.push(await nextTurn(key));
        throw new Error("ignored");
      };
    }
    return cursor;
  }

  for (const keys of [[Symbol.asyncDispose, "close"], ["close"]]) {
    it(`has its ${String(keys[0])} called if the generator waits, or has not started`, async () => {
      const [waiting, unread] = [cursorWith(...keys), cursorWith(...keys)];
      await abortWhileWaiting(waiting);
      expect(await asyncQuery([1]).concat(unread).first()).to.equal(1);
      expect([waiting.calls, unread.calls]).to.deep.equal([[keys[0]], [keys[0]]]);
    });
  }

  it("is left to the generator's `finally` where that can run", async () => {
    const cursor = cursorWith(Symbol.asyncDispose, "close");
    await asyncQuery(cursor).first();
    expect(cursor.calls).to.deep.equal(["finally"]);
  });

  it("may be a directory, which is closed although it is never read", async () => {
    const directory = await opendir(__dirname);
    await asyncQuery([1]).concat(directory).first();
    await expectFailure(() => directory.read(), "closed");
  });
});

// The host tests try this on a real server. Here the driver's real objects talk to one that never answers.
describe("a cursor of MongoDB", () => {
  let server;
  let client;
  beforeEach(async () => {
    server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
    await once(server, "listening");
    client = new mongo.MongoClient(`mongodb://127.0.0.1:${server.address().port}`, {
      serverSelectionTimeoutMS: 60_000,
      connectTimeoutMS: 60_000,
    });
  });
  afterEach(async () => {
    await client.close();
    server.close();
  });

  for (const [kind, open] of Object.entries({
    "a cursor": (cursor) => cursor,
    "the stream of a cursor": (cursor) => cursor.stream(),
  })) {
    it(`is closed during a read only if it is tailable and has its id, as ${kind}`, async () => {
      const orders = client.db("shop").collection("orders");
      const cursors = [
        orders.find(),
        orders.find({}, { tailable: true }),
        orders.find({}, { tailable: true }),
      ];
      const [plain, unanswered, quiet] = cursors;
      for (const cursor of [plain, quiet]) Object.defineProperty(cursor, "id", { value: mongo.Long.ONE });
      for (const cursor of cursors) await abortWhileWaiting(open(cursor));
      expect(quiet.closed).to.equal(false);
      await once(quiet, "close");
      expect([plain.closed, unanswered.closed]).to.deep.equal([false, false]);
    });

    it(`is closed at once if it was never read, as ${kind}`, async () => {
      const cursor = client.db("shop").collection("orders").find();
      await asyncQuery([1]).concat(open(cursor)).first();
      expect(cursor.closed).to.equal(true);
    });
  }
});

describe("the promises in a source that is in memory", () => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  before(() => process.on("unhandledRejection", note));
  after(() => process.off("unhandledRejection", note));

  for (const [kind, make] of Object.entries({
    "an array": same,
    "a Set": (items) => new Set(items),
    "a List": (items) => List.from(items),
    "a promised array": async (items) => items,
  })) {
    it(`are never unhandled in ${kind}, whether or not the pass reaches them`, async () => {
      const promises = () => make([sleep(10, 1), Promise.reject(thrown)]);
      await expectFailure(() => asyncQuery(promises()).toArray(), thrown);
      await expectFailure(() => asyncQuery([1]).selectMany(promises).toArray(), thrown);
      await expectFailure(() => asyncQuery(sleep(10, [])).concat(promises()).toArray(), thrown);
      expect(await asyncQuery(promises).first()).to.equal(1);
      await nextTurn();
      expect(unhandled).to.deep.equal([]);
    });
  }

  it("do not include a query builder, which is not started before its turn", async () => {
    expect(await asyncQuery([1, { then: expect.fail, catch: expect.fail }]).first()).to.equal(1);
  });
});
