// Every way in which reading a source can end. Each is written twice: as a `for await` loop, which is the
// measure, and as the async queries that must do as well.
//
// A loop or a query is given:
// - `source`, the driver's cursor or stream.
// - `see(item)`, which records that an item has arrived and returns its row number.
// - `signal` and `abort()`.
// - `untilStalled()`, which resolves once the server is holding back row `stallAt`.
import { BATCH_SIZE } from "./rows.mjs";

const CONCURRENT = { concurrency: 3 };
const SECOND_BATCH = BATCH_SIZE + 1;

function failAtThree(number) {
  if (number === 3) throw new Error("the callback failed");
  return number;
}

const later = (callback) => async (item) => callback(item);
const same = (value) => value;

async function readAll({ source, see, signal }) {
  const numbers = [];
  for await (const item of source) {
    signal.throwIfAborted();
    numbers.push(see(item));
  }
  return numbers;
}

async function readThree({ source, see }) {
  const numbers = [];
  for await (const item of source) {
    numbers.push(see(item));
    if (numbers.length === 3) break;
  }
  return numbers;
}

/** Returns the table of endings. `Q` is `asyncQuery`. */
export function endingsOf(Q) {
  const readingAll = {
    "a query": ({ source, see, signal }) => Q(source, { signal }).select(see).toArray(),
    "a query with concurrency": ({ source, see, signal }) =>
      Q(source, { signal }).select(later(see), CONCURRENT).toArray(),
  };
  const neverReading = {
    "the other of concat": ({ source }) => Q([1]).concat(source).take(1).skip(1).toArray(),
    "the other of join": ({ source, see }) => Q([1]).join(source, same, see, same).take(0).toArray(),
    "the other of concat, with concurrency": ({ source }) =>
      Q([1]).select(later(same), CONCURRENT).concat(source).take(1).skip(1).toArray(),
  };

  return {
    "the last row": { isFinite: true, loop: readAll, queries: readingAll },

    "an early exit": {
      loop: readThree,
      queries: {
        "a query": ({ source, see }) => Q(source).select(see).take(3).toArray(),
        "a query with concurrency": ({ source, see }) =>
          Q(source).select(later(see), CONCURRENT).take(3).toArray(),
        "a loop over a query": ({ source, see }) => readThree({ source: Q(source), see }),
      },
    },

    "an early exit while the server holds back the next row": {
      stallAt: SECOND_BATCH,
      async loop({ source, see }) {
        for await (const item of source) if (see(item) === BATCH_SIZE) return BATCH_SIZE;
      },
      queries: {
        // Only `concurrency` reads ahead, so only then is a read pending at the exit.
        "a query with concurrency": ({ source, see, untilStalled }) =>
          Q(source)
            .select(async (item) => {
              const number = see(item);
              if (number === BATCH_SIZE) await untilStalled();
              return number;
            }, CONCURRENT)
            .elementAt(BATCH_SIZE - 1),
      },
    },

    "a failing callback": {
      async loop({ source, see }) {
        for await (const item of source) failAtThree(see(item));
      },
      queries: {
        "a query": ({ source, see }) => Q(source).select(see).forEach(failAtThree),
        "a query with concurrency": ({ source, see }) =>
          Q(source).select(see).forEach(later(failAtThree), CONCURRENT),
        "the other of join": ({ source, see }) =>
          Q([1])
            .join(source, same, (item) => failAtThree(see(item)), same)
            .toArray(),
      },
    },

    "a failing source": { failAt: 25, loop: readAll, queries: readingAll },

    "an abort between two rows": {
      loop: (given) => readAll({ ...given, see: given.abort }),
      queries: {
        "a query": ({ source, signal, abort }) => Q(source, { signal }).forEach(abort),
        "a query with concurrency": ({ source, signal, abort }) =>
          Q(source, { signal }).forEach(later(abort), CONCURRENT),
      },
    },

    "an abort while waiting for the first row": {
      stallAt: 1,
      abortsWhenStalled: true,
      loop: readAll,
      queries: readingAll,
    },

    "an abort while waiting for a later row": {
      stallAt: SECOND_BATCH,
      abortsWhenStalled: true,
      loop: readAll,
      queries: readingAll,
    },

    "never being read": { loop: async () => [], queries: neverReading },

    "never being read, once the program has started it": {
      isStarted: true,
      loop: async () => [],
      queries: neverReading,
    },
  };
}
