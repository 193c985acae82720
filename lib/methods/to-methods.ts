// Turns the data-first functions of a table into methods, which take their data from `this`.
import { extraArgumentError } from "../core/arguments/extra-arguments.js";
import { mismatch } from "../core/basics/errors.js";
import { type Callback, isNullish } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import type { Builds, MethodRecord, MethodTable } from "./table.js";

/** Turns the plain result of a function into what a method returns. `self` is the object it was called on. */
export type ResultWrapper<Self> = (result: unknown, builds: Builds, self: Self) => unknown;

/**
 * Creates the method for one record of a table.
 *
 * @param wrapResult - Without it, the method returns the function's result as it is.
 */
export function toMethod<Self>(
  name: string,
  { fn, builds, takesArguments }: MethodRecord,
  wrapResult?: ResultWrapper<Self>,
): Callback {
  // Written as a member of an object, the method gets its name and, like a built-in method, is not a constructor.
  const { [name]: method } = {
    [name](this: Self, ...args: unknown[]): unknown {
      if (isNullish(this)) throw mismatch(name, "an array or record", this);
      // The function ignores a number here, because `lists.map(uniq)` passes it an index.
      // A number passed to the method can only be meant as an accessor, so the method throws.
      if (typeof args[0] === "number" && !takesArguments) throw extraArgumentError(name, args[0], 0);
      const result = (fn as Callback)(this, ...args);
      return wrapResult ? wrapResult(result, builds, this) : result;
    },
  };
  return method;
}

/** Defines every method of a table on a prototype. Each method passes its result through `wrapResult`. */
export function defineMethods<Self>(
  prototype: object,
  table: MethodTable,
  wrapResult: ResultWrapper<Self>,
): void {
  for (const [name, record] of Object.entries(table)) {
    defineMethod(prototype, name, toMethod(name, record, wrapResult));
  }
}
