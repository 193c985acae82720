// Builds every getter from one function in the source, so that the engine can inline getters into loops.
//
// An engine inlines a call only while all the closures called from that place come from the same source
// function. If keys, paths and callbacks each had a function of their own, the loop in `sumBy` would be slow
// in any program that used two of them.
//
// The plain version is `toPathGetter` in ../path.ts, which also reads a single key.
import type { AnyRecord, Callback } from "../../basics/kinds.js";
import type { Getter } from "../path.js";
import { READS_BEFORE_OWN_SITE, type ReadSite, readSiteFor } from "./read-sites.js";

/** Where a getter gets its value. Give exactly one of `callback`, `getter` and `key`. */
interface ValueSource {
  /** The user's function. It is called with the item only. */
  readonly callback?: Callback;
  /** A getter for a path or a method call. It is called with the item and its index. */
  readonly getter?: Getter;
  /** A single key, for which `isPath` is false. */
  readonly key?: PropertyKey;
  /** Whether a function found under `key` is called as a method, rather than returned. */
  readonly callsMethod?: boolean;
}

/** Returns a getter for the source. A key that is read often enough moves to a read site of its own. */
export function toInlinableGetter({ callback, getter, key = "", callsMethod }: ValueSource): Getter {
  let reads = 0;
  let site: ReadSite | undefined;
  // This runs once for each row. It allocates nothing, and must stay short enough to be inlined.
  return (item, index) => {
    if (callback !== undefined) return callback(item);
    if (getter !== undefined) return getter(item, index);
    if (item === null || item === undefined) return undefined;
    if (site === undefined) {
      reads++;
      if (reads === READS_BEFORE_OWN_SITE) site = readSiteFor(key, item);
    }
    const value = site === undefined ? (item as AnyRecord)[key] : site(item as AnyRecord, key);
    return typeof value === "function" && callsMethod ? (value as Callback).call(item) : value;
  };
}
