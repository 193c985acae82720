// Wraps what a method built, so that a chain can go on without any global.
import type { Form } from "../core/types/results.js";
import { type AnyRecord, isArray, isHash, isIterable, isMap, type Pair } from "../core/basics/kinds.js";
import { RECORD_WRAPPER } from "../core/basics/marks.js";
import { findKeysAs } from "../core/values/keyed-map.js";
import type { RecordMethods } from "../methods/signatures.js";
import { type Builds, RECORD_TABLE } from "../methods/table.js";
import { defineMethods } from "../methods/to-methods.js";
import type { List } from "./classes.js";

/** What a wrapped record or `Map` has beside its data: the five `*Each` methods. */
export interface EachMethods extends RecordMethods<Wrapped> {
  readonly [RECORD_WRAPPER]: true;
}

/** The form of the methods on a `List`, a wrapped record or a wrapped `Map`. */
export interface Wrapped extends Form {
  readonly array: List<this["content"]>;
  readonly extras: EachMethods;
}

export type ListClass = new () => unknown[];

/** A list of this class. It is filled by index, because spreading into a constructor has a size limit. */
export function fillList<T>(listClass: ListClass, items: Iterable<T>): List<T> {
  const list = new listClass();
  for (const item of items) list[list.length] = item;
  return list as List<T>;
}

function* wrapEach(arrays: Iterable<unknown>, wrapMember: (member: unknown) => unknown): Iterable<unknown> {
  for (const array of arrays) yield wrapMember(array);
}

/** `built` must be a container that no one else holds: a record is wrapped in place. */
export type Wrap = (built: unknown, builds: Builds, listClass: ListClass) => unknown;

/** `plainList` is the class of the lists that a wrapped record or `Map` builds. */
export function toWrap(plainList: ListClass): Wrap {
  class WrappedMap extends Map<unknown, unknown> {}
  const recordPrototype = Object.defineProperty({}, RECORD_WRAPPER, { value: true });

  const wrap: Wrap = (built, builds, listClass) => {
    if (builds === "nothing" || isHash(built)) return built;
    const nested = builds === "nested";
    const toList = (items: unknown): unknown => fillList(listClass, items as unknown[]);

    if (isArray(built)) return toList(nested ? built.map(toList) : built);
    if (isMap(built)) {
      const pairs = nested ? [...built].map(([key, items]): Pair => [key, toList(items)]) : built;
      return findKeysAs(built, new WrappedMap(pairs));
    }
    if (isIterable(built)) return wrapEach(built, toList);

    const record = built as AnyRecord;
    if (nested) for (const key of Reflect.ownKeys(record)) record[key] = toList(record[key]);
    return Object.setPrototypeOf(record, recordPrototype) as AnyRecord;
  };

  for (const prototype of [recordPrototype, WrappedMap.prototype]) {
    defineMethods(prototype, RECORD_TABLE, (result, builds) => wrap(result, builds, plainList));
  }
  return wrap;
}
