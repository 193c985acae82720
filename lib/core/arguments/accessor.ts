// The one interpreter of accessors.
import { mismatch } from "../basics/errors.js";
import { type AnyRecord, type Callback, isArray, isFunction, isPropertyKey } from "../basics/kinds.js";
import { type Read, READS_BEFORE_OWN_SITE, readSiteFor } from "./fast/read-sites.js";
import { asMethod, asProperty, follow, type Getter, isPath } from "./path.js";

export const itself = <T>(item: T): T => item;

/** One closure serves every kind of accessor: a loop that only ever calls this one can inline it. */
function getterOf(
  fn: Callback | undefined,
  walk: Getter | undefined,
  key: PropertyKey,
  calls: boolean,
): Getter {
  let reads = 0;
  let read: Read | undefined;
  return (item, index) => {
    if (fn !== undefined) return fn(item);
    if (walk !== undefined) return walk(item, index);
    if (item === null || item === undefined) return undefined;
    if (read === undefined && ++reads === READS_BEFORE_OWN_SITE) read = readSiteFor(key, item);
    const value = read === undefined ? (item as AnyRecord)[key] : read(item as AnyRecord, key);
    return typeof value === "function" && calls ? (value as Callback).call(item) : value;
  };
}

/** Reads a property or path and never calls a method. */
export function toFieldGetter(method: string, name: unknown): Getter {
  if (!isPropertyKey(name)) throw mismatch(method, "a field name", name);
  return getterOf(undefined, isPath(name) ? follow(name, asProperty, asProperty) : undefined, name, false);
}

function toCall(method: string, name: PropertyKey, args: unknown[]): Getter {
  return follow(name, asMethod, (value, owner, at) => {
    if (isFunction(value)) return value.apply(owner, args);
    throw mismatch(method, `an item with the method "${String(name)}"`, owner, { at });
  });
}

/** Refuses the argument after a method's only accessor: a second key, or a method's argument, would be ignored. */
export function refuseSecondAccessor(method: string, extra: unknown): void {
  if (extra !== undefined) throw mismatch(method, "nothing after the accessor", extra);
}

export function toGetter(method: string, accessor: unknown, extra?: unknown): Getter {
  refuseSecondAccessor(method, extra);
  let fn: Callback | undefined;
  let walk: Getter | undefined;
  if (isFunction(accessor)) fn = accessor;
  else if (isArray(accessor) && isPropertyKey(accessor[0]))
    walk = toCall(method, accessor[0], accessor.slice(1));
  else if (!isPropertyKey(accessor)) {
    throw mismatch(method, "an accessor (key, path, [method, ...args] or function)", accessor);
  } else if (isPath(accessor)) walk = follow(accessor, asMethod, asMethod);
  return getterOf(fn, walk, accessor as PropertyKey, true);
}

/** For methods that take one accessor or more. */
export function toGetters(method: string, accessors: readonly unknown[]): Getter[] {
  return (accessors.length === 0 ? [undefined] : accessors).map((accessor) => toGetter(method, accessor));
}
