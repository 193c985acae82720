// The parts of Hash that cannot be written in a class body: argument limits, and hooks for other libraries.
import { limitArguments } from "../core/arguments/extra-arguments.js";

/** How many arguments each method takes. A method that is not listed takes any number, or checks them itself. */
const ARGUMENT_COUNTS = {
  count: 0,
  isEmpty: 0,
  isMutable: 0,
  keys: 0,
  values: 0,
  kv: 0,
  inverted: 0,
  copy: 0,
  toArray: 0,
  export: 0,
  exists: 1,
  defined: 1,
  kvSort: 1,
  kvMap: 1,
  randomKey: 1,
  randomValue: 1,
  randomKv: 1,
  inflate: 1,
  getOrElse: 2,
};

const NODE_INSPECT = Symbol.for("nodejs.util.inspect.custom");
const CONTENTS = Symbol.for("transform.contents");

/** Gives the prototype of hashes its tag, its way of printing in Node, and its limits on arguments. */
export function completeHashPrototype(prototype: object): void {
  Object.defineProperties(prototype, {
    // The tag also keeps Vue from putting a Proxy in front of a Hash. A Proxy cannot reach private fields.
    [Symbol.toStringTag]: { value: "Hash", configurable: true },
    [NODE_INSPECT]: Object.getOwnPropertyDescriptor(prototype, "toJSON")!,
  });
  limitArguments(prototype, ARGUMENT_COUNTS);
}

/**
 * Gives a hash an enumerable getter for a copy of its entries. Deep-equality checks cannot see private fields,
 * so without the getter they would find any two hashes equal.
 */
export function exposeToDeepEquality(hash: { export(): unknown }): void {
  Object.defineProperty(hash, CONTENTS, { get: () => hash.export(), enumerable: true });
}
