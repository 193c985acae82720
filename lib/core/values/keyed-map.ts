// A native Map that goes by "same key".
import { isObject } from "../basics/kinds.js";
import { defineMethod } from "../basics/properties.js";
import { KeyIndex } from "./equality.js";

type AnyMap = Map<unknown, unknown>;

/** Gives the key in the Map that equals this one, or else this one. `willSet` says that it is about to go in. */
export type KeyFinder = (key: unknown, willSet: boolean) => unknown;

export function toKeyFinder(map: AnyMap): KeyFinder {
  const holds = (key: unknown): boolean => Map.prototype.has.call(map, key);
  let index: KeyIndex | undefined;
  let keys: unknown[] = [];
  return (key, willSet) => {
    // Only a number among the primitives can equal something else: a decimal.
    if (!isObject(key) && typeof key !== "number") return key;
    // Starting afresh lets go of the keys that have been deleted.
    if (!index || index.size > 2 * map.size + 8) {
      index = new KeyIndex();
      keys = [];
      for (const held of map.keys()) keys[index.add(held)] = held;
    }
    if (holds(key)) return key;
    const number = willSet ? index.add(key) : index.find(key);
    if (number >= 0 && number < keys.length && holds(keys[number])) return keys[number];
    if (willSet) keys[number] = key;
    return key;
  };
}

const FINDS_EQUAL_KEYS = Symbol.for("transform.findsEqualKeys");

/** The methods go on the Map itself, hidden, because a subclass would not be deeply equal to a plain Map. */
export function findEqualKeys<M extends AnyMap>(map: M): M {
  const find = toKeyFinder(map);
  for (const name of ["get", "has", "delete", "set"] as const) {
    defineMethod(
      map,
      name,
      (key: unknown, value: unknown): unknown =>
        Reflect.apply(Map.prototype[name], map, [find(key, name === "set"), value]) as unknown,
    );
  }
  return Object.defineProperty(map, FINDS_EQUAL_KEYS, { value: true });
}

/** For a Map made of another's keys: it finds equal ones if the other does. */
export function findKeysAs<M extends AnyMap>(source: object, map: M): M {
  return FINDS_EQUAL_KEYS in source ? findEqualKeys(map) : map;
}
