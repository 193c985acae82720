// Turns an accessor (a key, a path, a method call or a function) into a getter. Every method reads its accessors here.
import { describe, mismatch } from "../basics/errors.js";
import { type Callback, isArray, isFunction, isPropertyKey } from "../basics/kinds.js";
import { toInlinableGetter } from "./fast/inlinable-getter.js";
import { callIfMethod, type Getter, isPath, keepAsIs, toPathGetter } from "./path.js";

/** The identity function. It is the accessor of the methods that work on the items themselves, such as `sum`. */
export const itself = <T>(item: T): T => item;

/**
 * Returns a getter that reads a property or a path, and never calls a method of the item.
 *
 * @throws TypeError if `name` is not a string, a number or a symbol.
 */
export function toFieldGetter(method: string, name: unknown): Getter {
  if (!isPropertyKey(name)) throw mismatch(method, "a field name", name);
  if (isPath(name)) return toInlinableGetter({ getter: toPathGetter(name, keepAsIs, keepAsIs) });
  return toInlinableGetter({ key: name, callsMethod: false });
}

/** Marks a function that `field` made, and holds its key or path. Two copies of the library share this symbol. */
export const FIELD_NAME: unique symbol = Symbol.for("transform.fieldName");

/** Returns the key or path that an accessor reads, or `undefined` for a method call or the user's own function. */
export function fieldNameOf(accessor: unknown): PropertyKey | undefined {
  if (isPropertyKey(accessor)) return accessor;
  return isFunction(accessor) ? (accessor as { [FIELD_NAME]?: PropertyKey })[FIELD_NAME] : undefined;
}

/** Marks a function that `toRowFunction` made, and holds its getter. Two copies of the library share this symbol. */
const ROW_GETTER: unique symbol = Symbol.for("transform.rowGetter");

/**
 * Returns the function that a user gets from `period`, `fields` or the like. Unlike the user's own functions, it is
 * told the index of each row, so that its errors can say where they are. The built-in `map` tells it too.
 */
export function toRowFunction(get: Getter): (row: unknown) => unknown {
  // The default makes the function's `length` 1. A sort refuses a function of two parameters, as a comparator.
  const fn = (row: unknown, index: unknown = null): unknown =>
    get(row, typeof index === "number" ? index : undefined);
  return Object.defineProperty(fn, ROW_GETTER, { value: get });
}

/** Whether an accessor is a function that is called with the item alone, and not one from `toRowFunction`. */
export function isCallback(accessor: unknown): accessor is Callback {
  return isFunction(accessor) && !(ROW_GETTER in accessor);
}

/** Returns advice for an array that does not work as a method call, and was probably meant as a list of keys. */
function listOfKeysHint(list: readonly unknown[]): string {
  const rule = "An array is a method call: [method, ...args].";
  const areNames =
    list.every((key) => typeof key === "string") || list.every((key) => typeof key === "number");
  if (list.length === 0 || !areNames) {
    return `${rule} For a composite key, use a function that returns an array.`;
  }
  return (
    `${rule} For a composite key, use fields(${list.map(describe).join(", ")}). ` +
    'In a join, give both keys the same names, as in fields({ name: "otherName" }).\n' +
    "To sort or rank by several fields, use a function that returns an array."
  );
}

/** Returns the getter for the accessor `[name, ...args]`. It throws on an item that has no such method. */
function toMethodCaller(method: string, name: PropertyKey, args: unknown[]): Getter {
  return toPathGetter(name, callIfMethod, (value, owner, at) => {
    if (isFunction(value)) return value.apply(owner, args);
    throw mismatch(method, `an item with the method "${String(name)}"`, owner, {
      at,
      hint: listOfKeysHint([name, ...args]),
    });
  });
}

/**
 * Throws if an argument follows a method's only accessor. The caller probably meant it as a second key, or as
 * an argument for the item's method, and it would be ignored.
 */
export function refuseSecondAccessor(method: string, extra: unknown): void {
  if (extra !== undefined) throw mismatch(method, "nothing after the accessor", extra);
}

/**
 * Returns the getter for an accessor of any kind.
 *
 * @param method - The name of the public method, for error messages.
 * @param extra - The argument after the accessor, if the method takes none there.
 * @throws TypeError if `accessor` is not an accessor, or `extra` is given.
 */
export function toGetter(method: string, accessor: unknown, extra?: unknown): Getter {
  refuseSecondAccessor(method, extra);
  if (isCallback(accessor)) return toInlinableGetter({ callback: accessor });
  if (typeof accessor === "function") {
    return toInlinableGetter({ getter: Reflect.get(accessor, ROW_GETTER) as Getter });
  }
  if (isArray(accessor) && isPropertyKey(accessor[0])) {
    return toInlinableGetter({ getter: toMethodCaller(method, accessor[0], accessor.slice(1)) });
  }
  if (!isPropertyKey(accessor)) {
    const hint = isArray(accessor) ? listOfKeysHint(accessor) : undefined;
    throw mismatch(method, "an accessor (key, path, [method, ...args] or function)", accessor, { hint });
  }
  if (isPath(accessor)) {
    return toInlinableGetter({ getter: toPathGetter(accessor, callIfMethod, callIfMethod) });
  }
  return toInlinableGetter({ key: accessor, callsMethod: true });
}

/** Returns a getter for each accessor. An empty list throws the same error as an accessor that was left out. */
export function toGetters(method: string, accessors: readonly unknown[]): Getter[] {
  const required = accessors.length === 0 ? [undefined] : accessors;
  return required.map((accessor) => toGetter(method, accessor));
}
