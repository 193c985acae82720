// Turns data-first functions into methods.
import { extraArgumentError } from "../core/arguments/checks.js";
import { mismatch } from "../core/basics/errors.js";
import { type Callback, isNullish } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import { type Builds, type Table, TAKE_NOTHING } from "./table.js";

/** Given the result of a method and the object it was called on, gives what the caller gets. */
export type Finish<Self> = (result: unknown, self: Self, builds: Builds) => unknown;

export function toMethods<Self>(table: Table, finish?: Finish<Self>): Map<string, Callback> {
  const methods = new Map<string, Callback>();
  for (const [builds, functions] of Object.entries(table)) {
    for (const [name, fn] of Object.entries(functions)) {
      const takesNothing = TAKE_NOTHING.includes(name);
      // Made as a member of an object, it has the right name and, like the built-in ones, is no constructor.
      const { [name]: method } = {
        [name](this: Self, ...args: unknown[]): unknown {
          if (isNullish(this)) throw mismatch(name, "an array or record", this);
          // As a function it may be given an index by `map`; as a method, a number can only be an accessor.
          if (typeof args[0] === "number" && takesNothing) throw extraArgumentError(name, args[0], 0);
          const result = (fn as Callback)(this, ...args);
          return finish ? finish(result, this, builds as Builds) : result;
        },
      };
      methods.set(name, method);
    }
  }
  return methods;
}

export function defineMethods<Self>(target: object, table: Table, finish: Finish<Self>): void {
  for (const [name, method] of toMethods(table, finish)) defineMethod(target, name, method);
}
