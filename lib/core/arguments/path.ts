// Following a key or path through an item.
import { type AnyRecord, isFunction, isNullish } from "../basics/kinds.js";

/** Reads an item's value. The index serves error messages only. */
export type Getter = (item: unknown, index?: number) => unknown;

/** Turns a property just read from `owner` into the value of that step. */
export type Settle = (value: unknown, owner: unknown, index?: number) => unknown;

export const asProperty: Settle = (value) => value;
export const asMethod: Settle = (value, owner) => (isFunction(value) ? value.call(owner) : value);

/** Inherited, these two lead from data to classes and prototypes. */
function isOwnOnly(key: PropertyKey): boolean {
  return key === "constructor" || key === "__proto__";
}

/** One property of a value that is neither `null` nor `undefined`. */
export function propertyOf(owner: unknown, key: PropertyKey): unknown {
  return isOwnOnly(key) && !Object.hasOwn(owner as object, key) ? undefined : (owner as AnyRecord)[key];
}

/** Whether reading it takes more than `item[name]`. */
export function isPath(name: PropertyKey): boolean {
  return typeof name === "string" && (name.includes(".") || name[name.length - 1] === "]" || isOwnOnly(name));
}

/** `items[0][1]` as `["items", "0", "1"]`; `undefined` for a step that ends in no index. */
function subscriptsOf(step: PropertyKey): string[] | undefined {
  if (typeof step !== "string" || !/^[^[]*(?:\[\d+])+$/.test(step)) return undefined;
  return step.split(/[[\]]/).filter(Boolean);
}

/** At each step, a property literally named as the rest of the path, or as the step, wins over the path. */
export function follow(name: PropertyKey, onTheWay: Settle, atTheEnd: Settle): Getter {
  const steps = typeof name === "string" ? name.split(".") : [name];
  const subscripts = steps.map(subscriptsOf);
  // Filled as deep as the data goes, so that a very long path costs no more than its length.
  const rests = [name];
  return (item, index) => {
    let owner = item;
    for (let depth = 0; !isNullish(owner); depth++) {
      const isLast = depth === steps.length - 1;
      const rest = (rests[depth] ??= (rests[depth - 1] as string).slice(
        (steps[depth - 1] as string).length + 1,
      ));
      if (!isLast && rest in Object(owner)) return atTheEnd(propertyOf(owner, rest), owner, index);
      let key = steps[depth];
      const parts = subscripts[depth];
      if (parts && !(key in Object(owner))) {
        for (let part = 0; part < parts.length - 1; part++) {
          owner = onTheWay(propertyOf(owner, parts[part]), owner);
          if (isNullish(owner)) return undefined;
        }
        key = parts[parts.length - 1];
      }
      if (isLast) return atTheEnd(propertyOf(owner, key), owner, index);
      owner = onTheWay(propertyOf(owner, key), owner);
    }
    return undefined;
  };
}
