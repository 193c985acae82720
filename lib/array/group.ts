import { type Keep, MapGroups, RecordGroups } from "../core/aggregates/groups.js";
import type {
  AnyAccessor,
  CheckedAccessor,
  CheckedAccessorFor,
  Keyable,
  KeyParam,
  NameOrCall,
  UsableItem,
  Value,
} from "../core/types/accessors.js";
import { itself, toGetter } from "../core/arguments/accessor.js";
import { checkFunction, refuseExtraArguments } from "../core/arguments/checks.js";
import { forEachItem, forEachBatch, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Getter } from "../core/arguments/path.js";
import type { GroupReducer, GroupArrays, Groups, HashOf } from "../core/types/results.js";
import type { AnyRecord } from "../core/basics/kinds.js";
import { findEqualKeys } from "../core/values/keyed-map.js";
import { pairsIn, recordFrom } from "../core/values/records.js";

function fileAll(filing: RecordGroups, get: Getter, items: readonly unknown[], start: number): void {
  for (let index = 0, count = items.length; index < count; index++) {
    const item = items[index];
    filing.add(get(item, start + index), item, start + index);
  }
}

function gather(
  method: string,
  source: Items<unknown>,
  accessor: unknown,
  keep: Keep,
  extra?: unknown,
): AnyRecord {
  const get = toGetter(method, accessor, extra);
  const filing = new RecordGroups(method, keep);
  forEachBatch(method, source, (items, start) => fileAll(filing, get, items, start));
  return filing.result();
}

function toKeep(method: string, rest: unknown[]): Keep {
  refuseExtraArguments(method, rest, 1);
  return rest[0] === undefined ? "last" : checkFunction(method, rest[0]);
}

/**
 * A record of the last item under each item's own text, or of `fn(current, item, key)`.
 *
 * @example
 * group(["a", "b", "a"], (seen: string | undefined, item) => (seen ?? "") + item); // => { a: "aa", b: "b" }
 */
export function group<T>(items: Items<UsableItem<T, Keyable>>): Groups<T, T>;
export function group<T, R>(items: Items<UsableItem<T, Keyable>>, fn: GroupReducer<T, T, R>): Groups<T, R>;
export function group<T>(items: Items<UsableItem<T, Keyable>>, ...rest: unknown[]): unknown {
  return gather("group", items, itself, toKeep("group", rest));
}

/**
 * A record of the **last** item for each key, or of `fn(current, item, key)`. For all the items
 * of each key, use `groupByArray`.
 *
 * @example
 * groupBy([{ id: "a", n: 1 }, { id: "a", n: 2 }], "id"); // => { a: { id: "a", n: 2 } }
 */
export function groupBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
): Groups<Value<T, A>, T>;
export function groupBy<T, const A extends AnyAccessor<T>, R>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
  fn: GroupReducer<T, Value<T, A>, R>,
): Groups<Value<T, A>, R>;
export function groupBy<T>(items: Items<T>, accessor: unknown, ...rest: unknown[]): unknown {
  return gather("groupBy", items, accessor, toKeep("groupBy", rest));
}

/**
 * A record of how often each item occurs.
 *
 * @example
 * groupCount(["oak", "elm", "oak"]); // => { oak: 2, elm: 1 }
 */
export function groupCount<T>(items: Items<UsableItem<T, Keyable>>): Groups<T, number>;
export function groupCount<T>(items: Items<UsableItem<T, Keyable>>, ...extra: unknown[]): unknown {
  refuseExtraArguments("groupCount", extra);
  return gather("groupCount", items, itself, "count");
}

/**
 * A record of how many items have each key.
 *
 * @example
 * groupByCount(["oak", "elm", "pine"], "length"); // => { 3: 2, 4: 1 }
 */
export function groupByCount<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
): Groups<Value<T, A>, number>;
export function groupByCount<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return gather("groupByCount", items, accessor, "count", extra);
}

/**
 * A record of the items under each item's own text.
 *
 * @example
 * groupArray([1, 2, "1"]); // => { 1: [1, "1"], 2: [2] }
 */
export function groupArray<T>(items: Items<UsableItem<T, Keyable>>): Groups<T, T[]>;
export function groupArray<T>(items: Items<UsableItem<T, Keyable>>, ...extra: unknown[]): unknown {
  refuseExtraArguments("groupArray", extra);
  return gather("groupArray", items, itself, "all");
}

/**
 * A record of the items that have each key.
 *
 * @example
 * groupByArray(["oak", "elm", "pine"], "length"); // => { 3: ["oak", "elm"], 4: ["pine"] }
 */
export function groupByArray<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
): GroupArrays<T, A>;
export function groupByArray<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  return gather("groupByArray", items, accessor, "all", extra);
}

/**
 * A `Map` of the items that have each key. Keys keep their type and first-seen order; arrays and
 * plain objects with the same members are one key, to `get` and `has` too.
 *
 * @example
 * groupByMap(["pine", "oak", "elm"], "length"); // => new Map([[4, ["pine"]], [3, ["oak", "elm"]]])
 */
export function groupByMap<T, const A extends NameOrCall>(
  items: Items<T>,
  accessor: KeyParam<T, A>,
): Map<Value<T, A>, T[]>;
export function groupByMap<T, V>(items: Items<T>, accessor: (item: T) => V): Map<V, T[]>;
export function groupByMap(items: never, accessor: never): never;
export function groupByMap<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessor<T, A>,
): Map<Value<T, A>, T[]>;
export function groupByMap<T>(items: Items<T>, accessor: unknown, extra?: unknown): Map<unknown, T[]> {
  const get = toGetter("groupByMap", accessor, extra);
  const filing = new MapGroups<T>();
  forEachItem("groupByMap", items, (item, index) => filing.add(get(item, index), item));
  return findEqualKeys(filing.groups);
}

/**
 * A record from `[key, value, key, value]`, or from `[[key, value], …]`.
 *
 * @example
 * toHash(["a", 1, "b", 2]); // => { a: 1, b: 2 }
 */
export function toHash<T>(items: Items<T>): HashOf<T>;
export function toHash<T>(items: Items<T>, ...extra: unknown[]): unknown {
  refuseExtraArguments("toHash", extra);
  return recordFrom("toHash", pairsIn("toHash", toItems("toHash", items)));
}
