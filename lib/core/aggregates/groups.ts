// Filing items under keys, in a record or in a Map.
import { markAsData } from "../arguments/check-shape.js";
import { type AnyRecord, isObject } from "../basics/kinds.js";
import { type KeyFinder, toKeyFinder } from "../values/keyed-map.js";
import { closeRecord, type RecordKeyMaker, openRecord, toRecordKeyMaker } from "../values/records.js";

/** What a group keeps of its items: the last, their number, all of them, or what a function makes of them. */
export type Keep = "last" | "count" | "all" | ((current: unknown, item: unknown, key: unknown) => unknown);

/** The engine under every method that gives a record of groups. */
export class RecordGroups {
  readonly #groups = openRecord();
  readonly #keyOf: RecordKeyMaker;
  readonly #keep: Keep;

  constructor(method: string, keep: Keep) {
    this.#keyOf = toRecordKeyMaker(method);
    this.#keep = keep;
  }

  add(value: unknown, item: unknown, at: number): void {
    const groups = this.#groups;
    const keep = this.#keep;
    const key = typeof value === "string" || typeof value === "number" ? value : this.#keyOf(value, at);
    if (keep === "count") groups[key] = ((groups[key] as number | undefined) ?? 0) + 1;
    else if (keep === "last") groups[key] = item;
    else if (keep !== "all") groups[key] = keep(groups[key], item, value);
    else {
      const members = groups[key] as unknown[] | undefined;
      if (members === undefined) groups[key] = [item];
      else members.push(item);
    }
  }

  result(): AnyRecord {
    return markAsData(closeRecord(this.#groups));
  }
}

/** The items of each distinct key, under the first of its equals, in first-seen order. */
export class MapGroups<T> {
  readonly groups = new Map<unknown, T[]>();
  #find: KeyFinder | undefined;

  add(value: unknown, item: T): void {
    const { groups } = this;
    // Until a key is an object, the Map's own equality is ours.
    const key = this.#find || isObject(value) ? (this.#find ??= toKeyFinder(groups))(value, true) : value;
    const members = groups.get(key);
    if (members === undefined) groups.set(key, [item]);
    else members.push(item);
  }
}
