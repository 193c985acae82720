// Groups items by key, one item at a time, into a record or into a Map.
import { markAsData } from "../arguments/check-shape.js";
import { type AnyRecord, isObject } from "../basics/kinds.js";
import { KeyResolver } from "../values/keyed-map.js";
import { closeRecord, type RecordKeyMaker, openRecord, toRecordKeyMaker } from "../values/records.js";

/** Folds an item into the value of its group. `current` is `undefined` for the first item of a group. */
type Reducer = (current: unknown, item: unknown, key: unknown) => unknown;

/** What a group holds: its last item, the count of its items, an array of all of them, or a reducer's result. */
export type Keep = "last" | "count" | "all" | Reducer;

/** Builds the result of every method that returns a record of groups, such as `groupBy` and `groupByCount`. */
export class RecordGroups {
  readonly #groups = openRecord();
  readonly #toRecordKey: RecordKeyMaker;
  readonly #keep: Keep;

  constructor(method: string, keep: Keep) {
    this.#toRecordKey = toRecordKeyMaker(method);
    this.#keep = keep;
  }

  /**
   * Adds an item to its group.
   *
   * @param value - The item's key as the accessor returned it, before it is turned into a property name.
   * @param at - The item's index, for error messages.
   */
  add(value: unknown, item: unknown, at: number): void {
    const groups = this.#groups;
    const keep = this.#keep;
    // A string or a number is a property name as it is.
    const key = typeof value === "string" || typeof value === "number" ? value : this.#toRecordKey(value, at);
    if (keep === "count") {
      groups[key] = ((groups[key] as number | undefined) ?? 0) + 1;
    } else if (keep === "last") {
      groups[key] = item;
    } else if (keep === "all") {
      const members = groups[key] as unknown[] | undefined;
      if (members === undefined) groups[key] = [item];
      else members.push(item);
    } else {
      groups[key] = keep(groups[key], item, value);
    }
  }

  /**
   * Returns the groups as a plain object. Add no item after this call. The object is marked as data, so that a
   * group named "in", for example, does not make it look like a check when it is used as a predicate.
   */
  result(): AnyRecord {
    return markAsData(closeRecord(this.#groups));
  }
}

/** Collects the items of each distinct key in a Map. Keys are compared as `sameKey` compares them. */
export class MapGroups<T> {
  /** The groups, in the order in which their keys first occurred. Of several equal keys, the Map holds the first. */
  readonly groups = new Map<unknown, T[]>();
  /** Created at the first key that is an object. For primitives alone, the Map's own equality is the same rule. */
  #resolver: KeyResolver | undefined;

  /** Adds an item to the group of the key `value`. */
  add(value: unknown, item: T): void {
    const { groups } = this;
    if (isObject(value)) this.#resolver ??= new KeyResolver(groups);
    const key = this.#resolver === undefined ? value : this.#resolver.forWriting(value);
    const members = groups.get(key);
    if (members === undefined) groups.set(key, [item]);
    else members.push(item);
  }
}
