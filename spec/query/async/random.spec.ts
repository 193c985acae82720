// A random chain over sources with random delays gives what `query` gives, and leaves nothing behind however it ends.
import { expect } from "chai";
import fc from "fast-check";
import { getEventListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { asyncQuery, query } from "../../../lib/index.js";
import { SEED, seeded } from "../../support/forms.js";

const thrown = new Error("thrown");
const aborted = new Error("aborted");
const small = (n) => n % 4;

/** `w.waits` marks a callback that may be awaited, and `w.pace` is the options for one. `n` is from 0 to 4. */
const STEPS = {
  select: (q, w, n) =>
    q.select(
      w.waits((x) => x + n),
      ...w.pace(n),
    ),
  where: (q, w, n) =>
    q.where(
      w.waits((x) => x % 3 !== 0),
      ...w.pace(n),
    ),
  selectMany: (q, w, n) => q.selectMany(w.waits((x) => w.source([x, n].slice(0, x % 3)))),
  filterBy: (q, w, n) => q.filterBy(w.plain(small), (x) => x !== n),
  take: (q, _, n) => q.take(2 * n),
  skip: (q, _, n) => q.skip(n),
  takeWhile: (q, w, n) => q.takeWhile(w.plain((x) => x !== n)),
  skipWhile: (q, w, n) => q.skipWhile(w.plain((x) => x > n)),
  defaultIfEmpty: (q, _, n) => q.defaultIfEmpty(n),
  concat: (q, w, n) => q.concat(w.source([n, 7])),
  zip: (q, w) =>
    q.zip(
      w.source([1, 2, 3, 4, 5]),
      w.plain((a, b) => a * b),
    ),
  distinct: (q) => q.distinct(),
  union: (q, w, n) => q.union(w.source([n, 1, 1])),
  intersect: (q, w, n) => q.intersect(w.source([n, 2, 3, 5])),
  except: (q, w, n) => q.except(w.query([n, 2]).where(w.waits(() => true))),
  join: (q, w, n) =>
    q.join(
      w.source([0, 1, 5]),
      ["inner", "left", "right", "outer"][small(n)],
      small,
      small,
      w.plain((a = 8, b = 9) => a + b),
    ),
  attachOne: (q, w) =>
    q
      .select((x) => ({ x }))
      .attachOne("found", w.source([0, 1, 5]), (row) => small(row.x), small)
      .select(({ x, found }) => x + (found ?? 7)),
  attachMany: (q, w) =>
    q
      .select((x) => ({ x }))
      .attachMany("found", w.source([0, 1, 5]), (row) => small(row.x), small)
      .select(({ x, found }) => x + found.length),
  groupJoin: (q, w) => q.groupJoin(w.source([0, 1, 5]), "left", small, small, (x, found) => x + found.sum()),
  orderBy: (q, w) => q.orderByDescending(w.plain(small)),
  unpivot: (q, _, n) =>
    q
      .select((x) => ({ x, n }))
      .unpivot(["x", "n"])
      .mapBy("value"),
  unnest: (q, _, n) =>
    q
      .select((x) => ({ list: new Set([x, n].slice(0, x % 3)) }))
      .unnest("list", { keepEmpty: n > 2 })
      .select((row) => row.list ?? 9),
  reverse: (q) => q.reverse(),
  pivotBy: (q, w) =>
    q
      .pivotBy(
        { small },
        w.plain((x) => x % 2),
        "count",
        { columns: [0, 1] },
      )
      .select((row) => 3 * row[0] + row[1]),
  groupBy: (q) => q.groupBy(small).select((group) => group.values.sum()),
  summarizeBy: (q, w) => q.summarizeBy({ small }, { top: { max: w.plain((x) => x) } }).mapBy("top"),
  chunk: (q, w, n) => q.chunk(n + 1, ...w.patience).select((items) => items.length + items[0]),
};

const ENDINGS = {
  toArray: (q) => q.toArray(),
  first: (q) => q.firstOrDefault(-1),
  any: (q) => q.any(3),
  sequenceEqual: (q, w) => q.sequenceEqual(w.source([1, 2])),
  async loop(q) {
    const items = [];
    for await (const item of q) if (items.push(item) === 3) break;
    return items;
  },
};

const AT_ONCE = {
  source: (items) => items,
  query,
  waits: (fn) => fn,
  plain: (fn) => fn,
  pace: () => [],
  patience: [],
};

/** Sources and callbacks that take their time. The event numbered `at` is a throw or an abort, as `mishap` says. */
function slowWorld(seed, mishap, at) {
  const random = seeded(seed);
  const controller = new AbortController();
  const log = { sources: [], running: 0, calls: 0, hasThrown: false };
  let events = 0;
  const pause = () => (random() < 0.3 ? nextTurn() : undefined);
  const event = () => {
    if (events++ !== at) return;
    if (mishap === "abort") controller.abort(aborted);
    if (mishap === "throw" && (log.hasThrown = true)) throw thrown;
  };
  const plain = (fn) => (a, b) => (log.calls++, event(), fn(a, b));
  const source = (items) => ({
    [Symbol.asyncIterator]() {
      const state = { ends: 0, returns: 0, isReading: false, returnsDuringRead: 0 };
      const rest = [...items];
      log.sources.push(state);
      async function read() {
        await pause();
        if (state.returns > 0) return { done: true };
        state.ends++;
        event();
        if (rest.length === 0) return { done: true };
        state.ends--;
        return { value: rest.shift() };
      }
      const onSettled = () => (state.isReading = false);
      return {
        next() {
          state.isReading = true;
          const result = read();
          result.then(onSettled, onSettled);
          return result;
        },
        async return() {
          state.returns++;
          if (state.isReading) state.returnsDuringRead++;
          await pause();
          return { done: true };
        },
      };
    },
  });
  const waits = (fn) => (item) => {
    log.calls++;
    const finish = () => (event(), fn(item));
    if (random() < 0.3) return finish();
    log.running++;
    return Promise.resolve(pause()).then(() => (log.running--, finish()));
  };
  const { signal } = controller;
  return {
    log,
    signal,
    source,
    waits,
    plain: (fn) => Object.defineProperty(plain(fn), "length", { value: 1 }),
    query: (items, options) => asyncQuery(source(items), options),
    pace: (n) => (n > 0 ? [{ concurrency: n }] : []),
    patience: [{ maxWait: 60_000 }],
  };
}

describe("a random async chain", () => {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  before(() => process.on("unhandledRejection", note));
  after(() => process.off("unhandledRejection", note));

  it("gives what query gives, and leaves nothing running", async () => {
    const seen = { result: 0, thrown: 0, aborted: 0 };
    const property = fc.asyncProperty(
      fc.array(fc.nat(9), { maxLength: 12, size: "max" }),
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(4)), { maxLength: 5 }),
      fc.constantFrom(...Object.keys(ENDINGS)),
      fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.constantFrom("none", "throw", "abort"), fc.nat(15)),
      async (items, steps, ending, fate) => {
        const run = (w) =>
          ENDINGS[ending](
            steps.reduce((q, [name, n]) => STEPS[name](q, w, n), w.query(items, { signal: w.signal })),
            w,
          );
        const expected = await run(AT_ONCE);
        await nextTurn();
        const timersBefore = timers();
        const world = slowWorld(...fate);
        const { log, signal } = world;
        const outcome = await run(world).then(
          (result) => ({ result }),
          (error) => ({ error }),
        );
        const { calls, running } = log;

        if (signal.aborted && "error" in outcome) expect(outcome.error).to.equal(aborted);
        else if ("error" in outcome) expect([outcome.error, log.hasThrown]).to.deep.equal([thrown, true]);
        // A throw in what was read ahead, and never asked for, is no error.
        else expect(outcome.result).to.deep.equal(expected);
        seen[outcome.error?.message ?? "result"]++;
        if (!signal.aborted) expect(running, "callbacks still running").to.equal(0);

        for (let turn = 0; turn < 3; turn++) await nextTurn();
        expect(log.calls, "callbacks after the end").to.equal(calls);
        for (const { ends, returns, returnsDuringRead } of log.sources) {
          // A source may have ended by itself just before the news reached the pass.
          // A `return` during a read is repeated if that read still delivers an item.
          expect(returns).to.be.within(1 - ends, 1 + Math.min(returnsDuringRead, 1));
        }
        expect([getEventListeners(signal, "abort"), unhandled, timers()]).to.deep.equal([
          [],
          [],
          timersBefore,
        ]);
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 3000 });
    for (const count of Object.values(seen)) expect(count).to.be.above(200);
  });
});
