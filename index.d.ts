// Declares the array methods on the global `Array` and `ReadonlyArray`. Every entry point but the main one
// loads it.

// The empty import makes the main entry's types known to the compiler. Without it, a program that imports
// only "transform/register" could not name the results of the methods in its own declarations.
import type {} from "./lib/index.js";
import type { ArrayMethods } from "./lib/methods/signatures.js";

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
}
