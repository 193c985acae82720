// Runs one call of `unpivot` or `unnest` in each of its forms: on arrays, on Lists and on both kinds of query.
import { expect } from "chai";
import { deepStrictEqual } from "node:assert";
import { FORMS } from "./forms.js";
import { expectFailure, KINDS } from "./queries.js";

const EVERY_FORM = [
  ...Object.values(FORMS),
  ...Object.values(KINDS).map((query) => (method, rows, args) => {
    const copies = query(rows)[method](...args);
    return copies.toArray();
  }),
];

/** The rows of one call, frozen. Rows that can be read only once are given as a function that makes them anew. */
function frozen(rows) {
  return Object.freeze(typeof rows === "function" ? rows() : rows.map(Object.freeze));
}

/** Returns the assertions for one method. The methods must be installed while they run. */
export function assertionsFor(method: "unpivot" | "unnest") {
  return {
    /** Expects exactly these plain rows, with their fields in this order. */
    async gives(rows, args, expected) {
      for (const call of EVERY_FORM) {
        const result = [...(await call(method, frozen(rows), args))];
        deepStrictEqual(result, expected);
        deepStrictEqual(result.map(Reflect.ownKeys), expected.map(Reflect.ownKeys));
      }
    },

    /** Expects a `TypeError` whose message has this text. */
    async refuses(rows, args, message) {
      for (const call of EVERY_FORM) {
        await expectFailure(() => call(method, frozen(rows), args), TypeError, message);
      }
    },

    /** Expects a `TypeError` from the call itself, before any row is read or any query is run. */
    refusesAtOnce(args, message) {
      const unread = { [Symbol.iterator]: () => expect.fail("a row was read") };
      expect(() => FORMS.function(method, unread, args)).to.throw(TypeError, message);
      for (const query of Object.values(KINDS)) {
        expect(() => query(unread)[method](...args)).to.throw(TypeError, message);
      }
    },
  };
}
