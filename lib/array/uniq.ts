import type { AnyAccessor, CheckedAccessor } from "../core/types/accessors.js";
import { toGetter } from "../core/arguments/accessor.js";
import { refuseExtraArguments } from "../core/arguments/checks.js";
import { forEachItem, forEachBatch } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Getter } from "../core/arguments/path.js";
import { KeyIndex, sameValue, ValueIndex } from "../core/values/equality.js";

function keepFirsts<T>(method: string, source: Items<T>, get: Getter | undefined, seen: ValueIndex): T[] {
  const kept: T[] = [];
  // Text equals nothing but text, so a bare Set will do for it, and is quicker.
  const texts = new Set<string>();
  forEachBatch(method, source, (items, start) => {
    for (let index = 0, count = items.length; index < count; index++) {
      const item = items[index];
      const key = get === undefined ? item : get(item, start + index);
      if (typeof key === "string" ? !texts.has(key) && texts.add(key) : seen.isNew(key)) kept.push(item);
    }
  });
  return kept;
}

/**
 * Keeps the first of each distinct value. Dates, decimals and ids go by what they stand for, other objects by identity.
 *
 * @example
 * uniq([4, NaN, 4, NaN]); // => [4, NaN]
 */
export function uniq<T>(items: Items<T>): T[];
export function uniq<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("uniq", extra);
  return keepFirsts("uniq", items, undefined, new ValueIndex());
}

/**
 * Keeps the first item of each distinct key. Arrays and plain objects with the same members are one key.
 *
 * @example
 * uniqBy([{ id: 1 }, { id: 1 }, { id: 2 }], "id"); // => [{ id: 1 }, { id: 2 }]
 */
export function uniqBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): T[];
export function uniqBy<T>(items: Items<T>, accessor: unknown, extra?: unknown): T[] {
  const get = toGetter("uniqBy", accessor, extra);
  return keepFirsts("uniqBy", items, get, new KeyIndex());
}

/**
 * Drops each item that repeats the one just before it.
 *
 * @example
 * squished([1, 1, 2, 2, 1]); // => [1, 2, 1]
 */
export function squished<T>(items: Items<T>): T[];
export function squished<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("squished", extra);
  const kept: T[] = [];
  forEachBatch("squished", items, (run) => {
    for (let index = 0; index < run.length; index++)
      if (kept.length === 0 || !sameValue(run[index], kept[kept.length - 1])) kept.push(run[index]);
  });
  return kept;
}

/**
 * Each value that occurs more than once, in the order of its second occurrence.
 *
 * @example
 * repeated(["a", "b", "a", "c", "a"]); // => ["a"]
 */
export function repeated<T>(items: Items<T>): T[];
export function repeated<T>(items: Items<T>, ...extra: unknown[]): T[] {
  refuseExtraArguments("repeated", extra);
  const [once, twice] = [new ValueIndex(), new ValueIndex()];
  const kept: T[] = [];
  forEachItem("repeated", items, (item) => !once.isNew(item) && twice.isNew(item) && kept.push(item));
  return kept;
}
