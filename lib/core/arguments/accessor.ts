// The one interpreter of accessors.
import { mismatch } from "../basics/errors.js";
import { type AnyRecord, type Callback, isArray, isFunction, isPropertyKey } from "../basics/kinds.js";
import { asMethod, asProperty, follow, type Getter, isPath } from "./path.js";

export const itself = <T>(item: T): T => item;

/** Reads a property or path and never calls a method. */
export function toFieldGetter(method: string, name: unknown): Getter {
  if (!isPropertyKey(name)) throw mismatch(method, "a field name", name);
  return follow(name, asProperty, asProperty);
}

function toCall(method: string, name: PropertyKey, args: unknown[]): Getter {
  return follow(name, asMethod, (value, owner, at) => {
    if (isFunction(value)) return value.apply(owner, args);
    throw mismatch(method, `an item with the method "${String(name)}"`, owner, { at });
  });
}

/** Refuses the argument after a method's only accessor: a second key, or a method's argument, would be ignored. */
export function refuseExtra(method: string, extra: unknown): void {
  if (extra !== undefined) throw mismatch(method, "nothing after the accessor", extra);
}

export function toGetter(method: string, accessor: unknown, extra?: unknown): Getter {
  refuseExtra(method, extra);
  let fn: Callback | undefined;
  let walk: Getter | undefined;
  if (isFunction(accessor)) fn = accessor;
  else if (isArray(accessor) && isPropertyKey(accessor[0]))
    walk = toCall(method, accessor[0], accessor.slice(1));
  else if (!isPropertyKey(accessor)) {
    throw mismatch(method, "an accessor (key, path, [method, ...args] or function)", accessor);
  } else if (isPath(accessor)) walk = follow(accessor, asMethod, asMethod);

  // One closure serves every kind of accessor: a loop that only ever calls this one can inline it.
  return (item, index) => {
    if (fn !== undefined) return fn(item);
    if (walk !== undefined) return walk(item, index);
    if (item === null || item === undefined) return undefined;
    const value = (item as AnyRecord)[accessor as PropertyKey];
    return typeof value === "function" ? (value as Callback).call(item) : value;
  };
}

/** For methods whose accessor may be left out, to mean the item itself. */
export function toOptionalGetter(method: string, accessor: unknown, extra?: unknown): Getter {
  return toGetter(method, accessor === undefined ? itself : accessor, extra);
}

/** For methods that take one accessor or more. */
export function toGetters(method: string, accessors: readonly unknown[]): Getter[] {
  return (accessors.length === 0 ? [undefined] : accessors).map((accessor) => toGetter(method, accessor));
}
