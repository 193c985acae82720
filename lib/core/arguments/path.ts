// Reads a key or a path, such as "author.name" or "lines[0].qty", from an item.
import { type AnyRecord, isFunction, isNullish } from "../basics/kinds.js";

/** Returns the value that an accessor reads from an item. The item's index is only for error messages. */
export type Getter = (item: unknown, index?: number) => unknown;

/** Given a property that was just read from `owner`, returns the value of that step of a path. */
export type StepResolver = (property: unknown, owner: unknown, index?: number) => unknown;

/** The resolver for fields: a property is its own value, even if it is a function. */
export const keepAsIs: StepResolver = (property) => property;

/** The resolver for accessors: a property that is a function is called as a method, with no arguments. */
export const callIfMethod: StepResolver = (property, owner) =>
  isFunction(property) ? property.call(owner) : property;

/**
 * Whether a key may be read only if it is an own property. Through an inherited `constructor` or `__proto__`, a path
 * could leave the data and reach classes and prototypes.
 */
function isOwnOnly(key: PropertyKey): boolean {
  return key === "constructor" || key === "__proto__";
}

/**
 * Returns `owner[key]`, except that an inherited `constructor` or `__proto__` gives `undefined`.
 *
 * @param owner - Any value but `null` and `undefined`.
 */
export function propertyOf(owner: unknown, key: PropertyKey): unknown {
  return isOwnOnly(key) && !Object.hasOwn(owner as object, key) ? undefined : (owner as AnyRecord)[key];
}

/**
 * Whether reading `name` may take more than `item[name]`, and so needs `toPathGetter`. That is so for a name with a
 * dot or a subscript, and also for `constructor` and `__proto__`.
 */
export function isPath(name: PropertyKey): boolean {
  return typeof name === "string" && (name.includes(".") || name.endsWith("]") || isOwnOnly(name));
}

/** Splits a step such as `"items[0][1]"` into `["items", "0", "1"]`. Returns `undefined` if it ends in no index. */
function splitSubscripts(step: PropertyKey): string[] | undefined {
  if (typeof step !== "string" || !/^[^[]*(?:\[\d+])+$/.test(step)) return undefined;
  return step.split(/[[\]]/).filter(Boolean);
}

/** Reads all the keys but the last, each from the value of the one before. Returns the owner of the last key. */
function ownerOfLastKey(start: unknown, keys: readonly string[], resolve: StepResolver): unknown {
  let owner = start;
  for (let index = 0; index < keys.length - 1 && !isNullish(owner); index++) {
    owner = resolve(propertyOf(owner, keys[index]), owner);
  }
  return owner;
}

/**
 * Returns a getter that follows a key or a path. It returns `undefined` if it meets `null` or `undefined` on the way.
 *
 * A column can have dots or brackets in its name, so a literal name wins at every step. For `"a.b[0].c"`, the
 * getter first looks for a property named `"a.b[0].c"`. Inside `a` it looks for `"b[0].c"`, then `"b[0]"`,
 * and only then `b`.
 *
 * @param resolveStep - Gives the value of each step but the last.
 * @param resolveLast - Gives the value of the last step, which is the result.
 */
export function toPathGetter(
  path: PropertyKey,
  resolveStep: StepResolver,
  resolveLast: StepResolver,
): Getter {
  const steps = typeof path === "string" ? path.split(".") : [path];
  const subscripts = steps.map(splitSubscripts);
  // The rest of the path from each step on: "a.b.c", "b.c", "c". These strings are made only as deep as the
  // data goes, so that a very long path costs no more than its length.
  const remainders = [path];

  return (item, index) => {
    let owner = item;
    for (let depth = 0; !isNullish(owner); depth++) {
      const isLast = depth === steps.length - 1;
      if (!isLast) {
        remainders[depth] ??= (remainders[depth - 1] as string).slice(
          (steps[depth - 1] as string).length + 1,
        );
        const remainder = remainders[depth];
        if (remainder in Object(owner)) return resolveLast(propertyOf(owner, remainder), owner, index);
      }

      let key = steps[depth];
      const keys = subscripts[depth];
      if (keys && !(key in Object(owner))) {
        owner = ownerOfLastKey(owner, keys, resolveStep);
        if (isNullish(owner)) return undefined;
        key = keys[keys.length - 1];
      }

      if (isLast) return resolveLast(propertyOf(owner, key), owner, index);
      owner = resolveStep(propertyOf(owner, key), owner);
    }
    return undefined;
  };
}
