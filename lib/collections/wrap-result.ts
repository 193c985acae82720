// Wraps the containers that a method has built, so that a chain can go on without anything installed globally.
// An array becomes a List. A record or a Map gains the five `*Each` methods.
import { type AnyRecord, isArray, isHash, isIterable, isMap, type Pair } from "../core/basics/kinds.js";
import { RECORD_WRAPPER } from "../core/basics/marks.js";
import { findKeysAs } from "../core/values/keyed-map.js";
import { type Builds, RECORD_TABLE } from "../methods/table.js";
import { defineMethods } from "../methods/to-methods.js";
import { createList, type ListClass } from "./list-class.js";

/** A `Map` that has the `*Each` methods. */
class WrappedMap extends Map<unknown, unknown> {}

/** The prototype of a wrapped record. It has the `*Each` methods, and a mark by which the record counts as plain. */
const WRAPPED_RECORD_PROTOTYPE = Object.defineProperty({}, RECORD_WRAPPER, { value: true });

/** Gives a record the `*Each` methods, in place. */
function wrapRecord(record: unknown): unknown {
  return Object.setPrototypeOf(record, WRAPPED_RECORD_PROTOTYPE);
}

/** Wraps an array, a `Map` or a record, and leaves the values in it as they are. */
function wrapContainer(container: unknown, listClass: ListClass): unknown {
  if (isArray(container)) return createList(listClass, container);
  if (isMap(container)) return findKeysAs(container, new WrappedMap(container));
  return wrapRecord(container);
}

function* mapLazily(values: Iterable<unknown>, fn: (value: unknown) => unknown): Iterable<unknown> {
  for (const value of values) yield fn(value);
}

/** Wraps an array, a `Map`, an iterator or a record, and also the arrays that are its values. */
function wrapNested(container: unknown, listClass: ListClass): unknown {
  const toList = (items: unknown): unknown => createList(listClass, items as unknown[]);
  if (isArray(container)) return toList(container.map(toList));
  if (isMap(container)) {
    const pairs = [...container].map(([key, items]): Pair => [key, toList(items)]);
    return findKeysAs(container, new WrappedMap(pairs));
  }
  if (isIterable(container)) return mapLazily(container, toList);

  const record = container as AnyRecord;
  for (const key of Reflect.ownKeys(record)) record[key] = toList(record[key]);
  return wrapRecord(record);
}

/**
 * Wraps as much of a method's result as the method has built. A `Hash` has its methods already, and is left alone.
 *
 * @param result - No other code may hold this value, because a record is wrapped in place.
 * @param listClass - The class of the lists that replace arrays.
 */
export function wrapResult(result: unknown, builds: Builds, listClass: ListClass): unknown {
  if (builds === "nothing" || isHash(result)) return result;
  return builds === "nested" ? wrapNested(result, listClass) : wrapContainer(result, listClass);
}

/**
 * Defines the `*Each` methods of wrapped records and Maps. classes.ts calls this once, as soon as `List` exists.
 *
 * @param listClass - The class of the lists that those methods return.
 */
export function defineWrapperMethods(listClass: ListClass): void {
  for (const prototype of [WRAPPED_RECORD_PROTOTYPE, WrappedMap.prototype]) {
    defineMethods(prototype, RECORD_TABLE, (result, builds) => wrapResult(result, builds, listClass));
  }
}
