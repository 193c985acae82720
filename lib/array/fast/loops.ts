// Tuned loops over arrays. The method that calls each of them also has a plain loop, which it runs on any other
// iterable. That plain loop is the definition. The exception is `keepFirstOfEachKey`, which takes every iterable.
//
// These loops do so little for each item that one more function call would be measurably slower. That is why:
// - They look alike but share no code. The engine can inline a callback only at a call site that sees few functions.
// - They call a function from the user directly, and not through the getter or test that wraps it.
// - They create the array that they return. Pushing onto an array that was passed in is much slower.
import type { RecordGroups } from "../../core/aggregates/groups.js";
import { isCallback, itself } from "../../core/arguments/accessor.js";
import { forEachBatch } from "../../core/arguments/items.js";
import type { Getter } from "../../core/arguments/path.js";
import type { PredicateArgs, Test } from "../../core/arguments/predicate.js";
import { allocateArray } from "../../core/basics/allocate.js";
import { type Callback, isFunction } from "../../core/basics/kinds.js";
import { sameValue, type ValueIndex } from "../../core/values/equality.js";
import { isMissing } from "../../core/values/meaning.js";

/**
 * Returns the user's function if calling it on an item is the whole test, as it is in `where(fn)` and in
 * `filterBy(fn)` with no predicate. Otherwise it returns `undefined`.
 */
export function soleFunctionOf(accessor: unknown, predicate: PredicateArgs): Callback | undefined {
  if (predicate.length === 0) return isFunction(accessor) ? accessor : undefined;
  const first = predicate[0];
  return accessor === itself && isFunction(first) ? first : undefined;
}

/** For `where` and `reject`: returns the items for which the truthiness of `fn(item)` equals `wanted`. */
export function keepByFunction<T>(items: readonly T[], fn: Callback, wanted: boolean): T[] {
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (fn(item) ? wanted : !wanted) kept.push(item);
  }
  return kept;
}

/**
 * For `filterBy` and `rejectBy`: returns the items for which the result of `test` on their value equals `wanted`.
 *
 * @param predicate - The argument that `test` was made from. If it is a string or a number other than NaN, a
 *   primitive value passes only by being `===` to it. An object still needs `test`, as a decimal can equal a number.
 */
export function keepByTest<T>(
  items: readonly T[],
  get: Getter,
  test: Test,
  predicate: unknown,
  wanted: boolean,
): T[] {
  const isLiteral =
    typeof predicate === "string" || (typeof predicate === "number" && !Number.isNaN(predicate));
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    const value = get(item, index);
    const passes = isLiteral && typeof value !== "object" ? value === predicate : test(value, index);
    if (passes === wanted) kept.push(item);
  }
  return kept;
}

/** For `compact`: returns the items that are not missing. Strings and `null` are settled without a call. */
export function keepPresent<T>(items: readonly T[]): T[] {
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (typeof item === "string" || (item !== null && !isMissing(item))) kept.push(item);
  }
  return kept;
}

/** For `compactBy` with one accessor: returns the items whose value is not missing. */
export function keepPresentBy<T>(items: readonly T[], get: Getter): T[] {
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (!isMissing(get(item, index))) kept.push(item);
  }
  return kept;
}

/**
 * For `uniq` and `uniqBy`: the tuned version of `plainFirstOfEachKey`. Unlike the other loops, it takes any iterable.
 *
 * @param get - Reads an item's key. If it is `undefined`, the item is its own key.
 */
export function keepFirstOfEachKey<T>(
  method: string,
  source: Iterable<T>,
  get: Getter | undefined,
  seen: ValueIndex,
): T[] {
  const kept: T[] = [];
  // A string equals nothing but the same string, so a native Set is enough for strings, and it is faster.
  const seenStrings = new Set<string>();
  forEachBatch(method, source, (items, start) => {
    for (let index = 0, count = items.length; index < count; index++) {
      const item = items[index];
      const key = get === undefined ? item : get(item, start + index);
      if (typeof key !== "string") {
        if (seen.isNew(key)) kept.push(item);
      } else if (!seenStrings.has(key)) {
        seenStrings.add(key);
        kept.push(item);
      }
    }
  });
  return kept;
}

/** For `squished`: returns the first item of each run of equal items. */
export function keepFirstOfEachRun<T>(items: readonly T[]): T[] {
  const kept: T[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (kept.length > 0) {
      const last = kept[kept.length - 1];
      // A string equals nothing but the same string, which saves the call.
      const isRepeat = typeof item === "string" ? item === last : sameValue(item, last);
      if (isRepeat) continue;
    }
    kept.push(item);
  }
  return kept;
}

/** For `mapBy`: returns the value of each item. `get` is the getter that was made from `accessor`. */
export function readValues(items: readonly unknown[], accessor: unknown, get: Getter): unknown[] {
  const isDirect = isCallback(accessor);
  const count = items.length;
  const values = allocateArray(count);
  for (let index = 0; index < count; index++) {
    values[index] = isDirect ? accessor(items[index]) : get(items[index], index);
  }
  return values;
}

/**
 * For `findBy`, `itemsBefore` and `itemsAfter`: returns the index of the first item whose value passes the test, or
 * the length of the array if there is none.
 *
 * @param fn - The result of `soleFunctionOf`. If there is one, it is called in place of `get` and `test`.
 */
export function indexOfFirstPassing(
  items: readonly unknown[],
  get: Getter,
  test: Test,
  fn: Callback | undefined,
): number {
  let index = 0;
  for (; index < items.length; index++) {
    const passes = fn === undefined ? test(get(items[index], index), index) : fn(items[index]);
    if (passes) break;
  }
  return index;
}

/**
 * For `bisect`: returns the items that pass the test, and the items that fail it.
 *
 * @param fn - The result of `soleFunctionOf`. If there is one, it is called in place of `test`.
 */
export function splitByTest<T>(items: readonly T[], test: Test, fn: Callback | undefined): [T[], T[]] {
  const passing: T[] = [];
  const failing: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    const passes = fn === undefined ? test(item, index) : fn(item);
    if (passes) passing.push(item);
    else failing.push(item);
  }
  return [passing, failing];
}

/** For `chunk`: returns arrays of `size` items. They are plain arrays with no holes, whatever `items` is. */
export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  const { length } = items;
  const chunks = allocateArray<T[]>(Math.ceil(length / size));
  for (let place = 0, start = 0; start < length; place++, start += size) {
    const chunk = new Array<T>(Math.min(size, length - start));
    for (let offset = 0; offset < chunk.length; offset++) chunk[offset] = items[start + offset];
    chunks[place] = chunk;
  }
  return chunks;
}

/** For `itemsBefore` and `itemsAfter`: returns what `[...items].slice(start, end)` does, without copying the rest. */
export function sliceOf<T>(items: readonly T[], start: number, end?: number): T[] {
  // The `slice` of a subclass would return an instance of that subclass.
  const plain = items.constructor === Array ? items : [...items];
  const slice = plain.slice(start, end);
  // `slice` keeps holes, and spreading fills them with `undefined`.
  return slice.includes(undefined as T) ? [...slice] : slice;
}

/** For `groupBy` and the other methods that return a record of groups: adds every item to its group. */
export function addToGroups(items: readonly unknown[], get: Getter, groups: RecordGroups): void {
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    groups.add(get(item, index), item, index);
  }
}
