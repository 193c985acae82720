import { expect } from "chai";
import { parse } from "csv-parse";
import { once } from "node:events";
import { createReadStream, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, pipeline, Readable } from "node:stream";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { airports, pathOf } from "../../../examples/data.js";
import { asyncQuery, groupByCount } from "../../../lib/index.js";
import { expectFailure } from "../../support/queries.js";
import { runNode } from "../../support/run.js";

const AIRPORTS = pathOf("airports.csv");
const thrown = new Error("mine");
const never = () => new Promise(() => undefined);
// On Node 26, an error of zlib behind `stream.compose()` is uncaught, whatever reads the result.
const unzipped = (path) => pipeline(createReadStream(path), createGunzip(), () => undefined);
const closed = (stream) =>
  new Promise((resolve) => (stream.closed ? resolve() : stream.on("close", resolve)));

describe("an async query over a file", () => {
  let folder;
  const fileWith = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  before(() => (folder = mkdtempSync(join(tmpdir(), "transform-"))));
  after(() => rmSync(folder, { recursive: true }));

  it("reads CSV, also gzipped", async () => {
    const zipped = fileWith("airports.gz", gzipSync(readFileSync(AIRPORTS)));
    for (const open of [() => createReadStream(AIRPORTS), () => unzipped(zipped)]) {
      const states = asyncQuery(() => open().compose(parse({ columns: true }))).summarizeBy("state", {
        n: "count",
      });
      const counts = Object.fromEntries(await states.select(Object.values).toArray());
      expect(counts).to.deep.equal(groupByCount(airports, "state"));
    }
  });

  it("rejects with the source's own error, and never passes for a short result", async () => {
    const text = readFileSync(AIRPORTS, "utf8");
    const half = text.indexOf("\n", text.length / 2);
    const broken = fileWith("broken.csv", `${text.slice(0, half)}\ntoo,few${text.slice(half)}`);
    const cut = fileWith("cut.gz", gzipSync(text).subarray(0, 30_000));
    const count = (stream) => () => asyncQuery(stream().compose(parse({ columns: true }))).count();
    await expectFailure(
      count(() => createReadStream(broken)),
      "Invalid Record Length",
    );
    await expectFailure(
      count(() => unzipped(cut)),
      "unexpected end of file",
    );
    await expectFailure(
      count(() => createReadStream(join(folder, "absent"))),
      "ENOENT",
    );
  });

  it("closes the file after an early exit", async () => {
    const file = createReadStream(AIRPORTS, { highWaterMark: 256 });
    expect(await asyncQuery(file.compose(parse({ columns: true }))).first()).to.deep.equal(airports[0]);
    await closed(file);
    expect(file.bytesRead).to.be.below(100_000);
  });

  it("misses no line of readline, even as an `other` that is read late", async () => {
    const lines = createInterface({ input: createReadStream(AIRPORTS) });
    expect(
      await asyncQuery(() => sleep(30, [1]))
        .concat(lines)
        .count(),
    ).to.equal(airports.length + 2);
  });

  it("keeps the early error of an `other` until it is read, and drops it if it never is", async () => {
    const late = () => asyncQuery(() => sleep(30, [1])).concat(createReadStream(join(folder, "absent")));
    await expectFailure(() => late().toArray(), "ENOENT");
    expect(await late().first()).to.equal(1);
    expect(
      await asyncQuery([1])
        .concat(createReadStream(join(folder, "absent")))
        .first(),
    ).to.equal(1);
    await sleep(10);
  });
});

describe("an async query over a Node stream", () => {
  it("destroys one that is silent, and one that was never read", async () => {
    const [silent, unread] = [new PassThrough(), new PassThrough()];
    const signal = AbortSignal.timeout(5);
    const keepsAlive = sleep(20);
    await expectFailure(() => asyncQuery(silent, { signal }).concat(unread).count(), "timeout");
    expect([silent.destroyed, unread.destroyed]).to.deep.equal([true, true]);
    await keepsAlive;
    expect(unread.listenerCount("error") + unread.listenerCount("close")).to.equal(0);
  });

  it("rejects if it is destroyed before its end", async () => {
    const stream = new PassThrough();
    const result = asyncQuery(stream).count();
    stream.destroy();
    await expectFailure(() => result, "Premature close");
  });

  it("holds it back for a slow consumer", async () => {
    let made = 0;
    const stream = new Readable({ objectMode: true, highWaterMark: 4, read: () => stream.push(++made) });
    await asyncQuery(stream)
      .take(5)
      .forEach(() => sleep(2));
    expect([made < 12, stream.destroyed]).to.deep.equal([true, true]);
  });
});

describe("an async query over a web stream", () => {
  it("reads the body of a response, and hangs up after an early exit", async () => {
    const server = createServer((_, response) => response.write("first")).listen(0, "127.0.0.1");
    await once(server, "listening");
    const hungUp = once(server, "request").then(([, response]) => once(response, "close"));
    const body = async ({ signal }) =>
      (await fetch(`http://127.0.0.1:${server.address().port}`, { signal })).body;
    expect(Buffer.from(await asyncQuery(body).first()).toString()).to.equal("first");
    await hungUp;
    server.close().closeAllConnections();
  });

  it("takes one that has only getReader, and cancels it during a read", async () => {
    let isCancelled = false;
    const stream = new ReadableStream({
      start: (feed) => feed.enqueue(1),
      cancel: () => ((isCancelled = true), never()),
    });
    const first = asyncQuery({ getReader: () => stream.getReader() })
      .chunk(9, { maxWait: 1 })
      .first();
    expect([await first, isCancelled, stream.locked]).to.deep.equal([[1], true, false]);
  });
});

describe("the source of an async query", () => {
  async function* letters() {
    yield* "ab";
  }

  it("gives the items that `for await` would", async () => {
    const promise = Promise.resolve(1);
    const raw = { [Symbol.asyncIterator]: () => ({ next: () => ({ value: promise }) }), then: expect.fail };
    expect(await asyncQuery(Promise.resolve([promise, 2])).toArray()).to.deep.equal([1, 2]);
    expect((await asyncQuery(raw).take(1).toArray())[0]).to.equal(promise);
    await expectFailure(() => asyncQuery([Promise.reject(thrown)]).count(), thrown);
    await expectFailure(() => asyncQuery(async () => 5).count(), TypeError, "got 5");
  });

  it("can be read only once, unless a function makes it anew", async () => {
    const fresh = asyncQuery(letters);
    expect(await fresh.concat(fresh, letters).count()).to.equal(6);
    for (const source of [letters(), Readable.from(["a", "b"]), ["a", "b"].values()]) {
      expect(await asyncQuery(source).count()).to.equal(2);
      for (const again of [source, () => source, Promise.resolve(source)])
        await expectFailure(() => asyncQuery(again).count(), TypeError, "can be read only once");
    }
  });

  it("is closed on arrival if the pass is over by then", async () => {
    const stream = new PassThrough();
    const promised = nextTurn(stream);
    expect(await asyncQuery([1]).concat(promised, Promise.reject(thrown)).first()).to.equal(1);
    await promised;
    expect(stream.destroyed).to.equal(true);
  });

  it("is given a signal that fires on an abort alone, also inside another query", async () => {
    const signals = [];
    const source = ({ signal }) => (signals.push(signal) > 1 ? never() : [1, 2]);
    await asyncQuery(source).first();
    const controller = new AbortController();
    const result = asyncQuery(source, { signal: controller.signal }).count();
    const nested = asyncQuery(asyncQuery(source), { signal: controller.signal }).count();
    controller.abort(thrown);
    for (const pass of [result, nested, asyncQuery(source, { signal: controller.signal }).count()])
      await expectFailure(() => pass, thrown);
    expect(signals.map((signal) => signal.reason)).to.deep.equal([undefined, thrown, thrown]);
  });

  it("is waited for while it closes, unless a read is pending", async () => {
    let isClosed = false;
    async function* slow() {
      try {
        yield 1;
        await never();
      } finally {
        isClosed = await nextTurn(true);
      }
    }
    expect([await asyncQuery(slow).first(), isClosed]).to.deep.equal([1, true]);
    const iterator = asyncQuery(slow).toIterator();
    const steps = [iterator.next(), iterator.next()];
    await nextTurn();
    steps.push(iterator.return(), iterator.next());
    expect((await Promise.all(steps)).map((step) => step.value ?? step.done)).to.deep.equal([
      1,
      true,
      true,
      true,
    ]);
  });

  it("fails one `next` of an iterator, and no later one", async () => {
    const iterator = asyncQuery(() => Promise.reject(thrown)).toIterator();
    const outcomes = await Promise.allSettled([iterator.next(), iterator.next()]);
    expect(outcomes.map((outcome) => outcome.reason ?? outcome.value.done)).to.deep.equal([thrown, true]);
  });

  it("may have ten million rows in a heap of 64 MB, with a slow consumer too", () => {
    const script = `
      const { asyncQuery } = require("transform");
      async function* rows(count) { for (let n = 0; n < count; n++) yield { n, shop: n % 100, note: "row " + n }; }
      const shops = Array.from({ length: 100 }, (_, id) => ({ id, region: id % 20 }));
      const sales = asyncQuery(() => rows(1e7)).filterBy("n", (n) => n % 2).join(shops, "shop", "id", (row, { region }) => ({ row, region }));
      (async () => {
        const top = sales.summarizeBy("region", { rows: "count", last: { max: "row.n" } }).orderBy("last", "desc").take(10);
        let seen = 0;
        for await (const batch of sales.chunk(10000)) seen += await new Promise((resolve) => setTimeout(resolve, 1, batch.length));
        console.log(JSON.stringify(await top.first()), seen);
      })();`;
    expect(runNode(script, "--max-old-space-size=64")).to.equal(
      '{"region":19,"rows":500000,"last":9999999} 5000000\n',
    );
  });
});
