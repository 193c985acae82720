// What lets one suite run against both kinds of query.
import { expect } from "chai";
import { asyncQuery, query } from "../../lib/index.js";

/** The same items, each of them a moment late. */
function late(items) {
  const iterator = items[Symbol.iterator]();
  return {
    [Symbol.asyncIterator]: () => ({
      next: async () => iterator.next(),
      return: async () => iterator.return?.() ?? {},
    }),
  };
}

function withSources(make) {
  return Object.assign(make, {
    range: (...args) => make(query.range(...args)),
    repeat: (...args) => make(query.repeat(...args)),
  });
}

/** Each has the arguments of `query`, and its `range` and `repeat`. */
export const KINDS = {
  query,
  "asyncQuery over what is at hand": withSources((source) => asyncQuery(source)),
  "asyncQuery over what arrives later": withSources((source) =>
    asyncQuery(() => late(typeof source === "function" ? source() : source)),
  ),
};

/** The value, with the promises in it awaited. */
export async function settled(value) {
  return Array.isArray(value) ? Promise.all(value) : value;
}

export async function itemsOf(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}

/** Expects a call to throw, or to give a promise that is rejected. It takes what chai's `throw` takes. */
export async function expectFailure(call, ...wanted) {
  const rethrow = await (async () => call())().then(
    () => () => undefined,
    (error) => () => {
      throw error;
    },
  );
  expect(rethrow).to.throw(...wanted);
}
