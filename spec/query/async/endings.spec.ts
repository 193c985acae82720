// The law of streams, as a table of sources and endings: however a pass ends, it leaves its source no worse off than
// `for await` would. Each case checks what can be seen from outside the library.
import { expect } from "chai";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, fstatSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request as sendRequest } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { Readable as Readable3 } from "readable-stream";
import { asyncQuery } from "../../../lib/index.js";
import { expectFailure } from "../../support/queries.js";

const thrown = new Error("thrown by a callback");
const broken = new Error("the source broke");
const reason = new Error("the reason for the abort");
const same = (row) => row;
let folder;

/** Waits until a condition holds, and fails if it never does. */
async function eventually(condition, description) {
  for (let attempt = 0; attempt < 2000 && !condition(); attempt++) await sleep(5);
  expect(condition(), description).to.equal(true);
}

/** Gives "a" and "b". Then it ends, throws, or goes on slowly forever. */
async function* script(behaviour) {
  yield "a";
  yield "b";
  if (behaviour === "fails") throw broken;
  while (behaviour === "goes on") yield await sleep(20, "c");
}

/**
 * Each function creates a source whose behaviour is "ends", "fails" or "goes on". One that ends holds the text "ab".
 * It returns the source, the error to expect if it fails, and a check that the source has been released.
 */
const SOURCES = {
  "a generator"(behaviour) {
    let isRunning = false;
    async function* rows() {
      isRunning = true;
      try {
        yield* script(behaviour);
      } finally {
        isRunning = false;
      }
    }
    return { source: rows(), expectReleased: () => eventually(() => !isRunning, "its finally has run") };
  },

  "a file stream"(behaviour) {
    const path = join(folder, "rows");
    writeFileSync(path, behaviour === "ends" ? "ab" : "c".repeat(1e6));
    // A directory can be opened, but not read.
    const fd = openSync(behaviour === "fails" ? folder : path, "r");
    const { ino } = fstatSync(fd);
    function isClosed() {
      try {
        return fstatSync(fd).ino !== ino;
      } catch (error) {
        return error.code === "EBADF";
      }
    }
    return {
      source: createReadStream("", { fd, highWaterMark: 1 }),
      error: "EISDIR",
      expectReleased: () => eventually(isClosed, "its file descriptor is closed"),
    };
  },

  "a stream of readable-stream 3"(behaviour) {
    const rows = script(behaviour);
    let isReleased = false;
    const source = new Readable3({
      objectMode: true,
      autoDestroy: true,
      read() {
        rows.next().then(
          ({ done, value }) => this.push(done ? null : value),
          (error) => this.destroy(error),
        );
      },
      destroy(error, callback) {
        isReleased = true;
        callback(error);
      },
    });
    return { source, expectReleased: () => eventually(() => isReleased, "it is destroyed") };
  },

  "a web stream"(behaviour) {
    const rows = script(behaviour);
    let isCancelled = false;
    const source = new ReadableStream({
      async pull(controller) {
        const { done, value } = await rows.next();
        if (done) controller.close();
        else if (!isCancelled) controller.enqueue(value);
      },
      cancel() {
        isCancelled = true;
      },
    });
    const expectReleased = () =>
      expect({ isCancelled, isLocked: source.locked }).to.deep.equal({
        isCancelled: behaviour === "goes on",
        isLocked: false,
      });
    return { source, expectReleased };
  },

  async "the request of an HTTP server"(behaviour) {
    const server = createServer().listen(0, "127.0.0.1").unref();
    await once(server, "listening");
    const client = sendRequest({
      host: "127.0.0.1",
      port: server.address().port,
      method: "POST",
      agent: false,
    });
    const answer = once(client, "response").then(
      ([response]) => response.statusCode,
      (error) => error.message,
    );
    client.write("ab");
    const [source, response] = await once(server, "request");
    if (behaviour === "ends") client.end();
    if (behaviour === "fails") client.destroy();

    async function expectReleased() {
      try {
        await eventually(() => source.destroyed, "it is destroyed");
        response.writeHead(400).end();
        expect(await answer).to.equal(behaviour === "fails" ? "socket hang up" : 400);
      } finally {
        client.destroy();
        server.close().closeAllConnections();
      }
    }
    return { source, error: "aborted", expectReleased };
  },

  "the output of a child process"(behaviour) {
    const more = behaviour === "ends" ? "" : 'setInterval(() => process.stdout.write("c"), 20)';
    const child = spawn(process.execPath, ["-e", `process.stdout.write("ab"); ${more}`], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    if (behaviour === "fails") setTimeout(() => child.stdout.destroy(broken), 10);
    async function expectReleased() {
      try {
        await eventually(
          () => child.exitCode !== null || child.signalCode !== null,
          "the process has exited",
        );
      } finally {
        child.kill();
      }
    }
    return { source: child.stdout, expectReleased };
  },
};

const fail = () => Promise.reject(thrown);
const failLater = () => sleep(2).then(fail);
const textOf = async (rows) => (await rows.toArray()).join("");

/** Runs a query, and aborts it in the turn after its first row, when it is waiting for another. */
function abortWhileWaiting(build) {
  const controller = new AbortController();
  const abortSoon = () => void nextTurn().then(() => controller.abort(reason));
  return expectFailure(() => build({ signal: controller.signal }, abortSoon), reason);
}

/** Each ending has the behaviour that it needs of the source, and a function that runs the pass and checks its outcome. */
const ENDINGS = {
  "the last row": ["ends", async (source) => expect(await textOf(asyncQuery(source))).to.equal("ab")],
  "the last row, read late as an `other`": [
    "ends",
    async (source) => expect(await textOf(asyncQuery(sleep(100, ["-"])).concat(source))).to.equal("-ab"),
  ],
  "an early exit": ["goes on", async (source) => expect(await asyncQuery(source).any()).to.equal(true)],
  "an early exit during a read": [
    "goes on",
    async (source) => {
      const slowly = asyncQuery(source).select(() => sleep(2, "row"), { concurrency: 4 });
      expect(await slowly.first()).to.equal("row");
    },
  ],
  "a break from a loop": [
    "goes on",
    async (source) => {
      for await (const row of asyncQuery(source)) if (row) break;
    },
  ],
  "the end of the shorter side of a zip": [
    "goes on",
    async (source) => expect(await asyncQuery([1]).zip(source).count()).to.equal(1),
  ],
  "a failing callback": [
    "goes on",
    (source) => expectFailure(() => asyncQuery(source).forEach(fail), thrown),
  ],
  "a failing callback during a read": [
    "goes on",
    (source) => expectFailure(() => asyncQuery(source).forEach(failLater, { concurrency: 4 }), thrown),
  ],
  "its own failure": ["fails", (source, error) => expectFailure(() => asyncQuery(source).count(), error)],
  "its own failure before it is read as an `other`": [
    "fails",
    (source, error) =>
      expectFailure(
        () =>
          asyncQuery(sleep(30, [1]))
            .concat(source)
            .count(),
        error,
      ),
  ],
  "an abort while waiting": [
    "goes on",
    (source) => abortWhileWaiting((options, abortSoon) => asyncQuery(source, options).forEach(abortSoon)),
  ],
  "an abort while it is read as the `other` of a join": [
    "goes on",
    (source) =>
      abortWhileWaiting((options, abortSoon) =>
        asyncQuery([1], options).join(source, same, abortSoon, same).count(),
      ),
  ],
  "an abort of an outer query": [
    "goes on",
    (source) =>
      abortWhileWaiting((options, abortSoon) => asyncQuery(asyncQuery(source), options).forEach(abortSoon)),
  ],
  "an abort before the start": [
    "goes on",
    (source) =>
      expectFailure(() => asyncQuery(source, { signal: AbortSignal.abort(reason) }).count(), reason),
  ],
  "never being read as the `other` of concat": [
    "goes on",
    async (source) =>
      expect(
        await asyncQuery(sleep(5, [1]))
          .concat(source)
          .first(),
      ).to.equal(1),
  ],
  "never being read as the `other` of a join": [
    "goes on",
    async (source) =>
      expect(await asyncQuery([1]).join(source, same, same, same).take(0).count()).to.equal(0),
  ],
  "never being read, because the `other` of its join failed": [
    "goes on",
    (source) => expectFailure(() => asyncQuery(source).join(failLater, same, same, same).count(), thrown),
  ],
  "arriving when the pass is over": [
    "goes on",
    async (source) => {
      const promised = sleep(5, source);
      expect(await asyncQuery([1]).concat(promised).first()).to.equal(1);
      await promised;
    },
  ],
};

describe("an async query releases", () => {
  const complaints = [];
  const note = (complaint) => complaints.push(complaint);
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "transform-"));
    process.on("unhandledRejection", note).on("warning", note);
  });
  after(() => {
    rmSync(folder, { recursive: true });
    process.off("unhandledRejection", note).off("warning", note);
  });

  for (const [kind, create] of Object.entries(SOURCES)) {
    describe(kind, () => {
      for (const [ending, [behaviour, run]] of Object.entries(ENDINGS)) {
        it(`after ${ending}`, async () => {
          complaints.length = 0;
          const { source, error = broken, expectReleased } = await create(behaviour);
          await run(source, error);
          await expectReleased();
          await nextTurn();
          expect(complaints).to.deep.equal([]);
        });
      }
    });
  }
});
