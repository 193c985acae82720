// A program that imports only the globals must still be able to name their results in its declarations.
import type {} from "./lib/index.js";
import type { ArrayMethods } from "./lib/methods/signatures.js";

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
}
