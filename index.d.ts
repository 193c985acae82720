import type { ArrayMethods } from "./lib/methods/interface/index.js";

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
}
