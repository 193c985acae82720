import type { ArrayMethods } from "./lib/methods/signatures.js";

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
}
