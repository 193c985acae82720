// Methods that group items by key, into a record or a Map.
//
// The overloads that take `never` only shape the compiler's error messages. core/types/README.md explains them.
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
import { checkFunction } from "../core/arguments/validate.js";
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { forEachItem, toItems } from "../core/arguments/items.js";
import type { Items } from "../core/types/items.js";
import type { Getter } from "../core/arguments/path.js";
import type { GroupReducer, GroupArrays, Groups, HashOf } from "../core/types/results.js";
import { type AnyRecord, isArray } from "../core/basics/kinds.js";
import { findEqualKeys } from "../core/values/keyed-map.js";
import { pairsIn, recordFrom } from "../core/values/records.js";
import { addToGroups } from "./fast/loops.js";

/** Groups the items by the key that `get` reads. `keep` says what the record holds for each group. */
function groupIntoRecord(method: string, items: Items<unknown>, get: Getter, keep: Keep): AnyRecord {
  const groups = new RecordGroups(method, keep);
  if (isArray(items)) addToGroups(items, get, groups);
  else forEachItem(method, items, (item, index) => groups.add(get(item, index), item, index));
  return groups.result();
}

/** Reads the optional reducer of `group` and `groupBy`. Without one, each group keeps its last item. */
function toKeep(method: string, rest: unknown[]): Keep {
  refuseExtraArguments(method, rest, 1);
  return rest[0] === undefined ? "last" : checkFunction(method, rest[0]);
}

/**
 * Builds a record in which each item is its own key, written as a string.
 *
 * @param fn - An optional reducer, `(current, item, key)`, that returns the new value of the item's group.
 *   `current` is `undefined` for the first item of a group.
 * @returns A plain object with the **last** item of each key, or with the reducer's last result.
 * @example
 * group(["a", "b", "a"], (seen: string | undefined, item) => (seen ?? "") + item); // => { a: "aa", b: "b" }
 */
export function group<T>(items: Items<UsableItem<T, Keyable>>): Groups<T, T>;
export function group<T, R>(items: Items<UsableItem<T, Keyable>>, fn: GroupReducer<T, T, R>): Groups<T, R>;
export function group<T>(items: Items<UsableItem<T, Keyable>>, ...rest: unknown[]): unknown {
  return groupIntoRecord("group", items, toGetter("group", itself), toKeep("group", rest));
}

/**
 * To look items up by key, use `keyBy`. To get an array of all the items of each key, use `groupByArray`.
 *
 * `groupBy` builds a record with one value for each key: the **last** item that has the key, or the result of a reducer.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @param fn - An optional reducer, `(current, item, key)`, that returns the new value of the item's group.
 *   `current` is `undefined` for the first item of a group.
 * @returns A plain object. Its keys are written as strings.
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
  const keep = toKeep("groupBy", rest);
  return groupIntoRecord("groupBy", items, toGetter("groupBy", accessor), keep);
}

/**
 * Builds a record in which items can be looked up by key. If several items have the same key, the **last** one is kept.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @param valueAccessor - An optional accessor that gives the value to store in place of the item.
 * @returns A plain object. Its keys are written as strings, so an item whose key is `null` is stored under `"null"`.
 * @throws TypeError if a key is an array, or an object that cannot be written as a string.
 * @example
 * keyBy([{ id: "a", n: 1 }, { id: "b", n: 2 }], "id"); // => { a: { id: "a", n: 1 }, b: { id: "b", n: 2 } }
 * @example
 * keyBy([{ id: "a", n: 1 }, { id: "b", n: 2 }], "id", "n"); // => { a: 1, b: 2 }
 * @see {@link groupByArray} to keep all the items of each key.
 */
export function keyBy<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
): Groups<Value<T, A>, T>;
export function keyBy<T, const A extends AnyAccessor<T>, const B extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
  valueAccessor: CheckedAccessor<T, B>,
): Groups<Value<T, A>, Value<T, B>>;
export function keyBy<T>(
  items: Items<T>,
  accessor: unknown,
  valueAccessor?: unknown,
  extra?: unknown,
): unknown {
  const get = toGetter("keyBy", accessor);
  const getValue = toGetter("keyBy", valueAccessor === undefined ? itself : valueAccessor, extra);
  if (valueAccessor === undefined) return groupIntoRecord("keyBy", items, get, "last");

  const groups = new RecordGroups("keyBy", "last");
  forEachItem("keyBy", items, (item, index) => groups.add(get(item, index), getValue(item, index), index));
  return groups.result();
}

/**
 * Counts how often each item occurs. Items are compared as strings, so `1` and `"1"` are counted together.
 *
 * @returns A plain object from each item to its count.
 * @example
 * groupCount(["oak", "elm", "oak"]); // => { oak: 2, elm: 1 }
 */
export function groupCount<T>(items: Items<UsableItem<T, Keyable>>): Groups<T, number>;
export function groupCount<T>(items: Items<UsableItem<T, Keyable>>, ...extra: unknown[]): unknown {
  refuseExtraArguments("groupCount", extra);
  return groupIntoRecord("groupCount", items, toGetter("groupCount", itself), "count");
}

/**
 * Counts how many items have each key.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @returns A plain object from each key, written as a string, to its count.
 * @example
 * groupByCount(["oak", "elm", "pine"], "length"); // => { 3: 2, 4: 1 }
 */
export function groupByCount<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
): Groups<Value<T, A>, number>;
export function groupByCount<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  const get = toGetter("groupByCount", accessor, extra);
  return groupIntoRecord("groupByCount", items, get, "count");
}

/**
 * Groups the items that are the same when they are written as strings.
 *
 * @returns A plain object from each such string to an array of its items, in the original order.
 * @example
 * groupArray([1, 2, "1"]); // => { 1: [1, "1"], 2: [2] }
 */
export function groupArray<T>(items: Items<UsableItem<T, Keyable>>): Groups<T, T[]>;
export function groupArray<T>(items: Items<UsableItem<T, Keyable>>, ...extra: unknown[]): unknown {
  refuseExtraArguments("groupArray", extra);
  return groupIntoRecord("groupArray", items, toGetter("groupArray", itself), "all");
}

/**
 * Groups the items by key. For keys that must keep their type, such as dates or arrays, use `groupByMap`.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @returns A plain object from each key, written as a string, to an array of its items in the original order.
 * @example
 * groupByArray(["oak", "elm", "pine"], "length"); // => { 3: ["oak", "elm"], 4: ["pine"] }
 */
export function groupByArray<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: CheckedAccessorFor<T, A, Keyable>,
): GroupArrays<T, A>;
export function groupByArray<T>(items: Items<T>, accessor: unknown, extra?: unknown): unknown {
  const get = toGetter("groupByArray", accessor, extra);
  return groupIntoRecord("groupByArray", items, get, "all");
}

/**
 * Groups the items by key, into a `Map` whose keys keep their type.
 * Two arrays, or two plain objects, are the same key if they have the same members. The Map's own `get`, `has`, `set`
 * and `delete` follow that rule too.
 *
 * @param accessor - A field name, a path, a method call or a function that gives each item's key.
 * @returns A `Map` from each key to an array of its items. The keys are in the order in which they first occur.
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
  const grouped = new MapGroups<T>();
  forEachItem("groupByMap", items, (item, index) => grouped.add(get(item, index), item));
  return findEqualKeys(grouped.groups);
}

/**
 * Builds a record from a flat list, `[key, value, key, value]`, or from pairs, `[[key, value], [key, value]]`.
 * The items are read as pairs if the first item is an array.
 *
 * @returns A plain object. If a key occurs twice, it has the later value.
 * @throws TypeError if a flat list has an odd length, or if an item among pairs is not a pair.
 * @example
 * toHash(["a", 1, "b", 2]); // => { a: 1, b: 2 }
 */
export function toHash<T>(items: Items<T>): HashOf<T>;
export function toHash<T>(items: Items<T>, ...extra: unknown[]): unknown {
  refuseExtraArguments("toHash", extra);
  return recordFrom("toHash", pairsIn("toHash", toItems("toHash", items)));
}
