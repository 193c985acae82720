// Loops whose work on each item is so little that one more call would show. Most call an accessor or
// predicate that is a function directly.
import type { Getter } from "../../core/arguments/path.js";
import type { Test } from "../../core/arguments/predicate.js";
import type { Callback } from "../../core/basics/kinds.js";
import { allocateArray } from "../../core/basics/allocate.js";
import { isMissing } from "../../core/values/meaning.js";

// A loop that makes its own array pushes onto it much faster than onto one that it is given.

export function keepByFunction<T>(items: readonly T[], fn: Callback, wanted: boolean): T[] {
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (fn(item) ? wanted : !wanted) kept.push(item);
  }
  return kept;
}

/** Text or a number as the predicate, which a primitive passes only by `===`; otherwise `undefined`. */
function plainOf(predicate: unknown): unknown {
  return typeof predicate === "string" || (typeof predicate === "number" && predicate === predicate)
    ? predicate
    : undefined;
}

/** `test` is that of `predicate`. */
export function keepByTest<T>(
  items: readonly T[],
  get: Getter,
  test: Test,
  predicate: unknown,
  wanted: boolean,
): T[] {
  const plain = plainOf(predicate);
  const kept: T[] = [];
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    const value = get(item, index);
    if ((plain === undefined || typeof value === "object" ? test(value, index) : value === plain) === wanted)
      kept.push(item);
  }
  return kept;
}

/** The value of each item. `get` is the getter of `accessor`. */
export function readAll(items: readonly unknown[], accessor: unknown, get: Getter): unknown[] {
  const direct = typeof accessor === "function";
  const count = items.length;
  const values = allocateArray(count);
  for (let index = 0; index < count; index++) {
    values[index] = direct ? (accessor as Callback)(items[index]) : get(items[index], index);
  }
  return values;
}

/** The index of the first item whose value passes, or else the length. `fn` may stand for both `get` and `test`. */
export function firstPassing(items: readonly unknown[], get: Getter, test: Test, fn: unknown): number {
  const direct = typeof fn === "function";
  let index = 0;
  for (; index < items.length; index++) {
    if (direct ? (fn as Callback)(items[index]) : test(get(items[index], index), index)) break;
  }
  return index;
}

/** `fn`, if it is a function, stands for `test`. */
export function splitByTest<T>(
  items: readonly T[],
  start: number,
  test: Test,
  fn: unknown,
  [passed, rest]: T[][],
): void {
  const direct = typeof fn === "function";
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (direct ? (fn as Callback)(item) : test(item, start + index)) passed.push(item);
    else rest.push(item);
  }
}

export function keepPresent<T>(items: readonly T[], kept: T[]): void {
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    if (typeof item === "string" || (item !== null && !isMissing(item))) kept.push(item);
  }
}

/** Plain arrays with no holes, which `slice` would not always give. */
export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  const { length } = items;
  const chunks = allocateArray<T[]>(Math.ceil(length / size));
  for (let place = 0, index = 0; index < length; place++) {
    const part = (chunks[place] = new Array<T>(Math.min(size, length - index)));
    for (let slot = 0; slot < part.length; slot++) part[slot] = items[index++];
  }
  return chunks;
}
