// Runs one table of cases through every form of a method: function, native array, wrapper.
import { expect } from "chai";
import * as transform from "../../lib/index.js";

const { install, withTransform } = transform;

export const FORMS = {
  function: (method, input, args) => transform[method](input, ...args),
  native: (method, input, args) => input[method](...args),
  wrapper: (method, input, args) => withTransform(input)[method](...args),
};

/** Installs the methods for the tests of the enclosing `describe`. */
export function withMethodsInstalled() {
  let undo;
  before(() => (undo = install({ object: true })));
  after(() => undo());
}

class Throws {
  constructor(
    readonly type,
    readonly message,
  ) {}
}

export const typeError = (message: RegExp | string) => new Throws(TypeError, message);
export const rangeError = (message: RegExp | string) => new Throws(RangeError, message);

/** Each case is `[title, input, method, args, expected]`. Inputs are frozen, so a change to one would throw. */
export function cases(title, table) {
  describe(title, () => {
    withMethodsInstalled();
    for (const [name, input, method, args, expected] of table) {
      Object.freeze(input);
      it(`${method}: ${name}`, () => {
        for (const [form, call] of Object.entries(FORMS)) {
          const run = () => call(method, input, args);
          if (expected instanceof Throws) {
            const error = expect(run, form).to.throw(expected.type, expected.message);
            error.with.property("message").that.matches(new RegExp(`^${method}: `));
          } else expect(run(), form).to.deep.equal(expected);
        }
      });
    }
  });
}

/** A seeded stand-in for Math.random. */
export function seeded(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export const SEED = { seed: 2718, numRuns: 200 };
