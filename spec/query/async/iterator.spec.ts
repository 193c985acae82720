import { expect } from "chai";
import { once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { asyncQuery } from "../../../lib/index.js";
import { expectFailure } from "../../support/queries.js";

const thrown = new Error("mine");
const DONE = { done: true, value: undefined };

/** An iterator over a stream that has one row and then stays silent. */
function overStream() {
  const stream = new PassThrough({ objectMode: true });
  stream.write(1);
  return { stream, iterator: asyncQuery(stream).toIterator() };
}

describe("the iterator of an async query", () => {
  it("passes on the error with which a stream that delegates to it is destroyed", async () => {
    const { stream, iterator } = overStream();
    async function* delegate() {
      yield* iterator;
    }
    const outer = Readable.from(delegate(), { highWaterMark: 1 });
    await once(outer, "readable");
    const [error] = await once(outer.destroy(thrown), "error");
    expect([error, stream.destroyed]).to.deep.equal([thrown, true]);
  });

  it("closes its source in `throw`, which rejects with its argument, and ends a pending `next`", async () => {
    const { stream, iterator } = overStream();
    await iterator.next();
    const pending = iterator.next();
    await expectFailure(() => iterator.throw(thrown), thrown);
    expect([stream.destroyed, await pending, await iterator.next()]).to.deep.equal([true, DONE, DONE]);
    await expectFailure(() => iterator.throw(new RangeError("again")), RangeError);
  });

  it("rejects with the argument of `throw` even if closing fails, and with the closing error in `return`", async () => {
    const brittle = () => ({
      [Symbol.asyncIterator]: () => ({
        next: expect.fail,
        return: () => Promise.reject(new Error("closing")),
      }),
    });
    await expectFailure(() => asyncQuery(brittle()).toIterator().throw(thrown), thrown);
    await expectFailure(() => asyncQuery(brittle()).toIterator().return(1), "closing");
  });

  it("gives back the awaited argument of `return`, as a generator does", async () => {
    const { stream, iterator } = overStream();
    expect(await iterator.return(nextTurn("bye"))).to.deep.equal({ done: true, value: "bye" });
    expect(await iterator.return(2)).to.deep.equal({ done: true, value: 2 });
    expect([stream.destroyed, await iterator.next()]).to.deep.equal([true, DONE]);
  });

  it("closes its source when it is disposed of", async () => {
    const { stream, iterator } = overStream();
    await iterator.next();
    expect([await iterator[Symbol.asyncDispose](), stream.destroyed]).to.deep.equal([undefined, true]);
  });
});
