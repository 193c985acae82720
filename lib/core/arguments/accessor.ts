// The one interpreter of accessors.
import { mismatch } from "../basics/errors.js";
import {
  type AnyRecord,
  type Callback,
  isArray,
  isFunction,
  isNullish,
  isPropertyKey,
} from "../basics/kinds.js";

/** Reads an item's value. The index serves error messages only. */
export type Getter = (item: unknown, index?: number) => unknown;

/** Turns a property just read from `owner` into the value of that step. */
type Settle = (value: unknown, owner: unknown, index?: number) => unknown;

const asProperty: Settle = (value) => value;
const asMethod: Settle = (value, owner) => (isFunction(value) ? value.call(owner) : value);

export const itself = <T>(item: T): T => item;

/** Inherited, these two lead from data to classes and prototypes. */
function isOwnOnly(key: PropertyKey): boolean {
  return key === "constructor" || key === "__proto__";
}

/** One property of a value that is neither `null` nor `undefined`. */
export function propertyOf(owner: unknown, key: PropertyKey): unknown {
  return isOwnOnly(key) && !Object.hasOwn(owner as object, key) ? undefined : (owner as AnyRecord)[key];
}

function isPath(name: PropertyKey): name is string {
  return typeof name === "string" && name.includes(".");
}

/** At each step, a property literally named as the rest of the path wins over the path. */
function follow(name: PropertyKey, onTheWay: Settle, atTheEnd: Settle): Getter {
  const steps = isPath(name) ? name.split(".") : [name];
  // Filled as deep as the data goes, so that a very long path costs no more than its length.
  const rests = [name];
  return (item, index) => {
    let owner = item;
    for (let depth = 0; !isNullish(owner); depth++) {
      const rest = (rests[depth] ??= (rests[depth - 1] as string).slice(
        (steps[depth - 1] as string).length + 1,
      ));
      if (depth === steps.length - 1 || rest in Object(owner)) {
        return atTheEnd(propertyOf(owner, rest), owner, index);
      }
      owner = onTheWay(propertyOf(owner, steps[depth]), owner);
    }
    return undefined;
  };
}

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
  } else if (isPath(accessor) || isOwnOnly(accessor)) walk = follow(accessor, asMethod, asMethod);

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
